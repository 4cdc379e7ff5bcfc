import type { Screen } from '../core/application/screen.js';
import { loop } from '../core/loop/loop.js';
import { peerOf } from '../core/tree/handle.js';
import type { Widget } from '../core/widget.js';
import type { PointerInput } from '../display/display.js';
import { TkError } from '../values/error.js';
import {
  ALT,
  buttonMask,
  characterOf,
  CONTROL,
  keysymNamed,
  keysymTyping,
  SHIFT,
} from '../values/keysyms.js';
import type { Point } from '../values/rect.js';
import { clamp, half, toInteger } from '../values/scalar.js';
import { usKeyFor } from '../values/us-keyboard.js';

const WHEEL_UP = 4;
const WHEEL_DOWN = 5;

const MODIFIER_KEYS = new Map([
  ['Shift', SHIFT],
  ['Control', CONTROL],
  ['Alt', ALT],
  ['Meta', ALT],
]);

interface Held {
  /** The modifiers and buttons that are down. */
  state: number;
  pointer?: Point;
}

/** There is one mouse and one keyboard to a screen, however many robots use them. */
const heldOn = new WeakMap<Screen, Held>();

function toKeysym(name: string): number {
  const keysym = keysymNamed(name) ?? ([...name].length === 1 ? keysymTyping(name) : undefined);
  if (keysym === undefined) throw new TkError(`unknown keysym "${name}"`);
  return keysym;
}

function modifierOf(keysym: number): number {
  const found = [...MODIFIER_KEYS].find(([name]) =>
    [`${name}_L`, `${name}_R`].map(keysymNamed).includes(keysym),
  );
  return found?.[1] ?? 0;
}

/**
 * A user for tests. Its input enters where a display's does, so hit testing, grabs and the focus all
 * apply. Each call ends with an `update`. Make one with {@link robot}.
 */
export class Robot {
  readonly #screen: Screen;
  readonly #held: Held;

  /** @hidden */
  constructor(widget: Widget) {
    this.#screen = peerOf(widget).app.screen;
    this.#held = heldOn.get(this.#screen) ?? { state: 0 };
    heldOn.set(this.#screen, this.#held);
  }

  get #pointer(): Point {
    const { display } = this.#screen;
    // A real pointer is not moved by the robot, which then keeps its own.
    return (display.isInteractive && this.#held.pointer) || display.pointer();
  }

  #point(type: PointerInput['type'], { x, y }: Point, button = 0): this {
    const { display } = this.#screen;
    const held = this.#held;
    loop.update();
    display.inject({
      type,
      x,
      y,
      button,
      window: display.windowAt(x, y),
      state: held.state,
      time: Math.round(performance.now()),
    });
    held.pointer = { x, y };
    held.state = type === 'press' ? held.state | buttonMask(button) : held.state & ~buttonMask(button);
    loop.update();
    return this;
  }

  /** Moves the pointer to a point of the screen. */
  move(rootX: number, rootY: number): this {
    const { width, height } = this.#screen.info;
    return this.#point('motion', {
      x: clamp(toInteger(rootX), 0, width - 1),
      y: clamp(toInteger(rootY), 0, height - 1),
    });
  }

  /** Moves the pointer to a point of a widget, by default its middle. */
  moveTo(widget: Widget, x?: number, y?: number): this {
    loop.update();
    if (!widget.viewable())
      throw new TkError(`can't move the pointer to "${widget.PathName()}": window not viewable`);
    return this.move(
      widget.rootx() + (x ?? half(widget.width())),
      widget.rooty() + (y ?? half(widget.height())),
    );
  }

  /** Moves the pointer to the bottom right corner of the screen. */
  away(): this {
    return this.move(this.#screen.info.width, this.#screen.info.height);
  }

  /** Presses a mouse button. */
  down(button = 1): this {
    return this.#point('press', this.#pointer, toInteger(button));
  }

  /** Releases a mouse button. */
  up(button = 1): this {
    return this.#point('release', this.#pointer, toInteger(button));
  }

  /** Clicks mouse button 1 at a point of a widget, by default its middle. */
  click(widget: Widget, x?: number, y?: number): this {
    return this.moveTo(widget, x, y).down().up();
  }

  /** Clicks twice. */
  doubleClick(widget: Widget, x?: number, y?: number): this {
    return this.click(widget, x, y).down().up();
  }

  /** Turns the wheel by that many notches: down if positive, up if negative. */
  wheel(notches: number): this {
    const button = notches < 0 ? WHEEL_UP : WHEEL_DOWN;
    for (let left = Math.abs(toInteger(notches)); left > 0; left--) this.down(button).up(button);
    return this;
  }

  #key(type: 'keyDown' | 'keyUp', wanted: number): void {
    const held = this.#held;
    const { state } = held;
    const key = usKeyFor(wanted);
    const keysym = key && state & SHIFT ? key.shifted : wanted;
    const time = Math.round(performance.now());
    const text = characterOf(keysym, state);
    this.#screen.display.inject({
      type,
      keysym,
      keycode: key?.keycode ?? 0,
      text,
      state,
      time,
      ...this.#pointer,
    });
    held.state = type === 'keyDown' ? state | modifierOf(keysym) : state & ~modifierOf(keysym);
  }

  /** Presses the keys in turn, with Shift if the last one needs it, and releases them in reverse. */
  #stroke(keysyms: number[]): void {
    const shift = toKeysym('Shift_L');
    const lacksShift = !(this.#held.state & SHIFT) && !keysyms.includes(shift);
    if (lacksShift && usKeyFor(keysyms[keysyms.length - 1])?.needsShift) keysyms.splice(-1, 0, shift);
    for (const keysym of keysyms) this.#key('keyDown', keysym);
    for (const keysym of keysyms.reverse()) this.#key('keyUp', keysym);
    loop.update();
  }

  /** Presses and releases a key, named by its keysym, with any modifiers: `'Return'`, `'Control-Shift-Left'`. */
  key(keys: string): this {
    const names = keys.split(/-(?=.)/);
    loop.update();
    this.#stroke(names.map((name) => toKeysym(MODIFIER_KEYS.has(name) ? `${name}_L` : name)));
    return this;
  }

  /** Presses a key and holds it: `'Shift_L'`. */
  keyDown(keysym: string): this {
    this.#key('keyDown', toKeysym(keysym));
    loop.update();
    return this;
  }

  /** Releases a key. */
  keyUp(keysym: string): this {
    this.#key('keyUp', toKeysym(keysym));
    loop.update();
    return this;
  }

  /** Types text, in any script. A newline is Return. */
  type(text: string): this {
    loop.update();
    for (const character of text) this.#stroke([keysymTyping(character)]);
    return this;
  }
}

/**
 * A user who works the screen of `widget`.
 *
 * @example
 * ```ts
 * const user = robot(mw);
 * user.click(checkbutton).key('Tab').key('space');
 * ```
 */
export function robot(widget: Widget): Robot {
  return new Robot(widget);
}
