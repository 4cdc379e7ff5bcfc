import { standard } from '../../core/options/standard-options.js';
import { extension, option, pick, REDRAW, RESIZE, withDefaults } from '../../values/option-table.js';
import {
  callback,
  flag,
  integer,
  pixelThickness,
  real,
  reference,
  relief,
  text,
} from '../../values/option-types.js';
import { tidy } from '../../values/scalar.js';

/** A number that is rounded to the resolution once it is set. */
const multiple: typeof real = { ...real, read: tidy };

export const scaleOptions = {
  ...pick(standard, 'activebackground', 'background', 'cursor', 'font', 'foreground', 'highlightbackground'),
  ...pick(standard, 'highlightcolor', 'orient', 'relief', 'state', 'takefocus', 'troughcolor'),
  ...withDefaults(pick(standard, 'repeatdelay', 'repeatinterval'), { repeatdelay: 300, repeatinterval: 100 }),
  /** How far Control and an arrow key move the value. 0 means a tenth of the range. */
  bigincrement: option(real, 0, 'bigIncrement BigIncrement'),
  /** The thickness of the border, and of the trough's. The slider's is half of it. Short form: `bd`. */
  borderwidth: { ...standard.borderwidth, type: pixelThickness },
  /**
   * Called with the value when the widget first appears, and after the user, `set` or a new range has changed
   * it. It runs at idle time, once for any number of changes, and waits while the widget is unmapped.
   */
  command: option(callback<[value: number]>(), '', 'command Command'),
  /**
   * How many significant digits, up to 50, are shown and given to `get` and the variable.
   * 0 means enough to tell the steps of `resolution` apart.
   */
  digits: option(integer, 0, 'digits Digits', RESIZE),
  /** The value at the left or top end. */
  from: option(multiple, 0, 'from From', RESIZE),
  /**
   * From Inferno: the height of the whole widget. The trough gets what the borders and texts leave, whatever
   * `length` or `width` says. 0 fits the contents.
   */
  height: extension(option(pixelThickness, 0, 'height Height', RESIZE)),
  /** The thickness of the ring that shows the focus. 0 leaves it out. */
  highlightthickness: { ...standard.highlightthickness, type: pixelThickness },
  /** A caption: above a horizontal scale, and at the top right of a vertical one. */
  label: option(text, '', 'label Label', RESIZE),
  /** The length of the trough, with its border. */
  length: option(pixelThickness, 100, 'length Length', RESIZE),
  /** The value, the ends and `tickinterval` are rounded to a multiple of this. With 0 or less they are not. */
  resolution: option(real, 1, 'resolution Resolution', RESIZE),
  /** Whether the value is shown as a number. */
  showvalue: option(flag, true, 'showValue ShowValue', RESIZE),
  /** The size of the slider along the trough. */
  sliderlength: option(pixelThickness, '10m', 'sliderLength SliderLength', REDRAW),
  /** How the slider's border makes it look. */
  sliderrelief: option(relief, 'raised', 'sliderRelief SliderRelief', REDRAW),
  /** The step between the numbers along the trough, widened if there would be too many. 0 shows none. */
  tickinterval: option(multiple, 0, 'tickInterval TickInterval', RESIZE),
  /** The value at the right or bottom end. It may be less than `from`. */
  to: option(multiple, 100, 'to To', RESIZE),
  /**
   * A variable that holds the value, as a number. Writing to it moves the widget and does not run the
   * command; a write of what is not a number is ignored.
   */
  variable: option(reference, '', 'variable Variable'),
  /** The thickness of the trough, without its border. */
  width: option(pixelThickness, '5m', 'width Width', RESIZE),
};
