// The options of a text, of its tags, and of the windows and images in it.
import { bitmap, font, image, widget } from '../../core/options/app-option-types.js';
import { standard } from '../../core/options/standard-options.js';
import { bare } from '../../values/arguments.js';
import { messageOf, TkError } from '../../values/error.js';
import {
  type Declarations,
  type Inputs,
  type NamedOption,
  option,
  OptionTable,
  pick,
  REDRAW,
  RESIZE,
  withDefaults,
} from '../../values/option-table.js';
import * as types from '../../values/option-types.js';
import { textOf } from '../../values/scalar.js';
import { INSERT_OPTIONS } from '../shared/insert-cursor.js';
import { tabStops } from './tab-stops.js';

/**
 * Where a line that is too long for its text is broken: between any characters, between words, or nowhere.
 *
 * @category Option values
 */
export type WrapMode = 'char' | 'none' | 'word';

const { optional, color, distance, flag, thickness } = types;
const wrapMode = types.keyword<WrapMode>('wrap mode', ['char', 'none', 'word']);

const relief = types.keyword<types.Relief>('relief type', [
  'flat',
  'groove',
  'raised',
  'ridge',
  'solid',
  'sunken',
]);
export const textOptions = withDefaults(
  {
    ...pick(standard, 'background', 'cursor', 'exportselection', 'font', 'foreground'),
    ...pick(standard, 'highlightbackground', 'highlightcolor', ...INSERT_OPTIONS),
    ...pick(standard, 'setgrid', 'takefocus', 'xscrollcommand', 'yscrollcommand'),
    /** With `undo`: whether each edit, and each word typed, is a step of its own. If not, `editSeparator` ends a step. */
    autoseparators: option(flag, true, 'autoSeparators AutoSeparators'),
    /** The thickness of the border. Short form: `bd`. */
    borderwidth: option(types.pixelThickness, 2, 'borderWidth BorderWidth', RESIZE),
    /** The height to ask for, in lines. */
    height: option(types.pixels, 24, 'height Height', RESIZE),
    /** The thickness of the ring that shows the focus. 0 leaves it out. */
    highlightthickness: option(types.pixelThickness, 1, 'highlightThickness HighlightThickness', RESIZE),
    /** How many steps can be undone. 0 means all. */
    maxundo: option(types.integer, 0, 'maxUndo MaxUndo'),
    /** Room left and right of the text. */
    padx: option(types.pixelThickness, 1, 'padX Pad', RESIZE),
    /** Room above and below the text. */
    pady: option(types.pixelThickness, 1, 'padY Pad', RESIZE),
    /** How the border makes the widget look. */
    relief: option(relief, 'sunken', 'relief Relief', REDRAW),
    /** The background of selected text: the `background` of the tag `sel`. */
    selectbackground: option(
      optional(color),
      standard.selectbackground.default,
      'selectBackground Foreground',
    ),
    /** The thickness of the raised border around selected text: the `borderwidth` of the tag `sel`. */
    selectborderwidth: option(optional(thickness), 1, 'selectBorderWidth BorderWidth'),
    /** The colour of selected text: the `foreground` of the tag `sel`. */
    selectforeground: option(optional(color), 'Black', 'selectForeground Background'),
    /** Room above each line. */
    spacing1: option(types.pixelThickness, 0, 'spacing1 Spacing', RESIZE),
    /** Room between the rows of a line that wraps. */
    spacing2: option(types.pixelThickness, 0, 'spacing2 Spacing', REDRAW),
    /** Room below each line. */
    spacing3: option(types.pixelThickness, 0, 'spacing3 Spacing', RESIZE),
    /** A `disabled` text shows no cursor and ignores `insert` and `delete`. It can still be scrolled and selected. */
    state: option(types.keyword('state value', ['normal', 'disabled']), 'normal', 'state State', REDRAW),
    /** The tab stops. Without any, there is one every eight characters. */
    tabs: option(tabStops, '', 'tabs Tabs', REDRAW),
    /** Whether edits are recorded for `editUndo`. A {@link TextUndo} records them whatever this says. */
    undo: option(flag, false, 'undo Undo'),
    /** The width to ask for, in characters as wide as a `0`. */
    width: option(types.integer, 80, 'width Width', RESIZE),
    /** Where long lines are broken. */
    wrap: option(wrapMode, 'char', 'wrap Wrap', REDRAW),
  },
  { cursor: 'xterm', font: 'Courier -12' },
);

