// Operators on the bits of 64-bit integers, and of strings.
import { type Exact, narrowed, unsigned } from './arithmetic.js';
import { integer, type Scalar, str } from './scalars.js';

type Operation = (a: Scalar, b: Scalar) => Scalar;

export const BIT_OPERATIONS: Record<string, Operation> = {
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
};

export function onStrings(op: string, left: Scalar, right: Scalar): string {
  const [a, b] = [str(left), str(right)];
  const length = Math[op === '&' ? 'min' : 'max'](a.length, b.length);
  const byte = (at: number): number => BIT_OPERATIONS[op](a.charCodeAt(at), b.charCodeAt(at));
  return Array.from({ length }, (_, at) => String.fromCharCode(byte(at))).join('');
}

function isSmall(value: Scalar): boolean {
  return typeof value === 'number' && value >= 0 && value < 2 ** 32;
}

/**
 * A number for JavaScript's `&`. Unlike {@link num}, it keeps the low bits of one that fills all 64.
 *
 * @category Numbers
 */
export function lowBits(value: Scalar): number {
  return isSmall(value) ? value : Number(BigInt.asUintN(32, unsigned(value)));
}

export function onNumbers(op: string, left: Scalar, right: Scalar): Exact {
  const operation = BIT_OPERATIONS[op];
  return isSmall(left) && isSmall(right)
    ? operation(left, right) >>> 0
    : narrowed(operation(unsigned(left), unsigned(right)));
}

/** Two strings are combined byte by byte, and anything else as numbers. */
export function onEither(op: string, left: Scalar, right: Scalar): Scalar {
  const isText = (value: Scalar): boolean => typeof value === 'string' || value === undefined;
  return (isText(left) && isText(right) ? onStrings : onNumbers)(op, left, right);
}

export function complementText(value: Scalar): string {
  return str(value).replace(/[^]/g, (char) => String.fromCharCode(255 - char.charCodeAt(0)));
}

export function complement(value: Scalar): Scalar {
  return typeof value === 'string' ? complementText(value) : narrowed(BigInt.asUintN(64, ~unsigned(value)));
}

/** @param direction 1 for left, and -1 for right. */
export function shifted(bits: bigint, count: Scalar, direction: number): bigint {
  return bits << BigInt(Math.max(-64, Math.min(integer(count) * direction, 64)));
}

export function shift(value: Scalar, count: Scalar, direction: number): Exact {
  return narrowed(BigInt.asUintN(64, shifted(unsigned(value), count, direction)));
}
