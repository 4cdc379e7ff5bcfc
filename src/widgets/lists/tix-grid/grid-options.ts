import { option, REDRAW, RESIZE, withDefaults } from '../../../values/option-table.js';
import * as types from '../../../values/option-types.js';
import { TkError } from '../../../values/error.js';
import { toInteger } from '../../../values/scalar.js';
import { itemHostOptions } from '../item-host.js';

/**
 * A part of a {@link TixGrid}: the top margin, the left margin, the corner where those meet, or the rest.
 *
 * @category Option values
 */
export type GridRegion = 'x_margin' | 'y_margin' | 's_margin' | 'main';

const MOST_TRACKS = 10_000_000;

/** The number of a column or a row, or a count of them. Below 0 counts as 0. */
export function toTrackNumber(value: unknown): number {
  const number = Math.max(0, toInteger(value));
  if (number > MOST_TRACKS)
    throw new TkError(`a TixGrid cannot have more than ${MOST_TRACKS} rows or columns`);
  return number;
}

const trackCount: typeof types.integer = { parse: toTrackNumber };
const cellCallback = types.callback<[x: number, y: number]>();

export const tixGridOptions = {
  ...withDefaults(itemHostOptions, { selectmode: 'single' }),
  /** Called with the column and the row of a cell that the user selects. */
  browsecmd: option(cellCallback, '', 'browseCmd BrowseCmd'),
  /** Called with the column and the row of a cell when the user double-clicks it or presses Return. */
  command: option(cellCallback, '', 'command Command'),
  /** Called with the column and the row of a cell whose edited text has been stored. */
  editdonecmd: option(cellCallback, '', 'editDoneCmd EditDoneCmd'),
  /** Called with a column and a row, to say whether that cell may be edited. Without it, none may. */
  editnotifycmd: option(cellCallback, '', 'editNotifyCmd EditNotifyCmd'),
  /** How many empty columns after the last can be scrolled to. */
  floatingcols: option(trackCount, 0, 'floatingCols FloatingCols', REDRAW),
  /** How many empty rows after the last can be scrolled to. */
  floatingrows: option(trackCount, 0, 'floatingRows FloatingRows', REDRAW),
  /**
   * Called before drawing, for each region in view, with the first and the last cell that can be seen of it.
   * It may call `formatBorder` and `formatGrid`, and `set` those cells.
   */
  formatcmd: option(
    types.callback<[region: GridRegion, x1: number, y1: number, x2: number, y2: number]>(),
    '',
    'formatCmd FormatCmd',
    REDRAW,
  ),
  /** The height to ask for, in rows. */
  height: option(trackCount, 10, 'height Height', RESIZE),
  /** How many columns stay in place when it scrolls. */
  leftmargin: option(trackCount, 1, 'leftMargin LeftMargin', REDRAW),
  /** What is selected with a cell: only that, its column, or its row. */
  selectunit: option(
    types.keyword('selectunit', ['cell', 'column', 'row']),
    'row',
    'selectUnit SelectUnit',
    REDRAW,
  ),
  /** How many rows stay in place when it scrolls. */
  topmargin: option(trackCount, 1, 'topMargin TopMargin', REDRAW),
  /** The width to ask for, in columns. */
  width: option(trackCount, 4, 'width Width', RESIZE),
};
