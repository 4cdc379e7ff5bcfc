// Which rows are on the screen, and where. Changes only mark it stale; it catches up when it is next read.
import { type Rect, rect } from '../../../values/rect.js';
import { clamp } from '../../../values/scalar.js';
import { Rows } from './row-cache.js';
import type { RowSource } from './row-layout.js';
import { characterBox, offsetAtX, rightEdge, type Row } from './row.js';

export interface PlacedRow {
  readonly row: Row;
  /** In the widget. */
  readonly y: number;
}

/** What is on the screen. */
export interface Scene {
  readonly area: Rect;
  /** Never empty. The last may be cut off. */
  readonly rows: readonly PlacedRow[];
  /** The width of the longest of those. */
  readonly widest: number;
  /** The x in the widget of a row's x of 0. */
  readonly left: number;
}

export interface ViewportHost extends RowSource {
  /** The room for text. */
  readonly textArea: Rect;
  viewChanged(): void;
}

export class Viewport {
  readonly #rows: Rows;
  /** An offset in the top row. */
  #top = 0;
  /** How many characters are out of sight to the left. */
  #column = 0;
  #scene?: Scene;

  constructor(readonly host: ViewportHost) {
    this.#rows = new Rows(host);
  }

  get rows(): Rows {
    this.#rows.setWidth(this.host.textArea.width);
    return this.#rows;
  }

  get columnWidth(): number {
    return Math.max(1, this.host.styles.face.digitWidth);
  }

  /** As last set: rows above it come into view if there is room below the text. */
  get top(): number {
    return this.#top;
  }

  set top(offset: number) {
    this.#top = clamp(offset, 0, this.host.document.length - 1);
    this.#markStale();
  }

  get column(): number {
    return this.#column;
  }

  set column(column: number) {
    this.#column = column;
    this.#markStale();
  }

  #markStale(): void {
    this.#scene = undefined;
    this.host.viewChanged();
  }

  /** For a change in the size, the options or the tags' looks. */
  reset(): void {
    this.#rows.forget();
    this.#markStale();
  }

  /** The characters from `from` to `to` look different, or have been replaced by `growth` more. */
  changed(from: number, to: number, growth = 0): void {
    if (growth && this.#top > from) this.#top = Math.max(from, this.#top + growth);
    this.#rows.changed(from, to, growth);
    this.#markStale();
  }

  get scene(): Scene {
    return (this.#scene ??= this.#arrange());
  }

  #rowsInView(room: number): Row[] {
    const { rows } = this;
    const shown = [];
    for (let row: Row | undefined = rows.containing(this.#top); row; row = rows.after(row)) {
      shown.push(row);
      room -= row.height;
      if (room <= 0) return shown;
    }
    const above = [];
    for (const row of rows.backFrom(shown[0].start - 1)) {
      room -= row.height;
      if (room < 0) break;
      above.push(row);
    }
    return [...above.reverse(), ...shown];
  }

  #arrange(): Scene {
    const area = this.host.textArea;
    const shown = this.#rowsInView(area.height);
    this.#rows.keep(shown);
    this.#top = shown[0].start;
    let [y, widest] = [area.y, 0];
    const rows = shown.map((row) => {
      widest = Math.max(widest, rightEdge(row));
      y += row.height;
      return { row, y: y - row.height };
    });
    this.#column = clamp(this.#column, 0, Math.ceil((widest - area.width) / this.columnWidth));
    return { area, rows, widest, left: area.x - this.#column * this.columnWidth };
  }

  /** The row on the screen that holds `offset`. */
  rowWith(offset: number): PlacedRow | undefined {
    return this.scene.rows.find(({ row }) => offset >= row.start && offset < row.start + row.length);
  }

  /** Whether the row that holds `offset` is on the screen, and not cut off. */
  showsRowWith(offset: number): boolean {
    const { area } = this.scene;
    const placed = this.rowWith(offset);
    return placed !== undefined && placed.y + placed.row.height <= area.y + area.height;
  }

  /** The character at a point of the widget, or the nearest one that can be seen. */
  offsetAtPoint(x: number, y: number): number {
    const { area, rows, left } = this.scene;
    if (y < area.y) [x, y] = [area.x, area.y];
    const found = rows.find((placed) => y < placed.y + placed.row.height);
    if (found) return offsetAtX(found.row, clamp(x, area.x, area.x + area.width - 1) - left);
    const { row } = rows[rows.length - 1];
    return this.host.document.aligned(row.start + row.length - 1, -1);
  }

  /** The part of a character that can be seen. The last of a row reaches to the right edge. */
  boxOf(offset: number): Rect | undefined {
    const placed = this.rowWith(offset);
    if (!placed?.row.height) return undefined;
    const { area, left } = this.scene;
    const [right, bottom] = [area.x + area.width, area.y + area.height];
    const box = characterBox(placed.row, offset);
    const isLast = offset === placed.row.start + placed.row.length - 1;
    const x = isLast ? Math.min(left + box.x, right) : left + box.x;
    const y = placed.y + box.y;
    const width = isLast ? right - x : box.width;
    const isOutside = x + width <= area.x || (x + width > right && x >= right) || y >= bottom;
    return isOutside ? undefined : rect(x, y, Math.min(width, right - x), Math.min(box.height, bottom - y));
  }
}
