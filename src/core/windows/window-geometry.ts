import type { Origin, Placement } from '../../display/display.js';
import { TkError } from '../../values/error.js';
import type { Point, Size } from '../../values/rect.js';
import { clamp } from '../../values/scalar.js';

/** A window's pixels are all held in memory, so a larger one is cut down to this. */
export const LONGEST_WINDOW_SIDE = 8192;

/** The size is counted in steps of `step` pixels; the requested size is `base` steps. */
export interface SizeGrid {
  readonly base: Size;
  readonly step: Size;
}

const GEOMETRY = /^=?(?:(\d+)x(\d+))?(?:([+-])([+-]?\d+)([+-])([+-]?\d+))?$/;

/** What the program and the user have asked of a toplevel's size and place. Sizes are in grid steps. */
export class WindowGeometry {
  /** Overrides the size that the toplevel's contents ask for. */
  size?: Size;
  /** The distance of the frame from the screen's edges. */
  offset: Point = { x: 0, y: 0 };
  fromRight = false;
  fromBottom = false;
  /** Whether the offset is yet to be sent to the display. */
  isMovePending = false;
  smallest: Size = { width: 1, height: 1 };
  largest?: Size;
  resizable = { width: true, height: true };
  grid?: SizeGrid;
  aspect?: number[];
  positionFrom?: Origin;
  sizeFrom?: Origin;
  /** While the window fills the screen: what it had before, or what the program has asked for since. */
  #normal?: { size?: Size; offset: Point };

  keepNormal(fillsScreen: boolean): void {
    this.#normal = fillsScreen ? (this.#normal ?? { size: this.size, offset: this.offset }) : undefined;
  }

  returnToNormal(): void {
    Object.assign(this, this.#normal);
  }

  /** Takes `WxH+X+Y` or either part of it. An empty string gives the size back to the contents. */
  parse(specifier: string): void {
    const match = GEOMETRY.exec(specifier);
    if (!match) throw new TkError(`bad geometry specifier "${specifier}"`);
    const [, width, height, xSign, x, ySign, y] = match;
    if (!specifier) this.size = undefined;
    if (width) this.size = { width: Number(width), height: Number(height) };
    if (this.#normal && (width || !specifier)) this.#normal.size = this.size;
    if (xSign) this.moveTo({ x: Number(x), y: Number(y) }, xSign === '-', ySign === '-');
  }

  moveTo({ x, y }: Point, fromRight = false, fromBottom = false): void {
    this.offset = { x: clamp(x, -0x8000, 0x7fff), y: clamp(y, -0x8000, 0x7fff) };
    if (this.#normal) this.#normal.offset = this.offset;
    this.fromRight = fromRight;
    this.fromBottom = fromBottom;
    this.positionFrom ??= 'user';
    this.isMovePending = true;
  }

  format(actual: Size, requested: Size): string {
    const { width, height } = this.inSteps(actual, requested);
    return `${width}x${height}${this.fromRight ? '-' : '+'}${this.offset.x}${this.fromBottom ? '-' : '+'}${this.offset.y}`;
  }

  inSteps(pixels: Size, requested: Size): Size {
    const { grid } = this;
    if (!grid) return { width: pixels.width, height: pixels.height };
    return eachSide(
      (side) => grid.base[side] + Math.trunc((pixels[side] - requested[side]) / grid.step[side]),
    );
  }

  #inPixels(steps: Size, requested: Size): Size {
    const { grid } = this;
    return grid
      ? eachSide((side) => requested[side] + (steps[side] - grid.base[side]) * grid.step[side])
      : steps;
  }

  /** The size of the toplevel itself, without a menubar. */
  contentSize(requested: Size): Size {
    const wanted = this.size ? this.#inPixels(this.size, requested) : requested;
    const smallest = this.#inPixels(this.smallest, requested);
    const largest = this.largest ? this.#inPixels(this.largest, requested) : undefined;
    return eachSide((side) => {
      const bounded = clamp(wanted[side], smallest[side], largest?.[side] ?? Infinity);
      return clamp(bounded, 1, LONGEST_WINDOW_SIDE);
    });
  }

  /** Where a frame of `size` has its corner. */
  corner(size: Size, screen: Size): Point {
    const { x, y } = this.offset;
    return {
      x: this.fromRight ? screen.width - size.width - x : x,
      y: this.fromBottom ? screen.height - size.height - y : y,
    };
  }

  /** Learns that the frame is at `corner`. Measuring from the far edge is its own inverse. */
  movedTo(corner: Point, size: Size, screen: Size): void {
    this.offset = corner;
    this.offset = this.corner(size, screen);
  }

  /** @param size The whole window's, with a menubar of `barHeight`. */
  placement(size: Size, barHeight: number, requested: Size, position: Point | undefined): Placement {
    const { fromRight, fromBottom, positionFrom, sizeFrom, aspect, resizable, grid } = this;
    const whole = (steps: Size): Size => {
      const { width, height } = this.#inPixels(steps, requested);
      return { width, height: height + barHeight };
    };
    const limit = (free: Size): Size =>
      eachSide((side) => (resizable[side] ? clamp(free[side], 1, LONGEST_WINDOW_SIDE) : size[side]));
    const smallest = limit(whole(this.smallest));
    const largest = limit(this.largest ? whole(this.largest) : eachSide(() => LONGEST_WINDOW_SIDE));
    const steps = grid && { base: whole(eachSide(() => 0)), step: grid.step };
    return {
      width: size.width,
      height: size.height,
      position,
      fromRight,
      fromBottom,
      positionFrom,
      sizeFrom,
      smallest,
      largest,
      steps,
      aspect,
    };
  }
}

function eachSide(length: (side: keyof Size) => number): Size {
  return { width: length('width'), height: length('height') };
}
