import { Handle, peerOf } from '../../../core/tree/handle.js';
import type { Widget } from '../../../core/widget.js';
import { dialect } from '../../../values/dialect.js';
import { TkError } from '../../../values/error.js';
import { toList } from '../../../values/list.js';
import { printf } from '../../../values/printf.js';
import { textOf, toBoolean, toInteger } from '../../../values/scalar.js';
import type { Flag } from '../../../values/typing.js';
import type { Range } from '../model/document.js';
import type { TextPeer } from '../text-peer.js';

/**
 * A place in a {@link Text}: a base, followed by any number of modifiers, as in `'insert linestart + 2 chars'`.
 *
 * | base | is |
 * | --- | --- |
 * | `3.5`, `3.end` | a character of a line; lines count from 1, and characters from 0 |
 * | `end` | just after the last newline |
 * | `@x,y` | the character at that point of the widget |
 * | a mark's name | just after the mark |
 * | `tag.first`, `tag.last` | the first character with that tag, and just after the last |
 * | an embedded widget, or an embedded image's name | where that lies |
 *
 * The modifiers are `+ n chars`, `- n chars`, `+ n lines`, `- n lines`, `linestart`, `lineend`, `wordstart` and
 * `wordend`. Their words may be cut short, as in `end-1c`.
 *
 * Like Perl, indices count code points, so most emoji are one character.
 *
 * @category Option values
 */
export type TextIndex = string | number | Widget;

/**
 * The name of a tag, or several names.
 *
 * @category Option values
 */
export type TagList = string | readonly string[] | undefined;

const COMPARISONS = {
  '<': [-1],
  '<=': [-1, 0],
  '==': [0],
  '>=': [0, 1],
  '>': [1],
  '!=': [-1, 1],
};

/** Pairs of indices. A last one by itself stands for one character. */
export function rangesIn(peer: TextPeer, indices: readonly unknown[]): Range[] {
  const ranges: Range[] = [];
  for (let at = 0; at === 0 || at < indices.length; at += 2) {
    const from = peer.offsetOf(indices[at]);
    const to = indices[at + 1];
    ranges.push([from, to === undefined ? peer.document.after(from) : peer.offsetOf(to)]);
  }
  return ranges;
}

