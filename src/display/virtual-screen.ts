// Windows that exist only in our own memory: their places, their stacking, and the pointer over them.
import { buttonMask } from '../values/keysyms.js';
import { contains, type Insets, NO_INSETS, type Point, type Rect, rect, type Size } from '../values/rect.js';
import { clamp } from '../values/scalar.js';
import type { Input, KeyInput, PointerInput, ScreenInfo, WindowId } from './display.js';

/** A screen of that size at 96 pixels an inch. */
export function screenInfo(name: string, { width, height }: Size): ScreenInfo {
  const [widthInMillimetres, heightInMillimetres] = [width, height].map((length) => (length * 254) / 960);
  return {
    name,
    width,
    height,
    widthInMillimetres,
    heightInMillimetres,
    depth: 24,
    server: `perltk-ts ${name}`,
  };
}

export const DEFAULT_SCREEN: Size = { width: 1440, height: 960 };

export abstract class VirtualWindow {
  readonly id: WindowId;
  /** Its inside. */
  area: Rect = rect(0, 0, 1, 1);
  isVisible = false;

  constructor(private readonly screen: VirtualScreen<VirtualWindow>) {
    this.id = ++screen.lastId;
    screen.stack.push(this);
  }

  get frame(): Insets {
    return NO_INSETS;
  }

  /** With its frame. */
  get outerArea(): Rect {
    const { area, frame } = this;
    return rect(
      area.x - frame.left,
      area.y - frame.top,
      area.width + frame.left + frame.right,
      area.height + frame.top + frame.bottom,
    );
  }

  restack(above: boolean, sibling?: WindowId): void {
    const { stack } = this.screen;
    stack.splice(stack.indexOf(this), 1);
    const beside = stack.findIndex((window) => window.id === sibling);
    stack.splice(beside < 0 ? (above ? stack.length : 0) : beside + Number(above), 0, this);
    this.screen.windowsChanged();
  }

  frameId(): WindowId {
    return this.id;
  }

  destroy(): void {
    this.screen.stack.splice(this.screen.stack.indexOf(this), 1);
    this.screen.windowsChanged();
  }
}

export abstract class VirtualScreen<Window extends VirtualWindow> {
  abstract readonly info: ScreenInfo;
  onInput: (input: Input) => void = () => undefined;
  /** From the bottom up. */
  readonly stack: Window[] = [];
  lastId = 0;
  #pointer: Point = { x: DEFAULT_SCREEN.width - 1, y: DEFAULT_SCREEN.height - 1 };
  #heldButtons = 0;
  #underPointer?: WindowId;

  windowsChanged(): void {
    const { x, y } = this.#pointer;
    if (this.windowAt(x, y) !== this.#underPointer) this.#reportPointer('cross', x, y);
  }

  #reportPointer(type: 'cross' | 'motion', x: number, y: number): void {
    this.inject({
      type,
      x,
      y,
      window: this.windowAt(x, y),
      state: this.#heldButtons,
      time: Math.round(performance.now()),
    });
  }

  stackingOrder(): WindowId[] {
    return this.stack.filter((window) => window.isVisible).map((window) => window.id);
  }

  /** A window's frame hides what is under it, but is not part of the window. */
  windowAt(x: number, y: number): WindowId | undefined {
    const top = this.stack.findLast((window) => window.isVisible && contains(window.outerArea, x, y));
    return top && contains(top.area, x, y) ? top.id : undefined;
  }

  pointer(): Point {
    return this.#pointer;
  }

  warpPointer(x: number, y: number): void {
    this.#reportPointer('motion', clamp(x, 0, this.info.width - 1), clamp(y, 0, this.info.height - 1));
  }

  inject(input: PointerInput | KeyInput): void {
    if (!('keysym' in input)) {
      this.#pointer = { x: input.x, y: input.y };
      this.#underPointer = input.window;
      if (input.type === 'press') this.#heldButtons |= buttonMask(input.button ?? 0);
      if (input.type === 'release') this.#heldButtons &= ~buttonMask(input.button ?? 0);
    }
    this.onInput(input);
  }
}
