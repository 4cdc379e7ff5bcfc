// What buttons, checkbuttons and radiobuttons have in common: a command, and a reaction to the pointer.
import { loop } from '../../core/loop/loop.js';
import { Handle, mixIn, peerOf } from '../../core/tree/handle.js';
import { Widget } from '../../core/widget.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import { canBlock, sleep } from '../../host/sleep.js';
import type { EdgeKind } from '../../look/parts.js';
import { option, type Parsed, REDRAW } from '../../values/option-table.js';
import { callback, optional, type Relief, relief } from '../../values/option-types.js';
import { labelledOptions, LabelledPeer } from '../shared/labelled-peer.js';

export const pressableOptions = {
  ...labelledOptions,
  /** What to call when it is invoked. A variable has its new value by then. */
  command: option(callback(), '', 'command Command'),
  /** The relief while the pointer is over it, as for a toolbar. If empty, the relief stays. */
  overrelief: option(optional(relief, ''), '', 'overRelief OverRelief', REDRAW),
};

export class PressablePeer<
  All extends typeof pressableOptions = typeof pressableOptions,
> extends LabelledPeer<All> {
  isHovered = false;
  /** The relief that the bindings have set, and the one that they will put back. */
  #borrowed?: { readonly shown: Relief; readonly resting: Relief };

  get #own(): Parsed<typeof pressableOptions> {
    return this.values;
  }

  get isDisabled(): boolean {
    return this.#own.state === 'disabled';
  }

  protected override get kind(): EdgeKind {
    return 'button';
  }

  /** Sets a passing relief; with none, brings the resting one back. One that the program set meanwhile stays. */
  showRelief(shown: Relief | undefined): void {
    const now = this.#own.relief;
    const resting = this.#borrowed?.shown === now ? this.#borrowed.resting : now;
    this.#borrowed = shown && { shown, resting };
    this.options.apply({ relief: shown ?? resting });
  }

  enter(): void {
    this.isHovered = true;
    if (this.isDisabled) return;
    this.options.apply({ state: 'active' });
    this.showRelief(this.#own.overrelief);
  }

  leave(): void {
    this.isHovered = false;
    if (!this.isDisabled) this.options.apply({ state: 'normal' });
    this.showRelief(undefined);
  }

  override accessible(): Accessible {
    return {
      ...super.accessible(),
      role: 'button',
      activate: () => (this.widget as Pressable<object>).invoke(),
    };
  }

  runCommand(): unknown {
    return this.app.call(this, this.#own.command);
  }
}

const FLASHES = 4;
const FLASH_MILLISECONDS = 50;

function flash(peer: PressablePeer, times: number): void {
  if (!times || peer.isDisabled || peer.isDestroyed) return;
  peer.options.apply({ state: peer.values.state === 'active' ? 'normal' : 'active' });
  if (!canBlock) return void loop.setAlarm(FLASH_MILLISECONDS, () => flash(peer, times - 1));
  loop.idletasks();
  sleep(FLASH_MILLISECONDS);
  flash(peer, times - 1);
}

/**
 * What the bindings of every kind of button call.
 *
 * @hidden
 */
export abstract class PressableBoundMethods extends Handle {
  /** The pointer has come over it: makes it active, unless it is disabled. */
  Enter(): void {
    peerOf<PressablePeer>(this).enter();
  }

  /** The pointer has left it. */
  Leave(): void {
    peerOf<PressablePeer>(this).leave();
  }

  /** The user has chosen it: calls `invoke`, unless it is disabled. */
  Invoke(): unknown {
    const peer = peerOf<PressablePeer>(this);
    return peer.isDisabled ? undefined : (peer.widget as Pressable<object>).invoke();
  }
}

export interface Pressable<Options extends object> extends PressableBoundMethods {}

/**
 * The base of the three kinds of button.
 *
 * @hidden
 */
export abstract class Pressable<Options extends object> extends Widget<Options> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    mainWindow.bind(this, '<Enter>', 'Enter');
    mainWindow.bind(this, '<Leave>', 'Leave');
    mainWindow.bind(this, '<space>', 'Invoke');
  }

  /** Does what a click would, unless it is disabled. Returns what the command returns. */
  abstract invoke(): unknown;

  /**
   * Blinks between its active and normal colours, which takes 0.2 seconds. A disabled one does not. In a web
   * page it returns at once, and the blinking follows.
   */
  flash(): void {
    flash(peerOf<PressablePeer>(this), FLASHES);
  }
}

mixIn(Pressable, PressableBoundMethods);
