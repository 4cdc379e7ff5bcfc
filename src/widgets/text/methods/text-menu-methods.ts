import { peerOf, toPeer } from '../../../core/tree/handle.js';
import { Exists, type Widget } from '../../../core/widget.js';
import { TkError } from '../../../values/error.js';
import { ref } from '../../../values/ref.js';
import { capitalized, isEmpty } from '../../../values/scalar.js';
import type { MenuItemSpec } from '../../menu/menu-items.js';
import { Menu } from '../../menu/menu.js';
import { showFindWindow, showGotoWindow } from '../find-windows.js';
import type { TextPeer } from '../text-peer.js';
import { TextHistoryMethods } from './text-history-methods.js';

/** A text that is not listed has not needed its menu yet. */
const menus = new WeakMap<object, Menu | undefined>();

function standardMenu(text: TextMenuMethods): Menu {
  const cascades = {
    '~File': text.FileMenuItems(),
    '~Edit': text.EditMenuItems(),
    '~Search': text.SearchMenuItems(),
    '~View': text.ViewMenuItems(),
  };
  const menuitems = Object.entries(cascades).map(([label, items]): MenuItemSpec => [
    'cascade',
    label,
    { tearoff: false, menuitems: items },
  ]);
  return peerOf(text).widget.Menu({ tearoff: false, menuitems });
}

function item(text: TextMenuMethods, label: string, method: keyof TextMenuMethods & string): MenuItemSpec {
  return ['command', label, { command: [method, text] }];
}

/**
 * The menu of the right button, and the windows that it opens.
 *
 * @hidden
 */
export abstract class TextMenuMethods extends TextHistoryMethods {
  /** The menu that the right button posts. The standard one is made when it is first needed. */
  menu(): Menu | undefined;
  /** Gives it another menu, or with `undefined` none. */
  menu(menu: Menu | undefined): void;
  menu(...args: unknown[]): Widget | undefined {
    const peer = peerOf(this);
    if (args.length) {
      const menu = isEmpty(args[0]) ? undefined : toPeer(args[0], peer).widget;
      if (menu && !(menu instanceof Menu)) throw new TkError(`"${String(menu)}" is not a menu`);
      menus.set(this, menu);
    } else if (!menus.has(this)) menus.set(this, standardMenu(this));
    return Exists(menus.get(this)) ? menus.get(this) : undefined;
  }

  /** Posts its menu at a point of the screen. */
  PostPopupMenu(x: number, y: number): void {
    this.menu()?.Post(x, y);
  }

  /** The items of the standard menu's File cascade. Use them in a menubar too, or override this. */
  FileMenuItems(): MenuItemSpec[] {
    const { root } = peerOf(this).app;
    return [['command', 'E~xit', { command: () => root.widget.destroy() }]];
  }

  /** The items of its Edit cascade. */
  EditMenuItems(): MenuItemSpec[] {
    const changing = [item(this, '~Cut', 'clipboardCut'), item(this, '~Paste', 'clipboardPaste')];
    return [
      item(this, '~Copy', 'clipboardCopy'),
      ...(peerOf<TextPeer>(this).isEditable ? changing : []),
      '-',
      item(this, 'Select All', 'selectAll'),
      item(this, 'Unselect All', 'unselectAll'),
    ];
  }

  /** The items of its Search cascade. */
  SearchMenuItems(): MenuItemSpec[] {
    return [
      item(this, '~Find', 'FindPopUp'),
      item(this, 'Find ~Next', 'FindSelectionNext'),
      item(this, 'Find ~Previous', 'FindSelectionPrevious'),
      ...(peerOf<TextPeer>(this).isEditable ? [item(this, '~Replace', 'FindAndReplacePopUp')] : []),
    ];
  }

  /** The items of its View cascade. */
  ViewMenuItems(): MenuItemSpec[] {
    const { values, widget } = peerOf<TextPeer>(this);
    const variable = ref(values.wrap);
    const modes = ['word', 'char', 'none'].map((value): MenuItemSpec => {
      const label = value === 'char' ? 'Character' : capitalized(value);
      return ['radiobutton', label, { variable, value, command: () => widget.configure({ wrap: value }) }];
    });
    const postcommand = (): unknown => (variable.value = values.wrap);
    return [
      item(this, 'Goto ~Line...', 'GotoLineNumberPopUp'),
      item(this, '~Which Line?', 'WhatLineNumberPopUp'),
      ['cascade', 'Wrap', { tearoff: false, menuitems: modes, postcommand }],
    ];
  }

  /** Opens a window for finding text, filled in with the selection. */
  FindPopUp(): void {
    showFindWindow(this, false);
  }

  /** Opens a window for finding and replacing text, filled in with the selection. */
  FindAndReplacePopUp(): void {
    showFindWindow(this, true);
  }

  /** Opens a window that asks for a line to go to. It offers `line`, a selected number, or else the cursor's line. */
  GotoLineNumberPopUp(line?: number): void {
    const selected = /^\d+$/.exec(this.getSelected().trim())?.[0];
    showGotoWindow(this, line ?? selected ?? parseInt(this.index('insert')));
  }

  /** Shows the line and column of the cursor in a message box. The program goes on while that is open. */
  async WhatLineNumberPopUp(): Promise<void> {
    const [line, column] = this.index('insert').split('.');
    const message = `The cursor is in line ${line}, column ${column}.`;
    await peerOf(this).widget.messageBoxAsync({ title: 'Which Line?', message });
  }

  /** The same as `WhatLineNumberPopUp`, as Perl/Tk's manual spells it. */
  WhatLineNumberPopup(): Promise<void> {
    return this.WhatLineNumberPopUp();
  }
}
