import { Handle, peerOf } from '../../../core/tree/handle.js';
import { optionsIn } from '../../../values/arguments.js';
import { toCallback } from '../../../values/callback.js';
import type { Distance } from '../../../values/distance.js';
import { TkError } from '../../../values/error.js';
import { toKeyword } from '../../../values/keyword.js';
import { toInteger, toNumber } from '../../../values/scalar.js';
import type { CallbackSpec, OptionArguments } from '../../../values/typing.js';
import type { ScrollAxis } from '../../shared/scrolling.js';
import { toTrackNumber } from './grid-options.js';
import type { GridPeer } from './grid-peer.js';

/**
 * A column or a row of a {@link TixGrid}: its number from 0, `'max'` for the last that has an item, or `'end'`
 * for the one after that.
 *
 * @category Option values
 */
export type GridIndex = number | 'max' | 'end' | `${number}`;

/**
 * The size of a column or a row of a {@link TixGrid}.
 *
 * @category Widget options
 */
export interface GridSizeOptions {
  /** A distance; so many characters, as `'3.5char'`; `'auto'` to fit its items; or `'default'`, padding too. */
  size?: Distance | `${number}char` | 'auto' | 'default';
  /** Room left of a column's items, or above a row's. */
  pad0?: Distance;
  /** Room right of a column's items, or below a row's. */
  pad1?: Distance;
}

/**
 * How a {@link TixGrid} sorts.
 *
 * @category Widget options
 */
export interface GridSortOptions {
  /** The column whose texts order the rows, or the row whose texts order the columns. By default, the first after the margin. */
  key?: GridIndex;
  /** The default is `increasing`. Empty cells come last either way. */
  order?: 'increasing' | 'decreasing';
  /** How texts are compared. The default is `ascii`. */
  type?: 'ascii' | 'integer' | 'real';
  /** Compares two texts instead, and returns a number below, at or above 0. */
  command?: CallbackSpec<[first: string, second: string]>;
}

type Dimension = 'row' | 'column';

const SORT_OPTIONS = ['-command', '-key', '-order', '-type'];

const axisOf = (dimension: unknown): ScrollAxis =>
  toKeyword(dimension, ['row', 'column'], 'option') === 'row' ? 'y' : 'x';

function spanOf(grid: GridPeer, axis: ScrollAxis, from: unknown, to: unknown): [first: number, last: number] {
  const ends = [from, to].map((end) => grid.indexOf(axis, end));
  return [Math.min(...ends), Math.max(...ends)];
}

function sortOptionsIn(args: readonly unknown[]): Record<string, unknown> {
  const given = Object.entries(optionsIn(args)).map(([key, value]) => {
    const dashed = key.replace(/^-?/, '-');
    const name = SORT_OPTIONS.find((each) => dashed.length > 1 && each.startsWith(dashed));
    if (!name) throw new TkError(`wrong option "${dashed}": must be -command, -key, -order or -type`);
    return [name.slice(1), value];
  });
  return Object.fromEntries(given) as Record<string, unknown>;
}

function comparerFor({ command, type = 'ascii' }: Record<string, unknown>): (a: string, b: string) => number {
  if (command) return (a, b) => toNumber(toCallback(command).Call(a, b));
  const read = { ascii: undefined, integer: toInteger, real: toNumber }[
    toKeyword(type, ['ascii', 'integer', 'real'], 'type')
  ];
  return (a, b) => (read ? read(a) - read(b) : Number(a > b) - Number(a < b));
}

/**
 * Whole rows and columns of a TixGrid.
 *
 * @hidden
 */
export abstract class GridTrackMethods extends Handle {
  /** Empties the rows or the columns from `from` to `to`, and forgets their sizes. The others keep their numbers. */
  delete(dimension: Dimension, from: GridIndex, to: GridIndex = from): void {
    const [grid, axis] = [peerOf<GridPeer>(this), axisOf(dimension)];
    const [first, last] = spanOf(grid, axis, from, to);
    grid.renumber(axis, (index) => (index < first || index > last ? index : undefined));
  }

  /** The same as `delete('column', ...)`. */
  deleteColumn(from: GridIndex, to: GridIndex = from): void {
    this.delete('column', from, to);
  }

