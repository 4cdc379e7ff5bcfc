// The variables of a standard module.
import { ref } from '../../values/ref.js';
import type { Hash, Scalar } from '../language/scalars.js';
import { scalarsOf } from '../packages/stash.js';

/** Gives a package's scalars their first values, and returns all of them. Declare its module first. */
export function variablesOf(owner: string, initial: Hash): Hash {
  return Object.assign(scalarsOf(owner), initial);
}

/** A scalar whose first value is worked out when it is first read. */
export function defineLazily(owner: string, name: string, compute: () => Scalar): void {
  const variable = ref(scalarsOf(owner), name);
  const settle = (value: Scalar): Scalar => {
    Reflect.deleteProperty(variable, 'value');
    return (variable.value = value);
  };
  Object.defineProperty(variable, 'value', { get: () => settle(compute()), set: settle, configurable: true });
}
