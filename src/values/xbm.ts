// X11's text format for two-colour pictures.
import { messageOf, TkError } from './error.js';
import type { Point, Size } from './rect.js';
import { readTextFile } from './text-file.js';

export interface Xbm extends Size {
  /** One byte a pixel, row after row: 1 where the pixel is set. */
  readonly bits: Uint8Array;
  readonly hotSpot?: Point;
}

/** @param bytes Eight pixels each, the leftmost in the lowest bit. Each row starts a new byte. */
export function unpackBits({ width, height }: Size, bytes: ArrayLike<number>): Xbm {
  const stride = Math.ceil(width / 8);
  const bits = new Uint8Array(width * height);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      bits[row * width + column] = (bytes[row * stride + (column >> 3)] >> (column & 7)) & 1;
    }
  }
  return { width, height, bits };
}

export function parseXbm(source: string): Xbm {
  const text = source.replace(/\/\*[^]*?(\*\/|$)/g, ' ');
  const defined = (name: string): number => Number(new RegExp(`${name}\\s+(-?\\d+)`).exec(text)?.[1]);
  const [width, height, x, y] = ['width', 'height', 'x_hot', 'y_hot'].map(defined);
  const start = text.indexOf('{');
  const bytes =
    start < 0 ? [] : (text.slice(start).match(/\b(0x[\da-f]+|\d+)(?=[\s,}])/gi) ?? []).map(Number);
  if (!(width > 0 && height > 0 && bytes.length >= Math.ceil(width / 8) * height)) {
    throw new TkError('format error in bitmap data');
  }
  return {
    ...unpackBits({ width, height }, bytes),
    hotSpot: x >= 0 && y >= 0 && x < width && y < height ? { x, y } : undefined,
  };
}

export function readXbmFile(path: string): Xbm {
  try {
    return parseXbm(readTextFile(path));
  } catch (cause) {
    throw new TkError(`error reading bitmap file "${path}": ${messageOf(cause)}`, { cause });
  }
}
