import { integer, str } from './scalars.js';
import { type Scalar, special } from './special.js';

/** Where the part that `substr` means starts and ends. */
function bounds(length: number, offset: Scalar, count: Scalar): [start: number, end: number] {
  const start = integer(offset) < 0 ? length + integer(offset) : integer(offset);
  const end =
    count === undefined ? length : integer(count) < 0 ? length + integer(count) : start + integer(count);
  return [Math.max(start, 0), Math.max(start, end, 0)];
}

/**
 * `length`. It counts characters, not UTF-16 units.
 *
 * @category Text
 */
export function length(text: Scalar): number {
  return str(text).replace(/[\ud800-\udbff]/g, '').length;
}

/**
 * `substr`, with a negative offset or count taken from the end.
 *
 * @category Text
 */
export function substr(text: Scalar, offset: Scalar, count?: Scalar): Scalar {
  const all = str(text);
  const isWide = /[\ud800-\udbff]/.test(all);
  const chars = isWide ? [...all] : all;
  if (integer(offset) > chars.length) return undefined;
  const part = chars.slice(...bounds(chars.length, offset, count));
  return typeof part === 'string' ? part : part.join('');
}

/**
 * The text after `substr($text, $offset, $count) = $replacement`.
 *
 * @category Text
 */
export function replaceSubstr(text: Scalar, offset: Scalar, count: Scalar, replacement: Scalar): string {
  const chars = [...str(text)];
  const [start, end] = bounds(chars.length, offset, count);
  return chars.slice(0, start).join('') + str(replacement) + chars.slice(end).join('');
}

/**
 * `ucfirst`
 *
 * @category Text
 */
export function ucfirst(text: Scalar): string {
  return str(text).replace(/^./u, (first) => first.toUpperCase());
}

/**
 * `lcfirst`
 *
 * @category Text
 */
export function lcfirst(text: Scalar): string {
  return str(text).replace(/^./u, (first) => first.toLowerCase());
}

/**
 * The text without its final newline, or whatever `$/` holds.
 *
 * @category Text
 */
export function chomp(text: Scalar): Scalar {
  const ending = special.inputSeparator;
  if (typeof text !== 'string' || typeof ending !== 'string') return text;
  if (!ending) return text.replace(/\n+$/, '');
  return text.endsWith(ending) ? text.slice(0, -ending.length) : text;
}

/**
 * `quotemeta`
 *
 * @category Text
 */
export function quotemeta(text: Scalar): string {
  return str(text).replace(/[^\w\x80-\uffff]/g, '\\$&');
}

/**
 * `x` on text.
 *
 * @category Text
 */
export function repeat(text: Scalar, count: Scalar): string {
  return str(text).repeat(Math.max(0, integer(count)));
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

/**
 * `chr`
 *
 * @category Text
 */
export function chr(code: Scalar): string {
  return String.fromCodePoint(integer(code) >= 0 && integer(code) <= 0x10ffff ? integer(code) : 0xfffd);
}

/**
 * `hex`
 *
 * @category Text
 */
export function hex(text: Scalar): number {
  return parseInt(str(text).replace(/^0?x|_/gi, ''), 16) || 0;
}

/**
 * `oct`, which also reads `0x` and `0b`.
 *
 * @category Text
 */
export function oct(text: Scalar): number {
  const [, letter = 'o', digits] = /^\s*(?:0?([xbo]))?(.*)/is.exec(str(text).replaceAll('_', ''))!;
  return parseInt(digits, { x: 16, b: 2, o: 8 }[letter.toLowerCase()]) || 0;
}

function withRanges(list: string): string[] {
  return [...list.matchAll(/\\?([^])(?:-\\?([^]))?/gu)].flatMap(([, first, last = first]) =>
    Array.from({ length: ord(last) - ord(first) + 1 }, (_, at) => chr(ord(first) + at)),
  );
}

/**
 * The text after `tr/from/to/flags`.
 *
 * @category Text
 */
export function tr(text: Scalar, from: string, to: string, flags = ''): string {
  const [sources, targets] = [withRanges(from), withRanges(to)];
  let result = '';
  let previous: string | undefined;
  for (const char of str(text)) {
    const at = sources.indexOf(char);
    const isChosen = flags.includes('c') ? at < 0 : at >= 0;
    const fallback = flags.includes('d') ? '' : (targets.at(-1) ?? char);
    const made = isChosen ? (targets[at] ?? fallback) : char;
    if (!(isChosen && flags.includes('s') && made === previous)) result += made;
    if (made) previous = isChosen ? made : undefined;
  }
  return result;
}

/**
 * How many characters `tr/from//flags` finds.
 *
 * @category Text
 */
export function trCount(text: Scalar, from: string, flags = ''): number {
  const sources = withRanges(from);
  return [...str(text)].filter((char) => sources.includes(char) !== flags.includes('c')).length;
}
