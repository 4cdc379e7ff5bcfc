import { ACTIVE_BACKGROUND } from '../../../core/options/standard-options.js';
import { TkError } from '../../../values/error.js';
import { fixed, option, REDRAW, RESIZE, withDefaults } from '../../../values/option-table.js';
import * as types from '../../../values/option-types.js';
import { pixelThickness } from '../../../values/option-types.js';
import { textOf, toInteger } from '../../../values/scalar.js';
import { listOptions } from '../list-peer.js';
import { itemType } from './display-item-options.js';

/**
 * What the user did to an indicator: pressed it, left it with the button held, or released the button on it.
 *
 * @category Events
 */
export type IndicatorEvent = '<Arm>' | '<Disarm>' | '<Activate>';

const MOST_COLUMNS = 10_000;

const columnCount: typeof types.integer = {
  parse(value) {
    const count = Math.max(1, toInteger(value));
    if (count > MOST_COLUMNS) throw new TkError(`an HList cannot have more than ${MOST_COLUMNS} columns`);
    return count;
  },
};

const separator: typeof types.text = { parse: (value) => textOf(value) || '.' };

export const hListOptions = withDefaults(
  {
    ...listOptions,
    /** The colour of the ring while the list does not have the focus, and the one that its border is shaded from. */
    highlightbackground: listOptions.highlightbackground,
    /**
     * Called with an entry's path when the user selects it or drags over it. For a press on an item, what
     * `infoItem` tells of it follows the path.
     */
    browsecmd: option(types.callback<[path: string, ...item: unknown[]]>(), '', 'browseCmd BrowseCmd'),
    /** The number of columns, up to 10,000. It can be given only at creation. */
    columns: fixed(option(columnCount, 1, 'columns Columns'), 'Cannot change the number of columns'),
    /** Called with an entry's path when the user double-clicks it or presses Return. */
    command: option(types.callback<[path: string]>(), '', 'command Command'),
    /** Only kept, as in Perl/Tk: entries cannot be dragged. */
    dragcmd: option(types.callback(), '', 'dragCmd DragCmd'),
    /** Whether lines join entries to their parents. */
    drawbranch: option(types.flag, true, 'drawBranch DrawBranch', REDRAW),
    /** Only kept, as in Perl/Tk: entries cannot be dragged. */
    dropcmd: option(types.callback(), '', 'dropCmd DropCmd'),
    /** Only kept, as in Perl/Tk. The `gap` of an {@link ItemStyle} has taken its place. */
    gap: option(types.pixels, 5, 'gap Gap'),
    /** Whether the columns have headers above them. See `headerCreate`. */
    header: option(types.flag, false, 'header Header', RESIZE),
    /** The height to ask for, in lines of its font. With 0 or less it fits all entries. */
    height: option(types.integer, 10, 'height Height', RESIZE),
    /** How much further right children are than their parent. */
    indent: option(pixelThickness, 10, 'indent Indent', RESIZE),
    /** Whether indicators are shown left of the entries. See `indicatorCreate`. */
    indicator: option(types.flag, false, 'indicator Indicator', RESIZE),
    /** Called with an entry's path and what the user did to its indicator. For the space key there is no event. */
    indicatorcmd: option(
      types.callback<[path: string, event?: IndicatorEvent]>(),
      '',
      'indicatorCmd IndicatorCmd',
    ),
    /** The type of the items that are made without one. */
    itemtype: option(itemType, 'text', 'itemType ItemType'),
    /** Room left and right of the items that have no style. */
    padx: option(pixelThickness, 2, 'padX Pad', RESIZE),
    /** Room above and below the items that have no style. */
    pady: option(pixelThickness, 2, 'padY Pad', RESIZE),
    /** The character between the names in a path. */
    separator: option(separator, '.', 'separator Separator'),
    /** Called when the size of the list or of its contents has changed. */
    sizecmd: option(types.callback(), '', 'sizeCmd SizeCmd'),
    /** Whether a selected entry is marked across the whole list, or only behind its first item. */
    wideselection: option(types.flag, true, 'wideSelection WideSelection', REDRAW),
    /** The width to ask for, in widths of a zero. With 0 or less it fits all columns. */
    width: option(types.integer, 20, 'width Width', RESIZE),
  },
  { exportselection: false, highlightthickness: 2, selectbackground: ACTIVE_BACKGROUND, takefocus: true },
);
