// Angles and distances around the centre of a dial's knob.
import type { Parsed } from '../../values/option-table.js';
import type { Point } from '../../values/rect.js';
import { clamp } from '../../values/scalar.js';
import type { dialOptions } from './dial-options.js';
import { shareOf } from './range-arithmetic.js';

export type DialValues = Parsed<typeof dialOptions>;

export const FULL_TURN = 360;
export const RADIANS_PER_DEGREE = Math.PI / 180;

/** In degrees clockwise from the top. */
export function angleOf(values: DialValues, value: number): number {
  return values.beginangle + shareOf(values, value) * (values.endangle - values.beginangle);
}

export function polar(angle: number, distance: number, { x, y }: Point = { x: 0, y: 0 }): Point {
  const radians = (angle % FULL_TURN) * RADIANS_PER_DEGREE;
  return { x: x + distance * Math.sin(radians), y: y - distance * Math.cos(radians) };
}

export function arcLength({ beginangle, endangle }: DialValues, radius: number): number {
  return Math.abs(endangle - beginangle) * RADIANS_PER_DEGREE * radius;
}

/** The radius of the socket that the knob sits in. */
export function socketRadius({ radius }: DialValues): number {
  return radius + clamp(Math.round(radius / 8), 2, 5);
}
