import type { App } from '../../core/application/app.js';
import { bitmap, font, image, widget } from '../../core/options/app-option-types.js';
import type { Peer } from '../../core/peer.js';
import { Configuration } from '../../values/configuration.js';
import { TkError } from '../../values/error.js';
import {
  type Inputs,
  option,
  OptionTable,
  type Parsed,
  pick,
  REDRAW,
  RESIZE,
} from '../../values/option-table.js';
import * as types from '../../values/option-types.js';
import { holds, Ref, wantsBooleans } from '../../values/ref.js';
import type { ReadsAs } from '../../values/typing.js';
import { selectedButton } from '../buttons/radiobutton.js';
import type { Menu } from './menu.js';

const color = types.optional(types.color);
const anyWidget = widget<Menu>();

/** A menu, as `cascade` entries, menubuttons and toplevels take one. */
export const menuWidget: types.OptionType<Menu | '' | ReadsAs<Menu | undefined>, Peer | undefined, App> = {
  ...anyWidget,
  parse(value, app) {
    const peer = anyWidget.parse(value, app);
    if (peer && !('postedCascade' in peer)) throw new TkError(`"${peer.path}" is not a menu`);
    return peer;
  },
};

export const commandEntryOptions = {
  /** Text at the right that names a key for the entry. Binding that key is up to the program. */
  accelerator: option(types.optional(types.text), undefined, '', RESIZE),
  /** The background while the entry is active. If empty, it is the menu's. */
  activebackground: option(color, undefined, '', REDRAW),
  /** The colour of the text while the entry is active. If empty, it is the menu's. */
  activeforeground: option(color, undefined, '', REDRAW),
  /** The background of the entry. If empty, it is the menu's. */
  background: option(color, undefined, '', REDRAW),
  /** A two-colour picture to show in place of the label. */
  bitmap: option(bitmap, undefined, '', RESIZE),
  /** Whether the entry starts a new column. */
  columnbreak: option(types.flag, false, '', RESIZE),
  /** What to call when the entry is invoked. A variable has its new value by then. */
  command: option(types.callback(), undefined),
  /** Shows the image or bitmap together with the label, on this side of it. */
  compound: option(types.compound, 'none', 'compound Compound', RESIZE),
  /** The font of the entry. If empty, it is the menu's. */
  font: option(types.optional(font), undefined, '', RESIZE),
  /** The colour of the text. If empty, it is the menu's. */
  foreground: option(color, undefined, '', REDRAW),
  /** Leaves out the margins and the indicator, as for a palette of pictures. */
  hidemargin: option(types.flag, false, '', RESIZE),
  /** An image to show in place of the bitmap and the label. */
  image: option(image, undefined, '', RESIZE),
  /** The text of the entry. */
  label: option(types.optional(types.text), undefined, '', RESIZE),
  /** A `disabled` entry cannot be made active or invoked. */
  state: option(types.keyword<types.State>('state', ['active', 'normal', 'disabled']), 'normal', '', REDRAW),
  /** The index of a character to underline; its key then invokes the entry. -1 means none. */
  underline: option(types.integer, -1, '', REDRAW),
};

const selectableEntryOptions = {
  ...commandEntryOptions,
  /** Whether the entry has an indicator. */
  indicatoron: option(types.flag, true, '', RESIZE),
  /** The colour of the indicator while the entry is selected. If empty, it is the menu's. */
  selectcolor: option(color, undefined, '', REDRAW),
  /** Shown in place of `image` while the entry is selected. */
  selectimage: option(image, undefined, '', REDRAW),
  /** The variable that it shows and writes. By default a checkbutton has its own, and radiobuttons share one. */
  variable: option(types.watchedReference, undefined, '', REDRAW),
};

export const cascadeEntryOptions = {
  ...commandEntryOptions,
  /** The submenu. */
  menu: option(menuWidget, undefined, '', RESIZE),
};

export const checkbuttonEntryOptions = {
  ...selectableEntryOptions,
  /** What the variable gets when the entry is deselected. */
  offvalue: option(types.scalar, 0),
  /** What the variable gets when the entry is selected. */
  onvalue: option(types.scalar, 1, '', REDRAW),
};

export const radiobuttonEntryOptions = {
  ...selectableEntryOptions,
  /** What the variable gets when the entry is chosen. The default is its label. */
  value: option(types.scalar, undefined, '', REDRAW),
};

export const separatorEntryOptions = pick(commandEntryOptions, 'background');

