// Hashes, and what works on the members of hashes and of arrays alike.
import { element, slot } from './lists.js';
import { increment } from './operators.js';
import { type Hash, integer, type Scalar, str } from './scalars.js';

/**
 * A hash that may be asked for any key. A plain `{}` seems to have `constructor` and `toString` already.
 *
 * @category Lists and hashes
 */
export function hash(contents?: Hash): Hash {
  return Object.assign(Object.create(null), contents);
}

/**
 * A list of keys and values as a hash.
 *
 * @category Lists and hashes
 */
export function toHash(items: readonly Scalar[]): Hash {
  const made = hash();
  for (let at = 0; at < items.length; at += 2) made[str(items[at])] = items[at + 1];
  return made;
}

/**
 * A hash as a list of keys and values.
 *
 * @category Lists and hashes
 */
export function toPairs(from: Hash): Scalar[] {
  return Object.entries(from).flat();
}

/**
 * `$object->{key}` for a key that is worked out, and so could be the name of a method.
 *
 * @category Lists and hashes
 */
export function entry(from: Scalar, key: Scalar): Scalar {
  const name = str(key);
  const value = from?.[name];
  return typeof value === 'function' && !Object.hasOwn(from, name) ? undefined : value;
}

function valueAt(from: Scalar, key: Scalar): Scalar {
  return Array.isArray(from) ? element(from, key) : entry(from, key);
}

function keyIn(holder: Scalar, key: Scalar): string | number {
  return Array.isArray(holder) ? slot(holder, key) : str(key);
}

/**
 * The hash that a member of an array or a hash refers to, which is made if it is not there yet.
 *
 * @category Lists and hashes
 */
export function hashAt(holder: Scalar, key: Scalar): Scalar {
  return valueAt(holder, key) ?? (holder[keyIn(holder, key)] = hash());
}

/**
 * The array that a member of an array or a hash refers to, which is made if it is not there yet.
 *
 * @category Lists and hashes
 */
export function arrayAt(holder: Scalar, key: Scalar): Scalar[] {
  return valueAt(holder, key) ?? (holder[keyIn(holder, key)] = []);
}

/**
 * A member of an array or a hash, which exists from now on. Perl makes one by looping over it, for instance.
 *
 * @category Lists and hashes
 */
export function touched(holder: Scalar, key: Scalar): Scalar {
  while (Array.isArray(holder) && holder.length < key) holder.push(undefined);
  return (holder[keyIn(holder, key)] = valueAt(holder, key));
}

/**
 * A slice of an array or a hash.
 *
 * @category Lists and hashes
 */
export function pick(from: Scalar, keys: readonly Scalar[]): Scalar[] {
  return keys.map((key) => valueAt(from, key));
}

/**
 * Assigns to a slice of an array or a hash.
 *
 * @category Lists and hashes
 */
export function assignSlice(target: Scalar, keys: readonly Scalar[], values: readonly Scalar[]): Scalar[] {
  const copy = [...values];
  return keys.map((key, at) => (target[keyIn(target, key)] = copy[at]));
}

/**
 * `exists`, on an array or a hash.
 *
 * @category Lists and hashes
 */
export function exists(holder: Scalar, key: Scalar): boolean {
  if (!Array.isArray(holder)) return holder !== undefined && Object.hasOwn(holder, str(key));
  return Object.hasOwn(holder, integer(key) < 0 ? holder.length + integer(key) : integer(key));
}

/** A method by which a tied array or hash deletes a member, and gives its value. */
export const DELETE = Symbol('delete');

/**
 * `delete`, which gives the value that it removes.
 *
 * @category Lists and hashes
 */
export function take(from: Scalar, key: Scalar): Scalar {
  if (from?.[DELETE]) return from[DELETE](key);
  if (!exists(from, key)) return undefined;
  const value = valueAt(from, key);
  delete from[keyIn(from, key)];
  if (Array.isArray(from)) while (from.length && !(from.length - 1 in from)) from.length--;
  return value;
}

const iterators = new WeakMap<object, Iterator<Scalar, undefined>>();

/**
 * `each`: the next key and value, or an empty list after the last.
 *
 * @category Lists and hashes
 */
export function each(from: Hash): Scalar[] {
  if (!iterators.has(from))
    iterators.set(from, Array.isArray(from) ? from.keys() : Object.keys(from).values());
  const { value: key, done } = iterators.get(from)!.next();
  if (done) iterators.delete(from);
  return done ? [] : [key, from[key]];
}

/**
 * Has {@link each} start again, as `keys` and `values` do. Returns what it is given.
 *
 * @category Lists and hashes
 */
export function rewound<Holder extends object>(holder: Holder): Holder {
  iterators.delete(holder);
  return holder;
}

/**
 * The pairs of `while (my ($key, $value) = each %hash)`.
 *
 * @category Lists and hashes
 */
export function* eachPair(from: Hash): Generator<Scalar[]> {
  for (let pair; (pair = each(from)).length;) yield pair;
}

/**
 * `$hash{key}++`, which gives the value from before.
 *
 * @category Lists and hashes
 */
export function countUp(holder: Scalar, key: Scalar): Scalar {
  const before = valueAt(holder, key) ?? 0;
  holder[key] = increment(before);
  return before;
}

/**
 * `%hash{...}` and `%array[...]`: some keys, each with its value.
 *
 * @category Lists and hashes
 */
export function pickPairs(from: Scalar, keys: readonly Scalar[]): Scalar[] {
  return keys.flatMap((key) => [key, valueAt(from, key)]);
}
