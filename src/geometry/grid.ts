import { loop } from '../core/loop/loop.js';
import { callSubmethod, type SubmethodResult } from '../core/methods/submethods.js';
import type { Peer } from '../core/peer.js';
import { Handle, mixIn, peerOf } from '../core/tree/handle.js';
import { findLayout, layoutIn, relayout } from '../core/tree/layout.js';
import { Widget } from '../core/widget.js';
import { optionsIn } from '../values/arguments.js';
import { type Distance, toPixels } from '../values/distance.js';
import { TkError } from '../values/error.js';
import { toOptionName } from '../values/keyword.js';
import { toList } from '../values/list.js';
import { clamp, textOf, toInteger } from '../values/scalar.js';
import type { Dashed, Flag, NumberSpec, OptionArguments } from '../values/typing.js';
import type { Track } from './grid-engine.js';
import { type Axis, GridLayout, PLAIN_TRACK } from './grid-layout.js';
import { grid, MOST_TRACKS, removed } from './grid-placement.js';
import { type PaddingInfo, paddingInfo, type PaddingOptions } from './padding.js';

/**
 * The options of `grid`. Gridding again keeps those that are not given.
 *
 * @category Geometry
 */
export interface GridOptions extends PaddingOptions {
  /** Counted from 0. By default the first widget of a call is in column 0, and the others follow it. */
  column?: NumberSpec;
  /** Counted from 0. The default is the first row below all the master's slaves. */
  row?: NumberSpec;
  /** How many columns it covers. The default is 1. */
  columnspan?: NumberSpec;
  /** How many rows it covers. The default is 1. */
  rowspan?: NumberSpec;
  /** The sides of its cell that it sticks to, from `n`, `e`, `s` and `w`. Opposite sides stretch it. */
  sticky?: string;
  /** The master, which is its parent or lies within that. The default is the parent. */
  in?: Widget;
}

/**
 * What `gridInfo` gives. `grid` takes it back.
 *
 * @category Geometry
 */
export interface GridInfo extends PaddingInfo, Required<Pick<GridOptions, 'in' | 'sticky'>> {
  /** Counted from 0. */
  column: number;
  /** Counted from 0. */
  row: number;
  /** How many columns it covers. */
  columnspan: number;
  /** How many rows it covers. */
  rowspan: number;
}

/**
 * The options of a column or a row.
 *
 * @category Geometry
 */
export interface TrackOptions<Length = Distance, Count = NumberSpec> {
  /** The least size. The default is 0. */
  minsize?: Length;
  /** Added to the size of its largest slave. The default is 0. */
  pad?: Length;
  /** Those with the same name here keep the proportion of their weights. The default is none. */
  uniform?: string;
  /** Its share of spare or missing room. With the default, 0, it keeps its size. */
  weight?: Count;
}

/**
 * The options of a column or a row as they are read back.
 *
 * @category Geometry
 */
export type TrackInfo = Required<TrackOptions<number, number>>;

/**
 * An item in a row given to `grid`: a widget, `'x'` to skip a column, `'-'` to widen the widget to the
 * left, or `'^'` to lengthen the widget above.
 *
 * @category Geometry
 */
export type GridItem = Widget | 'x' | '-' | '^';

const TRACK_OPTIONS = ['minsize', 'pad', 'uniform', 'weight'] as const;
const GRID_METHODS = [
  ...['bbox', 'columnconfigure', 'configure', 'forget', 'info', 'location'],
  ...['propagate', 'remove', 'rowconfigure', 'size', 'slaves'],
] as const;

function trackChanges(master: Peer, args: unknown[]): Partial<Track> {
  const changes = Object.entries(optionsIn(args)).map(([key, value]) => {
    const name = toOptionName(key, TRACK_OPTIONS);
    if (name === 'uniform') return [name, textOf(value)];
    const amount = name === 'weight' ? toInteger(value) : toPixels(value, master.app);
    if (amount < 0 && name !== 'minsize') throw new TkError(`invalid arg "-${name}": should be non-negative`);
    return [name, Math.max(0, amount)];
  });
  return Object.fromEntries(changes) as Partial<Track>;
}

function configureTracks(master: Peer, axis: Axis, which: unknown, args: unknown[]): unknown {
  const indices = toList(which).map(toInteger);
  const bad = indices.find((index) => index < 0 || index >= MOST_TRACKS);
  if (bad !== undefined) throw new TkError(`grid ${axis}configure: "${bad}" is out of range`);
  const layout = layoutIn(master, GridLayout);
  const tracks = layout.tracks[axis];
  if (!args.length || (args.length === 1 && typeof args[0] === 'string')) {
    if (indices.length !== 1)
      throw new TkError(`grid ${axis}configure: must specify a single element on retrieval`);
    const track = tracks.get(indices[0]) ?? PLAIN_TRACK;
    return args.length ? track[toOptionName(args[0], TRACK_OPTIONS)] : { ...track };
  }
  const changes = trackChanges(master, args);
  for (const index of indices) {
    const track = { ...(tracks.get(index) ?? PLAIN_TRACK), ...changes };
    if (Object.values(track).some(Boolean)) tracks.set(index, track);
    else tracks.delete(index);
  }
  return relayout(layout);
}

function ungrid(widgets: Handle[], remembers: boolean): void {
  for (const slave of widgets.map((widget) => peerOf(widget))) {
    const { manager } = slave;
    if (!remembers) removed.delete(slave);
    if (!(manager instanceof GridLayout)) continue;
    const cell = manager.slots.get(slave);
    if (remembers && cell) removed.set(slave, { cell, master: manager.master });
    manager.release(slave);
  }
}

