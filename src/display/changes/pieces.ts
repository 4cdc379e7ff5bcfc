// Cuts an area along its columns and rows in turn, until what is left is unchanged, of one colour, or a picture.
import { type Rect, rect } from '../../values/rect.js';
import type { Rows } from './rows.js';

export interface Pieces {
  /** By their colour. */
  readonly fills: Map<number, Rect[]>;
  readonly pictures: Rect[];
}

/** A frame or a rounded corner leaves no whole column plain, but it does in most strips of this height. */
const STRIP_HEIGHT = 32;
/** Fewer plain pixels than this are not worth cutting a picture in two. */
const SMALLEST_GAP = 32;
/** What a line is when it is not of one colour. No opaque colour has these values. */
const [UNCHANGED, MIXED] = [0, 1];
const OPAQUE = 0xff000000;

function kindOfLine(fresh: Rows, old: Rows, x: number, y: number, length: number, isColumn: boolean): number {
  const freshPixels = fresh.pixels;
  const oldPixels = old.pixels;
  const freshStep = isColumn ? fresh.stride : 1;
  const oldStep = isColumn ? old.stride : 1;
  const freshStart = y * fresh.stride + x;
  const oldStart = y * old.stride + x;
  let at = 0;
  while (at < length && freshPixels[freshStart + at * freshStep] === oldPixels[oldStart + at * oldStep]) at++;
  if (at === length) return UNCHANGED;
  const color = freshPixels[freshStart];
  for (at = 1; at < length; at++) if (freshPixels[freshStart + at * freshStep] !== color) return MIXED;
  return color | OPAQUE;
}

/** @param isLastTry Cutting the other way found nothing. */
function cut(
  fresh: Rows,
  old: Rows,
  area: Rect,
  pieces: Pieces,
  byColumns: boolean,
  isLastTry: boolean,
): void {
  const { x, y, width, height } = area;
  const count = byColumns ? width : height;
  const length = byColumns ? height : width;
  const lines = (from: number, to: number): Rect =>
    byColumns ? rect(x + from, y, to - from, height) : rect(x, y + from, width, to - from);
  const kindAt = (line: number): number =>
    kindOfLine(fresh, old, byColumns ? x + line : x, byColumns ? y : y + line, length, byColumns);
  let mixedFrom = 0;
  for (let from = 0, to = 1, kind = kindAt(0), next = kind; from < count; from = to++, kind = next) {
    while (to < count && (next = kindAt(to)) === kind) to++;
    const splitsPicture = mixedFrom < from && to < count;
    if (kind === MIXED || (splitsPicture && (to - from) * length < SMALLEST_GAP)) continue;
    if (mixedFrom < from) cut(fresh, old, lines(mixedFrom, from), pieces, !byColumns, true);
    mixedFrom = to;
    if (kind === UNCHANGED) continue;
    if (!pieces.fills.get(kind)?.push(lines(from, to))) pieces.fills.set(kind, [lines(from, to)]);
  }
  if (mixedFrom === 0 && isLastTry) pieces.pictures.push(area);
  else if (mixedFrom < count) cut(fresh, old, lines(mixedFrom, count), pieces, !byColumns, true);
}

/** Adds to `pieces` what turns `area` of `old` into that of `fresh`. */
export function sortIntoPieces(fresh: Rows, old: Rows, { x, y, width, height }: Rect, pieces: Pieces): void {
  for (let top = 0; top < height; top += STRIP_HEIGHT)
    cut(fresh, old, rect(x, y + top, width, Math.min(STRIP_HEIGHT, height - top)), pieces, true, false);
}
