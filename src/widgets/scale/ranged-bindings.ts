// What the mouse and the keys do to a scale or a dial.
import { type Alarm, loop } from '../../core/loop/loop.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import type { Point } from '../../values/rect.js';
import { bindActions } from '../shared/class-bindings.js';
import { constrain, directionOf } from './range-arithmetic.js';
import type { End, RangedPeer, Zone } from './ranged-peer.js';

/** What a mouse button that is held down is doing. */
interface Hold {
  readonly drag?: (pointer: Point) => number;
  repeat?: Alarm;
  /** Withdraws the cleanup that ends the hold if the widget is destroyed. */
  readonly withdraw: () => void;
}

const holds = new WeakMap<RangedPeer, Hold>();

function beginHold(peer: RangedPeer, drag?: Hold['drag']): Hold {
  endHold(peer);
  const hold = { drag, withdraw: peer.onDestroy(() => endHold(peer)) };
  holds.set(peer, hold);
  return hold;
}

function endHold(peer: RangedPeer): void {
  const hold = holds.get(peer);
  holds.delete(peer);
  loop.cancelAlarm(hold?.repeat);
  hold?.withdraw();
}

function step(peer: RangedPeer, towards: End, distance = Math.abs(peer.values.resolution)): void {
  const direction = directionOf(peer.values) * (towards === 'to' ? 1 : -1);
  peer.set(constrain(peer.values, peer.shownValue + direction * distance));
}

function stride(peer: RangedPeer, towards: End): void {
  const { bigincrement, from, to, resolution } = peer.values;
  step(peer, towards, Math.max(bigincrement || Math.abs(to - from) / 10, resolution));
}

function stepWhileHeld(peer: RangedPeer, towards: End, hold: Hold, delay: number): void {
  if (peer.isDisabled || !peer.isMapped) return;
  // The alarm is set first, so that whatever the step sets off can still cancel it.
  const again = (): void => stepWhileHeld(peer, towards, hold, peer.values.repeatinterval);
  if (delay > 0) hold.repeat = loop.setAlarm(delay, () => peer.app.guard(peer, again));
  step(peer, towards);
}

function hover(peer: RangedPeer, pointer?: Point): void {
  const state = pointer && peer.zoneAt(pointer) === 'grip' ? 'active' : 'normal';
  if (!peer.isDisabled && peer.values.state !== state) peer.options.apply({ state });
}

function press(peer: RangedPeer, pointer: Point): void {
  const zone = peer.zoneAt(pointer);
  if (!zone || peer.isDisabled) return;
  if (zone !== 'grip') return stepWhileHeld(peer, zone, beginHold(peer), peer.values.repeatdelay);
  beginHold(peer, peer.grip(pointer));
}

/** Brings the grip to the pointer, and takes hold of it there. */
function jump(peer: RangedPeer, pointer: Point): void {
  const zone = peer.zoneAt(pointer);
  if (zone === 'grip') return press(peer, pointer);
  if (!zone || peer.isDisabled) return;
  beginHold(peer, (later) => peer.valueAt(later));
  drag(peer, pointer);
}

function drag(peer: RangedPeer, pointer: Point): void {
  const valueFor = holds.get(peer)?.drag;
  if (valueFor) peer.set(valueFor(pointer));
}

/** Also for a move with no button down, since a grab that a command sets can swallow the release. */
function release(peer: RangedPeer, pointer?: Point): void {
  endHold(peer);
  hover(peer, pointer);
}

function goToEnd(peer: RangedPeer, end: Zone | undefined): void {
  if (end && end !== 'grip') peer.set(peer.values[end]);
}

export type Arrow = 'Up' | 'Down' | 'Left' | 'Right';

export interface Controls<Kind extends RangedPeer> {
  /** Whether mouse button 2 brings the grip to the pointer. */
  readonly jumps: boolean;
  /** Whether pressing the grip already counts as dragging it there. */
  readonly dragsOnPress: boolean;
  /** The end of the range that an arrow key moves towards. */
  endFor(arrow: Arrow, peer: Kind): End;
}

export function bindGestures<Kind extends RangedPeer>(
  mainWindow: Widget,
  tag: WidgetClass,
  controls: Controls<Kind>,
): void {
  const on = bindActions<Kind>(mainWindow, tag);
  const bindButton = (button: number, onPress: typeof press): void => {
    on(`<Button-${button}>`, (peer, pointer) => {
      onPress(peer, pointer);
      if (controls.dragsOnPress) drag(peer, pointer);
    });
    on(`<B${button}-Motion>`, drag);
    // These stand in for Enter and Leave, so that the grip stays lit throughout a drag.
    on(`<B${button}-Leave>`, () => {});
    on(`<B${button}-Enter>`, () => {});
    on(`<ButtonRelease-${button}>`, release);
  };

  on('<Enter>', hover);
  on('<Motion>', release);
  on('<Leave>', (peer) => release(peer));
  bindButton(1, press);
  if (controls.jumps) bindButton(2, jump);
  on('<Control-Button-1>', (peer, pointer) => goToEnd(peer, peer.zoneAt(pointer)));
  const arrows = ['Up', 'Down', 'Left', 'Right'] as const;
  for (const arrow of arrows) on(`<${arrow}>`, (peer) => step(peer, controls.endFor(arrow, peer)));
  for (const arrow of arrows) on(`<Control-${arrow}>`, (peer) => stride(peer, controls.endFor(arrow, peer)));
  on('<Home>', (peer) => goToEnd(peer, 'from'));
  on('<End>', (peer) => goToEnd(peer, 'to'));
}
