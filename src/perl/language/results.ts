// What a sub gives, where that depends on the context of the call.
import type { Sub } from '../declarations.js';
import type { Scalar } from './scalars.js';

/**
 * The result of a sub that ends with a bare `return` when it has none, as a list.
 *
 * @category Lists and hashes
 */
export function optional(value: Scalar): Scalar[] {
  return value === undefined ? [] : [value];
}

const AS_SCALAR = Symbol('in scalar context');

/**
 * Marks the result of a sub as a list, not a reference to an array, for a caller that cannot know which sub
 * it calls. See {@link inList} and {@link inScalar}.
 *
 * @param asScalar What the list comes to in scalar context.
 * @category Lists and hashes
 */
export function results(
  items: readonly Scalar[],
  asScalar: 'count' | 'first' | 'last' | 'any' | (() => Scalar) = 'count',
): Scalar {
  const copy: Scalar = [...items];
  copy[AS_SCALAR] = asScalar;
  return copy;
}

/**
 * What a bare `return` gives to a caller that cannot know which sub it calls: an empty list, or `undefined`.
 *
 * @category Lists and hashes
 */
export const nothing: Scalar = Object.freeze(results([], 'last'));

export function isMarked(result: Scalar): boolean {
  return Array.isArray(result) && AS_SCALAR in result;
}

/**
 * The result of a call through a reference, in list context.
 *
 * @category Lists and hashes
 */
export function inList(result: Scalar): Scalar[] {
  wanted = undefined;
  return isMarked(result) ? result.slice() : [result];
}

/**
 * The result of a call through a reference, in scalar context.
 *
 * @category Lists and hashes
 */
export function inScalar(result: Scalar): Scalar {
  wanted = undefined;
  if (!isMarked(result)) return result;
  const asScalar = result[AS_SCALAR];
  if (typeof asScalar === 'function') return asScalar();
  return asScalar === 'count'
    ? result.length
    : asScalar === 'any'
      ? result.length > 0
      : result.at(asScalar === 'last' ? -1 : 0);
}

/**
 * Wraps a sub whose `undefined` stands for a bare `return`, for callers that cannot know that.
 *
 * @category Lists and hashes
 */
export function orNothing(sub: Sub): Sub {
  return (...args) => sub(...args) ?? nothing;
}

/**
 * The contexts that Perl calls a sub in.
 *
 * @category Lists and hashes
 */
export type Context = 'list' | 'scalar' | 'void';

let wanted: Context | undefined;

/**
 * Tells the sub that is about to be called its context. Spread it after the arguments, to which it adds
 * nothing: `read(file, ...wanting('list'))`.
 *
 * @category Lists and hashes
 */
export function wanting(context: Context): [] {
  wanted = context;
  return [];
}

/**
 * The context that the caller gave with {@link wanting}, or else `scalar`. A sub asks once, first of all.
 *
 * @category Lists and hashes
 */
export function callContext(): Context {
  const context = wanted ?? 'scalar';
  wanted = undefined;
  return context;
}
