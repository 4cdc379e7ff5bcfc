import { Ev } from '../../../core/events/event.js';
import { Handle, peerOf } from '../../../core/tree/handle.js';
import type { Widget, WidgetClass } from '../../../core/widget.js';
import { toKeyword } from '../../../values/keyword.js';
import type { Point } from '../../../values/rect.js';
import { clamp, toInteger } from '../../../values/scalar.js';
import { bindWheel } from '../../shared/scrolling.js';
import type { GridPeer } from './grid-peer.js';

const MOUSE_BINDINGS = {
  '<Button-1>': 'Button_1',
  '<Shift-Button-1>': 'Shift_Button_1',
  '<Control-Button-1>': 'Control_Button_1',
  '<Double-Button-1>': 'Double_1',
  '<B1-Motion>': 'B1_Motion',
  '<B1-Leave>': 'B1_Leave',
  '<B1-Enter>': 'B1_Enter',
  '<ButtonRelease-1>': 'ButtonRelease_1',
} satisfies Record<string, keyof GridBindingMethods>;

const STEPS = { up: [0, -1], down: [0, 1], left: [-1, 0], right: [1, 0] };

export function bindGrid(mainWindow: Widget, tag: WidgetClass): void {
  for (const [sequence, method] of Object.entries(MOUSE_BINDINGS))
    mainWindow.bind(tag, sequence, [method, Ev('x'), Ev('y')]);
  for (const key of ['Up', 'Down', 'Left', 'Right'])
    mainWindow.bind(tag, `<${key}>`, ['DirKey', key.toLowerCase()]);
  for (const [count, page, sideways, end] of [
    [-1, 'Prior', 'Left', 'Home'],
    [1, 'Next', 'Right', 'End'],
  ] as const) {
    mainWindow.bind(tag, `<${page}>`, ['yview', 'scroll', count, 'pages']);
    for (const key of [page, sideways])
      mainWindow.bind(tag, `<Control-${key}>`, ['xview', 'scroll', count, 'pages']);
    mainWindow.bind(tag, `<${end}>`, ['xview', 'moveto', Math.max(0, count)]);
  }
  mainWindow.bind(tag, '<Return>', 'Return');
  mainWindow.bind(tag, '<space>', 'Space');
  bindWheel(mainWindow, tag, 1);
}

const gridOf = (widget: Handle): GridPeer => peerOf(widget);

/** The grids in which button 1 is held, after a press that selects. */
const dragged = new WeakSet<GridPeer>();

function cellAt(grid: GridPeer, x: unknown, y: unknown): Point | undefined {
  const [column, row] = [grid.trackAt('x', toInteger(x)), grid.trackAt('y', toInteger(y))];
  return grid.isEnabled && column && row ? { x: column.index, y: row.index } : undefined;
}

/** Follows the pointer: with the anchor, the selection, or the far corner of a range. */
function dragTo(grid: GridPeer, cell: Point): void {
  const { selectmode } = grid.values;
  const anchor = grid.sites.anchor ?? cell;
  if (selectmode === 'single') grid.setSite('anchor', cell);
  else if (selectmode === 'browse') grid.choose(cell);
  else grid.selection.adjust(grid.blockOf(anchor.x, anchor.y, cell.x, cell.y));
  grid.redraw();
}

/**
 * What the class bindings of a TixGrid call. Those of the mouse get the pointer's place.
 *
 * @hidden
 */
export abstract class GridBindingMethods extends Handle {
  /** Button 1 was pressed. */
  Button_1(x: number, y: number): void {
    const grid = gridOf(this);
    const cell = cellAt(grid, x, y);
    if (!cell) return;
    if (grid.values.takefocus) grid.widget.focus();
    grid.editor.apply();
    dragged.add(grid);
    if (grid.values.selectmode === 'single') return grid.setSite('anchor', cell);
    grid.choose(cell);
    grid.tell('browsecmd', cell);
  }

  /** Button 1 was pressed with Shift. */
  Shift_Button_1(x: number, y: number): void {
    const grid = gridOf(this);
    const cell = cellAt(grid, x, y);
    if (!cell || grid.values.selectmode !== 'extended') return;
    grid.sites.anchor ??= cell;
    dragged.add(grid);
    dragTo(grid, cell);
  }

  /** Button 1 was pressed with Control. */
  Control_Button_1(x: number, y: number): void {
    const grid = gridOf(this);
    const cell = cellAt(grid, x, y);
    if (!cell || grid.values.selectmode !== 'extended') return;
    dragged.add(grid);
    grid.selection.add(grid.blockOf(cell.x, cell.y), 'toggle');
    grid.setSite('anchor', cell);
  }

  /** Button 1 was pressed for the second time. */
  Double_1(x: number, y: number): void {
    const cell = cellAt(gridOf(this), x, y);
    if (cell) gridOf(this).tell('command', cell);
  }

  /** The pointer moved with button 1 held. */
  B1_Motion(x: number, y: number): void {
    const grid = gridOf(this);
    const cell = cellAt(grid, x, y);
    if (!cell || !dragged.has(grid)) return;
    dragTo(grid, cell);
    if (grid.values.selectmode === 'browse') grid.tell('browsecmd', cell);
  }

  /** The pointer was dragged out of the grid, which scrolls after it. */
  B1_Leave(): void {
    const grid = gridOf(this);
    if (!dragged.has(grid) || !grid.scan(() => this.B1_Leave())) return;
    const [{ x, y }, [rootX, rootY]] = [grid.screenOrigin, grid.widget.pointerxy()];
    this.B1_Motion(rootX - x, rootY - y);
  }

  /** The pointer was dragged back in. */
  B1_Enter(): void {
    gridOf(this).stopScan();
  }

  /** Button 1 was released. */
  ButtonRelease_1(x: number, y: number): void {
    const grid = gridOf(this);
    const cell = cellAt(grid, x, y);
    grid.stopScan();
    if (!dragged.delete(grid) || !cell) return;
    if (grid.values.selectmode === 'single') grid.choose(cell);
    grid.tell('browsecmd', cell);
    if (cell.x === grid.sites.anchor?.x && cell.y === grid.sites.anchor.y) grid.editor.start(cell);
  }

  /** Moves the anchor by one cell, among those that have or could have an item. */
  DirKey(direction: 'up' | 'down' | 'left' | 'right'): void {
    const grid = gridOf(this);
    const [across, down] = STEPS[toKeyword(direction, ['up', 'down', 'left', 'right'], 'direction')];
    if (!grid.isEnabled) return;
    const { anchor } = grid.sites;
    const [x, y] = (
      [
        ['x', across],
        ['y', down],
      ] as const
    ).map(([axis, step]) => {
      const index = clamp(anchor ? anchor[axis] + step : 0, grid.margin(axis), grid.indexOf(axis, 'max'));
      grid.axes[axis].see(index);
      return index;
    });
    grid.setSite('anchor', { x, y });
    if (grid.values.selectmode !== 'single') this.Space();
  }

  /** Selects the anchor, and calls `browsecmd`. */
  Space(): void {
    const grid = gridOf(this);
    const { anchor } = grid.sites;
    if (!anchor || !grid.isEnabled) return;
    grid.choose(anchor);
    grid.tell('browsecmd', anchor);
  }

  /** Selects the anchor, calls `command`, and edits the cell if it may be edited. */
  Return(): void {
    const grid = gridOf(this);
    const { anchor } = grid.sites;
    if (!anchor || !grid.isEnabled) return;
    grid.choose(anchor);
    grid.tell('command', anchor);
    grid.editor.start(anchor);
  }
}
