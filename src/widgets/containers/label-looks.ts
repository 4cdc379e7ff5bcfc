import type { Inputs } from '../../values/option-table.js';
import { labelOptions } from '../labels/label.js';

export const labelLookOptions = {
  /** The label's background while its state is `active`. */
  labelActivebackground: labelOptions.activebackground,
  /** The label's text colour while its state is `active`. */
  labelActiveforeground: labelOptions.activeforeground,
  /** The label's anchor: where the text goes in it. */
  labelAnchor: labelOptions.anchor,
  /** The label's background. */
  labelBackground: labelOptions.background,
  /** The label's bitmap. */
  labelBitmap: labelOptions.bitmap,
  /** The label's border thickness. */
  labelBorderwidth: labelOptions.borderwidth,
  /** The label's way of showing a picture with the text. */
  labelCompound: labelOptions.compound,
  /** The label's pointer shape. */
  labelCursor: labelOptions.cursor,
  /** The label's text colour while its state is `disabled`. */
  labelDisabledforeground: labelOptions.disabledforeground,
  /** The label's font. */
  labelFont: labelOptions.font,
  /** The label's text colour. */
  labelForeground: labelOptions.foreground,
  /** The label's height in lines. */
  labelHeight: labelOptions.height,
  /** The label's ring colour without the focus. */
  labelHighlightbackground: labelOptions.highlightbackground,
  /** The label's ring colour with the focus. */
  labelHighlightcolor: labelOptions.highlightcolor,
  /** The label's ring thickness. */
  labelHighlightthickness: labelOptions.highlightthickness,
  /** The label's image. */
  labelImage: labelOptions.image,
  /** The label's justification of several lines. */
  labelJustify: labelOptions.justify,
  /** The label's room left and right of the text. */
  labelPadx: labelOptions.padx,
  /** The label's room above and below the text. */
  labelPady: labelOptions.pady,
  /** The label's relief. */
  labelRelief: labelOptions.relief,
  /** The label's state. */
  labelState: labelOptions.state,
  /** The label's `takefocus`. */
  labelTakefocus: labelOptions.takefocus,
  /** The label's underlined character. */
  labelUnderline: labelOptions.underline,
  /** The label's width in characters, which lines up the entries of a form. */
  labelWidth: labelOptions.width,
  /** The label's longest line. */
  labelWraplength: labelOptions.wraplength,
};

/**
 * The options of a {@link Label}, under the names that a {@link LabEntry}, or a {@link Frame} with a `label`, has
 * for them.
 *
 * @category Widget options
 */
export interface LabelLookOptions extends Inputs<typeof labelLookOptions> {}
