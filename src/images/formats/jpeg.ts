import { loadJpegCodec } from '../../host/image-codecs.js';
import type { Raster } from '../../paint/raster.js';
import { clamp, toInteger } from '../../values/scalar.js';
import { grayed, pixelsOf } from '../pixel-blocks.js';
import { joined, startsWith, viewOf } from './bytes.js';
import { brokenImage, decodeWithSkia, type Format, type FormatWords, wordAfter } from './format.js';

const MARKER = 0xff;
/** The segments that give the size, one for each way of coding. */
const FRAME_STARTS = [0xc0, 0xc1, 0xc2, 0xc3, 0xc9, 0xca, 0xcb];
const START_OF_SCAN = 0xda;
const END_OF_IMAGE = 0xd9;
/** Exif, which can turn the picture, and a colour profile. Perl/Tk heeds neither. */
const IGNORED_SEGMENTS = [0xe1, 0xe2];
const USUAL_QUALITY = 75;
const PADDINGS = [0x55, 0xec].map((byte) => new Array<number>(16).fill(byte));

function hasEnd(scans: Uint8Array): boolean {
  for (let at = scans.length - 1; at > 0; at--)
    if (scans[at] === END_OF_IMAGE && scans[at - 1] === MARKER) return true;
  return false;
}

/** Skia shows what it can of a file that is cut short without saying so, so that is checked here. */
function read(bytes: Uint8Array): Raster {
  const view = viewOf(bytes);
  const kept = [bytes.subarray(0, 2)];
  let size = { width: 0, height: 0 };
  for (let at = 2; at + 4 <= bytes.length;) {
    const type = bytes[at + 1];
    if (bytes[at] !== MARKER || type === MARKER) at++;
    else if (type !== START_OF_SCAN) {
      const end = at + 2 + view.getUint16(at + 2);
      if (!IGNORED_SEGMENTS.includes(type)) kept.push(bytes.subarray(at, end));
      if (FRAME_STARTS.includes(type) && at + 9 <= bytes.length)
        size = { width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
      at = end;
    } else {
      const scans = bytes.subarray(at);
      const decode = (...ending: Uint8Array[]): Raster =>
        decodeWithSkia('JPEG', joined([...kept, scans, ...ending]), size);
      if (hasEnd(scans)) return decode();
      // Only the marker is missing if it makes no difference what comes before it.
      const [plain, ...padded] = [[], ...PADDINGS].map((padding) =>
        decode(Uint8Array.of(...padding, MARKER, END_OF_IMAGE)),
      );
      if (padded.every(({ data }) => data.every((byte, index) => byte === plain.data[index]))) return plain;
      break;
    }
  }
  throw brokenImage('JPEG');
}

function inShadesAskedFor(raster: Raster, words: FormatWords): Raster {
  if (words.includes('-grayscale')) pixelsOf(raster).set(pixelsOf(raster).map(grayed));
  return raster;
}

export const jpeg: Format = {
  names: ['jpeg', 'jpg'],
  recognizes: (bytes) => startsWith(bytes, '\xff\xd8\xff'),
  read: (bytes, words) => inShadesAskedFor(read(bytes), words),
  write(raster, words) {
    const quality = clamp(toInteger(wordAfter('-quality', words) ?? USUAL_QUALITY), 1, 100);
    return loadJpegCodec().encode(inShadesAskedFor(raster, words), quality).data;
  },
};
