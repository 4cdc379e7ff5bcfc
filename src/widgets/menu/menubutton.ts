import { peerOf } from '../../core/tree/handle.js';
import { defineWidget, type Extended, type Factory, Widget } from '../../core/widget.js';
import { bareOptionsIn } from '../../values/arguments.js';
import { type Inputs, OptionTable } from '../../values/option-table.js';
import { toPoint } from '../../values/rect.js';
import type { Flag, OptionArguments } from '../../values/typing.js';
import { bindActions } from '../shared/class-bindings.js';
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

export interface Menubutton<Extra extends object = object> extends ItemMethods {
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
    const bind = bindActions<MenubuttonPeer>(mainWindow, this);
    bind('<Enter>', (button) => button.enter());
    bind('<Leave>', (button) => button.leave());
    bind('<Button-1>', (button, event) => button.press(event));
    bind('<Motion>', (button, event) => button.pointerMoved(event, false));
    bind('<B1-Motion>', (button, event) => button.pointerMoved(event, true));
    bind('<ButtonRelease-1>', (button) => button.release());
    for (const key of ['<space>', '<Return>']) bind(key, (button) => button.postForKeyboard());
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
  table: new OptionTable(menubuttonOptions),
  Peer: MenubuttonPeer,
  creationOnly: {
    names: ['menuitems', 'tearoff'],
    apply: (peer, given) => (peer.widget as Menubutton).menu(given),
  },
});
