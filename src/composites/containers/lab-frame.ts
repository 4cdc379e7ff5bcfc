import { finish } from '../../core/classes/widget-class.js';
import type { FontSpec } from '../../core/fonts/font.js';
import { peerOf } from '../../core/tree/handle.js';
import {
  Construct,
  type CreationArguments,
  Exists,
  type Extended,
  type Factory,
  type Widget,
} from '../../core/widget.js';
import '../../geometry/form.js';
import type { GivenOptions } from '../../values/arguments.js';
import { type Inputs, option, type Parsed } from '../../values/option-table.js';
import { keyword } from '../../values/option-types.js';
import type { RefSpec } from '../../values/typing.js';
import { delegateContents } from '../../widgets/containers/delegate-contents.js';
import { Frame, type FrameOptions } from '../../widgets/containers/frame.js';
import type { Label } from '../../widgets/labels/label.js';
import { asPart } from '../../widgets/shared/parts.js';
import { declareOptions, whenSet } from '../own-options.js';

export const labFrameOptions = {
  /** Where the label lies: set into the top of the border, or outside one side of it. */
  labelside: option(
    keyword(
      'side',
      ['acrosstop', 'top', 'bottom', 'left', 'right'],
      'top, bottom, left, or right, or acrosstop',
    ),
    'acrosstop',
    'labelSide LabelSide',
  ),
};

/**
 * The options of a {@link LabFrame}. Its border is a groove 2 pixels thick at first.
 *
 * @category Widget options
 */
export interface LabFrameOptions extends Inputs<typeof labFrameOptions> {
  /** The font of the label. */
  font?: FontSpec;
  /** The text of the label. */
  label?: FrameOptions['label'];
  /** A variable for the label to show. */
  labelvariable?: RefSpec;
}

/**
 * A frame with a border and a label. Widgets that are made in it become children of `Subwidget('frame')`,
 * which also gets `gridColumnconfigure`, `packSlaves` and the other methods of a master. The other parts are
 * `border` and `label`.
 *
 * It has no bindings of its own.
 *
 * @example
 * ```ts
 * const group = mw.LabFrame({ label: 'Paper', labelside: 'acrosstop' }).pack();
 * group.Checkbutton({ text: 'Both sides' }).pack();
 * ```
 * @see {@link Labelframe}, whose label can be any widget.
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class LabFrame<Extra extends object = object> extends Frame<Extended<LabFrameOptions, Extra>> {
  readonly #border: Frame;
  /** Keeps the contents clear of a label that reaches into the border. */
  readonly #pad: Frame;
  readonly #frame: Frame;
  readonly #label: Label;
  #values?: Parsed<typeof labFrameOptions>;

  /**
   * @param parent The widget that it lies in.
   * @param options Its options. If one is bad, no widget is made.
   */
  constructor(
    parent: Widget,
    ...options: CreationArguments<Extended<FrameOptions, Extended<LabFrameOptions, Extra>>>
  ) {
    super(parent, ...options);
    this.#border = this.Frame({ Name: 'border' });
    this.#pad = this.#border.Frame();
    this.#frame = asPart('groupPad', this.#border.Frame());
    this.#label = this.Label();
    if (new.target === LabFrame) finish(this);
  }

  /** Declares the parts and the options. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    const [border, pad, frame, label] = [this.#border, this.#pad, this.#frame, this.#label];
    for (const [name, part] of Object.entries({ border, pad, frame, label })) this.Advertise(name, part);
    delegateContents(this as Widget, frame);
    // The label's height decides where the border lies.
    const arranging = whenSet(() => this.#arrange());
    this.#values = declareOptions(this as Widget, labFrameOptions, () => this.#arrange());
    this.ConfigSpecs({
      background: [['SELF', 'ADVERTISED'], 'background', 'Background'],
      borderwidth: [border, 'borderWidth', 'Border', 2],
      font: [[label, arranging], 'font', 'Font'],
      foreground: [label, 'foreground', 'Foreground', 'black'],
      label: [[{ text: label }, arranging], 'label', 'Label'],
      labelvariable: [[{ textvariable: label }, arranging]],
      labelVariable: '-labelvariable',
      relief: [border, 'relief', 'Relief', 'groove'],
      DEFAULT: [frame],
    });
    peerOf(this).accessible = () => ({ role: 'group', name: Exists(label) ? label.cget('text') : undefined });
    label.bind('<Configure>', () => label.manager() === 'tixForm' && this.#arrange());
  }

  #arrange(): void {
    const [border, pad, frame, label] = [this.#border, this.#pad, this.#frame, this.#label];
    const side = this.#values?.labelside;
    if (!side || ![border, pad, frame, label].every(Exists)) return;
    if (side === 'acrosstop') {
      const middle = Math.ceil(label.reqheight() / 2);
      label.form({ left: 4, top: 0, padx: 6, pady: 2 });
      border.form({ left: 0, right: -1, top: middle, bottom: -1, padx: 2, pady: 2 });
      pad.form({ left: 0, right: -1, top: 0, bottom: ['%0', middle - 2] });
      frame.form({ left: 0, right: -1, top: pad, bottom: -1 });
      return;
    }
    if (pad.manager() === 'tixForm') pad.formForget();
    label.pack({ side });
    border.pack({ side, fill: 'both', expand: true });
    frame.pack({ fill: 'both', expand: true });
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link LabFrame} in this widget. */
    LabFrame: Factory<LabFrame>;
  }
}

Construct('LabFrame', LabFrame);
