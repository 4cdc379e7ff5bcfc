// Perl must know a class of ours if it meets its objects, or if it inherits from one of Perl's. It gets a
// package of the same name, whose subs call back.
import { declaredClasses, declaredModules, type Sub } from '../declarations.js';
import { hash } from '../language/hashes.js';
import { callContext } from '../language/results.js';
import { type Hash, num, type Scalar } from '../language/scalars.js';
import { telling } from '../modules/callbacks.js';
import { subOf } from '../packages/globs.js';
import { isNative, lineage, madeClasses } from '../packages/inheritance.js';
import { callMethod, ownSub, stashFor } from '../packages/methods.js';
import { type Stash, stashOf, table } from '../packages/stash.js';
import { remoteOf } from './proxies.js';

/** The class in Perl that passes every method on to us. */
const FORWARDER = 'PerlTkTs::Forwarder';

/** The packages that Perl has loaded. */
const perlPackages = new Set<string>();
const offers: [Stash, names: string[]][] = [];
/** Perl will tell of these packages as if they were its own. */
const offering = new Set<string>();
const builtInPerl = new Set<string>();
/** Our classes that have a mirror. */
const mirrored = new Set<string>();
/** How many subs and parents each package had when it was last looked at. */
const sizes = new Map<Stash, number>();

/** Whether the run-time has a package, or a class of it, that Perl has too. */
export function isRunTimes(name: string): boolean {
  return declaredClasses.has(name) || /^(main|CORE|UNIVERSAL|Exporter|overload|mro|Tk(::.*)?)$/.test(name);
}

export function isPerlPackage(name: string): boolean {
  return perlPackages.has(name);
}

export function isMirrored(name: string): boolean {
  return mirrored.has(name);
}

export function notePerlPackages(names: string[]): void {
  const added = names.filter(
    (name) => !perlPackages.has(name) && !mirrored.has(name) && !offering.has(name) && !isRunTimes(name),
  );
  for (const name of added) perlPackages.add(name);
  if (added.length) sizes.clear();
}

/** Notes a package of the program's that a module such as Moose builds as a class in Perl. */
export function noteBuiltInPerl(name: string): void {
  builtInPerl.add(name);
  notePerlPackages([name]);
}

/**
 * Lets the modules that stay in Perl call these subs of the package `owner` by their names.
 *
 * @category Modules in Perl
 */
export function offerToPerl(owner: string, ...names: string[]): void {
  offers.push([stashOf(owner), names]);
  offering.add(owner);
}

export function isBuiltInPerl(name: Scalar): boolean {
  return builtInPerl.has(name);
}

export function inheritsFromPerl(stash: Stash): boolean {
  return lineage(stash).some(({ name }) => perlPackages.has(name) && !declaredModules.has(name));
}

function mirror(stash: Stash): string {
  if (declaredClasses.has(stash.name)) return FORWARDER;
  if (!mirrored.has(stash.name) && !perlPackages.has(stash.name)) {
    mirrored.add(stash.name);
    sizes.delete(stash);
  }
  return stash.name;
}

/** Has Perl know a class, or that of an object, and says what its objects are blessed into there. */
export function mirroredName(invocant: Scalar): string {
  return mirror(stashFor(invocant)!);
}

/** Looks for the sub at each call, since it may be replaced. */
function byName({ name: owner, subs, type }: Stash, name: string): Sub {
  return (...args) => {
    const context = callContext();
    const sub = subOf(name, owner);
    const members = [type?.prototype, type].flatMap((holder) => [holder?.[`${name}_`], holder?.[name]]);
    const written = subs.get(name) ?? members.find((member) => typeof member === 'function') ?? sub;
    return sub(...args, ...telling(written, context));
  };
}

function subsOf(stash: Stash, names: Iterable<string>): Hash {
  const subs = hash();
  for (const name of names) {
    const sub = /^(AUTOLOAD|DESTROY)$/.test(name) ? undefined : ownSub(stash, name);
    if (sub && !remoteOf(sub)) subs[name] = byName(stash, name);
  }
  return subs;
}

function overloadsOf({ overloads = new Map() }: Stash): Scalar[] {
  return [...overloads].flatMap(([op, how]) => [
    op,
    op === 'fallback' ? how && num(how) : (self: Scalar, ...args: Scalar[]) => callMethod(self, how, ...args),
  ]);
}

/** Such a parent may be a module that Perl has yet to load, and a mirror would take its place. */
function isOnlyNamed({ type, subs, arrays }: Stash): boolean {
  return (!type || madeClasses.has(type)) && !subs.size && !arrays.get('ISA')?.length;
}

function described(stash: Stash): Scalar[] {
  const { name, type, subs } = stash;
  if (!mirrored.has(name)) return [name, subsOf(stash, subs.keys())];
  const ancestors = lineage(stash).filter(
    (each) => each !== stash && (each.type || !declaredModules.has(each.name)),
  );
  const parents = ancestors
    .map((each) => (isOnlyNamed(each) ? each.name : mirror(each)))
    .filter((parent) => parent !== FORWARDER);
  const forwards = lineage(stash).some((each) => isNative(each.type) || declaredClasses.has(each.name));
  if (forwards || ownSub(stash, 'AUTOLOAD')) parents.push(FORWARDER);
  const members = type && !isNative(type) ? [type, type.prototype].flatMap(Object.getOwnPropertyNames) : [];
  const names = [...subs.keys(), ...members.map((key) => key.replace(/_$/, ''))];
  return [name, subsOf(stash, names), parents, overloadsOf(stash)];
}

/**
 * What Perl has yet to be told: each is a name and its subs, and for a class its parents and its operators.
 */
export function changedMirrors(): Scalar[][] {
  const changed: Scalar[][] = offers.splice(0).map(([stash, names]) => [stash.name, subsOf(stash, names)]);
  for (const stash of table.stashes.values()) {
    const size = stash.subs.size + (stash.arrays.get('ISA')?.length ?? 0);
    if (sizes.get(stash) === size) continue;
    if (inheritsFromPerl(stash)) mirror(stash);
    sizes.set(stash, size);
    // The program may also have added subs to a package of Perl's.
    const isExtended = size && perlPackages.has(stash.name) && !declaredModules.has(stash.name);
    if (mirrored.has(stash.name) || isExtended) changed.push(described(stash));
  }
  // To describe a class may have mirrored its parents.
  return changed.length ? [...changed, ...changedMirrors()] : [];
}
