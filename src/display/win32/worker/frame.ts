// Where a window is and how large: in the device's pixels for Windows, and in Tk's for the program.
import { type Insets, type Point, type Rect, rect, type Size } from '../../../values/rect.js';
import type { Placement, WindowId } from '../../display.js';
import { fromEdges, type Handle, lowWord, memoryAt, toEdges, user } from '../api.js';
import { middleOf, type Monitor, monitorAt, toDevice, toTk } from '../monitors.js';
import { allowedSize } from '../size-rules.js';
import { scaleFor } from './desktop.js';
import type { Surroundings } from './window.js';
import { type Answer, type Message, WM } from './window-messages.js';

export const STYLE = -16;
export const EXTENDED_STYLE = -20;
/** The flags of `SetWindowPos`. */
export const SWP = {
  NOSIZE: 0x1,
  NOMOVE: 0x2,
  NOZORDER: 0x4,
  NOACTIVATE: 0x10,
  FRAMECHANGED: 0x20,
  SHOWWINDOW: 0x40,
  NOOWNERZORDER: 0x200,
} as const;

/** The values of `WMSZ_…` that have that side in them. */
const LEFT_EDGES = [1, 4, 7];
const TOP_EDGES = [3, 4, 5];
const TOP_OR_BOTTOM_ALONE = [3, 6];
const MIN_MAX_INFO_BYTES = 40;

export class Frame {
  /** The inside as last reported, in Tk's pixels. */
  area = rect(0, 0, 1, 1);
  /** The same in the device's. */
  #inside = rect(0, 0, 1, 1);
  placement?: Placement;
  /** While the program changes the window, a new size is not the user's doing. */
  isChanging = false;
  /** Asked for while it was minimized, maximized or fullscreen. */
  #postponed?: Placement;
  /** Where it goes back to, while it fills the monitor. */
  #beforeFullscreen?: Rect;
  #dotsPerInch: number;

  constructor(
    private readonly id: WindowId,
    private readonly handle: Handle,
    private readonly surroundings: Surroundings,
  ) {
    this.#dotsPerInch = user.GetDpiForWindow(handle) || 96;
    surroundings.report({ type: 'windowScale', window: id, scale: this.scale });
  }

  get dotsPerInch(): number {
    return this.#dotsPerInch;
  }

  get scale(): number {
    return scaleFor(this.#dotsPerInch, this.surroundings.scaleSetting);
  }

  get #outside(): Rect {
    const edges = new Int32Array(4);
    user.GetWindowRect(this.handle, edges);
    return fromEdges(edges);
  }

  get #monitor(): Monitor {
    return monitorAt(this.surroundings.desktop.monitors, middleOf(this.#outside), 'device');
  }

  get #isFree(): boolean {
    return !this.#beforeFullscreen && !user.IsIconic(this.handle) && !user.IsZoomed(this.handle);
  }

