import { callSubmethod, type Submethod, type SubmethodResult } from '../../../core/methods/submethods.js';
import { mixIn, peerOf } from '../../../core/tree/handle.js';
import { defineWidget, type Extended, type Factory, Widget } from '../../../core/widget.js';
import { configure, type OptionAccess } from '../../../values/configuration.js';
import { TkError } from '../../../values/error.js';
import { toKeyword } from '../../../values/keyword.js';
import { type Inputs, OptionTable } from '../../../values/option-table.js';
import { textOf, toInteger } from '../../../values/scalar.js';
import type {
  OptionArguments,
  OptionName,
  OptionRow,
  OptionValue,
  SynonymRow,
} from '../../../values/typing.js';
import { XViewMethods, YViewMethods } from '../../shared/scrolling.js';
import type { HListEntryOptions } from '../hlist/display-item-options.js';
import { bindTList, TListBindingMethods } from './tlist-bindings.js';
import { tListOptions, TListPeer, type TListSite } from './tlist-peer.js';

export { tListOptions };

/**
 * The options of a {@link TList}.
 *
 * @category Widget options
 */
export interface TListOptions extends Inputs<typeof tListOptions> {}

/**
 * An entry of a {@link TList}: its number from 0, `'end'`, or the one nearest to `'@x,y'`. A number past the end
 * counts as the end.
 *
 * @category Option values
 */
export type TListIndex = number | 'end' | `@${number},${number}` | (string & {});

const INFO_METHODS = ['anchor', 'dragsite', 'dropsite', 'selection', 'size'] as const;
const DIRECTIONS = ['down', 'left', 'right', 'up'] as const;
const SELECTION_METHODS = ['clear', 'get', 'includes', 'set'] as const;
const SITE_METHODS = ['clear', 'set'] as const;

const listOf = (widget: object): TListPeer => peerOf(widget as Widget);

function entryOptions(list: TListPeer, index: TListIndex): OptionAccess {
  const entry = list.entries[list.indexOf(index)];
  if (!entry) throw new TkError(`list entry "${textOf(index)}" does not exist`);
  return list.entryOptions(entry);
}

function setSite(list: TListPeer, site: TListSite, index: TListIndex): void {
  list.setSite(site, list.entries[list.indexOf(index)]);
}

export interface TList<Extra extends object = object>
  extends TListBindingMethods, XViewMethods, YViewMethods {}

