// The cells of a TixGrid, which may be few among very many rows and columns.
import type { ScrollAxis } from '../../shared/scrolling.js';
import type { DisplayItem } from '../hlist/display-item.js';

type Row = Map<number, DisplayItem>;

export class Cells {
  /** By row, then by column. No row is empty. */
  #rows = new Map<number, Row>();
  #counts?: Record<ScrollAxis, number>;

  get(x: number, y: number): DisplayItem | undefined {
    return this.#rows.get(y)?.get(x);
  }

  /** Lets go of the item that was there. */
  put(x: number, y: number, item: DisplayItem | undefined): void {
    const row = this.#rows.get(y) ?? new Map<number, DisplayItem>();
    row.get(x)?.release();
    if (item) row.set(x, item);
    else row.delete(x);
    if (row.size) this.#rows.set(y, row);
    else this.#rows.delete(y);
    const counts = this.#counts;
    this.#counts = item && counts && { x: Math.max(counts.x, x + 1), y: Math.max(counts.y, y + 1) };
  }

  /** One more than the last column or row that has an item. */
  count(axis: ScrollAxis): number {
    if (!this.#counts) {
      const counts = (this.#counts = { x: 0, y: 0 });
      for (const [y, row] of this.#rows) {
        counts.y = Math.max(counts.y, y + 1);
        for (const x of row.keys()) counts.x = Math.max(counts.x, x + 1);
      }
    }
    return this.#counts[axis];
  }

  /** The items of a column, or of a row. */
  line(axis: ScrollAxis, index: number): DisplayItem[] {
    if (axis === 'y') return [...(this.#rows.get(index)?.values() ?? [])];
    return [...this.#rows.values()].flatMap((row) => row.get(index) ?? []);
  }

  /** Gives each column or row a new number. One that gets none is deleted. */
  renumber(axis: ScrollAxis, placeOf: (index: number) => number | undefined): void {
    const before = this.#rows;
    this.#rows = new Map();
    this.#counts = undefined;
    for (const [y, row] of before) {
      const place = axis === 'y' ? placeOf(y) : y;
      const kept = axis === 'y' ? row : renumbered(row, placeOf);
      if (place === undefined) for (const item of row.values()) item.release();
      else if (kept.size) this.#rows.set(place, kept);
    }
  }
}

function renumbered(row: Row, placeOf: (index: number) => number | undefined): Row {
  const kept: Row = new Map();
  for (const [x, item] of row) {
    const place = placeOf(x);
    if (place === undefined) item.release();
    else kept.set(place, item);
  }
  return kept;
}
