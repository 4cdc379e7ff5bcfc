import { callSubmethod } from '../../../core/methods/submethods.js';
import { Handle, peerOf } from '../../../core/tree/handle.js';
import { type Distance, toPixels } from '../../../values/distance.js';
import { toKeyword } from '../../../values/keyword.js';
import { isEmpty, toInteger } from '../../../values/scalar.js';
import { changeView, type ScrollRequest, type ScrollUnit } from '../../shared/scrolling.js';
import type { EntryPath } from './hlist-entries.js';
import type { HListPeer } from './hlist-peer.js';
import { entryOf } from './info-methods.js';

/**
 * The column widths and the view of an HList.
 *
 * @hidden
 */
export abstract class HListViewMethods extends Handle {
  /** The width of a column in pixels. */
  columnWidth(column: number): number;
  /** Fixes the width of a column, as a distance or in widths of a zero. With `''` it fits its items again. */
  columnWidth(column: number, ...width: [Distance | ''] | ['-char', characters: number | '']): void;
  columnWidth(column: number, ...args: unknown[]): unknown {
    const peer = peerOf<HListPeer>(this);
    if (!args.length) return peer.layout.columnWidths[peer.columnIndex(column)];
    const width = args.at(-1);
    const isInCharacters = args.length > 1;
    if (isInCharacters) toKeyword(args[0], ['-char'], 'option');
    const pixels = (): number =>
      isInCharacters ? toInteger(width) * peer.values.font.face.digitWidth : toPixels(width, peer.app);
    peer.column(column).fixedWidth = isEmpty(width) ? undefined : Math.max(0, pixels());
    return peer.contentsChanged();
  }

  /** `column('width', column)` is `columnWidth(column)`. */
  column(name: 'width', column: number): number;
  /** `column('width', column, ...)` is `columnWidth(column, ...)`. */
  column(name: 'width', column: number, ...width: [Distance | ''] | ['-char', characters: number | '']): void;
  column(...args: unknown[]): unknown {
    return callSubmethod(this, 'column', ['width'], args);
  }

  /** The shown entry that is nearest to `y`, if there is any. */
  nearest(y: number): string | undefined {
    return peerOf<HListPeer>(this).layout.nearest(toInteger(y))?.path;
  }

  /** Scrolls an entry into view: to the edge if it is near, and else to the middle. */
  see(path: EntryPath): void {
    peerOf<HListPeer>(this).layout.see(entryOf(this, path));
  }

  /** The parts of the width and of the height that can be seen, as scrollbars get them. */
  geometryinfo(): [left: number, right: number, top: number, bottom: number] {
    const { layout } = peerOf<HListPeer>(this);
    return [...layout.fractions('x'), ...layout.fractions('y')];
  }

  /** The pixels that are out of view to the left, as in Perl/Tk. `geometryinfo` gives fractions. */
  xview(): number;
  /** Scrolls sideways: as a scrollbar asks, to an entry, or to a number of pixels that is not an entry's path. */
  xview(...request: ScrollRequest | [target: EntryPath]): void;
  xview(...args: unknown[]): unknown {
    return args.length ? changeView(this, 'x', args) : peerOf<HListPeer>(this).layout.offset('x');
  }

  /** The pixels that are out of view above, as in Perl/Tk. `geometryinfo` gives fractions. */
  yview(): number;
  /** Scrolls up or down: as a scrollbar asks, to an entry, or to a number of pixels that is not an entry's path. */
  yview(...request: ScrollRequest | [target: EntryPath]): void;
  yview(...args: unknown[]): unknown {
    return args.length ? changeView(this, 'y', args) : peerOf<HListPeer>(this).layout.offset('y');
  }

  /** Scrolls so that this share of the whole width is out of sight to the left. */
  xviewMoveto(fraction: number): void {
    this.xview('moveto', fraction);
  }

  /** Scrolls right by widths of a zero or of the list, or left if `count` is negative. */
  xviewScroll(count: number, unit: ScrollUnit): void {
    this.xview('scroll', count, unit);
  }

  /** Scrolls so that this share of the whole height is out of sight above. */
  yviewMoveto(fraction: number): void {
    this.yview('moveto', fraction);
  }

  /** Scrolls down by rows or pages, or up if `count` is negative. */
  yviewScroll(count: number, unit: ScrollUnit): void {
    this.yview('scroll', count, unit);
  }
}
