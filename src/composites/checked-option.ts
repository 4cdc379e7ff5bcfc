import type { ConfigSpec } from '../core/composite.js';
import type { GivenOptions } from '../values/arguments.js';
import { capitalized } from '../values/scalar.js';

/**
 * The spec of an option that a composite keeps itself. Unlike `METHOD`, it needs no public method.
 *
 * @param accept Throws if the value is bad, acts on it, and returns what `cget` is to give.
 */
export function checkedOption(
  name: string,
  defaultValue: unknown,
  accept: (value: unknown) => unknown,
): ConfigSpec {
  let kept: unknown;
  const holder = {
    configure: (options: GivenOptions) => void (kept = accept(Object.values(options)[0])),
    cget: () => kept,
  };
  return [holder, name, capitalized(name), defaultValue];
}
