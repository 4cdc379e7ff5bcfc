import { afterLayout } from '../../../core/tree/layout.js';
import { Exists } from '../../../core/widget.js';
import type { Point } from '../../../values/rect.js';
import { isTrue } from '../../../values/scalar.js';
import type { FloatEntry } from '../../entry/float-entry.js';
import type { GridPeer } from './grid-peer.js';

/** The entry that lies over the cell of a TixGrid which is being edited. */
export class CellEditor {
  #entry?: FloatEntry;
  #cell?: Point;

  constructor(private readonly grid: GridPeer) {}

  get #liveEntry(): FloatEntry | undefined {
    return Exists(this.#entry) && !this.grid.isDying ? this.#entry : undefined;
  }

  #makeEntry(): FloatEntry {
    const entry = this.grid.widget.FloatEntry({ command: () => this.apply() });
    entry.bind('<Escape>', () => this.cancel());
    return entry;
  }

  /** Edits a cell, if the `editnotifycmd` allows that. */
  start(cell: Point): void {
    const { grid } = this;
    if (cell.x === this.#cell?.x && cell.y === this.#cell.y) return;
    this.apply();
    if (!isTrue(grid.tell('editnotifycmd', cell)) || grid.isDying) return;
    grid.axes.x.see(cell.x);
    grid.axes.y.see(cell.y);
    const [item, area] = [grid.cells.get(cell.x, cell.y), grid.areaOfCell(cell)];
    if (!area || (item && !item.has('text'))) return;
    const entry = (this.#entry = this.#liveEntry ?? this.#makeEntry());
    this.#cell = cell;
    entry.value(item?.text ?? '');
    entry.post(area.x, area.y, area.width, area.height);
  }

  /** Keeps the entry over its cell, and hidden while that is out of view. */
  follow(): void {
    if (!this.#cell) return;
    afterLayout(() => {
      const area = this.#cell && this.#liveEntry && this.grid.areaOfCell(this.#cell);
      if (area) this.#liveEntry?.place({ ...area, bordermode: 'ignore' });
      else this.#liveEntry?.unpost();
    });
  }

  cancel(): void {
    const entry = this.#liveEntry;
    this.#cell = undefined;
    if (entry && this.grid.widget.focusCurrent() === entry) this.grid.widget.focus();
    this.#liveEntry?.unpost();
  }

  apply(): void {
    const [{ grid }, cell, text] = [this, this.#cell, this.#liveEntry?.value()];
    this.cancel();
    if (!cell || text === undefined || grid.isDying) return;
    const existing = grid.cells.get(cell.x, cell.y);
    const item = existing?.has('text') ? existing : grid.newItem({ itemtype: 'text' });
    if (item !== existing) grid.cells.put(cell.x, cell.y, item);
    item.apply({ text });
    grid.tell('editdonecmd', cell);
  }
}
