import { Handle, mixIn, peerOf } from '../../core/tree/handle.js';
import { Exists, Widget } from '../../core/widget.js';
import { bareOptionsIn } from '../../values/arguments.js';
import type { OptionArguments } from '../../values/typing.js';
import { Menu, type MenuOptions } from './menu.js';

/**
 * The factory of menubars.
 *
 * @hidden
 */
export abstract class MenubarMethods extends Handle {
  /**
   * On a toplevel: its menubar, which is made if it has none. The options are set on it either way.
   *
   * @example
   * ```ts
   * mw.Menubar().Menubutton({ text: '~File', menuitems: [['command', '~Quit', { command: [mw, 'destroy'] }]] });
   * ```
   */
  Menubar(...options: OptionArguments<MenuOptions>): Menu {
    const { access, widget } = peerOf(this);
    const [present, given] = [access.read('menu'), bareOptionsIn(options)];
    if (present instanceof Menu && Exists(present)) {
      const { menuitems = [], ...others } = given as MenuOptions;
      peerOf(present).access.apply(others);
      present.AddItems(...menuitems);
      return present;
    }
    const menu = widget.Menu({ type: 'menubar', ...given });
    access.apply({ menu });
    return menu;
  }
}

declare module '../../core/widget.js' {
  interface Widget<Options extends object = object> extends MenubarMethods {}
}

mixIn(Widget, MenubarMethods);
