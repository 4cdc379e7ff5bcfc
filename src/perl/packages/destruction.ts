// `DESTROY`. JavaScript does not say when an object goes, so the blocks that own such objects say what they hold,
// and an object is destroyed when none of them holds it any more.
import { isWidget } from '../../core/tree/handle.js';
import { Ref } from '../../values/ref.js';
import { remoteOf } from '../bridge/proxies.js';
import { caught, warn } from '../language/errors.js';
import { isReference, type Scalar, str } from '../language/scalars.js';
import { Scope } from '../language/scope.js';
import { special } from '../language/special.js';
import { callMethod, can, objectHooks } from './methods.js';

/** For each living object, how many owners were open when it was made, until one of them takes it. */
const living = new Map<object, number>();
const owners: Owner[] = [];
/** Those that went where no owner can follow. They last until the program ends. */
const escaped = new Set<object>();

function destroy(object: object): void {
  if (!living.delete(object)) return;
  const { evalError, childStatus } = special;
  try {
    callMethod(object, 'DESTROY');
  } catch (error) {
    warn(`\t(in cleanup) ${str(caught(error))}`);
  }
  Object.assign(special, { evalError, childStatus });
}

function reachableFrom(roots: Scalar[]): Set<Scalar> {
  const found = new Set(roots.filter(isReference));
  for (const each of found) {
    const inside =
      each instanceof Ref ? [each.value] : isWidget(each) || remoteOf(each) ? [] : Object.values(each);
    for (const value of inside) if (isReference(value)) found.add(value);
  }
  return found;
}

/**
 * A block whose variables may hold objects with a `DESTROY`.
 *
 * @category Objects
 */
export class Owner extends Scope {
  readonly #holdings: (() => Scalar)[] = [];

  /** Opens it. */
  constructor() {
    super();
    owners.push(this);
  }

  /** Says that the block has a variable, which `read` gives the value of. */
  own(read: () => Scalar): void {
    this.#holdings.push(read);
  }

  /** Keeps the result of a sub alive until its caller has taken it. */
  give(result: Scalar): Scalar {
    for (const each of reachableFrom([result])) if (living.has(each)) living.set(each, owners.indexOf(this));
    return result;
  }

  /** Destroys the objects that no open block holds. */
  collect(): void {
    if (!living.size) return;
    const depth = owners.indexOf(this) + 1;
    const held = reachableFrom([
      ...escaped,
      ...owners.flatMap((each) => each.#holdings.map((read) => read())),
    ]);
    // One that an outer statement is still working with is not yet ours to destroy.
    const pending = [...living].flatMap(([object, birth]) =>
      birth < depth && !held.has(object) ? [object] : [],
    );
    for (const object of living.keys()) if (held.has(object)) living.set(object, Infinity);
    const spared = reachableFrom(pending);
    const doomed = [...living.keys()].filter((object) => !held.has(object) && !spared.has(object));
    const inner = reachableFrom(doomed.flatMap((object) => Object.values(object)));
    for (const object of [...doomed.filter((each) => !inner.has(each)), ...doomed]) destroy(object);
  }

  /** Lets go of its variables, the latest first. */
  override end(): void {
    super.end();
    while (this.#holdings.pop()) this.collect();
    owners.splice(owners.indexOf(this), 1);
  }
}

/**
 * Says that a value goes where no block can follow it, so that its objects last until the program ends.
 *
 * @category Objects
 */
export function lasting(value: Scalar): Scalar {
  if (isReference(value)) escaped.add(value);
  return value;
}

let isWatching = false;

objectHooks.blessed = (object) => {
  if (!can(object, 'DESTROY')) return;
  living.set(object, owners.length);
  if (!isWatching) process.on('exit', () => [...living.keys()].forEach(destroy));
  isWatching = true;
};
