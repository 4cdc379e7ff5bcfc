import { callSubmethod, type Submethod, type SubmethodResult } from '../../../core/methods/submethods.js';
import { mixIn, peerOf } from '../../../core/tree/handle.js';
import { defineWidget, type Extended, type Factory, Widget } from '../../../core/widget.js';
import { bareOptionsIn } from '../../../values/arguments.js';
import { configure } from '../../../values/configuration.js';
import { TkError } from '../../../values/error.js';
import { toKeyword } from '../../../values/keyword.js';
import { type Inputs, OptionTable } from '../../../values/option-table.js';
import { toInteger } from '../../../values/scalar.js';
import type {
  OptionArguments,
  OptionName,
  OptionRow,
  OptionValue,
  SynonymRow,
} from '../../../values/typing.js';
import '../../entry/float-entry.js';
import { type ScrollAxis, XViewMethods, YViewMethods } from '../../shared/scrolling.js';
import type { DisplayItemOptions } from '../hlist/display-item-options.js';
import type { DisplayItem } from '../hlist/display-item.js';
import { bindGrid, GridBindingMethods } from './grid-bindings.js';
import type { GridBorderOptions, GridLineOptions } from './grid-formats.js';
import { tixGridOptions } from './grid-options.js';
import { GridPeer, type GridSite } from './grid-peer.js';
import { type GridIndex, GridTrackMethods } from './grid-track-methods.js';

export { tixGridOptions };

/**
 * The options of a {@link TixGrid}.
 *
 * @category Widget options
 */
export interface TixGridOptions extends Inputs<typeof tixGridOptions> {}

type Corners = [x1: GridIndex, y1: GridIndex, x2: GridIndex, y2: GridIndex];
type CellOrBlock = [x1: GridIndex, y1: GridIndex, x2?: GridIndex, y2?: GridIndex];
type SiteChange = ['clear'] | ['set', x: GridIndex, y: GridIndex];

const SELECTION_METHODS = ['adjust', 'clear', 'includes', 'set', 'toggle'] as const;

const gridOf = (widget: object): GridPeer => peerOf(widget as Widget);

function itemAt(grid: GridPeer, column: unknown, row: unknown): DisplayItem {
  const { x, y } = grid.cellOf(column, row);
  const item = grid.cells.get(x, y);
  if (!item) throw new TkError(`entry "${x},${y}" does not exist`);
  return item;
}

function useSite(
  grid: GridPeer,
  site: GridSite,
  [action, x, y]: readonly unknown[],
): [number, number] | void {
  const name = toKeyword(action, ['clear', 'get', 'set'], 'option');
  if (name === 'get') return [grid.sites[site]?.x ?? -1, grid.sites[site]?.y ?? -1];
  grid.setSite(site, name === 'set' ? grid.cellOf(x, y) : undefined);
}

function select(grid: GridPeer, effect: 'set' | 'clear' | 'toggle', cells: CellOrBlock): void {
  grid.selection.add(grid.blockOf(...cells), effect);
  grid.redraw();
}

/** The track whose far edge is within `reach` of a coordinate. */
function borderAt(grid: GridPeer, axis: ScrollAxis, coordinate: number, reach: number): number | undefined {
  const at = coordinate - grid.inset;
  return grid.axes[axis].inView.find(
    ({ start, length }) => at >= start + length - reach && at < start + length + reach,
  )?.index;
}

export interface TixGrid<Extra extends object = object>
  extends GridBindingMethods, GridTrackMethods, XViewMethods, YViewMethods {}

