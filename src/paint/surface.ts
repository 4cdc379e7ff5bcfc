import type { Canvas, MallocObj, Surface as SkiaSurface } from 'canvaskit-wasm';
import { TkError } from '../values/error.js';
import { intersection, type Rect, rect } from '../values/rect.js';
import { Skia } from './canvaskit.js';
import { Raster, withRedAndBlueSwapped } from './raster.js';

/** Sizes go up in steps, so that dragging a window's edge does not allocate at each pixel. */
const STEP = 64;

function stepped(length: number): number {
  return Math.ceil(length / STEP) * STEP;
}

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
  return (Skia as unknown as { HEAPU8: Uint8Array }).HEAPU8.length;
}
