import { contains, type Point, type Rect, rect } from '../values/rect.js';
import { clamp } from '../values/scalar.js';
import { buttonMask } from '../values/keysyms.js';
import type {
  Display,
  DisplayWindow,
  Input,
  KeyInput,
  Placement,
  PointerInput,
  ScreenInfo,
  WindowId,
  WindowState,
} from './display.js';
import { scaleSetting } from './scale.js';

const SCREEN: ScreenInfo = {
  name: 'headless',
  width: 1440,
  height: 960,
  widthInMillimetres: 381,
  heightInMillimetres: 254,
  depth: 24,
  server: 'perltk-ts headless',
};

function nothing(): void {
  // With no one to see or hear, and no other program, these requests have no effect.
}

class HeadlessWindow implements DisplayWindow {
  area: Rect = rect(0, 0, 1, 1);
  isVisible = false;

  constructor(
    readonly id: WindowId,
    private readonly display: HeadlessDisplay,
  ) {}

  place({ position = this.area, width, height }: Placement): void {
    this.area = rect(position.x, position.y, width, height);
    this.display.windowsChanged();
  }

  setState(state: WindowState): void {
    this.isVisible = state === 'normal';
    if (this.isVisible && this.id === 1) this.display.focusFirstWindow();
    this.display.windowsChanged();
  }

  restack(above: boolean, sibling?: WindowId): void {
    const { stack } = this.display;
    stack.splice(stack.indexOf(this), 1);
    const beside = stack.findIndex((window) => window.id === sibling);
    stack.splice(beside < 0 ? (above ? stack.length : 0) : beside + Number(above), 0, this);
    this.display.windowsChanged();
  }

  frameId(): WindowId {
    return this.id;
  }

  focus(): void {
    this.display.hasGivenFocus = true;
  }

  destroy(): void {
    this.display.stack.splice(this.display.stack.indexOf(this), 1);
    this.display.windowsChanged();
  }

  readonly describe = nothing;
  readonly setCursor = nothing;
  readonly present = nothing;
}

/** A screen in memory, with no window manager. Its only input is the robot's. */
export class HeadlessDisplay implements Display {
  readonly info = SCREEN;
  readonly scale = scaleSetting() ?? 1;
  readonly isInteractive = false;
  onInput: (input: Input) => void = nothing;
  /** From the bottom up. */
  readonly stack: HeadlessWindow[] = [];
  hasGivenFocus = false;
  #lastId = 0;
  #pointer: Point = { x: SCREEN.width - 1, y: SCREEN.height - 1 };
  #heldButtons = 0;
  #underPointer?: WindowId;

  createWindow(): DisplayWindow {
    const window = new HeadlessWindow(++this.#lastId, this);
    this.stack.push(window);
    return window;
  }

  focusFirstWindow(): void {
    if (!this.hasGivenFocus) this.onInput({ type: 'focus', window: 1 });
    this.hasGivenFocus = true;
  }

  windowsChanged(): void {
    if (this.windowAt(this.#pointer.x, this.#pointer.y) !== this.#underPointer)
      this.#reportPointer('cross', this.#pointer);
  }

  #reportPointer(type: 'cross' | 'motion', { x, y }: Point): void {
    const time = Math.round(performance.now());
    this.inject({ type, x, y, window: this.windowAt(x, y), state: this.#heldButtons, time });
  }

  stackingOrder(): WindowId[] {
    return this.stack.filter((window) => window.isVisible).map((window) => window.id);
  }

  windowAt(x: number, y: number): WindowId | undefined {
    return this.stack.findLast((window) => window.isVisible && contains(window.area, x, y))?.id;
  }

  pointer(): Point {
    return this.#pointer;
  }

  warpPointer(x: number, y: number): void {
    this.#reportPointer('motion', { x: clamp(x, 0, SCREEN.width - 1), y: clamp(y, 0, SCREEN.height - 1) });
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

  readSelection(): undefined {
    return undefined;
  }

  readonly grab = nothing;
  readonly ownSelection = nothing;
  readonly bell = nothing;
  readonly poll = nothing;
  readonly flush = nothing;
  readonly sync = nothing;
  readonly close = nothing;
}
