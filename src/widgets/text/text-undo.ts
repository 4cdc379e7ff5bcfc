import { peerOf } from '../../core/tree/handle.js';
import { defineWidget, Exists, type Factory } from '../../core/widget.js';
import { TkError } from '../../values/error.js';
import { isEmpty, textOf } from '../../values/scalar.js';
import type { MenuItemSpec } from '../menu/menu-items.js';
import { deleteRanges, insertPairs } from './methods/text-content-methods.js';
import { replay } from './methods/text-history-methods.js';
import { NEW_FILE_FORMAT, type Stretch } from './model/file-format.js';
import { appendStretches, readDocument, writeDocument } from './text-files.js';
import { TextPeer } from './text-peer.js';
import { Text, TEXT_TABLE } from './text.js';

class TextUndoPeer extends TextPeer {
  fileName?: string;
  format = NEW_FILE_FORMAT;

  override get recordsEdits(): boolean {
    return true;
  }

  /** Starts afresh with this text, even if the widget is disabled. */
  replaceAll(stretches: readonly Stretch[]): void {
    const windows = this.unrecorded(() => {
      const gone = this.removeText(0, this.document.length - 1);
      for (const tag of this.document.tagsAt(0)) this.setTag(tag, 0, 1, false);
      appendStretches(this, stretches);
      return gone;
    });
    this.history.reset();
    this.setMark('insert', 0);
    this.viewport.top = 0;
    this.finishEdit(windows, false);
  }
}

