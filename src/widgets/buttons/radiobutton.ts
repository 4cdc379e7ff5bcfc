import type { App } from '../../core/application/app.js';
import { peerOf } from '../../core/tree/handle.js';
import { defineWidget, type Extended, type Factory, type Widget } from '../../core/widget.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import type { IndicatorShape } from '../../look/parts.js';
import { type Inputs, option, OptionTable, REDRAW } from '../../values/option-table.js';
import { type OptionType, scalar } from '../../values/option-types.js';
import { Ref, toVariable } from '../../values/ref.js';
import { isEmpty } from '../../values/scalar.js';
import type { RefSpec } from '../../values/typing.js';
import { Pressable } from './pressable.js';
import { bindSelectable, selectableOptions, SelectablePeer } from './selectable.js';

/** The variable of all radiobuttons that are given none. */
export const selectedButton = (): Ref => new Ref<unknown>(undefined);

const groupVariable: OptionType<RefSpec, Ref, App> = {
  parse: (value, app) =>
    isEmpty(value) || value === 'selectedButton' ? app.shared(selectedButton) : toVariable(value),
};

export const radiobuttonOptions = {
  ...selectableOptions,
  /** What the variable gets when this radiobutton is chosen. It is chosen whenever the variable holds this. */
  value: option(scalar, '', 'value Value', REDRAW),
  /** The variable that its group shares. Those that are given none form one group. */
  variable: option(groupVariable, 'selectedButton', 'variable Variable', REDRAW),
};

/**
 * The options of a {@link Radiobutton}.
 *
 * @category Widget options
 */
export interface RadiobuttonOptions extends Inputs<typeof radiobuttonOptions> {}

class RadiobuttonPeer extends SelectablePeer<typeof radiobuttonOptions> {
  get variable(): Ref {
    return this.values.variable;
  }

  get ownValue(): unknown {
    return this.values.value;
  }

  protected get shape(): IndicatorShape {
    return 'radio';
  }

  override accessible(): Accessible {
    return { ...super.accessible(), role: 'radio', checked: this.isSelected };
  }
}

/**
 * One choice out of several. The radiobuttons of a group share a variable, and the one whose `value` it
 * holds is chosen. Making one does not write the variable.
 *
 * | the user | the radiobutton |
 * | --- | --- |
 * | moves the pointer over it | is active |
 * | presses mouse button 1 | is chosen, and runs the command |
 * | presses space while it has the focus | is chosen, and runs the command |
 *
 * A disabled radiobutton does none of this. In every theme but `classic`, a click acts when the button is released.
 *
 * @example
 * ```ts
 * const side = Tk.ref('left');
 * for (const value of ['left', 'right']) mw.Radiobutton({ text: value, value, variable: side }).pack();
 * ```
 * @see {@link Checkbutton}, for a choice of yes or no.
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Radiobutton<Extra extends object = object> extends Pressable<
  Extended<RadiobuttonOptions, Extra>
> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    super.ClassInit(mainWindow);
    bindSelectable(mainWindow, this);
  }

  /** Chooses it and then runs the command, unless it is disabled. Returns the command's result. */
  invoke(): unknown {
    const peer = peerOf<RadiobuttonPeer>(this);
    if (peer.isDisabled) return undefined;
    peer.store(peer.ownValue);
    return peer.runCommand();
  }

  /** Writes its `value` to the variable, without running the command. */
  select(): void {
    const peer = peerOf<RadiobuttonPeer>(this);
    peer.store(peer.ownValue);
  }

  /** Makes the variable undefined, if this radiobutton is the chosen one. */
  deselect(): void {
    const peer = peerOf<RadiobuttonPeer>(this);
    if (peer.isSelected) peer.variable.value = undefined;
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Radiobutton} in this widget. */
    Radiobutton: Factory<Radiobutton>;
  }
}

defineWidget('Radiobutton', Radiobutton, {
  table: new OptionTable(radiobuttonOptions, 'Radiobutton'),
  Peer: RadiobuttonPeer,
});
