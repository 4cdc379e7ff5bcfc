import { App } from '../../core/application/app.js';
import { loop } from '../../core/loop/loop.js';
import { peerOf } from '../../core/tree/handle.js';
import { Construct, Exists, type Extended, type Factory, type Widget } from '../../core/widget.js';
import { printError } from '../../host/process.js';
import type { GivenOptions } from '../../values/arguments.js';
import { messageOf } from '../../values/error.js';
import { type Inputs, option, type Parsed } from '../../values/option-table.js';
import { callback, flag } from '../../values/option-types.js';
import { asPart } from '../../widgets/shared/parts.js';
import type { Text } from '../../widgets/text/text.js';
import { Toplevel } from '../../widgets/toplevels/toplevel.js';
import { declareOptions } from '../own-options.js';
import type { Dialog } from './dialog.js';
import { modalOf } from './modal.js';

export const errorDialogOptions = {
  /** Whether the stack trace of an error goes after the earlier ones, or takes their place. */
  appendtraceback: option(flag, true),
  /** Called once the user has seen an error, with the main window, the message and the lines of the stack. */
  cleanupcode: option(callback<[mainWindow: Widget, message: string, ...locations: string[]]>(), ''),
};

/**
 * What an {@link ErrorDialog} takes beside the options of a {@link Toplevel}.
 *
 * @category Widget options
 */
export interface ErrorDialogOptions extends Inputs<typeof errorDialogOptions> {}

const [OK, SKIP, TRACE] = ['OK', 'Skip Messages', 'Stack trace'];
/** A timer that keeps failing must not fill the memory while the user is away. */
const MOST_WAITING = 100;

const newest = (): { dialog?: Widget } => ({});

/**
 * Shows the errors of its main window's callbacks in a dialog, one after another, while the program goes on. The
 * user can skip those that are waiting, or open this window, which holds their stack traces. Its subwidgets are
 * `error_dialog` and `text`. Of several in one main window, the newest shows the errors.
 *
 * @example
 * ```ts
 * mw.ErrorDialog({ appendtraceback: false });
 * ```
 * @see {@link useErrorDialog}, which makes one when it is needed.
 * @typeParam Extra - The options that a subclass adds.
 * @category Dialogs
 */
export class ErrorDialog<Extra extends object = object> extends Toplevel<
  Extended<ErrorDialogOptions, Extra>
> {
  #own!: Parsed<typeof errorDialogOptions>;
  #dialog!: Dialog;
  #text!: Text;
  readonly #waiting: Error[] = [];
  #isReporting = false;

  /** Makes the two windows, and starts listening for errors. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    const { app } = peerOf(this);
    asPart('dialogWindow', this as Widget);
    this.withdraw();
    this.title('Stack Trace for Error');
    this.protocol('WM_DELETE_WINDOW', () => this.withdraw());
    this.Button({ text: OK, command: () => this.withdraw() }).pack({
      side: 'bottom',
      padx: '3m',
      pady: '2m',
    });
    const text = (this.#text = this.Advertise('text', this.Text({ width: 60, height: 20, setgrid: true })));
    const bar = this.Scrollbar({ command: ['yview', text] }).pack({ side: 'right', fill: 'y' });
    text.pack({ expand: true, fill: 'both' }).configure({ yscrollcommand: ['set', bar] });
    // Not its own child, so that it stays above the main window while this one is hidden.
    const dialog = app.root.widget.Dialog({
      title: `Error in ${app.name}`,
      bitmap: 'error',
      buttons: [OK, SKIP, TRACE],
    });
    this.#dialog = this.Advertise('error_dialog', dialog);
    this.#own = declareOptions(this, errorDialogOptions);
    const listener = (error: Error): void => this.#report(error);
    const state = app.shared(newest);
    state.dialog = this as Widget;
    app.root.widget.on('error', listener);
    this.OnDestroy(() => {
      app.root.widget.off('error', listener);
      if (state.dialog === this) state.dialog = undefined;
      if (Exists(dialog)) dialog.destroy();
    });
  }

  #report(error: Error): void {
    const state = peerOf(this).app.shared(newest);
    if ((state.dialog ??= this as Widget) !== this) return;
    if (this.#waiting.length >= MOST_WAITING || !Exists(this.#dialog)) return printError(String(error.stack));
    this.#waiting.push(error);
    loop.whenIdle(this.#showNext);
  }

  readonly #showNext = (): void => {
    const modal = modalOf(this.#dialog);
    if (
      this.#isReporting ||
      !this.#waiting.length ||
      !Exists(this) ||
      !Exists(this.#dialog) ||
      modal?.isShown
    )
      return;
    const error = this.#waiting.shift() as Error;
    this.#isReporting = true;
    // An error of its own must not be reported in it, or there would be no end of them.
    const safely = (action: () => unknown): void => {
      try {
        action();
      } catch (problem) {
        this.#isReporting = false;
        printError(`Tk::Error in the ErrorDialog: ${messageOf(problem)}, while reporting ${error.stack}`);
      }
    };
    safely(() => {
      this.#dialog.configure({ text: `Error:  ${error.message}` });
      modal?.open([], (answer) => safely(() => this.#answered(error, answer)));
    });
  };

  #answered(error: Error, answer: unknown): void {
    this.#isReporting = false;
    if (!Exists(this) || peerOf(this).isDying) return;
    if (answer === SKIP) this.#waiting.length = 0;
    loop.whenIdle(this.#showNext);
    const locations = (error.stack ?? '').match(/(?<=^\s+at ).*/gm) ?? [];
    if (!this.#own.appendtraceback) this.#text.delete('1.0', 'end');
    this.#text.insert('end', `--- Begin Traceback ---\n${[error.message, ...locations].join('\n')}\n\n`);
    this.#text.see('end');
    if (answer === TRACE) this.Popup();
    this.Callback('cleanupcode', this.MainWindow(), error.message, ...locations);
  }
}

/**
 * From now on, a main window with no listener for `error` shows its callbacks' errors in an {@link ErrorDialog},
 * which is made at the first of them. It is what `use Tk::ErrorDialog` does in Perl.
 *
 * @param isOn With `false`, such errors are printed again, in the main windows that have no dialog yet.
 * @category Dialogs
 */
export function useErrorDialog(isOn = true): void {
  App.findListener = isOn ? ({ root }) => void (root.isDying || root.widget.ErrorDialog()) : undefined;
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes an {@link ErrorDialog} for this widget's main window. */
    ErrorDialog: Factory<ErrorDialog>;
  }
}

Construct('ErrorDialog', ErrorDialog);
