// Declarations, assignments, `++` and `local`.
import {
  ANY,
  ARRAY,
  BOOLEAN,
  CODE,
  HASH,
  hasPlainTruth,
  isOnly,
  type Kind,
  NUMBER,
  OBJECT,
  REGEX,
  STRING,
  WIDGET,
} from '../analysis/kind.js';
import type { Variable } from '../analysis/model.js';
import {
  aggregateSigil,
  type Expression,
  flatten,
  isCall,
  isListTarget,
  type Node,
  node,
  type Statement,
  undeclared,
  unwrap,
} from '../syntax/tree.js';
import { call } from './code.js';
import { sliceMembers } from './lists.js';
import { isPlainArithmetic, operation, truthOf } from './operators.js';
import {
  container,
  holderOf,
  memberParts,
  place,
  readAndWrite,
  variable as variableValue,
} from './places.js';
import { type Printer, refuse } from './printer.js';

export function isSimpleKind(kind: Kind): boolean {
  return [NUMBER, STRING, BOOLEAN].some((simple) => isOnly(kind, simple));
}

/** Whether the compiler takes it as `any` already. */
export function isUntyped(p: Printer, expression: Expression): boolean {
  const e = unwrap(expression);
  const found = p.program.variableOf.get(e);
  if (e.type === 'variable')
    return found !== undefined && (found.role === 'parameter' || found.isBoxed || found.kind === ANY);
  if (e.type === 'method' && (isUntyped(p, e.invocant) || p.shapes.targetsOf(e).routines.length)) return true;
  const isOwnCall =
    p.program.calleeOf.has(e) && e.type !== 'sub' && e.type !== 'subRef' && !isSimpleKind(p.kind(e));
  return (
    ['element', 'entry', 'apply', 'eval'].includes(e.type) ||
    isOwnCall ||
    isCall(e, 'shift', 'pop', 'delete', 'substr')
  );
}

function annotation(p: Printer, variable: Variable, value: Expression | undefined): string {
  const { sigil, kind, writes } = variable;
  if (sigil !== '$') return sigil === '@' ? `: ${p.use('Scalar')}[]` : `: ${p.use('Hash')}`;
  if (isSimpleKind(kind) || (value && isUntyped(p, value))) return '';
  if (
    !writes &&
    value &&
    unwrap(value).type === 'method' &&
    /^(repeat|after|afterIdle)$/.test((unwrap(value) as Node<'method'>).name)
  )
    return '';
  if (isOnly(kind, WIDGET) && (!writes || p.shapes.variableClass(variable))) return '';
  if (!writes && value && isOnly(p.kind(value), CODE | REGEX | OBJECT)) return '';
  return `: ${kind === HASH ? p.use('Hash') : p.use('Scalar') + (kind === ARRAY ? '[]' : '')}`;
}

export function emptyValue(p: Printer, variable: Variable): string | undefined {
  if (variable.role === 'handle') return `new ${p.use('FileHandle')}()`;
  if (variable.role === 'cursor') return `new ${p.use('Cursor')}()`;
  if (variable.isBoxed) return `${p.tk('ref')}<${p.use('Scalar')}>()`;
  return variable.sigil === '$' ? undefined : variable.sigil === '@' ? '[]' : '{}';
}

/** An array or a hash that others refer to is refilled, never replaced. */
function isConstant({ writes, isReferenced }: Variable): boolean {
  return !writes || isReferenced;
}

export function declaration(p: Printer, variable: Variable, code?: string, value?: Expression): string {
  const name = variable.outputName;
  const empty = emptyValue(p, variable);
  if (variable.isBoxed || variable.role === 'handle' || variable.role === 'cursor')
    return `const ${name} = ${code === undefined ? empty : `${empty!.slice(0, -1)}${code})`};`;
  if ((code ?? empty) === undefined) return `let ${name};`;
  const keyword = isConstant(variable) && !(variable.isHoisted && !variable.isReferenced) ? 'const' : 'let';
  return `${keyword} ${name}${annotation(p, variable, value)} = ${code ?? empty};`;
}

/** A declaration that leaves the first value to an assignment. */
export function assignable(p: Printer, variable: Variable): string {
  const code = declaration(p, variable);
  return variable.isReferenced ? code : code.replace(/^const/, 'let');
}

function wholeValue(p: Printer, sigil: string | undefined, value: Expression): string {
  return sigil === '@' ? p.copy(value) : sigil === '%' ? p.hash([value]) : p.value(value);
}

/** Perl gives `split` a limit when it knows how many fields are wanted. */
function valuesFor(p: Printer, targets: Expression[], written: Expression): string {
  const value = unwrap(written);
  const isLimited =
    isCall(value, 'split') && value.args.length === 2 && targets.length > 0 && !targets.some(isListTarget);
  const limit = node('number', value, { value: targets.length + 1, text: String(targets.length + 1) });
  return p.array(isLimited ? { ...value, args: [...value.args, limit] } : value);
}

