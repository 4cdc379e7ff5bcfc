import { callSubmethod, type Submethod, type SubmethodResult } from '../../core/methods/submethods.js';
import { mixIn, peerOf } from '../../core/tree/handle.js';
import { defineWidget, type Extended, type Factory, Widget } from '../../core/widget.js';
import type { Inputs } from '../../values/option-table.js';
import { clamp, textOf } from '../../values/scalar.js';
import { XViewMethods, YViewMethods } from '../shared/scrolling.js';
import type { TextIndex } from './methods/text-content-methods.js';
import { bindTextList, TextListBindingMethods } from './text-list-bindings.js';
import { ACTIVE_TAG, textListOptions, TextListPeer } from './text-list-peer.js';
import { TextOptionTable } from './text-options.js';
import { Text } from './text.js';

export { textListOptions };

/**
 * The options of a {@link TextList}.
 *
 * @category Widget options
 */
export interface TextListOptions extends Inputs<typeof textListOptions> {}

/**
 * An item of a {@link TextList}: its number from 0, `'end'`, `'active'`, `'anchor'`, or the one that holds a
 * {@link TextIndex} such as `'@x,y'`.
 *
 * @category Option values
 */
export type TextListIndex = number | string;

const SELECTION_METHODS = ['anchor', 'clear', 'includes', 'set'] as const;

/** The methods of a text that it has as they are. */
const KEPT = [
  ...([
    'tagBind',
    'tagCget',
    'tagConfigure',
    'tagDelete',
    'tagLower',
    'tagNames',
    'tagRaise',
    'tagRanges',
  ] as const),
  ...([
    'markExists',
    'markGravity',
    'markNames',
    'markUnset',
    'compare',
    'dlineinfo',
    'dump',
    'search',
  ] as const),
  ...(['scan', 'scanMark', 'scanDragto', 'clipboardCopy'] as const),
  ...([
    'windowCreate',
    'windowCget',
    'windowConfigure',
    'imageCreate',
    'imageCget',
    'imageConfigure',
  ] as const),
];

/** Those that it has under another name, since its own of that name work on items. */
const RENAMED = {
  deleteChar: 'delete',
  getChar: 'get',
  indexChar: 'index',
  insertChar: 'insert',
  markNextChar: 'markNext',
  markPreviousChar: 'markPrevious',
  markSetChar: 'markSet',
  tagAddChar: 'tagAdd',
  tagNextRangeChar: 'tagNextrange',
  tagPrevRangeChar: 'tagPrevrange',
  tagRemoveChar: 'tagRemove',
} as const;

const listOf = (widget: object): TextListPeer => peerOf(widget as Widget);

export interface TextList<Extra extends object = object>
  extends TextListBindingMethods, XViewMethods, YViewMethods, Pick<Text, (typeof KEPT)[number]> {
  /** A {@link Text}'s `delete`. */
  deleteChar(from: TextIndex, to?: TextIndex): void;
  /** A {@link Text}'s `get`. */
  getChar(from: TextIndex, to?: TextIndex): string;
  /** A {@link Text}'s `index`. */
  indexChar(index: TextIndex): string;
  /** A {@link Text}'s `insert`. */
  insertChar(...args: Parameters<Text['insert']>): void;
  /** A {@link Text}'s `markNext`. */
  markNextChar(index: TextIndex): string | undefined;
  /** A {@link Text}'s `markPrevious`. */
  markPreviousChar(index: TextIndex): string | undefined;
  /** A {@link Text}'s `markSet`. */
  markSetChar(name: string, index: TextIndex): void;
  /** A {@link Text}'s `tagAdd`. */
  tagAddChar(name: string, from: TextIndex, to?: TextIndex): void;
  /** A {@link Text}'s `tagNextrange`. */
  tagNextRangeChar(name: string, from: TextIndex, before?: TextIndex): [from: string, to: string] | [];
  /** A {@link Text}'s `tagPrevrange`. */
  tagPrevRangeChar(name: string, before: TextIndex, from?: TextIndex): [from: string, to: string] | [];
  /** A {@link Text}'s `tagRemove`. */
  tagRemoveChar(name: string, from: TextIndex, to?: TextIndex): void;
}

