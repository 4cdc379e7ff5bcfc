import { withoutDelegation } from '../../core/classes/composite.js';
import type { Peer, PeerSetup } from '../../core/peer.js';
import { PEER } from '../../core/tree/handle.js';
import { canHold, checkNoLoop, Layout, layoutIn, rearrange } from '../../core/tree/layout.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import { TkError } from '../../values/error.js';
import { type Inputs, option, RESIZE, withDefaults } from '../../values/option-table.js';
import { integer, text } from '../../values/option-types.js';
import { type Insets, type Rect, rect, type Size, within } from '../../values/rect.js';
import { Scrollbar } from '../scrollbar/scrollbar.js';
import type { ScrollAxis, ScrollingPeer, View } from '../shared/scrolling.js';
import { containerOptions, ContainerPeer } from './frame.js';
import { TableAxis } from './table-axis.js';

export const tableOptions = withDefaults(
  {
    ...containerOptions,
    /** How many columns it asks for room for. Half of them make a page. */
    columns: option(integer, 10, 'columns Columns', RESIZE),
    /** How many columns on the left do not scroll. */
    fixedcolumns: option(integer, 0, 'fixedColumn FixedColumns', RESIZE),
    /** How many rows at the top do not scroll. */
    fixedrows: option(integer, 0, 'fixedRows FixedRows', RESIZE),
    /** How many rows it asks for room for. Half of them make a page. */
    rows: option(integer, 10, 'rows Rows', RESIZE),
    /** The sides that get a scrollbar: `n` or `s`, and `w` or `e`. An empty string leaves both out. */
    scrollbars: option(text, 'nw', 'scrollbars Scrollbars', RESIZE),
  },
  { class: 'Table', highlightthickness: 2, takefocus: true },
);

/**
 * The options of a {@link Table}. `width` and `height` are accepted, and without effect.
 *
 * @category Widget options
 */
export interface TableOptions extends Inputs<typeof tableOptions> {}

export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** Its slaves are the widgets in the cells, and the scrollbars, which have no cell. */
class TableLayout extends Layout<Cell | undefined> {
  readonly name = 'table';
  declare readonly master: TablePeer;

  /** Also for an empty table, which has the size of its border. */
  override propagate(): void {
    const { width, height } = this.neededSize();
    this.master.request(width, height);
  }

  protected neededSize(): Size {
    const { axes, values, margins } = this.master;
    this.master.measureTracks();
    return {
      width: axes.x.lengthFor(values.columns) + margins.left + margins.right,
      height: axes.y.lengthFor(values.rows) + margins.top + margins.bottom,
    };
  }

  protected distribute(): void {
    const areas = this.master.arrangeCells();
    for (const slave of this.slots.keys()) this.put(slave, areas.get(slave));
  }

  override release(slave: Peer): void {
    this.master.vacate(this.slots.get(slave));
    super.release(slave);
  }
}

export class TablePeer extends ContainerPeer<typeof tableOptions> implements ScrollingPeer {
  readonly axes = { x: new TableAxis(), y: new TableAxis() };
  readonly layout: TableLayout;
  /** One more than the highest row and column that were ever filled, until it is cleared. */
  extent = { rows: 0, columns: 0 };
  readonly #cells = new Map<number, Map<number, Peer>>();
  readonly #bars: Partial<Record<ScrollAxis, Scrollbar>> = {};
  #areTracksStale = true;

  constructor(setup: PeerSetup) {
    super(setup);
    this.layout = layoutIn(this, TableLayout);
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    for (const axis of ['x', 'y'] as const)
      if (this.#wantsBar(axis)) this.#bars[axis] ??= this.#makeBar(axis);
    this.axes.x.fixed = this.values.fixedcolumns;
    this.axes.y.fixed = this.values.fixedrows;
    super.optionsChanged(names, effect);
  }

  #wantsBar(axis: ScrollAxis): boolean {
    return (axis === 'x' ? /[ns]/ : /[we]/).test(this.values.scrollbars);
  }

