import { mixIn } from '../../core/tree/handle.js';
import { defineWidget, type Extended, type Factory, Widget } from '../../core/widget.js';
import type { OptionArguments } from '../../values/typing.js';
import { XViewMethods, YViewMethods } from '../shared/scrolling.js';
import { TextClipboardMethods } from './methods/text-clipboard-methods.js';
import { TextContentMethods, type TextIndex } from './methods/text-content-methods.js';
import { TextCursorMethods } from './methods/text-cursor-methods.js';
import { TextDumpMethods } from './methods/text-dump-methods.js';
import { TextEditingMethods } from './methods/text-editing-methods.js';
import { TextEmbeddingMethods } from './methods/text-embedding-methods.js';
import { TextHistoryMethods } from './methods/text-history-methods.js';
import { TextMarkMethods } from './methods/text-mark-methods.js';
import { TextMenuMethods } from './methods/text-menu-methods.js';
import { TextBoundMethods } from './methods/text-mouse-methods.js';
import { TextSearchMethods } from './methods/text-search-methods.js';
import { TextTagMethods } from './methods/text-tag-methods.js';
import { TextViewMethods } from './methods/text-view-methods.js';
import { bindEditing, bindReading } from './text-bindings.js';
import { type TextImageOptions, type TextOptions, textOptions, TextOptionTable } from './text-options.js';
import { TextPeer } from './text-peer.js';

// Every widget has `image` and `imageNames`, with another meaning. The hidden overloads keep a text a widget.
export interface Text<Extra extends object = object>
  extends TextMenuMethods, TextBoundMethods, XViewMethods, YViewMethods {
  /** The names of the embedded images. */
  imageNames(): string[];
  /** @hidden */
  imageNames(): never;
  /** The same as `imageNames`. */
  image(name: 'names'): string[];
  /** The same as `imageCreate`. */
  image(name: 'create', index: TextIndex, ...options: OptionArguments<TextImageOptions>): string;
  /** The same as `imageCget` and `imageConfigure`. */
  image(name: 'cget' | 'configure', index: TextIndex, ...args: unknown[]): unknown;
  /** @hidden */
  image(name: 'names' | 'types'): never;
}

/**
 * Lines of text to read and edit, with tags that style ranges and make them respond to the mouse, marks that
 * keep places, and embedded widgets and images. Places are given as a {@link TextIndex}. The text always ends
 * in a newline of the widget's own.
 *
 * The tag `sel` is the selection, the mark `insert` is the cursor, and the mark `current` follows the pointer.
 * `<<Selection>>` fires when the selection is set, and `<<Modified>>` when `editModified` changes.
 *
 * | the user | the text |
 * | --- | --- |
 * | clicks, or drags | takes the focus and moves the cursor, or selects; outside the widget it scrolls |
 * | clicks twice or three times | selects a word or a line, and drags by those |
 * | clicks with Shift, or with Control | moves the nearer end of the selection, or only the cursor |
 * | clicks or drags button 2 | pastes the primary selection there, or drags the view |
 * | presses button 3 | posts its `menu` |
 * | turns the wheel | scrolls, and sideways with Shift |
 * | types, or presses Return or Tab | inserts, in place of a selection that the cursor touches |
 * | Left, Right, Up, Down (Control-b, f, p, n) | moves by a character or a row; with Control, by a word or a paragraph |
 * | Home, End (Control-a, e) | moves to an end of the line; with Control, of the text (Meta-<, Meta->) |
 * | Prior, Next | moves by a page; with Control, scrolls sideways |
 * | Shift with one of those keys | selects up to there |
 * | Control-space, Control-Shift-space | sets the anchor, selects from it |
 * | Control-/, Control-\ or Escape | selects all, nothing |
 * | BackSpace, Delete | deletes the selection, or else a character (Control-h, d) |
 * | Meta-BackSpace, Meta-d, Control-k | deletes the word before, the word after, the rest of the line |
 * | Control-o, Control-t, Insert | opens a line, swaps two characters, switches overstriking |
 * | `<<Copy>>`, `<<Cut>>`, `<<Paste>>` | uses the clipboard; F1, F2 and F3 do so for a rectangle |
 * | `<<Undo>>`, `<<Redo>>` | undoes and redoes, with the `undo` option |
 * | Control-Tab, Control-Shift-Tab | moves the focus on or back |
 *
 * @example
 * ```ts
 * const log = mw.Text({ height: 10, wrap: 'word' }).pack({ fill: 'both', expand: true });
 * log.tagConfigure('error', { foreground: 'red' });
 * log.insert('end', 'No such file\n', 'error');
 * log.see('end');
 * ```
 * @see {@link ROText}, which the user cannot change, and {@link TextUndo}, which loads and saves files.
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Text<Extra extends object = object> extends Widget<Extended<TextOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    super.ClassInit(mainWindow);
    this.bindRdOnly(mainWindow);
    bindEditing(mainWindow, this);
  }

  /** Makes those of the class bindings that change nothing, for the `ClassInit` of a text that is only read. */
  static bindRdOnly(mainWindow: Widget): void {
    bindReading(mainWindow, this);
  }
}

mixIn(Text, TextContentMethods, TextMarkMethods, TextTagMethods, TextEmbeddingMethods, TextDumpMethods);
mixIn(Text, TextViewMethods, TextCursorMethods, TextEditingMethods, TextClipboardMethods, TextSearchMethods);
mixIn(Text, TextHistoryMethods, TextMenuMethods, TextBoundMethods, XViewMethods, YViewMethods);

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Text} in this widget. */
    Text: Factory<Text>;
  }
}

export const TEXT_TABLE = new TextOptionTable(textOptions, 'Text');

defineWidget('Text', Text, { table: TEXT_TABLE, Peer: TextPeer });
