// The ways in which a text's view moves. Up and down it counts in lines, however they wrap.
import { clamp, half } from '../../../values/scalar.js';
import type { Fractions, ScrollUnit, View } from '../../shared/scrolling.js';
import type { Document } from '../model/document.js';
import { characterBox } from './row.js';
import type { Viewport } from './viewport.js';

/** A page keeps this many lines or characters of the one before. */
const OVERLAP = 2;

function shareBefore(document: Document, offset: number): number {
  const start = document.lineStart(offset);
  const withinLine = (offset - start) / (document.lineEnd(offset) + 1 - start);
  return (document.lineOf(offset) + withinLine) / document.lineCount;
}

export class VerticalView implements View {
  /** @param show Takes the arguments of `yview(index)`. */
  constructor(
    private readonly viewport: Viewport,
    readonly show: (args: readonly unknown[]) => void,
  ) {}

  fractions(): Fractions {
    const { area, rows } = this.viewport.scene;
    const { row, y } = rows[rows.length - 1];
    const end = y + row.height > area.y + area.height ? row.start : row.start + row.length;
    const { document } = this.viewport.host;
    return [shareBefore(document, rows[0].row.start), shareBefore(document, end)];
  }

  moveTo(fraction: number): void {
    const { document } = this.viewport.host;
    const lines = clamp(fraction, 0, 1) * document.lineCount;
    const start = document.startOfLine(Math.floor(lines));
    this.viewport.top = start + Math.round((lines % 1) * (document.lineEnd(start) + 1 - start));
  }

  scrollBy(count: number, unit: ScrollUnit): void {
    const { viewport } = this;
    const { rows, host } = viewport;
    const top = viewport.scene.rows[0].row;
    const { linespace } = host.styles.face;
    let pixels = Math.abs(count) * (host.textArea.height - OVERLAP * linespace);
    if (unit === 'units' || count === 0) viewport.top = rows.step(top.start, count).start;
    else if (count < 0) {
      const start = rows.topFitting(top.start, pixels + linespace);
      viewport.top = start < top.start ? start : rows.step(top.start, -1).start;
    } else {
      let row = top;
      for (let next = rows.after(row); next; next = pixels > 0 ? rows.after(row) : undefined) {
        pixels -= row.height;
        row = next;
      }
      viewport.top = row.start;
    }
  }
}

export class HorizontalView implements View {
  constructor(private readonly viewport: Viewport) {}

  fractions(): Fractions {
    const { area, widest, left } = this.viewport.scene;
    const hidden = area.x - left;
    return widest > 0 ? [hidden / widest, Math.min(1, (hidden + area.width) / widest)] : [0, 1];
  }

  moveTo(fraction: number): void {
    const { viewport } = this;
    viewport.column = Math.round((clamp(fraction, 0, 1) * viewport.scene.widest) / viewport.columnWidth);
  }

  scrollBy(count: number, unit: ScrollUnit): void {
    const { viewport } = this;
    const page = Math.max(1, Math.floor(viewport.scene.area.width / viewport.columnWidth) - OVERLAP);
    viewport.column += count * (unit === 'pages' ? page : 1);
  }
}

/** Brings a row into view: at the edge if it is near, and else in the middle. */
export function revealRow(viewport: Viewport, offset: number): void {
  if (viewport.showsRowWith(offset)) return;
  const { area, rows: shown } = viewport.scene;
  const bottom = area.y + area.height;
  const { rows, top } = viewport;
  const { linespace } = viewport.host.styles.face;
  const near = Math.max(Math.floor(area.height / 3), 3 * linespace) + linespace;
  const last = shown[shown.length - 1].row;
  let reach = half(area.y + bottom + linespace);
  if (offset < top) {
    if (rows.topFitting(top, near) <= offset) reach = 0;
  } else if (rows.topFitting(offset, near) < last.start + last.length) reach = area.height;
  viewport.top = rows.topFitting(offset, reach);
}

/** The same sideways, for a character whose row is in view. */
export function revealColumn(viewport: Viewport, offset: number): void {
  const { area, widest, left } = viewport.scene;
  const placed = viewport.rowWith(offset);
  if (!placed || widest <= area.width) return;
  const { x, width } = characterBox(placed.row, offset);
  const before = area.x - (left + x);
  const outside = before > 0 ? before : width - before - area.width;
  if (outside <= 0) return;
  const { columnWidth } = viewport;
  if (outside > Math.floor(area.width / 3))
    viewport.column = Math.trunc((x - half(area.width)) / columnWidth);
  else viewport.column += (before > 0 ? -1 : 1) * Math.ceil(outside / columnWidth);
}

/** Dragging the view with the mouse. At an end of the text, the drag starts afresh. */
export class Scan {
  #start = { x: 0, y: 0 };
  #column = 0;
  #rowsScrolled = 0;

  constructor(private readonly viewport: Viewport) {}

  mark(x: number, y: number): void {
    this.#start = { x, y };
    this.#column = this.viewport.column;
    this.#rowsScrolled = 0;
  }

  dragTo(x: number, y: number, gain: number): void {
    const { viewport } = this;
    const { area, widest } = viewport.scene;
    const { columnWidth, top } = viewport;
    const wanted = this.#column + Math.trunc((gain * (this.#start.x - x)) / columnWidth);
    viewport.column = clamp(wanted, 0, 1 + Math.ceil((widest - area.width) / columnWidth));
    if (viewport.column !== wanted) [this.#column, this.#start.x] = [viewport.column, x];
    const rows = Math.trunc((gain * (this.#start.y - y)) / Math.max(1, viewport.host.styles.face.linespace));
    if (rows === this.#rowsScrolled) return;
    viewport.top = viewport.rows.step(top, rows - this.#rowsScrolled).start;
    this.#rowsScrolled = rows;
    if (viewport.top === top) [this.#rowsScrolled, this.#start.y] = [0, y];
  }
}
