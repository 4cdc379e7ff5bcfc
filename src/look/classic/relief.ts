// Bevels and rings, lit from the top left.
import { BLACK, type Color } from '../../values/color.js';
import type { Relief } from '../../values/option-types.js';
import { type Point, type Rect } from '../../values/rect.js';
import { half } from '../../values/scalar.js';
import type { Xbm } from '../../values/xbm.js';
import { bevelledPolygon } from './bevelled-polygon.js';
import type { Painter } from '../../paint/painter.js';

/** A flat band along the inside of `area`. */
export function drawRing(
  painter: Painter,
  color: Color,
  { x, y, width, height }: Rect,
  thickness: number,
): void {
  if (thickness <= 0) return;
  painter.fill(color, x, y, width, thickness);
  painter.fill(color, x, y + height - thickness, width, thickness);
  painter.fill(color, x, y, thickness, height);
  painter.fill(color, x + width - thickness, y, thickness, height);
}

/** The colours of the top left and of the bottom right edge, in the outer or the inner half of a border. */
export function edgeColors(base: Color, relief: Relief, isOuterHalf = true): [Color, Color] {
  if (relief === 'flat') return [base, base];
  if (relief === 'solid') return [BLACK, BLACK];
  const isLit = relief === 'raised' || relief === (isOuterHalf ? 'ridge' : 'groove');
  return isLit ? [base.light, base.dark] : [base.dark, base.light];
}

/** Rounding up leaves no gap between a border and what lies inside it. */
function onDevice(painter: Painter, thickness: number): number {
  return Math.ceil(thickness * painter.scale - 1e-6);
}

/** A border along the inside of `area`, drawn as one-pixel rings. */
export function drawBorder(
  painter: Painter,
  base: Color,
  area: Rect,
  thickness: number,
  relief: Relief,
): void {
  if (painter.scale !== 1) {
    return drawBorder(painter.device, base, painter.onDevice(area), onDevice(painter, thickness), relief);
  }
  const rings = Math.min(thickness, half(area.width), half(area.height));
  const { x, y, width, height } = area;
  // A border may be millions of pixels thick: only the rings that cross the clip are drawn.
  const { clip } = painter;
  const [left, top] = [clip.x - x, clip.y - y];
  const shallowest = Math.min(left, top, width - left - clip.width, height - top - clip.height);
  const deepest = Math.min(rings, shallowest + Math.max(clip.width, clip.height));
  for (let depth = Math.max(0, Math.floor(shallowest)); depth < deepest; depth++) {
    const [upper, lower] = edgeColors(base, relief, depth < half(rings));
    const across = width - 2 * depth;
    const down = height - 2 * depth;
    painter.fill(upper, x + depth, y + depth, 1, down);
    painter.fill(lower, x + depth + across - 1, y + depth, 1, down);
    painter.fill(upper, x + depth, y + depth, across, 1);
    painter.fill(lower, x + depth + 1, y + depth + down - 1, across - 1, 1);
  }
}

/** `area` in the base colour, with a border. */
export function drawPanel(
  painter: Painter,
  base: Color,
  area: Rect,
  thickness: number,
  relief: Relief,
): void {
  painter.fillRect(base, area);
  if (relief !== 'flat') drawBorder(painter, base, area, thickness, relief);
}

export interface Bevel {
  readonly base: Color;
  readonly thickness: number;
  readonly relief: Relief;
  /** Without one, the middle stays as it is. */
  readonly fill?: Color;
}

/** A polygon with a border, such as an arrow. Its corners go anticlockwise, as offsets from `origin`. */
export function drawPolygon(painter: Painter, origin: Point, corners: readonly Point[], bevel: Bevel): void {
  const { scale } = painter;
  if (scale !== 1) {
    const finer = corners.map(({ x, y }) => ({ x: Math.round(x * scale), y: Math.round(y * scale) }));
    const thickness = Math.round(bevel.thickness * scale);
    return drawPolygon(painter.device, painter.onDevice({ ...origin, width: 0, height: 0 }), finer, {
      ...bevel,
      thickness,
    });
  }
  const { inside, edges } = bevelledPolygon(corners, bevel.thickness);
  const [upper, lower] = edgeColors(bevel.base, bevel.relief);
  if (bevel.fill) painter.spans(bevel.fill, inside, origin.x, origin.y);
  for (const { facesLight, spans } of edges)
    painter.spans(facesLight ? upper : lower, spans, origin.x, origin.y);
}

const CHECKERBOARD: Xbm = { width: 2, height: 2, bits: Uint8Array.of(1, 0, 0, 1) };

/** Greys out `area` by giving every other pixel the background colour. */
export function drawVeil(painter: Painter, background: Color, area: Rect): void {
  painter.stipple(background, CHECKERBOARD, area);
}
