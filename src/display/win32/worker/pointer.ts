// The mouse: motion, buttons, wheels, and what Windows allows of a grab.
import { ANY_BUTTON, buttonMask } from '../../../values/keysyms.js';
import { contains, type Point } from '../../../values/rect.js';
import type { PointerInput } from '../../display.js';
import { type Handle, highWord, TRACKMOUSEEVENT, user } from '../api.js';
import { monitorAt, toDevice, toTk } from '../monitors.js';
import { messagePoint, pointerNow, stateBits } from './device-state.js';
import type { Surroundings, Window } from './window.js';
import { type Answer, type Message, WM } from './window-messages.js';

const NOTCH = 120;
const ON_LEAVING = 2;
/** The side buttons are this one and the next. */
const BACK = 8;
const FAR_AWAY = { x: -0x8000, y: -0x8000 };

const BUTTONS: Record<number, ['press' | 'release', number] | undefined> = {
  [WM.LBUTTONDOWN]: ['press', 1],
  [WM.LBUTTONUP]: ['release', 1],
  [WM.MBUTTONDOWN]: ['press', 2],
  [WM.MBUTTONUP]: ['release', 2],
  [WM.RBUTTONDOWN]: ['press', 3],
  [WM.RBUTTONUP]: ['release', 3],
  [WM.XBUTTONDOWN]: ['press', BACK],
  [WM.XBUTTONUP]: ['release', BACK],
};

type Place = Point & { readonly window?: number };

export class Pointer {
  isGrabbed = false;
  #last = FAR_AWAY;
  /** The window that it was last reported in. */
  #inside?: number;
  /** The window that will be told when the pointer leaves it. */
  #tracked?: Window;
  /** A fine wheel or a touchpad turns by less than a notch. */
  readonly #turned = { x: 0, y: 0 };

  constructor(
    private readonly windows: ReadonlyMap<Handle, Window>,
    private readonly surroundings: Surroundings,
  ) {}

  /** The window whose inside shows at a point of the device. */
  windowAt(point: Point): Window | undefined {
    const window = this.windows.get(user.WindowFromPoint(point));
    if (!window) return undefined;
    const { x, y } = window.frame.pointInTk(point);
    return contains(window.frame.area, x, y) ? window : undefined;
  }

  /** A drag keeps to the scale of its window, so that it does not jump at the edge of a monitor. */
  placeOf(point: Point): Place {
    const under = this.windowAt(point);
    const frame = (under ?? this.windows.get(user.GetCapture()))?.frame;
    const { monitors } = this.surroundings.desktop;
    return {
      window: under?.id,
      ...(frame?.pointInTk(point) ?? toTk(monitorAt(monitors, point, 'device'), point)),
    };
  }

  onDevice(point: Point): Point {
    for (const { isShown, frame } of this.windows.values())
      if (isShown && contains(frame.area, point.x, point.y)) return frame.pointOnDevice(point);
    return toDevice(monitorAt(this.surroundings.desktop.monitors, point, 'tk'), point);
  }

  #report(type: PointerInput['type'], place: Place, more?: Partial<PointerInput>): void {
    this.#inside = place.window;
    this.surroundings.report({ type, ...place, state: stateBits(), time: user.GetMessageTime(), ...more });
  }

  #click(place: Place, button: number, more?: Partial<PointerInput>): void {
    const state = stateBits() & ~buttonMask(button);
    this.#report('press', place, { button, state, ...more });
    this.#report('release', place, { button, state: state | buttonMask(button) });
  }

  /** No program can hold the pointer against the user. To a grab, going elsewhere is a click outside. */
  #leaveGrab(): void {
    const place = this.placeOf(pointerNow());
    if (this.isGrabbed) this.#click(place.window === undefined ? place : FAR_AWAY, 1);
  }

  #move(window: Window): void {
    const point = messagePoint();
    if (this.#tracked !== window) {
      const size = TRACKMOUSEEVENT.size;
      user.TrackMouseEvent({ size, flags: ON_LEAVING, window: window.handle, hoverTime: 0 });
      this.#tracked = window;
    }
    // Windows also sends this message when a window comes under a pointer at rest.
    const hasMoved = point.x !== this.#last.x || point.y !== this.#last.y;
    this.#last = point;
    this.#report(hasMoved ? 'motion' : 'cross', this.placeOf(point));
  }

  #turn(axis: 'x' | 'y', amount: number): void {
    const sum = (amount * this.#turned[axis] < 0 ? 0 : this.#turned[axis]) + amount;
    this.#turned[axis] = sum % NOTCH;
    const button = axis === 'y' ? (sum > 0 ? 4 : 5) : sum > 0 ? 7 : 6;
    const delta = axis === 'y' ? Math.sign(sum) * NOTCH : undefined;
    const place = this.placeOf(messagePoint());
    for (let left = Math.abs(sum); left >= NOTCH; left -= NOTCH) this.#click(place, button, { delta });
  }

  #button(window: Window, type: 'press' | 'release', button: number): void {
    const state = stateBits();
    const before = type === 'press' ? state & ~buttonMask(button) : state | buttonMask(button);
    // With the capture, a drag goes on outside the window.
    if (type === 'press' && buttonMask(button) && !user.GetCapture()) user.SetCapture(window.handle);
    this.#last = messagePoint();
    this.#report(type, this.placeOf(this.#last), { button, state: before });
    if (!(state & ANY_BUTTON) && user.GetCapture()) user.ReleaseCapture();
  }

  answer(window: Window, { message, wParam }: Message): Answer {
    const [type, button = 0] = BUTTONS[message] ?? [];
    if (type) {
      this.#button(window, type, button === BACK ? BACK + highWord(wParam) - 1 : button);
      return Number(button === BACK);
    }
    switch (message) {
      case WM.MOUSEMOVE:
        return (this.#move(window), 0);
      case WM.MOUSELEAVE:
        if (this.#tracked === window) this.#tracked = undefined;
        return (this.recheck(), 0);
      case WM.MOUSEWHEEL:
      case WM.MOUSEHWHEEL:
        return (this.#turn(message === WM.MOUSEWHEEL ? 'y' : 'x', highWord(wParam)), 0);
      case WM.KILLFOCUS:
        return void (window.isShown && !this.windows.has(wParam) && this.#leaveGrab());
      case WM.NCLBUTTONDOWN:
      case WM.NCRBUTTONDOWN:
        return void this.#leaveGrab();
      default:
        return undefined;
    }
  }

  /** Windows may take its time to say that the pointer has left a window. */
  checkWindow(): void {
    if (this.windowAt(pointerNow())?.id !== this.#inside) this.recheck();
  }

  /** Says which window the pointer is in now. */
  recheck(): void {
    const point = pointerNow();
    const place = this.placeOf(point);
    // So that coming back to the very same point counts as motion.
    if (place.window === undefined) this.#last = FAR_AWAY;
    this.#report('cross', place);
  }
}
