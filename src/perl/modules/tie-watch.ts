// Tie::Watch. It cannot stay in Perl, which has only a copy of the variable.
import { Ref, setTracer } from '../../values/ref.js';
import { declareClass } from '../declarations.js';
import { die, warn } from '../language/errors.js';
import { toHash } from '../language/hashes.js';
import { results } from '../language/results.js';
import { type Hash, isReference, type Scalar, str } from '../language/scalars.js';
import { callIn } from './callbacks.js';

/**
 * `Tie::Watch`: has subs stand between a scalar variable and those who read or write it.
 *
 * @category Objects
 */
export class Watch {
  readonly #options: Hash;
  #value: Scalar;

  /** @param options Perl's list, with `-variable`, and `-fetch` or `-store`. */
  constructor(...options: Scalar[]) {
    this.#options = toHash(options);
    const variable = this.#options['-variable'];
    if (!isReference(variable)) die('Tie::Watch needs a reference for -variable');
    if (!(variable instanceof Ref)) {
      warn('Tie::Watch does not see the changes to an array or a hash here');
      return;
    }
    this.#value = variable.value;
    setTracer(variable, (operation, value) => {
      if (operation === 'r') return this.#options['-fetch'] ? this.#run('-fetch') : this.#value;
      if (this.#options['-store']) this.#run('-store', value);
      else this.#value = value;
      return this.#value;
    });
  }

  #run(option: string, ...args: Scalar[]): Scalar {
    return callIn('scalar', [this.#options[option]].flat()[0], this, ...args)[0];
  }

  /** The variable's value, without a call of `-fetch`. */
  Fetch(): Scalar {
    return this.#value;
  }

  /** Sets the variable, without a call of `-store`. */
  Store(value: Scalar): Scalar {
    return (this.#value = value);
  }

  /** The arguments that were listed with a sub, such as that of `-store`. */
  Args(option: Scalar): Scalar {
    const given = this.#options[str(option)];
    return Array.isArray(given) && given.length > 1 ? given.slice(1) : undefined;
  }

  /** A value as text to print. */
  Say(value: Scalar): string {
    return value === undefined ? 'undefined' : `'${str(value)}'`;
  }

  /** Its options and the value, in pairs. */
  Info(): Scalar {
    return results(Object.entries({ ...this.#options, '-value': this.#value }).flat());
  }

  /** Makes it a plain variable again. */
  Unwatch(): void {
    const variable = this.#options['-variable'];
    if (!(variable instanceof Ref)) return;
    setTracer(variable, undefined);
    if (variable.value !== this.#value) variable.value = this.#value;
  }
}
declareClass('Tie::Watch', Watch, { lists: ['Info'] });
