// Assignments, `++` and `local`.
import {
  ARRAY,
  CODE,
  HASH,
  hasPlainTruth,
  isOnly,
  NUMBER,
  OBJECT,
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
  undeclared,
  unwrap,
} from '../syntax/tree.js';
import { call } from './code.js';
import { sliceMembers } from './lists.js';
import { isPlainArithmetic, operation, truthOf } from './operators.js';
import { container, holderOf, memberParts, place, readAndWrite } from './places.js';
import { type Printer, refuse } from './printer.js';

/** What is assigned to a scalar, an array or a hash. */
export function wholeValue(p: Printer, sigil: string | undefined, value: Expression): string {
  return sigil === '@' ? p.copy(value) : sigil === '%' ? p.hash([value]) : p.value(value);
}

/** Perl gives `split` a limit when it knows how many fields are wanted. */
export function valuesFor(p: Printer, targets: Expression[], written: Expression): string {
  const value = unwrap(written);
  const isLimited =
    isCall(value, 'split') && value.args.length === 2 && targets.length > 0 && !targets.some(isListTarget);
  const limit = node('number', value, { value: targets.length + 1, text: String(targets.length + 1) });
  return p.array(isLimited ? { ...value, args: [...value.args, limit] } : value);
}

/** The array or hash variable that an assignment replaces. Any other is refilled, since references to it exist. */
function replacedBy(p: Printer, target: Expression): Variable | undefined {
  const bare = undeclared(target);
  const found = bare.type === 'variable' ? p.program.variableOf.get(bare) : undefined;
  return found?.isReferenced ? undefined : found;
}

function assignWhole(p: Printer, target: Expression, code: string): string {
  const replaced = replacedBy(p, target);
  return replaced
    ? `(${holderOf(p, replaced)} = ${code})`
    : call(p.use('refill'), container(p, target, true), code);
}

/** A list assignment. Its value is the array of all that was on the right. */
function assignList(p: Printer, e: Node<'assign'>): string {
  const written = flatten([undeclared(e.target)]).flatMap((each) => flatten([undeclared(each)]));
  const targets = written.flatMap(
    (each): Expression[] => (each.type === 'slice' && sliceMembers(p, each)) || [each],
  );
  const [first] = targets;
  const sigil = targets.length === 1 ? aggregateSigil(first) : undefined;
  if (sigil === '@' && !replacedBy(p, first)) return assignWhole(p, first, p.array(e.value));
  if (sigil) return assignWhole(p, first, wholeValue(p, sigil, e.value));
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
  if (!targets.length) return values;
  if (count < 0)
    return `([${places.join(', ')}] = ${values.startsWith('[') ? `${values} as ${p.use('Scalar')}[]` : values})`;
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
  const left = (as: 'number' | 'text' | 'value'): string => {
    if (as === 'text' && !isOnly(kind, STRING)) return call(p.use('str'), read);
    return as === 'number' && !isOnly(kind, NUMBER) ? call(p.use('num'), read) : read;
  };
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

/** How `local` puts each type of variable aside, and what it leaves in its place. */
const KEEPING = {
  $: { copy: (code: string): string => code, empty: 'undefined' },
  '@': { copy: (code: string): string => `[...${code}]`, empty: '[]' },
  '%': { copy: (code: string): string => `{...${code}}`, empty: '{}' },
};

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
    const current = sigil ? container(p, each) : p.value(each);
    const { copy, empty } = KEEPING[sigil ?? '$'];
    const set = (code: string): string =>
      `${sigil ? assignWhole(p, each, code) : `${place(p, each)} = ${code}`};`;
    start.push(`const ${saved} = ${copy(current)};`);
    if (!value) start.push(set(empty));
    undo.push(set(saved));
  }
  return [[...start, ...assigned], undo];
}
