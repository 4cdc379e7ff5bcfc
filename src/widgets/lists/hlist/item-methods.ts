import { callSubmethod, type Submethod, type SubmethodResult } from '../../../core/methods/submethods.js';
import { Handle, peerOf } from '../../../core/tree/handle.js';
import { bareOptionsIn } from '../../../values/arguments.js';
import { configure, type OptionAccess } from '../../../values/configuration.js';
import { TkError } from '../../../values/error.js';
import { textOf } from '../../../values/scalar.js';
import type {
  OptionArguments,
  OptionName,
  OptionRow,
  OptionValue,
  SynonymRow,
} from '../../../values/typing.js';
import type { DisplayItemOptions, HListHeaderOptions } from './display-item-options.js';
import { withItem } from './display-item.js';
import type { EntryPath, Item } from './hlist-entries.js';
import type { HListPeer } from './hlist-peer.js';

const ITEM_METHODS = ['cget', 'configure', 'create', 'delete', 'exists'] as const;
const INDICATOR_METHODS = [...ITEM_METHODS, 'size'] as const;
const HEADER_METHODS = [...INDICATOR_METHODS, 'height'] as const;

function cellOf(list: Handle, path: unknown, column: unknown): Item {
  const peer = peerOf<HListPeer>(list);
  const item = peer.entries.find(path).items[peer.columnIndex(column)];
  if (!item) throw new TkError(`entry "${textOf(path)}" does not have an item at column ${textOf(column)}`);
  return item;
}

function indicatorOf(list: Handle, path: unknown): Item {
  const { indicator } = peerOf<HListPeer>(list).entries.find(path);
  if (!indicator) throw new TkError(`entry "${textOf(path)}" does not have an indicator`);
  return indicator;
}

function headerOf(list: Handle, column: unknown): Item {
  const { header } = peerOf<HListPeer>(list).column(column);
  if (!header) throw new TkError(`Column "${textOf(column)}" does not have a header`);
  return header;
}

function headerOptions(list: Handle, column: unknown, item = headerOf(list, column)): OptionAccess {
  return withItem(peerOf<HListPeer>(list).column(column).headerOptions, item);
}

/** Lets go of an item that has been replaced or deleted. */
function discard(list: Handle, item: Item | undefined): void {
  if (!item) return;
  item.release();
  peerOf<HListPeer>(list).itemChanged(item, true);
}

/**
 * The cells, headers and indicators of an HList.
 *
 * @hidden
 */
export abstract class HListItemMethods extends Handle {
  /** Puts a new item in a column of an entry, in place of any that is there. */
  itemCreate(path: EntryPath, column: number, ...options: OptionArguments<DisplayItemOptions>): void {
    const peer = peerOf<HListPeer>(this);
    const [entry, index] = [peer.entries.find(path), peer.columnIndex(column)];
    const before = entry.items[index];
    entry.items[index] = peer.makeItem(entry, options);
    discard(this, before);
  }

  /** The value of an option of a cell's item. */
  itemCget<Name extends OptionName<DisplayItemOptions>>(
    path: EntryPath,
    column: number,
    name: Name,
  ): OptionValue<DisplayItemOptions, Name> {
    return cellOf(this, path, column).read(name) as OptionValue<DisplayItemOptions, Name>;
  }

  /** Describes every option of a cell's item. */
  itemConfigure(path: EntryPath, column: number): (OptionRow | SynonymRow)[];
  /** Describes one option of a cell's item. */
  itemConfigure(path: EntryPath, column: number, name: OptionName<DisplayItemOptions>): OptionRow;
  /** Sets options of a cell's item. */
  itemConfigure(path: EntryPath, column: number, ...options: OptionArguments<DisplayItemOptions>): void;
  itemConfigure(path: EntryPath, column: number, ...args: unknown[]): unknown {
    return configure(cellOf(this, path, column), args);
  }

  /** Empties a cell. The one in column 0 belongs to the entry, and cannot be emptied. */
  itemDelete(path: EntryPath, column: number): void {
    const peer = peerOf<HListPeer>(this);
    const [item, index] = [cellOf(this, path, column), peer.columnIndex(column)];
    if (index === 0) throw new TkError('Cannot delete item at column 0');
    peer.entries.find(path).items[index] = undefined;
    discard(this, item);
  }

  /** Whether a cell has an item. */
  itemExists(path: EntryPath, column: number): boolean {
    const peer = peerOf<HListPeer>(this);
    return peer.entries.find(path).items[peer.columnIndex(column)] !== undefined;
  }

  /** `item('create', ...)` is `itemCreate(...)`, and so on. */
  item<Name extends (typeof ITEM_METHODS)[number]>(
    name: Name,
    ...args: Parameters<Submethod<HListItemMethods, 'item', Name>>
  ): SubmethodResult<HListItemMethods, 'item', Name>;
  item(...args: unknown[]): unknown {
    return callSubmethod(this, 'item', ITEM_METHODS, args);
  }

