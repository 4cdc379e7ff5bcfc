// Arrays and hashes, and the functions of List::Util.
import { cmp, increment, looksLikeNumber, num, rand, str } from './scalars.js';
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
  const first = Math.trunc(num(from));
  return Array.from({ length: Math.trunc(num(to)) - first + 1 }, (_, at) => first + at);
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
  const whole = Math.trunc(num(index));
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
 * The result of a sub that ends with a bare `return` when it has none, as a list.
 *
 * @category Lists and hashes
 */
export function optional(value: Scalar): Scalar[] {
  return value === undefined ? [] : [value];
}

const resultLists = new WeakMap<object, () => Scalar>();

/**
 * Marks the result of a sub as a list, not a reference to an array, for a caller that cannot know which sub
 * it calls. See {@link inList} and {@link inScalar}.
 *
 * @param asScalar What the list comes to in scalar context.
 * @category Lists and hashes
 */
export function results(
  items: readonly Scalar[],
  asScalar: 'count' | 'last' | (() => Scalar) = 'count',
): Scalar {
  const copy = [...items];
  resultLists.set(
    copy,
    typeof asScalar === 'function' ? asScalar : () => (asScalar === 'count' ? copy.length : copy.at(-1)),
  );
  return copy;
}

/**
 * The result of a call through a reference, in list context.
 *
 * @category Lists and hashes
 */
export function inList(result: Scalar): Scalar[] {
  return resultLists.has(result) ? result : [result];
}

/**
 * The result of a call through a reference, in scalar context.
 *
 * @category Lists and hashes
 */
export function inScalar(result: Scalar): Scalar {
  return resultLists.has(result) ? resultLists.get(result)!() : result;
}

function best(items: Scalar[], isBetter: (a: Scalar, b: Scalar) => boolean): Scalar {
  return items.reduce((kept, item) => (isBetter(item, kept) ? item : kept), items[0]);
}

/**
 * `List::Util::sum0`
 *
 * @category Lists and hashes
 */
export function sum0(...items: Scalar[]): number {
  return items.reduce((total, item) => total + num(item), 0);
}

/**
 * `List::Util::sum`, which is `undefined` for no items.
 *
 * @category Lists and hashes
 */
export function sum(...items: Scalar[]): Scalar {
  return items.length ? sum0(...items) : undefined;
}

/**
 * `List::Util::product`
 *
 * @category Lists and hashes
 */
export function product(...items: Scalar[]): number {
  return items.reduce((total, item) => total * num(item), 1);
}

/**
 * `List::Util::max`
 *
 * @category Lists and hashes
 */
export function max(...items: Scalar[]): Scalar {
  return best(items, (a, b) => num(a) > num(b));
}

/**
 * `List::Util::min`
 *
 * @category Lists and hashes
 */
export function min(...items: Scalar[]): Scalar {
  return best(items, (a, b) => num(a) < num(b));
}

/**
 * `List::Util::maxstr`
 *
 * @category Lists and hashes
 */
export function maxstr(...items: Scalar[]): Scalar {
  return best(items, (a, b) => cmp(a, b) > 0);
}

/**
 * `List::Util::minstr`
 *
 * @category Lists and hashes
 */
export function minstr(...items: Scalar[]): Scalar {
  return best(items, (a, b) => cmp(a, b) < 0);
}

/**
 * `List::Util::reduce`
 *
 * @category Lists and hashes
 */
export function reduce(items: readonly Scalar[], combine: (a: Scalar, b: Scalar) => Scalar): Scalar {
  return items.length ? items.reduce((a, b) => combine(a, b)) : undefined;
}

/**
 * `List::Util::uniq`
 *
 * @category Lists and hashes
 */
export function uniq(...items: Scalar[]): Scalar[] {
  const seen = new Set<string>();
  return items.filter((item) => !seen.has(str(item)) && seen.add(str(item)));
}

/**
 * `List::Util::shuffle`
 *
 * @category Lists and hashes
 */
export function shuffle(...items: Scalar[]): Scalar[] {
  for (let left = items.length; left > 1;) {
    const other = Math.floor(rand(left--));
    [items[left], items[other]] = [items[other], items[left]];
  }
  return items;
}
