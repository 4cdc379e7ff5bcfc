import { peerOf } from '../../../core/tree/handle.js';
import type { Document, Range } from '../model/document.js';
import type { TextPeer } from '../text-peer.js';
import { selectedRange } from './text-cursor-methods.js';
import { selectionText, TextEditingMethods } from './text-editing-methods.js';

const TAB_COLUMNS = 8;

function columnAfter(character: string, column: number): number {
  return character === '\t' ? column + TAB_COLUMNS - (column % TAB_COLUMNS) : column + 1;
}

/** With a tab counted as the spaces that it stands for. */
function columnOf(document: Document, offset: number): number {
  const before = document.slice(document.lineStart(offset), offset);
  return [...before].reduce((column, character) => columnAfter(character, column), 0);
}

/** The first offset of a line at or after a column, or else its end. */
function offsetAtColumn(document: Document, line: number, wanted: number): number {
  let offset = document.startOfLine(line);
  const end = document.lineEnd(offset);
  for (let column = 0; column < wanted && offset < end; offset = document.after(offset))
    column = columnAfter(document.charAt(offset), column);
  return offset;
}

/** Each line's part of the rectangle whose corners are the ends of the selection. */
function selectedColumns(peer: TextPeer): Range[] {
  const { document } = peer;
  const range = selectedRange(peer);
  if (!range) return [];
  const corners = [range[0], Math.min(range[1], document.length - 1)];
  const [left, right] = corners.map((offset) => columnOf(document, offset)).sort((a, b) => a - b);
  const [top, bottom] = corners.map((offset) => document.lineOf(offset));
  return Array.from({ length: bottom + 1 - top }, (_, at) => [
    offsetAtColumn(document, top + at, left),
    offsetAtColumn(document, top + at, right),
  ]);
}

/**
 * The clipboard.
 *
 * @hidden
 */
export abstract class TextClipboardMethods extends TextEditingMethods {
  /** Copies the selection to the clipboard, if there is one. */
  clipboardCopy(): void {
    const peer = peerOf<TextPeer>(this);
    if (selectedRange(peer)) peer.widget.clipboardSet(this.getSelected());
  }

  /** Copies the selection to the clipboard, and deletes it. */
  clipboardCut(): void {
    this.clipboardCopy();
    this.deleteSelected();
  }

  /** Inserts the clipboard at the cursor, in place of the selection if the cursor touches that. */
  clipboardPaste(): void {
    this.Insert(selectionText(peerOf(this), 'CLIPBOARD') ?? '');
  }

  /** Copies the rectangle whose corners are the ends of the selection. */
  clipboardColumnCopy(): void {
    const peer = peerOf<TextPeer>(this);
    const lines = selectedColumns(peer).map((range) => `${peer.document.text(...range)}\n`);
    if (lines.length) peer.widget.clipboardSet(lines.join(''));
  }

  /** Copies that rectangle, and deletes it. */
  clipboardColumnCut(): void {
    const peer = peerOf<TextPeer>(this);
    this.clipboardColumnCopy();
    const ranges = selectedColumns(peer).map((range) => range.map((offset) => peer.indexOf(offset)));
    peer.inOneStep(() => ranges.forEach(([from, to]) => this.delete(from, to)));
  }

  /** Inserts the lines of the clipboard one below another, the first at the cursor. */
  clipboardColumnPaste(): void {
    const peer = peerOf<TextPeer>(this);
    const { document, insertion } = peer;
    const lines = selectionText(peer, 'CLIPBOARD')?.replace(/\n$/, '').split('\n');
    if (!lines) return;
    const [top, column] = [document.lineOf(insertion), columnOf(document, insertion)];
    peer.inOneStep(() =>
      lines.forEach((text, at) => {
        if (top + at === document.lineCount) this.insert('end', '\n');
        this.insert(peer.indexOf(offsetAtColumn(document, top + at, column)), text);
      }),
    );
    this.SetCursor(peer.indexOf(Math.min(insertion + lines[0].length, document.length)));
  }
}