/**
 * A table of cells, as in a spreadsheet. Each may hold a display item: text, an image, both, or a widget. Empty
 * cells cost nothing, and only those in view are drawn. A cell is named by its column and then its row, from 0.
 * The first row and the first column are margins, which do not scroll.
 *
 * Cells have no lines or colours until the `formatcmd` gives them some. Of an {@link ItemStyle}'s colours it uses
 * `foreground` and `selectforeground`.
 *
 * | the user | the grid |
 * | --- | --- |
 * | clicks a cell | selects its `selectunit`, calls `browsecmd`, and edits the cell if the `editnotifycmd` agrees |
 * | drags, also past an edge | moves the selection, or in `multiple` and `extended` mode selects a block; in `single` mode it moves the anchor |
 * | clicks with Shift, or with Control | in `extended` mode, selects from the anchor to there, or toggles |
 * | presses an arrow key | moves the anchor, and selects it except in `single` mode |
 * | presses space | selects the anchor and calls `browsecmd` |
 * | double-clicks, or presses Return | calls `command`; Return also edits |
 * | presses Return or Escape while editing | stores the text and calls `editdonecmd`, or drops it |
 * | turns the wheel, or presses Prior, Next, Home or End | scrolls |
 *
 * @example
 * ```ts
 * const sheet = mw.TixGrid({ selectunit: 'cell', editnotifycmd: (x, y) => x > 0 && y > 0 }).pack();
 * sheet.configure({
 *   formatcmd(region, ...cells) {
 *     if (region === 'main') sheet.formatGrid(...cells, { filled: true, background: 'white' });
 *     else sheet.formatBorder(...cells, { relief: 'raised' });
 *   },
 * });
 * sheet.set(1, 0, { text: 'Price' });
 * ```
 * @see {@link Table}, whose cells are widgets.
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class TixGrid<Extra extends object = object> extends Widget<Extended<TixGridOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    bindGrid(mainWindow, this);
  }

  /** Puts a new item in a cell, in place of any that is there. */
  set(x: GridIndex, y: GridIndex, ...options: OptionArguments<DisplayItemOptions>): void {
    const [grid, given] = [gridOf(this), bareOptionsIn(options)];
    const [cell, item] = [grid.cellOf(x, y), grid.newItem(given)];
    item.apply(given);
    grid.cells.put(cell.x, cell.y, item);
    grid.contentsChanged();
  }

  /** Empties a cell. */
  unset(x: GridIndex, y: GridIndex): void {
    gridOf(this).cells.put(...this.index(x, y), undefined);
    gridOf(this).contentsChanged();
  }

  /** The value of an option of a cell's item. */
  entrycget<Name extends OptionName<DisplayItemOptions>>(
    x: GridIndex,
    y: GridIndex,
    name: Name,
  ): OptionValue<DisplayItemOptions, Name> {
    return itemAt(gridOf(this), x, y).read(name) as OptionValue<DisplayItemOptions, Name>;
  }

  /** Describes every option of a cell's item. */
  entryconfigure(x: GridIndex, y: GridIndex): (OptionRow | SynonymRow)[];
  /** Describes one option of a cell's item. */
  entryconfigure(x: GridIndex, y: GridIndex, name: OptionName<DisplayItemOptions>): OptionRow;
  /** Sets options of a cell's item. */
  entryconfigure(x: GridIndex, y: GridIndex, ...options: OptionArguments<DisplayItemOptions>): void;
  entryconfigure(x: GridIndex, y: GridIndex, ...args: unknown[]): unknown {
    return configure(itemAt(gridOf(this), x, y), args);
  }

  /** The numbers that two indices stand for. `index('end', 'end')` is the size of the grid. */
  index(x: GridIndex, y: GridIndex): [x: number, y: number] {
    const cell = gridOf(this).cellOf(x, y);
    return [cell.x, cell.y];
  }

  /** The cell in view that is nearest to a point. */
  nearest(x: number, y: number): [x: number, y: number] {
    const grid = gridOf(this);
    return [grid.trackAt('x', toInteger(x))?.index ?? 0, grid.trackAt('y', toInteger(y))?.index ?? 0];
  }

  /** Scrolls as little as brings a cell into view. */
  see(x: GridIndex, y: GridIndex): void {
    const [column, row] = this.index(x, y);
    gridOf(this).axes.x.see(column);
    gridOf(this).axes.y.see(row);
  }

  /** The pixels of a cell, or nothing if it is out of view. */
  infoBbox(x: GridIndex, y: GridIndex): [x: number, y: number, width: number, height: number] | [] {
    const area = gridOf(this).areaOfCell(gridOf(this).cellOf(x, y));
    return area ? [area.x, area.y, area.width, area.height] : [];
  }

  /** Whether a cell has an item. */
  infoExists(x: GridIndex, y: GridIndex): boolean {
    return gridOf(this).cells.get(...this.index(x, y)) !== undefined;
  }

  /** `info('bbox', x, y)` is `infoBbox(x, y)`, and so on. */
  info<Name extends 'bbox' | 'exists'>(
    name: Name,
    x: GridIndex,
    y: GridIndex,
  ): SubmethodResult<TixGrid, 'info', Name>;
  info(...args: unknown[]): unknown {
    return callSubmethod(this, 'info', ['bbox', 'exists'], args);
  }

  /**
   * Whether a point is on a border that a user could drag: between columns in the top margin (`x`), between rows
   * in the left margin (`y`), or both. The column and the row are those before the border, or under the point.
   */
  bdtype(
    x: number,
    y: number,
    reachX = 2,
    reachY = 2,
  ): [border: 'x' | 'y' | 'xy', column: number, row: number] | [] {
    const grid = gridOf(this);
    const [column, row] = this.nearest(x, y);
    const across = row < grid.margin('y') ? borderAt(grid, 'x', toInteger(x), toInteger(reachX)) : undefined;
    const down = column < grid.margin('x') ? borderAt(grid, 'y', toInteger(y), toInteger(reachY)) : undefined;
    if (across === undefined) return down === undefined ? [] : ['y', column, down];
    return [down === undefined ? 'x' : 'xy', across, down ?? row];
  }

  /** The parts of the width and of the height that can be seen, or could be if the widget had that size. */
  geometryinfo(width?: number, height?: number): [left: number, right: number, top: number, bottom: number] {
    const grid = gridOf(this);
    const [across, down] = [width ?? grid.width, height ?? grid.height].map(
      (side) => toInteger(side) - 2 * grid.inset,
    );
    return [...grid.axes.x.fractions(across), ...grid.axes.y.fractions(down)];
  }

  /** From the `formatcmd`: gives a block of cells borders in relief, and a colour. */
  formatBorder(...args: [...Corners, ...OptionArguments<GridBorderOptions>]): void {
    gridOf(this).addFormat('border', args);
  }

  /** From the `formatcmd`: gives a block of cells lines between them, and a colour. */
  formatGrid(...args: [...Corners, ...OptionArguments<GridLineOptions>]): void {
    gridOf(this).addFormat('grid', args);
  }

  /** `format('grid', ...)` is `formatGrid(...)`, and so on. */
  format(...args: [name: 'border' | 'grid', ...Corners, ...OptionArguments<GridLineOptions>]): void {
    callSubmethod(this, 'format', ['border', 'grid'], args);
  }

  /** Puts an entry over a cell, if the `editnotifycmd` returns true for it. An earlier edit is applied. */
  editSet(x: GridIndex, y: GridIndex): void {
    gridOf(this).editor.start(gridOf(this).cellOf(x, y));
  }

  /** Stores the text of the cell that is being edited, if one is, and calls `editdonecmd`. */
  editApply(): void {
    gridOf(this).editor.apply();
  }

  /** `edit('set', x, y)` is `editSet(x, y)`, and so on. */
  edit(...args: ['apply'] | ['set', x: GridIndex, y: GridIndex]): void {
    callSubmethod(this, 'edit', ['apply', 'set'], args);
  }

  /** The cell that the keys act on, and that a block starts from. With none, both numbers are -1. */
  anchorGet(): [x: number, y: number] {
    return this.anchor('get');
  }

  /** Makes a cell the anchor. Its `selectunit` gets a dotted frame. */
  anchorSet(x: GridIndex, y: GridIndex): void {
    this.anchor('set', x, y);
  }

  /** Leaves the grid without an anchor. */
  anchorClear(): void {
    this.anchor('clear');
  }

  /** The same as `anchorGet`. */
  anchor(name: 'get'): [x: number, y: number];
  /** The same as `anchorSet` and `anchorClear`. */
  anchor(...args: SiteChange): void;
  anchor(...args: unknown[]): unknown {
    return useSite(gridOf(this), 'anchor', args);
  }

  /** The cell that a drag of your own started from, or twice -1. */
  dragsite(name: 'get'): [x: number, y: number];
  /** Notes or forgets that cell. It is not drawn differently. */
  dragsite(...args: SiteChange): void;
  dragsite(...args: unknown[]): unknown {
    return useSite(gridOf(this), 'dragsite', args);
  }

  /** The cell that a drag of your own would drop on, or twice -1. */
  dropsite(name: 'get'): [x: number, y: number];
  /** Notes or forgets that cell. It is not drawn differently. */
  dropsite(...args: SiteChange): void;
  dropsite(...args: unknown[]): unknown {
    return useSite(gridOf(this), 'dropsite', args);
  }

  /** Selects a cell or a block, widened to the `selectunit`. As the far corner, `'max'` goes on for ever. */
  selectionSet(...cells: CellOrBlock): void {
    select(gridOf(this), 'set', cells);
  }

  /** Deselects a cell or a block. `selectionClear(0, 0, 'max', 'max')` deselects all. */
  selectionClear(...cells: CellOrBlock): void {
    select(gridOf(this), 'clear', cells);
  }

  /** Selects those of the cells that are not selected, and deselects the others. */
  selectionToggle(...cells: CellOrBlock): void {
    select(gridOf(this), 'toggle', cells);
  }

  /** Gives new corners to the block that was last set, cleared or toggled. */
  selectionAdjust(...cells: CellOrBlock): void {
    gridOf(this).selection.adjust(gridOf(this).blockOf(...cells));
    gridOf(this).redraw();
  }

  /** Whether a cell is selected, or all the cells of a block are. */
  selectionIncludes(x1: GridIndex, y1: GridIndex, x2: GridIndex = x1, y2: GridIndex = y1): boolean {
    const [[left, top], [right, bottom]] = [this.index(x1, y1), this.index(x2, y2)];
    const [xs, ys] = [
      [left, right],
      [top, bottom],
    ].map((ends) => ends.sort((a, b) => a - b));
    return gridOf(this).selection.hasAll({ x1: xs[0], y1: ys[0], x2: xs[1], y2: ys[1] });
  }

  /** `selection('set', ...)` is `selectionSet(...)`, and so on. */
  selection<Name extends (typeof SELECTION_METHODS)[number]>(
    name: Name,
    ...args: Parameters<Submethod<TixGrid, 'selection', Name>>
  ): SubmethodResult<TixGrid, 'selection', Name>;
  selection(...args: unknown[]): unknown {
    return callSubmethod(this, 'selection', SELECTION_METHODS, args);
  }
}

mixIn(TixGrid, GridBindingMethods, GridTrackMethods, XViewMethods, YViewMethods);

declare module '../../../core/widget.js' {
  interface Factories {
    /** Makes a {@link TixGrid} in this widget. */
    TixGrid: Factory<TixGrid>;
  }
}

defineWidget('TixGrid', TixGrid, { table: new OptionTable(tixGridOptions, 'TixGrid'), Peer: GridPeer });
