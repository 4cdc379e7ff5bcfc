import type { Screen } from '../../core/application/screen.js';
import type { Peer } from '../../core/peer.js';
import { peerOf } from '../../core/tree/handle.js';
import { Exists } from '../../core/widget.js';
import type { DragInput } from '../../display/display.js';
import type { DragPosition, DropSite } from './drop-site.js';

const SELECTION = 'XdndSelection';

/** Ported programs ask for `FILE_NAME` on X11 and for `STRING` on Windows, and expect one file. */
function dropFile(site: DropSite, path: string, at: DragPosition): void {
  if (!Exists(site.widget())) return;
  const owner = peerOf(site.widget());
  const contents = new Map(['FILE_NAME', 'STRING'].map((type) => [type, path]));
  owner.app.screen.selections.own(SELECTION, { owner, contents: () => contents });
  owner.app.guard(owner, () => site.Drop(undefined, SELECTION, at, 'XdndActionCopy'));
}

/** Makes what leads a screen's drags of files from site to site. */
export function followDesktopDrags(
  screen: Screen,
  siteAround: (widget: Peer | undefined) => DropSite | undefined,
): (input: DragInput) => boolean {
  let current: DropSite | undefined;

  const tell = (site: DropSite | undefined, method: 'Enter' | 'Motion' | 'Leave', at: DragPosition): void => {
    if (!site || !Exists(site.widget())) return;
    const peer = peerOf(site.widget());
    peer.app.guard(peer, () => site[method](undefined, at));
  };

  const moveTo = (site: DropSite | undefined, at: DragPosition): void => {
    const before = current;
    current = site;
    if (site === before) return;
    tell(before, 'Leave', at);
    tell(site, 'Enter', at);
  };

  return (input) => {
    const at = { X: () => input.x, Y: () => input.y };
    const shell = input.type === 'dragLeave' ? undefined : screen.shellOf(input.window);
    const site = siteAround(shell?.widgetAt(input.x, input.y));
    moveTo(site, at);
    if (input.type === 'dragOver') tell(site, 'Motion', at);
    if (input.type === 'drop' && site) {
      for (const path of input.paths) dropFile(site, path, at);
      moveTo(undefined, at);
    }
    return site !== undefined;
  };
}
