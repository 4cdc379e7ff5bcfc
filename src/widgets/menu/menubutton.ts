import { Handle, mixIn, peerOf } from '../../core/tree/handle.js';
import { defineWidget, type Extended, type Factory, Widget } from '../../core/widget.js';
import { bareOptionsIn } from '../../values/arguments.js';
import { type Inputs, OptionTable } from '../../values/option-table.js';
import { toPoint } from '../../values/rect.js';
import type { Flag, OptionArguments } from '../../values/typing.js';
import { AT_ROOT_POINTER, bindClass, eventRootPoint } from '../shared/class-bindings.js';
import { defineItemMethods, type ItemMethods, type MenuItemSpec } from './menu-items.js';
import type { Menu, MenuOptions } from './menu.js';
import { menubuttonOptions, MenubuttonPeer } from './menubutton-peer.js';

export { menubuttonOptions };

/**
 * The options of a {@link Menubutton}.
 *
 * @category Widget options
 */
export interface MenubuttonOptions extends Inputs<typeof menubuttonOptions> {
  /** The entries of its menu, which this makes. It can be given only at creation. */
  menuitems?: readonly MenuItemSpec[];
  /** Whether that menu can be torn off. It can be given only at creation. */
  tearoff?: Flag;
}

const INHERITED = ['activebackground', 'activeforeground', 'background', 'disabledforeground', 'foreground'];

/**
 * What the bindings of a menubutton call.
 *
 * @hidden
 */
export abstract class MenubuttonBoundMethods extends Handle {
  /** The pointer has come over it: makes it active, unless it is disabled. */
  Enter(): void {
    peerOf<MenubuttonPeer>(this).enter();
  }

  /** The pointer has left it. */
  Leave(): void {
    peerOf<MenubuttonPeer>(this).leave();
  }

  /** Mouse button 1 is pressed: calls `Post` of the menubutton under the pointer. */
  ButtonDown(): void {
    peerOf<MenubuttonPeer>(this).press(eventRootPoint(this));
  }

  /** The pointer is at that point of the screen. With mouse button 1 `down`, a menubutton there posts its menu. */
  Motion(button: 'up' | 'down', rootX: number, rootY: number): void {
    peerOf<MenubuttonPeer>(this).pointerMoved(toPoint(rootX, rootY), button === 'down');
  }

  /** Mouse button 1 is released: leaves the menu posted if the pointer is still over it, and else unposts it. */
  ButtonUp(): void {
    peerOf<MenubuttonPeer>(this).release();
  }

  /** Space or Return: calls `Post`, and activates the menu's first entry. */
  PostFirst(): void {
    peerOf<MenubuttonPeer>(this).postForKeyboard();
  }
}

export interface Menubutton<Extra extends object = object> extends ItemMethods, MenubuttonBoundMethods {
  /** The same as that of its menu. */
  entrycget: Menu['entrycget'];
  /** The same as that of its menu. */
  entryconfigure: Menu['entryconfigure'];
}

/**
 * A button that posts a {@link Menu}. Several in one frame work together as a menubar.
 *
 * | the user | the menubutton |
 * | --- | --- |
 * | moves the pointer over it | is active |
 * | presses mouse button 1 | rises, and posts its menu |
 * | releases it over the button | leaves the menu posted |
 * | releases it over an entry, or elsewhere | invokes that entry, or only unposts the menu |
 * | drags on to another menubutton | posts that one's menu instead |
 * | presses space or Return while it has the focus | posts its menu |
 * | presses Alt with its underlined letter, anywhere in the window | posts its menu |
 * | presses F10 anywhere in the window | posts the first menubutton's menu |
 *
 * A disabled menubutton does none of this.
 *
 * @example
 * ```ts
 * mw.Menubutton({
 *   text: 'File',
 *   underline: 0,
 *   menuitems: [['command', '~Open', { command: () => console.log('open') }], '-', ['command', '~Quit']],
 * }).pack();
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Menubutton<Extra extends object = object> extends Widget<Extended<MenubuttonOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    bindClass(mainWindow, this, {
      '<FocusIn>': 'NoOp',
      '<Enter>': 'Enter',
      '<Leave>': 'Leave',
      '<Button-1>': 'ButtonDown',
      '<Motion>': ['Motion', 'up', ...AT_ROOT_POINTER],
      '<B1-Motion>': ['Motion', 'down', ...AT_ROOT_POINTER],
      '<ButtonRelease-1>': 'ButtonUp',
      '<space> <Return>': 'PostFirst',
    });
  }

  /** Its menu. If it has none, this makes one in its colours. The options go to the menu. */
  menu(...options: OptionArguments<MenuOptions>): Menu {
    const peer = peerOf<MenubuttonPeer>(this);
    const given = bareOptionsIn(options);
    if (peer.menu) {
      peer.menu.access.apply(given);
      return peer.menu.menu;
    }
    const colors = Object.fromEntries(INHERITED.map((name) => [name, peer.options.read(name)]));
    const menu = this.Menu({ ...colors, ...given });
    peer.options.apply({ menu });
    return menu;
  }

  /** Posts its menu, as a press at that point of the screen would. */
  Post(x?: number, y?: number): void {
    peerOf<MenubuttonPeer>(this).post(x === undefined ? undefined : toPoint(x, y));
  }
}

mixIn(Menubutton, MenubuttonBoundMethods);
defineItemMethods(Menubutton, (button) => button.menu(), false);
for (const name of ['entrycget', 'entryconfigure'] as const) {
  Object.defineProperty(Menubutton.prototype, name, {
    writable: true,
    value(this: Menubutton, ...args: unknown[]): unknown {
      const menu = this.menu();
      return Reflect.apply(menu[name], menu, args);
    },
  });
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Menubutton} in this widget. */
    Menubutton: Factory<Menubutton>;
  }
}

defineWidget('Menubutton', Menubutton, {
  table: new OptionTable(menubuttonOptions, 'Menubutton'),
  Peer: MenubuttonPeer,
  creationOnly: {
    names: ['menuitems', 'tearoff'],
    apply: (peer, given) => (peer.widget as Menubutton).menu(given),
  },
});
