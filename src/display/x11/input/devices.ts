// The pointer and the keyboard: their events, the focus, and grabs.
import { contains, rect } from '../../../values/rect.js';
import type { PointerInput } from '../../display.js';
import type { Server } from '../server.js';
import { CURRENT_TIME, EVENT, LISTEN, NONE, type Packet, pair, REQUEST } from '../wire/protocol.js';
import type { X11Window } from '../x11-window.js';
import type { Keyboard } from './keyboard.js';

const [GRAB_MODE, UNGRAB_MODE] = [1, 2];
const [INFERIOR, POINTER] = [2, 5];
const BOTH_ASYNCHRONOUS = 0x0101;
const OWNER_EVENTS = 1;
const REVERT_TO_PARENT = 2;
const STATE_BITS = 0x1fff;

const POINTER_TYPES: Record<number, PointerInput['type'] | undefined> = {
  [EVENT.MotionNotify]: 'motion',
  [EVENT.ButtonPress]: 'press',
  [EVENT.ButtonRelease]: 'release',
};

function whereAndWhen(event: Packet): Pick<PointerInput, 'x' | 'y' | 'state' | 'time'> {
  return { x: event.short(20), y: event.short(22), state: event.short(28) & STATE_BITS, time: event.word(4) };
}

export class Devices {
  #focusedAt = 0;
  #focused?: number;
  /** With no window manager, keys go to the window under the pointer, which no focus event tells. */
  #focusedByPointer?: number;
  #isGrabbed = false;

  constructor(
    private readonly server: Server,
    private readonly keyboard: Keyboard,
  ) {}

  focus(window: number): void {
    const { connection } = this.server;
    this.#focusedAt = connection.send(REQUEST.SetInputFocus, [window, CURRENT_TIME], REVERT_TO_PARENT);
    this.#focused = window;
    this.#focusedByPointer = undefined;
  }

  /** Where another program holds a grab, ours fails, and then holds within this program alone. */
  grab(window: number | undefined): void {
    const { connection } = this.server;
    this.#isGrabbed = window !== undefined;
    if (window === undefined) {
      connection.send(REQUEST.UngrabPointer, [CURRENT_TIME]);
      connection.send(REQUEST.UngrabKeyboard, [CURRENT_TIME]);
    } else {
      const pointer = [window, pair(LISTEN.pointer, BOTH_ASYNCHRONOUS), NONE, NONE, CURRENT_TIME];
      connection.send(REQUEST.GrabPointer, pointer, OWNER_EVENTS);
      connection.send(REQUEST.GrabKeyboard, [window, CURRENT_TIME, BOTH_ASYNCHRONOUS], OWNER_EVENTS);
    }
    // A command that runs next may take long, and other programs should not wait for it.
    connection.flush();
  }

  handle(event: Packet, window: X11Window): void {
    const { type } = event;
    const pointerType = POINTER_TYPES[type];
    if (pointerType) this.#pointerInput(pointerType, event, window);
    else if (type === EVENT.EnterNotify || type === EVENT.LeaveNotify) this.#crossed(event, window);
    else if (type === EVENT.KeyPress || type === EVENT.KeyRelease) this.#keyInput(event);
    else if (type === EVENT.FocusIn || type === EVENT.FocusOut) this.#focusChanged(event);
  }

  #pointerInput(type: PointerInput['type'], event: Packet, { id, area }: X11Window): void {
    // During a grab, what happens outside all our windows is reported to the grabbing one.
    const isInside = contains(rect(0, 0, area.width, area.height), event.short(24), event.short(26));
    this.server.report({
      type,
      window: isInside ? id : undefined,
      button: event.bytes[1],
      ...whereAndWhen(event),
    });
  }

  #crossed(event: Packet, { id, properties }: X11Window): void {
    const [mode, followsFocus] = [event.bytes[30], event.bytes[31] & 1];
    if (mode === GRAB_MODE) return;
    const isEntry = event.type === EVENT.EnterNotify;
    this.server.report({ type: 'cross', window: isEntry ? id : undefined, ...whereAndWhen(event) });
    if (this.#isGrabbed || properties?.overrideRedirect || event.serial < this.#focusedAt) return;
    if (isEntry && followsFocus && this.#focused === undefined) {
      this.#focusedByPointer = id;
      this.server.report({ type: 'focus', window: id });
    } else if (!isEntry && this.#focusedByPointer === id && mode !== UNGRAB_MODE) {
      this.#focusedByPointer = undefined;
      this.server.report({ type: 'blur', window: id });
    }
  }

  #keyInput(event: Packet): void {
    const [isPress, keycode] = [event.type === EVENT.KeyPress, event.bytes[1]];
    const key = this.keyboard.translate(keycode, event.short(28), isPress);
    const type = isPress ? 'keyDown' : 'keyUp';
    if (key) this.server.report({ type, window: event.window, keycode, ...key, ...whereAndWhen(event) });
  }

  #focusChanged({ type, serial, bytes, window }: Packet): void {
    const [detail, mode] = [bytes[1], bytes[8]];
    if (serial < this.#focusedAt || mode === GRAB_MODE || mode === UNGRAB_MODE) return;
    if (detail === INFERIOR || detail >= POINTER) return;
    if (type === EVENT.FocusIn) [this.#focused, this.#focusedByPointer] = [window, undefined];
    else if (this.#focused === window) this.#focused = undefined;
    this.server.report({ type: type === EVENT.FocusIn ? 'focus' : 'blur', window });
  }

  forget(window: number): void {
    if (this.#focused === window) this.#focused = undefined;
  }
}
