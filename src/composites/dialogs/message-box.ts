import type { Wait } from '../../core/loop/wait.js';
import type { BitmapSpec } from '../../core/options/app-option-types.js';
import type { Widget } from '../../core/widget.js';
import { type GivenOptions, takeOption } from '../../values/arguments.js';
import { capitalized, isEmpty, textOf } from '../../values/scalar.js';
import type { TextSpec } from '../../values/typing.js';
import type { PopupOptions } from '../../widgets/shared/popup-placement.js';
import type { DialogOptions } from './dialog.js';
import { showOnce } from './modal.js';

/**
 * The options of `messageBox`. Those of a {@link Dialog}'s message, such as `font`, may be given too.
 *
 * @category Dialogs
 */
export interface MessageBoxOptions extends DialogOptions, PopupOptions {
  /** The button that Return presses, in any case. The default is the first. */
  default?: string;
  /** A bitmap to show beside the message, such as `error`, `info`, `question` or `warning`. */
  icon?: BitmapSpec;
  /** The text. */
  message?: TextSpec;
  /** The widget that the dialog belongs to, in place of the one whose method is called. */
  parent?: Widget;
  /** The text in its title bar. */
  title?: TextSpec;
  /** Its buttons, in any case. The default is `Ok`. Any other word is the label of a lone button. */
  type?: 'Ok' | 'OkCancel' | 'YesNo' | 'YesNoCancel' | 'RetryCancel' | 'AbortRetryIgnore' | (string & {});
}

const BUTTON_SETS = [
  ['Ok', 'Cancel'],
  ['Yes', 'No'],
  ['Yes', 'No', 'Cancel'],
  ['Retry', 'Cancel'],
  ['Abort', 'Retry', 'Ignore'],
];

const RENAMED = { message: 'text', icon: 'bitmap' };

const toLabel = (word: unknown): string => capitalized(textOf(word).toLowerCase());

/** Shows a message and returns at once. `then` gets the answer. */
export function openMessageBox(
  parent: Widget,
  given: GivenOptions,
  then?: (answer: string | undefined) => void,
): Wait<string | undefined> {
  const options = { ...given };
  const type = toLabel(takeOption(options, 'type')) || 'Ok';
  const buttons = BUTTON_SETS.find((labels) => toLabel(labels.join('')) === type) ?? [type];
  const preferred = takeOption(options, 'default');
  if (!isEmpty(preferred)) options.default_button = toLabel(preferred);
  for (const [ours, dialogs] of Object.entries(RENAMED))
    if (ours in options) options[dialogs] = takeOption(options, ours);
  return showOnce(parent.Dialog({ ...options, buttons }), then);
}

/** Tells the user of a dialog what is wrong with their choice. */
export function complain(dialog: Widget, message: string): void {
  openMessageBox(dialog, { title: 'Problem', icon: 'warning', message, font: 'Helvetica -12 bold' });
}
