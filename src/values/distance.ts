import { TkError } from './error.js';
import { numberIn, roundAwayFromZero, textOf } from './scalar.js';

/**
 * A length on the screen: pixels, or a number followed by `c` (centimetres), `m` (millimetres),
 * `i` (inches) or `p` (points).
 *
 * @category Option values
 */
export type Distance = number | `${number}` | `${number}${'c' | 'm' | 'i' | 'p'}`;

export interface Resolution {
  readonly pixelsPerMillimetre: number;
}

export const MILLIMETRES_PER_POINT = 25.4 / 72;

const MILLIMETRES = new Map([
  ['c', 10],
  ['m', 1],
  ['i', 25.4],
  ['p', MILLIMETRES_PER_POINT],
]);

/** Keeps every sum of distances an exact integer. */
const LONGEST_DISTANCE = 2 ** 31 - 1;

/** The exact length of `value` in pixels, if it is a distance. */
export function lengthIn(value: unknown, resolution: Resolution): number | undefined {
  const pixels = numberIn(value);
  if (pixels !== undefined || typeof value !== 'string') return pixels;
  const text = value.trimEnd();
  const count = numberIn(text.slice(0, -1));
  const unit = MILLIMETRES.get(text.slice(-1));
  return count === undefined || !unit ? undefined : count * unit * resolution.pixelsPerMillimetre;
}

export function toLength(value: unknown, resolution: Resolution): number {
  const length = lengthIn(value, resolution);
  if (length === undefined || Math.abs(length) > LONGEST_DISTANCE) {
    throw new TkError(`bad screen distance "${textOf(value)}"`);
  }
  return length;
}

export function toPixels(value: unknown, resolution: Resolution): number {
  return roundAwayFromZero(toLength(value, resolution));
}
