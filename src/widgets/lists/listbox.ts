import { callSubmethod, type Submethod, type SubmethodResult } from '../../core/methods/submethods.js';
import { type Handle, mixIn, peerOf } from '../../core/tree/handle.js';
import { dialect } from '../../values/dialect.js';
import { defineWidget, type Extended, type Factory, Widget } from '../../core/widget.js';
import { configure } from '../../values/configuration.js';
import { type Inputs, OptionTable } from '../../values/option-table.js';
import { toPoint } from '../../values/rect.js';
import { toInteger } from '../../values/scalar.js';
import type { OptionArguments, OptionName, OptionRow, SynonymRow } from '../../values/typing.js';
import { bindClass, bindHabit, EDITING_KEYS } from '../shared/class-bindings.js';
import { bindWheel, XViewMethods, YViewMethods } from '../shared/scrolling.js';
import { LISTBOX_BINDINGS, ListboxBoundMethods } from './listbox-bindings.js';
import { listboxItemOptions } from './listbox-items.js';
import { listboxOptions } from './listbox-options.js';
import { ListboxPeer } from './listbox-peer.js';

export { listboxItemOptions, listboxOptions };

/** A Perl program that has just changed the array behind `listvariable` expects the listbox to know. */
function listOf(listbox: Handle): ListboxPeer {
  const peer = peerOf<ListboxPeer>(listbox);
  dialect.catchUp(peer.values.listvariable);
  return peer;
}

/**
 * The options of a {@link Listbox}.
 *
 * @category Widget options
 */
export interface ListboxOptions extends Inputs<typeof listboxOptions> {}

/**
 * The colours of one item of a {@link Listbox}.
 *
 * @category Widget options
 */
export interface ListboxItemOptions extends Inputs<typeof listboxItemOptions> {}

/**
 * An item of a {@link Listbox}: its place from 0, the one that the keys act on (`active`), the fixed end
 * of a selection (`anchor`), the last (`end`), or the one nearest to a point (`@x,y`).
 *
 * @category Option values
 */
export type ListboxIndex = number | `${number}` | 'active' | 'anchor' | 'end' | `@${number},${number}`;

const SELECTION_METHODS = ['anchor', 'clear', 'includes', 'set'] as const;
const SCAN_METHODS = ['mark', 'dragto'] as const;
const WHEEL_LINES = 1;

export interface Listbox<Extra extends object = object>
  extends ListboxBoundMethods, XViewMethods, YViewMethods {}

