import { firstWhere } from '../../../values/sorted.js';
import { type Entry, shownAfter } from './hlist-entries.js';

/** What the layout needs to know of an entry. */
export interface RowMetrics {
  readonly columnCount: number;
  heightOf(entry: Entry): number;
  widthOf(entry: Entry, column: number): number;
}

/**
 * The shown entries from the top down, with their places and the widths that they need. A change drops the
 * rows from there on, and they are laid out again when asked for. So appending costs one row, and scrolling
 * costs none.
 */
export class Rows {
  readonly #rows: Entry[] = [];
  /** For each column, each row that is wider than all above it. */
  readonly #records: { row: number; width: number }[][] = [];
  #isComplete = true;

  constructor(
    private readonly root: Entry,
    private readonly metrics: RowMetrics,
  ) {}

  get all(): readonly Entry[] {
    if (!this.#isComplete) this.#complete();
    return this.#rows;
  }

  get height(): number {
    const last = this.all.at(-1);
    return last ? last.top + last.height : 0;
  }

  widthOf(column: number): number {
    return this.all.length ? (this.#records[column]?.at(-1)?.width ?? 0) : 0;
  }

  /** Whether it is shown. Only then do its `row`, `top` and `height` hold. */
  has(entry: Entry): boolean {
    return this.all[entry.row] === entry;
  }

  /** The row that covers `y`, or else the first or the last. */
  at(y: number): Entry | undefined {
    const rows = this.all;
    const firstBelow = firstWhere(rows, ({ top }) => top > y);
    return rows[Math.max(0, firstBelow - 1)];
  }

  /** The rows that reach into a stretch of pixels. */
  between(top: number, bottom: number): Entry[] {
    const [first, last] = [this.at(top), this.at(bottom - 1)];
    return first && last ? this.#rows.slice(first.row, last.row + 1) : [];
  }

  /** For an entry that is resized, hidden or deleted. */
  dropFrom(entry: Entry): void {
    if (this.#rows[entry.row] === entry) this.#truncate(entry.row);
  }

  /** For an entry that is new, or no longer hidden. */
  makeRoomFor(entry: Entry): void {
    let above = entry.parent as Entry;
    for (let step = entry.previous; step && !step.isHidden; step = step.last) above = step;
    if (above === this.root) this.dropAll();
    else if (this.#rows[above.row] === above) this.#truncate(above.row + 1);
  }

  dropAll(): void {
    this.#truncate(0);
  }

  #truncate(count: number): void {
    this.#isComplete = false;
    this.#rows.length = count;
    for (const records of this.#records) while ((records.at(-1)?.row ?? -1) >= count) records.pop();
  }

  #complete(): void {
    const { metrics } = this;
    const rows = this.#rows;
    const last = rows.at(-1);
    let top = last ? last.top + last.height : 0;
    this.#isComplete = true;
    for (let entry = shownAfter(last ?? this.root); entry; entry = shownAfter(entry)) {
      entry.row = rows.push(entry) - 1;
      entry.top = top;
      entry.height = metrics.heightOf(entry);
      top += entry.height;
      for (let column = 0; column < metrics.columnCount; column++) {
        const records = (this.#records[column] ??= []);
        const width = metrics.widthOf(entry, column);
        if (!records.length || width > records[records.length - 1].width)
          records.push({ row: entry.row, width });
      }
    }
  }
}
