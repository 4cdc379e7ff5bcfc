// Perl's arithmetic, where JavaScript's differs. A whole number from 2^53 up to 2^64 is a `bigint`.
import { declare } from '../declarations.js';
import { INTEGER, NATURAL, NUMBER } from '../value-kinds.js';
import { die } from './errors.js';
import { Dual, generalNotation, looksLikeNumber, num, type Scalar, str } from './scalars.js';

export type Exact = number | bigint;

const [LEAST, MOST] = [-(2n ** 63n), 2n ** 64n - 1n];
const LONG_INTEGER = /^[\t-\r ]*[-+]?\d{16,20}(?![\d.]|e[-+]?\d)/i;
/** From here on, Perl prints a whole number one way if it is an integer, and another if it is a double. */
const LEAST_WITH_EXPONENT = 1e15;

/** A whole number as a `bigint` only if it needs to be one, and Perl has room for it. */
export function narrowed(whole: bigint): Exact {
  const near = Number(whole);
  return Number.isSafeInteger(near) || whole < LEAST || whole > MOST ? near : whole;
}

/**
 * A value as a number that keeps all 64 bits.
 *
 * @category Numbers
 */
export function exact(value: Scalar): Scalar {
  if (typeof value === 'bigint') return narrowed(value);
  const digits = typeof value === 'string' && value.length > 15 && LONG_INTEGER.exec(value);
  return digits ? narrowed(BigInt(digits[0].trim().replace('+', ''))) : num(value);
}

export function isWhole(value: Exact): boolean {
  return typeof value === 'bigint' || Number.isSafeInteger(value);
}

function isNumeric(value: Scalar): boolean {
  return value !== undefined && (typeof value !== 'string' || looksLikeNumber(value));
}

type Operation = <Value extends Exact>(a: Value, b: Value) => Value;

function exactly(operation: Operation): (left: Scalar, right: Scalar) => Exact {
  return (left, right) => {
    const [a, b]: Exact[] = [exact(left), exact(right)];
    const near = operation(Number(a), Number(b));
    const isEnough = typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(near);
    // Perl takes what is no number as a double.
    if (isEnough || !isWhole(a) || !isWhole(b) || ![left, right].every(isNumeric)) return near;
    const whole = narrowed(operation(BigInt(a), BigInt(b)));
    return isWhole(whole) ? whole : near;
  };
}

export const sum = exactly((a: Scalar, b: Scalar) => a + b);
export const difference = exactly((a: Scalar, b: Scalar) => (a - b) as Scalar);
export const product = exactly((a: Scalar, b: Scalar) => (a * b) as Scalar);

export function quotient(left: Scalar, right: Scalar): Exact {
  const [a, b]: Exact[] = [exact(left), exact(right)];
  const isEven = typeof a === 'bigint' && isWhole(b) && b !== 0 && a % BigInt(b) === 0n;
  return isEven ? narrowed(a / BigInt(b)) : divide(a, b);
}

export function remainder(left: Scalar, right: Scalar): Exact {
  const [a, b]: Exact[] = [truncated(left), truncated(right)];
  if (b === 0) die('Illegal modulus zero');
  if (typeof a === 'number' && typeof b === 'number') {
    const rest = a % b;
    return Math.sign(rest) === -Math.sign(b) ? sum(rest, b) : rest + 0;
  }
  if (![a, b].every((each) => Number.isFinite(Number(each)))) return remainder(Number(a), Number(b));
  const rest = BigInt(a) % BigInt(b);
  return narrowed(rest && rest < 0 !== b < 0 ? rest + BigInt(b) : rest);
}

export function power(left: Scalar, right: Scalar): Scalar {
  const [base, exponent]: Exact[] = [exact(left), exact(right)];
  const near = Number(base) === 1 ? 1 : Number(base) ** Number(exponent);
  if (!Number.isInteger(near) || Math.abs(near) < LEAST_WITH_EXPONENT) return near;
  if (isWhole(base) && isWhole(exponent)) {
    const size = BigInt(base < 0 ? -base : base);
    const fits = size & (size - 1n) && size.toString(2).length * Number(exponent) <= 64;
    if (fits) return narrowed(BigInt(base) ** BigInt(exponent));
  }
  return Number.isSafeInteger(near) ? new Dual(near, generalNotation(near, 15)) : near;
}

/** `int`, which makes an integer of a double that has room in one. */
export function truncated(value: Scalar): Exact {
  const number: Exact = exact(value);
  if (typeof number === 'bigint') return number;
  const whole = Math.trunc(number);
  return Number.isSafeInteger(whole) || !Number.isFinite(whole) ? whole : narrowed(BigInt(whole));
}

