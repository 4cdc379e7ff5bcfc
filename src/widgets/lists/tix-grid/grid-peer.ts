import { afterLayout, remeasure } from '../../../core/tree/layout.js';
import type { Accessible } from '../../../core/windows/accessible-widget.js';
import { LONGEST_WINDOW_SIDE } from '../../../core/windows/window-geometry.js';
import type { Painter } from '../../../paint/painter.js';
import { optionsIn } from '../../../values/arguments.js';
import type { Color } from '../../../values/color.js';
import { Configuration } from '../../../values/configuration.js';
import { TkError } from '../../../values/error.js';
import type { OptionTable } from '../../../values/option-table.js';
import { evenInsets, type Point, type Rect, rect } from '../../../values/rect.js';
import type { ScrollAxis, View } from '../../shared/scrolling.js';
import type { DisplayItem } from '../hlist/display-item.js';
import { ItemHostPeer } from '../item-host.js';
import { Axis, type Track } from './grid-axis.js';
import { Cells } from './grid-cells.js';
import { CellEditor } from './grid-editor.js';
import { areaOf, type Format, formatTables, paintFormat } from './grid-formats.js';
import { type GridRegion, type tixGridOptions, toTrackNumber } from './grid-options.js';
import { type Block, covers, GridSelection } from './grid-selection.js';

export type GridSite = 'anchor' | 'dragsite' | 'dropsite';

const STANDARD_CHARACTERS = { x: 10, y: 1.2 };

export class GridPeer extends ItemHostPeer<typeof tixGridOptions> {
  readonly cells = new Cells();
  readonly selection = new GridSelection();
  readonly sites: Partial<Record<GridSite, Point>> = {};
  readonly axes: Record<ScrollAxis, Axis> = { x: this.#makeAxis('x'), y: this.#makeAxis('y') };
  readonly editor: CellEditor = new CellEditor(this);
  #formats: Format[] = [];
  #formatting: 'done' | 'pending' | 'running' = 'done';

  #makeAxis(axis: ScrollAxis): Axis {
    const side = axis === 'x' ? 'width' : 'height';
    const host = {
      margin: () => this.margin(axis),
      count: () => this.cells.count(axis) + this.values[axis === 'x' ? 'floatingcols' : 'floatingrows'],
      room: () => Math.min(this.inside[side], LONGEST_WINDOW_SIDE),
      characterSize: () => this.values.font.face[axis === 'x' ? 'digitWidth' : 'linespace'],
      largestItem: (index: number) =>
        this.cells.line(axis, index).reduce((most, item) => Math.max(most, item[side]), 0),
      scrolled: () => this.viewChanged(),
    };
    return new Axis(host, STANDARD_CHARACTERS[axis]);
  }

  margin(axis: ScrollAxis): number {
    return this.values[axis === 'x' ? 'leftmargin' : 'topmargin'];
  }

  protected get extent(): [number, number] {
    const [x, y] = (['x', 'y'] as const).map((axis) => this.axes[axis].lengthOf(0, this.cells.count(axis)));
    return [x, y];
  }

  protected forgetSizes(): void {
    this.axes.x.forgetSizes();
    this.axes.y.forgetSizes();
    remeasure(this);
  }

  indexOf(axis: ScrollAxis, value: unknown): number {
    if (value !== 'max' && value !== 'end') return toTrackNumber(value);
    return Math.max(this.margin(axis), this.cells.count(axis) - Number(value === 'max'));
  }

  cellOf(x: unknown, y: unknown): Point {
    return { x: this.indexOf('x', x), y: this.indexOf('y', y) };
  }