/** Without empty ones and overlaps, the last first. */
function mergedBackwards(ranges: readonly Range[]): Range[] {
  const merged: [number, number][] = [];
  for (const [from, to] of ranges.filter(([from, to]) => from < to).sort(([a], [b]) => a - b)) {
    const last = merged.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  return merged.reverse();
}

/** The last newline stays, without its tags. Where it would have ended whole lines, the one before them goes. */
function sparingLastNewline(peer: TextPeer, [from, to]: Range): Range {
  const { document } = peer;
  if (to < document.length) return [from, to];
  for (const tag of document.tagsAt(to - 1)) peer.setTag(tag, to - 1, to, false);
  return [document.charAt(from - 1) === '\n' ? from - 1 : from, to - 1];
}

const ONE_NAME = /^\w+$/;

function tagNamesIn(list: unknown): string[] | undefined {
  if (typeof list === 'string' && ONE_NAME.test(list)) return [list];
  return list === undefined ? undefined : toList(list).map(textOf);
}

/** @param movesCursor As a TextUndo's own `insert` does, but not that of its base class. */
export function insertPairs(
  peer: TextPeer,
  index: unknown,
  pairs: readonly unknown[],
  movesCursor: boolean,
): void {
  let offset = peer.placeOf(index);
  const parts = [];
  let length = 0;
  for (let at = 0; at < pairs.length; at += 2) {
    const text = textOf(pairs[at]);
    parts.push({ text, tagNames: tagNamesIn(pairs[at + 1]) });
    length += text.length;
  }
  peer.checkRoomFor(length);
  if (peer.isDisabled) return;
  for (const { text, tagNames } of parts) {
    // In Perl/Tk, what a TextUndo inserts does not take on the tags around it.
    const names = tagNames ?? (dialect.isPerls && movesCursor ? [] : undefined);
    peer.insertText(offset, text, names && peer.tagTable.defineAll(names));
    offset += text.length;
  }
  if (movesCursor) peer.setMark('insert', offset);
  if (length) peer.finishEdit();
}

export function deleteRanges(peer: TextPeer, indices: readonly unknown[], movesCursor: boolean): void {
  const ranges = mergedBackwards(rangesIn(peer, indices));
  if (peer.isDisabled) return;
  const { length } = peer.document;
  if (movesCursor) peer.setMark('insert', peer.offsetOf(indices[0]));
  if (dialect.isPerls && movesCursor) peer.setTag(peer.selection.tag, 0, length, false);
  const windows = ranges.flatMap((range) => peer.removeText(...sparingLastNewline(peer, range)));
  if (peer.document.length < length) peer.finishEdit(windows);
}

const debugging = (): { isOn: boolean } => ({ isOn: false });

/**
 * Reading and changing the text.
 *
 * @hidden
 */
export abstract class TextContentMethods extends Handle {
  /** An index in the form `line.char`. */
  index(index: TextIndex): string {
    const peer = peerOf<TextPeer>(this);
    return peer.indexOf(peer.offsetOf(index));
  }

  /** Compares two indices by their places in the text. */
  compare(first: TextIndex, operator: '<' | '<=' | '==' | '>=' | '>' | '!=', second: TextIndex): boolean {
    const peer = peerOf<TextPeer>(this);
    const sign = Math.sign(peer.offsetOf(first) - peer.offsetOf(second));
    if (!Object.hasOwn(COMPARISONS, textOf(operator)))
      throw new TkError(`bad comparison operator "${textOf(operator)}": must be <, <=, ==, >=, >, or !=`);
    return COMPARISONS[operator].includes(sign);
  }

  /** The text from `from` up to `to`, or the one character at `from`. Embedded windows and images are left out. */
  get(from: TextIndex, to?: TextIndex): string;
  /** The text of each of several ranges that is not empty. */
  get(from: TextIndex, to: TextIndex, ...more: [TextIndex, ...TextIndex[]]): string[];
  get(...indices: unknown[]): string | string[] {
    const peer = peerOf<TextPeer>(this);
    const ranges = rangesIn(peer, indices).filter(([from, to]) => from < to);
    const texts = ranges.map((range) => peer.document.text(...range));
    return indices.length > 2 ? texts : (texts[0] ?? '');
  }

  /**
   * Inserts text before the character at `index`, unless the widget is disabled.
   *
   * @param more Its tags, and then any further pairs of text and tags. Text that is given no tags takes those
   * that are on both sides of it.
   */
  insert(index: TextIndex, text: string | number, ...more: (TagList | number)[]): void;
  insert(index: TextIndex, ...pairs: unknown[]): void {
    insertPairs(peerOf(this), index, pairs, false);
  }

  /**
   * Deletes from `from` up to `to`, or the one character at `from`, unless the widget is disabled. Embedded
   * windows in the range are destroyed.
   *
   * @param more Further ranges. All are read before any is deleted, and they may overlap.
   */
  delete(from: TextIndex, to?: TextIndex, ...more: TextIndex[]): void {
    deleteRanges(peerOf(this), [from, to, ...more], false);
  }

  /** The whole text, without the newline that the widget keeps at its end. */
  Contents(): string;
  /** Replaces the whole text with these, one after another. */
  Contents(...texts: (string | number)[]): void;
  Contents(...texts: unknown[]): string | void {
    if (!texts.length) return this.get(peerOf<TextPeer>(this).indexOf(0), 'end - 1 chars');
    const text = texts.map(textOf).join('');
    const peer = peerOf<TextPeer>(this);
    peer.checkRoomFor(text.length + 1 - peer.document.length);
    this.delete(peerOf<TextPeer>(this).indexOf(0), 'end');
    this.insert('end', text);
  }

  /** Adds text at the end, and keeps the end in view if it was. In Perl, `print` on a tied handle calls this. */
  PRINT(...texts: (string | number)[]): void {
    const peer = peerOf<TextPeer>(this);
    const wasAtEnd = peer.view('y').fractions()[1] === 1;
    this.insert('end', texts.map(textOf).join(''));
    if (wasAtEnd) peer.see(peer.document.length - 1);
  }

  /** Like `PRINT`, with a format of C's `printf`. In Perl, `printf` on a tied handle calls this. */
  PRINTF(format: string, ...values: (string | number)[]): void {
    this.PRINT(printf(textOf(format), values));
  }

  /** Like `PRINT`, for `length` characters from `offset`. In Perl, `syswrite` on a tied handle calls this. */
  WRITE(text: string, length?: number, offset?: number): void {
    const rest = [...textOf(text)].slice(toInteger(offset ?? 0));
    this.PRINT(rest.slice(0, length === undefined ? undefined : toInteger(length)).join(''));
  }

  /** Reads or sets a switch that all texts share. It is only kept: there are no extra checks to turn on. */
  debug(isOn?: Flag): boolean {
    const state = peerOf(this).app.shared(debugging);
    if (isOn !== undefined) state.isOn = toBoolean(isOn);
    return state.isOn;
  }
}
