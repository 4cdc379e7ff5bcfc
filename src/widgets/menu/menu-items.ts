// Perl/Tk's shorthands for building menus: a method for each type of entry, and lists of items.
import { type Handle, peerOf } from '../../core/tree/handle.js';
import { bareOptionsIn, givenOnly, type GivenOptions, takeOption } from '../../values/arguments.js';
import { configure, type OptionAccess } from '../../values/configuration.js';
import { TkError } from '../../values/error.js';
import { RESIZE, unknownOption } from '../../values/option-table.js';
import { type Ref, toRef } from '../../values/ref.js';
import { isEmpty, textOf } from '../../values/scalar.js';
import type {
  CallbackSpec,
  Checked,
  Dashed,
  Flag,
  FlatOptions,
  OptionArguments,
  OptionName,
  OptionRow,
  OptionValue,
} from '../../values/typing.js';
import { type CascadeEntryOptions, Entry, type MenuEntryOptions, TABLES } from './menu-entry.js';
import type { MenuPeer } from './menu-peer.js';
import type { Menu } from './menu.js';

/**
 * What the `cascade` shorthand takes beside the entry's own options. These go to the submenu that it makes.
 *
 * @category Menus
 */
export interface CascadeItemOptions extends CascadeEntryOptions {
  /** The entries of the submenu. */
  menuitems?: readonly MenuItemSpec[];
  /** Gets the submenu. */
  menuvar?: Ref;
  /** The submenu's option of that name. */
  postcommand?: CallbackSpec;
  /** The submenu's option of that name. */
  tearoff?: Flag;
}

/**
 * The options that each shorthand takes. In a `label`, a tilde marks the next character as underlined.
 *
 * @category Menus
 */
export interface MenuItemOptions extends Omit<MenuEntryOptions, 'cascade'> {
  /** Opens a submenu. */
  cascade: CascadeItemOptions;
}

type ItemType = keyof MenuItemOptions;

/**
 * One item of `menuitems`: `[type, label, options]`, such as `['command', '~Open', { command: open }]`. The
 * type may be capitalised, and `Button` means `command`. Any plain string is a separator.
 *
 * @category Menus
 */
export type MenuItemSpec =
  | string
  | {
      [Type in keyof MenuItemOptions]: readonly [
        type: Type | Capitalize<Type> | (Type extends 'command' ? 'Button' | 'button' : never),
        label: string | number,
        ...options: OptionArguments<MenuItemOptions[Type]>,
      ];
    }[keyof MenuItemOptions];

/**
 * A shorthand that adds an entry, and returns an object that stands for it.
 *
 * @category Menus
 */
export interface ItemFactory<Item, Options> {
  /** With Perl's flat list of options. */
  (...options: FlatOptions): Item;
  /** With an object of options. */
  <const Given extends Dashed<Options>>(options?: Given & Checked<Given, Options>): Item;
}

/** An entry's options as one menu sees them, since each clone has its own active entry and submenus. */
export function entryAccess(menu: MenuPeer, entry: Entry): OptionAccess {
  const { options } = entry;
  const read = (key: string): unknown => {
    const { name } = options.table.find(key);
    if (name === 'state' && entry === menu.active) return 'active';
    return name === 'menu' ? menu.submenuOf(entry)?.widget : options.read(key);
  };
  const describe = (key: string): OptionRow => options.describe(key).with(4, read(key)) as OptionRow;
  return {
    read,
    describe,
    has: (key) => options.has(key),
    describeAll: () => options.describeAll().map((row) => (row.length === 2 ? row : describe(row[0]))),
    apply(given) {
      options.apply(given);
      if (Object.keys(given).some((key) => options.table.find(key).name === 'state'))
        followState(menu, entry);
    },
  };
}

function followState(menu: MenuPeer, entry: Entry): void {
  if (entry.values.state === 'active') {
    entry.values.state = 'normal';
    menu.activate(entry);
  } else if (entry === menu.active) {
    menu.activate(undefined);
  }
}

export function insertEntry(menu: MenuPeer, index: number, type: ItemType, given: GivenOptions): Entry {
  const entry = new Entry(type, menu.app);
  entry.options.apply(given, RESIZE);
  menu.entries.insert(Math.max(index, menu.entries.fixedCount), entry);
  followState(menu, entry);
  return entry;
}

