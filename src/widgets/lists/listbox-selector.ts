import type { Widget } from '../../core/widget.js';
import { IndexSet } from './index-set.js';

/** What a selector works on. */
export interface SelectableRows {
  readonly widget: Widget;
  readonly values: { readonly selectmode: string };
  readonly selection: IndexSet;
  readonly size: number;
  readonly active: number;
  readonly anchor: number;
  readonly isDisabled: boolean;
  readonly isDestroyed: boolean;
  activate(index: number): void;
  setAnchor(index: number): void;
  select(from: number, to: number, isSelected: boolean): void;
  selectionChanged(): void;
  see(index: number): void;
}

/** What the user's gestures do to the selection of a listbox, in each select mode. */
export class ListboxSelector {
  /** The selection before the gesture began, which comes back where its range shrinks. */
  #before = new IndexSet();
  /** The end of the range that moves; the other is the anchor. */
  #reached?: number;

  constructor(private readonly list: SelectableRows) {}

  get #mode(): string {
    return this.list.values.selectmode;
  }

  #announce(): void {
    const { list } = this;
    if (!list.isDisabled && !list.isDestroyed) list.widget.eventGenerate('<<ListboxSelect>>');
  }

  #selectOnly(index: number): void {
    this.list.select(0, this.list.size, false);
    this.list.select(index, index, true);
  }

  #toggle(index: number): void {
    this.list.select(index, index, !this.list.selection.has(index));
  }

  #startRange(index: number): void {
    this.list.setAnchor(index);
    this.#before = new IndexSet();
    this.#reached = index;
  }

  /** Undoes the gesture between the anchor and where it has reached. */
  #restore(): void {
    const { anchor, selection, size } = this.list;
    const reached = this.#reached ?? anchor;
    selection.copyFrom(
      this.#before,
      Math.max(0, Math.min(anchor, reached)),
      Math.min(size, Math.max(anchor, reached) + 1),
    );
  }

  #moveCursor(index: number): void {
    this.list.activate(index);
    this.list.see(this.list.active);
  }

  begin(index: number): void {
    if (this.#mode === 'multiple') {
      this.#toggle(index);
    } else {
      this.#startRange(index);
      this.#selectOnly(index);
    }
    this.#announce();
  }

  beginToggle(index: number): void {
    if (this.#mode !== 'extended') return;
    this.#startRange(index);
    this.#before.copyFrom(this.list.selection, 0, this.list.size);
    this.#toggle(index);
    this.#announce();
  }

  beginExtend(index: number): void {
    if (this.#mode === 'extended' && this.list.selection.has(this.list.anchor)) this.dragTo(index);
    else this.begin(index);
  }

  dragTo(index: number): void {
    const { list } = this;
    if (index === this.#reached || list.isDisabled || !['browse', 'extended'].includes(this.#mode)) return;
    if (this.#mode === 'browse') {
      this.#selectOnly(index);
    } else {
      const isSelecting = list.selection.has(list.anchor);
      this.#restore();
      list.select(list.anchor, index, isSelecting);
    }
    this.#reached = index;
    this.#announce();
  }

  step(count: number): void {
    const { list } = this;
    this.#moveCursor(list.active + count);
    if (this.#mode !== 'browse' && this.#mode !== 'extended') return;
    if (this.#mode === 'extended') this.#startRange(list.active);
    this.#selectOnly(list.active);
    this.#announce();
  }

  stepExtending(count: number): void {
    const { list } = this;
    if (this.#mode !== 'extended') return;
    if (this.#before.isEmpty) list.select(list.active, list.active, true);
    this.#moveCursor(list.active + count);
    this.dragTo(list.active);
  }

  jump(index: number): void {
    this.list.activate(index);
    this.list.see(index);
    this.#selectOnly(index);
    this.#announce();
  }

  jumpExtending(index: number): void {
    if (this.#mode !== 'extended' && this.#mode !== 'multiple') return;
    this.#moveCursor(index);
    if (this.list.selection.has(this.list.anchor)) this.dragTo(index);
  }

  cancel(): void {
    if (this.#mode !== 'extended' || this.list.isDisabled || this.#reached === undefined) return;
    this.#restore();
    this.list.selectionChanged();
    this.#announce();
  }

  selectAll(): void {
    if (this.#mode === 'single' || this.#mode === 'browse') this.#selectOnly(this.list.active);
    else this.list.select(0, this.list.size, true);
    this.#announce();
  }

  selectNone(): void {
    if (this.#mode === 'browse') return;
    this.list.select(0, this.list.size, false);
    this.#announce();
  }
}
