import type { GivenOptions } from '../values/arguments.js';
import { configure } from '../values/configuration.js';
import { TkError } from '../values/error.js';
import type {
  Checked,
  Dashed,
  FlatOptions,
  OptionArguments,
  OptionName,
  OptionRow,
  OptionValue,
  SynonymRow,
  TextSpec,
} from '../values/typing.js';
import {
  construct,
  factoryNames,
  initialize,
  initializeClass,
  type Kind,
  registerClass,
  takeCreationOptions,
} from './classes/widget-class.js';
import { BindingMethods } from './methods/binding-methods.js';
import { BoundMethods } from './methods/bound-methods.js';
import { CompositeMethods } from './methods/composite-methods.js';
import { FileEventMethods } from './methods/file-event-methods.js';
import { FocusMethods } from './methods/focus-methods.js';
import { FontMethods } from './methods/font-methods.js';
import { GrabMethods } from './methods/grab-methods.js';
import { ResourceMethods } from './methods/resource-methods.js';
import { ScreenMethods } from './methods/screen-methods.js';
import { SelectionMethods } from './methods/selection-methods.js';
import { TimerMethods } from './methods/timer-methods.js';
import { TraceMethods } from './methods/trace-methods.js';
import { TreeMethods } from './methods/tree-methods.js';
import { WaitingMethods } from './methods/waiting-methods.js';
import { WindowMethods } from './methods/window-methods.js';
import { Handle, isWidget, mixIn, PEER, peerOf } from './tree/handle.js';

/**
 * What can be given only when a widget is made.
 *
 * @category Typing
 */
export interface CreationOptions {
  /** The last part of its path name. By default that is its class in lower case, numbered if need be. */
  Name?: string;
  /** Its class in the option database, in place of that of its kind. */
  class?: TextSpec;
}

/**
 * The arguments after the parent in `new Tk.Button(parent, ...)`.
 *
 * @category Typing
 */
export type CreationArguments<Options> = OptionArguments<NoInfer<Options> & CreationOptions>;

/**
 * The options of a subclass: those of its base, with its own added or put in their place.
 *
 * @category Typing
 */
export type Extended<Base, Extra> = [keyof Extra] extends [never]
  ? Base & {}
  : Omit<Base, keyof Extra> & Extra;

declare const takes: unique symbol;

interface Takes<Options> {
  readonly [takes]?: Options;
}

/**
 * The options that a widget takes.
 *
 * @category Typing
 */
export type OptionsOf<Made> = Made extends Takes<infer Options> ? NonNullable<Options> : never;

/**
 * The method that makes a widget in a parent, as `parent.Button(...)` does.
 *
 * @category Widget classes
 */
export interface Factory<Made, Options = OptionsOf<Made> & CreationOptions> {
  /** With Perl's flat list of options. */
  (...options: FlatOptions): Made;
  /** With an object of options, or none. */
  <const Given extends Dashed<Options>>(options?: Given & Checked<Given, Options>): Made;
}

/**
 * The factories that every widget has. To type the one that {@link Construct} adds, extend this:
 *
 * ```ts
 * declare module 'perltk-ts' {
 *   interface Factories {
 *     Stepper: Tk.Factory<Stepper>;
 *   }
 * }
 * ```
 *
 * @category Widget classes
 */
export interface Factories {}

export interface Widget<Options extends object = object>
  extends
    Factories,
    BindingMethods,
    BoundMethods,
    CompositeMethods,
    FileEventMethods,
    FocusMethods,
    FontMethods,
    GrabMethods,
    ResourceMethods,
    ScreenMethods,
    SelectionMethods,
    TimerMethods,
    TraceMethods,
    TreeMethods,
    WaitingMethods,
    WindowMethods {
  /** @hidden */
  readonly [takes]?: Options;
}

/**
 * What every widget can do. Make one with a factory of its parent: `parent.Button({ text: 'OK' })`.
 *
 * A call on a widget that has been destroyed throws a {@link TkError}; ask {@link Exists} first.
 *
 * @typeParam Options - The options that `configure` and `cget` take.
 * @category Widgets
 */
export abstract class Widget<Options extends object = object> extends Handle {
  /**
   * @param parent The widget that it lies in.
   * @param options Its options. If one is bad, no widget is made.
   */
  constructor(parent: Widget, ...options: CreationArguments<Options>) {
    super();
    initialize(this as Widget, new.target, parent, options);
  }

  /**
   * Runs once for each main window, before the first widget of the class is made in it. Override it to add
   * class bindings, with `mainWindow.bind(this, ...)`, after calling `super.ClassInit(mainWindow)`.
   */
  static ClassInit(_mainWindow: Widget): void {}

  /** Runs `ClassInit` now, unless it has run in that widget's main window, so that changes to the class bindings last. */
  static InitClass(widget: Widget): void {
    initializeClass(this, peerOf(widget).app);
  }

