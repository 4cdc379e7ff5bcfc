import type { standard } from '../../../core/options/standard-options.js';
import type { Peer } from '../../../core/peer.js';
import type { Parsed } from '../../../values/option-table.js';
import { exportSelection, type INSERT_OPTIONS, InsertCursor } from '../../shared/insert-cursor.js';

type Looks = Parsed<
  Pick<
    typeof standard,
    (typeof INSERT_OPTIONS)[number] | `select${'background' | 'borderwidth' | 'foreground'}`
  >
>;

/** What editing needs of a text item. */
export interface EditedText {
  readonly id: number;
  readonly length: number;
  slice(first: number, last: number): string;
  changed(): void;
}

/** Both ends are included. */
interface Range {
  readonly item: EditedText;
  first: number;
  last: number;
}

/** A canvas has one selection and one insertion cursor for all its text items. */
export class TextEditing {
  readonly cursor: InsertCursor;
  #focusItem?: EditedText;
  #range?: Range;
  #anchor?: { readonly item: EditedText; index: number };

  constructor(private readonly peer: Peer & { readonly values: Looks }) {
    this.cursor = new InsertCursor(peer);
  }

  get looks(): Looks {
    return this.peer.values;
  }

  get focusItem(): EditedText | undefined {
    return this.#focusItem;
  }

  get selectedItem(): EditedText | undefined {
    return this.#range?.item;
  }

  rangeIn(item: EditedText): Range | undefined {
    return this.#range?.item === item ? this.#range : undefined;
  }

  focusOn(item: EditedText | undefined): void {
    this.#focusItem?.changed();
    this.#focusItem = item;
    this.showCursor();
  }

  /** For when the cursor has moved, or the focus has. */
  showCursor(): void {
    this.#focusItem?.changed();
    if (this.#focusItem) this.cursor.restart();
    else this.cursor.dispose();
  }

  selectFrom(item: EditedText, index: number): void {
    this.#anchor = { item, index };
  }

  selectTo(item: EditedText, index: number): void {
    if (this.#anchor?.item !== item) this.#anchor = { item, index };
    const anchor = this.#anchor.index;
    this.clearSelection();
    this.#range =
      anchor <= index ? { item, first: anchor, last: index } : { item, first: index, last: anchor - 1 };
    item.changed();
    this.#export();
  }

  /** The end that is further from `index` becomes the anchor. */
  selectAdjust(item: EditedText, index: number): void {
    const range = this.rangeIn(item);
    if (range) this.selectFrom(item, index < (range.first + range.last) >> 1 ? range.last + 1 : range.first);
    this.selectTo(item, index);
  }

  clearSelection(): void {
    this.#range?.item.changed();
    this.#range = undefined;
  }

  #export(): void {
    const read = (): string | undefined => this.#range?.item.slice(this.#range.first, this.#range.last);
    exportSelection(this.peer, read, () => this.clearSelection());
  }

  /** Moves the selection's ends, and the anchor, along with the text. */
  #follow(item: EditedText, moveStart: (index: number) => number, moveEnd: (index: number) => number): void {
    const range = this.rangeIn(item);
    if (!range) return;
    if (this.#anchor?.item === item) this.#anchor.index = moveStart(this.#anchor.index);
    [range.first, range.last] = [moveStart(range.first), moveEnd(range.last)];
    if (range.first > range.last) this.#range = undefined;
    this.#export();
  }

  inserted(item: EditedText, before: number, count: number): void {
    const move = (index: number): number => (index >= before ? index + count : index);
    this.#follow(item, move, move);
  }

  deleted(item: EditedText, first: number, count: number): void {
    this.#follow(
      item,
      (index) => (index > first ? Math.max(first, index - count) : index),
      (index) => (index >= first ? Math.max(first - 1, index - count) : index),
    );
  }

  textReplaced(item: EditedText): void {
    this.#follow(
      item,
      (index) => Math.min(index, item.length),
      (index) => Math.min(index, item.length - 1),
    );
  }

  forget(item: unknown): void {
    if (this.#focusItem === item) this.focusOn(undefined);
    if (this.#range?.item === item) this.#range = undefined;
    if (this.#anchor?.item === item) this.#anchor = undefined;
  }
}
