// Cuts paths down to what can be seen, so that drawing costs the same however far they reach.
import type { Pen } from '../../../paint/shapes.js';
import { clamp } from '../../../values/scalar.js';
import { type Box, partWithin, type Points } from '../model/plane-geometry.js';

/** A polygon that covers the same part of `area`, and nothing outside it. */
export function clippedPolygon(polygon: Points, area: Box): Points {
  const sides = [
    [0, area.x1, 1],
    [0, area.x2, -1],
    [1, area.y1, 1],
    [1, area.y2, -1],
  ];
  return sides.reduce((points, [axis, edge, inward]) => {
    const kept: number[] = [];
    for (let at = 0, from = points.length - 2; at < points.length; from = at, at += 2) {
      const isInside = inward * points[at + axis] >= inward * edge;
      if (isInside !== inward * points[from + axis] >= inward * edge) {
        // Measured from the nearer end, since the other may be too far away to count in pixels.
        const [near, far] =
          Math.abs(points[at + axis] - edge) < Math.abs(points[from + axis] - edge) ? [at, from] : [from, at];
        const share = (edge - points[near + axis]) / (points[far + axis] - points[near + axis]);
        const crossing = points[near + 1 - axis] + share * (points[far + 1 - axis] - points[near + 1 - axis]);
        kept.push(axis ? crossing : edge, axis ? edge : crossing);
      }
      if (isInside) kept.push(points[at], points[at + 1]);
    }
    return kept;
  }, polygon);
}

/** The part of a segment that lies in `area`, and how far along the segment that starts. */
function clippedSegment(
  area: Box,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
): [Points, number] | undefined {
  const part = partWithin(area, x1, y1, x2, y2);
  if (!part) return undefined;
  if (part[0] === 0 && part[1] === 1) return [[x1, y1, x2, y2], 0];
  // As a polygon it is cut at the exact edges, which shares of a huge length would miss.
  const points = clippedPolygon([x1, y1, x2, y2], area);
  const axis = Math.abs(x2 - x1) > Math.abs(y2 - y1) ? 0 : 1;
  const forward = Math.sign(axis ? y2 - y1 : x2 - x1);
  let [first, last] = [0, 0];
  for (let at = 2; at < points.length; at += 2) {
    if (forward * points[at + axis] < forward * points[first + axis]) first = at;
    if (forward * points[at + axis] > forward * points[last + axis]) last = at;
  }
  const [x, y] = [points[first], points[first + 1]];
  return points.length ? [[x, y, points[last], points[last + 1]], Math.hypot(x - x1, y - y1)] : undefined;
}

/** The stretches of an open path that are drawn: those in `area`, and in a dash if the pen has any. */
export function visibleRuns(path: Points, area: Box, { dashes = [], dashOffset = 0 }: Pen): number[][] {
  const pattern = dashes.length % 2 ? [...dashes, ...dashes] : dashes;
  const period = pattern.reduce((sum, length) => sum + length, 0);
  const runs: number[][] = [];
  const add = (x1: number, y1: number, x2: number, y2: number): void => {
    const last = runs.at(-1);
    if (last?.at(-2) === x1 && last.at(-1) === y1) last.push(x2, y2);
    else runs.push([x1, y1, x2, y2]);
  };
  let travelled = dashOffset;
  for (let at = 2; at < path.length; at += 2) {
    const visible = clippedSegment(area, path[at - 2], path[at - 1], path[at], path[at + 1]);
    if (visible) {
      const [[x1, y1, x2, y2], skipped] = visible;
      const length = Math.hypot(x2 - x1, y2 - y1);
      const along = (distance: number): [number, number] =>
        distance >= length
          ? [x2, y2]
          : [x1 + (distance * (x2 - x1)) / length, y1 + (distance * (y2 - y1)) / length];
      if (!period) add(x1, y1, x2, y2);
      let start = period ? -((((travelled + skipped) % period) + period) % period) : length;
      for (let dash = 0; start < length; dash = (dash + 2) % pattern.length) {
        const end = start + pattern[dash];
        if (end > 0) add(...along(clamp(start, 0, length)), ...along(end));
        start = end + pattern[dash + 1];
      }
    }
    if (period)
      travelled = (travelled + Math.hypot(path[at] - path[at - 2], path[at + 1] - path[at - 1])) % period;
  }
  return runs;
}
