import { finish, makeByName } from '../../core/classes/widget-class.js';
import { awaited, block, writeTo } from '../../core/loop/wait.js';
import type { MadeBy } from '../../core/methods/composite-methods.js';
import { peerOf } from '../../core/tree/handle.js';
import {
  Construct,
  type CreationArguments,
  Exists,
  type Extended,
  type Factories,
  type Factory,
  type OptionsOf,
  type Widget,
} from '../../core/widget.js';
import { printError } from '../../host/process.js';
import { type GivenOptions, takeOption } from '../../values/arguments.js';
import { toList } from '../../values/list.js';
import { backField, Ref } from '../../values/ref.js';
import { isEmpty, textOf } from '../../values/scalar.js';
import type { CallbackSpec, OptionArguments, ReadsAs } from '../../values/typing.js';
import { Button } from '../../widgets/buttons/button.js';
import { Frame } from '../../widgets/containers/frame.js';
import { asPart } from '../../widgets/shared/parts.js';
import { Toplevel, type ToplevelOptions } from '../../widgets/toplevels/toplevel.js';
import type { Scrolled, ScrolledOptions, Wrapped } from '../lists/scrolled.js';
import { packInRow } from './button-row.js';
import { Modal, type ShowArguments } from './modal.js';

/**
 * What a {@link DialogBox} takes beside the options of a {@link Toplevel}.
 *
 * @category Widget options
 */
export interface DialogBoxOptions {
  /** The labels of its buttons, from the left. The default is `['OK']`. It can be given only at creation. */
  buttons?: readonly string[];
  /** The button that Return presses, which has a ring. The default is the first. Only at creation. */
  default_button?: string;
  /** The button that closing the window presses. A lone button does so by itself. Only at creation. */
  cancel_button?: string;
  /** Called with the answer once the window is hidden, before `Show` returns. */
  command?: CallbackSpec<[answer: string | undefined]>;
  /** The widget that gets the focus when it is shown, in place of the default button. */
  focus?: Widget | '' | ReadsAs<Widget | undefined>;
  /** Called with the dialog each time that it has appeared, before the wait. */
  showcommand?: CallbackSpec<[dialog: DialogBox]>;
}

const PANEL = { relief: 'raised', borderwidth: 1 } as const;

/**
 * A dialog with any widgets above a row of buttons. It is hidden until `Show`, and can be shown again and
 * again. Widgets that are made in it go in its upper part.
 *
 * | the user | the dialog |
 * | --- | --- |
 * | presses a button | closes, and `Show` returns its label |
 * | presses Return | presses the button that has the focus, or else the default button |
 * | closes the window | presses the cancel button; without one, `Show` returns `undefined` |
 *
 * Its subwidgets are `top`, `bottom`, and each button as `B_` and its label. A button that is given a
 * `command` of its own no longer closes the dialog; that command can set `selected_button`.
 *
 * @example
 * ```ts
 * const box = mw.DialogBox({ title: 'Rename', buttons: ['OK', 'Cancel'], cancel_button: 'Cancel' });
 * const name = box.add('Entry').pack();
 * box.configure({ focus: name });
 * if (box.Show() === 'OK') console.log(name.get());
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Dialogs
 */
