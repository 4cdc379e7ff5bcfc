import { type Insets, type Point, type Rect, rect, type Size } from '../values/rect.js';
import type {
  Display,
  DisplayWindow,
  Input,
  KeyInput,
  Placement,
  PointerInput,
  ScreenInfo,
  SelectionContents,
  WindowId,
} from './display.js';

const MILLIMETRES_PER_PIXEL = 25.4 / 96;

/** Shows a display with dense pixels as one of 96 to the inch, so that programs keep their own measures. */
export class ScaledDisplay implements Display {
  readonly info: ScreenInfo;
  readonly isInteractive: boolean;
  onInput: (input: Input) => void = () => undefined;

  constructor(
    private readonly inner: Display,
    readonly scale: number,
  ) {
    const { x: width, y: height } = this.#pointIn({ x: inner.info.width, y: inner.info.height });
    const [widthInMillimetres, heightInMillimetres] = [width, height].map(
      (length) => length * MILLIMETRES_PER_PIXEL,
    );
    this.info = { ...inner.info, width, height, widthInMillimetres, heightInMillimetres };
    this.isInteractive = inner.isInteractive;
    inner.onInput = (input) => this.onInput(this.#inputIn(input));
  }

  readonly #out = (length: number): number => Math.round(length * this.scale);
  readonly #in = (length: number): number => Math.round(length / this.scale);

  #sizeOut({ width, height }: Size): Size {
    return { width: this.#out(width), height: this.#out(height) };
  }

  /** The one of Tk's pixels that covers a pixel of the device. */
  #pointIn({ x, y }: Point): Point {
    return { x: Math.floor((x + 0.5) / this.scale - 1e-9), y: Math.floor((y + 0.5) / this.scale - 1e-9) };
  }

  #inputIn(input: Input): Input {
    if ('x' in input) return { ...input, ...this.#pointIn(input) };
    if (input.type === 'expose') {
      const { x, y, width, height } = input.area;
      return {
        ...input,
        area: rect(this.#in(x) - 1, this.#in(y) - 1, this.#in(width) + 3, this.#in(height) + 3),
      };
    }
    if (input.type !== 'geometry') return input;
    const { left, top, right, bottom } = input.frame;
    const frame: Insets = {
      left: this.#in(left),
      top: this.#in(top),
      right: this.#in(right),
      bottom: this.#in(bottom),
    };
    return { ...input, frame, area: this.#windowIn(input.area) };
  }

  /** The user can give a window any size; rounding up keeps all of it painted. */
  #windowIn({ x, y, width, height }: Rect): Rect {
    const covering = (length: number): number =>
      this.#in(length) + Number(this.#out(this.#in(length)) < length);
    return rect(this.#in(x), this.#in(y), covering(width), covering(height));
  }

  #placementOut(placement: Placement): Placement {
    const { position, smallest, largest, steps } = placement;
    return {
      ...placement,
      ...this.#sizeOut(placement),
      position: position && { x: this.#out(position.x), y: this.#out(position.y) },
      smallest: this.#sizeOut(smallest),
      largest: largest && this.#sizeOut(largest),
      steps: steps && { base: this.#sizeOut(steps.base), step: this.#sizeOut(steps.step) },
    };
  }

  createWindow(overrideRedirect: boolean): DisplayWindow {
    const window = this.inner.createWindow(overrideRedirect);
    const place = window.place.bind(window);
    window.place = (placement) => place(this.#placementOut(placement));
    return window;
  }

  windowAt(x: number, y: number): WindowId | undefined {
    return this.inner.windowAt(this.#out(x), this.#out(y));
  }

  pointer(): Point {
    return this.#pointIn(this.inner.pointer());
  }

  warpPointer(x: number, y: number): void {
    this.inner.warpPointer(this.#out(x), this.#out(y));
  }

  inject(input: PointerInput | KeyInput): void {
    this.onInput(input);
  }

  stackingOrder(): WindowId[] {
    return this.inner.stackingOrder();
  }

  grab(window: WindowId | undefined): void {
    this.inner.grab(window);
  }

  ownSelection(selection: string, contents: SelectionContents | undefined): void {
    this.inner.ownSelection(selection, contents);
  }

  readSelection(selection: string, type: string): string | undefined {
    return this.inner.readSelection(selection, type);
  }

  bell(): void {
    this.inner.bell();
  }

  prefersDark(): boolean {
    return this.inner.prefersDark?.() ?? false;
  }

  wakeOnInput(): void {
    this.inner.wakeOnInput?.();
  }

  poll(): void {
    this.inner.poll();
  }

  flush(): void {
    this.inner.flush();
  }

  sync(calledAt?: number): void {
    this.inner.sync(calledAt);
  }

  close(): void {
    this.inner.close();
  }
}
