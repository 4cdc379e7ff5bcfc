import { repeatAfter } from '../../../core/loop/timer.js';
import { Handle, peerOf } from '../../../core/tree/handle.js';
import { type Point, toPoint } from '../../../values/rect.js';
import { eventPoint } from '../../shared/class-bindings.js';
import type { TextPeer } from '../text-peer.js';
import type { Text } from '../text.js';
import { selectionText } from './text-editing-methods.js';

const AUTO_SCROLL_INTERVAL = 50;
const AUTO_SCROLL_STEP = 2;

const textOf = (handle: Handle): Text => handle as Text;
const indexAt = ({ x, y }: Point): string => `@${x},${y}`;

function startGesture({ gesture }: TextPeer, pointer: Point): void {
  gesture.unit = 'char';
  gesture.hasMoved = false;
  gesture.pointer = pointer;
}

/**
 * What the mouse bindings of a text call. Those without arguments take the pointer from the latest event.
 *
 * @hidden
 */
export abstract class TextBoundMethods extends Handle {
  /** A click: moves the cursor and the anchor there, deselects, and takes the focus. */
  Button1(x: number, y: number): void {
    const [text, peer] = [textOf(this), peerOf<TextPeer>(this)];
    startGesture(peer, toPoint(x, y));
    text.markSet('insert', indexAt(peer.gesture.pointer));
    text.markSet('anchor', 'insert');
    if (!peer.isDisabled) text.focus();
    text.unselectAll();
  }

  /** A drag: calls `SelectTo`. */
  B1_Motion(): void {
    textOf(this).SelectTo(indexAt((peerOf<TextPeer>(this).gesture.pointer = eventPoint(this))));
  }

  /** A drag has left the widget: calls `AutoScan`. */
  B1_Leave(): void {
    peerOf<TextPeer>(this).gesture.pointer = eventPoint(this);
    this.AutoScan();
  }

  /** Scrolls and selects towards a pointer that was dragged outside, until `CancelRepeat`. */
  AutoScan(): void {
    const peer = peerOf<TextPeer>(this);
    const { x, y } = peer.gesture.pointer;
    if (y < 0 || y >= peer.height) peer.view('y').scrollBy(Math.sign(y) * AUTO_SCROLL_STEP, 'units');
    else if (x < 0 || x >= peer.width) peer.view('x').scrollBy(Math.sign(x) * AUTO_SCROLL_STEP, 'units');
    else return;
    repeatAfter(peer, AUTO_SCROLL_INTERVAL, () => this.AutoScan());
    textOf(this).SelectTo(indexAt({ x, y }));
  }

  /** Mouse button 2 is pressed: calls `scanMark`. */
  Button2(x: number, y: number): void {
    startGesture(peerOf(this), toPoint(x, y));
    textOf(this).scanMark(x, y);
  }

  /** A drag with mouse button 2: calls `scanDragto`. */
  Motion2(x: number, y: number): void {
    const { gesture } = peerOf<TextPeer>(this);
    const pointer = toPoint(x, y);
    gesture.hasMoved ||= pointer.x !== gesture.pointer.x || pointer.y !== gesture.pointer.y;
    if (gesture.hasMoved) textOf(this).scanDragto(x, y);
  }

  /** Mouse button 2 is released: inserts the primary selection there, unless it was dragged. */
  ButtonRelease2(): void {
    const [text, peer] = [textOf(this), peerOf<TextPeer>(this)];
    if (peer.gesture.hasMoved) return;
    text.markSet('insert', indexAt(eventPoint(this)));
    text.insert('insert', selectionText(peer, 'PRIMARY') ?? '');
    if (!peer.isDisabled) text.focus();
  }
}
