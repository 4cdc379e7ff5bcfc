// The options that several types of item share.
import { bitmap } from '../../../core/options/app-option-types.js';
import { option } from '../../../values/option-table.js';
import * as types from '../../../values/option-types.js';
import { ANCHORS } from '../../../values/rect.js';
import { dash, itemState, lineWidth, offset, smoothing, splineSteps, tagList } from './item-option-types.js';

export const paint = types.optional(types.color);

export const itemOptions = {
  /** Whether it is `normal`, `disabled` or `hidden`. If empty, the canvas's own state holds. */
  state: option(itemState, undefined),
  /** Its tags, as an array or as words with spaces between them. They replace those that it had. */
  tags: option(tagList, undefined),
  /** Called, with no arguments, each time that the item is about to be painted. */
  updatecommand: option(types.callback(), undefined),
};

export const anchorOptions = {
  /** The point of the item that lies at its coordinates. */
  anchor: option(types.keyword('anchor position', ANCHORS), 'center'),
};

export const fillOptions = {
  /** `fill` while the item is under the pointer. */
  activefill: option(paint, undefined),
  /** `stipple` while the item is under the pointer. */
  activestipple: option(bitmap, undefined),
  /** `fill` while the item is disabled. */
  disabledfill: option(paint, undefined),
  /** `stipple` while the item is disabled. */
  disabledstipple: option(bitmap, undefined),
  /** The colour of the inside of a shape, or of a line or text. If empty, that is not painted. */
  fill: option(paint, undefined),
  /** Where the pattern of `stipple` starts. */
  offset: option(offset, '0 0'),
  /** A pattern for the fill, which leaves its clear pixels unpainted. Text ignores it, as in Perl/Tk. */
  stipple: option(bitmap, undefined),
};

export const penOptions = {
  /** `dash` while the item is under the pointer. */
  activedash: option(dash, undefined),
  /** `width` while the item is under the pointer, if it is the wider of the two. */
  activewidth: option(lineWidth, 0),
  /** The dashes of the line or outline. */
  dash: option(dash, undefined),
  /** How far into the pattern of dashes the line starts. */
  dashoffset: option(types.pixels, 0),
  /** `dash` while the item is disabled. */
  disableddash: option(dash, undefined),
  /** `width` while the item is disabled, unless it is 0. */
  disabledwidth: option(lineWidth, 0),
  /** The width of the line or outline, half of which lies on each side. For text and windows, see those. */
  width: option(lineWidth, 1),
};

export const shapeOptions = {
  ...itemOptions,
  ...fillOptions,
  ...penOptions,
  /** `outline` while the item is under the pointer. */
  activeoutline: option(paint, undefined),
  /** `outlinestipple` while the item is under the pointer. */
  activeoutlinestipple: option(bitmap, undefined),
  /** `outline` while the item is disabled. */
  disabledoutline: option(paint, undefined),
  /** `outlinestipple` while the item is disabled. */
  disabledoutlinestipple: option(bitmap, undefined),
  /** The colour of the outline. If empty, there is none. */
  outline: option(paint, 'black'),
  /** Where the pattern of `outlinestipple` starts. */
  outlineoffset: option(offset, '0 0'),
  /** A pattern for the outline, which leaves its clear pixels unpainted. */
  outlinestipple: option(bitmap, undefined),
};

export const pathOptions = {
  /** The shape of the corners. */
  joinstyle: option(types.keyword('join style', ['bevel', 'miter', 'round']), 'round'),
  /** Whether it is a curve that passes inside its points. Give a point twice to get a corner there. */
  smooth: option(smoothing, false),
  /** The number of segments, from 1 to 100, that each bend of a smooth curve is made of. */
  splinesteps: option(splineSteps, 12),
};
