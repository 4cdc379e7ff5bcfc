// The options that many widgets share. A class picks the ones that it has, and may change their defaults.
import { option, REDRAW, RESIZE } from '../../values/option-table.js';
import * as types from '../../values/option-types.js';
import { bitmap, font, image, takeFocus } from './app-option-types.js';

export const NORMAL_BACKGROUND = '#d9d9d9';
export const ACTIVE_BACKGROUND = '#ececec';
export const SELECT_BACKGROUND = '#c3c3c3';
export const INDICATOR_COLOR = '#b03060';

export const standard = {
  /** The background while the widget is active, as it is under the pointer. */
  activebackground: option(types.color, ACTIVE_BACKGROUND, 'activeBackground Foreground', REDRAW),
  /** The colour of text while the widget is active. */
  activeforeground: option(types.color, 'Black', 'activeForeground Background', REDRAW),
  /** Where the contents go when the widget has room to spare. */
  anchor: option(types.anchor, 'center', 'anchor Anchor', REDRAW),
  /** The colour of the widget. The light and dark edges of its border are derived from it. Short form: `bg`. */
  background: option(types.color, NORMAL_BACKGROUND, 'background Background', REDRAW),
  /** A two-colour picture to show in place of the text, in the widget's own colours. */
  bitmap: option(bitmap, '', 'bitmap Bitmap', RESIZE),
  /** The thickness of the border. Short form: `bd`. */
  borderwidth: option(types.pixelThickness, 2, 'borderWidth BorderWidth', RESIZE),
  /** Shows the image or bitmap together with the text, on this side of it. */
  compound: option(types.compound, 'none', 'compound Compound', RESIZE),
  /** The shape of the pointer over the widget. */
  cursor: option(types.cursor, '', 'cursor Cursor'),
  /** The colour of text while the widget is disabled. If empty, the normal colour is stippled. */
  disabledforeground: option(
    types.optional(types.color),
    '#a3a3a3',
    'disabledForeground DisabledForeground',
    REDRAW,
  ),
  /** Whether its selection is also the primary selection, which other widgets and programs can read and take. */
  exportselection: option(types.flag, true, 'exportSelection ExportSelection'),
  /** The font of the text. */
  font: option(font, 'Helvetica -12 bold', 'font Font', RESIZE),
  /** The colour of text and bitmaps. Short form: `fg`. */
  foreground: option(types.color, 'Black', 'foreground Foreground', REDRAW),
  /** The colour of the ring around the widget while it does not have the focus. */
  highlightbackground: option(
    types.color,
    NORMAL_BACKGROUND,
    'highlightBackground HighlightBackground',
    REDRAW,
  ),
  /** The colour of the ring around the widget while it has the focus. */
  highlightcolor: option(types.color, 'Black', 'highlightColor HighlightColor', REDRAW),
  /** The thickness of the ring that shows the focus. 0 leaves it out. */
  highlightthickness: option(types.pixelThickness, 1, 'highlightThickness HighlightThickness', RESIZE),
  /** An image to show in place of the bitmap and the text. */
  image: option(image, undefined, 'image Image', RESIZE),
  /** The colour of the insertion cursor. */
  insertbackground: option(types.color, 'Black', 'insertBackground Foreground', REDRAW),
  /** The thickness of the insertion cursor's raised border. */
  insertborderwidth: option(types.pixels, 0, 'insertBorderWidth BorderWidth', REDRAW),
  /** Milliseconds that the insertion cursor is off in each blink. With 0 it does not blink. */
  insertofftime: option(types.integer, 300, 'insertOffTime OffTime', REDRAW),
  /** Milliseconds that the insertion cursor is on in each blink. */
  insertontime: option(types.integer, 600, 'insertOnTime OnTime', REDRAW),
  /** The width of the insertion cursor. */
  insertwidth: option(types.pixels, 2, 'insertWidth InsertWidth', REDRAW),
  /** How the lines of the text line up with each other. */
  justify: option(types.justify, 'center', 'justify Justify', RESIZE),
  /** Whether it runs across or down. */
  orient: option(types.orient, 'vertical', 'orient Orient', RESIZE),
  /** Room left and right of the contents. */
  padx: option(types.thickness, 1, 'padX Pad', RESIZE),
  /** Room above and below the contents. */
  pady: option(types.thickness, 1, 'padY Pad', RESIZE),
  /** How the border makes the widget look. */
  relief: option(types.relief, 'flat', 'relief Relief', REDRAW),
  /** Milliseconds that the mouse button must be held before the action repeats. 0 means never. */
  repeatdelay: option(types.integer, 0, 'repeatDelay RepeatDelay'),
  /** Milliseconds between repeats, once they have begun. */
  repeatinterval: option(types.integer, 0, 'repeatInterval RepeatInterval'),
  /** The background of what is selected. */
  selectbackground: option(types.color, SELECT_BACKGROUND, 'selectBackground Foreground', REDRAW),
  /** The thickness of the raised border around what is selected. */
  selectborderwidth: option(types.pixels, 1, 'selectBorderWidth BorderWidth', RESIZE),
  /** The colour of selected text. */
  selectforeground: option(types.color, 'Black', 'selectForeground Background', REDRAW),
  /** Whether its toplevel is resized, and its `geometry` counted, in this widget's characters and lines. */
  setgrid: option(types.flag, false, 'setGrid SetGrid', RESIZE),
  /** Chooses the colours. A `disabled` widget also ignores the user. */
  state: option(types.state, 'normal', 'state State', REDRAW),
  /** Whether Tab and Shift-Tab stop at the widget. */
  takefocus: option(takeFocus, undefined, 'takeFocus TakeFocus'),
  /** The text to show. A newline starts another line. */
  text: option(types.text, '', 'text Text', RESIZE),
  /** A variable whose value is shown in place of `text`, and followed as it changes. */
  textvariable: option(types.watchedReference, '', 'textVariable Variable', RESIZE),
  /** The colour of the groove that the slider runs in. */
  troughcolor: option(types.color, SELECT_BACKGROUND, 'troughColor Background', REDRAW),
  /** The index of a character to underline, to show a keyboard shortcut. -1 means none. */
  underline: option(types.integer, -1, 'underline Underline', REDRAW),
  /** Lines of text longer than this are broken between words. 0 means never. */
  wraplength: option(types.distance, 0, 'wrapLength WrapLength', RESIZE),
  /** Called with the start and the end of the visible part, from 0 to 1, when the view changes sideways. */
  xscrollcommand: option(types.callback<[first: number, last: number]>(), '', 'xScrollCommand ScrollCommand'),
  /** Called with the start and the end of the visible part, from 0 to 1, when the view changes up or down. */
  yscrollcommand: option(types.callback<[first: number, last: number]>(), '', 'yScrollCommand ScrollCommand'),
};
