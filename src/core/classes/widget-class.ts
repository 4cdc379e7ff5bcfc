// What the library knows about each class of widget, and how an instance of one comes to be.
import {
  bare,
  bareOptionsIn,
  givenOnly,
  type GivenOptions,
  optionsIn,
  takeOption,
} from '../../values/arguments.js';
import { dialect } from '../../values/dialect.js';
import { didYouMean, TkError } from '../../values/error.js';
import { type OptionTable, RESIZE } from '../../values/option-table.js';
import { capitalized, isEmpty, textOf } from '../../values/scalar.js';
import { App } from '../application/app.js';
import { Screen } from '../application/screen.js';
import { loop } from '../loop/loop.js';
import type { Peer, PeerSetup, Role } from '../peer.js';
import { isWidget, PEER, peerOf } from '../tree/handle.js';
import { attach, destroy, freeName } from '../tree/lifecycle.js';
import type { Widget } from '../widget.js';
import { compositeOf } from './composite.js';

/** What a built-in class gives its subclasses: options, and the peer that measures and paints. */
export interface Kind {
  readonly table: OptionTable;
  readonly Peer: new (setup: PeerSetup) => Peer;
  /** The default is `child`. */
  role?(given: GivenOptions): Role;
  /** Arguments that are not kept as options. `apply` gets those that were given, once the options are set. */
  readonly creationOnly?: {
    readonly names: readonly string[];
    apply(peer: Peer, given: GivenOptions): unknown;
  };
}

export interface ClassInfo {
  readonly name: string;
  /** The tag of its class bindings. */
  readonly tag: string;
  readonly kind: Kind;
}

/** The side of a widget class that is not its instances. */
export interface ClassObject {
  readonly name: string;
  readonly prototype: object;
  ClassInit(mainWindow: Widget): void;
  CreateArgs?(parent: Widget, options: GivenOptions): GivenOptions | readonly unknown[];
}

const kinds = new WeakMap<object, Kind>();
const infos = new WeakMap<object, ClassInfo>();

/** In place of a parent, asks for a new application. */
export const NO_PARENT = Object.freeze({}) as Widget;

function inheritedKind(widgetClass: object | null): Kind {
  if (!widgetClass) throw new TkError('a widget class must extend a built-in one, such as Tk.Frame');
  return kinds.get(widgetClass) ?? inheritedKind(Object.getPrototypeOf(widgetClass) as object | null);
}

export function registerClass(widgetClass: ClassObject, name: string, tag: string, kind?: Kind): ClassInfo {
  if (kind) kinds.set(widgetClass, kind);
  const info = { name, tag, kind: inheritedKind(widgetClass) };
  infos.set(widgetClass, info);
  return info;
}

/** The class's name in `bindtags`, if it has been given one. */
export function registeredTag(widgetClass: object): string | undefined {
  return infos.get(widgetClass)?.tag;
}

export function classInfo(widgetClass: ClassObject): ClassInfo {
  const name = (): string => widgetClass.name || 'Anonymous';
  return infos.get(widgetClass) ?? registerClass(widgetClass, name(), `Tk::${name()}`);
}

/** What the built-in class that a widget's class extends has under `name`. */
export function builtInMember(widget: Widget, name: string): unknown {
  let widgetClass = widget.constructor;
  while (!kinds.has(widgetClass)) widgetClass = Object.getPrototypeOf(widgetClass) as typeof widgetClass;
  return Reflect.get(widgetClass.prototype as object, name);
}

/** Removes from `options`, and returns, those that the widget needs from the start. */
export function takeCreationOptions(widgetClass: ClassObject, options: GivenOptions): GivenOptions {
  const { declarations } = classInfo(widgetClass).kind.table;
  const isNeeded = (key: string): boolean =>
    key === 'Name' || key === 'class' || !!declarations[key]?.isFixed;
  return Object.fromEntries(
    Object.keys(options)
      .filter(isNeeded)
      .map((key) => [key, takeOption(options, key)]),
  );
}

const CREATION_HOOKS = ['Populate', 'InitObject', 'SetBindtags', 'ConfigChanged'];

/** True where a class below the built-in one takes part in making its widgets. */
function isComposite(widgetClass: ClassObject): boolean {
  if (kinds.has(widgetClass)) return false;
  return (
    CREATION_HOOKS.some((hook) => Object.hasOwn(widgetClass.prototype, hook)) ||
    Object.hasOwn(widgetClass, 'CreateArgs') ||
    isComposite(Object.getPrototypeOf(widgetClass) as ClassObject)
  );
}

function optionalText(value: unknown): string | undefined {
  return isEmpty(value) ? undefined : textOf(value);
}

function makePeer(widget: Widget, info: ClassInfo, parentWidget: Widget, given: GivenOptions): Peer {
  const { kind, tag: classTag } = info;
  const ownName = optionalText(given.Name ?? given['-Name']);
  const ownClass = optionalText(given.class ?? given['-class']);
  const { table } = kind;
  const role = kind.role?.(given) ?? 'child';
  if (parentWidget === NO_PARENT) {
    const app = new App(Screen.open(optionalText(given.screen ?? given['-screen'])));
    app.name = ownName ?? app.name;
    const className = ownClass ?? capitalized(app.name);
    return (app.root = new kind.Peer({
      widget,
      app,
      parent: undefined,
      name: app.name,
      className,
      classTag,
      table,
      role,
    }));
  }
  if (!isWidget(parentWidget))
    throw new TkError(`the parent of a ${info.name} must be a widget, not "${textOf(parentWidget)}"`);
  const host = peerOf(parentWidget);
  const parent = host.composite?.childHost ?? host;
  if (parent.isDying)
    throw new TkError(`can't create window: its parent "${parent.path}" has been destroyed`);
  const name = freeName(parent, ownName ?? info.name.toLowerCase());
  const className = ownClass ?? info.name;
  return new kind.Peer({ widget, app: parent.app, parent, name, className, classTag, table, role });
}

