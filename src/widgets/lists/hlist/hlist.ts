import { callSubmethod, type Submethod, type SubmethodResult } from '../../../core/methods/submethods.js';
import { mixIn, peerOf } from '../../../core/tree/handle.js';
import { defineWidget, type Extended, type Factory, Widget } from '../../../core/widget.js';
import { bare } from '../../../values/arguments.js';
import { configure } from '../../../values/configuration.js';
import { type Inputs, OptionTable } from '../../../values/option-table.js';
import { textOf } from '../../../values/scalar.js';
import type {
  OptionArguments,
  OptionName,
  OptionRow,
  OptionValue,
  SynonymRow,
} from '../../../values/typing.js';
import { bindClass } from '../../shared/class-bindings.js';
import { bindWheel } from '../../shared/scrolling.js';
import type { HListEntryOptions } from './display-item-options.js';
import { HLIST_BINDINGS, HListBoundMethods } from './hlist-bindings.js';
import type { EntryPath } from './hlist-entries.js';
import { hListOptions } from './hlist-options.js';
import { HListPeer } from './hlist-peer.js';
import { entryOf, HListInfoMethods } from './info-methods.js';
import { HListItemMethods } from './item-methods.js';
import { HListViewMethods } from './view-methods.js';

export { hListOptions };

/**
 * The options of an {@link HList}.
 *
 * @category Widget options
 */
export interface HListOptions extends Inputs<typeof hListOptions> {}

/**
 * The options of a new entry of an {@link HList}. Without `at`, `before` or `after` it is its parent's last child.
 *
 * @category Widget options
 */
export interface NewHListEntryOptions extends HListEntryOptions {
  /** Its place among its siblings, from 0. */
  at?: number;
  /** The sibling that it goes before. */
  before?: EntryPath;
  /** The sibling that it goes after. */
  after?: EntryPath;
}

const DELETE_METHODS = ['all', 'entry', 'offsprings', 'siblings'] as const;
const SELECTION_METHODS = ['clear', 'get', 'includes', 'set'] as const;
const SITE_METHODS = ['clear', 'set'] as const;

export interface HList<Extra extends object = object>
  extends HListBoundMethods, HListInfoMethods, HListItemMethods, HListViewMethods {}

