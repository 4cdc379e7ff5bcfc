import { Handle, peerOf } from '../../core/tree/handle.js';
import { clamp, textOf, toInteger } from '../../values/scalar.js';
import type { EntryIndex, LineEditor } from './line-editor.js';
import type { LinePeer } from './line-peer.js';

const lineOf = peerOf<LinePeer>;
const editorOf = (handle: Handle): LineEditor => handle as LineEditor;

/**
 * What the key bindings of an entry call. They edit only through its `insert` and `delete`.
 *
 * @hidden
 */
export abstract class LineKeyBoundMethods extends Handle {
  /** What typing does: inserts at the cursor, in place of the selection if the cursor touches that. */
  Insert(text: string): void {
    const peer = lineOf(this);
    const { selection, insertIndex } = peer;
    if (textOf(text) === '') return;
    if (selection && selection[0] <= insertIndex && insertIndex <= selection[1])
      editorOf(this).deleteSelected();
    if (!peer.isDestroyed) editorOf(this).insert('insert', text);
    if (!peer.isDestroyed) this.SeeInsert();
  }

  /** What BackSpace does: removes the selection, or else the character before the cursor. */
  Backspace(): void {
    const { selection, insertIndex, characters } = lineOf(this);
    if (selection) editorOf(this).deleteSelected();
    else editorOf(this).delete(characters.before(insertIndex), insertIndex);
  }

  /** What Delete does: removes the selection, or else the character after the cursor. */
  Delete(): void {
    const { selection, insertIndex, characters } = lineOf(this);
    if (selection) editorOf(this).deleteSelected();
    else editorOf(this).delete(insertIndex, characters.after(insertIndex));
  }

  /** What the arrow keys do: moves the cursor, deselects, and scrolls to the cursor. */
  SetCursor(index: EntryIndex): void {
    editorOf(this).icursor(index);
    editorOf(this).selectionClear();
    this.SeeInsert();
  }

  /** What they do with Shift: moves the cursor, and the selection's end with it. */
  KeySelect(index: EntryIndex): void {
    const end = editorOf(this).index(index);
    if (!editorOf(this).selectionPresent()) editorOf(this).selectionFrom('insert');
    editorOf(this).selectionAdjust(end);
    editorOf(this).icursor(end);
    this.SeeInsert();
  }

  /** Scrolls until the insertion cursor can be seen. */
  SeeInsert(): void {
    const { line, insertIndex } = lineOf(this);
    line.see(insertIndex);
  }

  /** What Insert does: types the primary selection. */
  InsertSelection(): void {
    this.Insert(lineOf(this).app.screen.selections.find('PRIMARY', 'STRING') ?? '');
  }

  /** What Control-t does: swaps the characters on either side of the cursor, or at the end the last two. */
  Transpose(): void {
    const peer = lineOf(this);
    const { characters } = peer;
    const last = characters.after(peer.insertIndex);
    const middle = characters.before(last);
    const first = characters.before(middle);
    if (first === middle) return;
    editorOf(this).delete(first, last);
    // Validation may have refused the deletion.
    if (peer.isDestroyed || peer.characters === characters) return;
    editorOf(this).insert('insert', characters.slice(middle, last) + characters.slice(first, middle));
    if (!peer.isDestroyed) this.SeeInsert();
  }

  /** The index `count` characters after the cursor, or before it. A letter with its marks counts as one. */
  deltainsert(count: number): number {
    const { characters, insertIndex } = lineOf(this);
    let index = insertIndex;
    const steps = clamp(toInteger(count), -characters.length, characters.length);
    for (let left = Math.abs(steps); left > 0; left--)
      index = steps < 0 ? characters.before(index) : characters.after(index);
    return index;
  }

  // Words are those that are shown, or the cursor would give away the spaces of a password.

  /** The start of the word with that character, by default the one before the cursor. */
  wordstart(index?: EntryIndex): number {
    const { layout, insertIndex } = lineOf(this);
    return layout.characters.wordStart(index === undefined ? insertIndex - 1 : editorOf(this).index(index));
  }

  /** The end of the word with that character, by default the one after the cursor. */
  wordend(index: EntryIndex = 'insert'): number {
    return lineOf(this).layout.characters.wordEnd(editorOf(this).index(index));
  }
}
