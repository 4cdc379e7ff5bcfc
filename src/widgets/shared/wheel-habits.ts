// What the wheel does in the looks that have habits for it.
import type { EventData } from '../../core/events/event-data.js';
import type { Peer } from '../../core/peer.js';
import { peerOf } from '../../core/tree/handle.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { bindHabit } from './class-bindings.js';

const EVERY_WAY =
  '<Button-4> <Button-5> <Button-6> <Button-7> <Shift-Button-4> <Shift-Button-5> <MouseWheel>';
/** What `<MouseWheel>` reports for one. */
const NOTCH = 120;

/** Whether a habit used a turn of the wheel, or left it to the pane that the widget is in. */
export const wheelUses = new WeakMap<EventData, boolean>();

function noteUse({ lastEvent }: Peer, isUsed: boolean): void {
  if (lastEvent) wheelUses.set(lastEvent, isUsed);
}

/** While a widget has the focus, the wheel calls `turn`. Away from the user is positive. */
export function bindWheelTurning(
  mainWindow: Widget,
  tag: WidgetClass,
  turn: (widget: Widget, notches: number) => unknown,
): void {
  const turnBy = (widget: Widget, notches: number): unknown => {
    const peer = peerOf(widget);
    noteUse(peer, peer.hasFocus);
    return peer.hasFocus && turn(widget, notches);
  };
  bindHabit(mainWindow, tag, 'turnWithWheel', {
    '<Button-4>': (widget) => turnBy(widget, 1),
    '<Button-5>': (widget) => turnBy(widget, -1),
    '<MouseWheel>'(widget) {
      const delta = widget.XEvent().D();
      return turnBy(widget, Math.sign(delta) * Math.max(1, Math.round(Math.abs(delta) / NOTCH)));
    },
  });
}

/** The wheel does not scroll a widget for which `isStill` holds. */
export function bindWheelResting(
  mainWindow: Widget,
  tag: WidgetClass,
  isStill: (peer: Peer) => boolean,
): void {
  const rest = { [EVERY_WAY]: (widget: Widget) => noteUse(peerOf(widget), false) };
  bindHabit(mainWindow, tag, 'steadyCanvas', rest, { when: isStill, isFirm: true });
}
