// Pixels as `put` takes them and `data` gives them: a list of rows, each a list of colours.
import { checkImageSize, type Raster, withRedAndBlueSwapped } from '../paint/raster.js';
import { toColor } from '../values/color.js';
import { TkError } from '../values/error.js';
import { toList } from '../values/list.js';
import { textOf } from '../values/scalar.js';
import { type Block, hexOf, OPAQUE, pixelOf, pixelsOf } from './pixel-blocks.js';

const SIX_DIGITS = /^#[\da-f]{6}$/i;

function toPixel(value: unknown): number {
  const name = textOf(value);
  // A picture has too many colours for the cache of named ones.
  if (SIX_DIGITS.test(name)) return OPAQUE | withRedAndBlueSwapped(parseInt(name.slice(1), 16));
  try {
    return pixelOf(toColor(name));
  } catch (cause) {
    throw new TkError(`can't parse color "${name}"`, { cause });
  }
}

export function parseColorRows(data: unknown): Block {
  const rows = toList(data);
  const [width, height] = [toList(rows[0]).length, rows.length];
  checkImageSize(width, height);
  const pixels = new Int32Array(width * height);
  for (let y = 0; y < height; y++) {
    const row = toList(rows[y]);
    if (row.length !== width)
      throw new TkError('all elements of color list must have the same number of elements');
    for (let x = 0; x < width; x++) pixels[y * width + x] = toPixel(row[x]);
  }
  return { width, height, pixels };
}

export function colorRowsOf(raster: Raster): string {
  const { width, height } = raster;
  const pixels = pixelsOf(raster);
  const rows = Array.from({ length: width && height }, (_, y) =>
    Array.from(pixels.subarray(y * width, (y + 1) * width), hexOf).join(' '),
  );
  return rows.map((row) => (width === 1 ? row : `{${row}}`)).join(' ');
}
