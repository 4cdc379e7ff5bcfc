// Where a whole number may outgrow the 53 bits that JavaScript's have. Only from there on is arithmetic done
// by the helpers that keep all 64.
import {
  FRACTION,
  INTEGER,
  isOnly,
  isUnknown,
  NATURAL,
  NUMBER,
  STRING,
  UNDEFINED,
} from '../../perl/value-kinds.js';
import {
  contains,
  type Expression,
  isCall,
  isMember,
  isSub,
  literalText,
  type TreeNode,
  undeclared,
  unwrap,
  walk,
} from '../syntax/syntax-tree.js';
import type { Kinds } from './expression-kinds.js';
import type { Variable } from './model.js';
import type { Program } from './program.js';
import { rootOf } from './resolve-writes.js';

/** What a number of unknown size is taken to have at most. */
const USUAL_BITS = 32;
const SAFE_BITS = 53;

/** The value of a number that is written out, or is held in a variable that never changes. */
export function constantValue(program: Program, expression: Expression, depth = 0): number | undefined {
  const e = unwrap(expression);
  if (e.type === 'number') return Number(e.value);
  if (e.type === 'binary' && /^([-+*/]|\*\*|<<)$/.test(e.op)) {
    const [a, b] = [e.left, e.right].map((side) => constantValue(program, side, depth));
    if (a === undefined || b === undefined) return undefined;
    return { '+': a + b, '-': a - b, '*': a * b, '/': a / b, '**': a ** b, '<<': a * 2 ** b }[e.op];
  }
  const variable = e.type === 'variable' || e.type === 'call' ? program.variableOf.get(e) : undefined;
  const [origin, other] = variable?.origins ?? [];
  const isFixed =
    variable?.sigil === '$' &&
    !variable.writes &&
    /^(lexical|constant|global)$/.test(variable.role) &&
    origin &&
    !other &&
    depth < 5;
  return isFixed && !('kind' in origin)
    ? constantValue(program, 'value' in origin ? origin.value : origin.items, depth + 1)
    : undefined;
}

