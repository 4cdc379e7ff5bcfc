// What the mouse and the keys do to a scale or a dial.
import { Ev } from '../../core/events/event.js';
import { repeatAfter, setRepeat } from '../../core/loop/timer.js';
import type { Peer } from '../../core/peer.js';
import { Handle, peerOf } from '../../core/tree/handle.js';
import { Exists, type Widget, type WidgetClass } from '../../core/widget.js';
import { toKeyword } from '../../values/keyword.js';
import { type Point, toPoint } from '../../values/rect.js';
import { AT_POINTER, bindHabit, type ClassBindings, eventPoint } from '../shared/class-bindings.js';
import { bindWheelTurning } from '../shared/wheel-habits.js';
import { constrain, directionOf, roundTo } from './range-arithmetic.js';
import type { RangedPeer } from './ranged-peer.js';

/** The wheel crosses the range in this many, unless the resolution is coarser. */
const WHEEL_NOTCHES = 100;
const rangeOf = peerOf<RangedPeer>;

export function buttonBindings(button: number): ClassBindings {
  return {
    [`<Button-${button}>`]: ['ButtonDown', ...AT_POINTER],
    [`<B${button}-Motion>`]: ['Drag', ...AT_POINTER],
    // These stand in for Enter and Leave, so that the grip stays lit throughout a drag.
    [`<B${button}-Leave> <B${button}-Enter>`]: 'NoOp',
    [`<ButtonRelease-${button}>`]: ['ButtonUp', ...AT_POINTER],
  };
}

/** @param direction The argument of `Increment`, or an `Ev` that gives it. */
export function arrowBindings(arrows: readonly string[], direction: unknown): ClassBindings {
  return Object.fromEntries(
    arrows.flatMap((arrow) => [
      [`<${arrow}>`, ['Increment', direction, 'little', 'noRepeat']],
      [`<Control-${arrow}>`, ['Increment', direction, 'big', 'noRepeat']],
    ]),
  ) as ClassBindings;
}

export const RANGED_BINDINGS: ClassBindings = {
  ...buttonBindings(1),
  '<Enter>': ['Enter', ...AT_POINTER],
  '<Motion>': ['Activate', ...AT_POINTER],
  '<Leave>': 'Leave',
  '<Control-Button-1>': ['ControlPress', ...AT_POINTER],
  '<Home>': ['set', Ev('cget', '-from')],
  '<End>': ['set', Ev('cget', '-to')],
};

/** A program that has keys of its own must not lose them to a slider, so that takes the focus only from others. */
function takeFocus(peer: RangedPeer): void {
  const holder = peer.app.screen.focus.current;
  const owners = [peer.shell.toplevel, holder?.accessible()?.role === 'textbox' ? undefined : holder];
  const hasKeys = (owner: Peer | undefined): boolean =>
    !!owner && owner !== peer && peer.app.bindings.hasPlainKeys(owner.path);
  if (!peer.isDisabled && peer.values.takefocus !== false && !owners.some(hasKeys)) peer.widget.focus();
}

export function bindTurning(mainWindow: Widget, tag: WidgetClass): void {
  bindHabit(mainWindow, tag, 'turnWithWheel', {
    '<Button-1>'(widget) {
      takeFocus(rangeOf(widget));
      const { x, y } = eventPoint(widget);
      if (Exists(widget)) (widget as unknown as RangedBoundMethods).ButtonDown(x, y);
    },
  });
  bindWheelTurning(mainWindow, tag, (widget, notches) => {
    const peer = rangeOf(widget);
    const { from, to, resolution } = peer.values;
    const step = Math.max(resolution, roundTo(resolution, Math.abs(to - from) / WHEEL_NOTCHES));
    // An upright slider goes the way that the wheel does.
    const direction = peer.isUpright ? -directionOf(peer.values) : 1;
    peer.set(constrain(peer.values, peer.shownValue + notches * direction * step));
  });
}

function endHold(peer: RangedPeer): void {
  peer.drag = undefined;
  setRepeat(peer, undefined);
}

