// The common part of List::MoreUtils. What it shares with List::Util is declared there.
import { declare, declareModule, type Sub } from '../../declarations.js';
import { INTEGER, NATURAL } from '../../value-kinds.js';
import { die } from '../../language/errors.js';
import { inScalar, results } from '../../language/results.js';
import { integer, num, type Scalar } from '../../language/scalars.js';
import { special } from '../../language/special.js';
import { callIn, testOf, withTopic } from '../callbacks.js';
import { mesh, uniq, zip } from './list-util.js';

declareModule('List::MoreUtils', { version: '0.430' });

function inModule(names: string): string {
  return names.replace(/\w+/g, 'List::MoreUtils::$&');
}

const ARRAYS = `\\@\\@;${'\\@'.repeat(30)}`;

declare(inModule('uniq distinct'), uniq, { inScalar: 'count', isPure: true });
declare(inModule('mesh zip'), mesh, { takes: ARRAYS, inScalar: 'last' });
declare(inModule('zip6 zip_unflatten'), zip, { takes: ARRAYS, inScalar: 'last' });

/**
 * `List::MoreUtils::firstidx`, which is -1 if no item passes.
 *
 * @category Lists and hashes
 */
export function firstidx(block: Sub, ...items: Scalar[]): number {
  return items.findIndex(testOf(block));
}
declare(inModule('firstidx first_index'), firstidx, { takes: '&@', gives: INTEGER });

/**
 * `List::MoreUtils::lastidx`
 *
 * @category Lists and hashes
 */
export function lastidx(block: Sub, ...items: Scalar[]): number {
  return items.findLastIndex(testOf(block));
}
declare(inModule('lastidx last_index'), lastidx, { takes: '&@', gives: INTEGER });

/**
 * `List::MoreUtils::lastval`
 *
 * @category Lists and hashes
 */
export function lastval(block: Sub, ...items: Scalar[]): Scalar {
  return items.findLast(testOf(block));
}
declare(inModule('lastval last_value'), lastval, { takes: '&@' });

/**
 * `List::MoreUtils::indexes`
 *
 * @category Lists and hashes
 */
export function indexes(block: Sub, ...items: Scalar[]): number[] {
  const passes = testOf(block);
  return [...items.keys()].filter((at) => passes(items[at]));
}
declare(inModule('indexes'), indexes, { takes: '&@', gives: NATURAL, inScalar: 'last' });

/**
 * `List::MoreUtils::true`: how many items pass.
 *
 * @category Lists and hashes
 */
export function countTrue(block: Sub, ...items: Scalar[]): number {
  return items.filter(testOf(block)).length;
}
declare(inModule('true'), countTrue, { takes: '&@', gives: NATURAL });

/**
 * `List::MoreUtils::false`: how many items fail.
 *
 * @category Lists and hashes
 */
export function countFalse(block: Sub, ...items: Scalar[]): number {
  return items.length - countTrue(block, ...items);
}
declare(inModule('false'), countFalse, { takes: '&@', gives: NATURAL });

/**
 * `List::MoreUtils::apply`: copies of the items, as the block leaves them in `$_`.
 *
 * @category Lists and hashes
 */
export function apply(block: Sub, ...items: Scalar[]): Scalar[] {
  return items.map((item) => withTopic(item, () => (block(), special.topic)));
}
declare(inModule('apply'), apply, { takes: '&@', inScalar: 'last' });

/**
 * `List::MoreUtils::part`: an array for each number that the block gives.
 *
 * @category Lists and hashes
 */
export function part(block: Sub, ...items: Scalar[]): Scalar[] {
  const parts: Scalar[][] = [];
  for (const item of items) {
    const given = integer(withTopic(item, () => inScalar(block())));
    const at = given < 0 ? parts.length + given : given;
    if (at < 0) die(`Modification of non-creatable array value attempted, subscript ${at}`);
    (parts[at] ??= []).push(item);
  }
  return [...parts];
}
declare(inModule('part'), part, { takes: '&@', inScalar: 'last' });

/**
 * `List::MoreUtils::pairwise`. The block is given `$a` and `$b`.
 *
 * @category Lists and hashes
 */
export function pairwise(block: Sub, left: Scalar[], right: Scalar[]): Scalar[] {
  return zip(left, right).flatMap((pair) => callIn('list', block, ...pair));
}
declare(inModule('pairwise'), pairwise, { takes: '&\\@\\@', inScalar: 'last' });

/**
 * `List::MoreUtils::minmax`
 *
 * @category Lists and hashes
 */
export function minmax(...items: Scalar[]): Scalar[] {
  if (!items.length) return [];
  return [-1, 1].map((sign) =>
    items.reduce((kept, item) => (sign * num(item) > sign * num(kept) ? item : kept)),
  );
}
declare(inModule('minmax'), minmax, { inScalar: 'last', isPure: true });

/**
 * `List::MoreUtils::natatime`: a sub that gives the next `count` items each time.
 *
 * @category Lists and hashes
 */
export function natatime(count: Scalar, ...items: Scalar[]): Sub {
  return () => results(items.splice(0, integer(count)), 'last');
}
declare(inModule('natatime'), natatime, { takes: '$@' });

/**
 * `List::MoreUtils::each_array`: a sub that gives the next item of each array, or their index if it is given
 * `'index'`.
 *
 * @category Lists and hashes
 */
export function eachArray(...arrays: Scalar[][]): Sub {
  let next = 0;
  return (request) => {
    if (request === 'index') return next - 1;
    if (arrays.every(({ length }) => length <= next)) return results([], 'last');
    const at = next++;
    return results(
      arrays.map((array) => array[at]),
      'last',
    );
  };
}
declare(inModule('each_array'), eachArray, { takes: `\\@;${'\\@'.repeat(24)}` });
declare(inModule('each_arrayref'), eachArray);
