import { EventEmitter } from '../host/emitter.js';
import { dialect } from './dialect.js';
import { TkError } from './error.js';
import { numberIn, textOf, toNumber } from './scalar.js';

type Watcher = () => void;

interface Watchers {
  readonly ofAnyValue: Set<Watcher>;
  /** A write to a variable of 50 radiobuttons concerns two of them; this finds those two. */
  readonly byText: Map<string, Set<Watcher>>;
}

/** Sees each read and write of a variable, and returns the value that is to count. */
export type Tracer = (operation: 'r' | 'w', value: unknown) => unknown;

let watchersOf: (variable: Ref) => Watchers;
let storedIn: (variable: Ref) => unknown;
export let setTracer: (variable: Ref, tracer: Tracer | undefined) => void;

/**
 * The events of a {@link Ref}.
 *
 * @category Values
 */
export interface RefEvents<T> {
  /** Any write, even of the same value. Widgets have taken the new value by then. */
  change(value: T, previous: T): void;
}

/**
 * A variable that widgets show and write: Perl's `\$x`. Make one with {@link ref}.
 *
 * | if it holds | then from | it gets |
 * | --- | --- | --- |
 * | a number | an entry or a spinbox | a number if the text is exactly how that number prints, and else the text, such as `''` or `'1.'`. See {@link numberRef}. |
 * | a boolean | a checkbutton or a menu's, that has no `onvalue` or `offvalue` | a boolean |
 *
 * In a program that imports `perltk-ts/perl` they write text, and 1 or 0, as in Perl.
 *
 * @example
 * ```ts
 * const name = Tk.ref('');
 * mw.Entry({ textvariable: name }).pack();
 * name.on('change', (value) => mw.title(`Hello, ${value}`));
 * ```
 * @category Values
 */
export class Ref<T = unknown> extends EventEmitter<RefEvents<T>> {
  #value: T;
  #watchers?: Watchers;
  #tracer?: Tracer;

