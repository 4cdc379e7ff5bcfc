// Perl's operators in full: for 64-bit integers, and for objects with `use overload`.
import { declare } from '../declarations.js';
import {
  compare,
  difference,
  exact,
  narrowed,
  power,
  product,
  quotient,
  remainder,
  signed,
  sum,
  truncated,
} from './arithmetic.js';
import {
  BIT_OPERATIONS,
  complement,
  complementText,
  onEither,
  onNumbers,
  onStrings,
  shift,
  shifted,
} from './bits.js';
import { die } from './errors.js';
import {
  blessed,
  cmp,
  isReference,
  looksLikeNumber,
  num,
  OVERLOAD,
  type Scalar,
  str,
  truth,
} from './scalars.js';
import { repeat } from './strings.js';

type Binary = (a: Scalar, b: Scalar) => Scalar;

/** Each test, with the operator that it can be worked out from. */
const TESTS = new Map<string, [from: string, holds: (order: number) => boolean]>();
for (const [numeric, textual, holds] of [
  ['==', 'eq', (order: number) => order === 0],
  ['!=', 'ne', (order: number) => order !== 0],
  ['<', 'lt', (order: number) => order < 0],
  ['>', 'gt', (order: number) => order > 0],
  ['<=', 'le', (order: number) => order <= 0],
  ['>=', 'ge', (order: number) => order >= 0],
] as const) {
  TESTS.set(numeric, ['<=>', holds]).set(textual, ['cmp', holds]);
}

const BINARY: Record<string, Binary> = {
  '+': sum,
  '-': difference,
  '*': product,
  '/': quotient,
  '%': remainder,
  '**': power,
  '<=>': compare,
  cmp,
  '.': (a, b) => str(a) + str(b),
  x: repeat,
  '<<': (a, b) => shift(a, b, 1),
  '>>': (a, b) => shift(a, b, -1),
  atan2: (a, b) => Math.atan2(num(a), num(b)),
};
for (const op of Object.keys(BIT_OPERATIONS)) {
  BINARY[op] = (a, b) => onEither(op, a, b);
  BINARY[`${op}.`] = (a, b) => onStrings(op, a, b);
  BINARY[`${op}#`] = (a, b) => onNumbers(op, a, b);
}
for (const [op, [from, holds]] of TESTS) BINARY[op] = (a, b) => holds(BINARY[from](a, b) ?? NaN);

function overloadOf(value: Scalar, op: string): Scalar {
  return isReference(value) ? value[OVERLOAD]?.(op) : undefined;
}

/** Calls the sub that one of the operands has for `op`. The array is empty if neither has one. */
function overloaded(left: Scalar, op: string, right: Scalar, ...rest: Scalar[]): Scalar[] {
  const [own, other] = [overloadOf(left, op), overloadOf(right, op)];
  return own ? [own(left, right, false, ...rest)] : other ? [other(right, left, true, ...rest)] : [];
}

/** `fallback` in `use overload`: true, false, or `undefined` if the class leaves it open. */
function fallbackOf(value: Scalar): Scalar {
  return overloadOf(value, '()')?.() ?? undefined;
}

function isOverloaded(value: Scalar): boolean {
  return overloadOf(value, '()') !== undefined;
}

function refuse(op: string, operands: Scalar[]): never {
  const said = operands.map((each) =>
    isOverloaded(each) ? `in overloaded package ${blessed(each)}` : 'has no overloaded magic',
  );
  const details = said[1]
    ? `\n\tleft argument ${said[0]},\n\tright argument ${said[1]}`
    : ` argument ${said[0]}`;
  die(`Operation "${op}": no method found,${details}`);
}