/**
 * The options of a {@link Text}, a {@link ROText} and a {@link TextUndo}.
 *
 * @category Widget options
 */
export interface TextOptions extends Inputs<typeof textOptions> {}

const tagOption = <Input, Parsed>(
  type: types.OptionType<Input, Parsed, never>,
  shownDefault?: string,
): ReturnType<typeof option<Input, Parsed>> => option(type, shownDefault, '', REDRAW);

export const textTagOptions = {
  /** The colour behind the text. */
  background: tagOption(optional(color)),
  /** A pattern that the background is painted through. */
  bgstipple: tagOption(bitmap),
  /** The thickness of the border around the background. It shows with a `relief`. */
  borderwidth: tagOption(optional(thickness), '0'),
  /** Hides the text. It takes no room, but keeps its indices. */
  elide: tagOption(optional(flag), '0'),
  /** A pattern that the text is painted through. */
  fgstipple: tagOption(bitmap),
  /** The font of the text. */
  font: tagOption(optional(font)),
  /** The colour of the text. */
  foreground: tagOption(optional(color)),
  /** How a row that starts with the tag lies between the margins. */
  justify: tagOption(optional(types.justify)),
  /** The indent of a line that starts with the tag. */
  lmargin1: tagOption(optional(distance)),
  /** The indent of a later row of a wrapped line, if that row starts with the tag. */
  lmargin2: tagOption(optional(distance)),
  /** How far the text is raised above the baseline. */
  offset: tagOption(optional(distance)),
  /** Draws a line through the text. */
  overstrike: tagOption(optional(flag)),
  /** How the border makes the background look. */
  relief: tagOption(optional(relief)),
  /** The right margin of a row that starts with the tag. */
  rmargin: tagOption(optional(distance)),
  /** Room above a line that starts with the tag. */
  spacing1: tagOption(optional(thickness)),
  /** Room between the rows of a line that wraps. */
  spacing2: tagOption(optional(thickness)),
  /** Room below a line whose last row starts with the tag. */
  spacing3: tagOption(optional(thickness)),
  /** The tab stops of a row that starts with the tag. */
  tabs: tagOption(tabStops),
  /** Draws a line under the text. */
  underline: tagOption(optional(flag)),
  /** Where a row that starts with the tag is broken. */
  wrap: tagOption(optional(wrapMode)),
  /** Any value of your own. */
  data: option<unknown, unknown>(types.scalar, undefined),
};

/**
 * The options of a tag in a {@link Text}. Each starts unset, and an empty string unsets it again. A character
 * takes each look from the highest of its tags that sets it, or else from the widget.
 *
 * @category Widget options
 */
export interface TextTagOptions extends Inputs<typeof textTagOptions> {}

export const embeddingOptions = {
  /** Where it lies in a row that is taller. */
  align: option(types.keyword('alignment', ['baseline', 'bottom', 'center', 'top']), 'center'),
  /** Room left and right of it. */
  padx: option(types.pixelThickness, 0),
  /** Room above and below it. */
  pady: option(types.pixelThickness, 0),
};

export const textWindowOptions = {
  ...embeddingOptions,
  /** Makes and returns the window when the place comes into view without one. */
  create: option(types.callback(), undefined),
  /** Whether it grows to the height of its row. */
  stretch: option(flag, false),
  /** The widget to show: a child of the text, or of one of the text's ancestors. */
  window: option(widget(), undefined),
};

/**
 * The options of a widget that is embedded in a {@link Text}.
 *
 * @category Widget options
 */
export interface TextWindowOptions extends Inputs<typeof textWindowOptions> {}

export const textImageOptions = {
  ...embeddingOptions,
  /** The image to show. */
  image: option(image, undefined),
  /** At creation: the name to use as an index, in place of the image's. */
  name: option(optional(types.text), undefined),
};

/**
 * The options of an image that is embedded in a {@link Text}.
 *
 * @category Widget options
 */
export interface TextImageOptions extends Inputs<typeof textImageOptions> {}

/** Perl/Tk's Text has words of its own for an unknown option. */
export class TextOptionTable<All extends Declarations> extends OptionTable<All> {
  override find(key: string): NamedOption {
    try {
      return super.find(key);
    } catch (cause) {
      throw new TkError(`Bad option \`-${bare(textOf(key))}': ${messageOf(cause)}`, { cause });
    }
  }
}

/** For tags and embedded things, whose options are listed as declared and without short forms. */
export class PartOptionTable<All extends Declarations> extends TextOptionTable<All> {
  override readonly listedNames = Object.keys(this.declarations);
}
