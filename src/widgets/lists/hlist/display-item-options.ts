// The options of the four types of display item, and of the entries and headers that hold them.
import type { App } from '../../../core/application/app.js';
import { bitmap, image, widget } from '../../../core/options/app-option-types.js';
import { NORMAL_BACKGROUND } from '../../../core/options/standard-options.js';
import {
  type Declarations,
  type Inputs,
  option,
  OptionTable,
  pick,
  REDRAW,
  RESIZE,
  withDefaults,
} from '../../../values/option-table.js';
import * as types from '../../../values/option-types.js';
import { pixelThickness } from '../../../values/option-types.js';
import { isEmpty } from '../../../values/scalar.js';
import type { ReadsAs } from '../../../values/typing.js';
import { findStyle, type ItemStyle, type ItemType, type StyleState, toItemType } from './item-style.js';

export const itemType: types.OptionType<ItemType, ItemType> = { parse: toItemType };

const style: types.OptionType<
  ItemStyle | string | ReadsAs<ItemStyle | undefined>,
  StyleState | undefined,
  App
> = {
  parse: (value, app) => (isEmpty(value) ? undefined : findStyle(value, app)),
  read: (state) => (state?.isDeleted ? undefined : state?.style),
};

export const displayItemOptions = {
  /** What the item shows. The default is the list's `itemtype`. It cannot change later. */
  itemtype: option(itemType, 'text', 'itemType ItemType'),
  /** An {@link ItemStyle} of the same type, or its name. */
  style: option(style, '', 'textStyle TextStyle', RESIZE),
  /** Of `text` and `imagetext`: the text. A newline starts another line. */
  text: option(types.text, '', 'text Text', RESIZE),
  /** Of `text` and `imagetext`: the index of a character to underline. -1 means none. */
  underline: option(types.integer, -1, 'underline Underline', REDRAW),
  /** Of `image` and `imagetext`: the image. */
  image: option(image, '', 'image Image', RESIZE),
  /** Of `imagetext`: a two-colour picture to show if there is no image. */
  bitmap: option(bitmap, '', 'bitmap Bitmap', RESIZE),
  /** Of `imagetext`: whether the image or bitmap is shown. */
  showimage: option(types.flag, true, 'showImage ShowImage', RESIZE),
  /** Of `imagetext`: whether the text is shown. */
  showtext: option(types.flag, true, 'showText ShowText', RESIZE),
  /** Of `window`: the widget to show, a child of the list. It gets the size of its cell. `widget` is another name for it. */
  window: option(widget(), '', 'window Window', RESIZE),
};

/**
 * The options of a display item: a cell, a header or an indicator of an {@link HList}. Each type of item takes
 * only its own.
 *
 * @category Widget options
 */
export interface DisplayItemOptions extends Inputs<typeof displayItemOptions> {
  /** The same as `window`. */
  widget?: DisplayItemOptions['window'];
}

function tableFor(
  itemtype: ItemType,
  styleNames: string,
  ...names: (keyof typeof displayItemOptions)[]
): OptionTable {
  const declared: Declarations = withDefaults(pick(displayItemOptions, 'itemtype', ...names), { itemtype });
  return new OptionTable({ ...declared, style: option(style, '', styleNames, RESIZE) });
}

export const itemTables: Record<ItemType, OptionTable> = {
  text: tableFor('text', 'textStyle TextStyle', 'text', 'underline'),
  imagetext: tableFor(
    'imagetext',
    'imageTextStyle ImageTextStyle',
    'text',
    'underline',
    'image',
    'bitmap',
    'showimage',
    'showtext',
  ),
  image: tableFor('image', 'imageStyle ImageStyle', 'image'),
  window: tableFor('window', 'windowStyle WindowStyle', 'window'),
};

export const hListEntryOptions = {
  /** Any value, which the entry keeps for you. */
  data: option({ parse: (value) => value } as types.OptionType<unknown, unknown>, undefined),
  /** The user cannot select or invoke a `disabled` entry, and the keys pass over it. */
  state: option(types.keyword('state', ['normal', 'disabled']), 'normal'),
};

/**
 * The options of an entry of an {@link HList}, with those of its item in column 0.
 *
 * @category Widget options
 */
export interface HListEntryOptions extends Inputs<typeof hListEntryOptions>, DisplayItemOptions {}

export const hListHeaderOptions = {
  /** The thickness of the header's border. */
  borderwidth: option(pixelThickness, 2, 'borderWidth BorderWidth', RESIZE),
  /** The colour of the header. */
  headerbackground: option(types.color, NORMAL_BACKGROUND, 'headerBackground Background', REDRAW),
  /** How the border makes the header look. */
  relief: option(types.relief, 'raised', 'relief Relief', REDRAW),
};

/**
 * The options of a column's header in an {@link HList}, with those of its item.
 *
 * @category Widget options
 */
export interface HListHeaderOptions extends Inputs<typeof hListHeaderOptions>, DisplayItemOptions {}

export const entryTable = new OptionTable(hListEntryOptions);
export const headerTable = new OptionTable(hListHeaderOptions, 'Header');
