import { peerOf } from '../../core/tree/handle.js';
import { defineWidget, type Extended, type Factory, type Widget } from '../../core/widget.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import type { IndicatorShape } from '../../look/parts.js';
import { extension, type Inputs, option, OptionTable, REDRAW, RESIZE } from '../../values/option-table.js';
import { keyword, reference, scalar } from '../../values/option-types.js';
import { backField, Ref, wantsBooleans } from '../../values/ref.js';
import type { Scalar } from '../../values/scalar.js';
import { Pressable } from './pressable.js';
import { bindSelectable, selectableOptions, SelectablePeer } from './selectable.js';

export const checkbuttonOptions = {
  ...selectableOptions,
  /** The shape of the indicator: a box for a `check`, or a sliding `switch`. */
  appearance: extension(
    option(keyword('appearance', ['check', 'switch']), 'check', 'appearance Appearance', RESIZE),
  ),
  /** What the variable gets when the checkbutton is deselected. */
  offvalue: option(scalar, 0, 'offValue Value'),
  /** What the variable gets when the checkbutton is selected. It is on whenever the variable holds this. */
  onvalue: option(scalar, 1, 'onValue Value', REDRAW),
  /** The variable that it shows and writes. Without one it has its own, which is its `Value`. */
  variable: option(reference, '', 'variable Variable', REDRAW),
};

/**
 * The options of a {@link Checkbutton}.
 *
 * @category Widget options
 */
export interface CheckbuttonOptions extends Inputs<typeof checkbuttonOptions> {}

class CheckbuttonPeer extends SelectablePeer<typeof checkbuttonOptions> {
  #ownVariable?: Ref<Scalar | undefined>;

  get ownVariable(): Ref<Scalar | undefined> {
    return (this.#ownVariable ??= new Ref<Scalar | undefined>(undefined));
  }

  get variable(): Ref {
    return this.values.variable ?? this.ownVariable;
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    this.values.variable = this.variable;
    super.optionsChanged(names, effect);
  }

  get ownValue(): unknown {
    return this.values.onvalue;
  }

  protected get shape(): IndicatorShape {
    return this.values.appearance;
  }

  override accessible(): Accessible {
    return { ...super.accessible(), role: 'checkbox', checked: this.isMixed ? 'mixed' : this.isSelected };
  }

  override store(value: unknown): void {
    const { options } = this;
    const isSwitch =
      wantsBooleans(this.variable) && !options.isChosen('onvalue') && !options.isChosen('offvalue');
    super.store(isSwitch ? Boolean(value) : value);
  }

  toggle(): void {
    this.store(this.isSelected ? this.values.offvalue : this.values.onvalue);
  }
}

/**
 * A switch for one variable. It is on while the variable equals `onvalue`, compared as Perl's `eq` would,
 * and follows every write to it. Making one does not write the variable.
 *
 * | the user | the checkbutton |
 * | --- | --- |
 * | moves the pointer over it | is active |
 * | presses mouse button 1 | toggles, and runs the command |
 * | presses space while it has the focus | toggles, and runs the command |
 *
 * A disabled checkbutton does none of this. In every theme but `classic`, a click acts when the button is released.
 *
 * @example
 * ```ts
 * const bold = Tk.ref(0);
 * mw.Checkbutton({ text: 'Bold', variable: bold, command: () => console.log(bold.value) }).pack();
 * ```
 * @see {@link Radiobutton}, for one choice out of several.
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Checkbutton<Extra extends object = object> extends Pressable<
  Extended<CheckbuttonOptions, Extra>
> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    super.ClassInit(mainWindow);
    bindSelectable(mainWindow, this);
  }

  /** The value of a checkbutton that was given no `variable`. It is undefined until it is first written. */
  get Value(): Scalar | undefined {
    return peerOf<CheckbuttonPeer>(this).ownVariable.value;
  }

  /** Writes it. */
  set Value(value: Scalar | undefined) {
    peerOf<CheckbuttonPeer>(this).ownVariable.value = value;
  }

  /** Toggles and then runs the command, unless it is disabled. Returns the command's result. */
  invoke(): unknown {
    const peer = peerOf<CheckbuttonPeer>(this);
    if (peer.isDisabled) return undefined;
    peer.toggle();
    return peer.runCommand();
  }

  /** Writes `onvalue` to the variable, without running the command. */
  select(): void {
    const peer = peerOf<CheckbuttonPeer>(this);
    peer.store(peer.values.onvalue);
  }

  /** Writes `offvalue` to the variable, without running the command. */
  deselect(): void {
    const peer = peerOf<CheckbuttonPeer>(this);
    peer.store(peer.values.offvalue);
  }

  /** Deselects it if it is on, and else selects it, without running the command. */
  toggle(): void {
    peerOf<CheckbuttonPeer>(this).toggle();
  }
}

backField(Checkbutton.prototype, 'Value', (button) => peerOf<CheckbuttonPeer>(button).ownVariable);

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Checkbutton} in this widget. */
    Checkbutton: Factory<Checkbutton>;
  }
}

defineWidget('Checkbutton', Checkbutton, {
  table: new OptionTable(checkbuttonOptions, 'Checkbutton'),
  Peer: CheckbuttonPeer,
});
