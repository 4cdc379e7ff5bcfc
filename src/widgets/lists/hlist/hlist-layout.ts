// Where everything lies in an HList, and how it scrolls.
import type { Configuration } from '../../../values/configuration.js';
import type { Parsed } from '../../../values/option-table.js';
import { contains, type Point, type Rect, rect, type Size } from '../../../values/rect.js';
import { clamp, half } from '../../../values/scalar.js';
import type { Fractions, ScrollAxis, ScrollUnit } from '../../shared/scrolling.js';
import type { hListHeaderOptions } from './display-item-options.js';
import type { Entry, Item } from './hlist-entries.js';
import type { hListOptions } from './hlist-options.js';
import { type RowMetrics, Rows } from './hlist-rows.js';

export interface Column {
  /** Without one it is as wide as its widest item. */
  fixedWidth?: number;
  header?: Item;
  readonly headerOptions: Configuration<typeof hListHeaderOptions>;
}

interface LaidOutList extends Size {
  readonly values: Parsed<typeof hListOptions>;
  readonly inset: number;
  readonly inside: Rect;
  viewChanged(): void;
}

export class HListLayout implements RowMetrics {
  readonly rows: Rows;
  readonly columns: Column[] = [];
  /** The pixels that are out of view to the left and above, before they are kept within the contents. */
  readonly #offsets = { x: 0, y: 0 };

  constructor(
    private readonly list: LaidOutList,
    root: Entry,
  ) {
    this.rows = new Rows(root, this);
  }

  get columnCount(): number {
    return this.columns.length;
  }

  indentOf({ depth }: Entry): number {
    const { indent, indicator } = this.list.values;
    return (depth + Number(indicator)) * indent;
  }

  heightOf({ items }: Entry): number {
    let height = 0;
    for (const item of items) if (item && item.height > height) height = item.height;
    return height + 2 * this.list.values.selectborderwidth;
  }

  widthOf(entry: Entry, column: number): number {
    const width = (entry.items[column]?.width ?? 0) + 2 * this.list.values.selectborderwidth;
    return column ? width : width + this.indentOf(entry);
  }