/**
 * A list with the methods and the bindings of a {@link Listbox}, drawn as a {@link ReindexedROText}: each item is
 * a line, which tags can style in whole or in part. The methods whose names end in `Char` take the indices of
 * characters, with lines counted from 0.
 *
 * @example
 * ```ts
 * const list = mw.TextList({ width: 20, height: 5 }).pack();
 * list.insert('end', 'apples', 'pears');
 * list.tagConfigure('sold', { overstrike: true });
 * list.tagAdd('sold', 1);
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class TextList<Extra extends object = object> extends Widget<Extended<TextListOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    bindTextList(mainWindow, this);
  }

  /** The number of items. */
  size(): number {
    return listOf(this).size;
  }

  /** The number of an item. For `'end'` it is the number of items. */
  index(index: TextListIndex): number {
    return listOf(this).itemOf(index, this.size());
  }

  /** Puts items before the one at `index`, or at the `'end'`. A newline in one starts another. */
  insert(index: TextListIndex, ...items: (string | number)[]): void {
    const list = listOf(this);
    list.text.insert(list.startOf(this.index(index)), items.map((item) => `${textOf(item)}\n`).join(''));
  }

  /** Removes an item, or those from `from` to `to`. */
  delete(from: TextListIndex, to: TextListIndex = from): void {
    listOf(this).text.delete(...listOf(this).rangeOf(from, to));
  }

  /** The text of an item, if there is that one. */
  get(index: TextListIndex): string | undefined;
  /** The texts of the items from `from` to `to`. */
  get(from: TextListIndex, to: TextListIndex): string[];
  get(from: TextListIndex, to?: TextListIndex): unknown {
    const list = listOf(this);
    const lines = list.text.get(...list.rangeOf(from, to ?? from)).split('\n');
    lines.pop();
    return to === undefined ? lines[0] : lines;
  }

  /** Replaces all items. */
  SetList(...items: (string | number)[]): void {
    this.delete(0, 'end');
    this.insert(0, ...items);
  }

  /** Makes an item the one that the keys act on. It is underlined while the list has the focus. */
  activate(index: TextListIndex): void {
    const item = clamp(listOf(this).itemOf(index), 0, this.size() - 1);
    this.markSet('active', item);
    this.tagRemove(ACTIVE_TAG, 0, 'end');
    this.tagAdd(ACTIVE_TAG, item);
  }

  /** Scrolls an item into view. */
  see(index: TextListIndex): void {
    listOf(this).text.see(listOf(this).rangeOf(index, index)[0]);
  }

  /** The pixels of an item's first character, or nothing if that is out of view. */
  bbox(index: TextListIndex): [x: number, y: number, width: number, height: number] | [] {
    return listOf(this).text.bbox(listOf(this).rangeOf(index, index)[0]);
  }

  /** The numbers of the selected items, in order. */
  curselection(): number[] {
    const [items, ends] = [new Set<number>(), this.tagRanges('sel')];
    for (let at = 0; at < ends.length; at += 2) {
      const [first, last] = listOf(this).itemsIn(ends.slice(at, at + 2));
      for (let item = first; item <= last; item++) items.add(item);
    }
    return [...items];
  }

  /** The texts of the selected items. */
  getSelected(): string[] {
    return this.curselection().flatMap((item) => this.get(item, item));
  }

  /** Removes the selected items. */
  deleteSelected(): void {
    for (const item of this.curselection().reverse()) this.delete(item);
  }

  /** Makes an item the one that a range starts from. */
  selectionAnchor(index: TextListIndex): void {
    this.markSet('anchor', index);
  }

  /** Deselects an item, or those from `from` to `to`. */
  selectionClear(from: TextListIndex, to: TextListIndex = from): void {
    this.tagRemove('sel', from, to);
  }

  /** Whether an item is selected. */
  selectionIncludes(index: TextListIndex): boolean {
    return this.tagNames(listOf(this).rangeOf(index, index)[0]).includes('sel');
  }

  /** Selects an item, or those from `from` to `to`. Others stay selected, whatever the mode. */
  selectionSet(from: TextListIndex, to: TextListIndex = from): void {
    this.tagAdd('sel', from, to);
  }

  /** `selection('set', ...)` is `selectionSet(...)`, and so on. */
  selection<Name extends (typeof SELECTION_METHODS)[number]>(
    name: Name,
    ...args: Parameters<Submethod<TextList, 'selection', Name>>
  ): SubmethodResult<TextList, 'selection', Name>;
  selection(...args: unknown[]): unknown {
    return callSubmethod(this, 'selection', SELECTION_METHODS, args);
  }

  /** Gives a tag to an item, or to those from `from` to `to`. */
  tagAdd(name: string, from: TextListIndex, to: TextListIndex = from): void {
    listOf(this).text.tagAdd(name, ...listOf(this).rangeOf(from, to));
  }

  /** Takes a tag from an item, or from those from `from` to `to`. */
  tagRemove(name: string, from: TextListIndex, to: TextListIndex = from): void {
    listOf(this).text.tagRemove(name, ...listOf(this).rangeOf(from, to));
  }

  /** The first and the last item of the tag's first range that starts from `from` to `to`. */
  tagNextRange(
    name: string,
    from: TextListIndex,
    to: TextListIndex = 'end',
  ): [first: number, last: number] | [] {
    const list = listOf(this);
    const range = list.text.tagNextrange(name, ...list.rangeOf(from, to));
    return range.length ? list.itemsIn(range) : [];
  }

  /** Likewise for the last such range, looking back from `from` to `to`. */
  tagPrevRange(name: string, from: TextListIndex, to: TextListIndex = 0): [first: number, last: number] | [] {
    const list = listOf(this);
    const [start, end] = list.rangeOf(from, to);
    const range = list.text.tagPrevrange(name, end, start);
    return range.length ? list.itemsIn(range) : [];
  }

  /** Puts a mark at the start of an item. The mark's name is then an index of that item. */
  markSet(name: string, index: TextListIndex): void {
    listOf(this).text.markSet(name, listOf(this).rangeOf(index, index)[0]);
  }

  /** The first mark at or after the start of an item. */
  markNext(index: TextListIndex): string | undefined {
    return this.markNextChar(listOf(this).rangeOf(index, index)[0]);
  }

  /** The last mark before an item. */
  markPrevious(index: TextListIndex): string | undefined {
    return this.markPreviousChar(listOf(this).rangeOf(index, index)[0]);
  }
}

mixIn(TextList, TextListBindingMethods, XViewMethods, YViewMethods);
for (const [name, original] of [...KEPT.map((each) => [each, each] as const), ...Object.entries(RENAMED)]) {
  const value = function (this: TextList, ...args: unknown[]): unknown {
    return Reflect.apply(Text.prototype[original], listOf(this).text, args);
  };
  Object.defineProperty(TextList.prototype, name, { value, writable: true, configurable: true });
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link TextList} in this widget. */
    TextList: Factory<TextList>;
  }
}

defineWidget('TextList', TextList, {
  table: new TextOptionTable(textListOptions, 'Text'),
  Peer: TextListPeer,
});
