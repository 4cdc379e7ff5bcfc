// Arrays and hashes.
import { increment, integer, looksLikeNumber, num, str } from './scalars.js';
import type { Hash, Scalar } from './special.js';

/**
 * `from .. to`, of numbers or of text such as `'a' .. 'z'` and `'01' .. '12'`.
 *
 * @category Lists and hashes
 */
export function range(from: Scalar, to: Scalar): Scalar[] {
  if (typeof from === 'string' && from && (!looksLikeNumber(from) || /^0\d/.test(from))) {
    const items: string[] = [];
    for (let item = from; item.length <= str(to).length; item = str(increment(item))) {
      items.push(item);
      if (item === str(to) || !/^[a-z]*\d*$/i.test(item)) break;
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
  return range(1, count).flatMap(() => items);
}

/**
 * A hash from a flat list of keys and values.
 *
 * @category Lists and hashes
 */
export function toHash(items: readonly Scalar[]): Hash {
  const hash: Hash = {};
  for (let at = 0; at < items.length; at += 2) hash[str(items[at])] = items[at + 1];
  return hash;
}

/**
 * A hash as a flat list of keys and values.
 *
 * @category Lists and hashes
 */
export function toPairs(hash: Hash): Scalar[] {
  return Object.entries(hash).flat();
}

/**
 * Gives an array or a hash new contents, so that those who hold a reference to it see them.
 *
 * @category Lists and hashes
 */
export function refill<Target extends object>(target: Target, contents: object): Target {
  const copy = Array.isArray(contents) ? [...contents] : { ...contents };
  if (Array.isArray(target)) target.length = 0;
  else for (const key of Object.keys(target)) delete (target as Hash)[key];
  return Object.assign(target, copy);
}

/**
 * The place in an array that an index means, which may be negative or have a fraction.
 *
 * @category Lists and hashes
 */
export function slot(items: readonly Scalar[], index: Scalar): number {
  const whole = integer(index);
  return whole < 0 ? items.length + whole : whole;
}

/**
 * A slice: `@array[...]` or `@hash{...}`.
 *
 * @category Lists and hashes
 */
export function pick(from: Scalar, keys: readonly Scalar[]): Scalar[] {
  return keys.map((key) => (Array.isArray(from) ? from.at(key) : from?.[key]));
}

/**
 * Assigns to a slice.
 *
 * @category Lists and hashes
 */
export function assignSlice(target: Scalar, keys: readonly Scalar[], values: readonly Scalar[]): Scalar[] {
  const copy = [...values];
  return keys.map((key, at) => (target[Array.isArray(target) ? slot(target, key) : key] = copy[at]));
}

/**
 * `delete`, where the value that was there is wanted.
 *
 * @category Lists and hashes
 */
export function take(from: Scalar, key: Scalar): Scalar {
  const value = from?.[key];
  delete from?.[key];
  return value;
}

/**
 * `splice`
 *
 * @category Lists and hashes
 */
export function splice(items: Scalar[], offset?: Scalar, count?: Scalar, ...added: Scalar[]): Scalar[] {
  const start = slot(items, offset);
  const length =
    count === undefined ? Infinity : num(count) < 0 ? items.length - start + num(count) : num(count);
  return items.splice(start, length, ...added);
}

const iterators = new WeakMap<object, Iterator<Scalar[], undefined>>();

/**
 * `each`: the next key and value, and at the end nothing.
 *
 * @category Lists and hashes
 */
export function each(from: Hash): Scalar[] {
  if (!iterators.has(from)) iterators.set(from, Object.entries(from).values());
  const { value } = iterators.get(from)!.next();
  if (!value) iterators.delete(from);
  return value ?? [];
}

/**
 * `local` on an entry of a hash: returns a function that puts back what is there now.
 *
 * @category Lists and hashes
 */
export function localize(holder: Hash, key: Scalar): () => void {
  const [existed, saved] = [key in holder, holder[key]];
  return () => void (existed ? (holder[key] = saved) : delete holder[key]);
}