function hover(peer: RangedPeer, pointer?: Point): void {
  const state = pointer && peer.zoneAt(pointer) === 'grip' ? 'active' : 'normal';
  if (!peer.isDisabled && peer.values.state !== state) peer.options.apply({ state });
}

function strideOf({ values: { bigincrement, from, to, resolution } }: RangedPeer): number {
  return Math.max(bigincrement || Math.abs(to - from) / 10, resolution);
}

/**
 * What the bindings of a scale or a dial call.
 *
 * @hidden
 */
export abstract class RangedBoundMethods extends Handle {
  /** The pointer has come over it: calls `Activate`. */
  Enter(x: number, y: number): void {
    this.Activate(x, y);
  }

  /** Makes it active if the point is on the slider, and else normal. */
  Activate(x: number, y: number): void {
    const peer = rangeOf(this);
    // No button is down, so a grab that a command set has swallowed the release.
    if (peer.lastEvent?.type === 'Motion' && !peer.lastEvent.state) endHold(peer);
    hover(peer, toPoint(x, y));
  }

  /** The pointer has left it. */
  Leave(): void {
    endHold(rangeOf(this));
    hover(rangeOf(this));
  }

  /** A mouse button is pressed: takes hold of the slider, or moves it towards the point. Button 2 brings it there. */
  ButtonDown(x: number, y: number): void {
    const peer = rangeOf(this);
    const pointer = toPoint(x, y);
    const zone = peer.zoneAt(pointer);
    if (!zone || peer.isDisabled) return;
    endHold(peer);
    if (zone === 'grip') return void (peer.drag = peer.grip(pointer));
    if (peer.lastEvent?.button !== 2)
      return this.Increment(zone === 'from' ? 'up' : 'down', 'little', 'initial');
    peer.drag = (later) => peer.valueAt(later);
    this.Drag(x, y);
  }

  /** Drags the slider to a point, if it is held. */
  Drag(x: number, y: number): void {
    const peer = rangeOf(this);
    if (peer.drag) peer.set(peer.drag(toPoint(x, y)));
  }

  /** Lets go of the slider. */
  EndDrag(): void {
    rangeOf(this).drag = undefined;
  }

  /** The mouse button is released: stops repeating, and calls `EndDrag` and `Activate`. */
  ButtonUp(x: number, y: number): void {
    rangeOf(this).widget.CancelRepeat();
    this.EndDrag();
    this.Activate(x, y);
  }

  /** A click with Control: goes to the end that is on that side of the slider. */
  ControlPress(x: number, y: number): void {
    const peer = rangeOf(this);
    const zone = peer.zoneAt(toPoint(x, y));
    if (zone && zone !== 'grip') peer.set(peer.values[zone]);
  }

  /**
   * Takes a step.
   *
   * @param direction `up` is towards `from`.
   * @param size `little` is `resolution`, and `big` is `bigincrement`.
   * @param repeat Whether to go on until `CancelRepeat`: after `repeatdelay`, after `repeatinterval`, or not.
   */
  Increment(
    direction: 'up' | 'down',
    size: 'little' | 'big',
    repeat: 'initial' | 'again' | 'noRepeat' = 'noRepeat',
  ): void {
    const peer = rangeOf(this);
    const { values } = peer;
    const sign = toKeyword(direction, ['up', 'down'], 'direction') === 'up' ? -1 : 1;
    const distance = size === 'big' ? strideOf(peer) : Math.abs(values.resolution);
    const delay = repeat === 'initial' ? values.repeatdelay : repeat === 'again' ? values.repeatinterval : 0;
    if (peer.isDisabled || (repeat === 'again' && !peer.isMapped)) return;
    // The timer is set first, so that whatever the step sets off can still cancel it.
    if (delay > 0) repeatAfter(peer, delay, () => this.Increment(direction, size, 'again'));
    peer.set(constrain(values, peer.shownValue + sign * directionOf(values) * distance));
  }
}
