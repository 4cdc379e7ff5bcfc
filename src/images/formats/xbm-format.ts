// In a photo, the set bits of a bitmap are black and the others transparent.
import type { Raster } from '../../paint/raster.js';
import { decodeText } from '../../values/text-file.js';
import { parseXbm } from '../../values/xbm.js';
import { alphaOf, OPAQUE, pixelsOf, rasterOfBitmap } from '../pixel-blocks.js';
import { bytesOf, openingText } from './bytes.js';
import type { Format } from './format.js';

function write(raster: Raster): Uint8Array {
  const { width, height } = raster;
  const pixels = pixelsOf(raster);
  const rows = Array.from({ length: height }, (_, y) => {
    const bytes = new Uint8Array(Math.ceil(width / 8));
    for (let x = 0; x < width; x++) if (alphaOf(pixels[y * width + x])) bytes[x >> 3] |= 1 << (x & 7);
    return Array.from(bytes, (byte) => `0x${byte.toString(16).padStart(2, '0')}`).join(', ');
  });
  const size = `#define image_width ${width}\n#define image_height ${height}\n`;
  return bytesOf(`${size}static char image_bits[] = {\n  ${rows.join(',\n  ')}};\n`);
}

export const xbm: Format = {
  names: ['xbm'],
  isText: true,
  recognizes: (bytes) => /#define\s+\S*width\s+\d/.test(openingText(bytes)),
  read: (bytes) => rasterOfBitmap(parseXbm(decodeText(bytes)), OPAQUE),
  write,
};
