// Typeglobs, and names used as references.
import { linkSlot, Ref, ref } from '../../values/ref.js';
import { declare, type Sub } from '../declarations.js';
import { AS_HANDLE, FileHandle, handleNamed } from '../io/handles.js';
import { die, reporting } from '../language/errors.js';
import { viewOf } from '../language/operators.js';
import { results } from '../language/results.js';
import {
  AS_TEXT,
  type Hash,
  isReference,
  packageNames,
  REFTYPE,
  reftype,
  type Scalar,
  str,
} from '../language/scalars.js';
import { autoloaded, offerMethod, ownSub } from './methods.js';
import { qualified, Stash, stashOf, table } from './stash.js';

/**
 * `*name`: all that one name stands for in one package.
 *
 * @category Packages
 */
export class Glob {
  /** @hidden */
  readonly [REFTYPE] = 'GLOB';

  /** @hidden */
  constructor(
    private readonly stash: Stash,
    private readonly name: string,
  ) {}

  /** @hidden */
  [AS_TEXT](): string {
    return `*${this.stash.name}::${this.name}`;
  }

  /** @hidden */
  [AS_HANDLE](): FileHandle {
    const { handles, name } = this.stash;
    return handles.get(this.name) ?? handleNamed(`${name}::${this.name}`);
  }

  /** `*name{ARRAY}` and the like. It is `undefined` if there is none yet, unless `creates`. */
  slot(kind: Scalar, creates = false): Scalar {
    const { stash, name } = this;
    if (kind === 'SCALAR') return ref(stash.scalars, name);
    if (kind === 'ARRAY') return creates ? stash.array(name) : stash.arrays.get(name);
    if (kind === 'HASH') return creates ? stash.hash(name) : stash.hashes.get(name);
    if (kind === 'CODE') return ownSub(stash, name);
    if (kind === 'IO' || kind === 'FILEHANDLE') return stash.handles.get(name);
    return { GLOB: this, NAME: name, PACKAGE: stash.name }[str(kind)];
  }

  /** `*name = ...`: a reference takes the place of its own kind of thing, and another glob of all. */
  assign(value: Scalar): this {
    const { stash, name } = this;
    if (value === undefined) return this;
    if (value instanceof FileHandle) stash.handles.set(name, value);
    else if (value instanceof Glob || !isReference(value)) {
      const other = globOf(value, stash.name);
      for (const kind of ['SCALAR', 'ARRAY', 'HASH', 'CODE']) this.assign(other.slot(kind, true));
      this.assign(other[AS_HANDLE]());
    } else if (value instanceof Ref) linkSlot(stash.scalars, name, value);
    else if (typeof value === 'function') {
      stash.subs.set(name, value);
      offerMethod(stash, name, value);
    } else if (Array.isArray(value)) stash.arrays.set(name, value);
    else stash.hashes.set(name, value);
    if (typeof value === 'function' || name === 'ISA') table.changed();
    return this;
  }

  /** `assign`, for a glob among the targets of a list assignment. */
  set assigned(value: Scalar) {
    this.assign(value);
  }

  /** `local *name`: empties it, and returns the function that puts back what it had. */
  localize(): () => void {
    const { stash, name } = this;
    const scalar = Object.getOwnPropertyDescriptor(stash.scalars, name);
    const maps: Map<string, Scalar>[] = [stash.arrays, stash.hashes, stash.handles, stash.subs];
    const values = maps.map((map) => map.get(name));
    const holders = stash.type ? [stash.type, stash.type.prototype] : [];
    const members = holders.flatMap((holder) =>
      [name, `${name}_`].map((key) => [holder, key, Object.getOwnPropertyDescriptor(holder, key)] as const),
    );
    delete stash.scalars[name];
    for (const map of maps) map.delete(name);
    return () => {
      maps.forEach((map, at) => (values[at] ? map.set(name, values[at]) : map.delete(name)));
      for (const [holder, key, member] of [[stash.scalars, name, scalar] as const, ...members]) {
        if (member) Object.defineProperty(holder, key, member);
        else delete holder[key];
      }
    };
  }
}
packageNames.set(Glob, '');

const globsOfHandles = new WeakMap<FileHandle, Glob>();

/**
 * The glob that a name, a glob or a handle stands for.
 *
 * @param current The package of a name that has none.
 * @category Packages
 */
export function globOf(value: Scalar, current = 'main'): Glob {
  if (value instanceof Glob) return value;
  if (value instanceof Ref) return globOf(value.value, current);
  if (value instanceof FileHandle) {
    if (!globsOfHandles.has(value))
      globsOfHandles.set(value, new Glob(new Stash('main'), '$fh').assign(value));
    return globsOfHandles.get(value)!;
  }
  if (isReference(value)) die('Not a GLOB reference');
  const [owner, name] = qualified(str(value), current);
  return new Glob(stashOf(owner), name);
}

