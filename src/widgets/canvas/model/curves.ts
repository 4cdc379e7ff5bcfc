// Curves, as the polylines that stand for them.
import { type Box, boxAround, endsAtStart, grown, overlaps, type Points } from './plane-geometry.js';

/**
 * A parabola for each inner point, from the middle of the segment before it to the middle of the one after.
 * An open curve reaches its two ends. One that is closed, or ends where it starts, is smooth all round.
 */
export function smoothed(points: Points, steps: number, isClosed: boolean): Points {
  if (points.length < 6) return points;
  const isLoop = isClosed || endsAtStart(points);
  const ring = endsAtStart(points) ? points.slice(0, -2) : points;
  const controls = isLoop ? [...ring.slice(-2), ...ring, ring[0], ring[1]] : points;
  const curve: number[] = [];
  for (let at = 2; at < controls.length - 2; at += 2) {
    const before = !isLoop && at === 2 ? 1 : 0.5;
    const after = !isLoop && at === controls.length - 4 ? 1 : 0.5;
    for (let step = at === 2 ? 0 : 1; step <= steps; step++) {
      const share = step / steps;
      for (let axis = at; axis < at + 2; axis++) {
        const pull = before * (1 - share) ** 2 * (controls[axis - 2] - controls[axis]);
        curve.push(controls[axis] + pull + after * share ** 2 * (controls[axis + 2] - controls[axis]));
      }
    }
  }
  return curve;
}

/** @param degrees Anticlockwise from three o'clock, as if the oval were a circle. */
export function pointOnOval({ x1, y1, x2, y2 }: Box, degrees: number): [x: number, y: number] {
  const angle = (degrees * Math.PI) / 180;
  // Rounded, so that the points at right angles are exact.
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((value) => (Math.abs(value) < 1e-15 ? 0 : value));
  return [(x1 + x2) / 2 + (cos * (x2 - x1)) / 2, (y1 + y2) / 2 - (sin * (y2 - y1)) / 2];
}

const TOLERANCE = 0.03;
const RELATIVE_TOLERANCE = 1e-5;
/** However large the oval, no piece of it is halved more often. */
const MOST_HALVINGS = 16;

/** Part of an oval. It is accurate within `area`, and rough where that saves work. */
export function alongOval(oval: Box, start: number, extent: number, area: Box): number[] {
  const radius = Math.max(oval.x2 - oval.x1, oval.y2 - oval.y1) / 2;
  const span = Math.min(radius, Math.max(area.x2 - area.x1, area.y2 - area.y1));
  const tolerance = Math.max(TOLERANCE, span * RELATIVE_TOLERANCE);
  const points: number[] = pointOnOval(oval, start);
  const extend = (from: number, sweep: number, halvings: number): void => {
    const end = pointOnOval(oval, from + sweep);
    const bulge = radius * (1 - Math.cos((sweep * Math.PI) / 360));
    const isRough = bulge > tolerance && halvings < MOST_HALVINGS;
    if (isRough && overlaps(area, grown(boxAround([...points.slice(-2), ...end]), bulge))) {
      extend(from, sweep / 2, halvings + 1);
      extend(from + sweep / 2, sweep / 2, halvings + 1);
    } else points.push(...end);
  };
  for (let eighth = 0; eighth < 8; eighth++) extend(start + (eighth * extent) / 8, extent / 8, 0);
  return points;
}

/** How far out a point lies: 0 at the oval's centre, and 1 on its edge. */
export function reachOf({ x1, y1, x2, y2 }: Box, x: number, y: number): number {
  return Math.hypot((2 * x - x1 - x2) / (x2 - x1) || 0, (2 * y - y1 - y2) / (y2 - y1) || 0);
}

/** The angle of a point, in the terms of `pointOnOval`. */
export function angleOf({ x1, y1, x2, y2 }: Box, x: number, y: number): number {
  return (Math.atan2((y1 + y2 - 2 * y) / (y2 - y1) || 0, (2 * x - x1 - x2) / (x2 - x1) || 0) * 180) / Math.PI;
}

/** As in Tk, this is measured along the line from the centre. */
export function distanceToOval(oval: Box, border: number, isHollow: boolean, x: number, y: number): number {
  const outer = grown(oval, border / 2);
  const reach = reachOf(outer, x, y);
  const fromCentre = Math.hypot(x - (oval.x1 + oval.x2) / 2, y - (oval.y1 + oval.y2) / 2);
  if (reach > 1) return fromCentre - fromCentre / reach;
  if (!isHollow) return 0;
  const radius = reach > 1e-10 ? fromCentre / reach : Math.min(outer.x2 - outer.x1, outer.y2 - outer.y1) / 2;
  return Math.max(0, radius - fromCentre - border);
}