  /** The same as `delete('row', ...)`. */
  deleteRow(from: GridIndex, to: GridIndex = from): void {
    this.delete('row', from, to);
  }

  /** Moves rows or columns by `offset`, in place of those that are there. Any that end up before 0 are lost. */
  move(dimension: Dimension, from: GridIndex, to: GridIndex, offset: number): void {
    const [grid, axis, by] = [peerOf<GridPeer>(this), axisOf(dimension), toInteger(offset)];
    const [first, last] = spanOf(grid, axis, from, to);
    toTrackNumber(last + by);
    grid.renumber(axis, (index) => {
      if (index >= first && index <= last) return index + by < 0 ? undefined : index + by;
      return index >= first + by && index <= last + by ? undefined : index;
    });
  }

  /** The same as `move('column', ...)`. */
  moveColumn(from: GridIndex, to: GridIndex, offset: number): void {
    this.move('column', from, to, offset);
  }

  /** The same as `move('row', ...)`. */
  moveRow(from: GridIndex, to: GridIndex, offset: number): void {
    this.move('row', from, to, offset);
  }

  /** The size of a row or a column, as Perl/Tk words it: `'-size auto -pad0 2 -pad1 2'`. */
  size(dimension: Dimension, index: GridIndex | 'default'): string;
  /** Sets the size of a row or a column, or with `'default'` of all that have none of their own. */
  size(
    dimension: Dimension,
    index: GridIndex | 'default',
    ...options: OptionArguments<GridSizeOptions>
  ): void;
  size(dimension: Dimension, index: unknown, ...options: unknown[]): string | void {
    const [grid, axis] = [peerOf<GridPeer>(this), axisOf(dimension)];
    const which = index === 'default' ? index : grid.indexOf(axis, index);
    if (!options.length) return grid.axes[axis].describe(which);
    grid.axes[axis].configure(which, optionsIn(options), grid.app);
    grid.contentsChanged();
  }

  /** The same as `size('column', index)`. */
  sizeColumn(index: GridIndex | 'default'): string;
  /** The same as `size('column', index, ...)`. */
  sizeColumn(index: GridIndex | 'default', ...options: OptionArguments<GridSizeOptions>): void;
  sizeColumn(index: GridIndex | 'default', ...options: unknown[]): string | void {
    return this.size('column', index, ...(options as []));
  }

  /** The same as `size('row', index)`. */
  sizeRow(index: GridIndex | 'default'): string;
  /** The same as `size('row', index, ...)`. */
  sizeRow(index: GridIndex | 'default', ...options: OptionArguments<GridSizeOptions>): void;
  sizeRow(index: GridIndex | 'default', ...options: unknown[]): string | void {
    return this.size('row', index, ...(options as []));
  }

  /** Puts the rows or the columns from `from` to `to` in order. */
  sort(
    dimension: Dimension,
    from: GridIndex,
    to: GridIndex,
    ...options: OptionArguments<GridSortOptions>
  ): void {
    const [grid, axis, given] = [peerOf<GridPeer>(this), axisOf(dimension), sortOptionsIn(options)];
    const other = axis === 'x' ? 'y' : 'x';
    const key = grid.indexOf(other, given.key ?? grid.margin(other));
    const sign =
      toKeyword(given.order ?? 'increasing', ['increasing', 'decreasing'], 'order') === 'increasing' ? 1 : -1;
    const compare = comparerFor(given);
    const [first, last] = spanOf(grid, axis, from, to);
    const length = Math.min(last + 1, grid.cells.count(axis)) - first;
    const lines = Array.from({ length }, (_, at) => {
      const index = first + at;
      return { index, text: (axis === 'y' ? grid.cells.get(key, index) : grid.cells.get(index, key))?.text };
    });
    lines.sort((a, b) =>
      a.text && b.text ? sign * compare(a.text, b.text) : Number(!a.text) - Number(!b.text),
    );
    const places = new Map(lines.map(({ index }, at) => [index, first + at]));
    peerOf<GridPeer>(this).renumber(axis, (index) => places.get(index) ?? index);
  }
}
