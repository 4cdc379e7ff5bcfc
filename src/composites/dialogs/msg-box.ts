import { awaited, block, type Wait } from '../../core/loop/wait.js';
import { peerOf } from '../../core/tree/handle.js';
import { Construct, Exists, type Extended, type Factory, type Widget } from '../../core/widget.js';
import type { GivenOptions } from '../../values/arguments.js';
import { TkError } from '../../values/error.js';
import { type Inputs, option, type Parsed } from '../../values/option-table.js';
import { keyword, text } from '../../values/option-types.js';
import { capitalized } from '../../values/scalar.js';
import { Button } from '../../widgets/buttons/button.js';
import type { Label } from '../../widgets/labels/label.js';
import { asPart } from '../../widgets/shared/parts.js';
import { Toplevel } from '../../widgets/toplevels/toplevel.js';
import { declareOptions } from '../own-options.js';
import { packInRow } from './button-row.js';
import { Modal, type ShowArguments } from './modal.js';

/**
 * The name of a button of a {@link MsgBox}.
 *
 * @category Dialogs
 */
export type MsgBoxAnswer = 'abort' | 'retry' | 'ignore' | 'ok' | 'cancel' | 'yes' | 'no';

/** The buttons of each type, and the answer when none is pressed. */
const TYPES = {
  abortretryignore: [['abort', 'retry', 'ignore'], 'abort'],
  ok: [['ok'], 'ok'],
  okcancel: [['ok', 'cancel'], 'cancel'],
  retrycancel: [['retry', 'cancel'], 'cancel'],
  yesno: [['yes', 'no'], 'no'],
  yesnocancel: [['yes', 'no', 'cancel'], 'cancel'],
} satisfies Record<string, [MsgBoxAnswer[], MsgBoxAnswer]>;

export const msgBoxOptions = {
  /** The name of the button that has the focus at first. By default it is the first. */
  default: option(text, ''),
  /** A smaller text under the message. */
  detail: option(text, ''),
  /** The picture beside the message. */
  icon: option(keyword('-icon value', ['error', 'info', 'question', 'warning']), 'info'),
  /** The text. */
  message: option(text, ''),
  /** Its buttons. */
  type: option(
    keyword('-type value', ['abortretryignore', 'ok', 'okcancel', 'retrycancel', 'yesno', 'yesnocancel']),
    'ok',
  ),
};

/**
 * What a {@link MsgBox} takes beside the options of a {@link Toplevel}.
 *
 * @category Widget options
 */
export interface MsgBoxOptions extends Inputs<typeof msgBoxOptions> {}

const PANEL = { relief: 'raised', borderwidth: 1 } as const;
const PARAGRAPH = { anchor: 'nw', justify: 'left', wraplength: '3i' } as const;

/**
 * A message with an icon and one of the usual sets of buttons. It is hidden until `Show`, and can be shown again
 * and again. While it is shown, each button is a subwidget under its name.
 *
 * | the user | `Show` returns |
 * | --- | --- |
 * | presses a button, Return, or Alt with a button's first letter | that button's name |
 * | presses Escape, or closes the window | `cancel`; or without that button, `no`, `abort` or `ok` |
 *
 * @example
 * ```ts
 * const ask = mw.MsgBox({ title: 'Kiln', message: 'Start the firing?', type: 'yesno', icon: 'question' });
 * if (ask.Show() === 'yes') console.log('firing');
 * ```
 * @see {@link Widget.messageBox}, for a question that is asked once.
 * @typeParam Extra - The options that a subclass adds.
 * @category Dialogs
 */
export class MsgBox<Extra extends object = object> extends Toplevel<Extended<MsgBoxOptions, Extra>> {
  #own!: Parsed<typeof msgBoxOptions>;
  #row!: Widget;
  #buttons = new Map<MsgBoxAnswer, Button>();
  readonly #modal = new Modal<MsgBoxAnswer>(this, { opened: () => this.#defaultButton?.focus() });

  /** Makes the labels. The buttons are made by `Show`. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    this.withdraw();
    this.title(' ');
    this.#row = asPart('dialogButtons', this.Frame(), PANEL).pack({ side: 'bottom', fill: 'both' });
    const top = asPart('dialogBody', this.Frame(), PANEL).pack({ expand: true, fill: 'both' });
    const icon = top.Label().pack({ side: 'left', anchor: 'n', padx: 8, pady: 8 });
    const [message, detail]: Label[] = Object.entries({
      dialogText: 'Times 14',
      dialogDetail: 'Times 10',
    }).map(([part, font]) => asPart(part, top.Label(), { font, ...PARAGRAPH }));
    message.pack({ fill: 'both', padx: 8, pady: 8 });
    this.#own = declareOptions(this, msgBoxOptions, () => {
      icon.configure({ bitmap: this.#own.icon });
      message.configure({ text: this.#own.message });
      detail.configure({ text: this.#own.detail });
      if (this.#own.detail) detail.pack({ fill: 'both', padx: 8, pady: [0, 8] });
      else detail.packForget();
    });
    this.ConfigSpecs({
      background: [['SELF', 'DESCENDANTS'], 'background', 'Background'],
      foreground: [['SELF', 'DESCENDANTS'], 'foreground', 'Foreground'],
    });
    const decline = (): void => this.#modal.close();
    this.protocol('WM_DELETE_WINDOW', decline);
    this.bind('<Escape>', decline);
    // A button that has the focus has already answered Return by its own binding.
    this.bind('<Return>', (widget: Widget) => widget instanceof Button || this.#defaultButton?.invoke());
    this.bind('<Alt-KeyPress>', (widget: Widget) => {
      const letter = widget.XEvent().K().toLowerCase();
      return [...this.#buttons].find(([name]) => name[0] === letter)?.[1].invoke();
    });
  }

  get #defaultButton(): Button | undefined {
    return [...this.#buttons.values()].find(
      (button) => Exists(button) && button.cget('default') === 'active',
    );
  }

  #makeButtons(names: readonly MsgBoxAnswer[]): void {
    const chosen = this.#own.default || names[0];
    if (!names.some((name) => name === chosen)) throw new TkError(`invalid default button "${chosen}"`);
    for (const button of this.#buttons.values()) if (Exists(button)) button.destroy();
    this.#buttons = new Map(
      names.map((name) => {
        const button = this.#row.Button({
          text: name === 'ok' ? 'OK' : capitalized(name),
          underline: 0,
          default: name === chosen ? 'active' : 'normal',
          ...(peerOf(this.#row).options.isChosen('background') && {
            background: this.#row.cget('background') as string,
          }),
          command: () => this.#modal.close(name),
        });
        asPart('dialogButton', button);
        return [name, this.Advertise(name, packInRow(button, 11, 8))];
      }),
    );
  }

  #open(args: readonly unknown[]): Wait<MsgBoxAnswer> {
    const [names, declined] = TYPES[this.#own.type];
    if (!this.#modal.isShown) this.#makeButtons(names);
    const wait = this.#modal.open(args);
    return { ...wait, result: () => wait.result() ?? declined };
  }

  /** Shows it and blocks until it is answered. Returns the name of the button. */
  Show(...args: ShowArguments): MsgBoxAnswer {
    return block('Show', () => this.#open(args));
  }

  /** Like `Show`, without blocking. */
  ShowAsync(...args: ShowArguments): Promise<MsgBoxAnswer> {
    return awaited(() => this.#open(args));
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link MsgBox} that belongs to this widget. */
    MsgBox: Factory<MsgBox>;
  }
}

Construct('MsgBox', MsgBox);