  /** The cells between two corners, widened to the `selectunit`. As a far corner, `max` has no end. */
  blockOf(x1: unknown, y1: unknown, x2: unknown = x1, y2: unknown = y1): Block {
    const span = (axis: ScrollAxis, from: unknown, to: unknown, isWhole: boolean): number[] => {
      const ends = [this.indexOf(axis, from), to === 'max' ? Infinity : this.indexOf(axis, to)];
      return isWhole ? [0, Infinity] : [Math.min(...ends), Math.max(...ends)];
    };
    const unit = this.values.selectunit;
    const [across, down] = [span('x', x1, x2, unit === 'row'), span('y', y1, y2, unit === 'column')];
    return { x1: across[0], y1: down[0], x2: across[1], y2: down[1] };
  }

  /** The column or the row in view that is nearest to a coordinate. */
  trackAt(axis: ScrollAxis, coordinate: number): Track | undefined {
    const tracks = this.axes[axis].inView;
    return tracks.find(({ start, length }) => coordinate - this.inset < start + length) ?? tracks.at(-1);
  }

  /** Where a cell lies in the widget, if it is in view. */
  areaOfCell({ x, y }: Point): Rect | undefined {
    const column = this.axes.x.inView.find(({ index }) => index === x);
    const row = this.axes.y.inView.find(({ index }) => index === y);
    return (
      column && row && rect(this.inset + column.start, this.inset + row.start, column.length, row.length)
    );
  }

  setSite(site: GridSite, cell: Point | undefined): void {
    this.sites[site] = cell;
    this.redraw();
  }

  /** Gives columns or rows new numbers, and deletes those that get none. Their sizes go with them. */
  renumber(axis: ScrollAxis, placeOf: (index: number) => number | undefined): void {
    this.editor.cancel();
    this.cells.renumber(axis, placeOf);
    this.axes[axis].renumber(placeOf);
    this.contentsChanged();
  }

  view(axis: ScrollAxis): View {
    return this.axes[axis].view(toTrackNumber);
  }

