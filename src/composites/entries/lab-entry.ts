import { delegateMethodsOf } from '../../core/methods/composite-methods.js';
import { peerOf } from '../../core/tree/handle.js';
import { Construct, type Extended, type Factory, type Widget } from '../../core/widget.js';
import type { GivenOptions } from '../../values/arguments.js';
import { labelOf } from '../../widgets/containers/frame-label.js';
import { Frame, type FrameOptions } from '../../widgets/containers/frame.js';
import type { LabelLookOptions } from '../../widgets/containers/label-looks.js';
import { Entry, type EntryOptions } from '../../widgets/entry/entry.js';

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
    const label = labelOf(peerOf(this));
    this.ConfigSpecs({
      background: [[entry, 'SELF', label], 'background', 'Background'],
      foreground: [entry, 'foreground', 'Foreground'],
      DEFAULT: [entry],
    });
    this.Delegates({ DEFAULT: entry, bind: entry, bindtags: entry, focus: entry, focusForce: entry });
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link LabEntry} in this widget. */
    LabEntry: Factory<LabEntry>;
  }
}

delegateMethodsOf(LabEntry, Entry);
Construct('LabEntry', LabEntry);
