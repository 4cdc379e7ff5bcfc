import { callSubmethod, type Submethod, type SubmethodResult } from '../../core/methods/submethods.js';
import { mixIn, PEER, peerOf } from '../../core/tree/handle.js';
import { Widget } from '../../core/widget.js';
import { textOf, toInteger } from '../../values/scalar.js';
import { bindClass, bindHabit, EDITING_KEYS } from '../shared/class-bindings.js';
import { XViewMethods } from '../shared/scrolling.js';
import { LINE_BINDINGS } from './line-bindings.js';
import { LineKeyBoundMethods } from './line-key-methods.js';
import { LineMouseBoundMethods } from './line-mouse-methods.js';
import type { LinePeer } from './line-peer.js';

/**
 * A place in the text of an {@link Entry} or a {@link Spinbox}. One past either end counts as that end, and
 * the words may be abbreviated.
 *
 * | index | is |
 * | --- | --- |
 * | a number | that character, from 0. Like Perl, it counts code points, so most emoji are one |
 * | `'end'` | just after the last character |
 * | `'insert'` | the character after the insertion cursor |
 * | `'anchor'` | the fixed end of the selection |
 * | `'sel.first'`, `'sel.last'` | the start and the end of the selection; an error if there is none |
 * | `'@x'` | the character at that pixel of the widget |
 *
 * @category Option values
 */
export type EntryIndex =
  number | 'end' | 'insert' | 'anchor' | 'sel.first' | 'sel.last' | `@${number}` | (string & {});

export const SELECTION_METHODS = ['adjust', 'clear', 'from', 'present', 'range', 'to'] as const;
const SCAN_METHODS = ['mark', 'dragto'] as const;

const lineOf = peerOf<LinePeer>;

export interface LineEditor<Options extends object = object>
  extends LineKeyBoundMethods, LineMouseBoundMethods, XViewMethods {}

/**
 * What entries and spinboxes share. Their bindings edit only through these methods, so a subclass may
 * override them.
 *
 * @hidden
 */