/**
 * A {@link Text} that can undo and redo its edits, and load and save a file. Typing is undone a word at a time.
 * Unlike those of a plain text, its `insert` and `delete` move the cursor to the change.
 *
 * A file is saved as it was loaded: in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark, and
 * with the line end that each line had. New lines get the file's commonest one. A stray Windows-1252 byte in a
 * UTF-8 file is shown as its character, and saved as that byte.
 *
 * It has the bindings of a text, and these:
 *
 * | the user | the text |
 * | --- | --- |
 * | `<<Undo>>`: Control-z | takes back the last step |
 * | `<<Redo>>`: F12 | does it again |
 *
 * @example
 * ```ts
 * const editor = mw.TextUndo().pack({ fill: 'both', expand: true });
 * editor.Load('notes.txt');
 * editor.bind('<Control-s>', () => editor.Save());
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class TextUndo<Extra extends object = object> extends Text<Extra> {
  /** As in a {@link Text}, and puts the cursor after the new text. */
  override insert(...[index, ...pairs]: Parameters<Text['insert']>): void {
    insertPairs(peerOf(this), index, pairs, true);
  }

  /** As in a {@link Text}, and puts the cursor where the text was. */
  override delete(...[from, to, ...more]: Parameters<Text['delete']>): void {
    deleteRanges(peerOf(this), [from, to, ...more], true);
  }

  /** The items of the File menu: Open, Save, Save As, Include and Clear, before a text's own. */
  override FileMenuItems(): MenuItemSpec[] {
    return [
      ['command', '~Open', { command: () => this.FileLoadPopup() }],
      ['command', '~Save', { command: () => (this.FileName() ? this.Save() : this.FileSaveAsPopup()) }],
      ['command', 'Save ~As', { command: () => this.FileSaveAsPopup() }],
      ['command', '~Include', { command: () => this.IncludeFilePopup() }],
      ['command', '~Clear', { command: () => this.ConfirmEmptyDocument() }],
      '-',
      ['command', 'E~xit', { command: () => this.ConfirmExit() }],
    ];
  }

  /** The items of the Edit menu: Undo and Redo, before a text's own. */
  override EditMenuItems(): MenuItemSpec[] {
    return [
      ['command', 'Undo', { command: () => this.undo() }],
      ['command', 'Redo', { command: () => this.redo() }],
      '-',
      ...super.EditMenuItems(),
    ];
  }

  /** Asks for a file, and loads it. The program goes on while this and the next dialogs are open. */
  async FileLoadPopup(): Promise<void> {
    if (!(await this.ConfirmDiscard())) return;
    const path = await this.getOpenFileAsync({ title: 'File Load' });
    if (path && Exists(this)) this.Load(path);
  }

  /** Asks for a file, saves to it, and makes it the `FileName`. */
  async FileSaveAsPopup(): Promise<void> {
    const path = await this.getSaveFileAsync({ title: 'File Save As' });
    if (path && Exists(this)) this.Save(path);
  }

  /** Asks for a file, and inserts it at the cursor. */
  async IncludeFilePopup(): Promise<void> {
    const path = await this.getOpenFileAsync({ title: 'File Include' });
    if (path && Exists(this)) this.IncludeFile(path);
  }

  /** If the text is modified, asks whether to save it. Resolves to whether it may now be thrown away. */
  async ConfirmDiscard(): Promise<boolean> {
    if (!this.editModified()) return true;
    const question = { title: 'Unsaved changes', message: 'Save the changes first?', icon: 'warning' };
    const answer = await this.messageBoxAsync({ ...question, type: 'YesNoCancel' });
    if (answer === 'Yes' && Exists(this)) await (this.FileName() ? this.Save() : this.FileSaveAsPopup());
    return Exists(this) && (answer === 'No' || !this.editModified());
  }

  /** `EmptyDocument`, after `ConfirmDiscard`. */
  async ConfirmEmptyDocument(): Promise<void> {
    if (await this.ConfirmDiscard()) this.EmptyDocument();
  }

  /** Destroys the main window, after `ConfirmDiscard`. */
  async ConfirmExit(): Promise<void> {
    if (await this.ConfirmDiscard()) peerOf(this).app.root.widget.destroy();
  }

  /** Takes back the last step, if there is one. */
  undo(): void {
    replay(peerOf(this), 'undo');
  }

  /** Does again what was last undone, if nothing has been edited since. */
  redo(): void {
    replay(peerOf(this), 'redo');
  }

  /** How many steps can be undone. */
  numberChanges(): number {
    return peerOf<TextUndoPeer>(this).history.stepCount;
  }

  /** Forgets all that could be undone or redone. */
  ResetUndo(): void {
    this.editReset();
  }

  /** Makes the edits until `addGlobEnd` one step. */
  addGlobStart(): void {
    peerOf<TextUndoPeer>(this).history.beginGroup();
  }

  /** Ends what `addGlobStart` began. */
  addGlobEnd(): void {
    peerOf<TextUndoPeer>(this).history.endGroup();
  }

  /** The file that `Save` writes to. An argument sets it. */
  FileName(path?: string): string | undefined {
    const peer = peerOf<TextUndoPeer>(this);
    if (path !== undefined) peer.fileName = textOf(path) || undefined;
    return peer.fileName;
  }

  /** Replaces the text with a file's, forgets the history and clears the modified flag. If it throws, nothing has changed. */
  Load(path: string): void {
    const peer = peerOf<TextUndoPeer>(this);
    const { format, stretches } = readDocument(peer, textOf(path));
    peer.fileName = textOf(path);
    peer.format = format;
    peer.replaceAll(stretches);
  }

  /** Inserts the text of a file at the cursor. */
  IncludeFile(path: string): void {
    const { stretches } = readDocument(peerOf<TextPeer>(this), textOf(path));
    this.insert('insert', stretches.map(({ text }) => text).join(''));
  }

  /** Leaves it with no text, no file and no history. */
  EmptyDocument(): void {
    const peer = peerOf<TextUndoPeer>(this);
    peer.fileName = undefined;
    peer.format = NEW_FILE_FORMAT;
    peer.replaceAll([]);
  }

  /**
   * Writes the text to its file, forgets the history and clears the modified flag. If it throws, the old file
   * is whole. A Windows-1252 file becomes UTF-8 if the text no longer fits that code page.
   *
   * @param path Another file to write to, which then becomes the `FileName`.
   */
  Save(path?: string): void {
    const peer = peerOf<TextUndoPeer>(this);
    const target = isEmpty(path) ? peer.fileName : textOf(path);
    if (target === undefined)
      throw new TkError('No filename defined: give Save one, or call Load or FileName first');
    writeDocument(peer, target, peer.format);
    peer.fileName = target;
    peer.history.reset();
    peer.isModified = false;
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link TextUndo} in this widget. */
    TextUndo: Factory<TextUndo>;
  }
}

defineWidget('TextUndo', TextUndo, { table: TEXT_TABLE, Peer: TextUndoPeer });
