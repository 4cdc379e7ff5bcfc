// Objects, and calls of methods that are looked up by name.
import { declare, type Sub } from '../declarations.js';
import { BOOLEAN } from '../value-kinds.js';
import { die } from '../language/errors.js';
import { inScalar, nothing } from '../language/results.js';
import {
  blessingOf,
  isClass,
  isReference,
  num,
  OVERLOAD,
  packageOf,
  reftype,
  type Scalar,
  str,
} from '../language/scalars.js';
import { dashed } from '../toolkit/answers.js';
import {
  classMakers,
  classNamed,
  forwarders,
  installMethod,
  isNative,
  lineage,
  setMethodOrder,
} from './inheritance.js';
import { qualified, type Stash, stashOf, stashOfClass } from './stash.js';

export const objectHooks = {
  /** A method of one of the toolkit's classes, as a sub. */
  nativeMethod: (_type: Scalar, _name: string): Sub | undefined => undefined,
  /** What takes the place of an invocant that is no object, such as the handle that a name stands for. */
  standIn: (_invocant: Scalar): Scalar => undefined,
  /** A method of an object or a package that stays in Perl. */
  foreignMethod: (_invocant: Scalar, _name: string): Sub | undefined => undefined,
  /** `SUPER::name` in a class that Perl has built, and whose parents only it knows. */
  foreignSuper: (_owner: string, _name: string): Sub | undefined => undefined,
  /** What calls the methods of such an object behind a tied variable. It takes the method's name first. */
  foreignTie: (_object: Scalar): Sub | undefined => undefined,
  /** A method that a widget hands on to one of its parts. */
  delegatedMethod: (_invocant: Scalar, _name: string): Sub | undefined => undefined,
  blessed: (_object: object): void => {},
};

/** What an array, a function or a reference was before it was blessed. */
const natures = new WeakMap<object, object>();

/** A prototype that has the methods of a class, and else those that the value had already. */
function withBoth(type: Scalar, nature: object): object {
  const both = new Proxy(Object.create(nature) as object, {
    get(_, key, receiver): unknown {
      const isOfClass = key === 'constructor' || (key in type.prototype && !(key in nature));
      return Reflect.get(isOfClass ? type.prototype : nature, key, receiver);
    },
  });
  natures.set(both, nature);
  return both;
}

/**
 * `bless`: makes a reference an instance of a class, which may be given by its name.
 *
 * @category Objects
 */
export function bless(data: Scalar, owner: Scalar): Scalar {
  if (!isReference(data)) die("Can't bless non-reference value");
  if (isReference(owner)) die('Attempt to bless into a reference');
  const type = isClass(owner) ? owner : classNamed(str(owner));
  const before = Object.getPrototypeOf(data);
  const isHash = reftype(data) === 'HASH' && !natures.has(before);
  Object.setPrototypeOf(data, isHash ? type.prototype : withBoth(type, natures.get(before) ?? before));
  objectHooks.blessed(data);
  return data;
}

/**
 * The class of an object, or the one that a name stands for, or a class itself.
 *
 * @category Objects
 */
export function classOf(value: Scalar): Scalar {
  if (typeof value === 'string') return classNamed(value);
  return isClass(value) ? value : (blessingOf(value) ?? value.constructor);
}

/**
 * The name of a class, from which it can be found again.
 *
 * @category Objects
 */
export function className(type: Scalar): string {
  return stashOfClass(type).name;
}

const members = new WeakMap<object, Sub>();

/** A method of the output's class, as a sub. If a field has its name, it has an underscore after that. */
function memberOf(type: Scalar, name: string): Sub | undefined {
  for (const [holder, key] of [`${name}_`, name].flatMap((each) => [
    [type.prototype, each],
    [type, each],
  ])) {
    const member = Object.getOwnPropertyDescriptor(holder, key)?.value;
    if (typeof member !== 'function' || member === type || forwarders.has(member)) continue;
    if (!members.has(member))
      members.set(member, (self, ...args) => member.apply(holder === type ? classOf(self) : self, args));
    return members.get(member);
  }
  return undefined;
}

/** A package's own sub, wherever the output has put it. */
export function ownSub(stash: Stash, name: string): Sub | undefined {
  // `MainWindow` is only another name for `Tk::MainWindow`, and may be given other parents.
  const type = stash.name === 'MainWindow' && stash.arrays.get('ISA')?.length ? undefined : stash.type;
  return (
    stash.sub(name) ??
    (type && (isNative(type) ? objectHooks.nativeMethod(type, name) : memberOf(type, name)))
  );
}

function firstSub(line: Stash[], name: string): Sub | undefined {
  for (const stash of line) {
    const found = ownSub(stash, name);
    if (found) return found;
  }
  return undefined;
}