/** The start and length of the tracks from `from` to `to`, within the grid. */
function extent(edges: number[], from: number, to: number): [number, number] {
  const [start, end] = [Math.min(from, to), Math.max(from, to) + 1].map(
    (at) => edges[clamp(at, 0, edges.length - 1)],
  );
  return [start, end - start];
}

/**
 * The gridder, which lays widgets out in rows and columns.
 *
 * @hidden
 */
export abstract class GridMethods extends Handle {
  /** Shows the widget in a cell of its parent's grid. Returns the widget. */
  grid(...options: OptionArguments<GridOptions>): this;
  /** Fills a row with this widget and further items, all with the same options. */
  grid(
    ...args:
      | [GridItem, ...GridItem[]]
      | [GridItem, ...GridItem[], Dashed<GridOptions>]
      | [GridItem, ...unknown[], `-${string}`, unknown]
  ): this;
  /** `grid('forget')` is `gridForget()`, and so on. */
  grid<Name extends (typeof GRID_METHODS)[number]>(
    name: Name,
    ...args: unknown[]
  ): SubmethodResult<GridMethods, 'grid', Name>;
  grid(...args: unknown[]): unknown {
    if (GRID_METHODS.includes(args[0] as never)) return callSubmethod(this, 'grid', GRID_METHODS, args);
    grid(peerOf(this), args);
    return this;
  }

  /** The same as `grid`. */
  gridConfigure(...options: OptionArguments<GridOptions>): this {
    return this.grid(...options);
  }

  /** The options of a column of this master. */
  gridColumnconfigure(index: number): TrackInfo;
  /** One option of a column. */
  gridColumnconfigure<Name extends keyof TrackInfo>(index: number, name: Name | `-${Name}`): TrackInfo[Name];
  /** Sets options of a column, or of several. */
  gridColumnconfigure(index: number | readonly number[], ...options: OptionArguments<TrackOptions>): void;
  gridColumnconfigure(index: unknown, ...args: unknown[]): unknown {
    return configureTracks(peerOf(this), 'column', index, args);
  }

  /** The options of a row of this master. */
  gridRowconfigure(index: number): TrackInfo;
  /** One option of a row. */
  gridRowconfigure<Name extends keyof TrackInfo>(index: number, name: Name | `-${Name}`): TrackInfo[Name];
  /** Sets options of a row, or of several. */
  gridRowconfigure(index: number | readonly number[], ...options: OptionArguments<TrackOptions>): void;
  gridRowconfigure(index: unknown, ...args: unknown[]): unknown {
    return configureTracks(peerOf(this), 'row', index, args);
  }

  /** Hides this widget and `others`, and drops their grid options. */
  gridForget(...others: Widget[]): void {
    ungrid([this, ...others], false);
  }

  /** Hides this widget and `others`. A plain `grid()` brings one back where it was. */
  gridRemove(...others: Widget[]): void {
    ungrid([this, ...others], true);
  }

  /** The options that it is gridded with, if it is. */
  gridInfo(): GridInfo | undefined {
    const slave = peerOf(this);
    const { manager } = slave;
    const cell = manager instanceof GridLayout && manager.slots.get(slave);
    if (!cell) return undefined;
    const { column, row, columnspan, rowspan, sticky } = cell;
    return { in: manager.master.widget, column, row, columnspan, rowspan, ...paddingInfo(cell), sticky };
  }

  /** Whether this master takes the size that its grid needs, as it does at first. An argument sets it. */
  gridPropagate(propagate?: Flag): boolean {
    return layoutIn(peerOf(this), GridLayout).propagation(propagate);
  }

  /** How many columns and rows this master's grid has. */
  gridSize(): [columns: number, rows: number] {
    const layout = findLayout(peerOf(this), GridLayout);
    return [layout?.count('column') ?? 0, layout?.count('row') ?? 0];
  }

  /** The widgets that are gridded in this one, the newest first; or only those in a row or a column. */
  gridSlaves(...options: OptionArguments<Pick<GridOptions, 'row' | 'column'>>): Widget[] {
    let slots = [...(findLayout(peerOf(this), GridLayout)?.slots ?? [])].reverse();
    for (const [key, value] of Object.entries(optionsIn(options))) {
      const [axis, index] = [toOptionName(key, ['column', 'row']), toInteger(value)];
      slots = slots.filter(([, cell]) => cell[axis] <= index && index < cell[axis] + cell[`${axis}span`]);
    }
    return slots.map(([slave]) => slave.widget);
  }

  /** The box around this master's grid, or one cell, or the cells from one to another. */
  gridBbox(
    column?: number,
    row?: number,
    column2 = column,
    row2 = row,
  ): [x: number, y: number, width: number, height: number] {
    const layout = findLayout(peerOf(this), GridLayout);
    if (!layout?.count('column') || !layout.count('row')) return [0, 0, 0, 0];
    const [x, width] = extent(
      layout.edges('column'),
      toInteger(column ?? 0),
      toInteger(column2 ?? MOST_TRACKS),
    );
    const [y, height] = extent(layout.edges('row'), toInteger(row ?? 0), toInteger(row2 ?? MOST_TRACKS));
    return [x, y, width, height];
  }

  /** The cell at a point of this master. Before the grid it is -1, and past it the number of tracks. */
  gridLocation(x: Distance, y: Distance): [column: number, row: number] {
    const master = peerOf(this);
    loop.idletasks();
    const locate = (axis: Axis, distance: Distance): number => {
      const [start = Infinity, ...ends] = findLayout(master, GridLayout)?.edges(axis) ?? [];
      const point = toPixels(distance, master.app);
      return point < start ? -1 : ends.filter((end) => end < point).length;
    };
    return [locate('column', x), locate('row', y)];
  }
}

declare module '../core/widget.js' {
  interface Widget<Options extends object = object> extends GridMethods {}
}

mixIn(Widget, GridMethods);