  #makeBar(axis: ScrollAxis): Scrollbar {
    const { widget } = this;
    const orient = axis === 'x' ? 'horizontal' : 'vertical';
    const bar = withoutDelegation(
      this,
      () => new Scrollbar(widget, { orient, command: [`${axis}view`, widget] }),
    );
    this.layout.hold(bar[PEER], undefined);
    return widget.Advertise(`${axis}scrollbar`, bar);
  }

  #shownBar(axis: ScrollAxis): Peer | undefined {
    const bar = this.#bars[axis]?.[PEER];
    return this.#wantsBar(axis) && bar?.manager === this.layout ? bar : undefined;
  }

  /** The layout asks for the size. As in Perl/Tk, only the focus ring keeps the cells from the edge. */
  override measure(): void {}

  override skipsChildren(): boolean {
    return this.values.takefocus === true;
  }

  override accessible(): Accessible {
    return { role: 'group' };
  }

  /** Between the cells and the edges of the table. */
  get margins(): Insets {
    const { scrollbars, highlightthickness: ring } = this.values;
    const across = this.#shownBar('x')?.requested.height ?? 0;
    const down = this.#shownBar('y')?.requested.width ?? 0;
    const [top, bottom] = scrollbars.includes('n') ? [across, 0] : [0, across];
    const [left, right] = scrollbars.includes('w') ? [down, 0] : [0, down];
    return { left: ring + left, top: ring + top, right: ring + right, bottom: ring + bottom };
  }

  at({ row, column }: Cell): Peer | undefined {
    return this.#cells.get(row)?.get(column);
  }

  vacate(cell: Cell | undefined): void {
    if (cell) this.#cells.get(cell.row)?.delete(cell.column);
    this.#areTracksStale = true;
  }

  fill(cell: Cell, slave: Peer): void {
    if (!slave.enclosing || !canHold(this, slave))
      throw new TkError(`can't put ${slave.path} inside ${this.path}`);
    checkNoLoop(this, slave);
    const old = this.at(cell);
    if (old) this.layout.release(old);
    this.vacate(this.layout.slots.get(slave));
    this.layout.hold(slave, cell);
    const { row, column } = cell;
    this.#cells.set(row, (this.#cells.get(row) ?? new Map<number, Peer>()).set(column, slave));
    this.extent = {
      rows: Math.max(this.extent.rows, row + 1),
      columns: Math.max(this.extent.columns, column + 1),
    };
  }

  clear(): void {
    const filled = [...this.layout.slots].flatMap(([slave, cell]) => (cell ? [slave] : []));
    for (const slave of filled) this.layout.release(slave);
    this.#cells.clear();
    this.extent = { rows: 0, columns: 0 };
    for (const slave of filled) if (!slave.isDying) slave.widget.destroy();
  }

  measureTracks(): void {
    const widths = new Array<number>(this.extent.columns).fill(0);
    const heights = new Array<number>(this.extent.rows).fill(0);
    for (const [{ requested }, cell] of this.layout.slots) {
      if (!cell) continue;
      widths[cell.column] = Math.max(widths[cell.column], requested.width);
      heights[cell.row] = Math.max(heights[cell.row], requested.height);
    }
    [this.axes.x.lengths, this.axes.y.lengths] = [widths, heights];
    this.#areTracksStale = false;
  }

  /** Brings the axes up to date, and returns the room for the cells. */
  #fitAxes(): Rect {
    if (this.#areTracksStale) this.measureTracks();
    const room = within(this.bounds, this.margins);
    const { x, y } = this.axes;
    [x.room, y.room] = [room.width, room.height];
    for (const axis of [x, y]) axis.scrollTo(axis.hidden);
    return room;
  }

  /** Where each slave that shows lies. A scrollbar runs beside the cells that it scrolls. */
  arrangeCells(): Map<Peer, Rect> {
    const room = this.#fitAxes();
    const { x, y } = this.axes;
    const [columns, rows] = [x.shown(), y.shown()];
    const areas = new Map<Peer, Rect>();
    for (const [row, top] of rows.starts) {
      for (const [column, slave] of this.#cells.get(row) ?? []) {
        const left = columns.starts.get(column);
        if (left !== undefined)
          areas.set(slave, rect(room.x + left, room.y + top, x.lengths[column], y.lengths[row]));
      }
    }
    const { scrollbars, highlightthickness: ring } = this.values;
    const [across, down] = [this.#shownBar('x'), this.#shownBar('y')];
    if (across) {
      const top = scrollbars.includes('n') ? ring : room.y + room.height;
      areas.set(
        across,
        rect(room.x + x.fixedLength, top, columns.end - x.fixedLength, across.requested.height),
      );
      this.#bars.x?.set(...x.fractions());
    }
    if (down) {
      const left = scrollbars.includes('w') ? ring : room.x + room.width;
      areas.set(down, rect(left, room.y + y.fixedLength, down.requested.width, rows.end - y.fixedLength));
      this.#bars.y?.set(...y.fractions());
    }
    return areas;
  }

  see({ row, column }: Cell): void {
    this.#fitAxes();
    this.axes.x.see(column);
    this.axes.y.see(row);
    rearrange(this.layout);
  }

  view(name: ScrollAxis): View {
    this.#fitAxes();
    const axis = this.axes[name];
    const page = Math.max(1, Math.ceil(this.values[name === 'x' ? 'columns' : 'rows'] / 2));
    const scrollTo = (hidden: number): void => {
      axis.scrollTo(hidden);
      rearrange(this.layout);
    };
    return {
      fractions: () => axis.fractions(),
      moveTo: (fraction) => scrollTo(fraction * axis.lengths.length),
      scrollBy: (count, unit) => scrollTo(axis.hidden + count * (unit === 'pages' ? page : 1)),
    };
  }
}
