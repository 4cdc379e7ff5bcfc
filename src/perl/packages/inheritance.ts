// What inherits from what. JavaScript's prototypes follow `@ISA`, so that plain calls of methods work.
import type { Sub } from '../declarations.js';
import { die } from '../language/errors.js';
import { isClass, packageNames, packageOf, type Scalar } from '../language/scalars.js';
import { type Stash, stashOf, table } from './stash.js';

/**
 * What a class extends if its base classes are known only while the program runs.
 *
 * @category Packages
 */
export class LateBase {
  /** A field, or a method of a base class. */
  [key: string]: Scalar;
}
packageNames.set(LateBase, '');

/** Whether its methods are the toolkit's, which know nothing of Perl. */
export function isNative(type: Scalar): boolean {
  return Boolean(type && packageNames.get(type));
}

/** The base classes that the toolkit's classes have in Perl/Tk alone. */
export const extraParents = new Map<string, string[]>();

function parentsOf(stash: Stash): Stash[] {
  const named = stash.arrays.get('ISA');
  if (named?.length) return named.map((name) => stashOf(String(name)));
  let parent = stash.type && Object.getPrototypeOf(stash.type);
  // The toolkit has classes of its own between those that Perl knows.
  while (isClass(parent) && isNative(stash.type) && !isNative(parent)) parent = Object.getPrototypeOf(parent);
  const own =
    isClass(parent) && packageOf(parent)
      ? [stashOf(packageOf(parent).replace(/^MainWindow$/, 'Tk::$&'))]
      : [];
  if (own.length) own[0].type ??= parent;
  return [...own, ...(extraParents.get(stash.name) ?? []).map(stashOf)];
}

function merged(lines: Stash[][]): Stash[] {
  const heads = lines.flatMap((line) => line.slice(0, 1));
  if (!heads.length) return [];
  const next =
    heads.find((head) => lines.every((line) => line.indexOf(head) < 1)) ??
    die('Inconsistent hierarchy during C3 merge');
  return [next, ...merged(lines.map((line) => line.filter((each) => each !== next)))];
}

/** A package and all that it inherits from, in the order that methods are looked for. */
export function lineage(stash: Stash, order = stash.order, below: Stash[] = []): Stash[] {
  if (below.includes(stash)) die(`Recursive inheritance detected in package '${stash.name}'`);
  const parents = parentsOf(stash);
  const lines = parents.map((parent) => lineage(parent, order, [...below, stash]));
  return [stash, ...(order === 'c3' ? merged([...lines, parents]) : new Set(lines.flat()))];
}

/** The members that only pass a call on, and so are not a class's own methods. */
export const forwarders = new WeakSet<object>();

/** Makes `sub` a member, with `this` for its first argument. */
export function installMethod(holder: object, key: string, sub: Sub): void {
  function method(this: Scalar, ...args: Scalar[]): Scalar {
    return sub(isClass(this) ? packageOf(this) : this, ...args);
  }
  forwarders.add(method);
  Object.defineProperty(holder, key, { value: method, writable: true, configurable: true });
}

function methodKeys(holder: object): string[] {
  const members = Object.entries(Object.getOwnPropertyDescriptors(holder));
  return members.flatMap(([key, { value }]) =>
    typeof value === 'function' && key !== 'constructor' ? key : [],
  );
}

/** One chain of prototypes cannot hold several base classes, so a class gets their methods as its own. */
function gatherMethods(line: Stash[]): void {
  const [{ type }, ...ancestors] = line;
  for (const side of [(each: Scalar) => each.prototype, (each: Scalar) => each]) {
    const taken = new Set(methodKeys(side(type)).filter((key) => !forwarders.has(side(type)[key])));
    for (const { type: ancestor } of ancestors) {
      for (const key of ancestor && !isNative(ancestor) ? methodKeys(side(ancestor)) : []) {
        const member = side(ancestor)[key];
        if (taken.has(key) || gathered.has(member)) continue;
        taken.add(key);
        const forwarder = function (this: Scalar, ...args: Scalar[]): Scalar {
          return member.apply(this, args);
        };
        forwarders.add(forwarder);
        gathered.add(forwarder);
        Object.defineProperty(side(type), key, { value: forwarder, writable: true, configurable: true });
      }
    }
  }
}

const gathered = new WeakSet<object>();

function link(stash: Stash): void {
  if (!stash.type || isNative(stash.type)) return;
  const line = lineage(stash);
  if (stash.arrays.get('ISA')?.length) {
    const parents = parentsOf(stash);
    // Only the first base class can make the object, so it is the widget among them.
    const isOfKind = ({ type, name }: Stash): boolean => isNative(type) && name !== 'Tk::Widget';
    const main =
      parents.find((parent) => lineage(parent).some(isOfKind)) ??
      parents.find((parent) => lineage(parent).some(({ type }) => isNative(type))) ??
      parents[0];
    const base = classNamed(main.name);
    Object.setPrototypeOf(stash.type, base);
    Object.setPrototypeOf(stash.type.prototype, base.prototype);
  }
  if (line.some((each) => !isNative(each.type) && parentsOf(each).length > 1)) gatherMethods(line);
}

table.changed = () => [...table.stashes.values()].forEach(link);

/** The classes that the output does not have. That there is one says nothing of whether its file is loaded. */
export const madeClasses = new WeakSet<object>();

/** What is to be done to each class that is made here, such as to give it its package's subs. */
export const classMakers: ((stash: Stash) => void)[] = [];

/**
 * The class that stands for a package. One is made if the output has none.
 *
 * @category Packages
 */
export function classNamed(name: string): Scalar {
  const stash = stashOf(name);
  if (!stash.type) {
    stash.type = class extends LateBase {
      static packageName = stash.name;
    };
    madeClasses.add(stash.type);
    link(stash);
    for (const make of classMakers) make(stash);
  }
  return stash.type;
}

/**
 * Lets a class be found by the name of its package.
 *
 * @category Packages
 */
export function defineClass(type: Scalar): void {
  stashOf(packageOf(type)).type = type;
  table.changed();
}

/**
 * `use parent -norequire`, where the base classes cannot be written after `extends`.
 *
 * @category Packages
 */
export function inherit(heir: string, ...parents: Scalar[]): void {
  const known = stashOf(heir).array('ISA');
  known.push(...parents.filter((parent) => !known.includes(parent)));
}

/**
 * `use mro`
 *
 * @category Packages
 */
export function setMethodOrder(heir: Scalar, order: Scalar): void {
  stashOf(heir).order = order;
  table.changed();
}
