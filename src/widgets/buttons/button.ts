import { type Alarm, loop } from '../../core/loop/loop.js';
import { standard } from '../../core/options/standard-options.js';
import { Handle, mixIn, peerOf } from '../../core/tree/handle.js';
import { defineWidget, type Extended, type Factory, type Widget } from '../../core/widget.js';
import type { Edges } from '../../look/parts.js';
import { type Inputs, option, OptionTable, pick, RESIZE, withDefaults } from '../../values/option-table.js';
import { keyword } from '../../values/option-types.js';
import { NO_TRIM, type Trim } from '../shared/labelled-peer.js';
import { Pressable, pressableOptions, PressablePeer } from './pressable.js';

export const buttonOptions = {
  ...withDefaults(pressableOptions, { padx: '3m', pady: '1m', relief: 'raised' }),
  ...pick(standard, 'repeatdelay', 'repeatinterval'),
  /** `active` draws the sunken ring of a dialog's default button; `normal` only leaves room for it. */
  default: option(
    keyword('default', ['active', 'disabled', 'normal']),
    'disabled',
    'default Default',
    RESIZE,
  ),
};

/**
 * The options of a {@link Button}.
 *
 * @category Widget options
 */
export interface ButtonOptions extends Inputs<typeof buttonOptions> {}

class ButtonPeer extends PressablePeer<typeof buttonOptions> {
  /** Set while mouse button 1 is held. */
  #press?: { hasRepeated: boolean; alarm?: Alarm };

  protected override trimFor(): Trim {
    const { buttonPlay, defaultRing } = this.look.measures;
    return { ...NO_TRIM, play: buttonPlay, outside: this.defaultRing ? defaultRing : 0 };
  }

  protected override get defaultRing(): Edges['defaultRing'] {
    return this.values.default === 'disabled' ? undefined : this.values.default;
  }

  protected override get buttonState(): { isPressed: boolean } {
    return { isPressed: this.values.relief === 'sunken' };
  }

  override enter(): void {
    super.enter();
    if (this.#press && !this.isDisabled) this.showRelief('sunken');
  }

  press(): void {
    this.dispose();
    if (this.isDisabled) return;
    this.#press = { hasRepeated: false };
    this.showRelief('sunken');
    this.#repeatAfter(this.values.repeatdelay);
  }

  #repeatAfter(delay: number): void {
    const press = this.#press;
    if (!press || delay <= 0) return;
    press.alarm = loop.setAlarm(delay, () => {
      if (this.isHovered) {
        press.hasRepeated = true;
        this.app.guard(this, () => (this.widget as Button).invoke());
      }
      if (this.#press === press && !this.isDisabled) this.#repeatAfter(this.values.repeatinterval);
    });
  }

  release(): unknown {
    const press = this.#press;
    if (!press) return undefined;
    this.dispose();
    this.showRelief(undefined);
    if (!this.isHovered || this.isDisabled) return undefined;
    this.options.apply({ state: 'normal' });
    return press.hasRepeated ? undefined : (this.widget as Button).invoke();
  }

  override dispose(): void {
    loop.cancelAlarm(this.#press?.alarm);
    this.#press = undefined;
  }
}

/**
 * What the bindings of a button call.
 *
 * @hidden
 */
export abstract class ButtonBoundMethods extends Handle {
  /** Mouse button 1 is pressed: sinks, unless it is disabled. */
  butDown(): void {
    peerOf<ButtonPeer>(this).press();
  }

  /** Mouse button 1 is released: rises, and calls `invoke` if the pointer is still over it. */
  butUp(): unknown {
    return peerOf<ButtonPeer>(this).release();
  }
}

export interface Button<Extra extends object = object> extends ButtonBoundMethods {}

/**
 * Runs its command when it is clicked.
 *
 * | the user | the button |
 * | --- | --- |
 * | moves the pointer over it | is active |
 * | presses mouse button 1 | sinks; with `repeatdelay`, it runs the command while it is held |
 * | releases it over the button | runs the command |
 * | presses space or Return while it has the focus | runs the command |
 *
 * A disabled button does none of this.
 *
 * @example
 * ```ts
 * const save = (name: string) => console.log(`saving ${name}`);
 * mw.Button({ text: 'Save', command: [save, 'notes.txt'] }).pack();
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Button<Extra extends object = object> extends Pressable<Extended<ButtonOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    super.ClassInit(mainWindow);
    mainWindow.bind(this, '<Button-1>', 'butDown');
    mainWindow.bind(this, '<ButtonRelease-1>', 'butUp');
    mainWindow.bind(this, '<Return>', 'Invoke');
  }

  /** Runs the command, unless the button is disabled, and returns its result. */
  invoke(): unknown {
    const peer = peerOf<ButtonPeer>(this);
    return peer.isDisabled ? undefined : peer.runCommand();
  }
}

mixIn(Button, ButtonBoundMethods);

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Button} in this widget. */
    Button: Factory<Button>;
  }
}

defineWidget('Button', Button, { table: new OptionTable(buttonOptions, 'Button'), Peer: ButtonPeer });
