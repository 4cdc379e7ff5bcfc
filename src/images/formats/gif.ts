import { loadGifCodec } from '../../host/image-codecs.js';
import { type Raster, withRedAndBlueSwapped } from '../../paint/raster.js';
import { TkError } from '../../values/error.js';
import { toInteger } from '../../values/scalar.js';
import { alphaOf, OPAQUE, pixelsOf, TRANSPARENT } from '../pixel-blocks.js';
import { joined, startsWith, viewOf } from './bytes.js';
import { brokenImage, decodeWithSkia, type Format, wordAfter } from './format.js';

const HEADER_SIZE = 13;
const DESCRIPTOR_SIZE = 10;
const EXTENSION = 0x21;
const GRAPHIC_CONTROL = 0xf9;
const FRAME = 0x2c;
const TRAILER = 0x3b;
const MOST_COLORS = 256;
/** Where the fields lie in the header, and in a frame's descriptor. A pair of words is across, then down. */
const HEADER = { size: 6, flags: 10 };
const DESCRIPTOR = { corner: 1, size: 5, flags: 9 };

function colorTableSize(flags: number): number {
  return flags & 0x80 ? 3 * (2 << (flags & 7)) : 0;
}

/** Data comes in runs, each led by its length, up to an empty one. */
function endOfRuns(bytes: Uint8Array, at: number): number {
  while (bytes[at]) at += bytes[at] + 1;
  if (!(at < bytes.length)) throw brokenImage('GIF');
  return at + 1;
}

/** The picture is as large as its header says, or larger if the frame reaches further. */
function decodeFrame(header: Uint8Array, control: Uint8Array, frame: Uint8Array): Raster {
  const word = (bytes: Uint8Array, at: number): number => viewOf(bytes).getUint16(at, true);
  const [width, height] = [0, 2].map((axis) =>
    Math.max(
      word(header, HEADER.size + axis),
      word(frame, DESCRIPTOR.corner + axis) + word(frame, DESCRIPTOR.size + axis),
    ),
  );
  return decodeWithSkia('GIF', joined([header, control, frame, Uint8Array.of(TRAILER)]), { width, height });
}

/** Tk does not lay a frame over the earlier ones, so it is decoded as a file of its own. */
function readFrame(bytes: Uint8Array, index: number): Raster {
  let at = HEADER_SIZE + colorTableSize(bytes[HEADER.flags]);
  const header = bytes.subarray(0, at);
  let control = bytes.subarray(0, 0);
  for (let frames = 0; bytes[at] !== TRAILER;) {
    const start = at;
    if (at >= bytes.length) throw brokenImage('GIF');
    if (bytes[at] === EXTENSION) {
      at = endOfRuns(bytes, at + 2);
      if (bytes[start + 1] === GRAPHIC_CONTROL) control = bytes.subarray(start, at);
    } else if (bytes[at] === FRAME) {
      at = endOfRuns(bytes, at + DESCRIPTOR_SIZE + colorTableSize(bytes[at + DESCRIPTOR.flags]) + 1);
      if (frames++ === index) return decodeFrame(header, control, bytes.subarray(start, at));
      control = bytes.subarray(0, 0);
    } else at++;
  }
  throw new TkError('no image data for this index');
}

function write(raster: Raster): Uint8Array {
  const indexes = new Map<number, number>();
  const indexed = Uint8Array.from(pixelsOf(raster), (pixel) => {
    const color = alphaOf(pixel) ? pixel | OPAQUE : TRANSPARENT;
    if (!indexes.has(color)) indexes.set(color, indexes.size);
    if (indexes.size > MOST_COLORS) throw new TkError(`too many colors: a GIF holds ${MOST_COLORS}`);
    return indexes.get(color) as number;
  });
  const colors = [...indexes.keys()].map((pixel) => withRedAndBlueSwapped(pixel) & ~OPAQUE);
  const length = 2 ** Math.max(1, Math.ceil(Math.log2(colors.length)));
  const palette = Array.from({ length }, (_, at) => colors[at] ?? 0);
  // No code is longer than 12 bits, so two bytes a pixel are enough.
  const bytes = new Uint8Array(2 * indexed.length + 4 * MOST_COLORS);
  const writer = new (loadGifCodec().GifWriter)(bytes, raster.width, raster.height, { palette });
  const transparent = indexes.get(TRANSPARENT);
  writer.addFrame(0, 0, raster.width, raster.height, indexed as unknown as number[], { transparent });
  return bytes.subarray(0, writer.end());
}

export const gif: Format = {
  names: ['gif'],
  wipes: true,
  recognizes: (bytes) => startsWith(bytes, 'GIF87a') || startsWith(bytes, 'GIF89a'),
  read: (bytes, words) => readFrame(bytes, toInteger(wordAfter('-index', words) ?? 0)),
  write,
};