  /** Gives a column a header, in place of any that it has. Headers show while the option `header` is true. */
  headerCreate(column: number, ...options: OptionArguments<HListHeaderOptions>): void {
    const peer = peerOf<HListPeer>(this);
    const given = bareOptionsIn(options);
    const item = peer.newItem(undefined, given);
    headerOptions(this, column, item).apply(given);
    discard(this, peer.column(column).header);
    peer.column(column).header = item;
  }

  /** The value of an option of a header. */
  headerCget<Name extends OptionName<HListHeaderOptions>>(
    column: number,
    name: Name,
  ): OptionValue<HListHeaderOptions, Name> {
    return headerOptions(this, column).read(name) as OptionValue<HListHeaderOptions, Name>;
  }

  /** Describes every option of a header. */
  headerConfigure(column: number): (OptionRow | SynonymRow)[];
  /** Describes one option of a header. */
  headerConfigure(column: number, name: OptionName<HListHeaderOptions>): OptionRow;
  /** Sets options of a header. */
  headerConfigure(column: number, ...options: OptionArguments<HListHeaderOptions>): void;
  headerConfigure(column: number, ...args: unknown[]): unknown {
    return configure(headerOptions(this, column), args);
  }

  /** Empties the header of a column. */
  headerDelete(column: number): void {
    discard(this, headerOf(this, column));
    peerOf<HListPeer>(this).column(column).header = undefined;
  }

  /** Whether a column has a header. */
  headerExists(column: number): boolean {
    return peerOf<HListPeer>(this).column(column).header !== undefined;
  }

  /** The size of a header's item, in pixels. */
  headerSize(column: number): [width: number, height: number] {
    const { width, height } = headerOf(this, column);
    return [width, height];
  }

  /** The height of the row of headers in pixels, or 0 while it is not shown. */
  headerHeight(): number {
    return peerOf<HListPeer>(this).layout.headerHeight;
  }

  /** `header('create', ...)` is `headerCreate(...)`, and so on. */
  header<Name extends (typeof HEADER_METHODS)[number]>(
    name: Name,
    ...args: Parameters<Submethod<HListItemMethods, 'header', Name>>
  ): SubmethodResult<HListItemMethods, 'header', Name>;
  header(...args: unknown[]): unknown {
    return callSubmethod(this, 'header', HEADER_METHODS, args);
  }

  /** Gives an entry an indicator, in place of any that it has. They show while the option `indicator` is true. */
  indicatorCreate(path: EntryPath, ...options: OptionArguments<DisplayItemOptions>): void {
    const peer = peerOf<HListPeer>(this);
    const entry = peer.entries.find(path);
    const before = entry.indicator;
    entry.indicator = peer.makeItem(undefined, options);
    discard(this, before);
  }

  /** The value of an option of an indicator. */
  indicatorCget<Name extends OptionName<DisplayItemOptions>>(
    path: EntryPath,
    name: Name,
  ): OptionValue<DisplayItemOptions, Name> {
    return indicatorOf(this, path).read(name) as OptionValue<DisplayItemOptions, Name>;
  }

  /** Describes every option of an indicator. */
  indicatorConfigure(path: EntryPath): (OptionRow | SynonymRow)[];
  /** Describes one option of an indicator. */
  indicatorConfigure(path: EntryPath, name: OptionName<DisplayItemOptions>): OptionRow;
  /** Sets options of an indicator. */
  indicatorConfigure(path: EntryPath, ...options: OptionArguments<DisplayItemOptions>): void;
  indicatorConfigure(path: EntryPath, ...args: unknown[]): unknown {
    return configure(indicatorOf(this, path), args);
  }

  /** Removes the indicator of an entry. */
  indicatorDelete(path: EntryPath): void {
    discard(this, indicatorOf(this, path));
    peerOf<HListPeer>(this).entries.find(path).indicator = undefined;
  }

  /** Whether an entry has an indicator. */
  indicatorExists(path: EntryPath): boolean {
    return peerOf<HListPeer>(this).entries.find(path).indicator !== undefined;
  }

  /** The size of an indicator, in pixels. */
  indicatorSize(path: EntryPath): [width: number, height: number] {
    const { width, height } = indicatorOf(this, path);
    return [width, height];
  }

  /** `indicator('create', ...)` is `indicatorCreate(...)`, and so on. */
  indicator<Name extends (typeof INDICATOR_METHODS)[number]>(
    name: Name,
    ...args: Parameters<Submethod<HListItemMethods, 'indicator', Name>>
  ): SubmethodResult<HListItemMethods, 'indicator', Name>;
  indicator(...args: unknown[]): unknown {
    return callSubmethod(this, 'indicator', INDICATOR_METHODS, args);
  }
}