  /**
   * Override it to build a composite: make its parts, and declare its options with `ConfigSpecs`. It runs
   * after the fields of the subclass are initialised.
   *
   * @param _options What the user passed, without dashes. Those that are still there afterwards are then
   * configured, so delete the ones that you deal with here.
   */
  Populate(_options: GivenOptions): void {}

  /**
   * Runs before a widget is made, with the user's options. It removes and returns those that the built-in widget
   * is made with, such as `class`. `Populate` gets the rest. An override returns what `super.CreateArgs` does.
   */
  static CreateArgs(_parent: Widget, options: GivenOptions): GivenOptions | readonly unknown[] {
    return takeCreationOptions(this, options);
  }

  /** Binds `<<Copy>>`, `<<Cut>>` and `<<Paste>>`, or those named, to `clipboardCopy` and so on. For `ClassInit`. */
  static clipboardOperations(mainWindow: Widget, ...operations: ('Copy' | 'Cut' | 'Paste')[]): void {
    for (const name of operations.length ? operations : ['Copy', 'Cut', 'Paste'])
      mainWindow.bind(this, `<<${name}>>`, `clipboard${name}`);
  }

  /** The value of an option. */
  cget<Name extends OptionName<Options>>(name: Name): OptionValue<Options, Name>;
  /** The value of an option that the compiler does not know, such as one of a plain `Widget`. */
  cget(name: [keyof Options] extends [never] ? string : never): unknown;
  cget(name: string): unknown {
    return peerOf(this).access.read(name);
  }

  /** Describes every option. */
  configure(): (OptionRow | SynonymRow)[];
  /** Describes one option. */
  configure<Name extends OptionName<Options>>(name: Name): OptionRow<OptionValue<Options, Name>>;
  /** Sets options from Perl's flat list. */
  configure(...options: FlatOptions): void;
  /** Sets options: all of them, or none if one is bad. Names and keywords may be cut to a unique prefix. */
  configure<const Given extends Dashed<Options>>(
    options: [keyof Options] extends [never] ? GivenOptions : Given & Checked<Given, Options>,
  ): void;
  configure(...args: unknown[]): unknown {
    return configure(peerOf(this).access, args);
  }

  /** Its path name. */
  override toString(): string {
    return this[PEER].path;
  }

  /** Keeps a test runner from printing the whole application when a comparison fails. @hidden */
  toJSON(): string {
    return this[PEER].path;
  }

  /** Keeps `console.log` from printing the whole application. @hidden */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this[PEER].className} ${this[PEER].path}`;
  }
}

mixIn(Widget, BindingMethods, CompositeMethods, FocusMethods, FontMethods, GrabMethods, ResourceMethods);
mixIn(Widget, ScreenMethods, SelectionMethods, TimerMethods, TreeMethods, WaitingMethods, WindowMethods);
mixIn(Widget, BoundMethods, FileEventMethods, TraceMethods);

/**
 * A class of widgets, built in or your own.
 *
 * @category Widget classes
 */
export interface WidgetClass<Made extends Widget = Widget> {
  /** Its name in the program, which stands in until {@link Construct} gives it one. */
  readonly name: string;
  /** What its widgets inherit. */
  readonly prototype: Made;
  /** See {@link Widget.ClassInit}. */
  ClassInit(mainWindow: Widget): void;
}

function addFactory(name: string, widgetClass: WidgetClass): void {
  if (name in Widget.prototype && !factoryNames.has(name))
    throw new TkError(`"${name}" is already a method of every widget`);
  factoryNames.add(name);
  const factory = function (this: Widget, ...options: unknown[]): Widget {
    return construct(widgetClass, [this, ...options]);
  };
  Object.defineProperty(Widget.prototype, name, { value: factory, writable: true, configurable: true });
}

/**
 * Names a widget class, and gives every widget a factory of that name. See {@link Factories} for its type.
 *
 * @param tag The tag of its class bindings, which in Perl is the name of its package.
 * @category Widget classes
 */
export function Construct(name: string, widgetClass: WidgetClass, tag = `Tk::${name}`): void {
  if (!(widgetClass?.prototype instanceof Widget))
    throw new TkError(`Construct('${name}') needs a class that extends a widget`);
  addFactory(name, widgetClass);
  registerClass(widgetClass, name, tag);
}

/** Like `Construct`, for a class that has its own peer. */
export function defineWidget(name: string, widgetClass: WidgetClass, kind: Kind): void {
  addFactory(name, widgetClass);
  registerClass(widgetClass, name, `Tk::${name}`, kind);
}

/**
 * Whether `widget` is a widget that has not been destroyed.
 *
 * @category Application
 */
export function Exists(widget: unknown): boolean {
  return isWidget(widget) && !widget[PEER].isDestroyed;
}
