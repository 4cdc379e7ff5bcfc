// List::Util.
import { declare } from '../declarations.js';
import { rand } from '../language/arithmetic.js';
import { cmp, num, str } from '../language/scalars.js';
import type { Scalar } from '../language/scalars.js';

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
for (const [name, sub] of Object.entries({ sum, sum0, product, max, min, maxstr, minstr }))
  declare(`List::Util::${name}`, sub, { isPure: true });
declare('List::Util::uniq', uniq, { inScalar: 'count', isPure: true });
declare('List::Util::shuffle', shuffle, { inScalar: 'last' });
