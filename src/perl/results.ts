// What a sub gives, where that depends on the context of the call.
import type { Scalar } from './special.js';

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