/** `%Foo::`, whose keys are all the names in a package. */
function symbolTable(stash: Stash): Hash {
  const prefix = stash.name === 'main' ? '' : `${stash.name}::`;
  const names = (): string[] => {
    const inner = [...table.stashes.values()].filter(
      (each) => each.name.startsWith(prefix) && (each.type || each.names().length),
    );
    const methods = stash.type ? [stash.type, stash.type.prototype].flatMap(Object.getOwnPropertyNames) : [];
    const subs = [...methods.map((key) => key.replace(/_$/, '')), 'new'].filter((name) =>
      ownSub(stash, name),
    );
    const packages = inner.map(({ name }) => `${name.slice(prefix.length).replace(/::.*/, '')}::`);
    return [...new Set([...stash.names(), ...subs, ...packages])];
  };
  const glob = (name: string): Glob => new Glob(stash, name);
  const get = (_: Hash, name: string | symbol): Glob | undefined =>
    typeof name === 'string' && names().includes(name) ? glob(name) : undefined;
  return new Proxy<Hash>(Object.create(null), {
    get,
    ownKeys: names,
    set: (_, name: string, value) => Boolean(glob(name).assign(value)),
    deleteProperty: (_, name: string) => Boolean(glob(name).localize()),
    getOwnPropertyDescriptor: (all, name) =>
      get(all, name) && { value: get(all, name), enumerable: true, configurable: true, writable: true },
  });
}

function referent(kind: string, op: string, value: Scalar, current: string): Scalar {
  const own = viewOf(value, op);
  const isGlob = reftype(own) === 'GLOB';
  return isReference(own) && !isGlob ? own : globOf(own, current).slot(kind, true);
}

/**
 * `$$name`: the reference itself, or one to the variable that it names.
 *
 * @param current The package of a name that has none.
 * @category Packages
 */
export function scalarOf(value: Scalar, current = 'main'): Ref<Scalar> {
  return referent('SCALAR', '${}', value, current);
}

/**
 * `@$name`, as {@link scalarOf} is for a scalar.
 *
 * @category Packages
 */
export function arrayOf(value: Scalar, current = 'main'): Scalar[] {
  return referent('ARRAY', '@{}', value, current);
}

/**
 * `%$name`, as {@link scalarOf} is for a scalar. A name that ends with `::` is that of a package.
 *
 * @category Packages
 */
export function hashOf(value: Scalar, current = 'main'): Hash {
  const name = isReference(value) && !(value instanceof Glob) ? '' : str(value).replace(/^\*/, '');
  return name.endsWith('::')
    ? symbolTable(stashOf(name.slice(0, -2)))
    : referent('HASH', '%{}', value, current);
}

/**
 * `defined &$name`: the sub, if there is one.
 *
 * @category Packages
 */
export function findSub(value: Scalar, current = 'main'): Sub | undefined {
  if (value === undefined || value === '') return undefined;
  const found = referent('CODE', '&{}', value, current);
  return typeof found === 'function'
    ? (awaited.get(found)?.() ?? (awaited.has(found) ? undefined : found))
    : undefined;
}
reporting.subOf = (handler) => (/^(IGNORE|DEFAULT)$/.test(str(handler)) ? undefined : findSub(handler));

/** For each stand-in of a sub that was not defined yet, the way to look for it again. */
const awaited = new WeakMap<Sub, () => Sub | undefined>();

/**
 * `\&$name`: the sub that a reference or a name stands for. If there is none, it is looked for again when it is
 * called, and then `AUTOLOAD` is.
 *
 * @category Packages
 */
export function subOf(value: Scalar, current = 'main'): Sub {
  const found = findSub(value, current);
  if (found || typeof value === 'function') return found ?? value;
  if (value === undefined) die("Can't use an undefined value as a subroutine reference");
  if (isReference(value) && !(value instanceof Glob)) die('Not a CODE reference');
  const [owner, name] = qualified(str(value), current);
  const look = (): Sub | undefined => ownSub(stashOf(owner), name);
  const standIn: Sub = (...args) => {
    const sub = look() ?? autoloaded([stashOf(owner)], `${owner}::${name}`);
    return sub && sub !== standIn ? sub(...args) : die(`Undefined subroutine &${owner}::${name} called`);
  };
  awaited.set(standIn, look);
  return standIn;
}

/**
 * Lets the subs of a package be found by their names.
 *
 * @category Packages
 */
export function defineSubs(owner: string, subs: Record<string, Sub>): void {
  for (const [name, sub] of Object.entries(subs)) stashOf(owner).subs.set(name, sub);
}

/**
 * `Symbol::qualify_to_ref`
 *
 * @category Packages
 */
export function qualifiedGlob(name: Scalar, owner: Scalar = 'main'): Glob {
  return globOf(name, str(owner));
}
declare('Symbol::qualify_to_ref', qualifiedGlob, { takes: '$;$', isExported: true });

/**
 * Defines a sub, so that it is also found as a method.
 *
 * @category Packages
 */
export function defineMethod(owner: string, name: string, sub: Sub): void {
  globOf(name, owner).assign(sub);
}

/**
 * Lets a constant be found by its full name.
 *
 * @category Packages
 */
export function defineConstant(fullName: string, ...values: Scalar[]): void {
  const [owner, name] = qualified(fullName);
  stashOf(owner).subs.set(name, () => (values.length === 1 ? values[0] : results(values)));
  stashOf(owner).prototypes.set(name, '');
}