/** The statements for `my ...`, if `statement` is where the output declares those variables. */
export function declarations(p: Printer, statement: Statement, e: Expression): string[] | undefined {
  const [target, value] =
    e.type === 'assign' && !e.op ? [e.target, e.value] : e.type === 'declare' ? [e] : [];
  if (!target) return undefined;
  if (target.type === 'declare' && target.keyword === 'state') return [];
  const targets = flatten([undeclared(target)]);
  const variables = targets.map((each) =>
    each.type === 'variable' ? p.program.variableOf.get(each) : undefined,
  );
  const isHere = (each?: Variable): each is Variable =>
    each?.declaration === statement && !each.isHoisted && each.role !== 'self';
  const own = variables.filter(isHere);
  if (!value) return own.map((each) => declaration(p, each));
  if (!own.length) return undefined;
  const values = flatten([value]);
  if (targets.length === 1 && (own[0].sigil !== '$' || !isListTarget(target)))
    return [declaration(p, own[0], wholeValue(p, own[0].sigil, value), value)];
  const isPaired =
    own.length === targets.length && own.every(({ sigil }) => sigil === '$') && values.length <= own.length;
  if (isPaired && !values.some((each) => p.shapes.isList(each)))
    return own.map((each, at) => declaration(p, each, values[at] && p.value(values[at]), values[at]));
  const fits = (each: Variable | undefined, at: number): boolean =>
    !each ||
    each.role === 'self' ||
    (isHere(each) &&
      !each.isBoxed &&
      (each.sigil === '$' || (each.sigil === '@' && at === targets.length - 1)));
  if (!variables.every(fits)) {
    return [...own.map((each) => assignable(p, each)), ...p.effect(e)];
  }
  const names = variables.map((each) =>
    isHere(each) ? (each.sigil === '@' ? '...' : '') + each.outputName : '',
  );
  const type =
    own.every(({ kind }) => isSimpleKind(kind)) || aggregateSigil(values[0] ?? value) === '@'
      ? ''
      : `: ${p.use('Scalar')}[]`;
  return [
    `${own.every(isConstant) ? 'const' : 'let'} [${names.join(', ')}]${type} = ${valuesFor(p, targets, value)};`,
  ];
}

function assignWhole(p: Printer, target: Expression, code: string): string {
  const bare = undeclared(target);
  const found = bare.type === 'variable' ? p.program.variableOf.get(bare) : undefined;
  return found && !found.isReferenced
    ? `(${holderOf(p, found)} = ${code})`
    : call(p.use('refill'), container(p, bare, true), code);
}

/** A list assignment. Its value is the array of all that was on the right. */
function assignList(p: Printer, e: Node<'assign'>): string {
  const written = flatten([undeclared(e.target)]).flatMap((each) => flatten([undeclared(each)]));
  const targets = written.flatMap(
    (each): Expression[] => (each.type === 'slice' && sliceMembers(p, each)) || [each],
  );
  const [first] = targets;
  if (targets.length === 1 && aggregateSigil(first))
    return assignWhole(p, first, wholeValue(p, aggregateSigil(first), e.value));
  if (targets.length === 1 && first.type === 'slice' && first.of !== 'list')
    return call(
      p.use('assignSlice'),
      container(p, first.container, true),
      p.array(first.keys),
      p.array(e.value),
    );
  const values = valuesFor(p, targets, e.value);
  const count = targets.findIndex(isListTarget);
  const isSkipped = (each: Expression): boolean =>
    isCall(each, 'undef') || (each.type === 'variable' && p.program.variableOf.get(each)?.role === 'self');
  const places = targets
    .slice(0, count < 0 ? undefined : count)
    .map((each) => (isSkipped(each) ? '' : place(p, each)));
  if (count < 0)
    return targets.length
      ? `([${places.join(', ')}] = ${values.startsWith('[') ? `${values} as ${p.use('Scalar')}[]` : values})`
      : values;
  const all = p.temporary('values');
  const rest = targets.slice(count).map((each, at) => {
    const items = at ? '[]' : `${all}.slice(${count})`;
    if (!isListTarget(each)) return `${place(p, each)} = undefined`;
    return assignWhole(p, each, aggregateSigil(each) === '%' ? call(p.use('toHash'), items) : items);
  });
  return `([${places.join(', ')}] = ${all} = ${values}, ${rest.join(', ')}, ${all})`;
}