  #headerSize({ header, headerOptions }: Column, side: keyof Size): number {
    return this.list.values.header ? (header?.[side] ?? 0) + 2 * headerOptions.values.borderwidth : 0;
  }

  get headerHeight(): number {
    return this.columns.reduce((height, column) => Math.max(height, this.#headerSize(column, 'height')), 0);
  }

  get columnWidths(): number[] {
    return this.columns.map(
      (column, at) => column.fixedWidth ?? Math.max(this.rows.widthOf(at), this.#headerSize(column, 'width')),
    );
  }

  get contentWidth(): number {
    return this.columnWidths.reduce((sum, width) => sum + width, 0);
  }

  /** The area that the rows show in. */
  get body(): Rect {
    const { x, y, width, height } = this.list.inside;
    const { headerHeight } = this;
    return rect(x, y + headerHeight, width, height - headerHeight);
  }

  /** The length that can be scrolled over. As in Perl/Tk, it counts the border too. */
  extent(axis: ScrollAxis): number {
    return (axis === 'x' ? this.contentWidth : this.rows.height) + 2 * this.list.inset;
  }

  #room(axis: ScrollAxis): number {
    return axis === 'x' ? this.body.width : this.body.height;
  }

  offset(axis: ScrollAxis): number {
    const wanted = this.#offsets[axis];
    // A list that is not scrolled need not be laid out to say so.
    return wanted && (this.#offsets[axis] = clamp(wanted, 0, this.extent(axis) - this.#room(axis)));
  }

  fractions(axis: ScrollAxis): Fractions {
    const [extent, offset, room] = [this.extent(axis), this.offset(axis), this.#room(axis)];
    if (extent <= Math.max(0, room)) return [0, 1];
    return [offset / extent, clamp((offset + room) / extent, offset / extent, 1)];
  }

  scrollTo(axis: ScrollAxis, offset: number): void {
    this.#offsets[axis] = offset;
    this.offset(axis);
    this.list.viewChanged();
  }

  scrollBy(axis: ScrollAxis, count: number, unit: ScrollUnit): void {
    const { values, width } = this.list;
    const [line, page] =
      axis === 'x' ? [values.font.face.digitWidth, width] : [this.nearest(0)?.height ?? 0, this.body.height];
    this.scrollTo(axis, this.offset(axis) + count * (unit === 'pages' ? page : line));
  }

  /** An entry that is less than a page away comes to the edge, and any other to the middle. */
  see(entry: Entry): void {
    if (!this.rows.has(entry)) return;
    const { width, height } = this.body;
    const [left, top] = [this.offset('x'), this.offset('y')];
    const [x, itemWidth] = [this.indentOf(entry), entry.items[0]?.width ?? 0];
    if (this.columnCount === 1 && itemWidth < width && (x < left || x + itemWidth > left + width))
      this.scrollTo('x', x - half(width - itemWidth));
    if (entry.height >= height) return this.scrollTo('y', entry.top);
    if (top - entry.top > height || entry.top - top > 2 * height)
      this.scrollTo('y', entry.top - half(height - entry.height));
    else this.scrollTo('y', clamp(top, entry.top + entry.height - height, entry.top));
  }

  /** Where the corner of the first row is in the widget. */
  get origin(): Point {
    const { x, y } = this.body;
    return { x: x - this.offset('x'), y: y - this.offset('y') };
  }

  get rowsInView(): Entry[] {
    const top = this.offset('y');
    return this.rows.between(top, top + this.body.height);
  }

  nearest(y: number): Entry | undefined {
    return this.rows.at(y - this.origin.y);
  }

  /** From an entry's own corner: `x, y` is where the line to its children starts, and `inX, inY` where its parent's ends. */
  branchOf(entry: Entry): { x: number; y: number; inX: number; inY: number } {
    const { indent, selectborderwidth } = this.list.values;
    const [item] = entry.items;
    const height = item?.height ?? entry.height;
    const picture = item?.type === 'imagetext' ? item.picture : undefined;
    const inX = item?.look.padx ?? 0;
    const x = inX + half(picture?.width ?? indent);
    const y = picture ? picture.height + half(Math.max(0, height - picture.height)) : height;
    const shifted = (length: number): number => Math.max(0, length - 1) + selectborderwidth;
    return { x: shifted(x), y: shifted(y), inX: shifted(inX), inY: shifted(half(height)) };
  }

  /** How far right the line lies that joins an entry to its parent and siblings. */
  trunkOf(entry: Entry): number {
    const { parent } = entry;
    if (!parent?.parent) return half(this.list.values.indent);
    return Math.min(this.indentOf(parent) + this.branchOf(parent).x, this.indentOf(entry));
  }

  indicatorArea(entry: Entry, origin: Point): Rect | undefined {
    const { indicator } = entry;
    if (!indicator || !this.list.values.indicator) return undefined;
    const { width, height } = indicator;
    const middle = origin.y + entry.top + this.branchOf(entry).inY;
    return rect(origin.x + this.trunkOf(entry) - half(width), middle - half(height), width, height);
  }

  /** The items of a row, each with the area that it has within the selection's border. */
  cellsOf(entry: Entry, origin: Point, widths: readonly number[]): [Item, Rect][] {
    const margin = this.list.values.selectborderwidth;
    const cells: [Item, Rect][] = [];
    let left = origin.x;
    for (let column = 0; column < entry.items.length; left += widths[column++]) {
      const item = entry.items[column];
      const indent = column ? 0 : this.indentOf(entry);
      const width = widths[column] - indent - 2 * margin;
      const area = rect(
        left + indent + margin,
        origin.y + entry.top + margin,
        width,
        entry.height - 2 * margin,
      );
      if (item) cells.push([item, area]);
    }
    return cells;
  }

  /** Each column with the area of its header. The last reaches to the right edge. */
  get headerAreas(): [Column, Rect][] {
    const { inside, values } = this.list;
    if (!values.header) return [];
    const [widths, height] = [this.columnWidths, this.headerHeight];
    let right = this.origin.x;
    return this.columns.map((column, at) => {
      const left = right;
      right += widths[at];
      if (at === widths.length - 1) right += Math.max(0, inside.width - this.contentWidth);
      return [column, rect(left, inside.y, right - left, height)];
    });
  }

  /** The entry and the column at a point. */
  partAt({ x, y }: Point): { entry: Entry; column: number | 'indicator' } | undefined {
    const { origin } = this;
    const entry = this.entryAt(y);
    if (!entry) return undefined;
    if (x < origin.x + this.indentOf(entry)) {
      const area = this.indicatorArea(entry, origin);
      return area && contains(area, x, y) ? { entry, column: 'indicator' } : undefined;
    }
    let right = origin.x;
    const column = this.columnWidths.findIndex((width) => x < (right += width));
    return column < 0 ? undefined : { entry, column };
  }

  /** Like `nearest`, with nothing for the header and the room below the last entry. */
  entryAt(y: number): Entry | undefined {
    const isInRows = y >= this.list.inset + this.headerHeight && y - this.origin.y < this.rows.height;
    return isInRows ? this.nearest(y) : undefined;
  }
}
