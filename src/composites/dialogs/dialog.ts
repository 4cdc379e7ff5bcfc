import { finish } from '../../core/classes/widget-class.js';
import {
  Construct,
  type CreationArguments,
  type Extended,
  type Factory,
  type Widget,
} from '../../core/widget.js';
import type { GivenOptions } from '../../values/arguments.js';
import { Label, type LabelOptions } from '../../widgets/labels/label.js';
import { asPart } from '../../widgets/shared/parts.js';
import type { ToplevelOptions } from '../../widgets/toplevels/toplevel.js';
import { DialogBox, type DialogBoxOptions } from './dialog-box.js';

/**
 * What a {@link Dialog} takes beside the options of a {@link DialogBox}. They are those of the label that
 * shows `text`, except that `bitmap` and `image` go beside it. `wraplength` is at first `'3i'`.
 *
 * @category Widget options
 */
export interface DialogOptions extends LabelOptions {}

const FONT = '-*-Times-Medium-R-Normal--*-180-*-*-*-*-*-*';
const MARGINS = { padx: '3m', pady: '3m' } as const;

/**
 * A {@link DialogBox} that shows a message, with a picture beside it if wanted. It adds the subwidgets
 * `message` and `bitmap`.
 *
 * @example
 * ```ts
 * const ask = mw.Dialog({ text: 'Save the file?', bitmap: 'question', buttons: ['Yes', 'No'] });
 * if (ask.Show() === 'Yes') console.log('saving');
 * ```
 * @see {@link Widget.messageBox}, for a question that is asked once.
 * @typeParam Extra - The options that a subclass adds.
 * @category Dialogs
 */
export class Dialog<Extra extends object = object> extends DialogBox<Extended<DialogOptions, Extra>> {
  /** See {@link Widget}. */
  constructor(
    parent: Widget,
    ...options: CreationArguments<
      Extended<ToplevelOptions, Extended<DialogBoxOptions, Extended<DialogOptions, Extra>>>
    >
  ) {
    super(parent, ...options);
    if (new.target === Dialog) finish(this);
  }

  /** Makes the two labels. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    const top = this.Subwidget('top') as Widget;
    const picture = new Label(top, { Name: 'bitmap' });
    const message = asPart('dialogText', new Label(top, { justify: 'left' }), { wraplength: '3i' });
    this.Advertise('bitmap', picture);
    this.Advertise('message', message);
    message.pack({ side: 'right', expand: true, fill: 'both', ...MARGINS });
    picture.pack({ side: 'left', ...MARGINS });
    this.ConfigSpecs({
      bitmap: [picture],
      image: [picture],
      font: [message, 'font', 'Font', FONT],
      DEFAULT: [message],
    });
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Dialog} that belongs to this widget. */
    Dialog: Factory<Dialog>;
  }
}

Construct('Dialog', Dialog);
