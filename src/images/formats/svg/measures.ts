// SVG's numbers, lengths, transforms and view boxes.
import { IDENTITY, type Matrix, product } from '../../../paint/vector-art.js';
import { type Rect, rect, type Size } from '../../../values/rect.js';

export const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;

const NUMBERS = new RegExp(NUMBER, 'g');
const LENGTH = new RegExp(String.raw`^(${NUMBER})(px|pt|pc|mm|cm|in|em|ex|rem|%)?$`, 'i');

export function numbersIn(text = ''): number[] {
  return text.match(NUMBERS)?.map(Number) ?? [];
}

export interface Length {
  readonly count: number;
  readonly unit: string;
}

export function lengthIn(text = ''): Length | undefined {
  const [, count, unit = 'px'] = LENGTH.exec(text.trim()) ?? [];
  return Number.isFinite(Number(count)) ? { count: Number(count), unit: unit.toLowerCase() } : undefined;
}

/** A number, or a percentage of 1. */
export function fractionIn(text?: string): number | undefined {
  const length = lengthIn(text);
  return length && (length.unit === '%' ? length.count / 100 : length.count);
}

export const USUAL_FONT_SIZE = 16;

const PER_INCH: Record<string, number> = { in: 1, cm: 2.54, mm: 25.4, pt: 72, pc: 6 };

/** What lengths are relative to. The size is that of the nearest view box. */
export interface Ruler extends Size {
  readonly dpi: number;
  readonly fontSize: number;
}

export type Axis = 'width' | 'height' | 'diagonal';

export function measure({ count, unit }: Length, axis: Axis, ruler: Ruler): number {
  if (unit in PER_INCH) return (count * ruler.dpi) / PER_INCH[unit];
  const whole = axis === 'diagonal' ? Math.hypot(ruler.width, ruler.height) / Math.SQRT2 : ruler[axis];
  const { fontSize } = ruler;
  return count * ({ '%': whole / 100, em: fontSize, ex: fontSize / 2, rem: USUAL_FONT_SIZE }[unit] ?? 1);
}

function axisOf(attribute: string): Axis {
  if (attribute === 'width' || attribute.includes('x')) return 'width';
  return attribute === 'height' || attribute.includes('y') ? 'height' : 'diagonal';
}

/** Gives the length in an attribute, or else `usual`, or else 0. */
export type Lengths = (name: string, usual?: string) => number;

export function lengthsOf(attributes: Readonly<Record<string, string | undefined>>, ruler: Ruler): Lengths {
  return (name, usual) => {
    const length = lengthIn(attributes[name]) ?? lengthIn(usual);
    return length ? measure(length, axisOf(name), ruler) : 0;
  };
}

export const shift = (x: number, y = 0): Matrix => [1, 0, 0, 1, x, y];
export const stretch = (x: number, y = x): Matrix => [x, 0, 0, y, 0, 0];

/** Takes the unit square to `area`. */
export const onto = ({ x, y, width, height }: Rect): Matrix => [width, 0, 0, height, x, y];

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

function turn(degrees: number, x = 0, y = 0): Matrix {
  const [sin, cos] = [Math.sin(radians(degrees)), Math.cos(radians(degrees))];
  return product(shift(x, y), [cos, sin, -sin, cos, 0, 0], shift(-x, -y));
}

/** By name, with how many numbers each may have. */
const TRANSFORMS = new Map<string, [counts: number[], make: (...numbers: number[]) => Matrix]>([
  ['matrix', [[6], (a, b, c, d, e, f) => [a, b, c, d, e, f]]],
  ['translate', [[1, 2], shift]],
  ['scale', [[1, 2], stretch]],
  ['rotate', [[1, 3], turn]],
  ['skewX', [[1], (degrees) => [1, 0, Math.tan(radians(degrees)), 1, 0, 0]]],
  ['skewY', [[1], (degrees) => [1, Math.tan(radians(degrees)), 0, 1, 0, 0]]],
]);

/** A list with a mistake in it counts as none. */
export function transformIn(text = ''): Matrix | undefined {
  let whole = IDENTITY;
  for (const step of text.split(')').slice(0, -1)) {
    const [name, inside] = step.split('(');
    const numbers = numbersIn(inside);
    const [counts, make] = TRANSFORMS.get(name.replace(',', '').trim()) ?? [];
    if (!make || !counts?.includes(numbers.length)) return undefined;
    whole = product(whole, make(...numbers));
  }
  return whole;
}

export function viewBoxIn(text?: string): Rect | undefined {
  const [x, y, width, height] = numbersIn(text);
  return width > 0 && height > 0 ? rect(x, y, width, height) : undefined;
}

const SHARES: Record<string, number> = { Min: 0, Mid: 0.5, Max: 1 };

/** Puts `box` in `port`, as a `preserveAspectRatio` says. */
export function fitting(box: Rect, port: Rect, aspect = ''): Matrix {
  let [across, down] = [port.width / box.width, port.height / box.height];
  if (!aspect.includes('none'))
    across = down = (aspect.includes('slice') ? Math.max : Math.min)(across, down);
  const [, x = 'Mid', y = 'Mid'] = /x(Min|Mid|Max)Y(Min|Mid|Max)/.exec(aspect) ?? [];
  return product(
    shift(
      port.x + SHARES[x] * (port.width - across * box.width),
      port.y + SHARES[y] * (port.height - down * box.height),
    ),
    stretch(across, down),
    shift(-box.x, -box.y),
  );
}
