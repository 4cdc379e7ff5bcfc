import { peerOf } from '../../../core/tree/handle.js';
import { textOf, toBoolean } from '../../../values/scalar.js';
import type { Flag } from '../../../values/typing.js';
import { characterAt } from '../model/boundaries.js';
import { endOf } from '../model/undo-history.js';
import type { TextPeer } from '../text-peer.js';
import { selectedRange, TextCursorMethods } from './text-cursor-methods.js';

/** Nothing, if no one owns that selection. */
export function selectionText(peer: TextPeer, selection: 'PRIMARY' | 'CLIPBOARD'): string | undefined {
  return peer.app.screen.selections.find(selection, 'STRING')?.replace(/\r\n?/g, '\n');
}

function deleteCharacter(text: TextEditingMethods, offset: number): void {
  const peer = peerOf<TextPeer>(text);
  const [from, to] = characterAt(peer.document, offset);
  text.delete(peer.indexOf(from), peer.indexOf(to));
}

/**
 * Editing at the cursor, as the bindings do. All of it goes through `insert` and `delete`, so a subclass
 * that overrides those two sees every change.
 *
 * @hidden
 */
export abstract class TextEditingMethods extends TextCursorMethods {
  /** Inserts at the cursor, in place of the selection if the cursor touches that, and scrolls to the cursor. */
  Insert(text: string | number): void {
    const peer = peerOf<TextPeer>(this);
    if (textOf(text) === '') return;
    peer.inOneStep(() => {
      const range = selectedRange(peer);
      if (range && range[0] <= peer.insertion && peer.insertion <= range[1]) this.deleteSelected();
      this.insert('insert', text);
    });
    this.see('insert');
  }

  /** Inserts typed text. In overstrike mode it takes the place of the next character of the line. */
  InsertKeypress(typed: string): void {
    const peer = peerOf<TextPeer>(this);
    const text = textOf(typed);
    if (!text) return;
    const { latest } = peer.history;
    const continuesWord = latest?.kind === 'insert' && endOf(latest) === peer.insertion && !/^\s/.test(text);
    peer.inOneStep(
      () => {
        if (peer.gesture.isOverstriking && peer.document.charAt(peer.insertion) !== '\n')
          deleteCharacter(this, peer.insertion);
        this.Insert(text);
      },
      continuesWord && !selectedRange(peer),
    );
  }

  /** Inserts the primary selection at the cursor, if there is one. */
  InsertSelection(): void {
    this.Insert(selectionText(peerOf(this), 'PRIMARY') ?? '');
  }

  /** Inserts a tab at the cursor. */
  insertTab(): void {
    this.Insert('\t');
  }

  /** Inserts a newline after the cursor. */
  openLine(): void {
    const cursor = this.index('insert');
    this.insert('insert', '\n');
    this.markSet('insert', cursor);
  }

  /** Whether typing replaces characters. An argument sets that. */
  OverstrikeMode(isOn?: Flag): boolean {
    const { gesture } = peerOf<TextPeer>(this);
    if (isOn !== undefined) gesture.isOverstriking = toBoolean(isOn);
    return gesture.isOverstriking;
  }

  /** Switches between inserting and overstriking, and returns whether it now overstrikes. */
  ToggleInsertMode(): boolean {
    return this.OverstrikeMode(!this.OverstrikeMode());
  }

  /** Deletes the selected text. */
  deleteSelected(): void {
    this.DeleteTextTaggedWith('sel');
  }

  /** Deletes the selection, or else the character after the cursor. */
  Delete(): void {
    const peer = peerOf<TextPeer>(this);
    if (selectedRange(peer)) return this.deleteSelected();
    deleteCharacter(this, peer.insertion);
    this.see('insert');
  }

  /** Deletes the selection, or else the character before the cursor. */
  Backspace(): void {
    if (selectedRange(peerOf(this))) this.deleteSelected();
    else this.deleteBefore();
  }

  /** Deletes the character before the cursor. */
  deleteBefore(): void {
    const { insertion } = peerOf<TextPeer>(this);
    if (insertion > 0) deleteCharacter(this, insertion - 1);
    this.see('insert');
  }

  /** Deletes the character after the cursor. */
  deleteAfter(): void {
    deleteCharacter(this, peerOf<TextPeer>(this).insertion);
  }

  /** Deletes from the cursor to the end of its line, or the newline if the cursor is there already. */
  deleteToEndofLine(): void {
    if (this.compare('insert', '==', 'insert lineend')) this.deleteAfter();
    else this.delete('insert', 'insert lineend');
  }

  /** Swaps the characters around the cursor and moves past them. At the end of a line it swaps the last two. */
  Transpose(): void {
    const peer = peerOf<TextPeer>(this);
    const { document, insertion } = peer;
    const [middle, end] = characterAt(document, insertion - Number(document.charAt(insertion) === '\n'));
    if (middle === 0) return;
    const [start] = characterAt(document, middle - 1);
    const swapped = document.text(middle, end) + document.text(start, middle);
    peer.inOneStep(() => {
      this.delete(peer.indexOf(start), peer.indexOf(end));
      this.insert('insert', swapped);
    });
    this.see('insert');
  }
}
