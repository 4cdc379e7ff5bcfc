import { peerOf } from '../../../core/tree/handle.js';
import { toKeyword } from '../../../values/keyword.js';
import { textOf, toInteger } from '../../../values/scalar.js';
import { nextParagraph, previousParagraph, wordEnd, wordStart } from '../model/boundaries.js';
import type { Range } from '../model/document.js';
import type { SelectionUnit } from '../selection-gesture.js';
import type { TextPeer } from '../text-peer.js';
import { offsetInOtherRow, offsetOnOtherPage } from '../view/motion.js';
import type { TextIndex } from './text-content-methods.js';
import { TextViewMethods } from './text-view-methods.js';

/** The mark at the end of the selection that stays put. */
const ANCHOR = 'anchor';
/** A click within a selection of fewer characters leaves the anchor alone. */
const SHORTEST_TO_SPLIT = 3;

function anchorOf(peer: TextPeer): number | undefined {
  return peer.document.marks.find(ANCHOR)?.offset;
}

/** Where the anchor is. If there is none yet, it is put at `offset`. */
function anchorOrNew(peer: TextPeer, offset: number): number {
  if (anchorOf(peer) === undefined) peer.setMark(ANCHOR, offset);
  return anchorOf(peer) ?? offset;
}

export function selectedRange(peer: TextPeer): Range | undefined {
  return peer.document.extent(peer.selection.tag);
}

/** Changes only the characters that differ, so that a drag costs what it adds. */
export function selectOnly(peer: TextPeer, [from, to]: Range): void {
  const { tag } = peer.selection;
  peer.setTag(tag, 0, from, false);
  peer.setTag(tag, from, to, true);
  peer.setTag(tag, to, peer.document.length, false);
  peer.selection.rangeChanged(from < to);
}

function between(a: number, b: number): Range {
  return a < b ? [a, b] : [b, a];
}

function inUnits({ document }: TextPeer, anchor: number, offset: number, unit: SelectionUnit): Range {
  if (unit === 'char') return between(anchor, offset);
  const [first, last] = offset < anchor ? [offset, anchor - 1] : [anchor, offset];
  if (unit === 'word') return [wordStart(document, first), wordEnd(document, last)];
  return [document.lineStart(first), Math.min(document.length, document.lineEnd(last) + 1)];
}

/**
 * The cursor and the selection, as the bindings move them.
 *
 * @hidden
 */
export abstract class TextCursorMethods extends TextViewMethods {
  /** Moves the cursor, clears the selection, and scrolls to the cursor. */
  SetCursor(index: TextIndex): void {
    this.markSet('insert', index);
    this.unselectAll();
    this.see('insert');
  }

  /** Moves the cursor to the start of a line, and shows it. Anything but a whole number is ignored. */
  GotoLineNumber(line: number | string): void {
    const digits = textOf(line).trim();
    if (/^\d+$/.test(digits)) this.SetCursor(`${digits}.0`);
  }

  /** Moves the cursor and selects from the anchor to there, as Shift with a cursor key does. */
  KeySelect(index: TextIndex): void {
    const peer = peerOf<TextPeer>(this);
    const offset = peer.offsetOf(index);
    const anchor = (selectedRange(peer) && anchorOf(peer)) ?? peer.insertion;
    peer.setMark(ANCHOR, anchor);
    peer.setMark('insert', offset);
    peer.see(peer.insertion);
    selectOnly(peer, between(anchor, offset));
  }

  /** Selects from the anchor to `index`, and leaves the cursor where it is. */
  KeyExtend(index: TextIndex): void {
    const peer = peerOf<TextPeer>(this);
    const offset = peer.offsetOf(index);
    selectOnly(peer, between(anchorOrNew(peer, offset), offset));
  }

