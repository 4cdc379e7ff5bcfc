import { Ev } from '../../core/events/event.js';
import { Handle, peerOf } from '../../core/tree/handle.js';
import { toKeyword } from '../../values/keyword.js';
import { toPoint } from '../../values/rect.js';
import { isEmpty, textOf, toBoolean, toInteger } from '../../values/scalar.js';
import type { Flag } from '../../values/typing.js';
import { AT_POINTER, AT_ROOT_POINTER, type ClassBindings, eventPoint } from '../shared/class-bindings.js';
import type { MenuPeer } from './menu-peer.js';
import * as traversal from './menu-traversal.js';
import type { MenuIndex } from './menu.js';
import { openByLetter } from './shortcuts.js';

const menuOf = peerOf<MenuPeer>;

export const MENU_BINDINGS: ClassBindings = {
  '<FocusIn>': 'NoOp',
  '<Enter>': 'Enter',
  '<Leave>': ['Leave', ...AT_ROOT_POINTER, Ev('s')],
  '<Motion>': ['Motion', ...AT_POINTER, Ev('s')],
  '<ButtonPress>': 'ButtonDown',
  '<ButtonRelease>': ['Invoke', 1],
  '<space> <Return>': ['Invoke', 0],
  '<Escape>': 'Escape',
  '<Left>': 'LeftArrow',
  '<Right>': 'RightArrow',
  '<Up>': 'UpArrow',
  '<Down>': 'DownArrow',
  '<KeyPress>': ['TraverseWithinMenu', Ev('K')],
  '<Alt-KeyPress>': (menu) => (openByLetter(menu), menu.break()),
};

/** The entries of a menubar run across, and those of other menus down. */
function followArrow(menu: MenuBoundMethods, isAcross: boolean, step: 1 | -1): void {
  if (isAcross === (menuOf(menu).type === 'menubar')) menu.NextEntry(step);
  else menu.NextMenu(step < 0 ? 'left' : 'right');
}

/**
 * What the bindings of a menu call.
 *
 * @hidden
 */
export abstract class MenuBoundMethods extends Handle {
  /** The pointer has come over it: calls `Motion`. */
  Enter(): void {
    const menu = menuOf(this);
    const { x, y } = eventPoint(this);
    traversal.pointerEntered(menu);
    if (!menu.isDestroyed) this.Motion(x, y, menu.lastEvent && menu.widget.XEvent().s());
  }

  /** Activates the entry at a point. While `state` names a mouse button, as `'B1-'` does, it posts its submenu. */
  Motion(x: number, y: number, state?: string): void {
    traversal.pointerMoved(menuOf(this), toPoint(x, y), /B\d/.test(textOf(state)));
  }

  /** The pointer has left for that point of the screen: leaves no entry active, unless it went into a submenu. */
  Leave(rootX: number, rootY: number, _state?: string): void {
    traversal.pointerLeft(menuOf(this), toPoint(rootX, rootY));
  }

  /** A mouse button is pressed: takes the grab, and posts the submenu of the active entry. */
  ButtonDown(): void {
    traversal.buttonPressed(menuOf(this));
  }

  /** Unposts the menus and calls `invoke` for the active entry. `byMouse` needs the pointer to be over a menu. */
  Invoke(byMouse?: Flag): unknown {
    const menu = menuOf(this);
    return toBoolean(byMouse) ? traversal.buttonReleased(menu) : traversal.choose(menu, menu.active);
  }

  /** Escape: unposts a submenu, or else everything. */
  Escape(): void {
    traversal.escape(menuOf(this));
  }

  /** Left: calls `NextMenu`, or in a menubar `NextEntry`. */
  LeftArrow(): void {
    followArrow(this, true, -1);
  }

  /** Right: calls `NextMenu`, or in a menubar `NextEntry`. */
  RightArrow(): void {
    followArrow(this, true, 1);
  }

  /** Up: calls `NextEntry`, or in a menubar `NextMenu`. */
  UpArrow(): void {
    followArrow(this, false, -1);
  }

  /** Down: calls `NextEntry`, or in a menubar `NextMenu`. */
  DownArrow(): void {
    followArrow(this, false, 1);
  }

  /** Activates the next usable entry, or for -1 the one before. */
  NextEntry(step: 1 | -1): void {
    traversal.stepEntry(menuOf(this), toInteger(step) < 0 ? -1 : 1);
  }

  /** Goes into a submenu or out of one, or else to the next menu of the bar. */
  NextMenu(direction: 'left' | 'right'): void {
    traversal.stepMenu(
      menuOf(this),
      toKeyword(direction, ['left', 'right'], 'direction') === 'left' ? -1 : 1,
    );
  }

  /** Takes the focus, and activates the first usable entry unless another is active. */
  FirstEntry(): void {
    traversal.enterMenu(menuOf(this));
  }

  /** A key is pressed: chooses the entry that has its letter underlined. */
  TraverseWithinMenu(key: string): unknown {
    const menu = menuOf(this);
    // The key of a letter beyond ASCII has a name such as `eacute`.
    return traversal.typed(menu, textOf(key).length > 1 ? (menu.lastEvent?.text ?? '') : textOf(key));
  }

  /** Like `post`; with `index`, that entry lies under the point and is active. */
  PostOverPoint(x: number, y: number, index?: MenuIndex): void {
    const menu = menuOf(this);
    const entry = isEmpty(index) ? undefined : menu.entries.all[menu.entries.indexOf(index, menu)];
    traversal.postOver(menu, toInteger(x), toInteger(y), entry);
  }
}
