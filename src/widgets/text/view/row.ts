// A row is one line on the screen: all of a line of the text, or a part of one that wraps.
import { gapAt, offsetDrawnAt } from '../../../paint/bidi.js';
import { hasRightToLeft } from '../../../paint/stretches.js';
import { type Rect, rect } from '../../../values/rect.js';
import { half } from '../../../values/scalar.js';
import { firstWhere } from '../../../values/sorted.js';
import { characterAround } from '../../shared/insert-cursor.js';
import type { Embedded } from '../embedded.js';
import type { Style } from './style.js';

/** Neighbouring characters of a row that are measured and drawn alike. */
export interface Chunk {
  readonly kind: 'text' | 'tab' | 'newline' | 'elided' | 'embedded';
  /** From the start of the row. */
  readonly start: number;
  readonly style: Style;
  readonly embedded: Embedded | undefined;
  length: number;
  /** Empty unless its kind is `text`. */
  text: string;
  x: number;
  width: number;
}

export interface Row {
  /** It moves when text before it is edited. */
  start: number;
  readonly length: number;
  /** How many characters from its start decided its layout: word wrap looks beyond its end. */
  readonly reach: number;
  /** None for lines that are wholly elided. */
  readonly chunks: readonly Chunk[];
  /** With the spacing above and below. */
  readonly height: number;
  readonly baseline: number;
  readonly spaceAbove: number;
  readonly spaceBelow: number;
}

export function rightEdge({ chunks }: Pick<Row, 'chunks'>): number {
  const last = chunks.at(-1);
  return last ? last.x + last.width : 0;
}

/** The chunks that lie between two x, with one more on each side for ink that sticks out. */
export function chunksBetween({ chunks }: Row, left: number, right: number): readonly Chunk[] {
  const first = firstWhere(chunks, ({ x, width }) => x + width >= left);
  return chunks.slice(Math.max(0, first - 1), firstWhere(chunks, ({ x }) => x > right) + 1);
}

/** Where an embedded window or image lies within its row. */
export function embeddedBox(row: Row, chunk: Chunk, item: Embedded): Rect {
  const { align, padx, pady } = item.options.values;
  const room = row.height - row.spaceAbove - row.spaceBelow;
  const baseline = row.baseline - row.spaceAbove;
  const stretched = align === 'baseline' ? baseline - pady : room - 2 * pady;
  const height = item.kind === 'window' && item.options.values.stretch ? stretched : item.size.height;
  const tops = {
    top: pady,
    center: half(room - height),
    bottom: room - height - pady,
    baseline: baseline - height,
  };
  return rect(chunk.x + padx, row.spaceAbove + tops[align], item.size.width, height);
}

/** Where the character at `offset` lies within its row. */
export function characterBox(row: Row, offset: number): Rect {
  // A character that a tag or a wrap has split may begin in the row before.
  const column = Math.max(0, offset - row.start);
  const chunk = row.chunks[firstWhere(row.chunks, ({ start, length }) => start + length > column)] as
    Chunk | undefined;
  if (!chunk || chunk.kind === 'elided') return rect(chunk?.x ?? 0, row.spaceAbove, 0, 0);
  if (chunk.embedded) return embeddedBox(row, chunk, chunk.embedded);
  const { face, offset: lift } = chunk.style;
  const top = row.baseline - face.ascent - lift;
  if (chunk.kind !== 'text') return rect(chunk.x, top, chunk.width, face.linespace);
  const [start, end] = characterAround(chunk.text, column - chunk.start);
  if (hasRightToLeft(chunk.text)) {
    const { x, width } = face.spanOf(chunk.text, start);
    return rect(chunk.x + x, top, width, face.linespace);
  }
  const left = face.measure(chunk.text, 0, start);
  // A space at the end of a row gets only the room that is left.
  const width = Math.min(face.measure(chunk.text, start, end), chunk.width - left);
  return rect(chunk.x + left, top, width, face.linespace);
}

/** Where a cursor before the character at `offset` goes. */
export function cursorX(row: Row, offset: number): number {
  const column = offset - row.start;
  const isMixed = ({ start, length, text }: Chunk): boolean =>
    start <= column && column <= start + length && hasRightToLeft(text);
  const next = row.chunks.find(({ start }) => start === column);
  const mixed = next?.kind === 'text' ? [next].find(isMixed) : row.chunks.find(isMixed);
  if (mixed) return mixed.x + gapAt(mixed.style.face, mixed.text, column - mixed.start);
  return next?.x ?? characterBox(row, offset).x;
}

/** The offset of the character that covers `x`, or of the nearest one. */
export function offsetAtX(row: Row, x: number): number {
  const at = firstWhere(row.chunks, (each) => each.x + each.width > x);
  const chunk = row.chunks[Math.min(at, row.chunks.length - 1)] as Chunk | undefined;
  if (!chunk) return row.start + row.length - 1;
  const start = row.start + chunk.start;
  if (chunk.kind !== 'text') return at < row.chunks.length ? start : start + chunk.length - 1;
  const fitting =
    at < row.chunks.length ? offsetDrawnAt(chunk.style.face, chunk.text, x - chunk.x) : chunk.length;
  return start + characterAround(chunk.text, Math.min(fitting, chunk.length - 1))[0];
}
