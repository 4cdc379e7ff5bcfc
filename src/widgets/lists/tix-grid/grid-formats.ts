// The backgrounds, borders and lines that a TixGrid's `formatcmd` asks for.
import { ACTIVE_BACKGROUND, standard } from '../../../core/options/standard-options.js';
import type { Look } from '../../../look/look.js';
import type { Painter } from '../../../paint/painter.js';
import type { Color } from '../../../values/color.js';
import { type Inputs, option, OptionTable, type Parsed, pick } from '../../../values/option-table.js';
import * as types from '../../../values/option-types.js';
import { type Rect, rect } from '../../../values/rect.js';
import type { Track } from './grid-axis.js';
import type { Block } from './grid-selection.js';

const borderOptions = {
  ...pick(standard, 'background'),
  /** The thickness of the border. Lines are always one pixel thick. Short form: `bd`. */
  borderwidth: option(types.pixelThickness, 2),
  /** Whether the cells are filled with `background`. */
  filled: option(types.flag, false),
  /** How the border makes the cells look. Where they are selected, raised and sunken change places. */
  relief: option(types.relief, 'sunken'),
  /** The colour of those of the cells that are selected. */
  selectbackground: option(types.color, ACTIVE_BACKGROUND),
  /** How many columns are left out after each group. */
  xoff: option(types.integer, 0),
  /** How many columns form a group with one border. With 0 they all do. */
  xon: option(types.integer, 1),
  /** How many rows are left out after each group. */
  yoff: option(types.integer, 0),
  /** How many rows form a group with one border. With 0 they all do. */
  yon: option(types.integer, 1),
};

const lineOptions = {
  ...borderOptions,
  /** The sides of each cell that get a line. */
  anchor: option(types.anchor, 'se'),
  /** The colour of the lines. */
  bordercolor: option(types.color, 'Black'),
};

/**
 * The options of a {@link TixGrid}'s `formatBorder`.
 *
 * @category Widget options
 */
export interface GridBorderOptions extends Inputs<typeof borderOptions> {}

/**
 * The options of a {@link TixGrid}'s `formatGrid`.
 *
 * @category Widget options
 */
export interface GridLineOptions extends Inputs<typeof lineOptions> {}

export const formatTables = {
  border: new OptionTable(borderOptions),
  grid: new OptionTable(lineOptions, 'GridFormat'),
};

export interface Format {
  readonly kind: 'border' | 'grid';
  readonly block: Block;
  readonly look: Parsed<typeof lineOptions>;
}

/** The tracks in view, and what is selected among them. */
export interface GridView {
  readonly columns: readonly Track[];
  readonly rows: readonly Track[];
  readonly look: Look;
  /** Takes the colour of each cell that is filled, under its column and row. */
  readonly papers: Map<string, Color>;
  isSelected(column: Track, row: Track): boolean;
}

export function areaOf(columns: readonly Track[], rows: readonly Track[]): Rect {
  const lengthOf = (tracks: readonly Track[]): number => tracks.reduce((sum, track) => sum + track.length, 0);
  return rect(columns[0].start, rows[0].start, lengthOf(columns), lengthOf(rows));
}

function groupsOf(tracks: readonly Track[], first: number, last: number, on: number, off: number): Track[][] {
  const groups = new Map<number, Track[]>();
  const period = on > 0 ? on + Math.max(0, off) : Infinity;
  for (const track of tracks) {
    const place = track.index - first;
    if (place < 0 || track.index > last || (on > 0 && place % period >= on)) continue;
    const key = Math.floor(place / period);
    groups.set(key, [...(groups.get(key) ?? []), track]);
  }
  return [...groups.values()];
}

function drawLines(painter: Painter, { anchor, bordercolor }: Format['look'], area: Rect): void {
  const { x, y, width, height } = area;
  if (anchor.startsWith('n')) painter.fill(bordercolor, x, y, width, 1);
  if (anchor.startsWith('s')) painter.fill(bordercolor, x, y + height - 1, width, 1);
  if (anchor.endsWith('w')) painter.fill(bordercolor, x, y, 1, height);
  if (anchor.endsWith('e')) painter.fill(bordercolor, x + width - 1, y, 1, height);
}

const OPPOSITES: Partial<Record<types.Relief, types.Relief>> = { raised: 'sunken', sunken: 'raised' };

export function paintFormat(painter: Painter, { kind, block, look }: Format, view: GridView): void {
  for (const columns of groupsOf(view.columns, block.x1, block.x2, look.xon, look.xoff)) {
    for (const rows of groupsOf(view.rows, block.y1, block.y2, look.yon, look.yoff)) {
      let isAllSelected = true;
      for (const column of columns) {
        for (const row of rows) {
          const [cell, isSelected] = [areaOf([column], [row]), view.isSelected(column, row)];
          isAllSelected &&= isSelected;
          const fill = isSelected ? look.selectbackground : look.filled && look.background;
          if (fill) painter.fillRect(fill, cell);
          if (fill) view.papers.set(`${column.index},${row.index}`, fill);
          if (kind === 'grid') drawLines(painter, look, cell);
        }
      }
      const relief = (isAllSelected && OPPOSITES[look.relief]) || look.relief;
      if (kind === 'border')
        view.look.drawBorder(painter, look.background, areaOf(columns, rows), look.borderwidth, relief);
    }
  }
}
