import './menubar.js';

export type {
  CascadeEntryOptions,
  CheckbuttonEntryOptions,
  CommandEntryOptions,
  MenuEntryOptions,
  MenuEntryType,
  RadiobuttonEntryOptions,
  SeparatorEntryOptions,
} from './menu-entry.js';
export { CascadeItem, MenuItem } from './menu-items.js';
export type { CascadeItemOptions, ItemFactory, MenuItemOptions, MenuItemSpec } from './menu-items.js';
export type { MenuType } from './menu-options.js';
export { type AnyEntryOptions, Menu, type MenuIndex, type MenuOptions } from './menu.js';
export { Menubutton, type MenubuttonOptions } from './menubutton.js';
