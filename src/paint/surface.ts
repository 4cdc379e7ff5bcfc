import type { Canvas, MallocObj, Surface as SkiaSurface } from 'canvaskit-wasm';
import { TkError } from '../values/error.js';
import { intersection, type Point, type Rect, rect, type Size } from '../values/rect.js';
import { Skia } from './canvaskit.js';
import { Raster, withRedAndBlueSwapped } from './raster.js';

/** Sizes go up in steps, so that dragging a window's edge does not allocate at each pixel. */
const STEP = 64;

function stepped(length: number): number {
  return Math.ceil(length / STEP) * STEP;
}

/** Where rows of pixels lie in CanvasKit's heap, counted in pixels. */
interface Rows {
  readonly start: number;
  readonly stride: number;
}

function heap(): Int32Array {
  return (Skia as unknown as { HEAP32: Int32Array }).HEAP32;
}

/** Within the heap no row needs a view of its own, which would cost more than copying it. */
function copyRows(from: Rows, to: Rows, { width, height }: Size): void {
  const memory = heap();
  for (let row = 0; row < height; row++) {
    const start = from.start + row * from.stride;
    memory.copyWithin(to.start + row * to.stride, start, start + width);
  }
}

let packingRoom: MallocObj | undefined;

/**
 * The pixels of one window, in CanvasKit's heap, with the Skia canvas that draws on them. They are held
 * as X11 wants them, blue first, so that sending is a plain copy. Skia is twice as fast on RGBA, so it is
 * told that they are that, and is given colours and images with red and blue swapped.
 */
export class Surface {
  /** Pixels a row. */
  readonly stride: number;
  readonly #rows: number;
  readonly #memory: MallocObj;
  readonly #surface: SkiaSurface;
  readonly #canvas: Canvas;
  #view: Int32Array;
  #clip?: Rect;

  constructor(width: number, height: number) {
    this.stride = stepped(width);
    this.#rows = stepped(height);
    this.#memory = Skia.Malloc(Int32Array, this.stride * this.#rows);
    const format = {
      width: this.stride,
      height: this.#rows,
      colorType: Skia.ColorType.RGBA_8888,
      alphaType: Skia.AlphaType.Premul,
      colorSpace: Skia.ColorSpace.SRGB,
    };
    const surface =
      this.#memory.byteOffset && Skia.MakeRasterDirectSurface(format, this.#memory, 4 * this.stride);
    if (!surface) {
      Skia.Free(this.#memory);
      throw new TkError(`not enough memory for a window of ${width} x ${height} pixels`);
    }
    this.#surface = surface;
    this.#canvas = surface.getCanvas();
    this.#canvas.save();
    this.#view = this.#memory.toTypedArray() as Int32Array;
  }

  /** Large enough, and not wastefully so. */
  suits(width: number, height: number): boolean {
    const isWasteful = this.stride * this.#rows > 4 * stepped(width) * stepped(height);
    return width <= this.stride && height <= this.#rows && !isWasteful;
  }

  /** Do not keep it across a call to Skia: when the heap grows, every view of it goes empty. */
  get pixels(): Int32Array {
    if (!this.#view.length) this.#view = this.#memory.toTypedArray() as Int32Array;
    return this.#view;
  }

  /** @internal */
  canvasClippedTo(clip: Rect): Canvas {
    if (clip !== this.#clip) {
      this.#clip = clip;
      this.#canvas.restore();
      this.#canvas.save();
      this.#canvas.clipRect(
        [clip.x, clip.y, clip.x + clip.width, clip.y + clip.height],
        Skia.ClipOp.Intersect,
        false,
      );
    }
    return this.#canvas;
  }

  #rowsFrom({ x, y }: Point): Rows {
    return { start: this.#memory.byteOffset / 4 + y * this.stride + x, stride: this.stride };
  }

  /** Takes `area` of `source`, and puts its corner at `corner`. */
  copyFrom(source: Surface, area: Rect, corner: Point): void {
    copyRows(source.#rowsFrom(area), this.#rowsFrom(corner), area);
  }

  /** The rows of `area`, with no gaps between them. They are good until the next call, or one to Skia. */
  packed(area: Rect): Int32Array {
    const count = area.width * area.height;
    if (!packingRoom || packingRoom.length < count) {
      if (packingRoom) Skia.Free(packingRoom);
      packingRoom = Skia.Malloc(Int32Array, 2 * count);
    }
    if (!packingRoom.byteOffset) {
      packingRoom = undefined;
      throw new TkError('not enough memory to send a picture to the display');
    }
    const start = packingRoom.byteOffset / 4;
    copyRows(this.#rowsFrom(area), { start, stride: area.width }, area);
    return heap().subarray(start, start + count);
  }

  /** A copy of `area`. What lies outside `valid` is left transparent. */
  read(area: Rect, valid: Rect): Raster {
    const copy = new Raster(area.width, area.height);
    const target = new Int32Array(copy.data.buffer);
    const { x, y, width, height } = intersection(area, valid) ?? rect(0, 0, 0, 0);
    const { pixels } = this;
    for (let row = y; row < y + height; row++) {
      const [from, to] = [row * this.stride + x, (row - area.y) * area.width + x - area.x];
      for (let at = 0; at < width; at++) target[to + at] = withRedAndBlueSwapped(pixels[from + at]);
    }
    return copy;
  }

  dispose(): void {
    this.#surface.delete();
    Skia.Free(this.#memory);
  }
}

export function heapBytes(): number {
  return heap().byteLength;
}
