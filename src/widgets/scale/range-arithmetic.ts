// The arithmetic of the values that a scale or a dial can take.
import { clamp } from '../../values/scalar.js';

export interface Range {
  readonly from: number;
  /** It may be less than `from`. */
  readonly to: number;
  /** With 0 or less, nothing is rounded. */
  readonly resolution: number;
}

/** The nearest multiple of `step`. Halves go up. */
export function roundTo(step: number, value: number): number {
  const below = Math.floor(value / step);
  if (step <= 0 || !Number.isSafeInteger(below)) return value + 0; // The sum turns -0 into 0.
  return (value - below * step >= step / 2 ? below + 1 : below) * step + 0;
}

export function between({ from, to }: Range, value: number): number {
  return clamp(value, Math.min(from, to), Math.max(from, to));
}

/** The nearest value that the range has. */
export function constrain(range: Range, value: number): number {
  return between(range, roundTo(range.resolution, value));
}

/** 1 if values grow from `from` to `to`, and else -1. */
export function directionOf({ from, to }: Range): number {
  return to < from ? -1 : 1;
}

/** How far `value` lies along the range, from 0 to 1. */
export function shareOf({ from, to }: Range, value: number): number {
  return from === to ? 0 : clamp((value - from) / (to - from), 0, 1);
}

/** The value that lies that far along the range. */
export function valueAtShare(range: Range, share: number): number {
  return constrain(range, range.from + clamp(share, 0, 1) * (range.to - range.from));
}

/** How many steps of `interval` the range is long. */
export function stepsIn({ from, to }: Range, interval: number): number {
  return Math.abs((to - from) / interval);
}
