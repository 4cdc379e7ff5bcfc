import { image } from '../../core/options/app-option-types.js';
import { standard } from '../../core/options/standard-options.js';
import { type Distance, toPixels } from '../../values/distance.js';
import { TkError } from '../../values/error.js';
import { toList } from '../../values/list.js';
import {
  extension,
  type Inputs,
  option,
  pick,
  REDRAW,
  RESIZE,
  withDefaults,
} from '../../values/option-table.js';
import * as types from '../../values/option-types.js';
import { numberIn, textOf } from '../../values/scalar.js';
import type { ReadsAs } from '../../values/typing.js';
import { INSERT_OPTIONS } from '../shared/insert-cursor.js';
import { type CanvasState, offset, toState } from './items/item-option-types.js';
import { box, type Box } from './model/plane-geometry.js';

const region: types.OptionType<
  readonly Distance[] | string | ReadsAs<Distance[] | undefined>,
  Box | undefined
> = {
  parse(value, resolution) {
    const edges = toList(value);
    if (!edges.length) return undefined;
    if (edges.length !== 4) throw new TkError(`bad scrollRegion "${textOf(value)}"`);
    const [x1, y1, x2, y2] = edges.map((edge) => toPixels(edge, resolution));
    return box(x1, y1, x2, y2);
  },
  read: (parsed, written) => parsed && toList(written).map((edge) => numberIn(edge) ?? edge),
};

const state: types.OptionType<CanvasState, CanvasState> = {
  parse: (value) => toState(value, 'normal or disabled, or else hidden'),
};

export const canvasOptions = {
  ...withDefaults(pick(standard, 'borderwidth'), { borderwidth: 0 }),
  ...pick(
    standard,
    'background',
    'cursor',
    'highlightbackground',
    'highlightcolor',
    'highlightthickness',
    'relief',
  ),
  ...pick(standard, 'selectbackground', 'selectborderwidth', 'selectforeground', ...INSERT_OPTIONS),
  ...pick(standard, 'takefocus', 'xscrollcommand', 'yscrollcommand'),
  /**
   * Whether curves and slanting edges are smoothed. Without that they have the steps that Perl/Tk gives them,
   * except on a scaled display. Perl/Tk lacks this option.
   */
  antialias: extension(option(types.flag, true, 'antialias Antialias', REDRAW)),
  /** How many pixels away from an item the pointer may be, and still count as over it. */
  closeenough: option(types.real, 1, 'closeEnough CloseEnough'),
  /** Whether the view is kept within `scrollregion`. */
  confine: option(types.flag, true, 'confine Confine'),
  /** `tile` while the canvas is disabled. */
  disabledtile: option(image, undefined, 'disabledtile Tile', REDRAW),
  /** The height that it asks for, within its border. */
  height: option(types.pixels, '7c', 'height Height', RESIZE),
  /** Where the pattern of `tile` starts. */
  offset: option(offset, '0 0', 'offset Offset', REDRAW),
  /** The left, top, right and bottom edges of what can be scrolled to. What `bbox` gives will do. */
  scrollregion: option(region, '', 'scrollRegion ScrollRegion'),
  /** The state of the items that have none of their own. */
  state: option(state, 'normal', 'state State', REDRAW),
  /** An image that is repeated over the background. */
  tile: option(image, undefined, 'tile Tile', REDRAW),
  /** The width that it asks for, within its border. */
  width: option(types.pixels, '10c', 'width Width', RESIZE),
  /** The step of scrolling sideways. With 0, the view may start anywhere and a unit is a tenth of the width. */
  xscrollincrement: option(types.pixels, 0, 'xScrollIncrement ScrollIncrement'),
  /** The step of scrolling up and down. With 0, the view may start anywhere and a unit is a tenth of the height. */
  yscrollincrement: option(types.pixels, 0, 'yScrollIncrement ScrollIncrement'),
};

/**
 * The options of a {@link Canvas}.
 *
 * @category Widget options
 */
export interface CanvasOptions extends Inputs<typeof canvasOptions> {}
