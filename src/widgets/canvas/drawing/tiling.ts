import type { Painter } from '../../../paint/painter.js';
import { Raster } from '../../../paint/raster.js';
import type { Point } from '../../../values/rect.js';

const SHORTEST_SIDE = 128;

/** `tile` repeated until a few copies cover a window, since each copy costs a call into Skia. */
export function enlarged(tile: Raster): Raster {
  const [width, height] = [tile.width, tile.height].map((side) => side * Math.ceil(SHORTEST_SIDE / side));
  const large = new Raster(width, height);
  const rowBytes = 4 * tile.width;
  for (let y = 0; y < height; y++) {
    const start = (y % tile.height) * rowBytes;
    const row = tile.data.subarray(start, start + rowBytes);
    for (let x = 0; x < width; x += tile.width) large.data.set(row, 4 * (y * width + x));
  }
  return large;
}

/** Covers the painter's clip with copies of `tile`, one of which has its corner at `origin`. */
export function paintTiles(painter: Painter, tile: Raster, origin: Point): void {
  const { x, y, width, height } = painter.clip;
  const left = origin.x + Math.floor((x - origin.x) / tile.width) * tile.width;
  const top = origin.y + Math.floor((y - origin.y) / tile.height) * tile.height;
  for (let down = top; down < y + height; down += tile.height)
    for (let across = left; across < x + width; across += tile.width) painter.image(tile, across, down);
}