  /** The `formatcmd` runs before painting, since no callback may run during that. */
  override viewChanged(): void {
    super.viewChanged();
    this.editor.follow();
    if (this.#formatting !== 'done' || !this.isMapped) return;
    this.#formatting = 'pending';
    afterLayout(() => this.#format());
  }

  #regions(): [GridRegion, ...number[]][] {
    const [[left, columns], [top, rows]] = (['x', 'y'] as const).map((axis) => {
      const shown = this.axes[axis].inView.map(({ index }) => index);
      return [shown.slice(0, this.margin(axis)), shown.slice(this.margin(axis))];
    });
    const regions = {
      x_margin: [columns, top],
      y_margin: [left, rows],
      s_margin: [left, top],
      main: [columns, rows],
    };
    return Object.entries(regions)
      .filter(([, [across, down]]) => across.length && down.length)
      .map(([name, [across, down]]) => [
        name as GridRegion,
        across[0],
        down[0],
        ...across.slice(-1),
        ...down.slice(-1),
      ]);
  }

  #format(): void {
    this.#formatting = 'running';
    this.#formats = [];
    const regions = this.values.formatcmd && !this.isDying ? this.#regions() : [];
    const isWhole = regions.every(
      (region) => !this.isDying && this.app.guard(this, () => this.values.formatcmd?.Call(...region)),
    );
    this.#formatting = 'done';
    this.redraw();
    // What it has set may have changed the sizes, and so brought other cells into view.
    if (isWhole && regions.length && !this.isDying && String(regions) !== String(this.#regions()))
      this.viewChanged();
  }

  addFormat(kind: Format['kind'], [left, top, right, bottom, ...args]: readonly unknown[]): void {
    if (this.#formatting !== 'running')
      throw new TkError(
        'the "format" command can only be called by the -formatcmd handler of the tixGrid widget',
      );
    const [{ x: x1, y: y1 }, { x: x2, y: y2 }] = [this.cellOf(left, top), this.cellOf(right, bottom)];
    const options = new Configuration(formatTables[kind] as OptionTable, this.app, { optionsChanged() {} });
    options.apply(optionsIn(args));
    const block = { x1: Math.min(x1, x2), y1: Math.min(y1, y2), x2: Math.max(x1, x2), y2: Math.max(y1, y2) };
    this.#formats.push({ kind, block, look: options.values as Format['look'] });
  }

  *#filledCells(): Iterable<[item: DisplayItem, area: Rect, cell: Point]> {
    const { inset } = this;
    const columns = this.axes.x.inView;
    for (const row of this.axes.y.inView) {
      for (const column of columns) {
        const item = this.cells.get(column.index, row.index);
        if (!item) continue;
        const [width, height] = [column, row].map(({ length, pad0, pad1 }) => length - pad0 - pad1);
        const area = rect(inset + column.start + column.pad0, inset + row.start + row.pad0, width, height);
        yield [item, area, { x: column.index, y: row.index }];
      }
    }
  }

  protected *itemsInView(): Iterable<[DisplayItem, Rect]> {
    for (const [item, area] of this.#filledCells()) yield [item, area];
  }

  override measure(): void {
    const { axes, inset, values } = this;
    this.insets = evenInsets(inset);
    this.request(axes.x.lengthOf(0, values.width) + 2 * inset, axes.y.lengthOf(0, values.height) + 2 * inset);
  }

  override paint(outer: Painter): void {
    const { selection, inset } = this;
    const [columns, rows] = [this.axes.x, this.axes.y].map((axis) =>
      axis.inView.map((track) => ({ ...track, start: track.start + inset })),
    );
    const isSelected = (column: Track, row: Track): boolean => selection.has(column.index, row.index);
    this.paintAround(outer, (painter) => {
      for (const column of columns)
        for (const row of rows)
          if (isSelected(column, row))
            painter.fillRect(this.values.selectbackground, areaOf([column], [row]));
      const papers = new Map<string, Color>();
      const view = { columns, rows, isSelected, papers, look: this.look };
      for (const format of this.#formats) paintFormat(painter, format, view);
      for (const [item, area, { x, y }] of this.#filledCells()) {
        const [{ foreground, selectforeground }, { background, selectbackground }] = [item.look, this.values];
        const [ink, paper] = selection.has(x, y)
          ? [selectforeground, selectbackground]
          : [foreground, background];
        item.paint(painter, area, ink, papers.get(`${x},${y}`) ?? paper);
      }
      const { anchor } = this.sites;
      if (!anchor) return;
      const block = this.blockOf(anchor.x, anchor.y);
      const across = columns.filter(({ index }) => covers(block, index, anchor.y));
      const down = rows.filter(({ index }) => covers(block, anchor.x, index));
      if (across.length && down.length) this.paintAnchor(painter, areaOf(across, down));
    });
  }

  /** Makes a cell the anchor and all of the selection, as the user does. */
  choose(cell: Point): void {
    this.selection.add({ x1: 0, y1: 0, x2: Infinity, y2: Infinity }, 'clear');
    this.selection.add(this.blockOf(cell.x, cell.y), 'set');
    this.setSite('anchor', cell);
  }

  tell(command: 'browsecmd' | 'command' | 'editdonecmd' | 'editnotifycmd', { x, y }: Point): unknown {
    return this.isDying ? undefined : this.app.call(this, this.values[command], x, y);
  }

  override accessible(): Accessible {
    const { anchor } = this.sites;
    const parts = [...this.#filledCells()].map(([item, area, cell]): Accessible => ({
      role: 'option',
      name: `${item.text}, column ${cell.x}, row ${cell.y}`,
      key: `${cell.x},${cell.y}`,
      area,
      selected: this.selection.has(cell.x, cell.y),
      isCurrent: cell.x === anchor?.x && cell.y === anchor.y,
      activate: () => this.isEnabled && (this.choose(cell), this.tell('browsecmd', cell)),
    }));
    return { role: 'listbox', multiselectable: true, parts };
  }

  override dispose(): void {
    super.dispose();
    this.cells.renumber('y', () => undefined);
  }
}
