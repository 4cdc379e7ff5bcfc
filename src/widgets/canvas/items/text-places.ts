// Where the characters of a block of text lie. Offsets are UTF-16 units; a canvas's indices count code points.
import { gapAt, offsetDrawnAt } from '../../../paint/bidi.js';
import type { Line, TextBlock } from '../../../paint/text-block.js';

export function countOfCharacters(text: string): number {
  return text.length - (text.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0);
}

/** The row that holds the character at `offset`. */
export function rowOf({ lines }: TextBlock, offset: number): number {
  return Math.max(
    0,
    lines.findLastIndex((line) => line.runs[0].start <= offset),
  );
}

/** The distance from the block's left edge to the character at `offset`, which lies on `line`. */
export function leftOf(block: TextBlock, line: Line, offset: number): number {
  const { start, end, x } = line.runs.findLast((run) => run.start <= offset) ?? line.runs[0];
  const within = Math.max(0, Math.min(offset, end) - start);
  return block.indentOf(line) + x + gapAt(block.face, block.text.slice(start, end), within);
}

/** The offset of the character at a point of the block, or else of the nearest end of a line or of the text. */
export function offsetAt(block: TextBlock, x: number, y: number): number {
  const { lines, face, text } = block;
  const row = Math.floor(y / face.linespace);
  if (row < 0) return 0;
  if (row >= lines.length) return text.length;
  const line = lines[row];
  const along = x - block.indentOf(line);
  if (along >= line.width) return row + 1 < lines.length ? lastOffsetOf(block, row) : text.length;
  const run = line.runs.findLast((each) => each.x <= along) ?? line.runs[0];
  return run.start + offsetDrawnAt(face, text.slice(run.start, run.end), along - run.x);
}

function lastOffsetOf({ lines, text }: TextBlock, row: number): number {
  const last = lines[row + 1].runs[0].start - 1;
  return (text.codePointAt(last - 1) ?? 0) > 0xffff ? last - 1 : last;
}

/** The offset of the character with that index. */
export function offsetOf(text: string, index: number): number {
  return countOfCharacters(text) === text.length
    ? Math.min(index, text.length)
    : [...text].slice(0, index).join('').length;
}
