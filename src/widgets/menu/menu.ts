import { WmGeometryMethods } from '../../core/methods/wm-geometry-methods.js';
import { WmMethods } from '../../core/methods/wm-methods.js';
import type { Peer } from '../../core/peer.js';
import { type Handle, mixIn, peerOf, toPeer } from '../../core/tree/handle.js';
import { defineWidget, type Extended, type Factories, type Factory, Widget } from '../../core/widget.js';
import { bareOptionsIn, optionsIn, takeOption } from '../../values/arguments.js';
import { configure } from '../../values/configuration.js';
import { TkError } from '../../values/error.js';
import { toKeyword } from '../../values/keyword.js';
import { type Inputs, OptionTable } from '../../values/option-table.js';
import { isEmpty, textOf, toInteger } from '../../values/scalar.js';
import type {
  Checked,
  Dashed,
  FlatOptions,
  OptionArguments,
  OptionName,
  OptionRow,
  OptionValue,
} from '../../values/typing.js';
import { bindClass } from '../shared/class-bindings.js';
import { popupCorner } from '../shared/popup-placement.js';
import type { PopupOptions } from '../shared/popup-placement.js';
import { MENU_BINDINGS, MenuBoundMethods } from './menu-bindings.js';
import { ADDABLE_TYPES, type Entry, type MenuEntryOptions, type MenuEntryType } from './menu-entry.js';
import { bindLongMenus } from './menu-habits.js';
import {
  addItem,
  addItems,
  type CascadeItem,
  type CascadeItemOptions,
  defineItemMethods,
  entryAccess,
  insertEntry,
  type ItemFactory,
  type ItemMethods,
  type MenuItemSpec,
} from './menu-items.js';
import { menuOptions, type MenuType, menuType } from './menu-options.js';
import { MenuPeer, menuRole } from './menu-peer.js';
import { endSession, sessionIn } from './menu-session.js';
import * as traversal from './menu-traversal.js';

export { menuOptions };

/**
 * The options of a {@link Menu}.
 *
 * @category Widget options
 */
export interface MenuOptions extends Inputs<typeof menuOptions> {
  /** The entries that it starts with. It can be given only at creation; later, use `AddItems`. */
  menuitems?: readonly MenuItemSpec[];
}

/**
 * An entry of a menu: a number from 0, `'active'`, `'end'` or `'last'`, `'none'`, `'@y'` or `'@x,y'` for
 * the one at a point, or a label, which may be a pattern with `*`, `?` and `[a-z]`.
 *
 * @category Menus
 */
export type MenuIndex = number | string;

/**
 * The options of any type of entry.
 *
 * @category Menus
 */
export type AnyEntryOptions = MenuEntryOptions['cascade'] &
  MenuEntryOptions['checkbutton'] &
  MenuEntryOptions['radiobutton'];

function entryAt(menu: Menu, index: MenuIndex): Entry | undefined {
  const peer = peerOf<MenuPeer>(menu);
  return peer.entries.all[peer.entries.indexOf(index, peer)];
}

/** A copy is titled after what posted the menu. */
function tearoffTitle(peer: MenuPeer): string {
  const opener = sessionIn(peer.app)?.opener ?? peer.parent;
  const label = peer.postedBy?.postedCascade?.entry.values.label ?? opener?.values.text;
  return peer.values.title ?? (isEmpty(label) ? ownerOf(peer).shell.properties.title : textOf(label));
}

/** The nearest toplevel that is not a menu. */
function ownerOf(peer: Peer): Peer {
  const { toplevel } = peer.shell;
  return toplevel instanceof MenuPeer && toplevel.parent ? ownerOf(toplevel.parent) : toplevel;
}

export interface Menu<Extra extends object = object>
  extends Omit<WmMethods, 'command' | keyof Handle>, WmGeometryMethods, ItemMethods, MenuBoundMethods {
  /** Its size and place on the screen, as `WIDTHxHEIGHT+X+Y`. See {@link Toplevel.geometry}. */
  geometry(specifier?: string): string;
  /** On a menu, the same as `command`. */
  Button: ItemMethods['command'] & Factories['Button'];
  /** The same as `command`. */
  Command: ItemMethods['command'];
  /** On a menu, the same as `checkbutton`. */
  Checkbutton: ItemMethods['checkbutton'] & Factories['Checkbutton'];
  /** On a menu, the same as `radiobutton`. */
  Radiobutton: ItemMethods['radiobutton'] & Factories['Radiobutton'];
  /** The same as `cascade`. */
  Cascade: ItemMethods['cascade'];
  /** On a menu, the same as `cascade`, with `text` for the label. */
  Menubutton: ItemFactory<CascadeItem, CascadeItemOptions & MenubuttonLabel> & Factories['Menubutton'];
  /** The same as `separator`. */
  Separator: ItemMethods['separator'];
}