  static {
    watchersOf = (variable) => (variable.#watchers ??= { ofAnyValue: new Set(), byText: new Map() });
    storedIn = (variable) => variable.#value;
    setTracer = (variable, tracer) => void (variable.#tracer = tracer);
  }

  /** @param initial The first value. */
  constructor(initial: T) {
    super();
    this.#value = initial;
  }

  /** The current value. Assigning to it updates every linked widget, and runs none of their commands. */
  get value(): T {
    return this.#tracer ? (this.#tracer('r', this.#value) as T) : this.#value;
  }

  /** Writes it. */
  set value(value: T) {
    const previous = this.#value;
    this.#value = value;
    if (this.#tracer) this.#value = value = this.#traced(this.#tracer, previous);
    if (this.#watchers) {
      const { ofAnyValue, byText } = this.#watchers;
      if (byText.size && value !== previous) {
        notify(byText.get(textOf(previous)));
        notify(byText.get(textOf(value)));
      }
      if (ofAnyValue.size) notify(ofAnyValue);
    }
    (this as Ref).emit('change', value, previous);
  }

  #traced(tracer: Tracer, previous: T): T {
    try {
      return tracer('w', this.#value) as T;
    } catch (error) {
      this.#value = previous;
      throw error;
    }
  }
}

function notify(watchers: Set<Watcher> | undefined): void {
  if (watchers) for (const watcher of watchers) watcher();
}

/** Calls `watcher` after each write. Returns a function that ends this. */
export function watchRef(variable: Ref, watcher: Watcher): () => void {
  const { ofAnyValue } = watchersOf(variable);
  ofAnyValue.add(watcher);
  return () => void ofAnyValue.delete(watcher);
}

/** Calls `watcher` when the variable starts or stops reading as `text`. Returns a function that ends this. */
export function watchRefFor(variable: Ref, text: string, watcher: Watcher): () => void {
  const { byText } = watchersOf(variable);
  const watchers = byText.get(text) ?? new Set();
  byText.set(text, watchers.add(watcher));
  return () => {
    if (watchers.delete(watcher) && !watchers.size) byText.delete(text);
  };
}

/** Perl's `eq` between a variable and a value. An undefined variable holds `''`. */
export function holds(variable: Ref, value: unknown): boolean {
  // Painting asks this, and must not run a trace, which could change or destroy anything.
  const current = storedIn(variable);
  if (current === value) return true;
  return !(Number.isSafeInteger(current) && Number.isSafeInteger(value)) && textOf(current) === textOf(value);
}

/** The text that stands in a variable of numbers while it spells none. */
const standIns = new WeakMap<Ref, string>();

/** Writes what a widget has as text. A variable of numbers gets a number, if nothing is lost by that. */
export function writeText(variable: Ref, text: string): void {
  const current = storedIn(variable);
  const isForNumbers =
    typeof current === 'number' || (current !== undefined && current === standIns.get(variable));
  if (!isForNumbers || dialect.isLoaded) return void (variable.value = text);
  const number = numberIn(text);
  const isExact = number !== undefined && textOf(number) === text;
  if (isExact) standIns.delete(variable);
  else standIns.set(variable, text);
  variable.value = isExact ? number : text;
}

/** Whether a checkbutton writes booleans in place of its usual 1 and 0. */
export function wantsBooleans(variable: Ref): boolean {
  return typeof storedIn(variable) === 'boolean' && !dialect.isLoaded;
}

class NumberRef extends Ref<number> {
  override get value(): number {
    return super.value;
  }

  override set value(given: number) {
    const number = typeof given === 'number' ? given : numberIn(given);
    if (number !== undefined) super.value = number;
  }
}

/**
 * Makes a variable that always holds a number. While the text of an entry is no number, the entry keeps the text
 * and the variable keeps its last value. Any other write of what is no number is passed over too.
 *
 * @example
 * ```ts
 * const volts = Tk.numberRef(50);
 * mw.Spinbox({ from: 0, to: 100, textvariable: volts }).pack();
 * volts.on('change', (value) => console.log(value.toFixed(1)));
 * ```
 * @category Values
 */
export function numberRef(initial = 0): Ref<number> {
  return new NumberRef(toNumber(initial));
}

/** Keyed by the getter that stands in the slot, so a slot that was deleted and set again starts afresh. */
const slotRefs = new WeakMap<object, Ref>();

const fieldRefs = new WeakMap<object, (holder: never) => Ref>();

/** Has `ref(holder, key)` give the variable that stands behind a class's accessors. */
export function backField<Holder extends object>(
  prototype: Holder,
  key: string,
  variableOf: (holder: Holder) => Ref,
): void {
  fieldRefs.set(getterOf(prototype, key) as object, variableOf);
}

function getterOf(holder: object | null, key: PropertyKey): object | undefined {
  if (!holder) return undefined;
  const slot: { get?: object } | undefined = Object.getOwnPropertyDescriptor(holder, key);
  return slot ? slot.get : getterOf(Object.getPrototypeOf(holder) as object | null, key);
}

function slotRef(holder: unknown, key: PropertyKey): Ref {
  if (typeof holder !== 'object' || holder === null) {
    throw new TkError(`ref(holder, key) needs an object or an array, but got "${textOf(holder)}"`);
  }
  const slot: { get?: object; set?: object; configurable?: boolean; writable?: boolean } | undefined =
    Object.getOwnPropertyDescriptor(holder, key);
  const getter = getterOf(holder, key);
  const known = getter && (fieldRefs.get(getter)?.(holder as never) ?? (slot && slotRefs.get(getter)));
  if (known) return known;
  if (
    slot ? !(slot.configurable && slot.writable) : !Object.isExtensible(holder) || hasAccessor(holder, key)
  ) {
    throw new TkError(`cannot link "${String(key)}": it is read-only, sealed or has its own accessors`);
  }
  return linkSlot(holder, key, new Ref((holder as Record<PropertyKey, unknown>)[key]));
}

/** Makes a slot another name for a variable. */
export function linkSlot(holder: object, key: PropertyKey, variable: Ref): Ref {
  const get = (): unknown => variable.value;
  const set = (value: unknown): void => void (variable.value = value);
  slotRefs.set(get, variable);
  Object.defineProperty(holder, key, { get, set, enumerable: true, configurable: true });
  return variable;
}

function hasAccessor(holder: object | null, key: PropertyKey): boolean {
  if (!holder) return false;
  const slot = Object.getOwnPropertyDescriptor(holder, key);
  return slot ? !('value' in slot) : hasAccessor(Object.getPrototypeOf(holder) as object | null, key);
}

/**
 * Makes a variable that starts undefined.
 *
 * @category Values
 */
export function ref<T = unknown>(): Ref<T | undefined>;
/**
 * Makes a variable for options such as `variable` and `textvariable`: Perl's `\$x`.
 *
 * @example
 * ```ts
 * const bold = Tk.ref(0);
 * mw.Checkbutton({ text: 'Bold', variable: bold }).pack();
 * bold.value = 1;
 * ```
 * @category Values
 */
export function ref<T>(initial: T): Ref<T>;
/**
 * Links one slot of an object or an array: Perl's `\$h{key}`. From then on a plain assignment to the
 * slot updates the widgets. The same slot always gives the same ref.
 *
 * @example
 * ```ts
 * const settings = { wrap: 0 };
 * mw.Checkbutton({ text: 'Wrap', variable: Tk.ref(settings, 'wrap') }).pack();
 * settings.wrap = 1;
 * ```
 * @category Values
 */
export function ref<Holder extends object, Key extends keyof Holder>(
  holder: Holder,
  key: Key,
): Ref<Holder[Key]>;
export function ref(...args: [] | [unknown] | [unknown, PropertyKey]): Ref {
  return args.length === 2 ? slotRef(...args) : new Ref(args[0]);
}

export function toRef(value: unknown): Ref {
  if (value instanceof Ref) return value as Ref;
  throw new TkError(`expected a reference but got "${textOf(value)}"; make one with Tk.ref(...)`);
}

/** For an option. As in Perl/Tk, a plain value in place of a reference becomes a variable of the widget's own. */
export function toVariable(value: unknown): Ref {
  return typeof value === 'string' || typeof value === 'number' ? new Ref<unknown>(value) : toRef(value);
}
