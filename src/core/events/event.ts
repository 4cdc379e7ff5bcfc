import { Callback, EventArgument } from '../../values/callback.js';
import { TkError } from '../../values/error.js';
import { keysymName } from '../../values/keysyms.js';
import type { Widget } from '../widget.js';
import { type EventData, modifierText } from './event-data.js';

/** Thrown by `break`, and caught where the event is dispatched. */
export const BREAK = new TkError('break was called outside a binding');

/**
 * The event that a binding is handling, from `widget.XEvent()`. Each method is a letter that {@link Ev}
 * takes too. A field that the event's type lacks is 0 or empty.
 *
 * @category Events
 */
export class XEvent {
  readonly #data: EventData;
  readonly #widget: Widget;

  /** @hidden */
  constructor(data: EventData, widget: Widget) {
    this.#data = data;
    this.#widget = widget;
  }

  /** The pointer's distance from the widget's left edge; for `Configure`, the widget's new place. */
  x(): number {
    return this.#data.x ?? 0;
  }

  /** The pointer's distance from the widget's top edge; for `Configure`, the widget's new place. */
  y(): number {
    return this.#data.y ?? 0;
  }

  /** The pointer's distance from the screen's left edge. */
  X(): number {
    return this.#data.rootX ?? 0;
  }

  /** The pointer's distance from the screen's top edge. */
  Y(): number {
    return this.#data.rootY ?? 0;
  }

  /** `@x,y`, which menus, lists and texts take as an index. For `Ev` it is `'@'`. */
  xy(): `@${number},${number}` {
    return `@${this.x()},${this.y()}`;
  }

  /** The mouse button, from 1. The wheel is 4 (up) and 5 (down). */
  b(): number {
    return this.#data.button ?? 0;
  }

  /** The modifiers and buttons that were held before the event, such as `'Control-B1-'`. */
  s(): string {
    return this.#data.type === 'Visibility' ? this.d() : modifierText(this.#data.state ?? 0);
  }

  /** The name of the key, such as `'a'` or `'Return'`. */
  K(): string {
    return keysymName(this.N());
  }

  /** The number of the key's keysym. */
  N(): number {
    return this.#data.keysym ?? 0;
  }

  /** The keyboard's own code for the key. */
  k(): number {
    return this.#data.keycode ?? 0;
  }

  /** The text that the key types; empty for one such as Shift. */
  A(): string {
    return this.#data.text ?? '';
  }

  /** The widget that the event is for. */
  W(): Widget {
    return this.#widget;
  }

  /** The new width, for `Configure` and `Expose`. */
  w(): number {
    return this.#data.width ?? 0;
  }

  /** The new height, for `Configure` and `Expose`. */
  h(): number {
    return this.#data.height ?? 0;
  }

  /** When it happened, in milliseconds since some moment. */
  t(): number {
    return this.#data.time ?? 0;
  }

  /** The type, as X11 names it: `KeyPress`, `MotionNotify` and so on. */
  T(): string {
    const { type } = this.#data;
    if (type === 'Virtual') return 'VirtualEvent';
    return /^(Key|Button|Focus|Expose|MouseWheel)/.test(type) ? type : `${type}Notify`;
  }

  /** How the pointer or the focus crossed the widget, such as `NotifyAncestor`. */
  d(): string {
    return this.#data.detail ?? '';
  }

  /** Why the pointer or the focus crossed: `NotifyNormal`, `NotifyGrab` or `NotifyUngrab`. */
  m(): string {
    return this.#data.mode ?? 'NotifyNormal';
  }

  /** How far a `MouseWheel` event turned the wheel. */
  D(): number {
    return this.#data.delta ?? 0;
  }

  /** How many more `Expose` events follow. */
  c(): number {
    return this.#data.count ?? 0;
  }

  /** The widget's `id`. */
  i(): string {
    return this.#widget.id();
  }

  /** The `above` field given to `eventGenerate`. */
  a(): string {
    return this.#data.above ?? '';
  }

  /** The `borderwidth` field given to `eventGenerate`. */
  B(): number {
    return this.#data.borderwidth ?? 0;
  }

  /** The `focus` field given to `eventGenerate`. */
  f(): boolean {
    return this.#data.focus ?? false;
  }

  /** The `override` field given to `eventGenerate`. */
  o(): boolean {
    return this.#data.override ?? false;
  }

  /** The `place` field given to `eventGenerate`. */
  p(): string {
    return this.#data.place ?? '';
  }

  /** The `root` field given to `eventGenerate`. */
  R(): string {
    return this.#data.root ?? '';
  }

  /** The `sendevent` field given to `eventGenerate`. */
  E(): boolean {
    return this.#data.sendevent ?? false;
  }

  /** The `subwindow` field given to `eventGenerate`. */
  S(): string {
    return this.#data.subwindow ?? '';
  }

  /** The `serial` field given to `eventGenerate`. For `Ev` it is `'#'`. */
  serial(): number {
    return this.#data.serial ?? 0;
  }
}

type Field = Exclude<keyof XEvent, 'Info'>;

function methodFor(letter: string): Field {
  return (letter === '@' ? 'xy' : letter === '#' ? 'serial' : letter) as Field;
}

export function fieldOf(event: XEvent, letter: string): unknown {
  return event[methodFor(letter)]();
}

/**
 * Stands, among the arguments of a binding, for a field of the event. See {@link XEvent} for the letters.
 *
 * @example
 * ```ts
 * const show = (widget: Tk.Widget, x: number, y: number) => console.log(x, y);
 * mw.bind('<Button-1>', [show, Tk.Ev('x'), Tk.Ev('y')]);
 * ```
 * @category Events
 */
export function Ev<Letter extends Exclude<keyof XEvent, 'xy' | 'serial' | 'Info'>>(
  letter: Letter,
): EventArgument<ReturnType<XEvent[Letter]>>;
/**
 * Stands for `@x,y`.
 *
 * @category Events
 */
export function Ev(letter: '@'): EventArgument<`@${number},${number}`>;
/**
 * Stands for what a method of the event's widget, or a function, returns when the event comes:
 * `Ev('cget', '-text')`, `Ev(['canvasx', Ev('x')])`.
 *
 * @category Events
 */
export function Ev(...callback: [unknown, ...unknown[]]): EventArgument;
export function Ev(...args: unknown[]): EventArgument {
  const [first] = args;
  if (args.length > 1 || typeof first !== 'string' || first.length > 1) {
    return new EventArgument(new Callback((args.length > 1 ? args : first) as [string]));
  }
  if (!(methodFor(first) in XEvent.prototype)) throw new TkError(`bad event field "${first}"`);
  return new EventArgument(first);
}
