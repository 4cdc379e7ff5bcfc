import { bitmap, font, image } from '../core/options/app-option-types.js';
import { standard } from '../core/options/standard-options.js';
import { type Inputs, option, pick, withDefaults } from '../values/option-table.js';
import * as types from '../values/option-types.js';

const padding = {
  /** Room on its left and on its right. */
  padx: option(types.pixelThickness, 0),
  /** Room above and below it. */
  pady: option(types.pixelThickness, 0),
};

export const compoundOptions = {
  ...withDefaults(pick(standard, 'background', 'font', 'foreground', 'relief'), { relief: 'flat' }),
  ...padding,
  /** The thickness of the border. Short form: `bd`. */
  borderwidth: option(types.pixelThickness, 0, 'borderWidth BorderWidth'),
  /** Whether the background and the border are drawn. Without them, what is behind the image shows. */
  showbackground: option(types.flag, false),
};

const lineOptions = {
  ...padding,
  /** Whether a line lies left, in the middle or right; or an item at the top, middle or bottom of its line. */
  anchor: option(types.anchor, 'center'),
};

const colorOptions = {
  /** The colour behind it. With none, it is transparent. */
  background: option(types.optional(types.color), ''),
  /** Its colour. With none, it is that of the compound image. */
  foreground: option(types.optional(types.color), ''),
};

export const partOptions = {
  line: lineOptions,
  bitmap: { ...lineOptions, ...colorOptions, /** The picture. */ bitmap: option(bitmap, '') },
  image: { ...lineOptions, /** The picture, whose changes are followed. */ image: option(image, '') },
  space: {
    ...lineOptions,
    /** Its height. */
    height: option(types.pixelThickness, 0),
    /** Its width. */
    width: option(types.pixelThickness, 0),
  },
  text: {
    ...lineOptions,
    ...colorOptions,
    ...withDefaults(pick(standard, 'justify', 'text', 'underline', 'wraplength'), { justify: 'left' }),
    /** Its font. With none, it is that of the compound image. */
    font: option(types.optional(font), ''),
  },
};

/**
 * The options of a {@link CompoundImage}.
 *
 * @category Images
 */
export interface CompoundOptions extends Inputs<typeof compoundOptions> {}

/**
 * The options of each kind of part of a {@link CompoundImage}.
 *
 * @category Images
 */
export interface CompoundPartOptions {
  /** `anchor`, `padx` and `pady`, which all parts have. */
  line: Inputs<typeof partOptions.line>;
  /** Also `bitmap`, `foreground` and `background`. */
  bitmap: Inputs<typeof partOptions.bitmap>;
  /** Also `image`. */
  image: Inputs<typeof partOptions.image>;
  /** Also `width` and `height`. */
  space: Inputs<typeof partOptions.space>;
  /** Also `text`, `font`, `foreground`, `background`, `justify`, `underline` and `wraplength`. */
  text: Inputs<typeof partOptions.text>;
}
