import { NORMAL_BACKGROUND, standard } from '../../core/options/standard-options.js';
import { extension, option, pick, REDRAW, RESIZE } from '../../values/option-table.js';
import { color, flag, keyword, pixelThickness, real, relief } from '../../values/option-types.js';
import { scaleOptions } from './scale-options.js';

export const dialOptions = {
  ...pick(scaleOptions, 'background', 'bigincrement', 'command', 'cursor', 'digits', 'font', 'foreground'),
  ...pick(scaleOptions, 'highlightbackground', 'highlightcolor', 'highlightthickness', 'relief'),
  ...pick(scaleOptions, 'repeatdelay', 'repeatinterval', 'takefocus', 'variable'),
  /** The colour of the knob while the dial is active, as it is with the pointer over the knob. */
  activebackground: standard.activebackground,
  /** Where `from` lies, in degrees clockwise from the top. For a place on the left, give a negative angle. */
  beginangle: option(real, -135, 'beginAngle BeginAngle', RESIZE),
  /** The thickness of the border around the whole widget. Short form: `bd`. */
  borderwidth: scaleOptions.borderwidth,
  /**
   * Whether a value from `set` or the variable is kept to the range and the resolution. If not, `get` gives
   * it back as it was, and only what is shown is kept to them.
   */
  constrainvalue: option(flag, false, 'constrainValue ConstrainValue'),
  /** The thickness of the knob's border. */
  dialborderwidth: option(pixelThickness, 3, 'dialBorderWidth DialBorderWidth', REDRAW),
  /** The colour of the knob. */
  dialcolor: option(color, NORMAL_BACKGROUND, 'dialColor DialColor', REDRAW),
  /** How the knob's border makes it look. */
  dialrelief: option(relief, 'raised', 'dialRelief DialRelief', REDRAW),
  /** Where `to` lies, at most 360 degrees from `beginangle`. If it is the less, the range runs anticlockwise. */
  endangle: option(real, 135, 'endAngle EndAngle', RESIZE),
  /** The value at `beginangle`. */
  from: scaleOptions.from,
  /** From Inferno's Scale: the height of the whole widget. The knob keeps its radius. 0 fits the contents. */
  height: extension(option(pixelThickness, 0, 'height Height', RESIZE)),
  /** A caption, at the top left. */
  label: scaleOptions.label,
  /** Taken so that a dial can stand in for a scale. It has no effect; see `radius`. */
  length: scaleOptions.length,
  /** The step between the short ticks, which have no tags. 0 shows none. */
  minortickinterval: option(real, 0, 'minorTickInterval MinorTickInterval', RESIZE),
  /** The colour of the needle. */
  needlecolor: option(color, 'Black', 'needleColor NeedleColor', REDRAW),
  /** A thick `line`, a `triangle` as in a compass, or an `arc` that is filled from `from` up to the value. */
  needletype: option(
    keyword('needletype', ['arc', 'line', 'triangle']),
    'line',
    'needleType NeedleType',
    REDRAW,
  ),
  /** Taken so that a dial can stand in for a scale. It has no effect. */
  orient: scaleOptions.orient,
  /** The radius of the knob, with its border. */
  radius: option(pixelThickness, 24, 'radius Radius', RESIZE),
  /**
   * The ends, the ticks, what is shown and what the user chooses are rounded to a multiple of this. With 0
   * or less they are not. See also `constrainvalue`.
   */
  resolution: scaleOptions.resolution,
  /**
   * What stands beside each long tick: its `value`, the text that {@link Dial.label} gave it, `both` one
   * above the other, or `none`. `all` is another word for `both`.
   */
  showtags: option(
    keyword('showtags', ['all', 'both', 'label', 'none', 'value']),
    'value',
    'showTags ShowTags',
    RESIZE,
  ),
  /** Whether the value is shown as a number below the knob. */
  showvalue: scaleOptions.showvalue,
  /** Taken so that a dial can stand in for a scale. It has no effect. */
  sliderlength: scaleOptions.sliderlength,
  /** Taken so that a dial can stand in for a scale. It has no effect; see `dialrelief`. */
  sliderrelief: scaleOptions.sliderrelief,
  /** An `active` dial has a knob of `activebackground`. A `disabled` one has a pale needle, and ignores the user. */
  state: standard.state,
  /** The colour of the ticks. Their tags have the `foreground` colour. */
  tickcolor: option(color, 'Black', 'tickColor TickColor', REDRAW),
  /** The step between the long ticks. Ticks and numbers that would run together are thinned out. 0 shows none. */
  tickinterval: scaleOptions.tickinterval,
  /** The thickness of the ticks. 0 means one pixel. */
  tickwidth: option(pixelThickness, 0, 'tickWidth TickWidth', RESIZE),
  /** The value at `endangle`. It may be less than `from`. */
  to: scaleOptions.to,
  /** The colour of the socket that the knob sits in, and of the window that shows the value. */
  troughcolor: standard.troughcolor,
  /** Taken so that a dial can stand in for a scale. It has no effect; see `radius`. */
  width: scaleOptions.width,
};
