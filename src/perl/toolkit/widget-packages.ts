// The toolkit's classes as Perl packages.
import { construct, registeredTag } from '../../core/classes/widget-class.js';
import { isWidget, peerOf } from '../../core/tree/handle.js';
import * as Tk from '../../index.js';
import { isPlainObject } from '../../values/arguments.js';
import { callbackHooks, partsOf } from '../../values/callback.js';
import { configure } from '../../values/configuration.js';
import { dialect } from '../../values/dialect.js';
import { capitalized } from '../../values/scalar.js';
import { ITEM_CLASSES } from '../../widgets/menu/menu-items.js';
import type { Sub } from '../declarations.js';
import { die } from '../language/errors.js';
import { toHash } from '../language/hashes.js';
import { inList, inScalar, wanting } from '../language/results.js';
import { classNaming, isClass, isReference, REFTYPE, type Scalar, str } from '../language/scalars.js';
import { defineMethod, defineSubs, findSub } from '../packages/globs.js';
import {
  classNamed,
  extraParents,
  forwarders,
  installMethod,
  isNative,
  lineage,
} from '../packages/inheritance.js';
import {
  bless,
  callMethod,
  classOf,
  findMethod,
  objectHooks,
  ownSub,
  stashFor,
} from '../packages/methods.js';
import { nameClass, stashOf, table } from '../packages/stash.js';
import { answered, asNumberIfFlag, dashed, settled, toList, undashed, unsettled } from './answers.js';
import './command-line.js';
import './popup-menus.js';
import './widget-ways.js';

const PERL_NAMES: Record<string, string> = {
  MainWindow: 'MainWindow',
  MenuItem: 'Tk::Menu::Item',
  CascadeItem: 'Tk::Menu::Cascade',
  Timer: 'Tk::After',
  XEvent: 'XEvent',
  CompoundImage: 'Tk::Compound',
};

for (const [name, type] of Object.entries(Tk)) {
  if (!isClass(type) || name === 'Ref' || name === 'TkError') continue;
  nameClass(type, PERL_NAMES[name] ?? `Tk::${name}`);
  nameClass(type, `Tk::${name}`);
}
for (const [kind, type] of Object.entries(ITEM_CLASSES))
  nameClass(type, `Tk::Menu::${kind === 'command' ? 'Button' : capitalized(kind)}`);
extraParents
  .set('Tk::Widget', ['Tk'])
  .set('Tk::Toplevel', ['Tk::Wm', 'Tk::Frame'])
  .set('Tk::Spinbox', ['Tk::Entry'])
  .set('Tk::Frame', ['Tk::Derived'])
  .set('MainWindow', ['Tk::MainWindow']);

stashOf('Tk::Text').subs.set('TIEHANDLE', (_class, widget) => widget);

// `tie $value, 'Tk::Configure', $widget, '-option'`
defineSubs('Tk::Configure', {
  TIESCALAR: (owner, widget, option) => bless([widget, option], owner),
  FETCH: ([widget, option]) => callMethod(widget, 'cget', option),
  STORE: ([widget, option], value) => callMethod(widget, 'configure', option, value),
});

// In Perl a callback is an array: its code, and then its arguments.
const callback: Scalar = Tk.Callback.prototype;
for (let at = 0; at < 10; at++)
  Object.defineProperty(callback, at, {
    configurable: true,
    get(this: Tk.Callback) {
      return partsOf(this)[at];
    },
  });
Object.defineProperty(callback, 'length', {
  configurable: true,
  get(this: Tk.Callback) {
    return partsOf(this).length;
  },
});
Object.assign(callback, {
  at: Array.prototype.at,
  [Symbol.iterator]: Array.prototype[Symbol.iterator],
  [REFTYPE]: 'ARRAY',
});

// A font is a reference to its name.
Object.defineProperties(Tk.Font.prototype, {
  [REFTYPE]: { value: 'SCALAR', configurable: true },
  value: {
    configurable: true,
    get(this: Tk.Font) {
      return String(this);
    },
  },
});

/** Their arrays and objects are references, whatever the context. */
const GIVES_ONE = /[cC]get$|^(privateData|TkHash|infoData|[iI]nvoke)$/;
const subs = new WeakMap<object, Sub>();

