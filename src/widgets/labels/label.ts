import { defineWidget, type Extended, type Factory, Widget } from '../../core/widget.js';
import { type Inputs, OptionTable, withDefaults } from '../../values/option-table.js';
import { labelledOptions, LabelledPeer } from '../shared/labelled-peer.js';

export const labelOptions = withDefaults(labelledOptions, { highlightthickness: 0, takefocus: false });

/**
 * The options of a {@link Label}.
 *
 * @category Widget options
 */
export interface LabelOptions extends Inputs<typeof labelOptions> {}

/**
 * Shows text, a picture, or both. With `textvariable` it follows a variable.
 *
 * It has no bindings of its own.
 *
 * @example
 * ```ts
 * const status = Tk.ref('Ready');
 * mw.Label({ textvariable: status, relief: 'sunken', anchor: 'w' }).pack({ fill: 'x' });
 * status.value = 'Saving...';
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Label<Extra extends object = object> extends Widget<Extended<LabelOptions, Extra>> {}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Label} in this widget. */
    Label: Factory<Label>;
  }
}

defineWidget('Label', Label, { table: new OptionTable(labelOptions, 'Label'), Peer: LabelledPeer });
