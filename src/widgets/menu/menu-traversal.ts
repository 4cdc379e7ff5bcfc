// What the mouse and the keys do in a menu.
import { contains, type Point } from '../../values/rect.js';
import type { Entry } from './menu-entry.js';
import type { MenuPeer } from './menu-peer.js';
import {
  beginSession,
  endSession,
  focusOn,
  select,
  sessionIn,
  takeGrab,
  traversalOf,
} from './menu-session.js';

export function isShown(menu: MenuPeer, entry: Entry): boolean {
  return entry.canBeActive && (entry.type !== 'tearoff' || menu.boxOf(entry).height > 0);
}

/** A menubar or a torn-off menu has no session until the user goes into it. */
export function ensureSession(menu: MenuPeer): void {
  const { top } = menu;
  const session = sessionIn(menu.app);
  if (session?.top === top) return takeGrab(session);
  endSession(menu.app);
  if (top.isMapped) beginSession(top);
}

/** Gives a menu the keyboard, with its first usable entry active unless another is. */
export function enterMenu(menu: MenuPeer): void {
  focusOn(menu);
  if (!menu.active)
    select(
      menu,
      menu.entries.all.find((entry) => entry.canBeActive && entry.type !== 'tearoff'),
    );
}

function openCascade(menu: MenuPeer, entry: Entry): void {
  if (!sessionIn(menu.app)) ensureSession(menu);
  select(menu, entry);
  menu.postCascade(entry);
  if (menu.postedCascade) enterMenu(menu.postedCascade.menu);
}

/** Opens a cascade, or else closes the menus and then invokes the entry. Returns what its command does. */
export function choose(menu: MenuPeer, entry: Entry | undefined): unknown {
  if (entry?.type === 'cascade' && entry.canBeActive) return openCascade(menu, entry);
  if (entry?.type === 'tearoff') return menu.menu.tearOffMenu();
  endSession(menu.app);
  // A menu that `post` showed has no session, but closes all the same.
  const { top } = menu;
  if (top.type === 'normal') top.unpost();
  const index = entry ? menu.entries.all.indexOf(entry) : -1;
  return index < 0 || menu.isDying ? undefined : menu.menu.invoke(index);
}

export function pointerEntered(menu: MenuPeer): void {
  menu.app.shared(traversalOf).hovered = menu;
  if (menu.type === 'tearoff' && menu.lastEvent?.mode !== 'NotifyUngrab')
    menu.app.screen.focus.set(menu, false);
}

export function pointerMoved(menu: MenuPeer, { x, y }: Point, isDragging: boolean): void {
  if (menu.app.shared(traversalOf).hovered === menu) select(menu, menu.entryAt(x, y));
  if (isDragging && sessionIn(menu.app) && !menu.isDying) menu.postCascade(menu.active);
}

/** A cascade entry stays active while the pointer is in its submenu. */
export function pointerLeft(menu: MenuPeer, { x, y }: Point): void {
  const traversal = menu.app.shared(traversalOf);
  if (traversal.hovered === menu) traversal.hovered = undefined;
  const posted = menu.postedCascade;
  const isInSubmenu = posted && posted.entry === menu.active && contains(posted.menu.shell.area, x, y);
  if (!isInSubmenu) select(menu, undefined);
}

/** During a grab, a menu also gets what happens outside all menus. */
function isOverMenu({ app }: MenuPeer): boolean {
  return app.shared(traversalOf).hovered?.isMapped ?? false;
}

export function buttonPressed(menu: MenuPeer): void {
  ensureSession(menu);
  if (isOverMenu(menu)) menu.postCascade(menu.active);
  else if (menu.type === 'normal' && !menu.postedCascade) select(menu, undefined);
}

export function buttonReleased(menu: MenuPeer): unknown {
  return choose(menu, isOverMenu(menu) ? menu.active : undefined);
}

/** In a menubar, the next entry's menu opens too. */
export function stepEntry(menu: MenuPeer, step: 1 | -1): void {
  const usable = menu.entries.all.filter((entry) => isShown(menu, entry));
  const at = menu.active ? usable.indexOf(menu.active) : -1;
  const next = usable.at(at < 0 ? 0 : (at + step) % usable.length);
  if (!next || next === menu.active) return;
  if (menu.type !== 'menubar') return select(menu, next);
  focusOn(menu);
  if (next.type === 'cascade') return openCascade(menu, next);
  select(menu, next);
  menu.postCascade(undefined);
}

/** Into a submenu or back out of one; failing that, to the next menu of the bar or the next menubutton. */
export function stepMenu(menu: MenuPeer, step: 1 | -1): void {
  const { active, postedBy } = menu;
  if (step > 0 && active?.type === 'cascade') return openCascade(menu, active);
  if (step < 0 && postedBy && postedBy.type !== 'menubar') {
    select(menu, undefined);
    focusOn(postedBy);
    return postedBy.postCascade(undefined);
  }
  const { top } = menu;
  if (top.type !== 'menubar') return sessionIn(menu.app)?.opener?.openNeighbour(step);
  if (top === menu) return;
  top.activate(top.postedCascade?.entry);
  stepEntry(top, step);
}

export function escape(menu: MenuPeer): void {
  if (menu.postedBy && menu.postedBy.type !== 'menubar') stepMenu(menu, -1);
  else choose(menu, undefined);
}

export function entryWithMnemonic(menu: MenuPeer, letter: string): Entry | undefined {
  return menu.entries.all.find((entry) => entry.canBeActive && entry.mnemonic === letter.toLowerCase());
}

export function typed(menu: MenuPeer, letter: string): unknown {
  const entry = entryWithMnemonic(menu, letter);
  return entry && choose(menu, entry);
}

/** Posts a popup with the grab and the focus. With `entry`, that lies under the point and is active. */
export function postPopup(menu: MenuPeer, x: number, y: number, entry?: Entry): void {
  endSession(menu.app);
  postOver(menu, x, y, entry);
  if (menu.isMapped) beginSession(menu);
}

export function postOver(menu: MenuPeer, x: number, y: number, entry: Entry | undefined): void {
  if (entry && menu.entries.all.includes(entry)) {
    menu.see(entry);
    const { y: top, height } = menu.boxOf(entry);
    const isLast = entry === menu.entries.all.at(-1);
    menu.post(
      Math.trunc(x - menu.requested.width / 2),
      Math.trunc(y - (top + (isLast ? menu.requested.height : top + height)) / 2),
    );
  } else {
    menu.post(x, y);
  }
  if (entry && menu.entries.all.includes(entry)) select(menu, entry);
}
