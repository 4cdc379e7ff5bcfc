import { peerOf } from '../../core/tree/handle.js';
import type { Widget } from '../../core/widget.js';
import type { Measures } from '../../look/look.js';
import type { GivenOptions } from '../../values/arguments.js';
import { asDefaults } from '../../values/configuration.js';

/**
 * Makes a widget the part of a composite that themes know by that name.
 *
 * @param defaults Its options in classic, and wherever a theme has nothing for the part.
 */
export function asPart<Made extends Widget>(part: string, widget: Made, defaults: object = {}): Made {
  const { options } = peerOf(widget);
  asDefaults(() => options.apply(defaults as GivenOptions));
  options.becomePart(part);
  return widget;
}

/** Calls `arrange` now, and after each change of look for as long as the widget lasts. */
export function followLook(widget: Widget, arrange: (measures: Measures) => void): void {
  const peer = peerOf(widget);
  arrange(peer.look.measures);
  peer.onDestroy(peer.app.watchLook(() => arrange(peer.look.measures)));
}
