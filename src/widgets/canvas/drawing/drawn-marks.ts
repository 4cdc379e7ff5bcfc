// What an item of lines and areas looks like, for the screen and for PostScript alike.
import type { Pen } from '../../../paint/shapes.js';
import type { Color } from '../../../values/color.js';
import type { Point } from '../../../values/rect.js';
import type { Xbm } from '../../../values/xbm.js';
import { alongOval } from '../model/curves.js';
import type { Box, Points } from '../model/plane-geometry.js';

export interface Polyline {
  readonly kind: 'polyline';
  readonly points: Points;
  readonly isClosed: boolean;
  /** These would lose their shape if each point went to a whole pixel. An arrowhead's first point is its tip. */
  readonly role?: 'curve' | 'arrowhead';
}

export interface OvalPart {
  readonly kind: 'oval' | 'arc' | 'chord' | 'pieslice';
  readonly oval: Box;
  readonly start: number;
  readonly extent: number;
}

export type Figure = Polyline | OvalPart;

export interface Brush {
  readonly color: Color;
  readonly stipple?: { readonly pattern: Xbm; readonly origin: Point };
}

/** A figure that is filled, outlined, or both. */
export interface Mark {
  readonly figure: Figure;
  readonly fill?: Brush;
  readonly outline?: Brush;
  readonly pen: Pen;
}

/** The figure as a polyline that is accurate within `area`. */
export function flattened(figure: Figure, area: Box): Polyline {
  if (figure.kind === 'polyline') return figure;
  const { kind, oval, start, extent } = figure;
  const points = alongOval(oval, start, extent, area);
  if (kind === 'pieslice') points.push((oval.x1 + oval.x2) / 2, (oval.y1 + oval.y2) / 2);
  return { kind: 'polyline', points, isClosed: kind !== 'arc', role: 'curve' };
}
