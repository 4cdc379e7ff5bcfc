// Skia's anti-aliasing varies a little with the clip, so a shape that is repainted in parts would show
// seams. On a sheet, shapes are always clipped alike, and only the part that needs painting is copied out.
import { intersection, type Rect, rect } from '../values/rect.js';
import { Painter } from './painter.js';
import { Surface } from './surface.js';

const SIDE = 1024;
export const LARGEST_SPRITE = 40;

/** A small picture that Skia has drawn once. Stamping it is many times faster than drawing it again. */
export interface Sprite {
  /** The opaque pixels: for each, its place on a sheet counted from the sprite's corner, and its colour. */
  readonly solid: Int32Array;
  /** The same for those that are partly transparent, whose colours are premultiplied. */
  readonly faint: Int32Array;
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
      draw({ painter, shapes, stamp: (sprite, x, y) => stamp(sprite, surface, x - left, y - top) });
      clipped.copyFrom(painter);
    }
  }
}

/** What `draw` puts in `area`, whose sides are at most `LARGEST_SPRITE`. */
export function makeSprite(area: Rect, draw: (sheet: Sheet) => void): Sprite {
  const { width, height } = area;
  const surface = (spriteScratch ??= new Surface(LARGEST_SPRITE, LARGEST_SPRITE));
  const limit = rect(0, 0, width, height);
  const painter = new Painter(surface, -area.x, -area.y, limit);
  surface.pixels.fill(0, 0, height * surface.stride);
  draw({ painter, shapes: painter });
  const { pixels, stride } = surface;
  const solid: number[] = [];
  const faint: number[] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const pixel = pixels[y * stride + x];
      if (pixel) (pixel >>> 24 === 0xff ? solid : faint).push(y * SIDE + x, pixel);
    }
  }
  return { solid: Int32Array.from(solid), faint: Int32Array.from(faint) };
}

function blended(over: number, under: number): number {
  const rest = 256 - (over >>> 24);
  const outer = (Math.imul(under & 0xff00ff, rest) >>> 8) & 0xff00ff;
  return (((over + outer) | 0) + ((Math.imul(under & 0xff00, rest) >>> 8) & 0xff00)) | 0xff000000;
}

function stampWhole({ solid, faint }: Sprite, pixels: Int32Array, corner: number): void {
  for (let at = 0; at < solid.length; at += 2) pixels[corner + solid[at]] = solid[at + 1];
  for (let at = 0; at < faint.length; at += 2) {
    const to = corner + faint[at];
    pixels[to] = blended(faint[at + 1], pixels[to]);
  }
}

function stampPart({ solid, faint }: Sprite, pixels: Int32Array, x: number, y: number): void {
  for (const list of [solid, faint]) {
    for (let at = 0; at < list.length; at += 2) {
      const column = x + (list[at] % SIDE);
      const row = y + Math.floor(list[at] / SIDE);
      if (column < 0 || row < 0 || column >= SIDE || row >= SIDE) continue;
      pixels[row * SIDE + column] = blended(list[at + 1], pixels[row * SIDE + column]);
    }
  }
}

/** Like shapes, sprites may spill over what needs painting, since only that is copied out. */
function stamp(sprite: Sprite, { pixels }: Surface, x: number, y: number): void {
  if (x >= 0 && y >= 0 && x <= SIDE - LARGEST_SPRITE && y <= SIDE - LARGEST_SPRITE)
    stampWhole(sprite, pixels, (y * SIDE + x) | 0);
  else stampPart(sprite, pixels, x, y);
}
