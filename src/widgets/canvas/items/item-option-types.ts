// The kinds of value that only canvases and their items take.
import { Cache } from '../../../values/cache.js';
import { type Distance, lengthIn, type Resolution, toLength, toPixels } from '../../../values/distance.js';
import { TkError } from '../../../values/error.js';
import { toKeyword } from '../../../values/keyword.js';
import { splitList, toList } from '../../../values/list.js';
import type { OptionType } from '../../../values/option-types.js';
import { type Anchor, ANCHORS } from '../../../values/rect.js';
import { clamp, isEmpty, numberIn, textOf, toBoolean, toInteger } from '../../../values/scalar.js';
import type { Flag, NumberSpec, ReadsAs } from '../../../values/typing.js';
import { FARTHEST } from '../model/plane-geometry.js';
import type { ArrowShape } from '../model/region.js';

/**
 * The lengths of dashes and gaps in pixels, from 1 to 255, or a string of the signs `.`, `,`, `-` and `_`.
 * Those are dashes of one to four times the line's width, with a gap of twice the width, and each space
 * adds as much again. Several spaces at the end count as one. Empty means a solid line.
 *
 * @category Canvas
 */
export type DashSpec = string | readonly number[] | ReadsAs<string | number[] | undefined>;

/**
 * Where a stipple or tile starts: at `[x, y]` on the canvas, at `['#', x, y]` of the toplevel, or at a point
 * of the box around the item's coordinates.
 *
 * @category Canvas
 */
export type OffsetSpec =
  | Anchor
  | readonly [x: Distance, y: Distance]
  | readonly ['#', x: Distance, y: Distance]
  | ReadsAs<Anchor | [x: number, y: number] | ['#', x: number, y: number]>;

/**
 * A `disabled` item is never the current one, and a `hidden` item is neither drawn nor found by its place.
 *
 * @category Canvas
 */
export type CanvasState = 'normal' | 'hidden' | 'disabled';

export type Dash = string | readonly number[];
export type Offset = Anchor | { readonly x: number; readonly y: number; readonly isInToplevel: boolean };

const DASH_SIGNS = '.,-_';

export const dash: OptionType<DashSpec, Dash | undefined> = {
  parse(value) {
    if (typeof value === 'string' && /^[.,_-][.,_ -]*$/.test(value)) return value;
    const lengths = toList(value);
    if (!Array.isArray(value) && lengths.length === 1)
      throw new TkError(
        `bad dash list "${textOf(value)}": must be a list of integers or a format like "-.."`,
      );
    const parsed = lengths.map((each) => {
      const length = Math.trunc(numberIn(each) ?? 0);
      if (length >= 1 && length <= 255) return length;
      throw new TkError(`expected integer in the range 1..255 but got "${textOf(each)}"`);
    });
    return parsed.length ? parsed : undefined;
  },
  read: (parsed) => parsed?.slice(),
  forgetsWritten: true,
};

export function dashLengths(pattern: Dash | undefined, lineWidth: number): readonly number[] | undefined {
  if (typeof pattern !== 'string') return pattern;
  const unit = Math.max(1, Math.round(lineWidth));
  return (pattern.replace(/ +$/, ' ').match(/\S */g) ?? []).flatMap((sign) => [
    (DASH_SIGNS.indexOf(sign[0]) + 1) * unit,
    2 * sign.length * unit,
  ]);
}

export const offset: OptionType<OffsetSpec, Offset> = {
  parse(value, resolution) {
    if (ANCHORS.includes(value as Anchor)) return value as Anchor;
    const words = toList(value);
    const isInToplevel = words[0] === '#';
    const place = words.slice(Number(isInToplevel));
    if (place.length !== 2)
      throw new TkError(
        `bad offset "${textOf(value)}": expected [x, y], ['#', x, y], n, ne, e, se, s, sw, w, nw, or center`,
      );
    return { x: toPixels(place[0], resolution), y: toPixels(place[1], resolution), isInToplevel };
  },
  read: (parsed) =>
    typeof parsed === 'string' ? parsed : [...(parsed.isInToplevel ? ['#'] : []), parsed.x, parsed.y],
};

export const lineWidth: OptionType<Distance | ReadsAs<number>, number> = {
  parse(value, resolution) {
    const width = toLength(value, resolution);
    if (width < 0) throw new TkError(`bad screen distance "${textOf(value)}"`);
    return width;
  },
};

export function toState(value: unknown, allowed: string): CanvasState {
  const text = textOf(value);
  const state = (['normal', 'hidden', 'disabled'] as const).find((word) => text && word.startsWith(text));
  if (!state) throw new TkError(`bad state value "${text}": must be ${allowed}`);
  return state;
}

export const itemState: OptionType<CanvasState | '', CanvasState | ''> = {
  parse: (value) => (isEmpty(value) ? '' : toState(value, 'normal, hidden, or disabled')),
};

/** Items that are given the same tags share the array. */
const tagWords = new Cache<string, readonly string[]>(256, splitList);

export const tagList: OptionType<
  string | readonly (string | number)[] | ReadsAs<string[]>,
  readonly string[]
> = {
  parse: (value) => (typeof value === 'string' ? tagWords.get(value) : toList(value).map(textOf)),
  read: (parsed) => [...parsed],
  forgetsWritten: true,
};

export const arrowShape: OptionType<
  readonly [Distance, Distance, Distance] | ReadsAs<[number, number, number]>,
  ArrowShape
> = {
  parse(value, resolution) {
    const words = toList(value);
    if (words.length !== 3 || words.some((word) => lengthIn(word, resolution) === undefined))
      throw new TkError(`bad arrow shape "${textOf(value)}": must be list with three numbers`);
    return [toLength(words[0], resolution), toLength(words[1], resolution), toLength(words[2], resolution)];
  },
  read: (parsed) => [...parsed],
};

export const smoothing: OptionType<
  Exclude<Flag, ReadsAs<boolean>> | 'bezier' | ReadsAs<'bezier' | false>,
  'bezier' | false
> = {
  parse: (value) =>
    (/^(b|be|bez|bezi|bezie|bezier|raw)$/.test(textOf(value)) || toBoolean(value)) && 'bezier',
};

export const splineSteps: OptionType<NumberSpec, number> = {
  parse: (value) => clamp(toInteger(value), 1, 100),
};

/** A keyword for which an empty value means `fallback`. */
export function keywordOr<const Word extends string>(
  what: string,
  words: readonly Word[],
  fallback: Word,
): OptionType<Word, Word> {
  return { parse: (value) => (isEmpty(value) ? fallback : toKeyword(value, words, what)) };
}

/** Unlike a distance, it may be as large as it likes. */
export function toCoordinate(value: unknown, resolution: Resolution): number {
  const length = lengthIn(value, resolution);
  if (length === undefined) throw new TkError(`bad screen distance "${textOf(value)}"`);
  return bounded(length);
}

export function bounded(coordinate: number): number {
  return clamp(coordinate, -FARTHEST, FARTHEST);
}

/** Arrays among `values` are opened. */
export function toCoordinates(values: readonly unknown[], resolution: Resolution): number[] {
  return (values.some(Array.isArray) ? values.flat(2) : values).map((value) =>
    toCoordinate(value, resolution),
  );
}
