// The pointer and the keyboard: their events, the focus, and grabs.
import { contains, rect } from '../../../values/rect.js';
import type { PointerInput } from '../../display.js';
import { type Connection, CURRENT_TIME, NONE, type XEvent } from './connection.js';
import type { Keyboard } from './keyboard.js';
import { POINTER_EVENTS, type Window } from './x11-window.js';

const [GRAB_MODE, UNGRAB_MODE] = [1, 2];
const [INFERIOR, POINTER] = [2, 5];
const ASYNCHRONOUS = 1;
const REVERT_TO_PARENT = 2;
const STATE_BITS = 0x1fff;

const POINTER_TYPES: Record<string, PointerInput['type'] | undefined> = {
  MotionNotify: 'motion',
  ButtonPress: 'press',
  ButtonRelease: 'release',
};

function whereAndWhen(event: XEvent): Pick<PointerInput, 'x' | 'y' | 'state' | 'time'> {
  return { x: event.rootx, y: event.rooty, state: event.buttons & STATE_BITS, time: event.time };
}

export class Devices {
  #focusedAt = 0;
  #focused?: number;
  /** With no window manager, keys go to the window under the pointer, which no focus event tells. */
  #focusedByPointer?: number;
  #isGrabbed = false;

  constructor(
    private readonly connection: Connection,
    private readonly keyboard: Keyboard,
  ) {}

  focus(window: number): void {
    this.#focusedAt = this.connection.send('SetInputFocus', window, REVERT_TO_PARENT);
    this.#focused = window;
    this.#focusedByPointer = undefined;
  }

  /** Where another program holds a grab, ours fails, and then holds within this program alone. */
  async grab(window: number | undefined): Promise<void> {
    const { connection } = this;
    this.#isGrabbed = window !== undefined;
    if (window === undefined) {
      connection.send('UngrabPointer', CURRENT_TIME);
      connection.send('UngrabKeyboard', CURRENT_TIME);
      return;
    }
    await Promise.all([
      connection.ask(
        'GrabPointer',
        window,
        1,
        POINTER_EVENTS,
        ASYNCHRONOUS,
        ASYNCHRONOUS,
        NONE,
        NONE,
        CURRENT_TIME,
      ),
      connection.ask('GrabKeyboard', window, 1, CURRENT_TIME, ASYNCHRONOUS, ASYNCHRONOUS),
    ]);
  }

  handle(event: XEvent, window: Window): void {
    const pointerType = POINTER_TYPES[event.name];
    if (pointerType) this.#pointerInput(pointerType, event, window);
    else if (event.name === 'EnterNotify' || event.name === 'LeaveNotify') this.#crossed(event, window);
    else if (event.name === 'KeyPress' || event.name === 'KeyRelease') this.#keyInput(event);
    else if (event.name === 'FocusIn' || event.name === 'FocusOut') this.#focusChanged(event);
  }

  #pointerInput(type: PointerInput['type'], event: XEvent, { id, area }: Window): void {
    // During a grab, what happens outside all our windows is reported to the grabbing one.
    const isInside = contains(rect(0, 0, area.width, area.height), event.x, event.y);
    this.connection.report({
      type,
      window: isInside ? id : undefined,
      button: event.keycode,
      ...whereAndWhen(event),
    });
  }

  #crossed(event: XEvent, { id, properties }: Window): void {
    if (event.mode === GRAB_MODE) return;
    const isEntry = event.name === 'EnterNotify';
    this.connection.report({ type: 'cross', window: isEntry ? id : undefined, ...whereAndWhen(event) });
    if (this.#isGrabbed || properties?.overrideRedirect) return;
    if (isEntry && event.sameScreenFocus & 1 && this.#focused === undefined) {
      this.#focusedByPointer = id;
      this.connection.report({ type: 'focus', window: id });
    } else if (!isEntry && this.#focusedByPointer === id && event.mode !== UNGRAB_MODE) {
      this.#focusedByPointer = undefined;
      this.connection.report({ type: 'blur', window: id });
    }
  }

  #keyInput(event: XEvent): void {
    const isPress = event.name === 'KeyPress';
    const key = this.keyboard.translate(event.keycode, event.buttons, isPress);
    if (!key) return;
    const type = isPress ? 'keyDown' : 'keyUp';
    this.connection.report({
      type,
      window: event.wid,
      keycode: event.keycode,
      ...key,
      ...whereAndWhen(event),
    });
  }

  #focusChanged({ name, seq, mode, detail, wid }: XEvent): void {
    if (seq < this.#focusedAt || mode === GRAB_MODE || mode === UNGRAB_MODE) return;
    if (detail === INFERIOR || detail >= POINTER) return;
    if (name === 'FocusIn') [this.#focused, this.#focusedByPointer] = [wid, undefined];
    else if (this.#focused === wid) this.#focused = undefined;
    this.connection.report({ type: name === 'FocusIn' ? 'focus' : 'blur', window: wid });
  }

  forget(window: number): void {
    if (this.#focused === window) this.#focused = undefined;
  }
}
