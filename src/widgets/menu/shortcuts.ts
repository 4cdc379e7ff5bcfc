// Alt with a letter, and F10, which reach the menus from anywhere in a toplevel.
import type { Peer } from '../../core/peer.js';
import { peerOf } from '../../core/tree/handle.js';
import type { Widget } from '../../core/widget.js';
import { mnemonicOf } from './menu-entry.js';
import type { MenuPeer } from './menu-peer.js';
import { choose, ensureSession, enterMenu, entryWithMnemonic } from './menu-traversal.js';
import { MenubuttonPeer } from './menubutton-peer.js';

function menubuttonsIn(peer: Peer): MenubuttonPeer[] {
  if (peer instanceof MenubuttonPeer) return peer.canPost ? [peer] : [];
  return [...peer.children].filter((child) => child.enclosing && child.isMapped).flatMap(menubuttonsIn);
}

function packedBarsIn(peer: Peer): MenuPeer[] {
  if ((peer as MenuPeer).type === 'menubar') return [peer as MenuPeer];
  return [...peer.children].filter((child) => child.enclosing && child.isMapped).flatMap(packedBarsIn);
}

function menubarOf({ shell }: Peer): MenuPeer | undefined {
  return (shell.menubar as MenuPeer | undefined) ?? packedBarsIn(shell.toplevel).at(0);
}

/** Stops at the first widget on show that has a use for the letter, as a notebook may. */
function offerMnemonic(peer: Peer, letter: string): boolean {
  if (peer.takeMnemonic?.(letter)) return true;
  return [...peer.children].some(
    (child) => child.enclosing && child.isMapped && offerMnemonic(child, letter),
  );
}

/** The menubar, or else the menubutton, that has an entry with that letter underlined. With none, the first. */
export function menuWithLetter({ shell }: Peer, letter: string): MenuPeer | MenubuttonPeer | undefined {
  const bar = menubarOf(shell.toplevel);
  if (bar && (!letter || entryWithMnemonic(bar, letter))) return bar;
  return menubuttonsIn(shell.toplevel).find(
    ({ values }) => !letter || mnemonicOf(values.text, values.underline) === letter.toLowerCase(),
  );
}

export function openByLetter(widget: Widget, letter = widget.XEvent().A()): unknown {
  const { toplevel } = peerOf(widget).shell;
  const found = letter ? menuWithLetter(toplevel, letter) : undefined;
  if (!found) return offerMnemonic(toplevel, letter.toLowerCase());
  if (found instanceof MenubuttonPeer) return found.postForKeyboard();
  ensureSession(found);
  return choose(found, entryWithMnemonic(found, letter));
}

export function openFirst(widget: Widget): void {
  const { toplevel } = peerOf(widget).shell;
  const bar = menubarOf(toplevel);
  if (!bar?.isMapped) return menubuttonsIn(toplevel).at(0)?.postForKeyboard();
  ensureSession(bar);
  enterMenu(bar);
}
