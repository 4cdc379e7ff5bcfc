// Every bevel, ring and indicator is drawn here, so that the whole look can be replaced in one place.
import { BLACK, type Color } from '../values/color.js';
import type { Relief } from '../values/option-types.js';
import { type Point, type Rect, shrink } from '../values/rect.js';
import { half } from '../values/scalar.js';
import type { Xbm } from '../values/xbm.js';
import type { Painter } from './painter.js';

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

/** A border along the inside of `area`, drawn as one-pixel rings. */
export function drawBorder(
  painter: Painter,
  base: Color,
  area: Rect,
  thickness: number,
  relief: Relief,
): void {
  const rings = Math.min(thickness, half(area.width), half(area.height));
  const { x, y, width, height } = area;
  const visible = painter.clip;
  const deepest = Math.max(visible.x + visible.width - x, visible.y + visible.height - y);
  for (let depth = 0; depth < Math.min(rings, deepest); depth++) {
    const [upper, lower] = edgeColors(base, relief, depth < half(rings));
    const [across, down] = [width - 2 * depth, height - 2 * depth];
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

type Edge = readonly [from: Point, to: Point];

/** The edge moved `distance` to its left, along the axis that it crosses more steeply, by whole pixels. */
function shifted([from, to]: Edge, distance: number): Edge {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const step = Math.round((distance * Math.hypot(dx, dy)) / Math.max(Math.abs(dx), Math.abs(dy)));
  const [right, down] = Math.abs(dy) <= Math.abs(dx) ? [0, -Math.sign(dx) * step] : [Math.sign(dy) * step, 0];
  const move = ({ x, y }: Point): Point => ({ x: x + right, y: y + down });
  return [move(from), move(to)];
}

function meetingPoint([a, b]: Edge, [c, d]: Edge): Point {
  const across = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
  if (!across) return c;
  const along = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) / across;
  return { x: Math.round(a.x + along * (b.x - a.x)), y: Math.round(a.y + along * (b.y - a.y)) };
}

/** A border along the inside of a polygon whose corners go anticlockwise. */
export function drawPolygonBorder(
  painter: Painter,
  base: Color,
  corners: readonly Point[],
  thickness: number,
  relief: Relief,
): void {
  const edges = corners
    .map((corner, index): Edge => [corner, corners[(index + 1) % corners.length]])
    .filter(([from, to]) => from.x !== to.x || from.y !== to.y);
  const inner = edges.map((edge) => shifted(edge, thickness));
  const innerCorners = inner.map((edge, index) => meetingPoint(inner.at(index - 1) as Edge, edge));
  const [upper, lower] = edgeColors(base, relief);
  edges.forEach(([from, to], index) => {
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const facesLight = dx > 0 ? dy > dx : dy >= dx;
    const band = [from, innerCorners[index], innerCorners[(index + 1) % edges.length], to];
    painter.polygon(facesLight ? upper : lower, band);
  });
}

export interface IndicatorLook {
  readonly base: Color;
  readonly thickness: number;
  readonly relief: Relief;
  /** Without one, the middle stays as it is. */
  readonly fill?: Color;
}

/** The indicator of a checkbutton. */
export function drawSquare(
  painter: Painter,
  area: Rect,
  { base, thickness, relief, fill }: IndicatorLook,
): void {
  drawBorder(painter, base, area, thickness, relief);
  if (fill) painter.fillRect(fill, shrink(area, thickness));
}

/** The indicator of a radiobutton. */
export function drawDiamond(painter: Painter, leftCorner: Point, radius: number, look: IndicatorLook): void {
  const { x, y } = leftCorner;
  const corners = [
    leftCorner,
    { x: x + radius, y: y + radius },
    { x: x + 2 * radius, y },
    { x: x + radius, y: y - radius },
  ];
  if (look.fill) painter.polygon(look.fill, corners);
  drawPolygonBorder(painter, look.base, corners, look.thickness, look.relief);
}

const CHECKERBOARD: Xbm = { width: 2, height: 2, bits: Uint8Array.of(1, 0, 0, 1) };

/** Greys out `area` by giving every other pixel the background colour. */
export function drawVeil(painter: Painter, background: Color, area: Rect): void {
  painter.stipple(background, CHECKERBOARD, area);
}
