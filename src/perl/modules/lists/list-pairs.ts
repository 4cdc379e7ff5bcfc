// The functions of List::Util for a list of keys and values.
import { declare, declareClass, type Sub } from '../../declarations.js';
import { inScalar } from '../../language/results.js';
import type { Scalar } from '../../language/scalars.js';
import { bless } from '../../packages/methods.js';
import { callIn, isTrue } from '../callbacks.js';

/** What an array of a key and a value is blessed into. */
class Pair {
  key(this: Scalar[]): Scalar {
    return this[0];
  }

  value(this: Scalar[]): Scalar {
    return this[1];
  }

  TO_JSON(this: Scalar[]): Scalar[] {
    return [...this];
  }
}
declareClass('List::Util::_Pair', Pair);

function inTwos(items: Scalar[]): [Scalar, Scalar][] {
  return Array.from({ length: Math.ceil(items.length / 2) }, (_, at) => [items[2 * at], items[2 * at + 1]]);
}

/**
 * `List::Util::pairs`: arrays of two, which also have the methods `key` and `value`.
 *
 * @category Lists and hashes
 */
export function pairs(...items: Scalar[]): Scalar[] {
  return inTwos(items).map((pair) => bless(pair, Pair));
}

/**
 * `List::Util::unpairs`
 *
 * @category Lists and hashes
 */
export function unpairs(...twos: Scalar[]): Scalar[] {
  return twos.flatMap((pair) => [pair[0], pair[1]]);
}

/**
 * `List::Util::pairkeys`
 *
 * @category Lists and hashes
 */
export function pairkeys(...items: Scalar[]): Scalar[] {
  return inTwos(items).map(([key]) => key);
}

/**
 * `List::Util::pairvalues`
 *
 * @category Lists and hashes
 */
export function pairvalues(...items: Scalar[]): Scalar[] {
  return inTwos(items).map(([, value]) => value);
}
for (const [name, sub] of Object.entries({ pairs, unpairs, pairkeys, pairvalues }))
  declare(`List::Util::${name}`, sub, { inScalar: 'last', isPure: true });

/**
 * `List::Util::pairmap`. The block is given `$a` and `$b`.
 *
 * @category Lists and hashes
 */
export function pairmap(block: Sub, ...items: Scalar[]): Scalar[] {
  return inTwos(items).flatMap((pair) => callIn('list', block, ...pair));
}
declare('List::Util::pairmap', pairmap, { takes: '&@', inScalar: 'count' });

/**
 * `List::Util::pairgrep`. The block is given `$a` and `$b`.
 *
 * @category Lists and hashes
 */
export function pairgrep(block: Sub, ...items: Scalar[]): Scalar[] {
  return inTwos(items).flatMap((pair) => (isTrue(inScalar(block(...pair))) ? pair : []));
}

/**
 * {@link pairgrep} in scalar context: how many pairs pass.
 *
 * @category Lists and hashes
 */
export function pairgrepCount(block: Sub, ...items: Scalar[]): number {
  return pairgrep(block, ...items).length / 2;
}
declare('List::Util::pairgrep', pairgrep, { takes: '&@', inScalar: pairgrepCount });

/**
 * `List::Util::pairfirst`. The block is given `$a` and `$b`.
 *
 * @category Lists and hashes
 */
export function pairfirst(block: Sub, ...items: Scalar[]): Scalar[] {
  return inTwos(items).find((pair) => isTrue(inScalar(block(...pair)))) ?? [];
}

/**
 * {@link pairfirst} in scalar context: whether a pair passes.
 *
 * @category Lists and hashes
 */
export function pairfirstFound(block: Sub, ...items: Scalar[]): Scalar {
  return pairfirst(block, ...items).length ? true : undefined;
}
declare('List::Util::pairfirst', pairfirst, { takes: '&@', inScalar: pairfirstFound });
