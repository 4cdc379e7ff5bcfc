import { type Box, overlaps } from './plane-geometry.js';

/** With a class of their own, these keep their whole numbers in place, where other boxes need room for fractions. */
class KeptBox implements Box {
  x1 = 0;
  y1 = 0;
  x2 = 0;
  y2 = 0;
}

const compact = (edge: number): number => ((edge | 0) === edge ? edge | 0 : edge);

/** What an index keeps on each of its entries, which spares it a look-up at each move. */
export interface Boxed {
  /** It is changed in place, which spares the garbage collector when thousands of entries move. */
  indexedBox: KeptBox | undefined;
  cell: Cell<Boxed> | undefined;
}

export interface Cell<Entry> {
  readonly size: number;
  readonly key: number;
  readonly entries: Set<Entry>;
}

const SMALLEST_CELL = 64;
/** Columns and rows are counted this far from the origin, so that a key is a small integer. */
const MOST_CELLS = 1 << 14;

function keyOf(column: number, row: number): number {
  return (column + MOST_CELLS) * 2 * MOST_CELLS + row + MOST_CELLS;
}

/**
 * Finds the boxes that overlap an area. There is a grid for each power of two. A box is filed under its top
 * left corner, in the finest grid whose cells are as large as it is, so moving one takes constant time.
 */
export class BoxIndex<Entry extends Boxed> {
  /** The cells that are in use, by their size and key. */
  readonly #grids = new Map<number, Map<number, Cell<Entry>>>();
  #count = 0;

  get count(): number {
    return this.#count;
  }

  /** With no box, the entry is taken out. */
  place(entry: Entry, box: Box | undefined): void {
    if (!box) {
      entry.indexedBox = undefined;
      return this.#remove(entry);
    }
    const kept = (entry.indexedBox ??= new KeptBox());
    kept.x1 = compact(box.x1);
    kept.y1 = compact(box.y1);
    kept.x2 = compact(box.x2);
    kept.y2 = compact(box.y2);
    this.#file(entry, kept);
  }

  /** Moves the box of an entry that has one. */
  shift(entry: Entry, dx: number, dy: number): void {
    const kept = entry.indexedBox as KeptBox;
    kept.x1 += dx;
    kept.y1 += dy;
    kept.x2 += dx;
    kept.y2 += dy;
    this.#file(entry, kept);
  }

  #file(entry: Entry, { x1, y1, x2, y2 }: Box): void {
    const needed = Math.max(x2 - x1, y2 - y1, Math.max(Math.abs(x1), Math.abs(y1)) / (MOST_CELLS - 1));
    let size = SMALLEST_CELL;
    while (size < needed) size *= 2;
    const key = keyOf(Math.floor(x1 / size), Math.floor(y1 / size));
    if (entry.cell?.key === key && entry.cell.size === size) return;
    this.#remove(entry);
    let grid = this.#grids.get(size);
    if (!grid) this.#grids.set(size, (grid = new Map()));
    let cell = grid.get(key);
    if (!cell) grid.set(key, (cell = { size, key, entries: new Set() }));
    cell.entries.add(entry);
    entry.cell = cell;
    this.#count++;
  }

  #remove(entry: Entry): void {
    const { cell } = entry;
    if (!cell) return;
    entry.cell = undefined;
    this.#count--;
    cell.entries.delete(entry);
    if (cell.entries.size) return;
    const grid = this.#grids.get(cell.size);
    grid?.delete(cell.key);
    if (!grid?.size) this.#grids.delete(cell.size);
  }

  /** In no particular order. */
  overlapping(area: Box): Entry[] {
    const found: Entry[] = [];
    this.#eachCellNear(area, ({ entries }) => {
      for (const entry of entries) if (overlaps(entry.indexedBox as Box, area)) found.push(entry);
    });
    return found;
  }

  /** Whether so many entries lie near `area` that a walk over all is faster than a search and a sort. */
  holdsMost(area: Box): boolean {
    let near = 0;
    this.#eachCellNear(area, ({ entries }) => (near += entries.size));
    return 4 * near > this.#count;
  }

  #eachCellNear(area: Box, visit: (cell: Cell<Entry>) => void): void {
    for (const [size, grid] of this.#grids) {
      const [left, top] = [area.x1, area.y1].map((edge) =>
        Math.max(-MOST_CELLS, Math.floor(edge / size) - 1),
      );
      const [right, bottom] = [area.x2, area.y2].map((edge) =>
        Math.min(MOST_CELLS - 1, Math.floor(edge / size)),
      );
      if (right < left || bottom < top) continue;
      if ((right - left + 1) * (bottom - top + 1) > grid.size) {
        grid.forEach(visit);
        continue;
      }
      for (let column = left; column <= right; column++) {
        for (let row = top; row <= bottom; row++) {
          const cell = grid.get(keyOf(column, row));
          if (cell) visit(cell);
        }
      }
    }
  }
}
