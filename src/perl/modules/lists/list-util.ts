// List::Util.
import { declare, declareModule, type Sub } from '../../declarations.js';
import { BOOLEAN } from '../../value-kinds.js';
import { exact, rand, truncated } from '../../language/arithmetic.js';
import { die } from '../../language/errors.js';
import { hasOverloads, operate } from '../../language/operators.js';
import { inScalar } from '../../language/results.js';
import { cmp, integer, type Scalar, str } from '../../language/scalars.js';
import { textMode } from '../../language/text-mode.js';
import { isTrue, testOf } from '../callbacks.js';

declareModule('List::Util', { version: '1.62' });

function folded(items: Scalar[], op: string): Scalar {
  const [start, ...rest] = items;
  const total = rest.reduce(
    (all, item) => operate(all, op, item),
    hasOverloads(start) ? start : exact(start),
  );
  // What version 0.1 converted goes on with JavaScript's operators, which refuse a bigint.
  const mustBePlain = !textMode.isPerls && items.every((item) => typeof item === 'number');
  return mustBePlain ? Number(total) : total;
}

/**
 * `List::Util::sum`, which is `undefined` for no items.
 *
 * @category Lists and hashes
 */
export function sum(...items: Scalar[]): Scalar {
  return items.length ? folded(items, '+') : undefined;
}

/**
 * `List::Util::sum0`
 *
 * @category Lists and hashes
 */
export function sum0(...items: Scalar[]): Scalar {
  return items.length ? folded(items, '+') : 0;
}

/**
 * `List::Util::product`
 *
 * @category Lists and hashes
 */
export function product(...items: Scalar[]): Scalar {
  return items.length ? folded(items, '*') : 1;
}

function best(items: Scalar[], replaces: (item: Scalar, kept: Scalar) => boolean): Scalar {
  return items.length ? items.reduce((kept, item) => (replaces(item, kept) ? item : kept)) : undefined;
}

function isBelow(a: Scalar, b: Scalar): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a < b : isTrue(operate(a, '<', b));
}

/**
 * `List::Util::max`
 *
 * @category Lists and hashes
 */
export function max(...items: Scalar[]): Scalar {
  return best(items, (item, kept) => !isBelow(item, kept));
}

/**
 * `List::Util::min`
 *
 * @category Lists and hashes
 */
export function min(...items: Scalar[]): Scalar {
  return best(items, isBelow);
}

/**
 * `List::Util::maxstr`
 *
 * @category Lists and hashes
 */
export function maxstr(...items: Scalar[]): Scalar {
  return best(items, (item, kept) => cmp(item, kept) > 0);
}

/**
 * `List::Util::minstr`
 *
 * @category Lists and hashes
 */
export function minstr(...items: Scalar[]): Scalar {
  return best(items, (item, kept) => cmp(item, kept) < 0);
}
for (const [name, sub] of Object.entries({ sum, sum0, product, max, min, maxstr, minstr }))
  declare(`List::Util::${name}`, sub, { isPure: true });

/**
 * `List::Util::reduce`, with the items first.
 *
 * @category Lists and hashes
 */
export function reduce(items: readonly Scalar[], combine: (a: Scalar, b: Scalar) => Scalar): Scalar {
  return items.length ? items.reduce((a, b) => inScalar(combine(a, b))) : undefined;
}

/**
 * `List::Util::reduce`. The block is given `$a` and `$b`.
 *
 * @category Lists and hashes
 */
export function reduceWith(block: Sub, ...items: Scalar[]): Scalar {
  return reduce(items, block);
}
declare('List::Util::reduce', reduceWith, { takes: '&@' });

/**
 * `List::Util::reductions`: each value that {@link reduceWith} goes through.
 *
 * @category Lists and hashes
 */
export function reductions(block: Sub, ...items: Scalar[]): Scalar[] {
  let latest: Scalar;
  return items.map((item, at) => (latest = at ? inScalar(block(latest, item)) : item));
}
declare('List::Util::reductions', reductions, { takes: '&@', inScalar: 'last' });

/**
 * `List::Util::first`
 *
 * @category Lists and hashes
 */
export function first(block: Sub, ...items: Scalar[]): Scalar {
  return items.find(testOf(block));
}
declare('List::Util::first List::MoreUtils::firstval List::MoreUtils::first_value', first, { takes: '&@' });

/**
 * `List::Util::any`
 *
 * @category Lists and hashes
 */
export function any(block: Sub, ...items: Scalar[]): boolean {
  return items.some(testOf(block));
}

/**
 * `List::Util::all`
 *
 * @category Lists and hashes
 */
export function all(block: Sub, ...items: Scalar[]): boolean {
  return items.every(testOf(block));
}

