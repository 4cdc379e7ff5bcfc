// Small things that the scrollbar and both kinds of list use.
import { peerOf } from '../../core/handle.js';
import type { Peer } from '../../core/peer.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { option, RESIZE } from '../../values/option-table.js';
import { pixels, thickness } from '../../values/option-types.js';
import type { Point } from '../../values/rect.js';
import { toInteger } from '../../values/scalar.js';

/** A thickness that reads back in pixels. */
export const pixelThickness: typeof pixels = {
  parse: (value, resolution) => thickness.parse(value, resolution),
};

export const edgeOptions = {
  /** The thickness of the border. Short form: `bd`. */
  borderwidth: option(pixelThickness, 2, 'borderWidth BorderWidth', RESIZE),
  /** The thickness of the ring that shows the focus. 0 leaves it out. */
  highlightthickness: option(pixelThickness, 1, 'highlightThickness HighlightThickness', RESIZE),
};

export function toPoint(x: unknown, y: unknown): Point {
  return { x: toInteger(x), y: toInteger(y) };
}

export type BindAction<Kind> = (sequence: string, action: (peer: Kind, at: Point) => unknown) => void;

/** Returns a function that makes class bindings whose actions get the peer and the pointer's place. */
export function bindActions<Kind extends Peer>(mainWindow: Widget, tag: WidgetClass): BindAction<Kind> {
  return (sequence, action) =>
    mainWindow.bind(tag, sequence, (widget) => {
      const event = widget.XEvent();
      return action(peerOf<Kind>(widget), { x: event.x(), y: event.y() });
    });
}

/** The keys that go backwards, and those that go forwards. */
export const KEY_DIRECTIONS = [
  { count: -1, vertical: 'Up', sideways: 'Left', page: 'Prior', end: 'Home' },
  { count: 1, vertical: 'Down', sideways: 'Right', page: 'Next', end: 'End' },
] as const;