export class DialogBox<Extra extends object = object> extends Toplevel<Extended<DialogBoxOptions, Extra>> {
  #defaultButton?: Button;
  #cancelButton?: Button;
  readonly #answer = new Ref<string | undefined>(undefined).on('change', (answer) =>
    this.#modal.close(answer),
  );
  readonly #modal = new Modal<string>(this, {
    opened: () => this.#opened(),
    closed: (answer) => this.Callback('command', answer),
  });

  static {
    backField(this.prototype, 'selected_button', (box) => box.#answer as Ref);
  }

  /** See {@link Widget}. */
  constructor(
    parent: Widget,
    ...options: CreationArguments<Extended<ToplevelOptions, Extended<DialogBoxOptions, Extra>>>
  ) {
    super(parent, ...options);
    if (new.target === DialogBox) finish(this);
  }

  /** Makes the two parts and the buttons. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    this.withdraw();
    this.iconname('Dialog');
    const labels = toList(takeOption(options, 'buttons') ?? ['OK']).map(textOf);
    const [top, bottom] = Object.entries({ top: 'dialogBody', bottom: 'dialogButtons' }).map(([Name, part]) =>
      this.Advertise(Name, asPart(part, new Frame(this, { Name }), PANEL)),
    );
    bottom.pack({ side: 'bottom', fill: 'both', ipadx: 3, ipady: 3 });
    top.pack({ side: 'top', fill: 'both', ipadx: 3, ipady: 3, expand: true });
    const defaultLabel = takeOption(options, 'default_button') ?? labels[0];
    for (const label of labels) this.#addButton(bottom, label, label === textOf(defaultLabel));
    if (!this.#defaultButton && !isEmpty(defaultLabel))
      printError(`Default button \`${textOf(defaultLabel)}' does not exist.`);
    const cancelLabel = takeOption(options, 'cancel_button') ?? (labels.length === 1 ? labels[0] : undefined);
    if (!isEmpty(cancelLabel)) this.#cancelButton = this.Subwidget<Button>(`B_${textOf(cancelLabel)}`);
    this.protocol('WM_DELETE_WINDOW', () => this.#cancel());
    // A button that has the focus has already answered Return by its own binding.
    this.bind('<Return>', (widget: Widget) => widget instanceof Button || this.#pressDefault());
    this.ConfigSpecs({
      background: [['SELF', 'DESCENDANTS'], 'background', 'Background'],
      foreground: [['SELF', 'DESCENDANTS'], 'foreground', 'Foreground'],
      command: ['CALLBACK'],
      focus: ['PASSIVE'],
      showcommand: ['CALLBACK'],
    });
    this.Delegates({ Construct: top });
  }

  #addButton(row: Frame, text: string, isDefault: boolean): void {
    const ring =
      isDefault &&
      packInRow(asPart('defaultRing', new Frame(row), { relief: 'sunken', borderwidth: 1 }), 1, 1);
    const button = new Button(row, { text, command: () => void (this.selected_button = text) });
    asPart(isDefault ? 'defaultButton' : 'dialogButton', button);
    this.Advertise(`B_${text}`, ring ? button.pack({ in: ring, padx: 2, pady: 2 }) : packInRow(button, 1, 1));
    if (isDefault) this.#defaultButton = button;
  }

  #opened(): void {
    const wanted = [(this as Widget).cget('focus'), this.#defaultButton, this].find(Exists);
    (wanted as Widget).focus();
    this.Callback('showcommand', this);
  }

  #pressDefault(): unknown {
    return Exists(this.#defaultButton) ? this.#defaultButton?.invoke() : undefined;
  }

  #cancel(): unknown {
    if (Exists(this.#cancelButton)) return this.#cancelButton?.invoke();
    this.selected_button = undefined;
    return undefined;
  }

  /** The last answer. */
  get selected_button(): string | undefined {
    return this.#answer.value;
  }

  /** Closes the dialog, and makes `Show` return this. */
  set selected_button(answer: string | undefined) {
    this.#answer.value = answer;
  }

  /** The button that Return presses. */
  get default_button(): Button | undefined {
    return this.#defaultButton;
  }

  /** Makes it another. */
  set default_button(button: Button | undefined) {
    this.#defaultButton = button;
  }

  /** The button that closing the window presses. */
  get cancel_button(): Button | undefined {
    return this.#cancelButton;
  }

  /** Makes it another. */
  set cancel_button(button: Button | undefined) {
    this.#cancelButton = button;
  }

  /** Makes a widget with scrollbars in the upper part, and advertises it as `scrolled`. */
  add<Kind extends keyof Factories>(
    kind: 'Scrolled',
    wrapped: Kind,
    ...options: OptionArguments<OptionsOf<Wrapped<Kind>> & ScrolledOptions>
  ): Scrolled<Wrapped<Kind>>;
  /**
   * Makes a widget in the upper part, and advertises it by `kind` in lower case. It is not yet packed.
   *
   * @param kind The name of a factory, such as `'Label'`.
   */
  add<Kind extends keyof Factories>(
    kind: Kind,
    ...options: CreationArguments<OptionsOf<MadeBy<Kind>>>
  ): MadeBy<Kind>;
  add(kind: string, ...args: unknown[]): unknown {
    const made = makeByName(this, kind, args);
    return this.Advertise(kind.toLowerCase(), made);
  }

  /** Shows the dialog and blocks until it is answered. Returns the label of the button, if one was pressed. */
  Show(...args: ShowArguments): string | undefined {
    return block('Show', () => this.#modal.open(args));
  }

  /** Like `Show`, without blocking. */
  ShowAsync(...args: ShowArguments): Promise<string | undefined> {
    return awaited(() => this.#modal.open(args));
  }

  /** For a dialog that the program has shown itself: blocks until it is answered, hides it, and calls `command`. */
  Wait(): void {
    const isModal = this.#modal.isShown;
    block('Wait', () => writeTo(this.#answer as Ref, peerOf(this)));
    if (isModal || !Exists(this)) return;
    this.grabRelease();
    this.withdraw();
    this.Callback('command', this.selected_button);
  }

  /** Closes the dialog with the label of the default button as its answer. */
  Exit(): void {
    this.selected_button = Exists(this.#defaultButton) ? this.#defaultButton?.cget('text') : undefined;
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link DialogBox} that belongs to this widget. */
    DialogBox: Factory<DialogBox>;
  }
}

Construct('DialogBox', DialogBox);