/**
 * `List::Util::none`
 *
 * @category Lists and hashes
 */
export function none(block: Sub, ...items: Scalar[]): boolean {
  return !items.some(testOf(block));
}

/**
 * `List::Util::notall`
 *
 * @category Lists and hashes
 */
export function notall(block: Sub, ...items: Scalar[]): boolean {
  return !items.every(testOf(block));
}
for (const [name, sub] of Object.entries({ any, all, none, notall }))
  declare(`List::Util::${name} List::MoreUtils::${name}`, sub, { takes: '&@', gives: BOOLEAN });

function distinct(items: Scalar[], keyOf: (item: Scalar) => unknown): Scalar[] {
  const seen = new Set();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}

/**
 * `List::Util::uniq`, for which `undefined` is not the empty text.
 *
 * @category Lists and hashes
 */
export function uniq(...items: Scalar[]): Scalar[] {
  return distinct(items, (item) => (item === undefined ? item : str(item)));
}

/**
 * `List::Util::uniqstr`
 *
 * @category Lists and hashes
 */
export function uniqstr(...items: Scalar[]): Scalar[] {
  return distinct(items, str).map((item) => item ?? '');
}

/**
 * `List::Util::uniqnum`
 *
 * @category Lists and hashes
 */
export function uniqnum(...items: Scalar[]): Scalar[] {
  return distinct(items, (item) => (Number.isInteger(exact(item)) ? truncated(item) : exact(item))).map(
    (item) => item ?? 0,
  );
}

/**
 * `List::Util::uniqint`
 *
 * @category Lists and hashes
 */
export function uniqint(...items: Scalar[]): Scalar[] {
  return [...new Set(items.map(truncated))];
}
for (const [name, sub] of Object.entries({ uniq, uniqstr, uniqnum, uniqint }))
  declare(`List::Util::${name}`, sub, { inScalar: 'count', isPure: true });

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
declare('List::Util::shuffle', shuffle, { inScalar: 'last' });

/**
 * `List::Util::sample`
 *
 * @category Lists and hashes
 */
export function sample(count: Scalar, ...items: Scalar[]): Scalar[] {
  // Perl starts from this order, which shows after `srand`.
  items.unshift(...items.splice(-1));
  const wanted = Math.min(integer(count), items.length);
  for (let at = 0; at < wanted; at++) {
    const other = at + Math.floor(rand(items.length - at));
    [items[at], items[other]] = [items[other], items[at]];
  }
  return items.slice(0, wanted);
}

/**
 * `List::Util::head`
 *
 * @category Lists and hashes
 */
export function head(count: Scalar, ...items: Scalar[]): Scalar[] {
  return items.slice(0, integer(count));
}

/**
 * `List::Util::tail`
 *
 * @category Lists and hashes
 */
export function tail(count: Scalar, ...items: Scalar[]): Scalar[] {
  return integer(count) ? items.slice(-integer(count)) : [];
}
for (const [name, sub] of Object.entries({ sample, head, tail }))
  declare(`List::Util::${name}`, sub, { takes: '$@', inScalar: 'last' });

function rows(arrays: Scalar[][], lengthOf: (...lengths: number[]) => number): Scalar[][] {
  if (!arrays.every(Array.isArray)) die('Expected an ARRAY reference to zip');
  const length = arrays.length && lengthOf(...arrays.map((array) => array.length));
  return Array.from({ length }, (_, at) => arrays.map((array) => array[at]));
}

/**
 * `List::Util::zip`: an array of the first items of the arrays, one of the second items, and so on.
 *
 * @category Lists and hashes
 */
export function zip(...arrays: Scalar[]): Scalar[][] {
  return rows(arrays, Math.max);
}

/**
 * `List::Util::zip_shortest`
 *
 * @category Lists and hashes
 */
export function zipShortest(...arrays: Scalar[]): Scalar[][] {
  return rows(arrays, Math.min);
}

/**
 * `List::Util::mesh`: the first items of the arrays, then the second items, and so on.
 *
 * @category Lists and hashes
 */
export function mesh(...arrays: Scalar[]): Scalar[] {
  return zip(...arrays).flat();
}

/**
 * `List::Util::mesh_shortest`
 *
 * @category Lists and hashes
 */
export function meshShortest(...arrays: Scalar[]): Scalar[] {
  return zipShortest(...arrays).flat();
}
for (const [name, longest, shortest] of [
  ['List::Util::zip', zip, zipShortest],
  ['List::Util::mesh', mesh, meshShortest],
] as const) {
  declare(`${name} ${name}_longest`, longest, { inScalar: 'last' });
  declare(`${name}_shortest`, shortest, { inScalar: 'last' });
}
