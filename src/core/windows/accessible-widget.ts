import type { AccessibleState } from '../../display/accessibility.js';
import type { Rect } from '../../values/rect.js';

/** By peer: help that is attached to a widget, which names it if it has no text. */
export const helpTexts = new WeakMap<object, () => string>();

/** How a widget, or a part of one such as a menu entry, describes itself to a screen reader. */
export interface Accessible extends AccessibleState {
  /** Of a part: where it lies in the widget, and what tells it from the other parts while it exists. */
  readonly area?: Rect;
  readonly key?: string | number;
  /** Of a part: it has the focus while its widget does, as the active entry of a menu has. */
  readonly isCurrent?: boolean;
  /** Only those that can be seen, so that a long list costs no more than a short one. */
  readonly parts?: readonly Accessible[];
  /** Does what a click would. */
  activate?(): unknown;
  /** Takes a new text or number from the user. */
  setValue?(value: string): unknown;
}
