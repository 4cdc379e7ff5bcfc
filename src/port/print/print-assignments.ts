// Assignments, `++` and `local`.
import {
  ARRAY,
  CODE,
  HASH,
  hasPlainTruth,
  isOnly,
  NATURAL,
  NUMBER,
  OBJECT,
  STRING,
  UNDEFINED,
  WIDGET,
} from '../../perl/value-kinds.js';
import type { Variable } from '../analysis/model.js';
import { rootOf } from '../analysis/resolve-writes.js';
import {
  aggregateSigil,
  contains,
  type Expression,
  flatten,
  isCall,
  isListTarget,
  isMember,
  isSub,
  type Node,
  node,
  type TreeNode,
  undeclared,
  unwrap,
} from '../syntax/syntax-tree.js';
import { call, quote } from './code.js';
import { sliceMembers } from './print-lists.js';
import { isPlainArithmetic, type Operand, operation, truthOf } from './print-operators.js';
import { mayChange, withStored } from './order.js';
import {
  container,
  isAssignable,
  isNoticed,
  memberParts,
  place,
  readAndWrite,
  touched,
} from './print-places.js';
import { type Printer, refuse } from './printer.js';
import { isUntyped } from './output-types.js';
import { globCode, holderOf, tableSlot } from './print-variables.js';

/** A value as it enters a scalar variable, converted once for all its uses. */
export function entering(p: Printer, variable: Variable | undefined, value: Expression): string {
  const coercion = variable?.coercion;
  if (coercion === 'number' || coercion === 'text') return p[coercion](value);
  const code = p.program.escapingValues.has(value) ? p.call('lasting', p.value(value)) : p.value(value);
  const empty = coercion === '@' ? '[]' : coercion === '%' ? '{}' : undefined;
  return empty && p.kind(value) & UNDEFINED
    ? isCall(unwrap(value), 'undef')
      ? empty
      : `(${isUntyped(p, value) ? code : p.untyped(code)} ?? ${empty})`
    : code;
}

/** The same, for a variable that has just been given its value as it was. */
export function entered(p: Printer, { coercion, outputName: name }: Variable): string[] {
  if (coercion === 'number' || coercion === 'text')
    return [`${name} = ${p.call(coercion === 'text' ? 'str' : 'num', name)};`];
  return coercion === '@' || coercion === '%' ? [`${name} ??= ${coercion === '@' ? '[]' : '{}'};`] : [];
}

/** What is assigned to a whole variable. */
export function wholeValue(
  p: Printer,
  variable: Pick<Variable, 'sigil'> & Partial<Variable>,
  value: Expression,
): string {
  if (variable.sigil === '$') return entering(p, variable as Variable, value);
  if (variable.sigil === '@') return p.copy(value);
  const code = p.hash([value]);
  return variable.hasAnyKeys && code.startsWith('({')
    ? p.call('hash', code === '({})' ? undefined : code)
    : code;
}

/** Perl gives `split` a limit when it knows how many fields are wanted. */
export function valuesFor(p: Printer, targets: Expression[], written: Expression): string {
  const value = unwrap(written);
  const isLimited = isCall(value, 'split') && value.args.length === 2 && !targets.some(isListTarget);
  const limit = node('number', value, { value: targets.length + 1, text: String(targets.length + 1) });
  if (isLimited) return p.array({ ...value, args: [...value.args, limit] });
  return targets.some((each) => each.type !== 'variable' && !isCall(each, 'undef'))
    ? p.copy(value)
    : p.array(value);
}

/** The array or hash variable that an assignment replaces. Any other is refilled, since references to it exist. */
function replacedBy(p: Printer, target: Expression): Variable | undefined {
  const bare = undeclared(undeclared(target));
  const found = bare.type === 'variable' ? p.program.variableOf.get(bare) : undefined;
  return found?.isReferenced || found?.isInTable || (found?.name === '_' && found.routine?.changesArguments)
    ? undefined
    : found;
}

function assignWhole(p: Printer, target: Expression, code: string): string {
  const replaced = replacedBy(p, target);
  return replaced
    ? `(${holderOf(p, replaced)} = ${code})`
    : p.call('refill', container(p, undeclared(target), true), code);
}

function targetsOf(p: Printer, target: Expression): Expression[] {
  const written = flatten([undeclared(undeclared(target))]).flatMap((each) => flatten([undeclared(each)]));
  return written.flatMap((each): Expression[] => (each.type === 'slice' && sliceMembers(p, each)) || [each]);
}