interface MenubuttonLabel {
  text?: string;
}

/**
 * A list of entries in a window of its own: a popup, the menu of a {@link Menubutton}, a submenu, or, as the
 * `menu` option of a {@link Toplevel}, a menubar.
 *
 * | the user | the menu |
 * | --- | --- |
 * | moves the pointer over an entry | makes it active, and sends `<<MenuSelect>>` |
 * | presses or drags over a cascade | posts its submenu |
 * | releases a mouse button | unposts, then invokes the active entry |
 * | presses space or Return | does the same |
 * | types an underlined letter | does the same for that entry |
 * | presses Escape | unposts a submenu, or else everything |
 * | presses Up or Down | makes the next usable entry active, going round at the ends |
 * | presses Right or Left | goes into or out of a submenu, or else to the next menu of the bar |
 * | presses Alt with a letter, or F10, anywhere in the window | opens that menu of the bar, or goes to its first entry |
 *
 * A torn-off menu and a menubar stay where they are.
 *
 * @example
 * ```ts
 * const wrap = Tk.ref(1);
 * const bar = mw.Menu({ tearoff: false });
 * const file = bar.cascade({ label: '~File', tearoff: false });
 * file.checkbutton({ label: '~Wrap lines', variable: wrap });
 * file.command({ label: '~Quit', command: [mw, 'destroy'] });
 * mw.configure({ menu: bar });
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Menu<Extra extends object = object> extends Widget<Extended<MenuOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    bindClass(mainWindow, this, MENU_BINDINGS);
    bindLongMenus(mainWindow, this);
  }

  /** Adds an entry at the end. */
  add<Type extends keyof MenuEntryOptions, const Given extends Dashed<MenuEntryOptions[Type]>>(
    type: Type,
    options?: Given & Checked<Given, MenuEntryOptions[Type]>,
  ): void;
  /** Adds an entry at the end, with Perl's flat list of options. */
  add(type: keyof MenuEntryOptions, ...options: FlatOptions): void;
  add(type: keyof MenuEntryOptions, ...options: unknown[]): void {
    this.insert('end', type, ...(options as []));
  }

  /** Adds an entry before `index`; but after the tear-off entry, and for `'end'` after the last. */
  insert<Type extends keyof MenuEntryOptions>(
    index: MenuIndex,
    type: Type,
    ...options: OptionArguments<MenuEntryOptions[Type]>
  ): void {
    const peer = peerOf<MenuPeer>(this);
    const at = peer.entries.indexOf(index, peer, peer.entries.all.length);
    if (at < 0) throw new TkError(`bad index "${textOf(index)}"`);
    insertEntry(peer, at, toKeyword(type, ADDABLE_TYPES, 'menu entry type'), optionsIn(options));
  }

  /** Deletes the entries from `first` to `last`, both included. The tear-off entry stays. */
  delete(first: MenuIndex, last: MenuIndex = first): void {
    const peer = peerOf<MenuPeer>(this);
    const [from, to] = [first, last].map((index) => peer.entries.indexOf(index, peer));
    const start = Math.max(from, peer.entries.fixedCount);
    if (from >= 0 && to >= start) peer.entries.remove(start, to - start + 1);
  }

  /** The number of an entry. */
  index(index: MenuIndex): number | 'none' {
    const peer = peerOf<MenuPeer>(this);
    const at = peer.entries.indexOf(index, peer);
    return at < 0 ? 'none' : at;
  }

  /** The type of an entry. */
  type(index: MenuIndex): MenuEntryType | undefined {
    return entryAt(this, index)?.type;
  }

  /** The value of an entry's option. */
  entrycget<Name extends OptionName<AnyEntryOptions>>(
    index: MenuIndex,
    name: Name,
  ): OptionValue<AnyEntryOptions, Name> | undefined {
    const entry = entryAt(this, index);
    return entry && (entryAccess(peerOf(this), entry).read(name) as OptionValue<AnyEntryOptions, Name>);
  }

  /** Describes every option of an entry. */
  entryconfigure(index: MenuIndex): OptionRow[];
  /** Describes one option of an entry. */
  entryconfigure(index: MenuIndex, name: OptionName<AnyEntryOptions>): OptionRow;
  /** Sets options of an entry: all of them, or none if one is bad. */
  entryconfigure(index: MenuIndex, ...options: OptionArguments<AnyEntryOptions>): void;
  entryconfigure(index: MenuIndex, ...args: unknown[]): unknown {
    const entry = entryAt(this, index);
    return entry && configure(entryAccess(peerOf(this), entry), args);
  }

  /** Makes an entry the active one. `'none'`, a separator or a disabled entry leaves none active. */
  activate(index: MenuIndex): void {
    peerOf<MenuPeer>(this).activate(entryAt(this, index));
  }

  /** Writes an entry's variable and runs its command, unless it is disabled. Returns the command's result. */
  invoke(index: MenuIndex): unknown {
    const peer = peerOf<MenuPeer>(this);
    const entry = entryAt(this, index);
    if (!entry?.canBeActive) return undefined;
    if (entry.type === 'tearoff') return this.tearOffMenu();
    entry.choose();
    return peer.app.call(peer, entry.values.command);
  }

  /** Does what the user's choosing an entry would: opens its submenu, or unposts the menus and invokes it. */
  choose(index: MenuIndex): unknown {
    const entry = entryAt(this, index);
    return entry?.canBeActive ? traversal.choose(peerOf(this), entry) : undefined;
  }

  /** From Tk 8.5: the distance of an entry from the menu's left edge. */
  xposition(index: MenuIndex): number {
    const entry = entryAt(this, index);
    return entry ? peerOf<MenuPeer>(this).boxOf(entry).x : 0;
  }

  /** The distance of an entry from the menu's top edge. */
  yposition(index: MenuIndex): number {
    const entry = entryAt(this, index);
    return entry ? peerOf<MenuPeer>(this).boxOf(entry).y : 0;
  }

  /**
   * Runs the `postcommand` and returns its result, then shows the menu at that point, moved onto the screen
   * if need be. It takes neither the grab nor the focus; for a popup, use `Post` or `Popup`.
   */
  post(x: number, y: number): unknown {
    return peerOf<MenuPeer>(this).post(toInteger(x), toInteger(y));
  }

  /** Hides it, with its submenus. */
  unpost(): void {
    peerOf<MenuPeer>(this).unpost();
  }

  /** Shows the submenu of an entry in place of any other. For an entry without one, it only hides the other. */
  postcascade(index: MenuIndex): void {
    peerOf<MenuPeer>(this).postCascade(entryAt(this, index));
  }

  /** Shows it as a popup at that point, for the user to choose from. With `index`, that entry lies under the point. */
  Post(x: number, y: number, index?: MenuIndex): void {
    traversal.postPopup(
      peerOf(this),
      toInteger(x),
      toInteger(y),
      isEmpty(index) ? undefined : entryAt(this, index),
    );
  }

  /** Like `Post`, at the pointer, over a widget, or in the middle of the screen. The options are kept. */
  Popup(...options: OptionArguments<PopupOptions>): void {
    const peer = peerOf<MenuPeer>(this);
    peer.access.apply(optionsIn(options));
    const { x, y } = popupCorner(peer, peer.values);
    if (!peer.isDying) this.Post(x, y);
  }

  /** Closes whichever menus the user has open, as a click elsewhere does. */
  Unpost(): void {
    endSession(peerOf(this).app);
  }

  /** Makes another menu in `parent` with the same entries and options. A change to either shows in both. */
  clone(parent: Widget, type: MenuType = 'normal'): Menu {
    const peer = peerOf<MenuPeer>(this);
    return peer.clone(toPeer(parent, peer), menuType.parse(type, peer.app)).menu;
  }

  /** Makes a copy in a window of its own, by default where the menu is, and returns it. */
  tearOffMenu(x?: number, y?: number): Menu {
    const peer = peerOf<MenuPeer>(this);
    const { area } = peer.shell;
    const [title, owner] = [tearoffTitle(peer), ownerOf(peer)];
    const corner = [toInteger(x ?? area.x), toInteger(y ?? area.y)] as const;
    const copy = peer.clone(owner, 'tearoff');
    traversal.choose(peer, undefined);
    copy.shell.master = owner.shell;
    copy.shell.geometry.resizable = { width: false, height: false };
    copy.shell.describe({ title });
    copy.post(...corner);
    peer.app.call(peer, peer.values.tearoffcommand, peer.original.menu, copy.menu);
    return copy.menu;
  }
}

mixIn(Menu, MenuBoundMethods, WmMethods, WmGeometryMethods);
defineItemMethods(Menu, (menu) => menu, true);
Object.defineProperty(Menu.prototype, 'Menubutton', {
  value(this: Menu, ...args: unknown[]) {
    const options = bareOptionsIn(args);
    if ('text' in options) options.label = takeOption(options, 'text');
    return addItem(peerOf(this), 'cascade', [options]);
  },
});

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Menu} that belongs to this widget. */
    Menu: Factory<Menu>;
  }
}

defineWidget('Menu', Menu, {
  table: new OptionTable(menuOptions, 'Menu'),
  Peer: MenuPeer,
  role: menuRole,
  creationOnly: {
    names: ['menuitems'],
    apply: (peer, { menuitems }) => addItems(peer as MenuPeer, menuitems),
  },
});