function asSub(name: string, method: Sub, isStatic: boolean): Sub {
  const call: Sub = (self, ...args) => {
    const answer = method.apply(
      isStatic ? classOf(self) : self,
      name === 'Populate' || name === 'CreateArgs' ? args.map(undashed) : args,
    );
    if (name === 'Call' || name === 'Callback') return unsettled(answer);
    return GIVES_ONE.test(name) || answer === undefined ? asNumberIfFlag(answer) : answered(answer);
  };
  if (!subs.has(method)) subs.set(method, call);
  return subs.get(method)!;
}

function create(owner: Scalar, ...args: Scalar[]): Scalar {
  const type = classOf(owner);
  return type.prototype instanceof Tk.Widget ? construct(type, args) : new type(...args);
}

/** The toolkit has classes that no package stands for. */
function initObject(self: Scalar, options: Scalar): Scalar {
  return Object.hasOwn(classOf(self), 'packageName')
    ? callMethod(self, 'Populate', options)
    : self.Populate(undashed(options));
}

objectHooks.delegatedMethod = (widget, name) => {
  if (!isWidget(widget) || !Tk.Exists(widget)) return undefined;
  const part = widget.DelegateFor(name);
  if (part !== widget) return (_self, ...args) => callMethod(part, name, ...args);
  const own = name in Object.prototype ? undefined : (widget as Scalar)[name];
  return typeof own === 'function' && !forwarders.has(own) && !Object.hasOwn(classOf(widget), 'packageName')
    ? asSub(name, own, false)
    : undefined;
};

classNaming.ofToolkit = (type) => registeredTag(type);

objectHooks.nativeMethod = (type, name) => {
  if (name === 'new') return create;
  if (name === 'InitObject') return initObject;
  const own = name in Object.prototype ? undefined : type.prototype[name];
  const method = own ?? (name in Function.prototype ? undefined : type[name]);
  return typeof method === 'function' ? asSub(name, method, !own) : undefined;
};

/**
 * `$widget->Tk::Class::method(...)`: the method as that class of the toolkit has it.
 *
 * @category Widgets
 */
export function callToolkit(owner: string, name: string, ...[target, ...args]: Scalar[]): Scalar {
  const type = stashOf(owner === 'Wm' ? 'Tk::Toplevel' : `Tk::${owner}`).type;
  if (name === 'new') return create(target, ...args);
  // `Tk::configure` and `Tk::cget` go past a class's `ConfigSpecs`.
  if (owner === 'Widget' && name === 'configure' && isWidget(target))
    return configure(peerOf(target).options, args);
  if (owner === 'Widget' && name === 'cget' && isWidget(target)) return target.cget_self(args[0]);
  const method = type?.prototype[name] ?? type?.[name] ?? target?.[name];
  return method
    ? method.apply(method === type?.[name] ? classOf(target) : target, args)
    : die(`Can't locate object method "${name}" via package "Tk::${owner}"`);
}

/**
 * `\&Tk::Widget::name`, taken before the program defines that sub anew.
 *
 * @category Widgets
 */
export function originalSub(owner: string, name: string): Sub {
  const type = stashOf(owner === 'Tk::Wm' ? 'Tk::Toplevel' : owner).type ?? Tk.Widget;
  return (
    objectHooks.nativeMethod(type, name) ?? (() => die(`Undefined subroutine &${owner}::${name} called`))
  );
}

/** What Perl/Tk keeps in `Tk::Derived`, and every widget has here. */
const OF_DERIVED = /^(_?configure|_?cget|ConfigSpecs|Advertise|Component|Subwidget|Delegate)$/;

/** `Tk::pack($a, $b)` is `$a->pack($b)`. */
const foreignSub = table.foreignSub;
table.foreignSub = (owner, name) => {
  if (owner === 'Tk::Derived' && OF_DERIVED.test(name)) return objectHooks.nativeMethod(Tk.Widget, name);
  const type = owner === 'Tk' ? Tk.Widget : owner === 'Tk::Wm' ? Tk.Toplevel : undefined;
  if (!type || typeof (type.prototype as Scalar)[name] !== 'function') return foreignSub(owner, name);
  // The program may keep this, and then define the sub anew.
  const method = (type.prototype as Scalar)[name];
  const isPlain = !/^(configure|cget)$/.test(name);
  return (...args) =>
    answered(
      name === 'grid' && args[0] === 'x'
        ? callOnFirst(name, ...args)
        : isPlain
          ? method.call(...args)
          : callToolkit(type.name, name, ...args),
    );
};

/**
 * `Tk::grid($a, $b)`: calls a method of the first argument.
 *
 * @category Objects
 */
