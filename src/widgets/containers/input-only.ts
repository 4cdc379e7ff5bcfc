import { standard } from '../../core/options/standard-options.js';
import { Peer } from '../../core/peer.js';
import { defineWidget, type Extended, type Factory, Widget } from '../../core/widget.js';
import { type Inputs, option, OptionTable, pick, RESIZE } from '../../values/option-table.js';
import { pixels } from '../../values/option-types.js';

export const inputOOptions = {
  ...pick(standard, 'cursor'),
  /** The height to ask for. */
  height: option(pixels, 0, 'height Height', RESIZE),
  /** The width to ask for. */
  width: option(pixels, 0, 'width Width', RESIZE),
};

/**
 * The options of an {@link InputO}.
 *
 * @category Widget options
 */
export interface InputOOptions extends Inputs<typeof inputOOptions> {}

class InputOPeer extends Peer<typeof inputOOptions> {
  override get isOpaque(): boolean {
    return false;
  }

  override measure(): void {
    this.request(this.values.width, this.values.height);
  }
}

/**
 * A widget that cannot be seen, and takes the mouse's events from whatever lies under it.
 *
 * It has no bindings of its own.
 *
 * @example
 * ```ts
 * const shield = mw.InputO({ cursor: 'watch' });
 * shield.place({ relwidth: 1, relheight: 1 });
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class InputO<Extra extends object = object> extends Widget<Extended<InputOOptions, Extra>> {}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes an {@link InputO} in this widget. */
    InputO: Factory<InputO>;
  }
}

defineWidget('InputO', InputO, { table: new OptionTable(inputOOptions), Peer: InputOPeer });
