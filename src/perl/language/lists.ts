// Arrays, and lists of any kind.
import { die } from './errors.js';
import { increment } from './operators.js';
import { cmp, integer, isReference, looksLikeNumber, num, type Scalar, str } from './scalars.js';

/**
 * `..`, on numbers or on text.
 *
 * @category Lists and hashes
 */
export function range(from: Scalar, to: Scalar): Scalar[] {
  const isNumber = (end: Scalar): boolean => end === undefined || looksLikeNumber(end) || isReference(end);
  const isText =
    typeof from === 'string' &&
    typeof to !== 'number' &&
    (!isNumber(from) || /^0./.test(from) || !isNumber(to));
  if (isText) {
    const items: string[] = [];
    for (let item = from; item.length <= str(to).length; item = str(increment(item))) {
      items.push(item);
      if (item === str(to) || !/^(?=.)[a-z]*\d*$/i.test(item)) break;
    }
    return items;
  }
  const first = integer(from);
  return Array.from({ length: integer(to) - first + 1 }, (_, at) => first + at);
}

/**
 * `x` on a list.
 *
 * @category Lists and hashes
 */
export function repeatList(items: readonly Scalar[], count: Scalar): Scalar[] {
  return range(1, count).flatMap(() => [...items]);
}

/** A method by which a tied array or hash is emptied. */
export const CLEAR = Symbol('clear');

/**
 * Gives an array or a hash new contents, so that references to it see them.
 *
 * @category Lists and hashes
 */
export function refill<Target extends object>(target: Target, contents: object): Target {
  const copy = Array.isArray(contents) ? [...contents] : { ...contents };
  const whole: Scalar = target;
  if (whole[CLEAR]) whole[CLEAR]();
  else if (Array.isArray(target)) target.length = 0;
  else for (const key of Object.keys(target)) delete whole[key];
  if (!Array.isArray(copy)) return Object.assign(target, copy);
  for (let at = 0; at < copy.length; at++) whole[at] = copy[at];
  return target;
}

/**
 * An index to write to, which may count from the end.
 *
 * @category Lists and hashes
 */
export function slot(items: readonly Scalar[], index: Scalar): number {
  const whole = integer(index);
  if (whole < -items.length) die(`Modification of non-creatable array value attempted, subscript ${whole}`);
  return whole < 0 ? items.length + whole : whole;
}

/**
 * `$array[index]`, for an index that may be text, a fraction or negative.
 *
 * @category Lists and hashes
 */
export function element(items: Scalar, index: Scalar): Scalar {
  const whole = integer(index);
  return items?.[whole < 0 ? items.length + whole : whole];
}

/**
 * A slice of a list, which is empty if the list is.
 *
 * @category Lists and hashes
 */
export function listSlice(items: readonly Scalar[], indices: readonly Scalar[]): Scalar[] {
  return items.length ? indices.map((index) => element(items, index)) : [];
}

/**
 * `splice`, whose offset and count may be negative.
 *
 * @category Lists and hashes
 */
export function splice(items: Scalar[], offset?: Scalar, count?: Scalar, ...added: Scalar[]): Scalar[] {
  const start = slot(items, offset);
  const length =
    count === undefined ? Infinity : num(count) < 0 ? items.length - start + integer(count) : integer(count);
  return items.splice(start, length, ...added);
}

/**
 * `$#array = last`
 *
 * @category Lists and hashes
 */
export function setLastIndex(items: Scalar[], last: Scalar): number {
  return (items.length = Math.max(0, integer(last) + 1)) - 1;
}

/**
 * The items of a list in groups, for a loop with several variables.
 *
 * @category Lists and hashes
 */
export function inGroups(items: readonly Scalar[], size: number): Scalar[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}

/**
 * The state of one `..` or `...` in scalar context.
 *
 * @category Scalars
 */
export class FlipFlop {
  #count = 0;

  /**
   * False until `starts` holds, and then the number of calls until `ends` does.
   *
   * @param waits It is `...`, which does not end in the call that starts it.
   */
  test(starts: () => unknown, ends: () => unknown, waits = false): Scalar {
    if (!this.#count && !starts()) return '';
    const count = ++this.#count;
    if ((waits && count === 1) || !ends()) return count;
    this.#count = 0;
    return `${count}E0`;
  }
}

/**
 * `sort`, for a list that may have undefined values, which JavaScript would put last.
 *
 * @category Lists and hashes
 */
export function sorted(items: readonly Scalar[], order: (a: Scalar, b: Scalar) => number = cmp): Scalar[] {
  return Array.from(items, (item) => [item])
    .sort(([a], [b]) => order(a, b))
    .flat();
}
