// The label that a frame packs above its slaves, once it has something to show.
import { withoutDelegation } from '../../core/classes/composite.js';
import type { Kind } from '../../core/classes/widget-class.js';
import type { Peer } from '../../core/peer.js';
import { PEER } from '../../core/tree/handle.js';
import { Widget } from '../../core/widget.js';
import type { PackOptions } from '../../geometry/pack.js';
import { bareOptionsIn, type GivenOptions, optionsIn } from '../../values/arguments.js';
import { Configuration } from '../../values/configuration.js';
import { option, OptionTable, type Parsed } from '../../values/option-table.js';
import * as types from '../../values/option-types.js';
import { isEmpty, uncapitalized } from '../../values/scalar.js';
import { Label, labelOptions } from '../labels/label.js';
import { labelLookOptions } from './label-looks.js';

const packing: types.OptionType<PackOptions | readonly unknown[], GivenOptions | undefined> = {
  parse: (value) => (isEmpty(value) ? undefined : { ...optionsIn(Array.isArray(value) ? value : [value]) }),
};

export const frameLabelOptions = {
  /** The text of a label that is packed above the slaves. `Subwidget('label')` gives that label. */
  label: option(types.optional(types.text), undefined),
  /** How the label is packed. Unless this says otherwise, it goes at the top and fills its side. */
  labelPack: option(packing, undefined),
  /** A variable for the label to show. */
  labelVariable: option(types.reference, undefined),
};

export const LABEL_OPTIONS = Object.keys(frameLabelOptions);
export const LOOK_OPTIONS = Object.keys(labelLookOptions);

let labelTable: OptionTable | undefined;
const labels = new WeakMap<Peer, FrameLabel>();

/** Stands for a frame's label, made or not, as the target of options. */
class FrameLabel {
  #label?: Label;
  /** What the label is to be made with. */
  readonly #given: GivenOptions = {};
  readonly #checked: Configuration;

  /** From now on, the frame sends `labelFont` here as `font`, and so on. */
  constructor(private readonly frame: Peer) {
    labelTable ??= new OptionTable(labelOptions, 'Label');
    this.#checked = new Configuration(labelTable, frame.app, { optionsChanged: () => undefined });
    frame.onDestroy(() => this.#checked.release());
    const undeclared = LOOK_OPTIONS.filter((name) => !frame.composite?.specs.has(name));
    const ownName = (name: string): string => uncapitalized(name.slice('label'.length));
    frame.widget.ConfigSpecs(
      Object.fromEntries(undeclared.map((name) => [name, [{ [ownName(name)]: this }]])),
    );
  }

  get #existing(): Label | undefined {
    return this.#label?.[PEER].isDestroyed ? undefined : this.#label;
  }

  configure(options: GivenOptions): void {
    this.#checked.apply(options);
    Object.assign(this.#given, options);
    this.#existing?.[PEER].options.apply(options);
  }

  cget(name: string): unknown {
    return (this.#existing?.[PEER].options ?? this.#checked).read(name);
  }

  show({ label: text, labelPack, labelVariable }: Parsed<typeof frameLabelOptions>): void {
    const { frame } = this;
    const existing = this.#existing;
    if (!existing && text === undefined && !labelVariable) return;
    // The label belongs to the frame itself, even where a composite sends new children elsewhere.
    const label = existing ?? withoutDelegation(frame, () => new Label(frame.widget, this.#given));
    const first = Widget.prototype.packSlaves.call(frame.widget).find((slave) => slave !== label);
    try {
      const given = bareOptionsIn([labelPack]);
      const fill = given.side === 'left' || given.side === 'right' ? 'y' : 'x';
      label.pack({ side: 'top', fill, ...given, ...(first && { before: first }) });
    } catch (error) {
      if (!existing) label.destroy();
      throw error;
    }
    label.configure({ text: text ?? '', textvariable: labelVariable ?? '' });
    this.#label = frame.widget.Advertise('label', label);
  }
}

export function labelOf(frame: Peer): FrameLabel {
  if (!labels.has(frame)) labels.set(frame, new FrameLabel(frame));
  return labels.get(frame) as FrameLabel;
}

/** For `checkOptions`, since only packing a label shows whether `labelPack` is good. */
export function showLabel(
  frame: Peer,
  values: Parsed<typeof frameLabelOptions>,
  names: readonly string[],
): void {
  const isWanted = labels.has(frame) || values.label !== undefined || values.labelVariable;
  if (isWanted && names.some((name) => LABEL_OPTIONS.includes(name))) labelOf(frame).show(values);
}

/** A frame has `labelFont` and its kin only with a label, so at creation they come last. */
export const LOOKS_AT_CREATION: Kind['creationOnly'] = {
  names: LOOK_OPTIONS,
  apply(frame, given) {
    if (!Object.keys(given).every((name) => frame.access.has(name))) labelOf(frame);
    frame.access.apply(given);
  },
};
