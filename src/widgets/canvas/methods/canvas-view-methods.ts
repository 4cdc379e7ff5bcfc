import { Handle, peerOf } from '../../../core/tree/handle.js';
import { type Distance, toLength, toPixels } from '../../../values/distance.js';
import { toKeyword } from '../../../values/keyword.js';
import { roundAwayFromZero, toInteger } from '../../../values/scalar.js';
import type { ScrollAxis } from '../../shared/scrolling.js';
import type { CanvasPeer } from '../canvas-peer.js';

function onCanvas(canvas: Handle, axis: ScrollAxis, place: unknown, spacing: unknown): number {
  const peer = peerOf<CanvasPeer>(canvas);
  const exact = peer.view(axis).origin + toPixels(place, peer.app);
  const step = toLength(spacing, peer.app);
  return step > 0 ? roundAwayFromZero(exact / step) * step : exact;
}

/**
 * The part of the canvas that can be seen.
 *
 * @hidden
 */
export abstract class ViewMethods extends Handle {
  /** The canvas coordinate that lies `x` from the widget's left edge, rounded to a multiple of `spacing`. */
  canvasx(x: Distance, spacing: Distance = 0): number {
    return onCanvas(this, 'x', x, spacing);
  }

  /** The canvas coordinate that lies `y` from the widget's top edge, rounded to a multiple of `spacing`. */
  canvasy(y: Distance, spacing: Distance = 0): number {
    return onCanvas(this, 'y', y, spacing);
  }

  /** The left, top, right and bottom of what can be seen of the scroll region, or of the canvas if it has none. */
  get_corners(): [left: number, top: number, right: number, bottom: number] {
    const peer = peerOf<CanvasPeer>(this);
    const [[left, right], [top, bottom]] = [peer.view('x').visiblePart(), peer.view('y').visiblePart()];
    return [left, top, right, bottom];
  }

  /** Notes the pointer's place and the view, for `scanDragto`. */
  scanMark(x: number, y: number): void {
    const peer = peerOf<CanvasPeer>(this);
    const [across, down] = [x, y].map(toInteger);
    peer.view('x').mark(across);
    peer.view('y').mark(down);
  }

  /** Drags the view by `gain` times the pointer's way from the mark. */
  scanDragto(x: number, y: number, gain = 10): void {
    const peer = peerOf<CanvasPeer>(this);
    const [across, down, times] = [x, y, gain].map(toInteger);
    peer.view('x').dragTo(across, times);
    peer.view('y').dragTo(down, times);
  }

  /** `scan('mark', ...)` is `scanMark(...)`, and `scan('dragto', ...)` is `scanDragto(...)`. */
  scan(name: 'mark' | 'dragto', x: number, y: number, gain?: number): void {
    if (toKeyword(name, ['mark', 'dragto'], 'scan option') === 'mark') this.scanMark(x, y);
    else this.scanDragto(x, y, gain);
  }
}