/**
 * The options of a menu's `command` entry.
 *
 * @category Menus
 */
export interface CommandEntryOptions extends Inputs<typeof commandEntryOptions> {}

/**
 * The options of a menu's `cascade` entry.
 *
 * @category Menus
 */
export interface CascadeEntryOptions extends Inputs<typeof cascadeEntryOptions> {}

/**
 * The options of a menu's `checkbutton` entry.
 *
 * @category Menus
 */
export interface CheckbuttonEntryOptions extends Inputs<typeof checkbuttonEntryOptions> {}

/**
 * The options of a menu's `radiobutton` entry.
 *
 * @category Menus
 */
export interface RadiobuttonEntryOptions extends Inputs<typeof radiobuttonEntryOptions> {}

/**
 * The options of a menu's `separator` entry.
 *
 * @category Menus
 */
export interface SeparatorEntryOptions extends Inputs<typeof separatorEntryOptions> {}

/**
 * The options of each type of entry that can be added to a menu.
 *
 * @category Menus
 */
export interface MenuEntryOptions {
  /** Opens a submenu. */
  cascade: CascadeEntryOptions;
  /** Switches a variable on and off. */
  checkbutton: CheckbuttonEntryOptions;
  /** Runs a command. */
  command: CommandEntryOptions;
  /** Is one choice for a variable. */
  radiobutton: RadiobuttonEntryOptions;
  /** Is a line between groups of entries. */
  separator: SeparatorEntryOptions;
}

/**
 * The type of a menu's entry. The `tearoff` entry comes from the option of that name.
 *
 * @category Menus
 */
export type MenuEntryType = keyof MenuEntryOptions | 'tearoff';

export const ADDABLE_TYPES = ['cascade', 'checkbutton', 'command', 'radiobutton', 'separator'] as const;

export const TABLES: Record<MenuEntryType, OptionTable> = {
  cascade: new OptionTable(cascadeEntryOptions),
  checkbutton: new OptionTable(checkbuttonEntryOptions),
  command: new OptionTable(commandEntryOptions),
  radiobutton: new OptionTable(radiobuttonEntryOptions),
  separator: new OptionTable(separatorEntryOptions),
  tearoff: new OptionTable(pick(commandEntryOptions, 'background', 'state')),
};

type EveryOption = typeof cascadeEntryOptions &
  typeof checkbuttonEntryOptions &
  typeof radiobuttonEntryOptions;

let lastId = 0;

/** One entry, shared by a menu and its clones. */
export class Entry {
  readonly id = ++lastId;
  readonly options: Configuration;
  /** Those of its type. */
  readonly values: Partial<Parsed<EveryOption>>;
  /** Set once it is in a menu. */
  onChange?: (effect: number) => void;

  constructor(
    readonly type: MenuEntryType,
    private readonly app: App,
  ) {
    this.options = new Configuration(TABLES[type], app, this);
    this.values = this.options.values;
  }

  optionsChanged(_names: readonly string[], effect: number): void {
    const { type, values } = this;
    if (type === 'radiobutton') values.value ??= values.label;
    if ((type === 'checkbutton' || type === 'radiobutton') && !values.variable) {
      this.options.apply({
        variable: type === 'radiobutton' ? this.app.shared(selectedButton) : new Ref(undefined),
      });
    }
    this.onChange?.(effect);
  }

  get isDisabled(): boolean {
    return this.values.state === 'disabled';
  }

  get canBeActive(): boolean {
    return this.type !== 'separator' && !this.isDisabled;
  }

  get isSelected(): boolean {
    const { variable, onvalue, value } = this.values;
    return variable !== undefined && holds(variable, this.type === 'checkbutton' ? onvalue : value);
  }

  /** The underlined character, in lower case. */
  get mnemonic(): string | undefined {
    return mnemonicOf(this.values.label ?? '', this.values.underline ?? -1);
  }

  /** Writes the variable, as invoking the entry does. */
  choose(): void {
    const { variable, onvalue, offvalue, value } = this.values;
    if (!variable) return;
    const hasOwnValues = this.options.isChosen('onvalue') || this.options.isChosen('offvalue');
    const next = this.isSelected ? offvalue : onvalue;
    if (this.type === 'radiobutton') variable.value = value;
    else variable.value = !hasOwnValues && wantsBooleans(variable) ? Boolean(next) : next;
  }
}

export function mnemonicOf(text: string, underline: number): string | undefined {
  return ([...text][underline] as string | undefined)?.toLowerCase();
}