/** JavaScript gives every class a constructor, so only its text tells whether it has one for Perl's `new`. */
function constructorIn(line: Stash[]): Sub | undefined {
  const has = line.some(({ type }) => type && /\bconstructor\s*\(/.test(String(type)));
  return has ? (owner, ...args) => new (classOf(owner))(...args) : undefined;
}

export function findMethod(line: Stash[], name: string): Sub | undefined {
  return (
    firstSub(line, name) ??
    (name === 'new' ? constructorIn(line) : undefined) ??
    stashOf(/^export(_to_level)?$/.test(name) ? 'Exporter' : 'UNIVERSAL').sub(name)
  );
}

/** A sub that calls the first `AUTOLOAD` of these packages, if they have one. */
export function autoloaded(line: Stash[], fullName: string): Sub | undefined {
  const owner = line.find((stash) => ownSub(stash, 'AUTOLOAD'));
  return (
    owner &&
    ((...args) => {
      owner.scalars.AUTOLOAD = fullName;
      return ownSub(owner, 'AUTOLOAD')!(...args);
    })
  );
}

/** The package of an object, or the one that a class or a name stands for. */
export function stashFor(invocant: Scalar): Stash | undefined {
  const type = isClass(invocant) ? invocant : blessingOf(invocant);
  if (type) return stashOfClass(type);
  return isReference(invocant) || !str(invocant) ? undefined : stashOf(str(invocant));
}

function refuseInvocant(invocant: Scalar, name: string): never {
  const why =
    invocant === undefined
      ? 'on an undefined value'
      : isReference(invocant)
        ? 'on unblessed reference'
        : 'without a package or object reference';
  die(`Can't call method "${name}" ${why}`);
}

function invoke(line: Stash[], owner: Stash, name: string, invocant: Scalar, args: Scalar[]): Scalar {
  const isOptional = name === 'import' || name === 'unimport';
  // The output leaves Exporter out of a package's base classes.
  const exports = owner.arrays.has('EXPORT') || owner.arrays.has('EXPORT_OK');
  const method =
    findMethod(line, name) ??
    objectHooks.delegatedMethod(invocant, name) ??
    line.map((each) => objectHooks.foreignMethod(each.name, name)).find(Boolean) ??
    (isOptional
      ? ((line[0] !== owner || exports) && stashOf('Exporter').sub(name)) || (() => nothing)
      : autoloaded(line, `${owner.name}::${name}`));
  if (method) return method(invocant, ...args);
  const isLoaded = isReference(invocant) || owner.type || owner.names().length;
  const hint = isLoaded ? '' : ` (perhaps you forgot to load "${owner.name}"?)`;
  die(`Can't locate object method "${name}" via package "${owner.name}"${hint}`);
}

/**
 * `$object->$method(...)`. The object may be the name of a class, and the method a name or a function.
 *
 * @category Objects
 */
export function callMethod(target: Scalar, method: Scalar, ...args: Scalar[]): Scalar {
  if (typeof method === 'function') return method(target, ...args);
  const [home, name] = qualified(str(method), '');
  const foreign = isReference(target) && objectHooks.foreignMethod(target, str(method));
  if (foreign) return foreign(target, ...args);
  if (/(^|::)SUPER$/.test(home))
    return callSuper(home.slice(0, -'::SUPER'.length) || 'main', target, name, ...args);
  const standIn = objectHooks.standIn(target);
  const owner = str(method).includes('::')
    ? stashOf(home)
    : standIn
      ? stashOfClass(classOf(standIn))
      : stashFor(target);
  return owner ? invoke(lineage(owner), owner, name, standIn ?? target, args) : refuseInvocant(target, name);
}

/**
 * `$object->SUPER::name(...)` in the package `owner`.
 *
 * @category Objects
 */
export function callSuper(owner: Scalar, target: Scalar, name: string, ...args: Scalar[]): Scalar {
  const stash = stashFor(owner)!;
  const foreign = objectHooks.foreignSuper(stash.name, name);
  return foreign ? foreign(target, ...args) : invoke(lineage(stash).slice(1), stash, name, target, args);
}

/**
 * `$object->next::method(...)` in the sub `name` of the package `owner`.
 *
 * @param how `method`, `maybe` or `can`.
 * @category Objects
 */
export function callNext(
  how: string,
  owner: string,
  name: string,
  target: Scalar,
  ...args: Scalar[]
): Scalar {
  const line = lineage(stashFor(target)!, 'c3');
  const next = firstSub(line.slice(line.indexOf(stashOf(owner)) + 1), name);
  if (how === 'can') return next;
  if (!next && how === 'method') die(`No next::method '${name}' found for ${line[0].name}`);
  return next ? next(target, ...args) : nothing;
}

/**
 * For `$self->$method(...)` in the class `type`: the parent's method if `method` starts with `SUPER::`, and
 * else `method` itself.
 *
 * @category Objects
 */
export function resolveSuper(type: Scalar, method: Scalar): Scalar {
  if (typeof method !== 'string' || !method.startsWith('SUPER::')) return method;
  return `${stashFor(type)!.name}::${method}`;
}

/**
 * `isa`, by the name of a package.
 *
 * @category Objects
 */
export function isa(value: Scalar, name: Scalar): boolean {
  const foreign = objectHooks.foreignMethod(value, 'isa');
  if (foreign) return Boolean(foreign(value, name));
  const stash = stashFor(objectHooks.standIn(value) ?? value);
  return reftype(value) === name || (stash !== undefined && lineage(stash).includes(stashOf(str(name))));
}
declare('UNIVERSAL::isa UNIVERSAL::DOES', isa, { takes: '$$', gives: BOOLEAN });

/**
 * `can`: a function that takes the object first, if it has the method.
 *
 * @category Objects
 */
export function can(target: Scalar, name: Scalar): Scalar {
  const foreign = objectHooks.foreignMethod(target, 'can');
  if (foreign) return foreign(target, name);
  const [, home, isSuper, bare] = /^(.+?)(::SUPER)?::(\w+)$/.exec(str(name)) ?? [];
  if (home) return findMethod(lineage(stashOf(home)).slice(isSuper ? 1 : 0), bare) ?? '';
  const stash = stashFor(objectHooks.standIn(target) ?? target);
  return (stash && findMethod(lineage(stash), str(name))) ?? '';
}
declare('UNIVERSAL::can', can, { takes: '$$' });

/**
 * `Module->VERSION`, which dies if it is below `least`.
 *
 * @category Packages
 */
export function versionOf(target: Scalar, least?: Scalar): Scalar {
  const { name, scalars } = stashFor(target)!;
  if (num(scalars.VERSION) < num(least))
    die(`${name} version ${str(least)} required--this is only version ${str(scalars.VERSION)}`);
  return scalars.VERSION;
}
declare('UNIVERSAL::VERSION', versionOf, { takes: '$;$' });

/**
 * `mro::get_linear_isa`
 *
 * @category Packages
 */
export function linearIsa(owner: Scalar): string[] {
  return lineage(stashFor(owner)!).map(({ name }) => name);
}
declare('mro::get_linear_isa', linearIsa, { takes: '$' });
declare('mro::set_mro', setMethodOrder, { takes: '$$' });

/**
 * Adds a sub to a class of the library, as `sub Tk::Widget::name { ... }` does.
 *
 * @category Objects
 */
export function addMethod(owner: Scalar, name: string, sub: Sub): void {
  const stash = stashFor(owner)!;
  stash.subs.set(name, sub);
  installMethod(
    (stash.type ?? stashOf(owner === 'Tk::Wm' ? 'Tk::Toplevel' : 'Tk::Widget').type).prototype,
    name,
    name === 'InitObject' ? (self, options) => sub(self, dashed(options)) : sub,
  );
}

/** Lets plain calls, which the toolkit makes too, reach a sub that is defined while the program runs. */
export function offerMethod({ type }: Stash, name: string, sub: Sub): void {
  if (!type) return;
  const isOfWidgets = lineage(stashOfClass(type)).some((each) => isNative(each.type));
  for (const holder of [type.prototype, type]) {
    for (const key of [`${name}_`, name]) {
      const isWanted = typeof holder[key] === 'function' && !(key in Function.prototype && holder === type);
      if (isWanted || (isOfWidgets && key === name && holder !== type)) installMethod(holder, key, sub);
    }
  }
}
classMakers.push((stash) => stash.subs.forEach((sub, name) => offerMethod(stash, name, sub)));

/**
 * `use overload` in the package `owner`, which may be given as a class. An operator's value is a sub, or the
 * name of a method.
 *
 * @category Objects
 */
export function overload(owner: Scalar, operators: Record<string, Scalar>): void {
  const type = classOf(owner);
  const stash = stashOfClass(type);
  stash.overloads = new Map([...(stash.overloads ?? []), ...Object.entries(operators)]);
  type.prototype[OVERLOAD] = function (this: Scalar, op: string): Scalar {
    const line = lineage(stashOf(packageOf(blessingOf(this) ?? type)));
    const key = op === '()' ? 'fallback' : op;
    const found = line.find(({ overloads }) => overloads?.has(key))?.overloads!.get(key);
    if (op === '()') return () => (found === undefined ? undefined : Boolean(num(found)));
    return found && ((self: Scalar, ...args: Scalar[]) => inScalar(callMethod(self, found, ...args)));
  };
}
