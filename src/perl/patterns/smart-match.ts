import { inScalar } from '../language/results.js';
import {
  isReference,
  looksLikeNumber,
  num,
  OVERLOAD,
  reftype,
  type Scalar,
  str,
  truth,
} from '../language/scalars.js';

function keysOf(value: Scalar): Scalar[] | undefined {
  return Array.isArray(value) ? value : reftype(value) === 'HASH' ? Object.keys(value) : undefined;
}

/**
 * `~~`, and the test of `when`.
 *
 * @category Patterns
 */
export function smartMatch(left: Scalar, right: Scalar): boolean {
  const own = isReference(right) && right[OVERLOAD]?.('~~');
  const items = keysOf(left);
  if (own) return Boolean(truth(own(right, left, true)));
  if (right === undefined) return left === undefined;
  if (typeof right === 'function') return (items ?? [left]).every((item) => truth(inScalar(right(item))));
  if (right instanceof RegExp) return (items ?? [left]).some((item) => right.test(str(item)));
  if (Array.isArray(right) && Array.isArray(left))
    return left.length === right.length && left.every((item, at) => smartMatch(item, right[at]));
  if (left instanceof RegExp && keysOf(right)) return smartMatch(right, left);
  if (Array.isArray(right))
    return items ? smartMatch(right, left) : right.some((item) => smartMatch(left, item));
  if (reftype(right) === 'HASH') {
    if (reftype(left) === 'HASH') return smartMatch(items!.sort(), Object.keys(right).sort());
    return left !== undefined && (items ?? [left]).some((key) => Object.hasOwn(right, str(key)));
  }
  if (left === undefined) return false;
  const isNumeric = typeof right === 'number' || (typeof left === 'number' && looksLikeNumber(right));
  return isNumeric ? num(left) === num(right) : str(left) === str(right);
}