  /**
   * Selects from the anchor to `index`, as dragging does.
   *
   * @param unit Without one, it goes on in the steps of the drag that is under way.
   */
  SelectTo(index: TextIndex, unit?: SelectionUnit): void {
    const peer = peerOf<TextPeer>(this);
    const { gesture } = peer;
    const offset = peer.offsetOf(index);
    gesture.unit = toKeyword(unit ?? gesture.unit, ['char', 'word', 'line'], 'selection unit');
    const anchor = anchorOrNew(peer, offset);
    gesture.hasMoved ||= offset !== anchor;
    if (gesture.hasMoved || gesture.unit !== 'char')
      selectOnly(peer, inUnits(peer, anchor, offset, gesture.unit));
  }

  /** Moves the anchor to the end of the selection that is further from `index`. */
  ResetAnchor(index: TextIndex): void {
    const peer = peerOf<TextPeer>(this);
    const { document } = peer;
    const offset = peer.offsetOf(index);
    const range = selectedRange(peer);
    if (!range) return peer.setMark(ANCHOR, offset);
    const [first, last] = range;
    if (offset < first || offset > last) return peer.setMark(ANCHOR, offset < first ? last : first);
    if (last - first < SHORTEST_TO_SPLIT) return;
    const isNearerStart = document.countCharacters(first, offset) < document.countCharacters(offset, last);
    peer.setMark(ANCHOR, isNearerStart ? last : first);
  }

  /** In a binding: moves the nearer end of the selection to the pointer. */
  adjustSelect(): void {
    const point = peerOf(this).widget.XEvent().xy();
    this.ResetAnchor(point);
    this.SelectTo(point, 'char');
  }

  /** Selects the word under the pointer in a binding, and otherwise the one at the cursor. */
  selectWord(): void {
    selectUnit(this, 'word');
  }

  /** Selects the line under the pointer in a binding, and otherwise the one with the cursor. */
  selectLine(): void {
    selectUnit(this, 'line');
  }

  /** Selects everything. */
  selectAll(): void {
    this.tagAdd('sel', peerOf<TextPeer>(this).indexOf(0), 'end');
  }

  /** Selects nothing. */
  unselectAll(): void {
    this.tagRemove('sel', peerOf<TextPeer>(this).indexOf(0), 'end');
  }

  /** The selected text, with a newline between separate ranges. */
  getSelected(): string {
    return this.GetTextTaggedWith('sel');
  }

  /** The index `count` rows below the cursor, or above it. A run of such moves keeps its column. */
  UpDownLine(count: number): string {
    const peer = peerOf<TextPeer>(this);
    return peer.indexOf(offsetInOtherRow(peer.viewport, peer.insertion, toInteger(count), peer.gesture));
  }

  /** Scrolls by pages, and returns the index that is then where the cursor was on the screen. */
  ScrollPages(count: number): string {
    const peer = peerOf<TextPeer>(this);
    return peer.indexOf(offsetOnOtherPage(peer.viewport, peer.view('y'), peer.insertion, toInteger(count)));
  }

  /** The start of the paragraph that begins before `index`. Paragraphs lie between empty lines. */
  PrevPara(index: TextIndex): string {
    const peer = peerOf<TextPeer>(this);
    return peer.indexOf(previousParagraph(peer.document, peer.placeOf(index)));
  }

  /** The start of the paragraph after the one with `index`. */
  NextPara(index: TextIndex): string {
    const peer = peerOf<TextPeer>(this);
    return peer.indexOf(nextParagraph(peer.document, peer.placeOf(index)));
  }
}

function selectUnit(text: TextCursorMethods, unit: SelectionUnit): void {
  const peer = peerOf<TextPeer>(text);
  const event = peer.lastEvent;
  const isByPointer = event?.type === 'ButtonPress';
  if (!isByPointer) peer.setMark(ANCHOR, peer.insertion);
  text.SelectTo(isByPointer ? `@${event.x ?? 0},${event.y ?? 0}` : 'insert', unit);
  peer.setMark('insert', selectedRange(peer)?.[0] ?? peer.insertion);
}
