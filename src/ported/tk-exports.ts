// The lesser exports of Perl's `Tk` module.
import {
  ACTIVE_BACKGROUND,
  INDICATOR_COLOR,
  NORMAL_BACKGROUND,
  SELECT_BACKGROUND,
} from '../core/options/standard-options.js';
import type { CreationArguments } from '../core/widget.js';
import { MainWindow } from '../widgets/toplevels/main-window.js';
import type { ToplevelOptions } from '../widgets/toplevels/toplevel.js';

/**
 * The same as `new MainWindow`.
 *
 * @category Ported programs
 */
export function tkinit(...options: CreationArguments<ToplevelOptions>): MainWindow {
  return new MainWindow(...options);
}

/**
 * A callback that does nothing.
 *
 * @category Ported programs
 */
export function NoOp(..._ignored: unknown[]): void {}

/**
 * The usual background.
 *
 * @category Ported programs
 */
export const NORMAL_BG = NORMAL_BACKGROUND;

/**
 * The usual background under the pointer.
 *
 * @category Ported programs
 */
export const ACTIVE_BG = ACTIVE_BACKGROUND;

/**
 * The usual background of a selection.
 *
 * @category Ported programs
 */
export const SELECT_BG = SELECT_BACKGROUND;

/**
 * The usual colour of selected text.
 *
 * @category Ported programs
 */
export const SELECT_FG = 'Black';

/**
 * The usual colour of a trough.
 *
 * @category Ported programs
 */
export const TROUGH = SELECT_BACKGROUND;

/**
 * The usual colour of a selected indicator.
 *
 * @category Ported programs
 */
export const INDICATOR = INDICATOR_COLOR;

/**
 * The usual colour of disabled text.
 *
 * @category Ported programs
 */
export const DISABLED = '#a3a3a3';

/**
 * Black, as options spell it by default.
 *
 * @category Ported programs
 */
export const BLACK = 'Black';

/**
 * White, spelt likewise.
 *
 * @category Ported programs
 */
export const WHITE = 'White';
