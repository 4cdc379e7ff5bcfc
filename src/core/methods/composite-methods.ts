import { bare, bareOptionsIn, type GivenOptions, optionsIn, takeOption } from '../../values/arguments.js';
import { partsOf, toOptionalCallback } from '../../values/callback.js';
import { dialect } from '../../values/dialect.js';
import { TkError } from '../../values/error.js';
import { toList } from '../../values/list.js';
import { textOf, uncapitalized } from '../../values/scalar.js';
import { compositeOf, type ConfigSpec } from '../classes/composite.js';
import { builtInMember, makeByName } from '../classes/widget-class.js';
import type { Peer } from '../peer.js';
import { Handle, isWidget, peerOf } from '../tree/handle.js';
import type { Factories, OptionsOf, Widget } from '../widget.js';

/**
 * The widget that the factory `Name` makes.
 *
 * @category Typing
 */
export type MadeBy<Name extends keyof Factories> = Factories[Name] extends (...args: never[]) => infer Made
  ? Made
  : never;

type Methods = Record<string, (...args: unknown[]) => unknown>;

const privateHashes = new WeakMap<Peer, Map<string, GivenOptions>>();

function methodNames(object: object | null): string[] {
  if (!object || object === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(object));
  const names = own.flatMap(([name, { value }]) => (typeof value === 'function' ? [name] : []));
  return [...names, ...methodNames(Object.getPrototypeOf(object) as object | null)];
}

/** The widget's `Delegate`, as a method of that name. */
function delegating(name: string): (this: Widget, ...args: unknown[]) => unknown {
  return function (...args) {
    return this.Delegate(name, ...args);
  };
}

/**
 * Gives a class the methods that the widgets of `Part` have beyond every widget's, for it to hand on to such a part.
 * Unlike those that `Delegates` adds, a subclass can call them with `super`.
 */
export function delegateMethodsOf(Whole: { prototype: Widget }, Part: { prototype: Widget }): void {
  for (const name of methodNames(Part.prototype)) {
    if (name in Whole.prototype) continue;
    Object.defineProperty(Whole.prototype, name, {
      value: delegating(name),
      writable: true,
      configurable: true,
    });
  }
}

/** A method that the widget's own class defines stays, and can reach the part with `Delegate`. */
function forward(from: Widget, name: string, to: object): void {
  const present = Reflect.get(from, name) as unknown;
  if (typeof present === 'function' && !Object.hasOwn(from, name) && present !== builtInMember(from, name))
    return;
  const method = (...args: unknown[]): unknown => (to as Methods)[name](...args);
  Object.defineProperty(from, name, { value: method, writable: true, configurable: true });
}

/** A part may itself send its children on to a part of its own. */
function childHostOf(part: Peer): Peer {
  return part.composite?.childHost ?? part;
}

function delegateNamed(peer: Peer, name: string): object {
  const part = peer.composite?.subwidgets.get(name);
  if (!part) throw new TkError(`can't delegate to "${name}": it must be a subwidget`);
  return part;
}

function delegateOf(peer: Peer, name: string, value: unknown): object {
  const target = typeof value === 'string' ? peer.composite?.subwidgets.get(value) : value;
  const needsWidget = name === 'Construct';
  // Perl/Tk looks for the part and its method only at a call.
  if (dialect.isPerls && !needsWidget && name !== 'DEFAULT') {
    if (isWidget(target)) return target;
    if (typeof value === 'string')
      return { [name]: (...args: unknown[]) => (delegateNamed(peer, value) as Methods)[name](...args) };
  }
  if (typeof target !== 'object' || !target || target === peer.widget || (needsWidget && !isWidget(target))) {
    throw new TkError(`can't delegate ${name} to "${textOf(value)}": it must be a subwidget`);
  }
  if (name === 'DEFAULT' || needsWidget || typeof (target as Methods)[name] === 'function') return target;
  throw new TkError(`can't delegate ${name}: "${textOf(value)}" has no such method`);
}

/**
 * What a widget class of your own calls, mostly from `Populate`.
 *
 * @hidden
 */
export abstract class CompositeMethods extends Handle {
  /**
   * Specs that send every option of this widget to it, for a composite to pass to its own `ConfigSpecs`. Within
   * the widget's own `Populate`, the specs that have been declared so far.
   */
  ConfigSpecs(): Record<string, ConfigSpec>;
  /**
   * Declares options of a composite: `{ step: ['PASSIVE', 'step', 'Step', 1] }`. See {@link ConfigTarget}.
   * The key `DEFAULT` says where undeclared options go; without it they go to `SELF`.
   */
  ConfigSpecs(
    ...specs: [Record<string, ConfigSpec>] | [string, ConfigSpec, ...(string | ConfigSpec)[]]
  ): void;
  ConfigSpecs(...args: unknown[]): unknown {
    const peer = peerOf(this);
    if (args.length) return compositeOf(peer).addSpecs(optionsIn(args));
    if (peer.composite?.isPopulating) return Object.fromEntries(peer.composite.specs);
    const isSettable = (name: string): boolean => !peer.options.table.declarations[bare(name)]?.isFixed;
    const rows = peer.access.describeAll().filter(([name]) => isSettable(name));
    // The present value is the default, so that what the part was made with survives.
    const specs = rows.map((row) => [
      bare(row[0]),
      row.length === 2 ? row[1] : [peer.widget, row[1], row[2], row[4]],
    ]);
    return Object.fromEntries(specs);
  }

