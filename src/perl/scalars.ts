// Perl's rules for text, numbers and truth, where JavaScript's differ.
import { isPlainObject } from '../values/arguments.js';
import { Ref } from '../values/ref.js';
import type { Scalar } from './special.js';

/** C's `%g`, with `digits` significant digits. */
export function generalNotation(value: number, digits: number): string {
  const [mantissa, power] = value.toExponential(digits - 1).split('e');
  const exponent = Number(power);
  const trimmed = (text: string): string => (text.includes('.') ? text.replace(/\.?0*$/, '') : text);
  if (exponent >= -4 && exponent < digits) return trimmed(value.toFixed(digits - 1 - exponent));
  return `${trimmed(mantissa)}e${power[0]}${power.slice(1).padStart(2, '0')}`;
}

function numberText(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  if (!Number.isFinite(value)) return String(value).replace('inity', '');
  return generalNotation(value, 15);
}

const addresses = new WeakMap<object, number>();
let nextAddress = 0x55550000;

/**
 * `Scalar::Util::refaddr`: a number that stands for one reference.
 *
 * @category Objects
 */
export function refaddr(value: Scalar): Scalar {
  if (Object(value) !== value) return undefined;
  if (!addresses.has(value)) addresses.set(value, (nextAddress += 24));
  return addresses.get(value);
}

/**
 * `Scalar::Util::reftype`: `ARRAY`, `HASH`, `CODE` or `SCALAR`, whether or not it is an object.
 *
 * @category Objects
 */
export function reftype(value: Scalar): Scalar {
  if (Object(value) !== value) return undefined;
  if (typeof value === 'function') return 'CODE';
  if (Array.isArray(value)) return 'ARRAY';
  return value instanceof Ref ? 'SCALAR' : 'HASH';
}

/** The name in Perl of a class. It differs from JavaScript's where it has `::` in it. */
export function packageOf(type: Scalar): string {
  return Object.hasOwn(type, 'packageName') ? type.packageName : type.name;
}

export function isClass(value: Scalar): boolean {
  return (
    typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false
  );
}

function referenceText(value: object): string {
  if (isClass(value)) return packageOf(value);
  if (value instanceof Error) return value.message;
  if (value instanceof RegExp) return `(?^${value.flags.replace(/[^ims]/g, '')}:${value.source})`;
  const isData = Array.isArray(value) || typeof value === 'function';
  if (!isData && value.toString && value.toString !== Object.prototype.toString) return str(value.toString());
  const owner =
    isData || isPlainObject(value) || value instanceof Ref ? '' : `${packageOf(value.constructor)}=`;
  return `${owner}${reftype(value)}(0x${refaddr(value).toString(16)})`;
}

/**
 * A value as text: `undefined` and `false` are empty, `true` is `1`, and a number has 15 digits at most.
 *
 * @category Scalars
 */
export function str(value: Scalar): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberText(value);
  if (!value) return '';
  return value === true ? '1' : referenceText(value);
}

/**
 * A template string whose values go through {@link str}: `` qq`Hello, ${name}` ``.
 *
 * @category Scalars
 */
export function qq(texts: TemplateStringsArray, ...values: Scalar[]): string {
  return texts.reduce((whole, text, at) => whole + str(values[at - 1]) + text);
}

const LEADING_NUMBER = /^\s*[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?|nan)/i;

/**
 * A value as a number: `'3 apples'` is 3, and `'none'` and `undefined` are 0.
 *
 * @category Scalars
 */
export function num(value: Scalar): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'string')
    return Number(LEADING_NUMBER.exec(value)?.[0].replace(/inf.*/i, 'Infinity') ?? 0);
  if (Object(value) !== value) return value ? 1 : 0;
  const own = value.valueOf?.();
  return typeof own === 'number' ? own : refaddr(value);
}

/** A value as a number without its fraction. */
export function integer(value: Scalar): number {
  return Math.trunc(num(value));
}

/**
 * `Scalar::Util::looks_like_number`
 *
 * @category Scalars
 */
export function looksLikeNumber(value: Scalar): boolean {
  return (
    typeof value === 'number' ||
    (typeof value === 'string' && LEADING_NUMBER.exec(value)?.[0] === value.trimEnd())
  );
}

/**
 * The value itself, except that `'0'`, which is false in Perl and true in JavaScript, becomes 0.
 *
 * @category Scalars
 */
export function truth(value: Scalar): Scalar {
  return value === '0' ? 0 : value;
}

/**
 * `cmp`
 *
 * @category Scalars
 */
export function cmp(left: Scalar, right: Scalar): number {
  const [a, b] = [str(left), str(right)];
  return a < b ? -1 : Number(a > b);
}

/**
 * `++`, which also counts in letters: `'a9'` is followed by `'b0'`.
 *
 * @category Scalars
 */
export function increment(value: Scalar): Scalar {
  if (typeof value !== 'string' || !/^(?:[a-z]+\d*|0\d+)$/i.test(value)) return num(value) + 1;
  const wraps: Record<string, string> = { z: 'a', Z: 'A', 9: '0' };
  const chars = [...value];
  for (let at = chars.length - 1; at >= 0; at--) {
    const wrapped = wraps[chars[at]];
    chars[at] = wrapped ?? String.fromCharCode(chars[at].charCodeAt(0) + 1);
    if (!wrapped) return chars.join('');
  }
  return chars[0] + chars.join('');
}

/**
 * Unary `-`, which puts a dash before a word.
 *
 * @category Scalars
 */
export function negate(value: Scalar): Scalar {
  return typeof value === 'string' && /^[a-z_]/i.test(value) ? `-${value}` : 0 - num(value);
}
