import { XEvent } from '../../../core/events/event.js';
import { Handle, peerOf } from '../../../core/tree/handle.js';
import { TkError } from '../../../values/error.js';
import { toKeyword } from '../../../values/keyword.js';
import { toBoolean, toInteger } from '../../../values/scalar.js';
import type { Flag } from '../../../values/typing.js';
import { type ClassBindings, eventPoint } from '../../shared/class-bindings.js';
import { PAGE_KEYS } from '../../shared/scrolling.js';
import type { HListPeer } from './hlist-peer.js';

const listOf = peerOf<HListPeer>;

function stepFor(direction: unknown, back: string, on: string): number {
  return toKeyword(direction, [back, on], 'direction') === back ? -1 : 1;
}

export const HLIST_BINDINGS: ClassBindings = {
  ...PAGE_KEYS,
  '<Button-1>': 'Button1',
  '<Shift-Button-1>': 'ShiftButton1',
  '<Double-Button-1>': 'Double1',
  '<Control-Button-1> <Double-Control-Button-1>': 'CtrlButton1',
  '<B1-Motion>': 'Button1Motion',
  '<Control-B1-Motion>': 'Control_B1_Motion',
  '<B1-Leave>': 'AutoScan',
  '<B1-Enter>': 'B1_Enter',
  '<ButtonRelease-1>': 'ButtonRelease_1',
  '<Control-ButtonRelease-1>': 'Control_ButtonRelease_1',
  '<Double-ButtonRelease-1>': 'CancelRepeat',
  '<Up>': ['UpDown', 'prev'],
  '<Down>': ['UpDown', 'next'],
  '<Shift-Up>': ['ShiftUpDown', 'prev'],
  '<Shift-Down>': ['ShiftUpDown', 'next'],
  '<Left>': ['LeftRight', 'left'],
  '<Right>': ['LeftRight', 'right'],
  '<Home>': 'KeyboardHome',
  '<End>': 'KeyboardEnd',
  '<Return>': 'KeyboardActivate',
  '<space>': 'KeyboardBrowse',
};

/**
 * What the bindings of an HList call. Those for the mouse take the pointer from the latest event.
 *
 * @hidden
 */
export abstract class HListBoundMethods extends Handle {
  /** A click: selects the entry, or arms its indicator. */
  Button1(): void {
    listOf(this).selector.press(eventPoint(this));
  }

  /** A click with Shift: selects from the anchor to the entry. */
  ShiftButton1(): void {
    listOf(this).selector.extend(eventPoint(this));
  }

  /** A click with Control: toggles the entry. */
  CtrlButton1(): void {
    listOf(this).selector.toggle(eventPoint(this));
  }

  /** A double click: calls `command`. */
  Double1(): void {
    listOf(this).selector.doubleClick(eventPoint(this));
  }

  /** A drag: extends the selection, and calls `browsecmd`. */
  Button1Motion(): void {
    listOf(this).selector.drag(eventPoint(this));
  }

  /** A drag with Control, which changes nothing. */
  Control_B1_Motion(): void {}

  /** A drag has left the widget: scrolls towards the pointer until `CancelRepeat`. */
  AutoScan(): void {
    listOf(this).autoScroll(eventPoint(this));
  }

  /** The drag has come back: stops scrolling. */
  B1_Enter(): void {
    listOf(this).widget.CancelRepeat();
  }

  /** Mouse button 1 is released: stops scrolling, and calls `ButtonRelease1`. */
  ButtonRelease_1(): void {
    const { widget } = listOf(this);
    widget.CancelRepeat();
    this.ButtonRelease1(widget.XEvent());
  }

  /** Ends a click at the place of `event`: selects the entry, or activates its indicator. */
  ButtonRelease1(event: XEvent): void {
    if (!(event instanceof XEvent)) throw new TkError('ButtonRelease1 needs the XEvent of the release');
    listOf(this).selector.release({ x: event.x(), y: event.y() });
  }

  /** Mouse button 1 is released with Control: stops scrolling. */
  Control_ButtonRelease_1(): void {
    listOf(this).widget.CancelRepeat();
  }

  /** The entry nearest to `y`, unless that is disabled. With `isExact`, there is none below the last. */
  GetNearest(y: number, isExact?: Flag): string | undefined {
    const { layout } = listOf(this);
    const entry = toBoolean(isExact) ? layout.entryAt(toInteger(y)) : layout.nearest(toInteger(y));
    return entry?.state === 'disabled' ? undefined : entry?.path;
  }

  /** Up or Down: moves the anchor by one entry. */
  UpDown(direction: 'prev' | 'next'): void {
    listOf(this).selector.step(stepFor(direction, 'prev', 'next'));
  }

  /** Up or Down with Shift: extends the selection by one entry. */
  ShiftUpDown(direction: 'prev' | 'next'): void {
    listOf(this).selector.stepExtending(stepFor(direction, 'prev', 'next'));
  }

  /** Left or Right: moves the anchor to the parent, or to the next entry. */
  LeftRight(direction: 'left' | 'right'): void {
    listOf(this).selector.stepSideways(stepFor(direction, 'left', 'right'));
  }

  /** Home: scrolls to the top. */
  KeyboardHome(): void {
    listOf(this).view('y').moveTo(0);
  }

  /** End: scrolls to the bottom. */
  KeyboardEnd(): void {
    listOf(this).view('y').moveTo(1);
  }

  /** Return: selects the anchor, and calls `command`. */
  KeyboardActivate(): void {
    listOf(this).selector.invokeAnchor();
  }

  /** Space: selects the anchor, and calls `indicatorcmd` and `browsecmd`. */
  KeyboardBrowse(): void {
    listOf(this).selector.chooseAnchor();
  }
}
