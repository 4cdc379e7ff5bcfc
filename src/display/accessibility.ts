// What screen readers are told, in ARIA's terms.
import type { Rect } from '../values/rect.js';

/** `text` is plain text, with no role of its own. */
export type AccessibleRole =
  | 'alertdialog'
  | 'button'
  | 'cell'
  | 'checkbox'
  | 'columnheader'
  | 'combobox'
  | 'dialog'
  | 'grid'
  | 'gridcell'
  | 'group'
  | 'img'
  | 'listbox'
  | 'menu'
  | 'menubar'
  | 'menuitem'
  | 'menuitemcheckbox'
  | 'menuitemradio'
  | 'option'
  | 'progressbar'
  | 'radio'
  | 'row'
  | 'scrollbar'
  | 'separator'
  | 'slider'
  | 'spinbutton'
  | 'tab'
  | 'table'
  | 'tablist'
  | 'tabpanel'
  | 'text'
  | 'textbox'
  | 'tooltip'
  | 'tree'
  | 'treeitem';

export interface AccessibleState {
  readonly role: AccessibleRole;
  readonly name?: string;
  readonly disabled?: boolean;
  readonly checked?: boolean | 'mixed';
  readonly selected?: boolean;
  readonly expanded?: boolean;
  readonly hasPopup?: 'menu' | 'listbox';
  readonly readonly?: boolean;
  readonly multiline?: boolean;
  readonly multiselectable?: boolean;
  readonly orientation?: 'horizontal' | 'vertical';
  /** The text of a textbox, or how the number in `range` is shown. */
  readonly value?: string;
  readonly placeholder?: string;
  readonly range?: { readonly min: number; readonly max: number; readonly now: number };
  /** Within `value`; the two are equal where there is only a cursor. */
  readonly selection?: readonly [start: number, end: number];
  /** Of a tree item, from 1. */
  readonly level?: number;
  /** Of an item in a list that is only partly described: its place from 1, and the number of items. */
  readonly position?: readonly [place: number, count: number];
}

/** A widget or a part of one. Its area is in its parent node's, or else in its window. */
export interface AccessibleNode extends AccessibleState {
  readonly id: string;
  readonly area: Rect;
  readonly children: readonly AccessibleNode[];
}

/** All that a window holds. */
export interface AccessibleTree {
  readonly nodes: readonly AccessibleNode[];
  /** The id of the node that has the focus. */
  readonly focused?: string;
  /** Whether Tab, and Shift-Tab, would go round from there. In a page they then leave the program. */
  readonly isLastStop: boolean;
  readonly isFirstStop: boolean;
  /** Where a widget has a use for the wheel. Elsewhere it scrolls the page. */
  readonly wheelAreas: readonly Rect[];
}

export type AccessibleAction = 'activate' | 'focus' | 'setValue';