export function findWideSources(program: Program, kinds: Kinds): Set<Expression> {
  const sources = new Set<Expression>();
  const constant = (e: Expression): number | undefined => constantValue(program, e);
  const mayBeWhole = (e: Expression): boolean =>
    Number.isInteger(constant(e) ?? 0) &&
    (!(kinds.of(e) & FRACTION) ||
      isUnknown(kinds.of(e) | UNDEFINED) ||
      (kinds.of(e) & STRING) !== 0 ||
      !contains(e, (found) => found.type === 'call' || (found.type === 'binary' && found.op === '/')));
  const isWhole = (e: Expression): boolean => isOnly(kinds.of(e), INTEGER | UNDEFINED);
  const bits = (e: Expression): number =>
    constant(e) === undefined ? USUAL_BITS : Math.log2(Math.abs(constant(e)!) + 1);
  const texts = program.units.map(({ script }) => script.data?.text ?? '');
  const hasLongDigits =
    program.isExact ||
    program.isFragment ||
    [...program.strings, ...texts].some(
      (text) =>
        /(?<![\d.])\d{16,20}(?![\d.])|\b[\da-f]{14,16}\b/i.test(text) &&
        /\d.*\d/.test(text) &&
        !/^0+$|0123456789/.test(text),
    );

  /** Whether it comes from a subtraction or a negation, here or through a few variables. */
  const mayBeNegative = (expression: Expression, depth = 0): boolean => {
    const e = unwrap(expression);
    if (isOnly(kinds.of(e), NATURAL) || (constant(e) ?? -1) >= 0) return false;
    if (e.type === 'number' || ('op' in e && /^--?$/.test(e.op))) return true;
    if (isCall(e, 'int')) return e.args.some((arg) => mayBeNegative(arg, depth));
    if (e.type === 'binary' && /^[+*/]$/.test(e.op))
      return mayBeNegative(e.left, depth) || mayBeNegative(e.right, depth);
    const origins = e.type === 'variable' && depth < 3 ? program.variableOf.get(e)?.origins : undefined;
    return origins?.some((origin) => 'value' in origin && mayBeNegative(origin.value, depth + 1)) ?? false;
  };

  const isSource = (e: TreeNode): boolean => {
    if (e.type === 'number')
      return typeof e.value === 'bigint' || (Number.isSafeInteger(e.value) && Math.abs(e.value) >= 1e15);
    if (e.type === 'unary') return e.op === '~';
    if (isCall(e, 'unpack', 'vec'))
      return /[qQjJw]|^64$/.test(literalText(e.args[e.name === 'vec' ? 2 : 0]) ?? '');
    if (isCall(e, 'hex', 'oct')) return hasLongDigits;
    if (e.type !== 'binary' && !(e.type === 'assign' && e.op)) return false;
    const [left, right] = e.type === 'binary' ? [e.left, e.right] : [e.target, e.value];
    const value = constant(e);
    if (value !== undefined)
      return Number.isInteger(value) && Math.abs(value) >= 1e15 && Math.abs(value) < 2 ** 65;
    if (
      hasLongDigits &&
      /^([-+*%]|[=!<>]=|[<>]|<=>)$/.test(e.op) &&
      [left, right].some((side) => kinds.of(side) & STRING && literalText(side) === undefined)
    )
      return true;
    if (program.isExact && /^([-+*]|\*\*)$/.test(e.op)) return mayBeWhole(left) && mayBeWhole(right);
    // To these operators, a negative number has all its high bits set.
    if (/^(<<|>>|[|^])$/.test(e.op) && (mayBeNegative(left) || (e.op.length === 1 && mayBeNegative(right))))
      return true;
    if (e.op === '<<')
      return bits(left) + (constant(right) ?? (constant(left) === undefined ? 0 : SAFE_BITS)) > SAFE_BITS;
    if (e.op === '**') return isWhole(left) && mayBeWhole(right) && (constant(right) ?? Infinity) > 3;
    return (
      e.op === '*' &&
      mayBeWhole(left) &&
      mayBeWhole(right) &&
      [left, right].some((side) => constant(side) !== undefined && bits(side) + USUAL_BITS > SAFE_BITS - 2)
    );
  };

  /** A product that feeds itself, or a sum of two values that both do, grows too fast. */
  const noteGrowth = (root: object, isFed: (found: TreeNode) => boolean): void =>
    walk(
      root,
      (e) => {
        if (e.type !== 'binary' && !(e.type === 'assign' && e.op)) return;
        const sides = e.type === 'binary' ? [e.left, e.right] : [e.target, e.value];
        const fed = sides.filter((side) => isFed(unwrap(side)));
        const isRecursive = fed.some(
          (side) => program.calleeOf.has(unwrap(side)) || unwrap(side).type === 'apply',
        );
        const grows =
          e.op === '*'
            ? fed.length > 0 &&
              sides.every(
                (side) =>
                  isWhole(side) ||
                  (isRecursive && mayBeWhole(side)) ||
                  (!isOnly(kinds.of(side), NUMBER) &&
                    fed.includes(side) === false &&
                    fed.every(isWholeAtFirst)) ||
                  (fed.includes(side) && isWholeAtFirst(side)),
              ) &&
              !sides.some((side) => Math.abs(constant(side) ?? 2) <= 1)
            : e.op === '+' && fed.length === 2 && sides.every((side) => isWhole(side) || isRecursive);
        if (grows) sources.add(e);
      },
      isSub,
    );
  const isWholeAtFirst = (e: Expression): boolean => {
    const first = program.variableOf.get(unwrap(e))?.origins[0];
    return first !== undefined && 'value' in first && Number.isInteger(constant(first.value));
  };
  const holderOf = (e: TreeNode): Variable | undefined =>
    e.type === 'variable' || isMember(e) ? rootOf({ program }, e) : undefined;

  for (const { script } of program.units) {
    walk(script.body, (found) => {
      if (isSource(found)) sources.add(found as Expression);
      if (found.type !== 'loop' && found.type !== 'foreach' && found.type !== 'doWhile') return;
      const assigned = new Set<Variable | undefined>();
      const values: Expression[] = [];
      walk(
        found.body,
        (each) => {
          if (each.type !== 'assign' || each.target.type === 'declare' || !/^[*+]?$/.test(each.op)) return;
          walk(undeclared(each.target), (part) => assigned.add(holderOf(part)), isMember);
          values.push(each);
        },
        isSub,
      );
      walk(
        found.body,
        (each) =>
          isCall(each, 'push') &&
          (assigned.add(rootOf({ program }, each.args[0] ?? each)), values.push(each)),
        isSub,
      );
      walk(
        found.body,
        (each) =>
          each.type === 'assign' &&
          each.target.type === 'declare' &&
          contains(
            values,
            (part) => holderOf(part) !== undefined && holderOf(part) === holderOf(undeclared(each.target)),
          ) &&
          values.push(each),
        isSub,
      );
      assigned.delete(undefined);
      noteGrowth(values, (each) => assigned.has(holderOf(each)));
    });
  }
  for (const routine of program.routines.values())
    noteGrowth(routine.node.body, (each) =>
      each.type === 'apply'
        ? (holderOf(unwrap(each.callee))?.origins.some(
            (origin) => 'value' in origin && origin.value === routine.node,
          ) ?? false)
        : each.type === 'call' && program.calleeOf.get(each) === routine,
    );
  return sources;
}
