// The window of a toplevel that lies in a `container` widget, and not on the display.
import type { DisplayWindow } from '../../display/display.js';
import type { Peer } from '../peer.js';

/** Apart from the ids of X11 and of widgets. */
let lastId = 0x60000000;

/** No window manager sees it, so it has nobody to tell of its title, state or order. */
export function embeddedWindow(container: Peer): DisplayWindow {
  const id = ++lastId;
  const ignore = (): void => {};
  const redraw = (): void => container.redraw();
  return {
    id,
    frameId: () => id,
    place: ({ width, height }) => container.request(width, height),
    // The container paints the widgets itself.
    present: redraw,
    setState: redraw,
    destroy: redraw,
    describe: ignore,
    restack: ignore,
    focus: () => container.shell.window.focus(),
    setCursor: (cursor) => container.shell.window.setCursor(cursor),
  };
}
