import { callSubmethod, type Submethod, type SubmethodResult } from '../../../core/methods/submethods.js';
import { Handle, peerOf } from '../../../core/tree/handle.js';
import { toPoint } from '../../../values/rect.js';
import { isEmpty, textOf } from '../../../values/scalar.js';
import { type Entry, entryAfter, entryBefore, type EntryPath } from './hlist-entries.js';
import type { HListPeer } from './hlist-peer.js';
import { describePart, type HListPart } from './hlist-selector.js';

const INFO_METHODS = [
  'anchor',
  'bbox',
  'children',
  'data',
  'dragsite',
  'dropsite',
  'exists',
  'hidden',
  'item',
  'next',
  'parent',
  'prev',
  'selection',
] as const;

export function entryOf(list: Handle, path: unknown): Entry {
  return peerOf<HListPeer>(list).entries.find(path);
}

/**
 * Questions about the entries of an HList.
 *
 * @hidden
 */
export abstract class HListInfoMethods extends Handle {
  /** The entry that the keys act on, and that a range starts from, if there is one. */
  infoAnchor(): string | undefined {
    return peerOf<HListPeer>(this).sites.anchor?.path;
  }

  /**
   * The corners of the part of an entry that is in view; empty if none is. As in Perl/Tk, they leave out the
   * headers: add `headerHeight()` to both y values.
   */
  infoBbox(path: EntryPath): [left: number, top: number, right: number, bottom: number] | [] {
    const { layout, inset, inside } = peerOf<HListPeer>(this);
    const entry = entryOf(this, path);
    if (!layout.rows.has(entry)) return [];
    const y = entry.top - layout.offset('y');
    const [top, bottom] = [Math.max(0, y), Math.min(inside.height, y + entry.height)];
    return top < bottom ? [inset, inset + top, inset + inside.width - 1, inset + bottom - 1] : [];
  }

  /** The children of an entry, or else the entries of the top level. Hidden ones are among them. */
  infoChildren(path?: EntryPath): string[] {
    const parent = isEmpty(path) ? peerOf<HListPeer>(this).entries.root : entryOf(this, path);
    return parent.children.map((child) => child.path);
  }

  /** The `data` of an entry. */
  infoData(path: EntryPath): unknown {
    return entryOf(this, path).data;
  }

  /** The entry that was given to `dragsiteSet`, if any. */
  infoDragsite(): string | undefined {
    return peerOf<HListPeer>(this).sites.dragsite?.path;
  }

  /** The entry that was given to `dropsiteSet`, if any. */
  infoDropsite(): string | undefined {
    return peerOf<HListPeer>(this).sites.dropsite?.path;
  }

  /** Whether there is such an entry. */
  infoExists(path: EntryPath): boolean {
    return peerOf<HListPeer>(this).entries.byPath.has(textOf(path));
  }

  /** Whether the entry itself has been hidden. That of an ancestor does not count. */
  infoHidden(path: EntryPath): boolean {
    return entryOf(this, path).isHidden;
  }

  /** The cell or the indicator at a point. It is empty if there is none. */
  infoItem(x: number, y: number): HListPart | [] {
    return describePart(peerOf<HListPeer>(this).layout, toPoint(x, y)) ?? [];
  }

  /** The entry below this one, hidden or not, if there is one. */
  infoNext(path: EntryPath): string | undefined {
    return entryAfter(entryOf(this, path))?.path;
  }

  /** The parent of an entry, unless that is at the top level. */
  infoParent(path: EntryPath): string | undefined {
    return entryOf(this, path).parent?.path || undefined;
  }

  /** The entry above this one, hidden or not, if there is one. */
  infoPrev(path: EntryPath): string | undefined {
    return entryBefore(entryOf(this, path))?.path;
  }

  /** The selected entries, from the top down. */
  infoSelection(): string[] {
    return peerOf<HListPeer>(this).selectedEntries.map((entry) => entry.path);
  }

  /** `info('children', ...)` is `infoChildren(...)`, and so on. */
  info<Name extends (typeof INFO_METHODS)[number]>(
    name: Name,
    ...args: Parameters<Submethod<HListInfoMethods, 'info', Name>>
  ): SubmethodResult<HListInfoMethods, 'info', Name>;
  info(...args: unknown[]): unknown {
    return callSubmethod(this, 'info', INFO_METHODS, args);
  }
}
