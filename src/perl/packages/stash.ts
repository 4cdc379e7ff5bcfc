// The one table of packages. Globs, symbolic references, `can`, `AUTOLOAD` and `eval` are all views of it.
import { linkSlot } from '../../values/ref.js';
import { declarations, declaredClasses, declaredModules, type Sub } from '../declarations.js';
import { hash } from '../language/hashes.js';
import { place } from '../language/references.js';
import { callContext, nothing, results } from '../language/results.js';
import { type Hash, isClass, packageNames, packageOf, type Scalar } from '../language/scalars.js';
import { ARGV, ENV, special } from '../language/special.js';

/** Names that belong to `main`, whichever package they are used in. */
const ALWAYS_MAIN = /^(\W.*|\d+|_|ENV|ARGV|ARGVOUT|INC|SIG|STD(IN|OUT|ERR))$/;

/** `Foo::Bar::baz` as its package and its own name. */
export function qualified(name: string, current = 'main'): [owner: string, bare: string] {
  const full = name
    .replace(/^\*/, '')
    .replace(/'(?=\w)/g, '::')
    .replace(/^(main::|::)+(?=.*::)/, '');
  const at = full.lastIndexOf('::');
  if (at < 0) return [ALWAYS_MAIN.test(full) ? 'main' : current, full];
  return [full.slice(0, at) || 'main', full.slice(at + 2)];
}

/** What a package has. A package that the output does not register has only its class here, or nothing. */
export class Stash {
  readonly scalars: Hash = hash();
  readonly arrays = new Map<string, Scalar[]>();
  readonly hashes = new Map<string, Hash>();
  readonly handles = new Map<string, Scalar>();
  readonly subs = new Map<string, Sub>();
  /** Of those subs that the converter must know to have one. */
  readonly prototypes = new Map<string, string>();
  /** The class of its objects. */
  type?: Scalar;
  overloads?: Map<string, Scalar>;
  order: 'dfs' | 'c3' = 'dfs';

  constructor(readonly name: string) {}

  array(name: string): Scalar[] {
    if (!this.arrays.has(name)) this.arrays.set(name, name === 'ISA' ? watched(extended(this.type)) : []);
    return this.arrays.get(name)!;
  }

  hash(name: string): Hash {
    if (!this.hashes.has(name)) this.hashes.set(name, hash());
    return this.hashes.get(name)!;
  }

  /** Its own sub of that name, which may be one of a standard module. */
  sub(name: string): Sub | undefined {
    return this.subs.get(name) ?? declaredSub(`${this.name}::${name}`) ?? table.foreignSub(this.name, name);
  }

  /** All that it has something by. */
  names(): string[] {
    const maps = [this.arrays, this.hashes, this.handles, this.subs];
    return [...new Set([...Object.keys(this.scalars), ...maps.flatMap((map) => [...map.keys()])])];
  }
}

export const table = {
  stashes: new Map<string, Stash>(),
  /** Is called when inheritance or a sub has changed. */
  changed: (): void => {},
  /** A sub of a package that stays in Perl. */
  foreignSub: (_owner: string, _name: string): Sub | undefined => undefined,
};

/** What a converted class has after `extends`, as `@ISA` would name it. */
function extended(type: Scalar): string[] {
  const parent = type && !packageNames.has(type) && Object.getPrototypeOf(type);
  return isClass(parent) && packageOf(parent) ? [packageOf(parent).replace(/^MainWindow$/, 'Tk::$&')] : [];
}

function watched(parents: Scalar[]): Scalar[] {
  return new Proxy(parents, {
    set(target, key, value): boolean {
      Reflect.set(target, key, value);
      table.changed();
      return true;
    },
  });
}

const adapted = new Map<string, Sub>();

/** A declared function, as a sub that gives its result in the way of all subs that are called by name. */
function declaredSub(name: string): Sub | undefined {
  const { sub, value, inScalar, mayBeEmpty } = declarations.get(name) ?? {};
  if (adapted.has(name) || (!sub && value === undefined)) return adapted.get(name);
  const call: Sub = (...args) => {
    if (!sub) return value;
    if (!inScalar) return sub(...args) ?? (mayBeEmpty ? nothing : undefined);
    if (typeof inScalar === 'function')
      return callContext() === 'list' ? results(sub(...args)) : inScalar(...args);
    const items = sub(...args);
    return results(items, inScalar);
  };
  return adapted.set(name, call).get(name);
}

export function stashOf(name: string): Stash {
  const full = name.replace(/^(main::|::)+(?=.)/, '') || 'main';
  let stash = table.stashes.get(full);
  if (!stash) {
    table.stashes.set(full, (stash = new Stash(full)));
    stash.type = declaredClasses.get(full)?.type;
    const { version } = declaredModules.get(full) ?? {};
    if (version) stash.scalars.VERSION = version;
  }
  return stash;
}

/** The package that a class stands for. From then on the class can be found by that name. */
export function stashOfClass(type: Scalar): Stash {
  const stash = stashOf(packageOf(type));
  stash.type ??= type;
  return stash;
}

/** Makes a class of the library known by its name in Perl. */
export function nameClass(type: Scalar, name: string): void {
  if (!packageNames.has(type)) packageNames.set(type, name);
  stashOf(name).type = type;
}

const main = stashOf('main');
main.arrays.set('ARGV', ARGV);
main.hashes.set('ENV', ENV);
for (const [name, key] of Object.entries({ _: 'topic', '@': 'evalError', '!': 'osError' } as const)) {
  linkSlot(
    main.scalars,
    name,
    place(
      () => special[key],
      (to) => (special[key] = to),
    ),
  );
}

/**
 * The scalar variables of a package, by name.
 *
 * @category Packages
 */
export function scalarsOf(owner: string): Hash {
  return stashOf(owner).scalars;
}

/**
 * The array of a package that has this name, such as `main::items`.
 *
 * @category Packages
 */
export function arrayNamed(name: string): Scalar[] {
  const [owner, bare] = qualified(name);
  return stashOf(owner).array(bare);
}

/**
 * The hash of a package that has this name, such as `main::options`.
 *
 * @category Packages
 */
export function hashNamed(name: string): Hash {
  const [owner, bare] = qualified(name);
  return stashOf(owner).hash(bare);
}
