import { awaited, block, type Wait } from '../../core/loop/wait.js';
import { Construct, type Extended, type Factory } from '../../core/widget.js';
import { bareOptionsIn, type GivenOptions, takeOption } from '../../values/arguments.js';
import { isEmpty } from '../../values/scalar.js';
import type { OptionArguments } from '../../values/typing.js';
import { asPart } from '../../widgets/shared/parts.js';
import type { PopupOptions } from '../../widgets/shared/popup-placement.js';
import { Toplevel } from '../../widgets/toplevels/toplevel.js';
import { Modal } from '../dialogs/modal.js';
import { type ColorSelect, type ColorSelectOptions, selectSpecs } from './color-select.js';

/**
 * What a {@link ColorDialog}'s `Show` takes.
 *
 * @category Dialogs
 */
export interface ColorDialogShowOptions extends ColorSelectOptions, PopupOptions {
  /** The text in its title bar. */
  title?: string;
}

/**
 * A {@link ColorSelect} in a dialog, with the buttons Accept and Cancel. Escape and closing the window cancel too.
 *
 * @example
 * ```ts
 * const color = mw.ColorDialog({ title: 'Ink' }).Show({ initialcolor: 'navy' });
 * if (color) mw.configure({ background: color });
 * ```
 * @see {@link Widget.chooseColor}, for a simpler dialog that is shown once.
 * @typeParam Extra - The options that a subclass adds.
 * @category Dialogs
 */
export class ColorDialog<Extra extends object = object> extends Toplevel<
  Extended<ColorSelectOptions, Extra>
> {
  #select!: ColorSelect;
  readonly #modal = new Modal<string>(this, { opened: () => this.focus() });

  /** Makes the controls and the buttons. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    asPart('dialogWindow', this);
    this.withdraw();
    this.#select = this.ColorSelect().pack({ expand: true, fill: 'both' });
    for (const text of ['Accept', 'Cancel'] as const)
      asPart(
        text === 'Accept' ? 'defaultButton' : 'dialogButton',
        this.Button({ text, command: () => this[text]() }),
      ).pack({ side: 'left', expand: true, fill: 'x' });
    this.protocol('WM_DELETE_WINDOW', () => this.Cancel());
    this.bind('<Escape>', () => this.Cancel());
    this.ConfigSpecs(selectSpecs(this.#select));
  }

  /** Closes it, with its colour as the answer. */
  Accept(): void {
    this.#modal.close(this.#select.cget('color'));
  }

  /** Closes it with no answer. */
  Cancel(): void {
    this.#modal.close();
  }

  #open(args: readonly unknown[]): Wait<string | undefined> {
    const options = bareOptionsIn(args);
    const color = takeOption(options, 'initialcolor');
    return this.#modal.open([isEmpty(color) ? options : { ...options, color }]);
  }

  /** Shows it and blocks until it is answered. Returns the colour as `#` and twelve hex digits, or nothing. */
  Show(...options: OptionArguments<ColorDialogShowOptions>): string | undefined {
    return block('Show', () => this.#open(options));
  }

  /** Like `Show`, without blocking. */
  ShowAsync(...options: OptionArguments<ColorDialogShowOptions>): Promise<string | undefined> {
    return awaited(() => this.#open(options));
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link ColorDialog} that belongs to this widget. */
    ColorDialog: Factory<ColorDialog>;
  }
}

Construct('ColorDialog', ColorDialog);