/** A list assignment. Its value is the array of all that was on the right, if that `isCounted`. */
function assignList(p: Printer, e: Node<'assign'>, isCounted: boolean): string {
  const targets = targetsOf(p, e.target);
  const [first] = targets;
  const sigil = targets.length === 1 ? aggregateSigil(first) : undefined;
  const replaced = first && replacedBy(p, first);
  if (sigil === '@' && !replaced) return assignWhole(p, first, p.array(e.value));
  if (sigil === '@' || (sigil && !isCounted))
    return assignWhole(p, first, wholeValue(p, replaced ?? { sigil }, e.value));
  const slice = (target: Node<'slice'>, values: string): string =>
    p.call('assignSlice', container(p, target.container, true), p.array(target.keys), values);
  if (targets.length === 1 && first.type === 'slice' && !isCounted) return slice(first, p.array(e.value));
  const values = valuesFor(p, flatten([undeclared(undeclared(e.target))]), e.value);
  const count = targets.findIndex(isListTarget);
  const isSkipped = (each: Expression): boolean =>
    isCall(each, 'undef') || (each.type === 'variable' && p.program.variableOf.get(each)?.role === 'self');
  const single = (each: Expression): string =>
    isGlob(each) ? `${globCode(p, each)}.assigned` : place(p, each);
  const places = targets
    .slice(0, count < 0 ? undefined : count)
    .map((each) => (isSkipped(each) ? '' : single(each)));
  const untyped = `${values} as ${p.use('Scalar')}[]`;
  if (!targets.length) return values;
  if (count < 0)
    return `([${places.join(', ')}] = ${values.startsWith('[') || !/^[\w.]+$/.test(values) ? untyped : values})`;
  if (count === targets.length - 1 && aggregateSigil(targets[count]) === '@' && replacedBy(p, targets[count]))
    return `([${[...places, `...${holderOf(p, replacedBy(p, targets[count])!)}`].join(', ')}] = ${untyped})`;
  const [all, left] = [p.temporary('values'), p.temporary('rest')];
  const rest = targets.slice(count).map((each) => {
    if (each.type === 'slice') return `${left}.splice(0, ${slice(each, left)}.length)`;
    if (!isListTarget(each)) return `${single(each)} = ${left}.shift()`;
    return assignWhole(
      p,
      each,
      aggregateSigil(each) === '%' ? p.call('toHash', `${left}.splice(0)`) : `${left}.splice(0)`,
    );
  });
  return `([${[...places, `...${left}`].join(', ')}] = ${all} = ${p.copy(e.value)} as ${p.use('Scalar')}[], ${rest.join(', ')}, ${all})`;
}

function modification(p: Printer, e: Node<'assign'>): string {
  const { op, value } = e;
  const target = undeclared(unwrap(e.target));
  if (aggregateSigil(target)) {
    if (op !== 'x') refuse(e, `${op}= on an array or a hash`);
    return assignWhole(p, target, p.call('repeatList', p.array(target), p.value(value)));
  }
  const kind = p.kind(target);
  // Perl makes the member before it looks at the right side, and even if it goes on to assign nothing.
  const seesWhole = (found: TreeNode): boolean =>
    isMember(found)
      ? found.type === 'element' && !isOnly(p.kind(found.index), NATURAL) && isSame(found)
      : aggregateSigil(found as Expression) !== undefined && isSame(found as Expression);
  const isSame = (other: Expression): boolean => rootOf(p, other) === rootOf(p, target);
  const isMadeFirst = isNoticed(p, target) && (op === '&&' || contains(value, seesWhole, isMember));
  const isSimple =
    !isMadeFirst &&
    (target.type === 'variable' ||
      target.type === 'deref' ||
      (isMember(target) &&
        !(target.type === 'entry' && target.container.type === 'deref' && target.key.type !== 'string')));
  const given = (): string => entering(p, p.program.variableOf.get(target), value);
  const makesReference =
    op === '||' &&
    isOnly(p.kind(value), ARRAY | HASH | CODE | WIDGET | OBJECT) &&
    !p.kinds.mayOverload('bool', target);
  if (isSimple && (op === '//' || makesReference || ((op === '||' || op === '&&') && hasPlainTruth(kind))))
    return `(${place(p, target)} ${op === '//' ? '??' : op}= ${given()})`;
  const isPlain = isSimple && !p.kinds.isGeneral(op, e, target, value) && !p.program.integerOperations.has(e);
  if (isPlain && op === '.' && isOnly(kind, STRING)) return `(${place(p, target)} += ${p.text(value)})`;
  if (isPlain && isOnly(kind, NUMBER) && isPlainArithmetic(p, op, value))
    return `(${place(p, target)} ${op}= ${p.number(value)})`;
  const [write, read] = isMadeFirst ? [place(p, target), touched(p, target)] : readAndWrite(p, target);
  if (op === '//') return `(${write} = ${read} ?? ${given()})`;
  if (op === '||' || op === '&&') return `(${write} = ${truthOf(p, target, read)} ${op} ${given()})`;
  const left: Operand = (as) => {
    if (as === 'text' && !isOnly(kind, STRING)) return p.call('str', read);
    if (as === 'value' && kind & UNDEFINED && /^[-+]$/.test(op)) return `(${read} ?? 0)`;
    return as === 'number' && !isOnly(kind, NUMBER) ? p.call('num', read) : read;
  };
  const code = operation(p, node('binary', e, { op, left: target, right: value }), left, e);
  const coercion = p.program.variableOf.get(target)?.coercion;
  return `(${write} = ${coercion === 'number' && !isOnly(p.kind(e), NUMBER) ? p.call('num', code) : code})`;
}

