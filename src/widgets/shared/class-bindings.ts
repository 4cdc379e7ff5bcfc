// Shorthands for a class's default bindings.
import type { EventData } from '../../core/events/event-data.js';
import type { Peer } from '../../core/peer.js';
import { peerOf } from '../../core/tree/handle.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import type { Point } from '../../values/rect.js';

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