  /** The one of Tk's pixels that covers a pixel of the screen. */
  pointInTk({ x, y }: Point): Point {
    const steps = (length: number): number => Math.floor((length + 0.5) / this.scale - 1e-9);
    return { x: this.area.x + steps(x - this.#inside.x), y: this.area.y + steps(y - this.#inside.y) };
  }

  pointOnDevice({ x, y }: Point): Point {
    const length = (steps: number): number => Math.round(steps * this.scale);
    return { x: this.#inside.x + length(x - this.area.x), y: this.#inside.y + length(y - this.area.y) };
  }

  /** The size of the whole window around an inside of `size`. */
  #sizeAround({ width, height }: Size, dotsPerInch = this.#dotsPerInch): Size {
    const scale = scaleFor(dotsPerInch, this.surroundings.scaleSetting);
    const edges = Int32Array.of(0, 0, Math.round(width * scale), Math.round(height * scale));
    const [style, extended] = [STYLE, EXTENDED_STYLE].map((which) => user.GetWindowLongW(this.handle, which));
    user.AdjustWindowRectExForDpi(edges, style, 0, extended, dotsPerInch);
    const around = fromEdges(edges);
    return { width: around.width, height: around.height };
  }

  #moveTo({ x, y, width, height }: Rect): void {
    user.SetWindowPos(this.handle, 0, x, y, width, height, SWP.NOZORDER | SWP.NOACTIVATE);
  }

  /** Runs a change that the program asked for, and then tells it the truth. */
  change(action: () => void): void {
    if (this.isChanging) return action();
    this.isChanging = true;
    action();
    this.#placePostponed();
    this.isChanging = false;
    this.#report(false);
  }

  place(placement: Placement): void {
    this.placement = placement;
    const position = placement.position ?? this.#postponed?.position;
    const isResized = placement.width !== this.area.width || placement.height !== this.area.height;
    if (position || isResized) this.#postponed = { ...placement, position };
  }

  /** Gives the inside its size again, after the frame has changed. */
  refit(): void {
    const { width, height } = this.area;
    if (this.placement && this.#isFree)
      this.#postponed ??= { ...this.placement, width, height, position: undefined };
  }

  #placePostponed(): void {
    const placement = this.#postponed;
    if (!placement || !this.#isFree) return;
    this.#postponed = undefined;
    const before = this.#dotsPerInch;
    this.#moveTo(this.#outsideFor(placement));
    if (this.#dotsPerInch !== before) this.#moveTo(this.#outsideFor(placement));
  }

  #outsideFor(placement: Placement): Rect {
    const { position, fromRight, fromBottom } = placement;
    const size = this.#sizeAround(placement);
    if (!position) return { ...this.#outside, ...size };
    const wanted = rect(position.x, position.y, placement.width, placement.height);
    const monitor = monitorAt(this.surroundings.desktop.monitors, middleOf(wanted), 'tk');
    const near = toDevice(monitor, position);
    const far = toDevice(monitor, { x: wanted.x + wanted.width, y: wanted.y + wanted.height });
    return {
      ...size,
      x: fromRight ? far.x - size.width : near.x,
      y: fromBottom ? far.y - size.height : near.y,
    };
  }

  /** @param restyle Takes the frame off, or puts it back. */
  setFullscreen(isOn: boolean, restyle: () => void): void {
    const before = this.#beforeFullscreen;
    if (isOn && !before) this.#placePostponed();
    const target = isOn ? this.#monitor.bounds : before;
    this.#beforeFullscreen = isOn ? (before ?? this.#outside) : undefined;
    restyle();
    if (target) this.#moveTo(target);
  }

  #report(mayBeUser: boolean): void {
    const { handle, scale } = this;
    if (user.IsIconic(handle) || !this.placement) return;
    const [corner, edges] = [new Int32Array(2), new Int32Array(4)];
    user.ClientToScreen(handle, corner);
    user.GetClientRect(handle, edges);
    const [inside, outside] = [rect(corner[0], corner[1], edges[2], edges[3]), this.#outside];
    const inTk = (length: number): number => Math.round(length / scale);
    const frame: Insets = {
      left: inTk(inside.x - outside.x),
      top: inTk(inside.y - outside.y),
      right: inTk(outside.x + outside.width - inside.x - inside.width),
      bottom: inTk(outside.y + outside.height - inside.y - inside.height),
    };
    // The user can give a window any size; rounding up keeps all of it painted.
    const covering = (length: number): number =>
      Math.max(1, inTk(length) + Number(Math.round(inTk(length) * scale) < length));
    const { x, y } = toTk(this.#monitor, outside);
    const area = rect(x + frame.left, y + frame.top, covering(inside.width), covering(inside.height));
    const byUser = mayBeUser && (area.width !== this.area.width || area.height !== this.area.height);
    [this.area, this.#inside] = [area, inside];
    this.surroundings.report({ type: 'geometry', window: this.id, area, frame, byUser });
  }

  answer({ message, wParam, lParam }: Message): Answer {
    const { placement } = this;
    if (message === WM.DPICHANGED) return this.#densityChanged(lowWord(wParam), lParam);
    if (!placement) return undefined;
    if (message === WM.WINDOWPOSCHANGED && !this.isChanging) {
      this.#report(true);
      if (this.#postponed && this.#isFree) this.change(() => undefined);
    } else if (message === WM.GETMINMAXINFO && !this.#beforeFullscreen) {
      const limits = [placement.smallest, placement.largest].flatMap((size) =>
        size ? Object.values(this.#sizeAround(size)) : [],
      );
      new Int32Array(memoryAt(lParam, MIN_MAX_INFO_BYTES)).set(limits, 6);
      return 0;
    } else if (message === WM.SIZING && (placement.steps || placement.aspect?.length)) {
      return this.#constrain(placement, wParam, new Int32Array(memoryAt(lParam, 16)));
    } else if (message === WM.GETDPISCALEDSIZE && this.#isFree) {
      new Int32Array(memoryAt(lParam, 8)).set(Object.values(this.#sizeAround(this.area, wParam)));
      return 1;
    }
    return undefined;
  }

  /** On its new monitor, the window has the same size in Tk's pixels. */
  #densityChanged(dotsPerInch: number, suggestion: Handle): number {
    const suggested = fromEdges(new Int32Array(memoryAt(suggestion, 16)));
    this.#dotsPerInch = dotsPerInch;
    this.surroundings.report({ type: 'windowScale', window: this.id, scale: this.scale });
    const size = this.#isFree ? this.#sizeAround(this.area) : suggested;
    this.change(() => this.#moveTo({ ...suggested, width: size.width, height: size.height }));
    return 0;
  }

  /** Keeps a size that the user drags to the grid and the aspect ratio. */
  #constrain(placement: Placement, edge: number, edges: Int32Array): number {
    const dragged = fromEdges(edges);
    const border = this.#sizeAround({ width: 0, height: 0 });
    const wanted = {
      width: Math.round((dragged.width - border.width) / this.scale),
      height: Math.round((dragged.height - border.height) / this.scale),
    };
    const leading = TOP_OR_BOTTOM_ALONE.includes(edge) ? 'height' : 'width';
    const { width, height } = this.#sizeAround(allowedSize(placement, wanted, leading));
    const x = LEFT_EDGES.includes(edge) ? dragged.x + dragged.width - width : dragged.x;
    const y = TOP_EDGES.includes(edge) ? dragged.y + dragged.height - height : dragged.y;
    edges.set(toEdges(rect(x, y, width, height)));
    return 1;
  }
}