function withObjects(left: Scalar, op: string, right: Scalar): Scalar {
  const plain = op.replace(/(?<=[^=!<>])=$|(?<=<<|>>)=$|#$/, '');
  const direct = plain !== op && overloadOf(left, op);
  if (direct) return direct(left, right, undefined);
  const [from, holds] = TESTS.get(op) ?? [];
  const objects = [left, right].filter(isOverloaded);
  const mayDerive = objects.every((each) => fallbackOf(each) !== false);
  const found = overloaded(left, plain, right);
  if (!found.length && from && mayDerive)
    found.push(...overloaded(left, from, right).map((order) => holds!(num(order))));
  if (!found.length) found.push(...overloaded(left, 'nomethod', right, op));
  if (found.length) return found[0];
  const converts = objects.every((each) => fallbackOf(each) === true) || (mayDerive && /^[.x]$/.test(plain));
  return converts ? BINARY[plain](left, right) : refuse(plain, [left, right]);
}

/**
 * A binary operator of Perl, such as `'%'`, `'eq'` or `'+='`, for operands that may be 64-bit integers or
 * objects with `use overload`.
 *
 * @category Numbers
 */
export function operate(left: Scalar, op: string, right: Scalar): Scalar {
  if (isOverloaded(left) || isOverloaded(right)) return withObjects(left, op, right);
  return (BINARY[op] ?? BINARY[op.slice(0, -1)])(left, right);
}

/**
 * `+`, as {@link operate} does it.
 *
 * @category Numbers
 */
export function add(left: Scalar, right: Scalar): Scalar {
  return operate(left, '+', right);
}

/**
 * `-`, as {@link operate} does it.
 *
 * @category Numbers
 */
export function subtract(left: Scalar, right: Scalar): Scalar {
  return operate(left, '-', right);
}

/**
 * `*`, as {@link operate} does it.
 *
 * @category Numbers
 */
export function multiply(left: Scalar, right: Scalar): Scalar {
  return operate(left, '*', right);
}

/**
 * Unary `-`, which puts a dash before a word.
 *
 * @category Scalars
 */
export function negate(value: Scalar): Scalar {
  const own = overloadOf(value, 'neg');
  if (own) return own(value, undefined, false);
  if (typeof value === 'string' && /^[a-z_]/i.test(value)) return `-${value}`;
  if (typeof value === 'string' && /^[-+]/.test(value) && (value[0] === '+' || !looksLikeNumber(value)))
    return (value[0] === '-' ? '+' : '-') + value.slice(1);
  return subtract(0, value);
}

const UNARY: Record<string, (value: Scalar) => Scalar> = {
  abs: (value) =>
    truth(operate(value, '<', 0))
      ? negate(isOverloaded(value) ? value : exact(value))
      : isOverloaded(value)
        ? value
        : exact(value),
  int: truncated,
  '~': complement,
  '~.': complementText,
  '~#': (value) => complement(exact(value)),
  '!': (value) => !truth(value),
};

/**
 * `abs`, `int`, `~` or a function such as `sqrt`, as {@link operate} does the binary operators.
 *
 * @param plain What the function does to a value that does not overload it.
 * @category Numbers
 */
export function operateOn(op: string, value: Scalar, plain = UNARY[op]): Scalar {
  const own = overloadOf(value, op);
  return own ? own(value, undefined, false) : plain(value);
}

const UNDER_INTEGER: Record<string, (a: bigint, b: bigint) => bigint> = {
  ...BIT_OPERATIONS,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / (b || die('Illegal division by zero')),
  '%': (a, b) => a % (b || die('Illegal modulus zero')),
  '<<': (a, b) => shifted(a, b, 1),
  '>>': (a, b) => shifted(a, b, -1),
};

/**
 * A binary operator under `use integer`.
 *
 * @category Numbers
 */
export function asIntegers(left: Scalar, op: string, right: Scalar): Scalar {
  const [a, b] = [signed(left), signed(right)];
  return op in UNDER_INTEGER ? narrowed(BigInt.asIntN(64, UNDER_INTEGER[op](a, b))) : BINARY[op](a, b);
}

/**
 * `++`, which also counts in letters: `'a9'` is followed by `'b0'`.
 *
 * @category Scalars
 */
export function increment(value: Scalar): Scalar {
  const own = overloadOf(value, '++');
  if (own) return (own(value, undefined, false), value);
  if (typeof value !== 'string' || !/^(?:[a-z]+\d*|\d+)$/i.test(value)) return add(value, 1);
  if (/^([1-9]\d{0,14}|0)$/.test(value)) return num(value) + 1;
  const wraps: Record<string, string> = { z: 'a', Z: 'A', 9: '0' };
  const chars = [...value];
  for (let at = chars.length - 1; at >= 0; at--) {
    const wrapped = wraps[chars[at]];
    chars[at] = wrapped ?? String.fromCharCode(chars[at].charCodeAt(0) + 1);
    if (!wrapped) return chars.join('');
  }
  return (chars[0] === '0' ? '1' : chars[0]) + chars.join('');
}

/**
 * `--`, as {@link operate} does the binary operators.
 *
 * @category Scalars
 */
export function decrement(value: Scalar): Scalar {
  const own = overloadOf(value, '--');
  return own ? (own(value, undefined, false), value) : subtract(value, 1);
}

/**
 * What an object stands for where it is used as an array, a hash, a sub or a scalar.
 *
 * @param op `'@{}'`, `'%{}'`, `'&{}'` or `'${}'`.
 * @category Objects
 */
export function viewOf(value: Scalar, op: string): Scalar {
  return overloadOf(value, op)?.(value, undefined, false) ?? value;
}

/**
 * `overload::Method`
 *
 * @category Objects
 */
export function overloadedBy(value: Scalar, op: Scalar): Scalar {
  return overloadOf(value, str(op));
}
declare('overload::Method', overloadedBy, { takes: '$$' });

/**
 * `overload::Overloaded`
 *
 * @category Objects
 */
export function hasOverloads(value: Scalar): boolean {
  return isOverloaded(value);
}
declare('overload::Overloaded', hasOverloads, { takes: '$' });