/**
 * A list that is laid out in columns or rows, as icons are in a file manager. Each entry is a display item: text,
 * an image, both, or a widget. All get the room of the largest.
 *
 * | the user | the list |
 * | --- | --- |
 * | clicks an entry | selects it alone and calls `browsecmd`, at the press and at the release; in `single` mode only at the release |
 * | drags, also past an edge | moves the selection, or in `multiple` and `extended` mode selects a range; in `single` mode it moves the anchor |
 * | clicks with Shift, or with Control | in `extended` mode, selects from the anchor to there, or toggles the entry |
 * | presses an arrow key | moves the anchor |
 * | presses space | selects the anchor and calls `browsecmd` |
 * | double-clicks, or presses Return | calls `command` |
 * | turns the wheel, or presses Prior or Next | scrolls |
 *
 * Of an {@link ItemStyle}'s colours it uses `foreground`, `selectforeground` and `selectbackground`.
 *
 * @example
 * ```ts
 * const list = mw.TList({ command: (index) => console.log(index) }).pack();
 * const image = mw.Getimage('folder');
 * for (const text of ['docs', 'src', 'test']) list.insert('end', { itemtype: 'imagetext', image, text });
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class TList<Extra extends object = object> extends Widget<Extended<TListOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    bindTList(mainWindow, this);
  }

  /** Makes an entry before the one at `index`, or at the `'end'`. Returns its number. */
  insert(index: TListIndex, ...options: OptionArguments<HListEntryOptions>): number {
    return listOf(this).insert(index, options);
  }

  /** Removes an entry, or those from `from` to `to`. */
  delete(from: TListIndex, to: TListIndex = from): void {
    listOf(this).delete(from, to);
  }

  /** The number of the entry that an index stands for. */
  index(index: TListIndex): number {
    return listOf(this).indexOf(index);
  }

  /** The entry that is nearest to a point, if there is any. */
  nearest(x: number, y: number): number | undefined {
    return listOf(this).nearest(toInteger(x), toInteger(y));
  }

  /** Scrolls as little as brings an entry into view. */
  see(index: TListIndex): void {
    listOf(this).see(this.index(index));
  }

  /** The value of an option of an entry or of its item. */
  entrycget<Name extends OptionName<HListEntryOptions>>(
    index: TListIndex,
    name: Name,
  ): OptionValue<HListEntryOptions, Name> {
    return entryOptions(listOf(this), index).read(name) as OptionValue<HListEntryOptions, Name>;
  }

  /** Describes every option of an entry. */
  entryconfigure(index: TListIndex): (OptionRow | SynonymRow)[];
  /** Describes one option of an entry. */
  entryconfigure(index: TListIndex, name: OptionName<HListEntryOptions>): OptionRow;
  /** Sets options of an entry and of its item. */
  entryconfigure(index: TListIndex, ...options: OptionArguments<HListEntryOptions>): void;
  entryconfigure(index: TListIndex, ...args: unknown[]): unknown {
    return configure(entryOptions(listOf(this), index), args);
  }

  /** Makes an entry the one that the keys act on, and that a range starts from. It gets a dotted frame. */
  anchorSet(index: TListIndex): void {
    setSite(listOf(this), 'anchor', index);
  }

  /** Leaves the list without an anchor. The selection stays. */
  anchorClear(): void {
    listOf(this).setSite('anchor', undefined);
  }

  /** `anchor('set', index)` is `anchorSet(index)`, and so on. */
  anchor(...args: ['clear'] | ['set', index: TListIndex]): void {
    callSubmethod(this, 'anchor', SITE_METHODS, args);
  }

  /** Notes the entry that a drag of your own started from. It is not drawn differently. */
  dragsiteSet(index: TListIndex): void {
    setSite(listOf(this), 'dragsite', index);
  }

  /** Undoes `dragsiteSet`. */
  dragsiteClear(): void {
    listOf(this).setSite('dragsite', undefined);
  }

  /** `dragsite('set', index)` is `dragsiteSet(index)`, and so on. */
  dragsite(...args: ['clear'] | ['set', index: TListIndex]): void {
    callSubmethod(this, 'dragsite', SITE_METHODS, args);
  }

  /** Notes the entry that a drag of your own would drop on. It is not drawn differently. */
  dropsiteSet(index: TListIndex): void {
    setSite(listOf(this), 'dropsite', index);
  }

  /** Undoes `dropsiteSet`. */
  dropsiteClear(): void {
    listOf(this).setSite('dropsite', undefined);
  }

  /** `dropsite('set', index)` is `dropsiteSet(index)`, and so on. */
  dropsite(...args: ['clear'] | ['set', index: TListIndex]): void {
    callSubmethod(this, 'dropsite', SITE_METHODS, args);
  }

  /** The anchor, if there is one. */
  infoAnchor(): number | undefined {
    return listOf(this).indexOfSite('anchor');
  }

  /** The entry of `dragsiteSet`, if there is one. */
  infoDragsite(): number | undefined {
    return listOf(this).indexOfSite('dragsite');
  }

  /** The entry of `dropsiteSet`, if there is one. */
  infoDropsite(): number | undefined {
    return listOf(this).indexOfSite('dropsite');
  }

  /** The selected entries, in order. */
  infoSelection(): number[] {
    return listOf(this).entries.flatMap((entry, at) => (entry.isSelected ? at : []));
  }

  /** The number of entries. */
  infoSize(): number {
    return listOf(this).entries.length;
  }

  /** The same as `infoSelection`. */
  info(name: 'selection'): number[];
  /** The same as `infoSize`. */
  info(name: 'size'): number;
  /** `info('anchor')` is `infoAnchor()`, and so on. */
  info(name: 'anchor' | 'dragsite' | 'dropsite'): number | undefined;
  /** The entry next to one in that direction, or that one itself at an edge. */
  info(name: 'up' | 'down' | 'left' | 'right', index: TListIndex): number;
  info(given: string, index?: TListIndex): unknown {
    const name = toKeyword<string>(given, [...INFO_METHODS, ...DIRECTIONS], 'option');
    if (!DIRECTIONS.some((each) => each === name)) return callSubmethod(this, 'info', INFO_METHODS, [name]);
    return listOf(this).neighbour(listOf(this).indexOf(index), name);
  }

  /** Deselects all entries, or one, or those from `from` to `to`. */
  selectionClear(from?: TListIndex, to = from): void {
    listOf(this).setSelected(from ?? 0, to ?? 'end', false);
  }

  /** The same as `infoSelection`. */
  selectionGet(): number[] {
    return this.infoSelection();
  }

  /** Whether an entry is selected. */
  selectionIncludes(index: TListIndex): boolean {
    return listOf(this).entries[this.index(index)]?.isSelected ?? false;
  }

  /** Selects an entry, or those from `from` to `to`. Others stay selected, whatever the mode. */
  selectionSet(from: TListIndex, to: TListIndex = from): void {
    listOf(this).setSelected(from, to, true);
  }

  /** `selection('set', ...)` is `selectionSet(...)`, and so on. */
  selection<Name extends (typeof SELECTION_METHODS)[number]>(
    name: Name,
    ...args: Parameters<Submethod<TList, 'selection', Name>>
  ): SubmethodResult<TList, 'selection', Name>;
  selection(...args: unknown[]): unknown {
    return callSubmethod(this, 'selection', SELECTION_METHODS, args);
  }
}

mixIn(TList, TListBindingMethods, XViewMethods, YViewMethods);

declare module '../../../core/widget.js' {
  interface Factories {
    /** Makes a {@link TList} in this widget. */
    TList: Factory<TList>;
  }
}

defineWidget('TList', TList, { table: new OptionTable(tListOptions, 'TList'), Peer: TListPeer });
