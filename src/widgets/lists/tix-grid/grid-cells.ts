// The cells of a TixGrid, which may be few among very many rows and columns.
import type { ScrollAxis } from '../../shared/scrolling.js';
import type { DisplayItem } from '../hlist/display-item.js';

export class Cells {
  /** By row, then by column. No row is empty. */
  #rows = new Map<number, Map<number, DisplayItem>>();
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
    this.#counts = { x: 0, y: 0 };
    for (const [y, row] of before) {
      for (const [x, item] of row) {
        const place = placeOf(axis === 'x' ? x : y);
        if (place === undefined) item.release();
        else if (axis === 'x') this.put(place, y, item);
        else this.put(x, place, item);
      }
    }
  }
}
