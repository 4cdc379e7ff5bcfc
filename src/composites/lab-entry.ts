import { peerOf } from '../core/handle.js';
import { Construct, type Extended, type Factory, type Widget } from '../core/widget.js';
import type { GivenOptions } from '../values/arguments.js';
import { Configuration } from '../values/configuration.js';
import { OptionTable, pick } from '../values/option-table.js';
import { capitalized } from '../values/scalar.js';
import { Entry, type EntryOptions } from '../widgets/entry/entry.js';
import { Frame, type FrameOptions } from '../widgets/frame.js';
import { type LabelOptions, labelOptions } from '../widgets/label.js';

const LABEL_LOOKS = [
  ...(['activebackground', 'activeforeground', 'anchor', 'background', 'borderwidth', 'compound'] as const),
  ...([
    'disabledforeground',
    'font',
    'foreground',
    'height',
    'highlightbackground',
    'highlightcolor',
  ] as const),
  ...([
    'highlightthickness',
    'justify',
    'padx',
    'pady',
    'relief',
    'state',
    'takefocus',
    'underline',
  ] as const),
  ...(['width', 'wraplength'] as const),
];

/**
 * The options of a {@link Label} under the names that a {@link LabEntry} has for them: `labelFont`,
 * `labelWidth`, `labelAnchor` and so on.
 *
 * @category Widget options
 */
export type LabelLookOptions = {
  [
    Name in Exclude<
      keyof LabelOptions,
      'bitmap' | 'cursor' | 'image' | 'text' | 'textvariable'
    > as `label${Capitalize<Name>}`
  ]?: LabelOptions[Name];
};

/**
 * The options of a {@link LabEntry}: those of an {@link Entry}, and those for the label.
 *
 * @category Widget options
 */
export interface LabEntryOptions
  extends EntryOptions, LabelLookOptions, Pick<FrameOptions, 'label' | 'labelPack' | 'labelVariable'> {}

/**
 * The methods that a composite hands on to the {@link Entry} in it.
 *
 * @category Typing
 */
export type EntryMethods = Omit<Entry, keyof Widget>;

let table: OptionTable | undefined;

/** Keeps the label's options, since a frame makes its label only once that has something to show. */
class LabelLooks {
  readonly #given: GivenOptions = {};
  readonly #checked: Configuration;

  constructor(private readonly frame: Widget) {
    table ??= new OptionTable(pick(labelOptions, ...LABEL_LOOKS));
    this.#checked = new Configuration(table, peerOf(frame).app, { optionsChanged: () => undefined });
    frame.OnDestroy(() => this.#checked.release());
  }

  configure(options: GivenOptions): void {
    this.#checked.apply(options);
    Object.assign(this.#given, options);
    this.frame.Subwidget('label')?.configure(options);
  }

  cget(name: string): unknown {
    const label = this.frame.Subwidget('label');
    return label ? label.cget(name) : this.#checked.read(name);
  }

  show(): void {
    this.frame.Subwidget('label')?.configure(this.#given);
  }
}

export interface LabEntry<Extra extends object = object> extends EntryMethods {}

/**
 * An entry with a label, which is above it unless `labelPack` says otherwise. Its options, methods, bindings
 * and focus are the entry's. Its subwidgets are `entry` and `label`.
 *
 * @example
 * ```ts
 * const town = Tk.ref('Bath');
 * mw.LabEntry({ label: 'Town:', labelPack: { side: 'left' }, textvariable: town }).pack();
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class LabEntry<Extra extends object = object> extends Frame<Extended<LabEntryOptions, Extra>> {
  /** Makes the entry. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    const entry = this.Advertise('entry', new Entry(this).pack({ expand: true, fill: 'both' }));
    const looks = new LabelLooks(this);
    const showLooks = { configure: () => looks.show(), cget: () => undefined };
    this.ConfigSpecs({
      ...Object.fromEntries(LABEL_LOOKS.map((name) => [`label${capitalized(name)}`, [{ [name]: looks }]])),
      background: [[entry, 'SELF', looks], 'background', 'Background'],
      foreground: [entry, 'foreground', 'Foreground'],
      label: [['SELF', showLooks]],
      labelVariable: [['SELF', showLooks]],
      DEFAULT: [entry],
    });
    this.Delegates({ DEFAULT: entry, bind: entry, bindtags: entry, focus: entry, focusForce: entry });
  }
}

declare module '../core/widget.js' {
  interface Factories {
    /** Makes a {@link LabEntry} in this widget. */
    LabEntry: Factory<LabEntry>;
  }
}

Construct('LabEntry', LabEntry);
