// Perl's view of plain values: as text, as a number and as a truth value.
import { dialect } from './dialect.js';
import { TkError } from './error.js';

/**
 * A plain value, compared as Perl's `eq` would: `1`, `'1'` and `true` are the same.
 *
 * @category Option values
 */
export type Scalar = string | number | boolean;

/** To the 15 digits that Perl prints, which leaves out the stray last one of `0.1 + 0.2`. */
export function tidy(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}

export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return String(tidy(value));
  if (typeof value === 'boolean') return value ? '1' : '0';
  if (value === undefined || value === null) return '';
  if (Array.isArray(value)) return value.map(textOf).join(' ');
  const printable = value as { toString?: () => string };
  const hasText = typeof printable.toString === 'function';
  const isBare = !hasText || printable.toString === Object.prototype.toString || typeof value === 'function';
  if (isBare && dialect.referenceText) return dialect.referenceText(value);
  return hasText ? String(printable.toString?.()) : '[object Object]';
}

export function isEmpty(value: unknown): value is '' | undefined | null {
  return value === undefined || value === null || value === '';
}

const NUMERIC = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

/** The finite number that `value` spells, if it spells one. */
export function numberIn(value: unknown): number | undefined {
  const spelled = typeof value === 'boolean' || (typeof value === 'string' && NUMERIC.test(value));
  const number = spelled ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

export function toNumber(value: unknown): number {
  const number = numberIn(value);
  if (number === undefined) throw new TkError(`'${textOf(value)}' isn't numeric`);
  return number;
}

export function toInteger(value: unknown): number {
  return Math.trunc(toNumber(value)) + 0; // The sum turns -0 into 0.
}

const TRUTH_WORDS = { true: true, yes: true, on: true, false: false, no: false, off: false };

/** The truth value that `value` spells, if it spells one. */
export function truthIn(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  if (isEmpty(value)) return false;
  const number = numberIn(value);
  if (number !== undefined) return number !== 0;
  const word = textOf(value).toLowerCase();
  const meanings = Object.entries(TRUTH_WORDS).filter(([name]) => word && name.startsWith(word));
  return meanings.length === 1 ? meanings[0][1] : undefined;
}

export function toBoolean(value: unknown): boolean {
  const truth = truthIn(value);
  if (truth !== undefined || dialect.isPerls) return truth ?? true;
  throw new TkError(`expected boolean value but got "${textOf(value)}"`);
}

/** Whether Perl would take the result of a callback as true. Unlike JavaScript, it takes `'0'` as false. */
export function isTrue(result: unknown): boolean {
  return Boolean(result) && result !== '0';
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}

/** Tk centres with integer division, which rounds towards zero. */
export function half(length: number): number {
  return (length / 2) | 0;
}

export function roundAwayFromZero(value: number): number {
  return value < 0 ? 0 - Math.round(-value) : Math.round(value);
}

export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function uncapitalized(word: string): string {
  return word.charAt(0).toLowerCase() + word.slice(1);
}
