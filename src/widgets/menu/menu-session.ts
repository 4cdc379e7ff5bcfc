// A session lasts from the user's opening a menu to its closing. It holds the grab and the focus meanwhile.
import type { App } from '../../core/application/app.js';
import type { Peer } from '../../core/peer.js';
import type { Entry } from './menu-entry.js';
import type { MenuPeer } from './menu-peer.js';

/** The menubutton that a session started from. */
export interface Opener extends Peer {
  /** Called when its menu is unposted. */
  closed(): void;
  /** Posts the menu of the next menubutton to the left or the right. */
  openNeighbour(step: 1 | -1): void;
}

export interface Session {
  /** The first menu of the chain: a popup, a menubutton's menu, a menubar or a torn-off menu. */
  readonly top: MenuPeer;
  readonly opener?: Opener;
  /** What had the focus before. */
  readonly focused?: Peer;
  readonly restoreGrab: () => void;
}

interface Traversal {
  session?: Session;
  /** The menu that the pointer is in. */
  hovered?: MenuPeer;
}

export const traversalOf = (): Traversal => ({});

export function sessionIn(app: App): Session | undefined {
  return app.shared(traversalOf).session;
}

/** Tells the menu's bindings that its active entry has changed. */
export function select(menu: MenuPeer, entry: Entry | undefined): void {
  const before = menu.active;
  menu.activate(entry);
  if (menu.active !== before) menu.app.bindings.dispatch(menu, { type: 'Virtual', name: 'MenuSelect' });
}

export function focusOn(menu: MenuPeer): void {
  if (menu.isMapped) menu.app.screen.focus.set(menu, true);
}

function isInChain(peer: Peer | undefined, top: MenuPeer): boolean {
  return peer !== undefined && 'chain' in peer && (peer as MenuPeer).chain.includes(top);
}

/** Ends a drag too, so that the pointer can go on into any menu of the chain. */
export function takeGrab({ top, opener }: Session): void {
  const admits = (peer: Peer): boolean => isInChain(peer, top);
  top.app.screen.pointer.setGrab({ peer: opener ?? top, isGlobal: true, admits });
}

/** `top` must be showing, and any other session ended. */
export function beginSession(top: MenuPeer, opener?: Opener): void {
  const { app } = top;
  // A callback that ran while this menu was being posted may have opened another.
  if (sessionIn(app)?.top === top) return;
  while (sessionIn(app)) endSession(app);
  if (!top.isMapped) return opener?.closed();
  const session = {
    top,
    opener,
    focused: app.screen.focus.current,
    restoreGrab: app.screen.pointer.lendGrab(opener ?? top),
  };
  app.shared(traversalOf).session = session;
  top.onHidden = () => endSession(app);
  takeGrab(session);
  // A press on a menubar leaves the focus alone until a menu is entered.
  if (top.type !== 'menubar') focusOn(top);
}

/** Unposts every menu of the session, and gives the grab and the focus back. */
export function endSession(app: App): void {
  const traversal = app.shared(traversalOf);
  const { session } = traversal;
  if (!session) return;
  traversal.session = undefined;
  const { top, opener, focused } = session;
  const { focus } = app.screen;
  const hasFocus = isInChain(focus.current, top);
  top.onHidden = undefined;
  session.restoreGrab();
  if (hasFocus) {
    const next = focused?.isViewable ? focused : top.role !== 'toplevel' ? top.shell.toplevel : undefined;
    if (next) focus.set(next, false);
  }
  if (top.type === 'normal') top.unpost();
  else top.postCascade(undefined);
  opener?.closed();
  const staysActive = top.type === 'menubar' && traversal.hovered === top && top.active?.type !== 'cascade';
  if (!top.isDying && !staysActive) select(top, undefined);
}
