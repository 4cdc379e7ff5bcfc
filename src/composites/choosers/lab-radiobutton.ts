import { Construct, type Extended, type Factory } from '../../core/widget.js';
import { type GivenOptions, takeOption } from '../../values/arguments.js';
import { TkError } from '../../values/error.js';
import { toList } from '../../values/list.js';
import { Ref } from '../../values/ref.js';
import { textOf, uncapitalized } from '../../values/scalar.js';
import type { RadiobuttonOptions } from '../../widgets/buttons/radiobutton.js';
import { Frame } from '../../widgets/containers/frame.js';
import { accessors } from '../own-options.js';

/**
 * What a {@link LabRadiobutton} takes beside a {@link Frame}'s `label` options. The options of a
 * {@link Radiobutton} go to each of its buttons.
 *
 * @category Widget options
 */
export interface LabRadiobuttonOptions extends RadiobuttonOptions {
  /** The text and the value of each button. It must be given, and can be given only at creation. */
  radiobuttons?: readonly (string | number)[];
}

/**
 * A row of radiobuttons that share a variable, with a label. Each is a subwidget, named by its text.
 *
 * @example
 * ```ts
 * const size = Tk.ref('small');
 * mw.LabRadiobutton({ label: 'Size', radiobuttons: ['small', 'large'], variable: size }).pack();
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class LabRadiobutton<Extra extends object = object> extends Frame<
  Extended<LabRadiobuttonOptions, Extra>
> {
  /** Makes the buttons. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    const words = toList(takeOption(options, 'radiobuttons')).map(textOf);
    if (!words.length) throw new TkError('Must specify -radiobuttons for Tk::LabRadiobutton');
    const variable = new Ref(undefined);
    const buttons = words.map((text) => {
      const button = this.Radiobutton({ Name: uncapitalized(text), text, value: text, variable });
      return this.Advertise(text, button.pack({ side: 'left', expand: true, fill: 'both' }));
    });
    const refuse = (): never => {
      throw new TkError("can't modify -radiobuttons option after widget is created");
    };
    this.ConfigSpecs({ radiobuttons: [accessors(() => [...words], refuse)], DEFAULT: [buttons] });
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link LabRadiobutton} in this widget. */
    LabRadiobutton: Factory<LabRadiobutton>;
  }
}

Construct('LabRadiobutton', LabRadiobutton);