/**
 * A list whose entries form a hierarchy, and may have several columns under headers. Each cell holds a display
 * item: text, an image, both, or a widget. Only the rows in view are drawn, and each is measured once.
 *
 * | the user | the list |
 * | --- | --- |
 * | clicks an entry | selects it alone and calls `browsecmd`, at the press and at the release; in `single` mode only at the release |
 * | drags, also past an edge | calls `browsecmd`, except in `single` mode; in `multiple` and `extended` mode it selects a range |
 * | clicks with Shift, or presses Shift-Up or Shift-Down | in `multiple` and `extended` mode, selects from the anchor to there |
 * | clicks with Control | in `extended` mode, toggles the entry |
 * | double-clicks, or presses Return | calls `command` |
 * | clicks an indicator | calls `indicatorcmd` |
 * | presses Up, Down or Right | moves the anchor by one entry, and selects it except in `single` mode |
 * | presses Left | does so with the parent |
 * | presses space | selects the anchor and calls `browsecmd` |
 * | turns the wheel, or presses Prior, Next, Home or End | scrolls |
 *
 * @example
 * ```ts
 * const list = mw.HList({ columns: 2, header: true, separator: '/' }).pack();
 * list.headerCreate(0, { text: 'Name' });
 * list.headerCreate(1, { text: 'Size' });
 * list.add('docs', { text: 'docs' });
 * list.add('docs/notes', { text: 'notes' });
 * list.itemCreate('docs/notes', 1, { text: 120 });
 * ```
 * @see {@link Tree}, whose branches open and close, and {@link ItemStyle}.
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class HList<Extra extends object = object> extends Widget<Extended<HListOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    bindClass(mainWindow, this, HLIST_BINDINGS);
    bindWheel(mainWindow, this, 1);
  }

  /** Makes an entry, whose parent must exist. Returns its path. */
  add(path: EntryPath, ...options: OptionArguments<NewHListEntryOptions>): string {
    const peer = peerOf<HListPeer>(this);
    return peer.add(peer.entries.prepare(textOf(path), peer.separator), options);
  }

  /** Makes an entry with a number for a name, under `parent` or, for `''`, at the top level. Returns its path. */
  addchild(parent: EntryPath, ...options: OptionArguments<NewHListEntryOptions>): string {
    const peer = peerOf<HListPeer>(this);
    return peer.add(peer.entries.prepareChild(peer.entries.findParent(parent), peer.separator), options);
  }

  /** The value of an option of an entry, or of its item in column 0. */
  entrycget<Name extends OptionName<HListEntryOptions>>(
    path: EntryPath,
    name: Name,
  ): OptionValue<HListEntryOptions, Name>;
  entrycget(path: EntryPath, name: string): unknown {
    return peerOf<HListPeer>(this).entryOptions(entryOf(this, path)).read(name);
  }

  /** Describes every option of an entry. */
  entryconfigure(path: EntryPath): (OptionRow | SynonymRow)[];
  /** Describes one option of an entry. */
  entryconfigure(path: EntryPath, name: OptionName<HListEntryOptions>): OptionRow;
  /** Sets options of an entry, and of its item in column 0. */
  entryconfigure(path: EntryPath, ...options: OptionArguments<HListEntryOptions>): void;
  entryconfigure(path: EntryPath, ...args: unknown[]): unknown {
    return configure(peerOf<HListPeer>(this).entryOptions(entryOf(this, path)), args);
  }

  /** Removes all entries. */
  deleteAll(): void {
    const peer = peerOf<HListPeer>(this);
    for (const entry of peer.entries.root.children) peer.delete(entry);
  }

  /** Removes an entry with its offspring. */
  deleteEntry(path: EntryPath): void {
    peerOf<HListPeer>(this).delete(entryOf(this, path));
  }

  /** Removes the offspring of an entry. */
  deleteOffsprings(path: EntryPath): void {
    for (const child of entryOf(this, path).children) peerOf<HListPeer>(this).delete(child);
  }

  /** Removes the other children of an entry's parent. */
  deleteSiblings(path: EntryPath): void {
    const kept = entryOf(this, path);
    for (const sibling of kept.parent?.children ?? [])
      if (sibling !== kept) peerOf<HListPeer>(this).delete(sibling);
  }

  /** `delete('entry', path)` is `deleteEntry(path)`, and so on. */
  delete(...args: ['all'] | [name: 'entry' | 'offsprings' | 'siblings', path: EntryPath]): void {
    callSubmethod(this, 'delete', DELETE_METHODS, args);
  }

  /** Takes an entry and its offspring out of view, without deleting them. */
  hideEntry(path: EntryPath): void {
    peerOf<HListPeer>(this).setHidden(entryOf(this, path), true);
  }

  /** `hide('entry', path)` is `hideEntry(path)`. */
  hide(name: 'entry', path: EntryPath): void {
    callSubmethod(this, 'hide', ['entry'], [bare(textOf(name)), path]);
  }

  /** Undoes `hideEntry`. */
  showEntry(path: EntryPath): void {
    peerOf<HListPeer>(this).setHidden(entryOf(this, path), false);
  }

  /** `show('entry', path)` is `showEntry(path)`. */
  show(name: 'entry', path: EntryPath): void {
    callSubmethod(this, 'show', ['entry'], [bare(textOf(name)), path]);
  }

  /** Makes an entry the one that the keys act on, and that a range starts from. It gets a dotted frame. */
  anchorSet(path: EntryPath): void {
    peerOf<HListPeer>(this).setSite('anchor', entryOf(this, path));
  }

  /** Leaves the list without an anchor. The selection stays. */
  anchorClear(): void {
    peerOf<HListPeer>(this).setSite('anchor', undefined);
  }

  /** `anchor('set', path)` is `anchorSet(path)`, and so on. */
  anchor(...args: ['clear'] | ['set', path: EntryPath]): void {
    callSubmethod(this, 'anchor', SITE_METHODS, args);
  }

  /** Notes the entry that a drag of your own started from. It is not drawn differently. */
  dragsiteSet(path: EntryPath): void {
    peerOf<HListPeer>(this).setSite('dragsite', entryOf(this, path));
  }

  /** Undoes `dragsiteSet`. */
  dragsiteClear(): void {
    peerOf<HListPeer>(this).setSite('dragsite', undefined);
  }

  /** `dragsite('set', path)` is `dragsiteSet(path)`, and so on. */
  dragsite(...args: ['clear'] | ['set', path: EntryPath]): void {
    callSubmethod(this, 'dragsite', SITE_METHODS, args);
  }

  /** Marks the entry that a drag of your own would drop on, with a line above and below. */
  dropsiteSet(path: EntryPath): void {
    peerOf<HListPeer>(this).setSite('dropsite', entryOf(this, path));
  }

  /** Undoes `dropsiteSet`. */
  dropsiteClear(): void {
    peerOf<HListPeer>(this).setSite('dropsite', undefined);
  }

  /** `dropsite('set', path)` is `dropsiteSet(path)`, and so on. */
  dropsite(...args: ['clear'] | ['set', path: EntryPath]): void {
    callSubmethod(this, 'dropsite', SITE_METHODS, args);
  }

  /** Deselects all entries, or one, or the shown ones from `from` to `to`. */
  selectionClear(from?: EntryPath, to = from): void {
    const peer = peerOf<HListPeer>(this);
    if (from === undefined) peer.clearSelection();
    else peer.deselect(entryOf(this, from), entryOf(this, to));
  }

  /** The same as `infoSelection`. */
  selectionGet(): string[] {
    return this.infoSelection();
  }

  /** Whether an entry is selected. */
  selectionIncludes(path: EntryPath): boolean {
    return peerOf<HListPeer>(this).selected.has(entryOf(this, path));
  }

  /** Selects an entry, or those from `from` to `to`, unless hidden. Others stay selected, whatever the mode. */
  selectionSet(from: EntryPath, to: EntryPath = from): void {
    peerOf<HListPeer>(this).select(entryOf(this, from), entryOf(this, to));
  }

  /** `selection('set', ...)` is `selectionSet(...)`, and so on. */
  selection<Name extends (typeof SELECTION_METHODS)[number]>(
    name: Name,
    ...args: Parameters<Submethod<HList, 'selection', Name>>
  ): SubmethodResult<HList, 'selection', Name>;
  selection(...args: unknown[]): unknown {
    return callSubmethod(this, 'selection', SELECTION_METHODS, args);
  }
}

mixIn(HList, HListBoundMethods, HListInfoMethods, HListItemMethods, HListViewMethods);

declare module '../../../core/widget.js' {
  interface Factories {
    /** Makes an {@link HList} in this widget. */
    HList: Factory<HList>;
  }
}

defineWidget('HList', HList, { table: new OptionTable(hListOptions, 'HList'), Peer: HListPeer });
