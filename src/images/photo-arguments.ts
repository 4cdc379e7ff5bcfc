// The options of a photo's methods. In Perl's flat form they take from none to four values each.
import { isPlainObject } from '../values/arguments.js';
import { alternatives, TkError } from '../values/error.js';
import { toList } from '../values/list.js';
import { type Rect, rect, type Size } from '../values/rect.js';
import { numberIn, textOf, toBoolean, toInteger } from '../values/scalar.js';
import type { Dashed } from '../values/typing.js';

/**
 * A part of a photo: its top left corner, and if wanted the corner opposite, which lies just outside it.
 *
 * @category Images
 */
export type PhotoRegion =
  | readonly [x: number, y: number]
  | readonly [x1: number, y1: number, x2: number, y2: number]
  | readonly number[];

/**
 * The options of a photo's method: an object, or Perl's flat list such as `'-to', 0, 0, 5, 5, '-shrink'`.
 *
 * @category Images
 */
export type PhotoArguments<Options> = [options?: Dashed<Options>] | [name: `-${string}`, ...more: unknown[]];

/**
 * The options of {@link Photo.put}.
 *
 * @category Images
 */
export interface PhotoPutOptions {
  /** The format that the data must be in, with any words for it: `'gif -index 2'`. */
  format?: string | readonly (string | number)[];
  /** Where the pixels go; the corner at first. With two corners they are repeated to fill the region. */
  to?: PhotoRegion;
}

/**
 * The options of {@link Photo.read}.
 *
 * @category Images
 */
export interface PhotoReadOptions extends Pick<PhotoPutOptions, 'format'> {
  /** The part of the source to take; all of it at first. */
  from?: PhotoRegion;
  /** Makes the photo end where the new pixels end, except in a direction whose size is set. */
  shrink?: boolean;
  /** Where the top left corner of the pixels goes. */
  to?: PhotoRegion;
}

/**
 * The options of {@link Photo.copy}.
 *
 * @category Images
 */
export interface PhotoCopyOptions
  extends Pick<PhotoReadOptions, 'from' | 'shrink'>, Pick<PhotoPutOptions, 'to'> {
  /** With `overlay`, the default, old pixels show through transparent ones; `set` replaces them. */
  compositingrule?: 'overlay' | 'set';
  /** Keeps one pixel in so many, across and down. A negative number mirrors. */
  subsample?: number | readonly [x: number, y: number];
  /** Repeats each pixel so many times, across and down. */
  zoom?: number | readonly [x: number, y: number];
}

/**
 * The options of {@link Photo.data} and {@link Photo.write}.
 *
 * @category Images
 */
export interface PhotoWriteOptions extends Pick<PhotoReadOptions, 'from'> {
  /** A colour to lay the photo over, so that nothing is transparent. */
  background?: string;
  /** `png`, `gif`, `jpeg` (also as `'jpeg -quality 90'`), `bmp`, `ppm`, `xpm` or `xbm`. */
  format?: string | readonly (string | number)[];
  /** Turns colours into greys. */
  grayscale?: boolean;
}

/** The most integers that each option of that kind takes. */
const MOST_INTEGERS: Record<string, number | undefined> = { from: 4, to: 4, subsample: 2, zoom: 2 };
const SWITCHES = ['grayscale', 'shrink'];

export interface MethodOptions {
  background?: unknown;
  compositingrule?: unknown;
  format?: unknown;
  grayscale?: boolean;
  shrink?: boolean;
  /** These have at least two numbers: one that is given alone counts for both directions. */
  from?: number[];
  to?: number[];
  subsample?: number[];
  zoom?: number[];
}

type Name = keyof MethodOptions;

function toName(key: unknown, names: readonly Name[]): Name {
  const word = textOf(key).replace(/^-/, '');
  const matches = names.filter((name) => word && name.startsWith(word));
  if (matches.length === 1) return matches[0];
  const known = alternatives(names.map((name) => `-${name}`)).replace(/(?<!,) or /, ', or ');
  throw new TkError(`unrecognized option "-${word}": must be ${known}`);
}

function toIntegers(name: Name, values: readonly unknown[]): number[] {
  const most = MOST_INTEGERS[name] as number;
  if (!values.length || values.length > most)
    throw new TkError(
      `the "-${name}" option requires one ${most === 2 ? 'or two' : 'to four'} integer values`,
    );
  const integers = values.map(toInteger);
  if (name === 'zoom' && integers.some((each) => each <= 0))
    throw new TkError('value(s) for the -zoom option must be positive');
  if (name !== 'subsample' && integers.some((each) => each < 0))
    throw new TkError(`value(s) for the -${name} option must be non-negative`);
  return integers.length % 2 ? [...integers, integers[integers.length - 1]] : integers;
}

export function methodOptionsIn(args: readonly unknown[], names: readonly Name[]): MethodOptions {
  const options: Record<string, unknown> = {};
  const set = (name: Name, value: unknown): void => {
    if (value === undefined) return;
    if (MOST_INTEGERS[name]) options[name] = toIntegers(name, toList(value));
    else options[name] = SWITCHES.includes(name) ? toBoolean(value) : value;
  };
  for (let at = 0; at < args.length;) {
    const head = args[at++];
    if (head === undefined) continue;
    if (isPlainObject(head)) {
      for (const key of Object.keys(head)) set(toName(key, names), head[key]);
      continue;
    }
    const name = toName(head, names);
    const start = at;
    if (SWITCHES.includes(name))
      set(name, typeof args[at] === 'boolean' || typeof args[at] === 'number' ? args[at++] : true);
    else if (MOST_INTEGERS[name] && !Array.isArray(args[at])) {
      while (numberIn(args[at]) !== undefined) at++;
      set(name, args.slice(start, at));
    } else if (at < args.length) set(name, args[at++]);
    else throw new TkError(`the "-${name}" option requires a value`);
  }
  return options;
}

function between([x1, y1, x2, y2]: number[]): Rect {
  return rect(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1));
}

/** @param size What the region takes when only its corner is given. */
export function targetRegion(to: number[] = [0, 0], size: Size): Rect {
  return to.length === 4 ? between(to) : rect(to[0], to[1], size.width, size.height);
}

/** @param what Names the source in the error. */
export function sourceRegion(from: number[] = [0, 0], { width, height }: Size, what: string): Rect {
  const region = between(from.length === 4 ? from : [...from, width, height]);
  if (region.x + region.width > width || region.y + region.height > height)
    throw new TkError(`coordinates for -from option extend outside ${what}`);
  return region;
}
