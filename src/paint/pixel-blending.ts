// The inner loops of all drawing. Coordinates are the surface's own.
import type { Color } from '../values/color.js';
import type { Rect } from '../values/rect.js';
import type { GlyphMask } from './glyph-masks.js';
import type { Surface } from './surface.js';

/** Below this width a loop is faster than a call of `fill`. */
const NARROW = 20;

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

/** Red and blue are blended in one multiplication, and green in another. */
function mixed(ink: number, share: number, under: number): number {
  const rest = 256 - share;
  const outer = (Math.imul(ink & 0xff00ff, share) + Math.imul(under & 0xff00ff, rest) + 0x800080) >>> 8;
  const green = ((ink & 0xff00) * share + (under & 0xff00) * rest + 0x8000) >>> 8;
  return 0xff000000 | (outer & 0xff00ff) | (green & 0xff00);
}

export function washPixels({ pixels, stride }: Surface, { pixel }: Color, area: Rect, share: number): void {
  const weight = Math.round(256 * share);
  for (let y = area.y; y < area.y + area.height; y++) {
    const start = y * stride + area.x;
    for (let at = start; at < start + area.width; at++) pixels[at] = mixed(pixel, weight, pixels[at]);
  }
}

export function blendMask(
  { pixels, stride }: Surface,
  limit: Rect,
  mask: GlyphMask,
  x: number,
  y: number,
  { pixel: ink }: Color,
): void {
  const { inked } = mask;
  const left = (x + mask.left) | 0;
  const top = (y + mask.top) | 0;
  const corner = top * stride + left;
  // The limit, as the mask sees it.
  const firstColumn = limit.x - left;
  const firstRow = limit.y - top;
  const endColumn = firstColumn + limit.width;
  const endRow = firstRow + limit.height;
  const isWhole = firstColumn <= 0 && firstRow <= 0 && endColumn >= mask.width && endRow >= mask.height;
  if (firstColumn >= mask.width || firstRow >= mask.height || endColumn <= 0 || endRow <= 0) return;
  for (let at = 0; at < inked.length; at += 3) {
    const column = inked[at];
    const row = inked[at + 1];
    if (!isWhole && (column < firstColumn || column >= endColumn || row < firstRow || row >= endRow))
      continue;
    const to = corner + row * stride + column;
    pixels[to] = mixed(ink, inked[at + 2], pixels[to]);
  }
}
