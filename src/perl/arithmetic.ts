// Perl's arithmetic, where JavaScript's differs.
import { located } from './location.js';
import { integer, num, str } from './scalars.js';
import type { Scalar } from './special.js';

/**
 * `/`, which dies where JavaScript's gives `Infinity`.
 *
 * @category Scalars
 */
export function divide(dividend: Scalar, divisor: Scalar): number {
  if (num(divisor) === 0) throw new Error(located('Illegal division by zero'));
  return num(dividend) / num(divisor);
}

/**
 * `%`, which works on whole numbers and takes the sign of the divisor.
 *
 * @category Scalars
 */
export function mod(dividend: Scalar, divisor: Scalar): number {
  const modulus = integer(divisor);
  if (modulus === 0) throw new Error(located('Illegal modulus zero'));
  const rest = integer(dividend) % modulus;
  return Math.sign(rest) === -Math.sign(modulus) ? rest + modulus : rest;
}

/**
 * `sqrt`, which dies of a negative number.
 *
 * @category Scalars
 */
export function sqrt(value: Scalar): number {
  if (num(value) < 0) throw new Error(located(`Can't take sqrt of ${str(num(value))}`));
  return Math.sqrt(num(value));
}

/**
 * `log`, which dies unless the number is positive.
 *
 * @category Scalars
 */
export function log(value: Scalar): number {
  if (num(value) <= 0) throw new Error(located(`Can't take log of ${str(num(value))}`));
  return Math.log(num(value));
}

let nextRandom = Math.random;

/**
 * `rand`
 *
 * @category Scalars
 */
export function rand(limit?: Scalar): number {
  return nextRandom() * (num(limit) || 1);
}

/**
 * `srand`. After it, {@link rand} gives the same numbers as Perl's, which is POSIX's `drand48`.
 *
 * @category Scalars
 */
export function srand(seed: Scalar = Date.now()): number {
  let state = (BigInt.asUintN(32, BigInt(Math.trunc(Math.abs(num(seed))))) << 16n) + 0x330en;
  nextRandom = () => Number((state = BigInt.asUintN(48, state * 0x5deece66dn + 11n))) / 2 ** 48;
  return num(seed);
}

export function unsigned(value: Scalar): bigint {
  const number = integer(value);
  return Number.isFinite(number) ? BigInt.asUintN(64, BigInt(number)) : 0n;
}

/** A result with its top bit set would lose its low bits, so it is kept as the negative number with those bits. */
function fromBits(bits: bigint): number {
  return Number(BigInt.asIntN(64, bits));
}

/**
 * The bitwise operators on 64 bits, where JavaScript's have 32.
 *
 * @category Scalars
 */
export const bits = {
  /** `&` */
  and: (a: Scalar, b: Scalar): number => fromBits(unsigned(a) & unsigned(b)),
  /** `|` */
  or: (a: Scalar, b: Scalar): number => fromBits(unsigned(a) | unsigned(b)),
  /** `^` */
  xor: (a: Scalar, b: Scalar): number => fromBits(unsigned(a) ^ unsigned(b)),
  /** `~` */
  not: (a: Scalar): number => fromBits(~unsigned(a)),
  /** `<<` */
  left: (a: Scalar, count: Scalar): number => fromBits(unsigned(a) << (unsigned(count) & 127n)),
  /** `>>` */
  right: (a: Scalar, count: Scalar): number => fromBits(unsigned(a) >> unsigned(count)),
};
