// Shorthands for a class's default bindings.
import type { EventData } from '../../core/events/event-data.js';
import { Ev } from '../../core/events/event.js';
import type { BindTag, Handler } from '../../core/methods/binding-methods.js';
import type { Peer } from '../../core/peer.js';
import { type Handle, peerOf } from '../../core/tree/handle.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import type { Point } from '../../values/rect.js';

/** Sequences, with spaces between them, and what they do. A method that is named can be overridden. */
export type ClassBindings<Made = Widget> = Record<string, Handler<Made>>;

export function bindClass<Made extends Widget>(
  mainWindow: Widget,
  tag: BindTag,
  bindings: ClassBindings<Made>,
): void {
  for (const [sequences, handler] of Object.entries(bindings)) {
    for (const sequence of sequences.trim().split(' '))
      mainWindow.bind(tag as WidgetClass<Made>, sequence, handler);
  }
}

/** The pointer in the widget, and on the screen, as the arguments of a binding. */
export const AT_POINTER = [Ev('x'), Ev('y')] as const;
export const AT_ROOT_POINTER = [Ev('X'), Ev('Y')] as const;

/** Where the pointer was at the widget's latest event. */
export function eventPoint(widget: Handle): Point {
  const { x = 0, y = 0 } = peerOf(widget).lastEvent ?? {};
  return { x, y };
}

/** Likewise, on the screen. */
export function eventRootPoint(widget: Handle): Point {
  const { rootX: x = 0, rootY: y = 0 } = peerOf(widget).lastEvent ?? {};
  return { x, y };
}

export type BindAction<Kind> = (
  sequence: string,
  action: (peer: Kind, event: EventData & Point) => unknown,
) => void;

/** Returns a function that makes class bindings whose actions get the peer and the event. */
export function bindActions<Kind extends Peer>(mainWindow: Widget, tag: WidgetClass): BindAction<Kind> {
  return (sequence, action) =>
    mainWindow.bind(tag, sequence, (widget) => {
      const peer = peerOf<Kind>(widget);
      const event = widget.XEvent();
      return action(peer, { ...(peer.lastEvent as EventData), x: event.x(), y: event.y() });
    });
}

/** The keys that go backwards, and those that go forwards. */
export const KEY_DIRECTIONS = [
  { count: -1, vertical: 'Up', sideways: 'Left', page: 'Prior', end: 'Home' },
  { count: 1, vertical: 'Down', sideways: 'Right', page: 'Next', end: 'End' },
] as const;
