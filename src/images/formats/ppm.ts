// Netpbm's colour and grey formats, with samples as bytes (P6, P5) or as decimal text (P3, P2).
import { checkImageSize, type Raster } from '../../paint/raster.js';
import { decodeText } from '../../values/text-file.js';
import { OPAQUE, rasterOf } from '../pixel-blocks.js';
import { bytesOf, charactersOf, joined, openingText, startsWith } from './bytes.js';
import { brokenImage, type Format } from './format.js';

const GAP = String.raw`(?:\s|#[^\r\n]*[\r\n])+`;
const HEADER = new RegExp(String.raw`^P([2356])${GAP}(\d+)${GAP}(\d+)${GAP}(\d+)\s`);
const LONGEST_HEADER = 0x10000;

function binarySamples(body: Uint8Array, most: number): ArrayLike<number> {
  if (most <= 0xff) return body;
  return new Uint16Array(body.length >> 1).map((_, at) => (body[2 * at] << 8) | body[2 * at + 1]);
}

function decimalSamples(body: string): ArrayLike<number> {
  const digits = body.replace(/#.*/g, '').trim();
  if (!digits || /[^\d\s]/.test(digits)) throw brokenImage('PPM');
  return digits.split(/\s+/).map(Number);
}

function read(bytes: Uint8Array): Raster {
  const isBinary = startsWith(bytes, 'P5') || startsWith(bytes, 'P6');
  const text = isBinary ? charactersOf(bytes.subarray(0, LONGEST_HEADER)) : decodeText(bytes);
  const header = HEADER.exec(text.slice(0, LONGEST_HEADER));
  const [kind, width, height, most] = header?.slice(1).map(Number) ?? [];
  if (!header || !width || !height || !most || most > 0xffff) throw brokenImage('PPM', 'its header is bad');
  checkImageSize(width, height);
  const start = header[0].length;
  const samples = isBinary ? binarySamples(bytes.subarray(start), most) : decimalSamples(text.slice(start));
  const isGray = kind === 2 || kind === 5;
  if (samples.length < width * height * (isGray ? 1 : 3)) throw brokenImage('PPM', 'not enough data');
  const level = (at: number): number => Math.floor((Math.min(samples[at], most) * 0xff) / most);
  return rasterOf({ width, height }, (at) =>
    isGray
      ? OPAQUE | (level(at) * 0x010101)
      : OPAQUE | level(3 * at) | (level(3 * at + 1) << 8) | (level(3 * at + 2) << 16),
  );
}

function write({ width, height, data }: Raster): Uint8Array {
  const samples = new Uint8Array(3 * width * height).map((_, at) => data[at + Math.floor(at / 3)]);
  return joined([bytesOf(`P6\n${width} ${height}\n255\n`), samples]);
}

export const ppm: Format = {
  names: ['ppm', 'pgm'],
  recognizes: (bytes) =>
    startsWith(bytes, 'P5') || startsWith(bytes, 'P6') || /^P[23][\s#]/.test(openingText(bytes)),
  read,
  write,
};
