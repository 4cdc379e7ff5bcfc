// Getting about in a long menu: the wheel, the arrows at its ends, and typing an entry's name.
import { repeatAfter, setRepeat } from '../../core/loop/timer.js';
import { peerOf } from '../../core/tree/handle.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { contains } from '../../values/rect.js';
import { bindHabit, eventPoint } from '../shared/class-bindings.js';
import type { MenuPeer } from './menu-peer.js';
import { select } from './menu-session.js';
import { entryWithMnemonic, isShown, pointerMoved } from './menu-traversal.js';

const WHEEL_PIXELS = 60;
const CREEP = { pixels: 12, milliseconds: 25 };
/** After a pause this long, a letter starts another name. */
const TYPING_MILLISECONDS = 1000;

const typing = new WeakMap<MenuPeer, { readonly text: string; readonly time: number }>();

function typedSoFar(menu: MenuPeer): string {
  const last = typing.get(menu);
  return last && (menu.lastEvent?.time ?? 0) - last.time < TYPING_MILLISECONDS ? last.text : '';
}

/** An underlined letter chooses its entry at once, unless it comes in the middle of a name. */
function isPartOfName(menu: MenuPeer): boolean {
  const letter = menu.lastEvent?.text ?? '';
  if (!/^\P{Cc}+$/u.test(letter) || menu.type === 'menubar') return false;
  if (letter === ' ') return startingWith(menu, `${typedSoFar(menu)} `).length > 0;
  const goesOn = typedSoFar(menu) !== '' && startingWith(menu, typedSoFar(menu) + letter).length > 0;
  return goesOn || !entryWithMnemonic(menu, letter);
}

function startingWith(menu: MenuPeer, text: string): number[] {
  const start = text.toLowerCase();
  return menu.entries.all.flatMap((entry, index) =>
    entry.values.label?.trimStart().toLowerCase().startsWith(start) && isShown(menu, entry) ? index : [],
  );
}

/** The same letter again goes on to the next entry that starts with it. */
function jump(menu: MenuPeer): void {
  const { text: letter = '', time = 0 } = menu.lastEvent ?? {};
  const longer = typedSoFar(menu) + letter;
  const isLonger = longer !== letter && startingWith(menu, longer).length > 0;
  const text = isLonger ? longer : letter;
  const matches = startingWith(menu, text);
  const now = menu.active ? menu.entries.all.indexOf(menu.active) : -1;
  const next = matches.find((index) => index >= now + Number(!isLonger)) ?? matches.at(0);
  typing.set(menu, { text, time });
  if (next !== undefined) select(menu, menu.entries.all[next]);
}

function roll(widget: Widget, notches: number): void {
  const menu = peerOf<MenuPeer>(widget);
  menu.scrollBy(-notches * WHEEL_PIXELS);
  pointerMoved(menu, eventPoint(widget), false);
}

/** The way that the arrow under the pointer points. */
function arrowUnderPointer(menu: MenuPeer): -1 | 1 | undefined {
  const { scroller, screenOrigin } = menu;
  const [x, y] = scroller ? menu.widget.pointerxy() : [0, 0];
  return ([-1, 1] as const).find(
    (way) => scroller && contains(scroller.arrowArea(way), x - screenOrigin.x, y - screenOrigin.y),
  );
}

function creep(menu: MenuPeer): void {
  const way = menu.isMapped ? arrowUnderPointer(menu) : undefined;
  setRepeat(menu, undefined);
  if (way && menu.scrollBy(way * CREEP.pixels)) repeatAfter(menu, CREEP.milliseconds, () => creep(menu));
}

export function bindLongMenus(mainWindow: Widget, tag: WidgetClass): void {
  const when = (holds: (menu: MenuPeer) => boolean): object => ({ when: holds, isFirm: true });
  bindHabit(mainWindow, tag, 'longMenus', {
    '<Button-4>': (menu) => roll(menu, 1),
    '<Button-5>': (menu) => roll(menu, -1),
    '<MouseWheel>': (menu) => roll(menu, Math.round(menu.XEvent().D() / 120)),
    // Any other button's release chooses the entry under it.
    '<Button-6> <Button-7> <ButtonRelease-4> <ButtonRelease-5> <ButtonRelease-6> <ButtonRelease-7>': 'NoOp',
  });
  const onArrow = (widget: Widget): void => {
    select(peerOf<MenuPeer>(widget), undefined);
    if (!peerOf(widget).isDestroyed) creep(peerOf<MenuPeer>(widget));
  };
  const isOnArrow = (menu: MenuPeer): boolean => arrowUnderPointer(menu) !== undefined;
  bindHabit(mainWindow, tag, 'longMenus', { '<Motion> <Enter> <ButtonRelease>': onArrow }, when(isOnArrow));
  bindHabit(
    mainWindow,
    tag,
    'longMenus',
    { '<KeyPress> <space>': (menu) => jump(peerOf(menu)) },
    when(isPartOfName),
  );
}