/** `substr(...) = $text`, and `substr` with four arguments. */
export function replacePart(p: Printer, [subject, offset, count]: Expression[], text: Expression): string {
  const [write, read] = readAndWrite(p, subject);
  return `(${write} = ${p.call('replaceSubstr', read, p.value(offset), count ? p.value(count) : 'undefined', p.value(text))})`;
}

function isGlob(e: Expression): boolean {
  return e.type === 'typeglob' || (e.type === 'deref' && e.sigil === '*');
}

function assignScalar(p: Printer, e: Node<'assign'>, isValueUsed: boolean): string {
  const target = unwrap(undeclared(undeclared(unwrap(e.target))));
  const found = p.program.variableOf.get(target);
  if (isGlob(target))
    return `${globCode(p, target)}.assign(${unwrap(e.value).type === 'typeglob' ? globCode(p, e.value) : p.value(e.value)})`;
  if (isCall(target, 'keys')) return p.value(e.value);
  if (target.type === 'lastIndex')
    return p.call('setLastIndex', container(p, target.container, true), p.value(e.value));
  if (isCall(target, 'substr') && target.args.length > 1 && !isValueUsed)
    return replacePart(p, target.args, e.value);
  // An `eval` of a reference's text comes to this, and catches Perl's complaint.
  if (p.program.isFragment && p.program.barewordIn(target))
    return p.call('die', quote("Can't modify constant item in scalar assignment"));
  if (!isAssignable(target)) refuse(e, 'an assignment to the result of a call');
  const code = `(${place(p, target)} = ${entering(p, target.type === 'variable' ? found : undefined, e.value)})`;
  // Even the same text starts `//g` again.
  return found?.cursor && target.type === 'variable' ? `(${found.cursor.outputName}.move(), ${code})` : code;
}

/** The calls that put aside what a `local` is about to change. */
export function savings(p: Printer, local: Node<'local'>): string[] {
  return targetsOf(p, local).flatMap((each) => {
    const scope = p.scope();
    const found = each.type === 'variable' ? p.program.variableOf.get(each) : undefined;
    const slot = found && tableSlot(p, found);
    const saved = p.unusedName('saved');
    if (isCall(each, 'undef')) return [];
    if (isGlob(each)) return `${scope}.atEnd(${globCode(p, each)}.localize())`;
    if (isMember(each)) return call(`${scope}.keepMember`, ...memberParts(p, each));
    if (each.type === 'slice')
      return `${p.array(each.keys)}.forEach((${saved}) => ${scope}.keepMember(${container(p, each.container, true)}, ${saved}))`;
    if (slot) return call(`${scope}.keepMember`, slot[0], quote(slot[1]));
    if (aggregateSigil(each) && !replacedBy(p, each))
      return call(`${scope}.keepContents`, container(p, each, true));
    const [, holder, key] = (!found && /^(\w+)\.(\w+)$/.exec(place(p, each))) || [];
    if (holder) return call(`${scope}.keepMember`, holder, quote(key));
    const code = aggregateSigil(each) ? container(p, each) : place(p, each);
    return call(`${scope}.keep`, code, `(${saved}) => (${code} = ${saved})`);
  });
}

