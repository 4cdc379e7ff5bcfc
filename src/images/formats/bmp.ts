import type { Raster } from '../../paint/raster.js';
import { bytesOf, startsWith, viewOf } from './bytes.js';
import { brokenImage, decodeWithSkia, type Format } from './format.js';

/** Where the fields of the header lie. */
const FIELDS = {
  fileSize: 2,
  pixels: 10,
  infoSize: 14,
  width: 18,
  height: 22,
  planes: 26,
  depth: 28,
  compression: 30,
};
const HEADER_SIZE = 54;
/** OS/2's first header is shorter, and has the size in two bytes a side. */
const OS2 = { infoSize: 12, height: 20, depth: 24 };
const INFO_SIZES = [OS2.infoSize, 16, 40, 52, 56, 64, 108, 124];
const RUN_LENGTH_CODINGS = [1, 2];

/** Skia shows what it can of a file that is cut short without saying so, so that is checked here. */
function read(bytes: Uint8Array): Raster {
  const infoSize = bytes[FIELDS.infoSize];
  if (bytes.length < FIELDS.infoSize + infoSize) throw brokenImage('BMP');
  const view = viewOf(bytes);
  const field = (at: number): number => (at < FIELDS.infoSize + infoSize ? view.getInt32(at, true) : 0);
  const [width, height, depth] =
    infoSize === OS2.infoSize
      ? [FIELDS.width, OS2.height, OS2.depth].map((at) => view.getUint16(at, true))
      : [field(FIELDS.width), Math.abs(field(FIELDS.height)), bytes[FIELDS.depth]];
  const size = { width, height };
  const end = RUN_LENGTH_CODINGS.includes(field(FIELDS.compression))
    ? field(FIELDS.fileSize)
    : field(FIELDS.pixels) + strideOf(width, depth) * height;
  if (end > bytes.length) throw brokenImage('BMP');
  return decodeWithSkia('BMP', bytes, size);
}

function strideOf(width: number, depth: number): number {
  return 4 * Math.ceil((width * depth) / 32);
}

function write({ width, height, data }: Raster): Uint8Array {
  const stride = strideOf(width, 24);
  const bytes = new Uint8Array(HEADER_SIZE + stride * height);
  const view = viewOf(bytes);
  bytes.set(bytesOf('BM'));
  view.setUint32(FIELDS.fileSize, bytes.length, true);
  view.setUint32(FIELDS.pixels, HEADER_SIZE, true);
  view.setUint32(FIELDS.infoSize, HEADER_SIZE - FIELDS.infoSize, true);
  view.setUint32(FIELDS.width, width, true);
  view.setUint32(FIELDS.height, height, true);
  view.setUint16(FIELDS.planes, 1, true);
  view.setUint16(FIELDS.depth, 24, true);
  // Rows go from the bottom up, and blue comes first.
  for (let y = 0; y < height; y++) {
    const row = HEADER_SIZE + (height - 1 - y) * stride;
    for (let x = 0; x < width; x++)
      for (let channel = 0; channel < 3; channel++)
        bytes[row + 3 * x + 2 - channel] = data[4 * (y * width + x) + channel];
  }
  return bytes;
}

export const bmp: Format = {
  names: ['bmp'],
  recognizes: (bytes) => startsWith(bytes, 'BM') && INFO_SIZES.includes(bytes[FIELDS.infoSize]),
  read,
  write,
};
