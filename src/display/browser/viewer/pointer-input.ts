import type { FromViewer } from '../protocol.js';
import { modifiersOf } from './dom.js';
import type { Frame } from './window-frame.js';

/** X11's number for each bit of an event's `buttons`. */
const BUTTONS = [1, 3, 2, 8, 9];
/** The button after each of these is the other way. */
const WHEEL_UP = 4;
const WHEEL_LEFT = 6;
const PIXELS_PER_NOTCH = 100;
const PIXELS_PER_LINE = 34;
const MOST_NOTCHES = 10;

/** X11 has a bit of the state for its first five buttons only. */
function maskOf(button: number): number {
  return button <= 5 ? 0x80 << button : 0;
}

/** Reports the mouse, pens and fingers. A finger is button 1. */
export class PointerInput {
  /** While a menu is posted, a click anywhere in the page is the program's. */
  isGrabbed = false;
  #buttons = 0;
  #isInside = false;
  readonly #wheel = { x: 0, y: 0 };

  /** @param windowAround The window in whose inside an element lies, if any. */
  constructor(
    private readonly desktop: HTMLElement,
    private readonly send: (message: FromViewer) => void,
    private readonly windowAround: (element: EventTarget | null) => Frame | undefined,
    signal: AbortSignal,
  ) {
    const options = { signal, capture: true, passive: false };
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
      document.addEventListener(type, (event) => this.#follow(event), options);
    }
    desktop.addEventListener('pointerleave', (event) => this.#buttons || this.#leave(event), { signal });
    desktop.addEventListener('wheel', (event) => this.#turn(event), options);
    // Neither the browser's own menu nor its own focusing and selecting are wanted in a window.
    for (const type of ['contextmenu', 'mousedown', 'auxclick'] as const) {
      desktop.addEventListener(type, (event) => event.target !== desktop && event.preventDefault(), options);
    }
  }

  #report(type: 'motion' | 'press' | 'release' | 'leave', event: MouseEvent, button = 0): void {
    const corner = this.desktop.getBoundingClientRect();
    const held = BUTTONS.filter((_, bit) => this.#buttons & (1 << bit)).reduce(
      (state, each) => state | maskOf(each),
      0,
    );
    const [x, y] = [event.clientX - corner.left, event.clientY - corner.top].map(Math.floor);
    this.send({ type, x, y, button, state: modifiersOf(event) | held, time: Math.round(event.timeStamp) });
  }

  #leave(event: MouseEvent): void {
    if (this.#isInside) this.#report('leave', event);
    this.#isInside = false;
  }

  /** A second button is reported as a move, so presses and releases are read from what is held. */
  #follow(event: PointerEvent): void {
    if (!event.isPrimary) return;
    const isForeignDrag = event.buttons !== 0 && !this.#buttons && event.type === 'pointermove';
    const isOurs =
      this.#buttons !== 0 ||
      (!isForeignDrag && (this.isGrabbed || this.windowAround(event.composedPath()[0])));
    if (!isOurs) return this.#leave(event);
    const buttons = event.type === 'pointercancel' ? 0 : event.buttons;
    // A finger arrives without having moved there.
    if (buttons === this.#buttons || (event.type === 'pointerdown' && event.pointerType !== 'mouse'))
      this.#report('motion', event);
    this.#isInside = true;
    BUTTONS.forEach((button, bit) => {
      if (!((buttons ^ this.#buttons) & (1 << bit))) return;
      this.#report(buttons & (1 << bit) ? 'press' : 'release', event, button);
      this.#buttons ^= 1 << bit;
    });
  }

  /** A touchpad's small steps add up to notches. With Control the wheel zooms the page. */
  #turn(event: WheelEvent): void {
    const frame = this.windowAround(event.target);
    if (event.ctrlKey || !frame) return;
    if (this.isGrabbed || frame.usesWheelAt(event)) event.preventDefault();
    const unit = [1, PIXELS_PER_LINE, PIXELS_PER_NOTCH][event.deltaMode];
    for (const [axis, delta, backButton] of [
      ['y', event.deltaY, WHEEL_UP],
      ['x', event.deltaX, WHEEL_LEFT],
    ] as const) {
      this.#wheel[axis] += (delta * unit) / PIXELS_PER_NOTCH;
      const notches = Math.sign(this.#wheel[axis]) * Math.round(Math.abs(this.#wheel[axis]));
      if (notches) this.#wheel[axis] = 0;
      for (let left = Math.min(Math.abs(notches), MOST_NOTCHES); left > 0; left--) {
        for (const type of ['press', 'release'] as const)
          this.#report(type, event, backButton + Number(notches > 0));
      }
    }
  }
}
