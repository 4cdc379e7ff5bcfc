import type { Peer } from '../core/peer.js';
import { Layout } from '../core/tree/layout.js';
import { rect, type Size, within } from '../values/rect.js';
import { fittedEdges, naturalEdges, type Span, type Track } from './grid-engine.js';
import { innerSize, type Padded } from './padding.js';
import { stuckIn } from './sticky.js';

export type Axis = 'column' | 'row';

export interface Cell extends Padded {
  column: number;
  row: number;
  columnspan: number;
  rowspan: number;
  /** Some of the letters `nesw`, in that order. */
  sticky: string;
}

export const PLAIN_TRACK: Track = { minsize: 0, pad: 0, uniform: '', weight: 0 };

function spanOf(axis: Axis, slave: Peer, cell: Cell): Span {
  const { width, height } = innerSize(slave, cell);
  const { left, top, right, bottom } = cell.padding;
  return axis === 'column'
    ? { first: cell.column, count: cell.columnspan, length: width + left + right }
    : { first: cell.row, count: cell.rowspan, length: height + top + bottom };
}

/** The grid of one master. */
export class GridLayout extends Layout<Cell> {
  readonly name = 'grid';
  /** Only the tracks that have been given options. */
  readonly tracks = { column: new Map<number, Track>(), row: new Map<number, Track>() };
  /** How many tracks the slaves reach over. Adding a slave keeps it up to date, so a long form builds fast. */
  #occupied?: Record<Axis, number>;

  override hold(slave: Peer, cell: Cell): void {
    if (this.slots.has(slave)) this.#occupied = undefined;
    super.hold(slave, cell);
    this.#include(cell);
  }

  override release(slave: Peer): void {
    this.#occupied = undefined;
    super.release(slave);
  }

  #include(cell: Cell): void {
    const occupied = this.#occupied;
    if (!occupied) return;
    occupied.column = Math.max(occupied.column, cell.column + cell.columnspan);
    occupied.row = Math.max(occupied.row, cell.row + cell.rowspan);
  }

  occupied(axis: Axis): number {
    if (!this.#occupied) {
      this.#occupied = { column: 0, row: 0 };
      for (const cell of this.slots.values()) this.#include(cell);
    }
    return this.#occupied[axis];
  }

  /** The tracks that slaves occupy or that have options. */
  count(axis: Axis): number {
    return [...this.tracks[axis].keys()].reduce(
      (count, index) => Math.max(count, index + 1),
      this.occupied(axis),
    );
  }

  #natural(axis: Axis): [tracks: Track[], edges: number[]] {
    const tracks = Array.from(
      { length: this.count(axis) },
      (_, index) => this.tracks[axis].get(index) ?? PLAIN_TRACK,
    );
    const spans: Span[] = [];
    this.slots.forEach((cell, slave) => spans.push(spanOf(axis, slave, cell)));
    return [tracks, naturalEdges(tracks, spans)];
  }

  /** Where the tracks start and end in the master, at its present size. */
  edges(axis: Axis): number[] {
    const { x, y, width, height } = within(this.master.bounds, this.master.insets);
    const [start, room] = axis === 'column' ? [x, width] : [y, height];
    return fittedEdges(...this.#natural(axis), room).map((edge) => start + edge);
  }

  protected neededSize(): Size {
    const [width = 0, height = 0] = (['column', 'row'] as const).map((axis) => this.#natural(axis)[1].at(-1));
    return { width, height };
  }

  protected distribute(): void {
    const columns = this.edges('column');
    const rows = this.edges('row');
    this.slots.forEach((cell, slave) => {
      const left = columns[cell.column];
      const top = rows[cell.row];
      const whole = rect(
        left,
        top,
        columns[cell.column + cell.columnspan] - left,
        rows[cell.row + cell.rowspan] - top,
      );
      this.put(slave, stuckIn(within(whole, cell.padding), innerSize(slave, cell), cell.sticky));
    });
  }
}
