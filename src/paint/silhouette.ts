// An icon that is only black on nothing cannot be seen on a dark background, so it is drawn as text is.
import type { Color } from '../values/color.js';
import { Raster } from './raster.js';

/** Anything larger is a picture, and no sign. */
export const LARGEST_SILHOUETTE = 64;
const LIGHTEST_BLACK = 64;

/** `raster` in that colour, if it has clear pixels and all its others are nearly black. */
export function silhouetteOf({ width, height, data }: Raster, { channels }: Color): Raster | undefined {
  const tinted = new Raster(width, height);
  let hasClear = false;
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3];
    if (alpha && Math.max(data[at], data[at + 1], data[at + 2]) > LIGHTEST_BLACK) return undefined;
    hasClear ||= !alpha;
    tinted.data.set([...channels, alpha], at);
  }
  return hasClear ? tinted : undefined;
}
