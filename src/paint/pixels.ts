// The two inner loops of all drawing. Coordinates are the surface's own.
import type { Color } from '../values/color.js';
import type { Rect } from '../values/rect.js';
import type { GlyphMask } from './glyph-masks.js';
import type { Surface } from './surface.js';

/** Below this width a loop is faster than a call of `fill`. */
const NARROW = 12;

export function fillPixels(
  surface: Surface,
  { pixel }: Color,
  left: number,
  top: number,
  right: number,
  bottom: number,
): void {
  const { pixels, stride } = surface;
  const width = right - left;
  const end = bottom * stride;
  for (let start = top * stride + left; start < end; start += stride) {
    if (width >= NARROW) pixels.fill(pixel, start, start + width);
    else for (let at = start; at < start + width; at++) pixels[at] = pixel;
  }
}

export function blendMask(
  surface: Surface,
  limit: Rect,
  mask: GlyphMask,
  x: number,
  y: number,
  { pixel: ink }: Color,
): void {
  const { pixels, stride } = surface;
  const { coverage, width } = mask;
  const left = x + mask.left;
  const top = y + mask.top;
  const firstColumn = Math.max(0, limit.x - left);
  const endColumn = Math.min(width, limit.x + limit.width - left);
  const endRow = Math.min(mask.height, limit.y + limit.height - top);
  // Red and blue are blended in one multiplication, and green in another.
  const inkOuter = ink & 0xff00ff;
  const inkGreen = ink & 0xff00;
  for (let row = Math.max(0, limit.y - top); row < endRow; row++) {
    const start = (top + row) * stride + left;
    for (let column = firstColumn; column < endColumn; column++) {
      const covered = coverage[row * width + column];
      if (covered === 0) continue;
      const share = covered + (covered >> 7);
      const under = pixels[start + column];
      const outer = (Math.imul(inkOuter, share) + Math.imul(under & 0xff00ff, 256 - share) + 0x800080) >>> 8;
      const green = (inkGreen * share + (under & 0xff00) * (256 - share) + 0x8000) >>> 8;
      pixels[start + column] = 0xff000000 | (outer & 0xff00ff) | (green & 0xff00);
    }
  }
}
