import { makeByName } from '../../core/classes/widget-class.js';
import { loop } from '../../core/loop/loop.js';
import type { MadeBy } from '../../core/methods/composite-methods.js';
import { isWidget, mixIn, PEER, peerOf, toPeer } from '../../core/tree/handle.js';
import {
  defineWidget,
  type Extended,
  type Factories,
  type Factory,
  type OptionsOf,
  Widget,
} from '../../core/widget.js';
import { TkError } from '../../values/error.js';
import { OptionTable } from '../../values/option-table.js';
import { textOf, toInteger } from '../../values/scalar.js';
import type { OptionArguments } from '../../values/typing.js';
import { Label } from '../labels/label.js';
import { XViewMethods, YViewMethods } from '../shared/scrolling.js';
import { type Cell, type TableOptions, tableOptions, TablePeer } from './table-peer.js';
import { bindWheelWithin } from './wheel-bindings.js';

/** The length of every row and column is kept, filled or not. */
const MOST_TRACKS = 1_000_000;

const SCROLLING_KEYS = [
  ['<Up>', 'yview', 'scroll', -1, 'units'],
  ['<Down>', 'yview', 'scroll', 1, 'units'],
  ['<Prior>', 'yview', 'scroll', -1, 'pages'],
  ['<Next>', 'yview', 'scroll', 1, 'pages'],
  ['<Left>', 'xview', 'scroll', -1, 'units'],
  ['<Right>', 'xview', 'scroll', 1, 'units'],
  ['<Control-Left>', 'xview', 'scroll', -1, 'pages'],
  ['<Control-Right>', 'xview', 'scroll', 1, 'pages'],
  ['<Control-Prior>', 'xview', 'scroll', -1, 'pages'],
  ['<Control-Next>', 'xview', 'scroll', 1, 'pages'],
  ['<Home>', 'xview', 'moveto', 0],
  ['<End>', 'xview', 'moveto', 1],
] as const;

function toCell(rowValue: unknown, columnValue: unknown): Cell {
  const [row, column] = [rowValue, columnValue].map(toInteger);
  if (Math.min(row, column) >= 0 && Math.max(row, column) < MOST_TRACKS) return { row, column };
  throw new TkError(`bad cell "${row},${column}": rows and columns go from 0 to ${MOST_TRACKS - 1}`);
}

export interface Table<Extra extends object = object> extends XViewMethods, YViewMethods {}

/**
 * Shows widgets in rows and columns, which scroll by whole cells below and beside fixed headings. A column is
 * as wide as its widest widget, and a row as high as its highest. While `takefocus` is true, Tab stops at
 * the table and not at its cells. `Subwidget` gives `xscrollbar` and `yscrollbar`.
 *
 * | the user | the table |
 * | --- | --- |
 * | presses an arrow key, or turns the wheel | scrolls by a row or a column |
 * | presses Prior or Next | scrolls up or down by a page |
 * | presses Left, Right, Prior or Next with Control | scrolls sideways by a page |
 * | presses Home or End | scrolls to the first or the last column |
 *
 * @example
 * ```ts
 * const table = mw.Table({ rows: 8, columns: 2, fixedrows: 1, scrollbars: 'e' }).pack();
 * table.put(0, 0, 'Name');
 * table.put(1, 0, table.Button({ text: 'Ada' }));
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Table<Extra extends object = object> extends Widget<Extended<TableOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    super.ClassInit(mainWindow);
    for (const [sequence, ...request] of SCROLLING_KEYS) mainWindow.bind(this, sequence, request);
    bindWheelWithin(mainWindow, this, 1);
  }

  /**
   * Puts a child of the table in a cell, or a new label with a text. Returns the widget that was there, which
   * is hidden but not destroyed.
   */
  put(row: number, column: number, contents: Widget | string | number): Widget | undefined {
    const peer = peerOf<TablePeer>(this);
    const cell = toCell(row, column);
    const old = peer.at(cell);
    const widget = isWidget(contents) ? contents : new Label(this as Widget, { text: textOf(contents) });
    peer.fill(cell, peerOf(widget));
    return old?.widget;
  }

  /**
   * Makes a widget and puts it in a cell. Returns what `put` does.
   *
   * @param kind The name of a factory, such as `'Button'`.
   */
  Create<Kind extends keyof Factories>(
    row: number,
    column: number,
    kind: Kind,
    ...options: OptionArguments<OptionsOf<MadeBy<Kind>>>
  ): Widget | undefined;
  Create(row: number, column: number, kind: string, ...options: unknown[]): Widget | undefined {
    toCell(row, column);
    return this.put(row, column, makeByName(this, kind, options));
  }

  /** The widget in a cell, if there is one. */
  get(row: number, column: number): Widget | undefined {
    return peerOf<TablePeer>(this).at({ row: toInteger(row), column: toInteger(column) })?.widget;
  }

  /** The cell that a widget is in. Empty if it is in none. */
  Posn(widget: Widget): [row: number, column: number] | [] {
    const peer = peerOf<TablePeer>(this);
    const cell = peer.layout.slots.get(toPeer(widget, peer));
    return cell ? [cell.row, cell.column] : [];
  }

  /** One more than the highest row that has been filled. */
  totalRows(): number {
    return peerOf<TablePeer>(this).extent.rows;
  }

  /** One more than the highest column that has been filled. */
  totalColumns(): number {
    return peerOf<TablePeer>(this).extent.columns;
  }

  /** Scrolls as little as will show a cell, or the cell of a widget. */
  see(...cell: [row: number, column: number] | [widget: Widget]): void {
    const peer = peerOf<TablePeer>(this);
    const [row, column] = cell.length === 1 ? this.Posn(cell[0]) : cell;
    if (cell.length === 1 && row === undefined)
      throw new TkError(`${textOf(cell[0])} is not in ${peer.path}`);
    const wanted = toCell(row, column);
    // How far to scroll depends on the size that the table is about to get.
    loop.idletasks();
    if (!this[PEER].isDying) peer.see(wanted);
  }

  /** Destroys the widgets in all cells. */
  clear(): void {
    peerOf<TablePeer>(this).clear();
  }
}

mixIn(Table, XViewMethods, YViewMethods);

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Table} in this widget. */
    Table: Factory<Table>;
  }
}

defineWidget('Table', Table, { table: new OptionTable(tableOptions, 'Table'), Peer: TablePeer });
