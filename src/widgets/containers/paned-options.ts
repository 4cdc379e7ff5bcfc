import { widget } from '../../core/options/app-option-types.js';
import { standard } from '../../core/options/standard-options.js';
import { type Inputs, option, pick, REDRAW, RESIZE, withDefaults } from '../../values/option-table.js';
import { cursor, distance, flag, optional, pixels, relief, thickness } from '../../values/option-types.js';
import { sticky } from './sticky-option.js';

export const panedwindowOptions = withDefaults(
  {
    ...pick(standard, 'background', 'borderwidth', 'cursor', 'orient', 'relief'),
    /** How far the handle lies from the top or left end of its sash. */
    handlepad: option(pixels, 8, 'handlePad HandlePad', REDRAW),
    /** The side of the square handle on each sash. */
    handlesize: option(thickness, 8, 'handleSize HandleSize', RESIZE),
    /** The height to ask for. If empty, it is what the panes need. */
    height: option(optional(distance), '', 'height Height', RESIZE),
    /** Whether panes follow a sash while it is dragged. If not, a line shows where it will go. */
    opaqueresize: option(flag, false, 'opaqueResize OpaqueResize'),
    /** The shape of the pointer over a sash. If empty, it is a double arrow. */
    sashcursor: option(cursor, '', 'sashCursor Cursor'),
    /** Room on each side of a sash. */
    sashpad: option(thickness, 2, 'sashPad SashPad', RESIZE),
    /** How the sashes look. */
    sashrelief: option(relief, 'raised', 'sashRelief Relief', REDRAW),
    /** The thickness of a sash. */
    sashwidth: option(thickness, 2, 'sashWidth Width', RESIZE),
    /** Whether each sash has a handle. */
    showhandle: option(flag, true, 'showHandle ShowHandle', RESIZE),
    /** The width to ask for. If empty, it is what the panes need. */
    width: option(optional(distance), '', 'width Width', RESIZE),
  },
  { orient: 'horizontal' },
);

/**
 * The options of a {@link Panedwindow}.
 *
 * @category Widget options
 */
export interface PanedwindowOptions extends Inputs<typeof panedwindowOptions> {}

export const panedwindowPaneOptions = {
  /** Puts it just after this pane. */
  after: option(widget(), ''),
  /** Puts it just before this pane. */
  before: option(widget(), ''),
  /** Its height, until a sash is moved. If empty, it is the requested one. */
  height: option(optional(pixels), ''),
  /** The least length that a sash can leave it. */
  minsize: option(thickness, 0),
  /** Room left and right of it. */
  padx: option(thickness, 0),
  /** Room above and below it. */
  pady: option(thickness, 0),
  /** The sides of its pane that it lies against: any of `n`, `e`, `s` and `w`. Opposite ones stretch it. */
  sticky: option(sticky, 'nsew'),
  /** Its width, until a sash is moved. If empty, it is the requested one. */
  width: option(optional(pixels), ''),
};

/**
 * The options of one widget in a {@link Panedwindow}.
 *
 * @category Widget options
 */
export interface PanedwindowPaneOptions extends Inputs<typeof panedwindowPaneOptions> {}