function without(given: GivenOptions, name: string): GivenOptions {
  if (!(name in given || `-${name}` in given)) return given;
  const rest = bareOptionsIn([given]);
  takeOption(rest, name);
  return rest;
}

/** Parts the options from the creation-only arguments, if there are any of those. */
function splitCreationOnly(
  peer: Peer,
  { creationOnly }: Kind,
  given: GivenOptions,
): { options: GivenOptions; finish(): void } | undefined {
  if (!creationOnly || !Object.keys(given).some((key) => creationOnly.names.includes(bare(key))))
    return undefined;
  const options = bareOptionsIn([given]);
  const names = creationOnly.names.filter((name) => name in options);
  const taken = Object.fromEntries(names.map((name) => [name, takeOption(options, name)]));
  return { options, finish: () => void creationOnly.apply(peer, taken) };
}

/** If `build` throws, nothing of the widget is left. */
function orDestroy(peer: Peer, build: () => void): void {
  try {
    build();
  } catch (error) {
    destroy(peer);
    throw error;
  }
}

/** Composites whose constructor is still running, or has only just returned, with what remains to be done. */
const unfinished = new WeakMap<object, () => void>();

/** Populates a composite. It is called once its fields are initialised; a second call does nothing. */
export function finish<Made extends object>(widget: Made): Made {
  const remainder = unfinished.get(widget);
  unfinished.delete(widget);
  remainder?.();
  return widget;
}

let factoryClass: unknown;

export function construct(widgetClass: ClassObject, args: unknown[]): Widget {
  factoryClass = widgetClass;
  try {
    return finish(new (widgetClass as unknown as new (...all: unknown[]) => Widget)(...args));
  } finally {
    factoryClass = undefined;
  }
}

export const factoryNames = new Set<PropertyKey>();

/** Calls the factory of `parent` that `kind` names. */
export function makeByName(parent: object, kind: string, args: readonly unknown[]): Widget {
  if (!factoryNames.has(kind)) {
    const name = textOf(kind);
    throw new TkError(`no widget class is named "${name}"${didYouMean(name, [...factoryNames].map(String))}`);
  }
  return (parent as Record<string, (...all: unknown[]) => Widget>)[kind](...args);
}

/**
 * After a plain `new`, no code of ours runs when the subclass's fields are ready. So a stand-in prototype
 * finishes the widget at the first method call. Making a child does not count, since fields do that.
 */
function finishAtFirstUse(widget: Widget, remainder: () => void): void {
  const prototype = Object.getPrototypeOf(widget) as object;
  const standIn = new Proxy(Object.create(prototype) as object, {
    get(target, key, receiver): unknown {
      if (!factoryNames.has(key)) finish(widget);
      return Reflect.get(receiver === widget && !unfinished.has(widget) ? widget : target, key, receiver);
    },
  });
  unfinished.set(widget, () => {
    Object.setPrototypeOf(widget, prototype);
    if (!widget[PEER].isDying) remainder();
  });
  Object.setPrototypeOf(widget, standIn);
  loop.whenIdle(() => widget[PEER].app.guard(widget[PEER], () => void finish(widget)));
}

export function initializeClass(widgetClass: ClassObject, app: App): void {
  if (app.initializedClasses.has(widgetClass)) return;
  app.initializedClasses.add(widgetClass);
  widgetClass.ClassInit(app.root.widget);
}

/** The work of a widget's constructor. */
export function initialize(
  widget: Widget,
  widgetClass: ClassObject,
  parent: Widget,
  args: readonly unknown[],
): void {
  const isFromFactory = factoryClass === widgetClass;
  factoryClass = undefined;
  const info = classInfo(widgetClass);
  const hasHooks =
    isComposite(widgetClass) ||
    (isFromFactory && kinds.has(widgetClass) && dialect.hasInitObject(widgetClass.prototype));
  const deferred = hasHooks ? givenOnly(bareOptionsIn(args)) : undefined;
  const named = deferred
    ? {
        ...optionsIn([widgetClass.CreateArgs?.(parent, deferred)].flat()),
        ...takeCreationOptions(widgetClass, deferred),
      }
    : givenOnly(optionsIn(args));
  const peer = (widget[PEER] = makePeer(widget, info, parent, deferred ? { ...deferred, ...named } : named));
  const { app, options } = peer;
  const nameless = without(named, 'Name');
  const own = options.table.declarations.class ? nameless : without(nameless, 'class');
  attach(peer);
  orDestroy(peer, () => {
    initializeClass(widgetClass, app);
    const split = splitCreationOnly(peer, info.kind, own);
    options.apply(app.database.withDefaults(peer, options.table, split?.options ?? own), RESIZE);
    split?.finish();
  });
  if (!deferred) return;
  const remainder = (): void =>
    orDestroy(peer, () => {
      const composite = compositeOf(peer);
      const overrides = (name: 'ConfigChanged' | 'afterIdle'): boolean =>
        widget[name] !== builtInMember(widget, name);
      composite.hasOwnAfterIdle = dialect.isPerls && overrides('afterIdle');
      composite.hearsChanges = overrides('ConfigChanged') || composite.hasOwnAfterIdle;
      composite.isPopulating = true;
      widget.SetBindtags();
      widget.InitObject(deferred);
      composite.isPopulating = false;
      const rest = splitCreationOnly(peer, info.kind, deferred);
      composite.start(rest?.options ?? deferred);
      rest?.finish();
    });
  if (isFromFactory) unfinished.set(widget, remainder);
  else finishAtFirstUse(widget, remainder);
}