/**
 * A list of lines of text to choose from. Only the lines in view cost time, however long it is. It sends
 * `<<ListboxSelect>>` when the user changes the selection.
 *
 * | the user | `single` | `browse` | `multiple` | `extended` |
 * | --- | --- | --- | --- | --- |
 * | clicks, or presses space | selects one | selects one | toggles one | selects one |
 * | drags, also past an edge | | moves the selection | | selects a range |
 * | clicks or drags with Shift | selects one | selects one | toggles one | extends the range |
 * | clicks or drags with Control | | | | toggles a range; Escape takes it back |
 * | presses Up or Down | moves the cursor | moves the selection | moves the cursor | moves the selection; with Shift, extends it |
 * | presses Control-Home or Control-End | selects that end | selects that end | selects that end | selects that end; with Shift, extends to it |
 * | presses Control-slash | selects one | selects one | selects all | selects all |
 * | presses Control-backslash | selects none | | selects none | selects none |
 *
 * The wheel, a drag with button 2, Prior and Next scroll it. Left, Right, Home and End scroll it sideways.
 * `<<Copy>>` copies the selected items to the clipboard.
 *
 * @example
 * ```ts
 * const list = mw.Listbox({ selectmode: 'extended' }).pack();
 * list.insert('end', 'apple', 'pear', 'plum');
 * list.bind('<<ListboxSelect>>', () => console.log(list.getSelected()));
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Listbox<Extra extends object = object> extends Widget<Extended<ListboxOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    bindClass(mainWindow, this, LISTBOX_BINDINGS);
    bindWheel(mainWindow, this, WHEEL_LINES);
    bindHabit(mainWindow, this, 'editingKeys', { [EDITING_KEYS.selectAll]: 'SelectAll' });
  }

  /** Moves the cursor of the keys to an item, or to the closest one. */
  activate(index: ListboxIndex): void {
    const peer = listOf(this);
    peer.activate(peer.toIndex(index));
  }

  /** Where an item's text lies in the widget. It is empty if the item is out of view. */
  bbox(index: ListboxIndex): [x: number, y: number, width: number, height: number] | [] {
    const peer = listOf(this);
    const area = peer.textArea(peer.toIndex(index));
    return area ? [area.x, area.y, area.width, area.height] : [];
  }

  /** The indices of the selected items, in order. */
  curselection(): number[] {
    return listOf(this).selection.toArray();
  }

  /** Removes one item, or those from `first` to `last` inclusive. */
  delete(first: ListboxIndex, last: ListboxIndex = first): void {
    const peer = listOf(this);
    peer.delete(peer.toIndex(first), peer.toIndex(last));
  }

  /** The text of an item, if there is one at `index`. */
  get(index: ListboxIndex): string | undefined;
  /** The texts from `first` to `last` inclusive. */
  get(first: ListboxIndex, last: ListboxIndex): string[];
  get(first: ListboxIndex, last?: ListboxIndex): unknown {
    const peer = listOf(this);
    const start = peer.toIndex(first);
    if (last === undefined) return peer.items.texts[start];
    return peer.items.texts.slice(Math.max(0, start), Math.max(0, peer.toIndex(last) + 1));
  }

  /** The texts of the selected items, in order. */
  getSelected(): string[] {
    return listOf(this).selectedItems;
  }

  /** The number that an index stands for. For `end` that is the number of items. */
  index(index: ListboxIndex): number {
    const peer = listOf(this);
    return peer.toIndex(index, peer.size);
  }

  /** Adds items before `index`; `end` appends them. They are kept as text. */
  insert(index: ListboxIndex, ...items: (string | number)[]): void {
    const peer = listOf(this);
    peer.insert(peer.toIndex(index, peer.size), items);
  }

  /** Replaces all items. */
  SetList(...items: (string | number)[]): void {
    this.delete(0, 'end');
    listOf(this).insert(0, items);
  }

  /** One of an item's own colours, if it has been given that. */
  itemcget(index: ListboxIndex, name: OptionName<ListboxItemOptions>): string | undefined {
    const peer = listOf(this);
    return peer.colorsOf(peer.toIndex(index)).read(name) as string | undefined;
  }

  /** Describes every option of an item. */
  itemconfigure(index: ListboxIndex): (OptionRow | SynonymRow)[];
  /** Describes one option of an item. */
  itemconfigure(index: ListboxIndex, name: OptionName<ListboxItemOptions>): OptionRow<string | undefined>;
  /** Gives an item colours of its own, which move with it. */
  itemconfigure(index: ListboxIndex, ...options: OptionArguments<ListboxItemOptions>): void;
  itemconfigure(index: ListboxIndex, ...args: unknown[]): unknown {
    const peer = listOf(this);
    return configure(peer.colorsOf(peer.toIndex(index)), args);
  }

  /** The index of the visible item that is nearest to `y`, or -1 if there are no items. */
  nearest(y: number): number {
    return listOf(this).nearest(toInteger(y));
  }

  /** Notes a point and the view, for `scanDragto`. */
  scanMark(x: number, y: number): void {
    listOf(this).scanMark(toPoint(x, y));
  }

  /** Scrolls by ten times the distance from the point that `scanMark` noted. */
  scanDragto(x: number, y: number): void {
    listOf(this).scanTo(toPoint(x, y));
  }

  /** `scan('mark', x, y)` is `scanMark(x, y)`, and so on. */
  scan(name: (typeof SCAN_METHODS)[number], x: number, y: number): void {
    callSubmethod(this, 'scan', SCAN_METHODS, [name, x, y]);
  }

  /** Scrolls an item into view: to the edge if it is near, and else to the middle. */
  see(index: ListboxIndex): void {
    const peer = listOf(this);
    peer.see(peer.toIndex(index));
  }

  /** Sets the end of the selection that stays put while the user extends it. */
  selectionAnchor(index: ListboxIndex): void {
    const peer = listOf(this);
    peer.setAnchor(peer.toIndex(index));
  }

  /** Deselects one item, or those from `first` to `last` inclusive. */
  selectionClear(first: ListboxIndex, last: ListboxIndex = first): void {
    const peer = listOf(this);
    peer.select(peer.toIndex(first), peer.toIndex(last), false);
  }

  /** Whether an item is selected. */
  selectionIncludes(index: ListboxIndex): boolean {
    const peer = listOf(this);
    return peer.selection.has(peer.toIndex(index));
  }

  /** Selects one item, or those from `first` to `last` inclusive. Others stay selected, whatever the mode. */
  selectionSet(first: ListboxIndex, last: ListboxIndex = first): void {
    const peer = listOf(this);
    peer.select(peer.toIndex(first), peer.toIndex(last), true);
  }

  /** `selection('set', ...)` is `selectionSet(...)`, and so on. */
  selection<Name extends (typeof SELECTION_METHODS)[number]>(
    name: Name,
    ...args: Parameters<Submethod<Listbox, 'selection', Name>>
  ): SubmethodResult<Listbox, 'selection', Name>;
  selection(...args: unknown[]): unknown {
    return callSubmethod(this, 'selection', SELECTION_METHODS, args);
  }

  /** The number of items. */
  size(): number {
    return listOf(this).size;
  }

  /** Puts the selected items on the clipboard, one to a line, if there are any. */
  clipboardCopy(): void {
    const items = this.getSelected();
    if (!items.length) return;
    this.clipboardClear();
    this.clipboardAppend('--', items.join('\n'));
  }

  /** Like `clipboardCopy`, and removes the items. */
  clipboardCut(): void {
    this.clipboardCopy();
    this.deleteSelected();
  }

  /** Removes the selected items. */
  deleteSelected(): void {
    for (const index of this.curselection().reverse()) this.delete(index);
  }

  /** Inserts the lines of the clipboard before the active item. */
  clipboardPaste(): void {
    const peer = listOf(this);
    peer.insert(
      peer.active,
      this.clipboardGet()
        .replace(/\r?\n$/, '')
        .split(/\r?\n/),
    );
  }
}

mixIn(Listbox, ListboxBoundMethods, XViewMethods, YViewMethods);

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Listbox} in this widget. */
    Listbox: Factory<Listbox>;
  }
}

defineWidget('Listbox', Listbox, { table: new OptionTable(listboxOptions, 'Listbox'), Peer: ListboxPeer });
