// A pane or a table is covered by its contents, so the wheel's events go to those and must be handed up.
import { tagsOf } from '../../core/events/dispatch.js';
import type { Peer } from '../../core/peer.js';
import { peerOf } from '../../core/tree/handle.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { bindWheel } from '../shared/scrolling.js';
import { wheelUses } from '../shared/wheel-habits.js';

const WHEEL_BUTTONS = [4, 5, 6, 7];

/** The classes that take the wheel from their contents. */
const takers = (): Set<WidgetClass> => new Set();

function hasWheelBinding(peer: Peer, sequence: `<${string}`): boolean {
  const isUsedByHabit = peer.lastEvent && wheelUses.get(peer.lastEvent);
  const tags = tagsOf(peer).filter(
    (tag) => tag !== 'all' && (isUsedByHabit === undefined || tag !== peer.classTag),
  );
  return isUsedByHabit || tags.some((tag) => peer.widget.bind(tag, sequence));
}

/** Runs the class binding of the nearest pane or table, unless something nearer has its own use for the wheel. */
function handUp(widget: Widget, sequence: `<${string}`): void {
  const start = peerOf(widget);
  const { app, lastEvent } = start;
  const isTaker = (peer: Peer): boolean =>
    [...app.shared(takers)].some(({ prototype }) =>
      Object.prototype.isPrototypeOf.call(prototype, peer.widget),
    );
  if (!lastEvent || hasWheelBinding(start, sequence)) return;
  if (lastEvent.delta && hasWheelBinding(start, '<MouseWheel>')) return;
  let outer = start.enclosing;
  while (outer && !isTaker(outer)) outer = outer.enclosing;
  if (!outer) return;
  const { classTag } = outer;
  const shifted =
    widget.XEvent().s().includes('Shift') && widget.bind(classTag, `<Shift-${sequence.slice(1)}`);
  app.bindings.run(outer, lastEvent, [shifted || widget.bind(classTag, sequence)]);
}

/** Like `bindWheel`, and also while the pointer is over the widget's contents. */
export function bindWheelWithin(mainWindow: Widget, tag: WidgetClass, unitsPerNotch: number): void {
  bindWheel(mainWindow, tag, unitsPerNotch);
  peerOf(mainWindow).app.shared(takers).add(tag);
  for (const button of WHEEL_BUTTONS) {
    const sequence = `<Button-${button}>` as const;
    if (mainWindow.bind('all', sequence)) continue;
    mainWindow.bind('all', sequence, [handUp, sequence]);
    peerOf(mainWindow).app.bindings.habits.own('all', sequence);
  }
}