export abstract class LineEditor<Options extends object = object> extends Widget<Options> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    super.ClassInit(mainWindow);
    bindClass(mainWindow, this, LINE_BINDINGS);
    const travel = (line: LineEditor<object>, isBack: boolean): void => {
      lineOf(line).travel(isBack);
      if (!line[PEER].isDestroyed) line.SeeInsert();
    };
    bindHabit<LineEditor<object>>(mainWindow, this, 'editingKeys', {
      [EDITING_KEYS.selectAll](line) {
        line.selectionRange(0, 'end');
        line.selectionFrom(0);
        line.icursor('end');
      },
      [EDITING_KEYS.undo]: (line) => travel(line, true),
      [EDITING_KEYS.redo]: (line) => travel(line, false),
      '<<Paste>>'(line) {
        if (line[PEER].app.screen.selections.find('CLIPBOARD', 'STRING')) line.deleteSelected();
        if (!line[PEER].isDestroyed) line.clipboardPaste();
      },
    });
  }

  /** The text. */
  get(): string {
    return lineOf(this).text;
  }

  /** Puts `text` before a character, if the state is `normal` and validation allows it. */
  insert(index: EntryIndex, text: string | number): void {
    lineOf(this).insert(this.index(index), textOf(text));
  }

  /** Removes the characters from `first` up to but not including `last`, or else just one. */
  delete(first: EntryIndex, last?: EntryIndex): void {
    const start = this.index(first);
    lineOf(this).delete(start, this.index(last ?? start + 1));
  }

  /** An index as a number. */
  index(index: EntryIndex): number {
    return lineOf(this).toIndex(index);
  }

  /** Puts the insertion cursor before a character. It never parts a letter from its marks, or joined emoji. */
  icursor(index: EntryIndex): void {
    lineOf(this).moveCursor(this.index(index));
  }

  /** Where a character lies in the widget, which may be out of sight. `end` stands for the last one. */
  bbox(index: EntryIndex): [x: number, y: number, width: number, height: number] {
    const { layout, line, textTop, characters } = lineOf(this);
    const at = Math.max(0, Math.min(this.index(index), characters.length - 1));
    const [{ x, width }] = layout.spansOf(at, at + 1);
    return [line.origin + x, textTop, width, layout.face.linespace];
  }

  /** Asks `validatecommand` about the text, whatever the `validate` option says, and returns its verdict. */
  validate(): boolean {
    return lineOf(this).validate('forced');
  }

  /** Selects from `start` up to but not including `end`. An empty range deselects. */
  selectionRange(start: EntryIndex, end: EntryIndex): void {
    lineOf(this).select(this.index(start), this.index(end));
  }

  /** Deselects. */
  selectionClear(): void {
    lineOf(this).select(0, 0);
  }

  /** Whether any text is selected. */
  selectionPresent(): boolean {
    return lineOf(this).selection !== undefined;
  }

  /** Sets the anchor, and leaves the selection as it is. */
  selectionFrom(index: EntryIndex): void {
    const peer = lineOf(this);
    const anchor = this.index(index);
    if (!peer.isDisabled) peer.anchor = anchor;
  }

  /** Selects what lies between the anchor and `index`. */
  selectionTo(index: EntryIndex): void {
    const peer = lineOf(this);
    const end = this.index(index);
    peer.select(Math.min(peer.anchor, end), Math.max(peer.anchor, end));
  }

  /** Moves the nearer end of the selection to `index`, and makes the other the anchor. */
  selectionAdjust(index: EntryIndex): void {
    const { selection } = lineOf(this);
    const end = this.index(index);
    if (selection) {
      const middle = (selection[0] + selection[1]) / 2;
      if (Math.abs(end - middle) >= 1) this.selectionFrom(selection[end < middle ? 1 : 0]);
    }
    this.selectionTo(end);
  }

  /** `selection('range', 0, 3)` is `selectionRange(0, 3)`, and so on. */
  selection<Name extends (typeof SELECTION_METHODS)[number]>(
    name: Name,
    ...args: Parameters<Submethod<LineEditor, 'selection', Name>>
  ): SubmethodResult<LineEditor, 'selection', Name>;
  selection(...args: unknown[]): unknown {
    return callSubmethod(this, 'selection', SELECTION_METHODS, args, 'selection option');
  }

  /** Notes the pointer's `x` and the view, for `scanDragto`. */
  scanMark(x: number): void {
    lineOf(this).line.scanMark(toInteger(x));
  }

  /** Scrolls by ten times the distance from the `x` of `scanMark`. */
  scanDragto(x: number): void {
    lineOf(this).line.scanDragTo(toInteger(x));
  }

  /** `scan('mark', x)` is `scanMark(x)`, and `scan('dragto', x)` is `scanDragto(x)`. */
  scan(name: (typeof SCAN_METHODS)[number], x: number): void {
    callSubmethod(this, 'scan', SCAN_METHODS, [name, x], 'scan option');
  }

  /** The selected text as it is shown, if there is any. */
  getSelected(): string | undefined {
    return lineOf(this).selectedText;
  }

  /** Removes the selected text, if there is any. */
  deleteSelected(): void {
    if (this.selectionPresent()) this.delete('sel.first', 'sel.last');
  }

  /** Puts the selected text on the clipboard, and returns it. With none, the clipboard stays as it is. */
  clipboardCopy(): string | undefined {
    const text = this.getSelected();
    if (text !== undefined) this.clipboardSet(text);
    return text;
  }

  /** Like `clipboardCopy`, and then removes the selected text. */
  clipboardCut(): string | undefined {
    const text = this.clipboardCopy();
    if (!this[PEER].isDestroyed) this.deleteSelected();
    return text;
  }

  /** Inserts the text on the clipboard, if there is any, at the insertion cursor. */
  clipboardPaste(): void {
    const peer = lineOf(this);
    const text = peer.app.screen.selections.find('CLIPBOARD', 'STRING');
    if (text) this.insert('insert', text);
    if (text && !peer.isDestroyed) this.SeeInsert();
  }

  /** Selects all the text and takes the focus, as Tab does. */
  override tabFocus(): void {
    this.selectionRange(0, 'end');
    this.icursor('end');
    super.tabFocus();
  }
}

mixIn(LineEditor, LineKeyBoundMethods, LineMouseBoundMethods, XViewMethods);
