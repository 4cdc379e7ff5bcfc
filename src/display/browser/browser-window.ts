import { withRedAndBlueSwapped } from '../../paint/raster.js';
import type { Cursor } from '../../values/cursor.js';
import {
  type Insets,
  NO_INSETS,
  type Point,
  type Rect,
  rect,
  scaled,
  type Size,
  within,
} from '../../values/rect.js';
import { clamp } from '../../values/scalar.js';
import type { AccessibleTree } from '../accessibility.js';
import type { DisplayWindow, Pixels, Placement, WindowProperties, WindowState } from '../display.js';
import { VirtualWindow } from '../virtual-screen.js';
import type { BrowserDisplay } from './browser-display.js';
import { cssCursor } from './css-cursors.js';
import { iconAddress } from './icons.js';
import type { WindowMessage } from './protocol.js';

const FRAME: Insets = { left: 1, top: 27, right: 1, bottom: 1 };
/** Windows that the program does not place go this far from each other. */
const CASCADE = 32;
const CASCADE_LENGTH = 8;
/** So much of a title bar stays in the page, to drag it back by. */
const LEAST_SHOWN = 32;

/** A window in a browser. There is no window manager there, so this is one too. */
export class BrowserWindow extends VirtualWindow implements DisplayWindow {
  readonly keepsPixels = true;
  state: WindowState = 'withdrawn';
  #properties?: WindowProperties;
  #placement?: Placement;
  /** Of its frame, while it is not zoomed. */
  #corner?: Point;
  #size: Size = { width: 1, height: 1 };
  #cursor = 'default';

  constructor(private readonly display: BrowserDisplay) {
    super(display);
  }

  get isManaged(): boolean {
    return !this.#properties?.overrideRedirect;
  }

  /** Menus stay over all, then windows that ask to, and a dialog over its master. */
  get layer(): number {
    if (!this.isManaged) return 3;
    if (this.#properties?.topmost) return 2;
    return this.#properties?.transientFor ? 1 : 0;
  }

  override get frame(): Insets {
    return this.isManaged && !this.#properties?.fullscreen ? FRAME : NO_INSETS;
  }

  get #fillsScreen(): boolean {
    return Boolean(this.#properties?.fullscreen || this.#properties?.zoomed);
  }

  message(level: number, isActive: boolean): WindowMessage {
    const { id, state, area, frame } = this;
    const { smallest, largest } = this.#placement ?? {};
    const isFixed =
      this.#fillsScreen || (smallest?.width === largest?.width && smallest?.height === largest?.height);
    const { title = '', icons = [], alpha: opacity = 1, isDark = false } = this.#properties ?? {};
    return {
      type: 'window',
      id,
      title,
      icon: this.isManaged ? iconAddress(icons) : undefined,
      state,
      area,
      frame,
      isResizable: !isFixed,
      isActive,
      isDark,
      level,
      opacity,
      cursor: this.#cursor,
    };
  }

  /** Works out its area afresh, and tells the program and the viewer. */
  settle(byUser = false): void {
    const { frame, display } = this;
    const { x, y } = this.#corner ?? { x: 0, y: 0 };
    const own = rect(x + frame.left, y + frame.top, this.#size.width, this.#size.height);
    this.area = this.#fillsScreen ? within({ x: 0, y: 0, ...display.viewport }, frame) : own;
    if (this.isManaged && this.state !== 'withdrawn') display.noteGeometry(this, byUser);
    display.windowsChanged();
  }

  describe(properties: WindowProperties): void {
    this.#properties = properties;
    this.settle();
  }

  place(placement: Placement): void {
    const { position, width, height, fromRight, fromBottom } = (this.#placement = placement);
    const { left, top, right, bottom } = this.frame;
    this.#size = { width, height };
    if (position)
      this.moveTo(position.x - (fromRight ? left + right : 0), position.y - (fromBottom ? top + bottom : 0));
    else this.settle();
  }

  /** A page cannot be scrolled past its top or left edge, so a title bar must stay within them. */
  moveTo(x: number, y: number): void {
    this.#corner = this.isManaged
      ? { x: Math.max(x, LEAST_SHOWN - this.#size.width), y: Math.max(y, 0) }
      : { x, y };
    this.settle();
  }

  resizeByUser(wanted: Size): void {
    if (!this.#placement) return;
    const { smallest, largest, steps } = this.#placement;
    const [width, height] = (['width', 'height'] as const).map((side) => {
      const excess = steps ? (wanted[side] - steps.base[side]) % steps.step[side] : 0;
      return clamp(wanted[side] - excess, smallest[side], largest?.[side] ?? Infinity);
    });
    this.#size = { width, height };
    this.settle(true);
  }

  setState(state: WindowState): void {
    const { display } = this;
    const shown = display.stack.filter((other) => other.isVisible && other.isManaged).length;
    const offset = this.isManaged ? CASCADE * (shown % CASCADE_LENGTH) : 0;
    this.#corner ??= { x: offset, y: offset };
    this.state = state;
    this.isVisible = state === 'normal';
    this.settle();
    if (this.isManaged) display.windowShown(this);
  }

  focus(): void {
    this.display.giveFocus(this);
  }

  setCursor(cursor: Cursor | undefined): void {
    this.#cursor = cssCursor(cursor);
    this.display.windowsChanged();
  }

  present({ pixels, stride }: Pixels, areas: readonly Rect[], whole: Size): void {
    const { scale } = this.display;
    const { width, height } = scaled(rect(0, 0, whole.width, whole.height), scale);
    for (const area of areas) {
      const rgba = new Int32Array(area.width * area.height);
      for (let row = 0, to = 0; row < area.height; row++) {
        const start = (area.y + row) * stride + area.x;
        for (let from = start; from < start + area.width; from++)
          rgba[to++] = withRedAndBlueSwapped(pixels[from]);
      }
      this.display.send({
        type: 'pixels',
        id: this.id,
        scale,
        size: { width, height },
        area,
        data: new Uint8Array(rgba.buffer),
      });
    }
  }

  answerDrag(isAccepted: boolean): void {
    this.display.send({ type: 'dragAnswer', isAccepted });
  }

  mirror(tree: AccessibleTree): void {
    this.display.send({ type: 'tree', id: this.id, tree });
  }

  override destroy(): void {
    this.state = 'withdrawn';
    this.isVisible = false;
    super.destroy();
    this.display.windowShown(this);
    this.display.send({ type: 'gone', id: this.id });
  }
}
