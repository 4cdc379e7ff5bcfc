// A picture made of outlines, as plain data that can be drawn at any size.
import { type Rect, rect, union } from '../values/rect.js';
import type { Raster } from './raster.js';

/** Takes a point to `(a * x + c * y + e, b * x + d * y + f)`. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** The last is applied first. */
export function product(...matrices: Matrix[]): Matrix {
  return matrices.reduce(
    ([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
      a * g + c * h,
      b * g + d * h,
      a * i + c * j,
      b * i + d * j,
      a * k + c * l + e,
      b * k + d * l + f,
    ],
    IDENTITY,
  );
}

/** The smallest upright rectangle around `area` once it is transformed. */
export function transformed({ x, y, width, height }: Rect, [a, b, c, d, e, f]: Matrix): Rect {
  const { abs, min } = Math;
  return rect(
    a * x + c * y + e + min(0, a * width) + min(0, c * height),
    b * x + d * y + f + min(0, b * width) + min(0, d * height),
    abs(a * width) + abs(c * height),
    abs(b * width) + abs(d * height),
  );
}

export function around(areas: readonly Rect[]): Rect {
  return areas.length ? areas.reduce(union) : rect(0, 0, 0, 0);
}

/** Each from 0 to 1. */
export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

export interface Gradient {
  /** Two points for a linear gradient, or two circles for a radial one. */
  readonly from: readonly [x: number, y: number, radius?: number];
  readonly to: readonly [x: number, y: number, radius?: number];
  readonly stops: readonly { readonly offset: number; readonly color: Rgba }[];
  readonly spread: 'pad' | 'reflect' | 'repeat';
  readonly matrix: Matrix;
}

export interface Ink {
  readonly source: Rgba | Gradient;
  readonly opacity: number;
}

export interface Pen extends Ink {
  readonly width: number;
  readonly cap: 'butt' | 'round' | 'square';
  readonly join: 'miter' | 'round' | 'bevel';
  readonly miterLimit: number;
  /** Empty for a solid line. */
  readonly dashes: readonly number[];
  readonly dashOffset: number;
}

interface Extent {
  /** Around its outlines. */
  readonly bounds: Rect;
  /** Around all that it may ink, with pens and blurs. */
  readonly reach: Rect;
}

export interface Outline extends Extent {
  /** In SVG's notation. */
  readonly path: string;
  readonly isEvenOdd?: boolean;
  readonly hasHardEdges?: boolean;
  /** In the order in which they are laid on. An ink that is no pen fills. */
  readonly inks: readonly (Ink | Pen)[];
}

/** Pixels, stretched over `bounds`. */
export interface Inset extends Extent {
  readonly raster: Raster;
}

/** Lets through as much as its art is opaque, or light. */
export interface Stencil {
  readonly art: Art;
  readonly isByLightness?: boolean;
}

/** Its members are blurred, stencilled and faded as one. Its extent is that after `matrix`, which comes last. */
export interface Group extends Extent {
  readonly members: readonly Art[];
  readonly matrix: Matrix;
  /** Nothing shows outside it. */
  readonly frame?: Rect;
  /** Standard deviations, across and down. */
  readonly blur?: readonly [x: number, y: number];
  readonly stencils?: readonly Stencil[];
  readonly opacity?: number;
}

export type Art = Outline | Inset | Group;

/** How many standard deviations a blur can be seen for. */
const BLUR_REACH = 3;

export function widened({ x, y, width, height }: Rect, across: number, down = across): Rect {
  return rect(x - across, y - down, width + 2 * across, height + 2 * down);
}

/** What the members may ink, before the group's matrix. */
export function innerReach({ members, blur: [x, y] = [0, 0] }: Pick<Group, 'members' | 'blur'>): Rect {
  return widened(around(members.map(({ reach }) => reach)), BLUR_REACH * x, BLUR_REACH * y);
}

export function group(members: readonly Art[], effects: Partial<Omit<Group, keyof Extent>> = {}): Group {
  const { matrix = IDENTITY, blur } = effects;
  return {
    ...effects,
    members,
    matrix,
    bounds: transformed(around(members.map(({ bounds }) => bounds)), matrix),
    reach: transformed(innerReach({ members, blur }), matrix),
  };
}

/** Whether it is drawn apart, and then laid on. */
export function needsLayer({ blur, stencils, opacity = 1 }: Group): boolean {
  return Boolean(blur || stencils?.length || opacity < 1);
}
