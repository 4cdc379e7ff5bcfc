// A pixel here is one integer, `0xAABBGGRR`: the four bytes that a raster holds for it.
import { Raster, withRedAndBlueSwapped } from '../paint/raster.js';
import type { Channels, Color } from '../values/color.js';
import type { Rect, Size } from '../values/rect.js';
import type { Xbm } from '../values/xbm.js';

export const TRANSPARENT = 0;
export const OPAQUE = 0xff << 24;

/** Pixels, row after row. */
export interface Block extends Size {
  readonly pixels: Int32Array;
}

export function pixelsOf(raster: Raster): Int32Array {
  return new Int32Array(raster.data.buffer);
}

export function blockOf(raster: Raster): Block {
  return { width: raster.width, height: raster.height, pixels: pixelsOf(raster) };
}

export function pixelOf(color: Color): number {
  return withRedAndBlueSwapped(color.pixel);
}

export function channelsOf(pixel: number): Channels {
  return [pixel & 0xff, (pixel >> 8) & 0xff, (pixel >> 16) & 0xff];
}

export function alphaOf(pixel: number): number {
  return pixel >>> 24;
}

/** `#rrggbb`. */
export function hexOf(pixel: number): string {
  return `#${(withRedAndBlueSwapped(pixel) & ~OPAQUE).toString(16).padStart(6, '0')}`;
}

/** @param pixelAt Is given the number of each pixel, counting row after row. */
export function rasterOf({ width, height }: Size, pixelAt: (at: number) => number): Raster {
  const raster = new Raster(width, height);
  const pixels = pixelsOf(raster);
  for (let at = 0; at < pixels.length; at++) pixels[at] = pixelAt(at);
  return raster;
}

export function rasterOfBitmap(bitmap: Xbm, set: number, clear = TRANSPARENT, mask?: Xbm): Raster {
  return rasterOf(bitmap, (at) => (mask && !mask.bits[at] ? TRANSPARENT : bitmap.bits[at] ? set : clear));
}

/** A copy of `area`, keeping every so many columns and rows. A negative step starts at the far side. */
export function sample(source: Block, area: Rect, stepX = 1, stepY = 1): Raster {
  const width = stepX && Math.ceil(area.width / Math.abs(stepX));
  const height = stepY && Math.ceil(area.height / Math.abs(stepY));
  const left = stepX < 0 ? area.x + area.width - 1 : area.x;
  const top = stepY < 0 ? area.y + area.height - 1 : area.y;
  const raster = new Raster(width, height);
  const pixels = pixelsOf(raster);
  for (let y = 0; y < height; y++) {
    const start = (top + y * stepY) * source.width + left;
    for (let x = 0; x < width; x++) pixels[y * width + x] = source.pixels[start + x * stepX];
  }
  return raster;
}

/** `top` as seen on a film laid over `under`. */
export function overlaid(top: number, under: number): number {
  const alpha = alphaOf(top);
  if (alpha === 0) return under;
  if (alpha === 0xff || alphaOf(under) === 0) return top;
  const showing = (alphaOf(under) * (0xff - alpha)) / 0xff;
  const mix = (shift: number): number =>
    Math.round((((top >> shift) & 0xff) * alpha + ((under >> shift) & 0xff) * showing) / (alpha + showing)) <<
    shift;
  return (Math.round(alpha + showing) << 24) | mix(16) | mix(8) | mix(0);
}

export function grayed(pixel: number): number {
  const [red, green, blue] = channelsOf(pixel);
  return (pixel & OPAQUE) | (((11 * red + 16 * green + 5 * blue + 16) >> 5) * 0x010101);
}