/**
 * Stands for one entry of a menu, wherever that moves. The shorthands such as `menu.command(...)` return one.
 *
 * @typeParam Options - The options of its type of entry.
 * @category Menus
 */
export class MenuItem<Options extends object = object> {
  readonly #menu: MenuPeer;
  readonly #entry: Entry;

  /** @hidden */
  constructor(menu: MenuPeer, entry: Entry) {
    this.#menu = menu;
    this.#entry = entry;
  }

  get #access(): OptionAccess {
    const menu = peerOf<MenuPeer>(this.#menu.widget);
    if (!this.#entry.onChange)
      throw new TkError(`the menu entry "${this.#entry.values.label ?? ''}" has been deleted`);
    return entryAccess(menu, this.#entry);
  }

  /** The menu that it is in. */
  parentMenu(): Menu {
    return this.#menu.menu;
  }

  /** The value of an option. */
  cget<Name extends OptionName<Options>>(name: Name): OptionValue<Options, Name> {
    return this.#access.read(name) as OptionValue<Options, Name>;
  }

  /** Describes every option. */
  configure(): OptionRow[];
  /** Describes one option. */
  configure(name: OptionName<Options>): OptionRow;
  /** Sets options: all of them, or none if one is bad. */
  configure(...options: OptionArguments<Options>): void;
  configure(...args: unknown[]): unknown {
    return configure(this.#access, args);
  }
}

export interface CascadeItem extends ItemMethods {}

/**
 * Stands for a cascade entry. Its shorthands, such as `command`, add to the submenu.
 *
 * @category Menus
 */
export class CascadeItem extends MenuItem<CascadeEntryOptions> {
  /** The submenu. */
  menu(): Menu {
    const submenu = this.cget('menu');
    if (!submenu) throw new TkError(`the cascade "${this.cget('label')}" has no menu`);
    return submenu;
  }
}

/** A class for each type, which is what Perl's `ref` tells them apart by. */
export const ITEM_CLASSES: Record<Exclude<ItemType, 'cascade'>, typeof MenuItem<object>> = {
  command: class extends MenuItem {},
  checkbutton: class extends MenuItem {},
  radiobutton: class extends MenuItem {},
  separator: class extends MenuItem {},
};

const SUBMENU_OPTIONS = ['menuitems', 'postcommand', 'tearoff'];

function markUnderline(options: GivenOptions): void {
  const label = textOf(options.label);
  const tilde = label.indexOf('~');
  if (tilde < 0 || 'underline' in options) return;
  options.label = label.replace('~', '');
  options.underline = [...label.slice(0, tilde)].length;
}

function addCascade(menu: MenuPeer, options: GivenOptions): CascadeItem {
  const [menuvar, given] = [takeOption(options, 'menuvar'), options.menu as Menu | undefined];
  const variable = isEmpty(menuvar) ? undefined : toRef(menuvar);
  const forSubmenu = Object.fromEntries(
    SUBMENU_OPTIONS.filter((name) => name in options).map((name) => [name, takeOption(options, name)]),
  );
  const submenu = given || menu.widget.Menu({ Name: textOf(options.label), ...forSubmenu });
  const count = menu.entries.all.length;
  try {
    const item = new CascadeItem(menu, insertEntry(menu, Infinity, 'cascade', { ...options, menu: submenu }));
    if (given) {
      const menuitems = takeOption(forSubmenu, 'menuitems');
      item.menu().configure(forSubmenu);
      if (menuitems) addItems(peerOf(item.menu()), menuitems);
    }
    if (variable) variable.value = item.menu();
    return item;
  } catch (error) {
    menu.entries.remove(count, Infinity);
    if (!given) submenu.destroy();
    throw error;
  }
}

/** Names a slip before it can show as a missing label, and knows the options that a submenu takes. */
function checkItemOptions(type: ItemType, options: GivenOptions): void {
  const others = type === 'cascade' ? [...SUBMENU_OPTIONS, 'menuvar'] : [];
  const slip = Object.keys(options).find((key) => !others.includes(key) && !TABLES[type].lookUp(key));
  if (slip === 'text') throw new TkError('unknown option "-text"; did you mean -label?');
  if (slip !== undefined) throw unknownOption(slip, [...TABLES[type].listedNames, ...others]);
}

export function addItem(menu: MenuPeer, type: ItemType, args: readonly unknown[]): MenuItem {
  const options = givenOnly(bareOptionsIn(args));
  checkItemOptions(type, options);
  if (type !== 'separator' && !['label', 'image', 'bitmap'].some((name) => name in options))
    throw new TkError('No -label');
  markUnderline(options);
  return type === 'cascade'
    ? addCascade(menu, options)
    : new ITEM_CLASSES[type](menu, insertEntry(menu, Infinity, type, options));
}

const TYPES = new Map<string, ItemType>([
  ...(['cascade', 'checkbutton', 'command', 'radiobutton', 'separator'] as const).map(
    (type) => [type, type] as const,
  ),
  ['button', 'command'],
]);

function addListed(menu: MenuPeer, item: unknown): void {
  const [name, label, ...args] = Array.isArray(item) ? (item as unknown[]) : ['separator'];
  const type = TYPES.get(textOf(name).toLowerCase());
  if (!type)
    throw new TkError(
      `bad menu item type "${textOf(name)}": must be cascade, checkbutton, command, radiobutton, or separator`,
    );
  addItem(menu, type, type === 'separator' ? args : [{ label }, ...args]);
}

/** Adds all of the items, or none. */
export function addItems(menu: MenuPeer, items: unknown): void {
  if (!Array.isArray(items)) throw new TkError(`menuitems must be an array, not "${textOf(items)}"`);
  const [count, children] = [menu.entries.all.length, new Set(menu.children)];
  try {
    for (const item of items) addListed(menu, item);
  } catch (error) {
    menu.entries.remove(count, Infinity);
    for (const child of [...menu.children]) if (!children.has(child)) child.widget.destroy();
    throw error;
  }
}

/**
 * The shorthands that menus, menubuttons and cascade items share.
 *
 * @hidden
 */
export abstract class ItemMethods {
  /** Adds an entry that runs a command. In the label, `~` marks the underlined character. */
  declare command: ItemFactory<MenuItem<MenuItemOptions['command']>, MenuItemOptions['command']>;
  /** Adds an entry that switches a variable on and off. */
  declare checkbutton: ItemFactory<MenuItem<MenuItemOptions['checkbutton']>, MenuItemOptions['checkbutton']>;
  /** Adds an entry that is one choice for a variable. */
  declare radiobutton: ItemFactory<MenuItem<MenuItemOptions['radiobutton']>, MenuItemOptions['radiobutton']>;
  /** Adds an entry with a submenu, which it makes unless it is given one. */
  declare cascade: ItemFactory<CascadeItem, MenuItemOptions['cascade']>;
  /** Adds a line between groups of entries. */
  declare separator: ItemFactory<MenuItem<MenuItemOptions['separator']>, MenuItemOptions['separator']>;
  /** Adds entries from a list, as the `menuitems` option does: all of them, or none if one is bad. */
  declare AddItems: (...items: MenuItemSpec[]) => void;
}

/** Gives `target` the shorthands, and with `capitalised` also `Button`, `Cascade` and so on. */
export function defineItemMethods<Target>(
  target: { prototype: Target },
  menuOf: (self: Target) => Handle,
  capitalised: boolean,
): void {
  const define = (name: string, action: (menu: MenuPeer, args: unknown[]) => unknown): void => {
    const value = function (this: Target, ...args: unknown[]): unknown {
      return action(peerOf(menuOf(this)), args);
    };
    Object.defineProperty(target.prototype, name, { value, writable: true, configurable: true });
  };
  define('AddItems', addItems);
  for (const [name, type] of TYPES) {
    if (name !== 'button') define(name, (menu, args) => addItem(menu, type, args));
    if (capitalised) define(name[0].toUpperCase() + name.slice(1), (menu, args) => addItem(menu, type, args));
  }
}

defineItemMethods(CascadeItem, (item) => item.menu(), true);
