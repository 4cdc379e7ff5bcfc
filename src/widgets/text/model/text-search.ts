// Searching goes line by line, and a match lies within one line.
import type { Document, Range } from './document.js';
import type { Pattern } from './pattern.js';

export interface Search {
  readonly pattern: Pattern;
  readonly isBackwards: boolean;
  /** The parts of a range that are searched, where they are not all of it. */
  visibleParts(from: number, to: number): Range[] | undefined;
}

/** A line without what the search skips, and the way from its columns to offsets and back. */
class SearchedLine {
  readonly text: string;
  readonly end: number;
  readonly #parts: Range[];

  constructor(document: Document, start: number, search: Search) {
    const whole = document.lineText(start);
    this.end = start + whole.length;
    const parts = search.visibleParts(start, this.end);
    this.#parts = parts ?? [[start, this.end]];
    const text = parts?.map(([from, to]) => whole.slice(from - start, to - start)).join('') ?? whole;
    this.text = !search.pattern.seesNewline && text.endsWith('\n') ? text.slice(0, -1) : text;
  }

  /** Counts on past the end, so that a match at the very end lies before a later offset. */
  columnOf(offset: number): number {
    if (offset >= this.end) return Infinity;
    let column = 0;
    for (const [from, to] of this.#parts) column += Math.max(0, Math.min(to, offset) - from);
    return column;
  }

  #offsetOf(column: number): number {
    for (const [from, to] of this.#parts) {
      if (column < to - from) return from + column;
      column -= to - from;
    }
    return this.end - 1;
  }

  rangeOf({ index, 0: { length } }: RegExpExecArray): Range {
    const from = this.#offsetOf(index);
    return [from, length ? this.#offsetOf(index + length - 1) + 1 : from];
  }
}

function matchAt(expression: RegExp, text: string, column: number): RegExpExecArray | null {
  expression.lastIndex = column;
  return expression.exec(text);
}

/** The first or last match that starts in a range. */
function searchWithin(document: Document, search: Search, [from, to]: Range): Range | undefined {
  if (from >= to) return undefined;
  const { source, flags } = search.pattern.expression;
  const [onwards, exactlyAt] = ['g', 'y'].map((flag) => new RegExp(source, flags + flag));
  let start = document.lineStart(search.isBackwards ? to - 1 : from);
  for (;;) {
    const line = new SearchedLine(document, start, search);
    const [first, end] = [line.columnOf(from), Math.min(line.columnOf(to), line.text.length + 1)];
    const match = matchAt(onwards, line.text, first);
    if (match && match.index < end) {
      for (let column = end - 1; search.isBackwards && column > match.index; column--) {
        const later = matchAt(exactlyAt, line.text, column);
        if (later) return line.rangeOf(later);
      }
      return line.rangeOf(match);
    }
    if (search.isBackwards ? start <= from : line.end >= to) return undefined;
    start = search.isBackwards ? document.lineStart(start - 1) : line.end;
  }
}

/** Without a `stop` it goes round the end of the text, back to `start`. */
export function find(document: Document, search: Search, start: number, stop?: number): Range | undefined {
  const within = (from: number, to: number): Range | undefined => searchWithin(document, search, [from, to]);
  if (stop !== undefined) return search.isBackwards ? within(stop, start) : within(start, stop);
  return search.isBackwards
    ? (within(0, start) ?? within(start, document.length))
    : (within(start, document.length) ?? within(0, start));
}