/** What a `local` with no assignment leaves. */
export function emptyings(p: Printer, local: Node<'local'>): string[] {
  return targetsOf(p, local).flatMap((each) => {
    const sigil = aggregateSigil(each);
    if (isGlob(each) || isCall(each, 'undef')) return [];
    if (each.type === 'slice')
      return p.call('assignSlice', container(p, each.container, true), p.array(each.keys), '[]');
    return sigil
      ? assignWhole(p, each, sigil === '@' ? '[]' : p.call('hash'))
      : `${place(p, each)} = undefined`;
  });
}

/** Whether Perl's order, the right side first, shows. */
function needsValueFirst(p: Printer, { op, target, value }: Node<'assign'>): boolean {
  const bare = undeclared(unwrap(target));
  if (
    /^(\|\||&&|\/\/)$/.test(op) ||
    p.stored.has(unwrap(value)) ||
    /^(number|string|sub)$/.test(value.type) ||
    isListTarget(target)
  )
    return false;
  if (op && mayChange(p, value, bare)) return true;
  if (target.type === 'local' && isGlob(unwrap(target.target)))
    return !/^(sub|ref|subRef)$/.test(unwrap(value).type) || contains(value, ({ type }) => type === 'subRef');
  if (bare.type === 'variable') return false;
  const isRead = (found: Parameters<Parameters<typeof contains>[1]>[0]): found is Expression =>
    found.type === 'variable' || (isMember(found) && found !== bare);
  return (
    contains(
      bare,
      (found) =>
        isRead(found) && found.type === 'variable' && found.sigil === '$' && mayChange(p, value, found),
      isSub,
    ) ||
    (!p.shapes.isPure(bare) && contains(value, (found) => isRead(found) && mayChange(p, bare, found), isSub))
  );
}

/**
 * An assignment as an expression. That of a list gives an array or a hash.
 *
 * @param use `count` wants the array of all that was on the right, and `none` no value.
 */
export function assignment(p: Printer, e: Node<'assign'>, use: 'none' | 'value' | 'count'): string {
  if (needsValueFirst(p, e)) return withStored(p, [e.value], 'scalar', () => assignment(p, e, use));
  const saves = e.target.type === 'local' && use !== 'none' ? savings(p, e.target) : [];
  const isList = isListTarget(undeclared(e.target)) && !e.op;
  const code = e.op
    ? modification(p, e)
    : isList
      ? assignList(p, e, use === 'count')
      : assignScalar(p, e, use !== 'none');
  return saves.length ? `(${[...saves, code].join(', ')})` : code;
}

export function assignmentEffect(p: Printer, e: Node<'assign'>): string[] {
  const target = unwrap(e.target);
  if (e.target.type === 'local' && !needsValueFirst(p, e))
    return [...savings(p, e.target), assignment(p, e, 'none')].map((code) => `${code};`);
  if (target.type === 'assign' && e.op && p.shapes.isPure(undeclared(target.target)))
    return [...p.effect(target), ...p.effect({ ...e, target: undeclared(target.target) })];
  return [`${assignment(p, e, e.target.type === 'local' ? 'value' : 'none')};`];
}

export function step(p: Printer, e: Node<'step'>, isValueUsed: boolean): string {
  const { op, isPrefix } = e;
  const operand = undeclared(unwrap(e.operand));
  const kind = p.kind(operand);
  const isGeneral = p.kinds.isGeneral(op, e, operand);
  if (isOnly(kind, NUMBER) && !isGeneral && operand.type !== 'lastIndex')
    return isPrefix ? `(${op}${place(p, operand)})` : `(${place(p, operand)}${op})`;
  const [write, read] = readAndWrite(p, operand);
  const mayBeText = op === '++' && kind & STRING;
  const next = (from: string): string =>
    isGeneral || mayBeText
      ? p.call(op === '++' ? 'increment' : 'decrement', from)
      : `${p.call('num', from)} ${op[0]} 1`;
  if (isPrefix || !isValueUsed) return `(${write} = ${next(read)})`;
  if (op === '++' && isOnly(kind, NUMBER | UNDEFINED) && !isGeneral)
    return `((${write} = ${next(read)}) - 1)`;
  if (isMember(operand) && op === '++') return p.call('countUp', ...memberParts(p, operand));
  const previous = p.temporary('previous');
  return `(${write} = ${next(`(${previous} = ${read}${op === '++' ? ' ?? 0' : ''})`)}, ${previous})`;
}
