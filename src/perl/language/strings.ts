// Perl's functions on text. They count characters, where JavaScript counts those beyond U+FFFF as two.
import { declare } from '../declarations.js';
import { INTEGER, NATURAL, STRING, UNDEFINED } from '../value-kinds.js';
import { die } from './errors.js';
import { hasPairs, integer, isReference, type Scalar, str } from './scalars.js';
import { special } from './special.js';
import { isAscii, isDecoded } from './text-mode.js';

const ON_TEXT = { gives: STRING, wants: 'text', isPure: true } as const;

/** Something that `length` and `slice` count the characters of. */
function characters(text: Scalar): string | string[] {
  const all = str(text);
  return hasPairs(all) ? [...all] : all;
}

function textOf(part: string | string[]): string {
  return typeof part === 'string' ? part : part.join('');
}

/** Nothing if the part lies wholly outside the text. */
function bounds(length: number, offset: Scalar, count: Scalar): [start: number, end: number] | undefined {
  const start = integer(offset) < 0 ? length + integer(offset) : integer(offset);
  const end =
    count === undefined ? length : integer(count) < 0 ? length + integer(count) : start + integer(count);
  return start > length || (start < 0 && end < 0) ? undefined : [Math.max(start, 0), Math.max(start, end, 0)];
}

/**
 * The number of characters. An undefined value has none.
 *
 * @category Text
 */
export function length(text: Scalar): number {
  return characters(text).length;
}

/**
 * `length`, which is undefined for an undefined value.
 *
 * @category Text
 */
export function definedLength(text: Scalar): Scalar {
  return text === undefined ? undefined : length(text);
}

/**
 * `substr`
 *
 * @category Text
 */
export function substr(text: Scalar, offset: Scalar, count?: Scalar): Scalar {
  const chars = characters(text);
  const part = bounds(chars.length, offset, count);
  return part && textOf(chars.slice(...part));
}
declare('substr', substr, { gives: STRING | UNDEFINED, isPure: true });

/**
 * What the text becomes after `substr(text, offset, count) = replacement`.
 *
 * @category Text
 */
export function replaceSubstr(text: Scalar, offset: Scalar, count: Scalar, replacement: Scalar): string {
  const chars = characters(text);
  const [start, end] = bounds(chars.length, offset, count) ?? die('substr outside of string');
  return textOf(chars.slice(0, start)) + str(replacement) + textOf(chars.slice(end));
}

function search(method: 'indexOf' | 'lastIndexOf', text: Scalar, part: Scalar, from: number): number {
  const whole = str(text);
  if (!hasPairs(whole)) return whole[method](str(part), from);
  const found = whole[method](str(part), [...whole].slice(0, Math.max(from, 0)).join('').length);
  return found < 0 ? found : length(whole.slice(0, found));
}

/**
 * `index`
 *
 * @category Text
 */
export function index(text: Scalar, part: Scalar, from?: Scalar): number {
  return search('indexOf', text, part, integer(from));
}
declare('index', index, { gives: INTEGER, isPure: true });

/**
 * `rindex`
 *
 * @category Text
 */
export function rindex(text: Scalar, part: Scalar, ...from: Scalar[]): number {
  return search('lastIndexOf', text, part, from.length ? integer(from[0]) : Infinity);
}
declare('rindex', rindex, { gives: INTEGER, isPure: true });

/** In text that was never decoded, only ASCII has letters. */
function recased(value: Scalar, change: (text: string) => string, isFirstOnly = false): string {
  const text = str(value);
  if (isAscii(text) || isDecoded(text)) return isFirstOnly ? text.replace(/^./u, change) : change(text);
  return text.replace(isFirstOnly ? /^[a-z]/i : /[a-z]+/gi, change);
}

const raised = (text: string): string => text.toUpperCase();
// JavaScript has a form of sigma for the end of a word, and Perl does not.
const lowered = (text: string): string => text.replaceAll('Σ', 'σ').toLowerCase();

/**
 * `uc`
 *
 * @category Text
 */
export function uc(text: Scalar): string {
  return recased(text, raised);
}
declare('uc', uc, ON_TEXT);

/**
 * `lc`
 *
 * @category Text
 */
export function lc(text: Scalar): string {
  return recased(text, lowered);
}
declare('lc', lc, ON_TEXT);

/**
 * `fc`
 *
 * @category Text
 */
export function fc(text: Scalar): string {
  return recased(text, (part) => lowered(raised(part)));
}
declare('fc', fc, ON_TEXT);

/**
 * `ucfirst`
 *
 * @category Text
 */
export function ucfirst(text: Scalar): string {
  return recased(text, (first) => raised(first).replace(/(?<=^.).+/u, lowered), true);
}
declare('ucfirst', ucfirst, ON_TEXT);

/**
 * `lcfirst`
 *
 * @category Text
 */
export function lcfirst(text: Scalar): string {
  return recased(text, lowered, true);
}
declare('lcfirst', lcfirst, ON_TEXT);

/**
 * What the text becomes after `chomp`.
 *
 * @category Text
 */
export function chomp(text: Scalar): Scalar {
  const ending = special.inputSeparator;
  if (typeof text !== 'string' || ending === undefined || isReference(ending)) return text;
  if (ending === '') return text.replace(/\n+$/, '');
  return text.endsWith(str(ending)) ? text.slice(0, -str(ending).length) : text;
}

/**
 * What the text becomes after `chop`.
 *
 * @category Text
 */
export function chop(text: Scalar): Scalar {
  return text === undefined ? text : textOf(characters(text).slice(0, -1));
}

/**
 * `quotemeta`
 *
 * @category Text
 */
export function quotemeta(text: Scalar): string {
  const whole = str(text);
  return whole.replace(
    isDecoded(whole) ? /[^\w\x80-\u{10ffff}]|[\p{Pat_Syn}\p{White_Space}]/gu : /\W/g,
    '\\$&',
  );
}
declare('quotemeta', quotemeta, ON_TEXT);

/**
 * `x` on text.
 *
 * @category Text
 */
export function repeat(text: Scalar, count: Scalar): string {
  return str(text).repeat(Number.isFinite(integer(count)) ? Math.max(0, integer(count)) : 0);
}

/**
 * `join`
 *
 * @category Text
 */
export function join(separator: Scalar, items: readonly Scalar[]): string {
  return Array.from(items, (item) => str(item)).join(str(separator));
}

/**
 * `reverse` in scalar context.
 *
 * @category Text
 */
export function reverseText(...texts: Scalar[]): string {
  return [...join('', texts)].reverse().join('');
}

/**
 * `ord`
 *
 * @category Text
 */
export function ord(text: Scalar): number {
  return str(text).codePointAt(0) ?? 0;
}
declare('ord', ord, { ...ON_TEXT, gives: NATURAL });

/**
 * `chr`
 *
 * @category Text
 */
export function chr(code: Scalar): string {
  return String.fromCodePoint(integer(code) >= 0 && integer(code) <= 0x10ffff ? integer(code) : 0xfffd);
}
declare('chr', chr, { ...ON_TEXT, wants: 'numbers' });
