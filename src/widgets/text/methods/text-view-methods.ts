import { callSubmethod } from '../../../core/methods/submethods.js';
import { peerOf } from '../../../core/tree/handle.js';
import { toInteger } from '../../../values/scalar.js';
import type { TextPeer } from '../text-peer.js';
import { rightEdge } from '../view/row.js';
import type { TextIndex } from './text-content-methods.js';
import { TextDumpMethods } from './text-dump-methods.js';

const SCAN_METHODS = ['mark', 'dragto'] as const;

/**
 * Where the text lies on the screen.
 *
 * @hidden
 */
export abstract class TextViewMethods extends TextDumpMethods {
  /** Scrolls until the character at `index` can be seen: just enough if it is near, and else to the middle. */
  see(index: TextIndex): void {
    const peer = peerOf<TextPeer>(this);
    peer.see(peer.placeOf(index));
  }

  /** The part of a character that can be seen, in the widget. Empty if it is out of sight. */
  bbox(index: TextIndex): [x: number, y: number, width: number, height: number] | [] {
    const peer = peerOf<TextPeer>(this);
    const box = peer.viewport.boxOf(peer.offsetOf(index));
    return box ? [box.x, box.y, box.width, box.height] : [];
  }

  /** The area of the row on the screen that holds a character, and its baseline from its top. Empty if it is out of sight. */
  dlineinfo(index: TextIndex): [x: number, y: number, width: number, height: number, baseline: number] | [] {
    const peer = peerOf<TextPeer>(this);
    const placed = peer.viewport.rowWith(peer.offsetOf(index));
    if (!placed) return [];
    const { row, y } = placed;
    const { area, left } = peer.viewport.scene;
    const indent = row.chunks[0]?.x ?? 0;
    return [
      left + indent,
      y,
      rightEdge(row) - indent,
      Math.min(row.height, area.y + area.height - y),
      row.baseline,
    ];
  }

  /** Notes a point and the view, for `scanDragto`. */
  scanMark(x: number, y: number): void {
    peerOf<TextPeer>(this).scan.mark(toInteger(x), toInteger(y));
  }

  /** Drags the view by `gain` times the way from the point of `scanMark` to this one. */
  scanDragto(x: number, y: number, gain = 10): void {
    peerOf<TextPeer>(this).scan.dragTo(toInteger(x), toInteger(y), toInteger(gain));
  }

  /** `scan('mark', ...)` is `scanMark(...)`, and `scan('dragto', ...)` is `scanDragto(...)`. */
  scan(name: (typeof SCAN_METHODS)[number], x: number, y: number, gain?: number): void {
    callSubmethod(this, 'scan', SCAN_METHODS, [name, x, y, gain], 'scan option');
  }
}