/**
 * `<=>`
 *
 * @category Numbers
 */
export function compare(left: Scalar, right: Scalar): Scalar {
  let [a, b]: Exact[] = [exact(left), exact(right)];
  if (!isWhole(a) || !isWhole(b)) [a, b] = [Number(a), Number(b)];
  return a < b ? -1 : a > b ? 1 : a == b ? 0 : undefined;
}

/**
 * `/`, which dies if the divisor is 0.
 *
 * @category Numbers
 */
export function divide(dividend: Scalar, divisor: Scalar): number {
  return num(dividend) / (num(divisor) === 0 ? die('Illegal division by zero') : num(divisor));
}

/**
 * `%`, which works on whole numbers, and whose result has the sign of the divisor.
 *
 * @category Numbers
 */
export function mod(dividend: Scalar, divisor: Scalar): number {
  return Number(remainder(dividend, divisor));
}

/**
 * `sqrt`, which dies of a negative number.
 *
 * @category Numbers
 */
export function sqrt(value: Scalar): number {
  return num(value) < 0 ? die(`Can't take sqrt of ${generalNotation(num(value), 6)}`) : Math.sqrt(num(value));
}
declare('sqrt', sqrt, { gives: NUMBER, wants: 'numbers', isPure: true });

/**
 * `log`, which dies of a number that is not positive.
 *
 * @category Numbers
 */
export function log(value: Scalar): number {
  return num(value) <= 0 ? die(`Can't take log of ${generalNotation(num(value), 6)}`) : Math.log(num(value));
}
declare('log', log, { gives: NUMBER, wants: 'numbers', isPure: true });

for (const name of ['sin', 'cos', 'exp', 'atan2'] as const)
  declare(name, Math[name], { gives: NUMBER, wants: 'numbers', isPure: true, spelled: `Math.${name}` });

let nextRandom = Math.random;

/**
 * `rand`. After {@link srand} it gives the numbers that Perl does.
 *
 * @category Numbers
 */
export function rand(limit?: Scalar): number {
  return nextRandom() * (num(limit) || 1);
}
declare('rand', rand, { gives: NUMBER, wants: 'numbers' });

/**
 * `srand`
 *
 * @category Numbers
 */
export function srand(seed: Scalar = Math.floor(Math.random() * 2 ** 32)): number {
  let state = (BigInt.asUintN(32, BigInt(Math.trunc(Math.abs(num(seed))))) << 16n) + 0x330en;
  nextRandom = () => Number((state = BigInt.asUintN(48, state * 0x5deece66dn + 11n))) / 2 ** 48;
  return num(seed);
}
declare('srand', srand, { gives: INTEGER });

/** The 64 bits that Perl makes of a value where it wants an unsigned integer. */
export function unsigned(value: Scalar): bigint {
  const number: Exact = exact(value);
  if (number !== number) return 0n;
  const whole = number > MOST ? MOST : number < LEAST ? LEAST : BigInt(truncated(number));
  return BigInt.asUintN(64, whole);
}

/** The same where it wants a signed one. */
export function signed(value: Scalar): bigint {
  return BigInt.asIntN(64, unsigned(value));
}

function parseDigits(text: string, prefix: string, digits: RegExp): Scalar {
  const [found] = digits.exec(text)!;
  return found ? narrowed(BigInt(prefix + found.replaceAll('_', ''))) : 0;
}

/**
 * `hex`, for where the result may need all 64 bits.
 *
 * @category Numbers
 */
export function wideHex(text: Scalar): Scalar {
  return parseDigits(str(text).replace(/^0?x/i, ''), '0x', /^(_?[\da-f])*/i);
}

/**
 * `oct`, for where the result may need all 64 bits.
 *
 * @category Numbers
 */
export function wideOct(text: Scalar): Scalar {
  const [, letter = 'o', rest] = /^\s*(?:0?([xbo]))?(.*)/is.exec(str(text))!;
  if (/x/i.test(letter)) return wideHex(`x${rest}`);
  return /b/i.test(letter) ? parseDigits(rest, '0b', /^(_?[01])*/) : parseDigits(rest, '0o', /^(_?[0-7])*/);
}

/**
 * `hex`
 *
 * @category Numbers
 */
export function hex(text: Scalar): number {
  return Number(wideHex(text));
}
declare('hex', hex, { gives: NATURAL, wants: 'text', isPure: true });

/**
 * `oct`, which also reads `0x` and `0b`.
 *
 * @category Numbers
 */
export function oct(text: Scalar): number {
  return Number(wideOct(text));
}
declare('oct', oct, { gives: NATURAL, wants: 'text', isPure: true });
