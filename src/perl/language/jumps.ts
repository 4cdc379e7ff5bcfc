import type { Scalar } from './scalars.js';

/** Is thrown to leave code by another way than an error, so `eval` does not catch it. */
export class Unwinding extends Error {}

/**
 * Is thrown for a `return`, `next` or `last` from where JavaScript has no such statement, as in the block of
 * a `map` or in another sub.
 *
 * @category Errors
 */
export class Jump extends Unwinding {
  /**
   * @param keyword Such as `return` or `next`.
   * @param target The result of a `return`, or the label of a loop.
   */
  constructor(
    readonly keyword: string,
    readonly target?: Scalar,
  ) {
    super(`Can't "${keyword}" outside a loop block`);
  }
}

/**
 * Throws a {@link Jump}.
 *
 * @category Errors
 */
export function jump(keyword: string, target?: Scalar): Scalar {
  throw new Jump(keyword, target);
}

/**
 * Whether `thrown` is a {@link Jump} with that keyword, and with that label or none.
 *
 * @category Errors
 */
export function isJump(thrown: unknown, keyword: string, label?: string): thrown is Jump {
  if (!(thrown instanceof Jump) || thrown.keyword !== keyword) return false;
  return keyword === 'return' || thrown.target === undefined || thrown.target === label;
}