export function callOnFirst(method: string, ...args: Scalar[]): Scalar {
  // In a row of `grid`, each `x` before the first widget leaves a column empty.
  const column = method === 'grid' ? args.findIndex((arg) => arg !== 'x') : 0;
  const rest = args.slice(column + 1);
  const optionsAt = rest.findIndex(
    (arg) => isPlainObject(arg) || /^-[a-z]/.test(typeof arg === 'string' ? arg : ''),
  );
  if (column > 0) rest.splice(optionsAt < 0 ? rest.length : optionsAt, 0, '-column', column);
  return args[column][method](...rest);
}

callbackHooks.settle = settled;
callbackHooks.find = (target, name) => {
  if (name.includes('::') && !(isReference(target) && name.includes('SUPER'))) return findSub(name);
  const stash = isReference(target) || typeof target === 'string' ? stashFor(target) : undefined;
  const own =
    stash &&
    lineage(stash).find(
      (each) =>
        !isNative(each.type) && each.name !== 'Tk' && (ownSub(each, name) ?? ownSub(each, 'AUTOLOAD')),
    );
  if (own && !(typeof (target as Scalar)[name] === 'function' && !ownSub(own, name)))
    return (self, ...args) => callMethod(self, name, ...args);
  return typeof (target as Scalar)?.[name] === 'function' ? undefined : findSub(name);
};

dialect.hasInitObject = (prototype: Scalar) => forwarders.has(prototype.InitObject);

/** A class and its base may both be arranged, and `DESTROY` is to run once. */
const begun = new WeakSet<object>();

/** Perl/Tk has a class do its own part before and after `Populate`. */
function arrangeInitObject(owner: string): void {
  const stash = stashOf(owner);
  const own = (name: string): boolean =>
    lineage(stash).some((each) => !isNative(each.type) && ownSub(each, name));
  if (!own('InitObject') && !own('DESTROY')) return;
  const initObject = ownSub(stash, 'InitObject');
  if (initObject) stash.subs.set('InitObject', initObject);
  installMethod(stash.type.prototype, 'InitObject', (self, options) => {
    if (own('DESTROY') && !begun.has(self)) self.on('destroy', () => callMethod(self, 'DESTROY'));
    begun.add(self);
    findMethod(lineage(stash), 'InitObject')!(self, dashed(options));
  });
}

/** The toolkit asks the class itself, with options that have no dashes. */
function arrangeCreateArgs(owner: string): void {
  const stash = stashOf(owner);
  if (!lineage(stash).some((each) => !isNative(each.type) && ownSub(each, 'CreateArgs'))) return;
  const own = ownSub(stash, 'CreateArgs');
  if (own) stash.subs.set('CreateArgs', own);
  installMethod(stash.type, 'CreateArgs', (name, parent, options) =>
    inList(findMethod(lineage(stash), 'CreateArgs')!(name, parent, dashed(options), ...wanting('list'))),
  );
}

/**
 * `Construct`, for a class that has a `new` or a `CreateArgs` of its own, or whose base class is found while the program runs.
 *
 * @param host The class whose objects get the method `name`.
 * @category Widgets
 */
export function defineFactory(host: Scalar, name: Scalar, owner: string): void {
  const type = classNamed(owner);
  if (type.prototype instanceof Tk.Widget) {
    Tk.Construct(str(name), type, owner);
    arrangeInitObject(owner);
    arrangeCreateArgs(owner);
  }
  const holder = stashOf(str(host)).type ?? Tk.Widget;
  installMethod(holder.prototype, str(name), (parent, ...args) => {
    const flat = args.length === 1 && isPlainObject(args[0]) ? toList(args[0]) : args;
    return inScalar(callMethod(owner, 'new', parent, ...flat));
  });
}

/**
 * `use Tk::Submethods`, in the package `owner`: after `tag => ['add']`, `tagAdd(...)` calls `tag('add', ...)`.
 *
 * @category Widgets
 */
export function defineSubmethods(owner: string, ...families: Scalar[]): void {
  for (const [family, words] of Object.entries<Scalar[]>(toHash(families)))
    for (const word of words.map(str)) {
      const name = family + capitalized(word);
      // The converter has made an object of the options, if the toolkit has a method of that name.
      const flat = (args: Scalar[]): Scalar[] =>
        args.flatMap((arg) => (isPlainObject(arg) ? toList(arg) : [arg]));
      if (!ownSub(stashOf(owner), name))
        defineMethod(owner, name, (self, ...args) => callMethod(self, family, word, ...flat(args)));
    }
}
