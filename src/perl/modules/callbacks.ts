// How a module calls a sub of the program.
import type { Sub } from '../declarations.js';
import { callContext, type Context, inList, inScalar, wanting } from '../language/results.js';
import { type Scalar, truth } from '../language/scalars.js';
import { special } from '../language/special.js';

/**
 * {@link wanting}, if `sub` will ask. Otherwise the first call inside it would take the context for its own.
 * Only its text tells, and a proxy has none.
 */
export function telling(sub: Scalar, context: Context): [] {
  return /callContext|\[native code]/.test(Function.prototype.toString.call(sub)) ? wanting(context) : [];
}

/** What `sub` gives in that context: any number of values, one, or none. */
export function callIn(context: Context, sub: Sub, ...args: Scalar[]): Scalar[] {
  try {
    const result = sub(...args, ...telling(sub, context));
    return context === 'list' ? inList(result) : context === 'scalar' ? [inScalar(result)] : [];
  } finally {
    // A sub that has not asked after all must not leave its context to the next.
    callContext();
  }
}

/** Runs `body` with `$_` set to `topic`. */
export function withTopic<Result>(topic: Scalar, body: () => Result): Result {
  const before = special.topic;
  special.topic = topic;
  try {
    return body();
  } finally {
    special.topic = before;
  }
}

/** A block that tests `$_`, as a function that tests its argument. */
export function testOf(block: Sub): (item: Scalar) => boolean {
  return (item) => withTopic(item, () => isTrue(inScalar(block())));
}

export function isTrue(value: Scalar): boolean {
  return Boolean(truth(value));
}