function modification(p: Printer, e: Node<'assign'>): string {
  const { op, target, value } = e;
  if (isListTarget(target) && target.type !== 'list') {
    if (op !== 'x') refuse(e, `${op}= on an array or a hash`);
    return assignWhole(p, target, call(p.use('repeatList'), p.array(target), p.value(value)));
  }
  const kind = p.kind(target);
  const makesReference = op === '||' && isOnly(p.kind(value), ARRAY | HASH | CODE | WIDGET | OBJECT);
  if (op === '//' || makesReference || ((op === '||' || op === '&&') && hasPlainTruth(kind)))
    return `(${place(p, target)} ${op === '//' ? '??' : op}= ${p.value(value)})`;
  if (op === '.' && isOnly(kind, STRING)) return `(${place(p, target)} += ${p.text(value)})`;
  if (isOnly(kind, NUMBER) && isPlainArithmetic(p, op, value))
    return `(${place(p, target)} ${op}= ${p.number(value)})`;
  const [write, read] = readAndWrite(p, target);
  if (op === '||' || op === '&&') return `(${write} = ${truthOf(p, target, read)} ${op} ${p.value(value)})`;
  const left = (as: string): string =>
    as === 'value' || isOnly(kind, as === 'text' ? STRING : NUMBER)
      ? read
      : call(p.use(as === 'text' ? 'str' : 'num'), read);
  return `(${write} = ${operation(p, node('binary', e, { op, left: target, right: value }), left)})`;
}

/** `substr(...) = $text`, and `substr` with four arguments. */
export function replacePart(p: Printer, [subject, offset, count]: Expression[], text: Expression): string {
  const [write, read] = readAndWrite(p, subject);
  return `(${write} = ${call(p.use('replaceSubstr'), read, p.value(offset), count ? p.value(count) : 'undefined', p.value(text))})`;
}

/** An assignment as an expression. That of a list gives an array or a hash. */
export function assignment(p: Printer, e: Node<'assign'>): string {
  if (e.target.type === 'local') refuse(e, 'local inside an expression');
  if (e.op) return modification(p, e);
  if (isListTarget(e.target)) return assignList(p, e);
  const target = unwrap(e.target);
  if (target.type === 'lastIndex')
    return `(${container(p, target.container, true)}.length = ${p.number(e.value)} + 1)`;
  if (isCall(target, 'substr') && target.args.length > 1) return replacePart(p, target.args, e.value);
  if (target.type === 'typeglob' || (target.type === 'deref' && target.sigil === '*'))
    refuse(e, 'an assignment to a typeglob');
  if (target.type === 'ternary') {
    const [then, otherwise] = [target.then, target.otherwise].map((branch) =>
      assignment(p, { ...e, target: branch }),
    );
    return `(${p.condition(target.test)} ? ${then} : ${otherwise})`;
  }
  return `(${place(p, target)} = ${p.value(e.value)})`;
}

export function step(p: Printer, e: Node<'step'>, isValueUsed: boolean): string {
  const { op, operand, isPrefix } = e;
  if (operand.type === 'lastIndex') return `(${container(p, operand.container, true)}.length${op})`;
  const kind = p.kind(operand);
  if (isOnly(kind, NUMBER)) return isPrefix ? `(${op}${place(p, operand)})` : `(${place(p, operand)}${op})`;
  const [write, read] = readAndWrite(p, operand);
  const mayBeText = op === '++' && kind & STRING;
  const next = (from: string): string =>
    mayBeText ? call(p.use('increment'), from) : `${call(p.use('num'), from)} ${op[0]} 1`;
  if (isPrefix || !isValueUsed) return `(${write} = ${next(read)})`;
  if (!mayBeText) return `((${write} = ${next(read)}) ${op === '++' ? '-' : '+'} 1)`;
  const previous = p.temporary('previous');
  return `(${write} = ${next(`(${previous} = ${read} ?? 0)`)}, ${previous})`;
}

/** The statements that start a `local`, and those that undo it. */
export function localization(
  p: Printer,
  target: Expression,
  value: Expression | undefined,
): [string[], string[]] {
  const [start, undo]: string[][] = [[], []];
  const kept = flatten([target]).filter((each) => each.type !== 'typeglob');
  if (!kept.length && value) refuse(target, 'an assignment to a typeglob');
  const assigned = value && kept.length ? p.effect(node('assign', target, { op: '', target, value })) : [];
  for (const each of kept) {
    if (each.type === 'entry') {
      const restore = p.uniqueName('restore');
      start.push(`const ${restore} = ${call(p.use('localize'), ...memberParts(p, each))};`);
      undo.push(`${restore}();`);
      if (!value) start.push(`delete ${place(p, each)};`);
      continue;
    }
    const sigil = aggregateSigil(each);
    const saved = p.uniqueName('saved');
    const current =
      each.type === 'variable' ? variableValue(p, each) : sigil ? container(p, each) : p.value(each);
    const set = (code: string): string =>
      `${sigil ? assignWhole(p, each, code) : `${place(p, each)} = ${code}`};`;
    start.push(
      `const ${saved} = ${sigil === '@' ? `[...${current}]` : sigil ? `{...${current}}` : current};`,
    );
    if (!value) start.push(set(sigil === '@' ? '[]' : sigil ? '{}' : 'undefined'));
    undo.push(set(saved));
  }
  return [[...start, ...assigned], undo];
}