  /** Sets options of the built-in widget that the class extends, whatever `ConfigSpecs` says: Perl's `Tk::configure`. */
  configureSelf(options: Record<string, unknown>): void {
    peerOf(this).options.apply(optionsIn([options]));
  }

  /** Makes a part known by a name, for `Subwidget`. Returns the part. */
  Advertise<Part extends Widget>(name: string, part: Part): Part {
    // Perl programs keep other objects there too.
    if (!isWidget(part) && !(dialect.isPerls && typeof part === 'object'))
      throw new TkError(`can't advertise "${name}": "${textOf(part)}" is not a widget`);
    compositeOf(peerOf(this)).subwidgets.set(textOf(name), part);
    return part;
  }

  /** All advertised parts, or those of several names. */
  Subwidget(...names: [] | [string, string, ...string[]]): Widget[];
  /** The part that was advertised by `name`. Say what it is with the type argument. */
  Subwidget<Part extends Widget = Widget>(name: string): Part | undefined;
  Subwidget(...names: string[]): unknown {
    const parts = peerOf(this).composite?.subwidgets;
    if (names.length === 1) return parts?.get(names[0]);
    return names.length ? names.flatMap((name) => parts?.get(name) ?? []) : [...(parts?.values() ?? [])];
  }

  /**
   * Makes a part and advertises it. The extra option `delegate` lists methods to hand on to it.
   *
   * @param kind The name of a factory, such as `'Label'`.
   */
  Component<Kind extends keyof Factories>(
    kind: Kind,
    name: string,
    options?: OptionsOf<MadeBy<Kind>> & { delegate?: readonly string[] },
  ): MadeBy<Kind>;
  Component(kind: string, name: string, ...args: unknown[]): unknown {
    const options: GivenOptions = { Name: uncapitalized(textOf(name)), ...bareOptionsIn(args) };
    const methods = toList(takeOption(options, 'delegate'));
    const part = this.Advertise(name, makeByName(this, kind, [options]));
    this.Delegates(Object.fromEntries(methods.map((method) => [textOf(method), part])));
    return part;
  }

  /**
   * Hands methods on to parts: `{ insert: entry }`. The key `DEFAULT` hands on every method that the
   * composite lacks. With the key `Construct`, widgets made in the composite become children of that part.
   * `'SELF'` names no part, and leaves the method to the class.
   */
  Delegates(
    ...targets: [Record<string, object | string>] | [string, object | string, ...(object | string)[]]
  ): void;
  /** What has been handed on so far, by the name of the method. */
  Delegates(): Record<string, object>;
  Delegates(...targets: unknown[]): unknown {
    const peer = peerOf(this);
    if (!targets.length) return Object.fromEntries(peer.composite?.delegates ?? []);
    const given = Object.entries(optionsIn(targets)).flatMap(([name, value]) =>
      value === 'SELF' || (dialect.isPerls && value === this)
        ? []
        : [[name, delegateOf(peer, name, value)] as const],
    );
    for (const [name, target] of given) {
      compositeOf(peer).delegates.set(name, target);
      if (name === 'Construct') compositeOf(peer).childHost = childHostOf(peerOf(target as Widget));
      else if (name !== 'DEFAULT') forward(peer.widget, name, target);
      else for (const each of methodNames(target)) if (!(each in this)) forward(peer.widget, each, target);
    }
    return undefined;
  }

  /** The part that a method is handed on to, or else this widget. */
  DelegateFor(method: string): Widget {
    const { composite, widget } = peerOf(this);
    const target = composite?.delegates.get(method) ?? composite?.delegates.get('DEFAULT');
    return isWidget(target) ? target : widget;
  }

  /** Calls a method of the part that it is handed on to, as an override of that method must. */
  Delegate(method: string, ...args: unknown[]): unknown {
    const { composite, className } = peerOf(this);
    const target = (composite?.delegates.get(method) ?? composite?.delegates.get('DEFAULT')) as
      Methods | undefined;
    if (typeof target?.[method] !== 'function')
      throw new TkError(`${className} has no part to hand the method "${textOf(method)}" on to`);
    return target[method](...args);
  }

  /** Runs first when a widget of your class is made. Override it to change the `bindtags`. */
  SetBindtags(): void {}

  /** Runs next, and calls `Populate`. Older classes override this in place of that. */
  InitObject(options: GivenOptions): void {
    peerOf(this).widget.Populate(options);
  }

  /** Override it to hear, at idle time, of the options that a `configure` gave new values, those at creation too. */
  ConfigChanged(_changed: GivenOptions): void {}

  /** The hash that this widget keeps under `key`, for the private state of a class. In Perl the key is the package. */
  privateData(key = ''): Record<string, unknown> {
    const peer = peerOf(this);
    const hashes = privateHashes.get(peer) ?? new Map<string, GivenOptions>();
    if (!hashes.has(textOf(key))) privateHashes.set(peer, hashes.set(textOf(key), {}));
    return hashes.get(textOf(key)) as GivenOptions;
  }

  /** Runs the callback in the option `name`, if there is one, with `args` after its own. Returns its result. */
  Callback(name: string, ...args: unknown[]): unknown {
    const peer = peerOf(this);
    const given = peer.access.has(textOf(name)) ? peer.access.read(name) : undefined;
    const callback = toOptionalCallback(given);
    // In Perl/Tk a name alone is a method of this widget.
    const parts = dialect.isPerls && callback ? partsOf(callback) : [];
    const isMethod = parts.length === 1 && typeof parts[0] === 'string';
    return peer.app.call(peer, callback, ...(isMethod ? [peer.widget] : []), ...args);
  }
}
