// Skia's anti-aliasing varies a little with the clip, so a shape that is repainted in parts would show
// seams. On a sheet, shapes are always clipped alike, and only the part that needs painting is copied out.
import type { MallocObj } from 'canvaskit-wasm';
import { intersection, type Rect, rect } from '../values/rect.js';
import { Skia } from './canvaskit.js';
import { Painter } from './painter.js';
import { Surface } from './surface.js';

const SIDE = 1024;
export const LARGEST_SPRITE = 40;

/** A small picture that Skia has drawn once. Stamping it is many times faster than drawing it again. */
export interface Sprite {
  readonly width: number;
  readonly height: number;
  /** Premultiplied, in a surface's order of colours. */
  readonly pixels: Int32Array;
}

export interface Sheet {
  /** For whole pixels, text and images. It is clipped to what needs painting. */
  readonly painter: Painter;
  /** For shapes. Its clip does not depend on what needs painting. */
  readonly shapes: Painter;
  /** Missing where the display is scaled, since a sprite has one pixel for each of Tk's. */
  readonly stamp?: (sprite: Sprite, x: number, y: number) => void;
}

let scratch: Surface | undefined;
let spriteScratch: Surface | undefined;
let transfer: MallocObj | undefined;

/** Calls `draw` for each block of `area` that needs painting. It must cover the clip of the sheet's painter. */
export function paintOnSheets(target: Painter, area: Rect, draw: (sheet: Sheet) => void): void {
  const clipped = target.clippedTo(area);
  if (!clipped) return;
  if (target.scale !== 1) return draw({ painter: clipped, shapes: clipped });
  const { clip } = clipped;
  const surface = (scratch ??= new Surface(SIDE, SIDE));
  for (let top = clip.y - ((clip.y - area.y) % SIDE); top < clip.y + clip.height; top += SIDE) {
    for (let left = clip.x - ((clip.x - area.x) % SIDE); left < clip.x + clip.width; left += SIDE) {
      const block = intersection(area, rect(left, top, SIDE, SIDE)) as Rect;
      const shapes = new Painter(surface, -left, -top, rect(0, 0, block.width, block.height));
      const painter = shapes.clippedTo(clip) as Painter;
      const part = painter.clip;
      const limit = rect(part.x - left, part.y - top, part.width, part.height);
      draw({ painter, shapes, stamp: (sprite, x, y) => blend(sprite, surface, x - left, y - top, limit) });
      copyOut(surface, limit, clipped, part);
    }
  }
}

function copyRows({ pixels, stride }: Surface, { x, y, width, height }: Rect, target: Int32Array): void {
  for (let row = 0, start = y * stride + x; row < height; row++, start += stride)
    target.set(pixels.subarray(start, start + width), row * width);
}

function copyOut(surface: Surface, from: Rect, target: Painter, { x, y, width, height }: Rect): void {
  const memory = (transfer ??= Skia.Malloc(Uint8Array, 4 * SIDE * SIDE));
  copyRows(surface, from, new Int32Array(memory.toTypedArray().buffer, memory.byteOffset, width * height));
  target.withSkia((canvas) => {
    // `writePixels` passes the matrix by.
    const [, , left, , , top] = canvas.getTotalMatrix();
    const bytes = memory.subarray(0, 4 * width * height) as Uint8Array;
    canvas.writePixels(bytes, width, height, x + left, y + top, Skia.AlphaType.Premul);
  });
}

/** What `draw` puts in `area`, whose sides are at most `LARGEST_SPRITE`. */
export function makeSprite(area: Rect, draw: (sheet: Sheet) => void): Sprite {
  const { width, height } = area;
  const surface = (spriteScratch ??= new Surface(LARGEST_SPRITE, LARGEST_SPRITE));
  const limit = rect(0, 0, width, height);
  const painter = new Painter(surface, -area.x, -area.y, limit);
  surface.pixels.fill(0, 0, height * surface.stride);
  draw({ painter, shapes: painter });
  const pixels = new Int32Array(width * height);
  copyRows(surface, limit, pixels);
  return { width, height, pixels };
}

function blend(
  { width, height, pixels: source }: Sprite,
  surface: Surface,
  x: number,
  y: number,
  limit: Rect,
): void {
  const { pixels, stride } = surface;
  const firstColumn = Math.max(0, limit.x - x) | 0;
  const endColumn = Math.min(width, limit.x + limit.width - x) | 0;
  const endRow = Math.min(height, limit.y + limit.height - y) | 0;
  for (let row = Math.max(0, limit.y - y) | 0; row < endRow; row++) {
    const end = row * width + endColumn;
    let to = ((y + row) * stride + x + firstColumn) | 0;
    for (let from = row * width + firstColumn; from < end; from++, to++) {
      const over = source[from];
      if (over === 0) continue;
      const rest = 256 - (over >>> 24);
      if (rest === 1) pixels[to] = over;
      else {
        const under = pixels[to];
        const outer = (Math.imul(under & 0xff00ff, rest) >>> 8) & 0xff00ff;
        pixels[to] = (over + outer + ((((under & 0xff00) * rest) >>> 8) & 0xff00)) | 0xff000000;
      }
    }
  }
}
