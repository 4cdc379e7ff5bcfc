import { App } from '../core/application/app.js';
import type { Screen } from '../core/application/screen.js';
import { loop } from '../core/loop/loop.js';
import { peerOf } from '../core/tree/handle.js';
import type { Widget } from '../core/widget.js';
import type { Shell } from '../core/windows/shell.js';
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

/** Runs `action`, and then throws what callbacks threw meanwhile that no listener took. */
function strictly(action: () => void): void {
  const errors: Error[] = [];
  const outer = App.onUnheard;
  let isOver = false;
  // What an async callback throws after the call becomes an unhandled rejection, which test runners notice.
  App.onUnheard = (error) => void (isOver ? Promise.reject(error) : errors.push(error));
  try {
    action();
  } finally {
    App.onUnheard = outer;
    isOver = true;
  }
  if (errors.length > 1) throw new AggregateError(errors, errors.map(({ message }) => message).join('\n'));
  if (errors.length) throw errors[0];
}

/**
 * A user for tests. Its input enters where a display's does, so hit testing, grabs and the focus all
 * apply. Each call ends with an `update`, and throws what a callback threw meanwhile, unless the main window has an
 * `error` listener or there is an `onError` handler. Make one with {@link robot}.
 */
export class Robot {
  readonly #screen: Screen;
  readonly #held: Held;
  /** Where its keys go, if there are several main windows. */
  #app: App;

  /** @hidden */
  constructor(widget: Widget) {
    this.#app = peerOf(widget).app;
    this.#screen = this.#app.screen;
    this.#held = heldOn.get(this.#screen) ?? { state: 0 };
    heldOn.set(this.#screen, this.#held);
  }

  get #pointer(): Point {
    const { display } = this.#screen;
    // A real pointer is not moved by the robot, which then keeps its own.
    return (display.isInteractive && this.#held.pointer) || display.pointer();
  }

  /** Does the steps in turn, with an `update` before and after each. An error waits until all are done. */
  #act(...steps: (() => void)[]): this {
    strictly(() => {
      loop.update();
      for (const step of steps) {
        step();
        loop.update();
      }
    });
    return this;
  }

  /** Gives the keyboard to a window of its application if another has it, as a window manager would. */
  #claimKeyboard(clicked?: Shell): void {
    const { display, focus } = this.#screen;
    if (focus.current?.app === this.#app) return;
    const shell =
      clicked ??
      display
        .stackingOrder()
        .map((id) => this.#screen.shellOf(id))
        .findLast((each) => each?.toplevel.app === this.#app && !each.properties.overrideRedirect);
    if (!shell) return;
    focus.set(shell.lastFocus ?? shell.toplevel, true);
    loop.update();
  }

  #point(type: PointerInput['type'], { x, y }: Point, button = 0): void {
    const { display } = this.#screen;
    const held = this.#held;
    const clicked =
      type === 'press' && button < WHEEL_UP ? this.#screen.shellOf(display.windowAt(x, y)) : undefined;
    if (clicked && !clicked.properties.overrideRedirect) {
      this.#app = clicked.toplevel.app;
      this.#claimKeyboard(clicked);
    }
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
  }

  #move(x: number, y: number): void {
    const { width, height } = this.#screen.info;
    this.#point('motion', { x: clamp(toInteger(x), 0, width - 1), y: clamp(toInteger(y), 0, height - 1) });
  }

  #moveTo(widget: Widget, x = half(widget.width()), y = half(widget.height())): void {
    if (!widget.viewable())
      throw new TkError(`can't move the pointer to "${widget.PathName()}": window not viewable`);
    const [rootX, rootY] = [widget.rootx() + x, widget.rooty() + y];
    // Main windows lie on top of each other where no window manager spreads them out.
    const { app, shell } = peerOf(widget);
    const covering = this.#screen.shellOf(this.#screen.display.windowAt(rootX, rootY));
    if (covering && covering.toplevel.app !== app && covering !== shell.outermost)
      shell.outermost.window.restack(true);
    this.#move(rootX, rootY);
  }

  #clicks(count: number, button: number): (() => void)[] {
    const types = Array.from({ length: 2 * count }, (_, at) => (at % 2 ? 'release' : 'press'));
    return types.map((type) => () => this.#point(type, this.#pointer, button));
  }

  /** Moves the pointer to a point of the screen. */
  move(rootX: number, rootY: number): this {
    return this.#act(() => this.#move(rootX, rootY));
  }

  /** Moves the pointer to a point of a widget, by default its middle. */
  moveTo(widget: Widget, x?: number, y?: number): this {
    return this.#act(() => this.#moveTo(widget, x, y));
  }

  /** Moves the pointer to the bottom right corner of the screen. */
  away(): this {
    return this.move(this.#screen.info.width, this.#screen.info.height);
  }

  /** Presses a mouse button. */
  down(button = 1): this {
    return this.#act(() => this.#point('press', this.#pointer, toInteger(button)));
  }

  /** Releases a mouse button. */
  up(button = 1): this {
    return this.#act(() => this.#point('release', this.#pointer, toInteger(button)));
  }

  /** Clicks mouse button 1 at a point of a widget, by default its middle. */
  click(widget: Widget, x?: number, y?: number): this {
    return this.#act(() => this.#moveTo(widget, x, y), ...this.#clicks(1, 1));
  }

  /** Clicks twice. */
  doubleClick(widget: Widget, x?: number, y?: number): this {
    return this.#act(() => this.#moveTo(widget, x, y), ...this.#clicks(2, 1));
  }

  /** Turns the wheel by that many notches: down if positive, up if negative. */
  wheel(notches: number): this {
    return this.#act(...this.#clicks(Math.abs(toInteger(notches)), notches < 0 ? WHEEL_UP : WHEEL_DOWN));
  }

  #key(type: 'keyDown' | 'keyUp', wanted: number): void {
    if (type === 'keyDown') this.#claimKeyboard();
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
    const keysyms = names.map((name) => toKeysym(MODIFIER_KEYS.has(name) ? `${name}_L` : name));
    return this.#act(() => this.#stroke(keysyms));
  }

  /** Presses a key and holds it: `'Shift_L'`. */
  keyDown(keysym: string): this {
    return this.#act(() => this.#key('keyDown', toKeysym(keysym)));
  }

  /** Releases a key. */
  keyUp(keysym: string): this {
    return this.#act(() => this.#key('keyUp', toKeysym(keysym)));
  }

  /** Types text, in any script. A newline is Return. */
  type(text: string): this {
    return this.#act(() => {
      for (const character of text) this.#stroke([keysymTyping(character)]);
    });
  }
}

/**
 * A user who works the screen of `widget`. Its keys go to that widget's main window and its toplevels, until it
 * clicks in another's.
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
