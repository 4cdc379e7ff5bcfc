// The rows of a text, laid out when they are asked for. Only those on the screen and a few recent ones are kept.
import { firstWhere } from '../../../values/sorted.js';
import { layOutRow, type RowSource } from './row-layout.js';
import type { Row } from './row.js';

/** The start of a row in the middle of a long line, so that the line need not be wrapped from its start. */
interface Checkpoint {
  readonly start: number;
  /** It holds while no character before this offset changes. */
  readonly reach: number;
}

const ROWS_PER_CHECKPOINT = 16;
const MOST_RECENT = 256;

export class Rows {
  #width = 1;
  /** In the order of the text. */
  #kept: Row[] = [];
  /** By their start. Scrolling looks at many of the rows that it is about to show. */
  readonly #recent = new Map<number, Row>();
  #checkpoints: Checkpoint[] = [];

  constructor(private readonly source: RowSource) {}

  setWidth(width: number): void {
    if (width !== this.#width) this.forget();
    this.#width = width;
  }

  keep(rows: Row[]): void {
    this.#kept = rows;
    this.#forgetRecent();
  }

  #forgetRecent(): void {
    if (this.#recent.size) this.#recent.clear();
  }

  forget(): void {
    this.keep([]);
    this.#checkpoints = [];
  }

  /** The characters from `from` to `to` have changed, and are now `growth` more. */
  changed(from: number, to: number, growth: number): void {
    this.#forgetRecent();
    while ((this.#checkpoints.at(-1)?.reach ?? -1) >= from) this.#checkpoints.pop();
    const last = this.#kept.at(-1);
    if (!last || from > last.start + last.reach) return;
    this.#kept = this.#kept.filter(({ start, reach }) => start > to || start + reach <= from);
    for (const row of this.#kept) if (row.start > to) row.start += growth;
  }

  /** @param start Where a row starts, below the length of the text. */
  at(start: number): Row {
    const kept = this.#kept[firstWhere(this.#kept, (row) => row.start >= start)] as Row | undefined;
    if (kept?.start === start) return kept;
    const row = this.#recent.get(start) ?? layOutRow(this.source, start, this.#width);
    if (this.#recent.size < MOST_RECENT) this.#recent.set(start, row);
    return row;
  }

  after(row: Row): Row | undefined {
    const end = row.start + row.length;
    return end < this.source.document.length ? this.at(end) : undefined;
  }

  /** The row with `offset`, and some of those before it in its line. */
  #leadingTo(offset: number): Row[] {
    const checkpoints = this.#checkpoints;
    let next = firstWhere(checkpoints, ({ start }) => start > offset);
    const lineStart = this.source.document.lineStart(offset);
    // A text that has no size yet wraps after every character, and need not be walked to know that.
    const known = this.#width <= 1 && this.#wrapsAt(lineStart) ? offset : (checkpoints[next - 1]?.start ?? 0);
    let rows = [this.at(Math.max(lineStart, known))];
    for (let row = rows[0]; row.start + row.length <= offset; rows.push(row)) {
      if (rows.length === ROWS_PER_CHECKPOINT) {
        checkpoints.splice(next++, 0, { start: row.start + row.length, reach: row.start + row.reach });
        rows = [];
      }
      row = this.at(row.start + row.length);
    }
    return rows;
  }

  #wrapsAt(offset: number): boolean {
    const { document, styles } = this.source;
    return styles.of(document.tagsAt(offset)).wrap !== 'none';
  }

  containing(offset: number): Row {
    return this.#leadingTo(offset).at(-1) as Row;
  }

  /** The row with `offset`, and then each one before it. */
  *backFrom(offset: number): Generator<Row> {
    while (offset >= 0) {
      const rows = this.#leadingTo(offset);
      offset = rows[0].start - 1;
      yield* rows.reverse();
    }
  }

  /** The start of the highest row from which all down to the one with `offset` fit in `height`. */
  topFitting(offset: number, height: number): number {
    let top: number | undefined;
    for (const row of this.backFrom(offset)) {
      height -= row.height;
      if (height < 0) return top ?? row.start;
      top = row.start;
    }
    return 0;
  }

  /** The row `count` rows below or above the one with `offset`, or the furthest there is. Elided lines do not count. */
  step(offset: number, count: number): Row {
    let found = this.containing(offset);
    if (count < 0) {
      for (const row of this.backFrom(found.start - 1)) {
        if (!row.height) continue;
        found = row;
        if (++count === 0) break;
      }
    }
    for (let row: Row | undefined = found; count > 0 && (row = this.after(row));) {
      if (!row.height) continue;
      found = row;
      count--;
    }
    return found;
  }
}
