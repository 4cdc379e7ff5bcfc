import { Handle, peerOf } from '../../core/tree/handle.js';
import { toPoint } from '../../values/rect.js';
import { textOf, toInteger, toNumber } from '../../values/scalar.js';
import { AT_POINTER, type ClassBindings, eventPoint } from '../shared/class-bindings.js';
import type { ScrollUnit } from '../shared/scrolling.js';
import type { ScrollbarPeer } from './scrollbar-peer.js';

const barOf = peerOf<ScrollbarPeer>;
const WHEEL_UNITS = 3;

export const SCROLLBAR_BINDINGS: ClassBindings = {
  '<Enter>': 'Enter',
  '<Motion>': 'Motion',
  '<Leave>': 'Leave',
  '<Button-1> <Button-2>': 'ButtonDown',
  '<B1-Motion> <B2-Motion>': ['Drag', ...AT_POINTER],
  '<ButtonRelease-1> <ButtonRelease-2>': 'ButtonUp',
  '<Control-Button-1> <Control-Button-2>': 'ScrlTopBottom',
  // These keep the pressed element active, wherever the pointer goes.
  '<B1-Leave> <B1-Enter> <B2-Leave> <B2-Enter>': 'NoOp',
  '<Up>': ['ScrlByUnits', 'v', -1],
  '<Down>': ['ScrlByUnits', 'v', 1],
  '<Left>': ['ScrlByUnits', 'h', -1],
  '<Right>': ['ScrlByUnits', 'h', 1],
  '<Control-Up>': ['ScrlByPages', 'v', -1],
  '<Control-Down>': ['ScrlByPages', 'v', 1],
  '<Control-Left>': ['ScrlByPages', 'h', -1],
  '<Control-Right>': ['ScrlByPages', 'h', 1],
  '<Prior>': ['ScrlByPages', 'hv', -1],
  '<Next>': ['ScrlByPages', 'hv', 1],
  '<Home>': ['ScrlToPos', 0],
  '<End>': ['ScrlToPos', 1],
  '<Button-4>': ['ScrlByUnits', 'hv', -WHEEL_UNITS],
  '<Button-5>': ['ScrlByUnits', 'hv', WHEEL_UNITS],
};

function scrollAlong(bar: ScrollbarPeer, ways: unknown, count: unknown, unit: ScrollUnit): unknown {
  return textOf(ways).includes(bar.isVertical ? 'v' : 'h') ? bar.scrollBy(toInteger(count), unit) : undefined;
}

/**
 * What the bindings of a scrollbar call. Those for the mouse take the pointer from the latest event.
 *
 * @hidden
 */
export abstract class ScrollbarBoundMethods extends Handle {
  /** The pointer has come over it: activates the element there. */
  Enter(): void {
    barOf(this).hover(eventPoint(this));
  }

  /** The pointer has moved: activates the element under it. */
  Motion(): void {
    barOf(this).hover(eventPoint(this));
  }

  /** The pointer has left it. */
  Leave(): void {
    barOf(this).activate(undefined);
  }

  /** Mouse button 1 or 2 is pressed: scrolls, or takes hold of the slider. */
  ButtonDown(): void {
    const bar = barOf(this);
    if (bar.lastEvent?.button === 2) bar.pressToCentre(eventPoint(this));
    else bar.press(eventPoint(this));
  }

  /** Drags the slider to a point, if it is held. */
  Drag(x: number, y: number): void {
    barOf(this).drag(toPoint(x, y));
  }

  /** The mouse button is released. */
  ButtonUp(): void {
    barOf(this).release(eventPoint(this));
  }

  /** A click with Control: scrolls to the end that is on that side of the slider. */
  ScrlTopBottom(): void {
    barOf(this).pressForEnd(eventPoint(this));
  }

  /** Scrolls by units, if `ways` has the first letter of its `orient`. */
  ScrlByUnits(ways: 'h' | 'v' | 'hv', count: number): unknown {
    return scrollAlong(barOf(this), ways, count, 'units');
  }

  /** Scrolls by pages, if `ways` has the first letter of its `orient`. */
  ScrlByPages(ways: 'h' | 'v' | 'hv', count: number): unknown {
    return scrollAlong(barOf(this), ways, count, 'pages');
  }

  /** Scrolls to a share of the whole. */
  ScrlToPos(fraction: number): unknown {
    return barOf(this).moveTo(toNumber(fraction));
  }
}
