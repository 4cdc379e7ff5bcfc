// What Perl does when it leaves a block: it undoes `local`, and lets go of what the block owned.
import { take } from './hashes.js';
import { refill } from './lists.js';
import type { Hash, Scalar } from './scalars.js';

/**
 * What is to be undone at the end of a block. Call {@link Scope.end} in a `finally`.
 *
 * @category Scalars
 */
export class Scope {
  readonly #steps: (() => unknown)[] = [];

  /** Has `step` run at the end, before those that were added earlier. */
  atEnd(step: () => unknown): void {
    this.#steps.push(step);
  }

  /** `local` on a variable: `restore` is given `value` at the end. */
  keep(value: Scalar, restore: (value: Scalar) => unknown): void {
    this.atEnd(() => restore(value));
  }

  /** `local` on a member of an array or a hash. */
  keepMember(holder: Scalar, key: Scalar): void {
    const value = holder[key];
    const existed = value !== undefined || Object.hasOwn(holder, key);
    this.atEnd(() => (existed ? (holder[key] = value) : take(holder, key)));
  }

  /** `local` on an array or a hash that others refer to. */
  keepContents(holder: Scalar[] | Hash): void {
    this.keep(Array.isArray(holder) ? [...holder] : { ...holder }, (contents) => refill(holder, contents));
  }

  /** Undoes it all, the latest first. */
  end(): void {
    while (this.#steps.length) this.#steps.pop()!();
  }
}
