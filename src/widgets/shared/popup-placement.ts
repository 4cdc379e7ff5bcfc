// Where `Popup` puts a toplevel or a menu.
import type { App } from '../../core/application/app.js';
import { loop } from '../../core/loop/loop.js';
import type { Peer } from '../../core/peer.js';
import { toPeer } from '../../core/tree/handle.js';
import type { Widget } from '../../core/widget.js';
import { type Inputs, option, type Parsed } from '../../values/option-table.js';
import { anchor, optional, type OptionType } from '../../values/option-types.js';
import { keptWithin, leftShare, type Point, type Rect, rect, topShare } from '../../values/rect.js';

const target: OptionType<Widget | 'cursor', Peer | 'cursor', App> = {
  parse: (value, app) => (value === 'cursor' ? value : toPeer(value, { app })),
  read: (parsed) => (parsed === 'cursor' ? parsed : parsed.widget),
};

export const popupOptions = {
  /** For `Popup`: the point of `popover` that it goes to. Empty means the middle. */
  overanchor: option(optional(anchor), undefined),
  /** For `Popup`: its own point that lies there. Empty means the middle. */
  popanchor: option(optional(anchor), undefined),
  /** For `Popup`: the widget that it appears over, or `'cursor'`. Empty means the screen. */
  popover: option(optional(target), undefined),
};

/**
 * The options of `Popup`.
 *
 * @category Widget options
 */
export interface PopupOptions extends Inputs<typeof popupOptions> {}

function areaOf(over: Peer | 'cursor' | undefined, { screen }: App): Rect {
  if (over === 'cursor') return { ...screen.display.pointer(), width: 0, height: 0 };
  if (over && !over.isDestroyed) return { ...over.bounds, ...over.screenOrigin };
  return rect(0, 0, screen.info.width, screen.info.height);
}

/** The corner of the window, kept on the screen. */
export function popupCorner(peer: Peer, options: Parsed<typeof popupOptions>): Point {
  const { popover, popanchor = 'center', overanchor = 'center' } = options;
  loop.idletasks();
  const over = areaOf(popover, peer.app);
  const { width, height } = peer.shell.geometry.contentSize(peer.requested);
  // Doubling keeps the halves exact, so that only the result is rounded.
  const x = over.x + (leftShare(overanchor, 2 * over.width) - leftShare(popanchor, 2 * width)) / 2;
  const y = over.y + (topShare(overanchor, 2 * over.height) - topShare(popanchor, 2 * height)) / 2;
  const room = peer.app.screen.areaAround({ x: over.x + over.width / 2, y: over.y + over.height / 2 });
  return keptWithin(room, rect(Math.floor(x), Math.floor(y), width, height));
}
