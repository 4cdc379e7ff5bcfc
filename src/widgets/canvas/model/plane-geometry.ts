// Plane geometry in canvas coordinates.

/** x and y in turn. */
export type Points = readonly number[];

export interface Box {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

/** Coordinates stop here, so that their products stay finite. */
export const FARTHEST = 1e100;

export function box(x1: number, y1: number, x2: number, y2: number): Box {
  return { x1, y1, x2, y2 };
}

export const EVERYWHERE = box(-FARTHEST, -FARTHEST, FARTHEST, FARTHEST);

export function boxAround(points: Points): Box {
  let x1 = Infinity;
  let y1 = Infinity;
  let x2 = -Infinity;
  let y2 = -Infinity;
  for (let at = 0; at < points.length; at += 2) {
    x1 = Math.min(x1, points[at]);
    x2 = Math.max(x2, points[at]);
    y1 = Math.min(y1, points[at + 1]);
    y2 = Math.max(y2, points[at + 1]);
  }
  return box(x1, y1, x2, y2);
}

export function cornersOf({ x1, y1, x2, y2 }: Box): number[] {
  return [x1, y1, x2, y1, x2, y2, x1, y2];
}

export function grown({ x1, y1, x2, y2 }: Box, by: number): Box {
  return box(x1 - by, y1 - by, x2 + by, y2 + by);
}

export function joined(a: Box, b: Box): Box {
  return box(Math.min(a.x1, b.x1), Math.min(a.y1, b.y1), Math.max(a.x2, b.x2), Math.max(a.y2, b.y2));
}

/** The part that two boxes share, if they overlap. */
export function common(a: Box, b: Box): Box {
  return box(Math.max(a.x1, b.x1), Math.max(a.y1, b.y1), Math.min(a.x2, b.x2), Math.min(a.y2, b.y2));
}

/** Whether they share more than an edge. */
export function overlaps(a: Box, b: Box): boolean {
  return a.x1 < b.x2 && b.x1 < a.x2 && a.y1 < b.y2 && b.y1 < a.y2;
}

export function encloses(outer: Box, inner: Box): boolean {
  return outer.x1 <= inner.x1 && outer.y1 <= inner.y1 && outer.x2 >= inner.x2 && outer.y2 >= inner.y2;
}

/** 0 inside it. */
export function distanceToBox({ x1, y1, x2, y2 }: Box, x: number, y: number): number {
  return Math.hypot(Math.max(x1 - x, 0, x - x2), Math.max(y1 - y, 0, y - y2));
}

/** The part of a segment that lies in `area`, as shares of its length. */
export function partWithin(
  area: Box,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
): [from: number, to: number] | undefined {
  const [left, right] = passage(x1, x2, area.x1, area.x2);
  const [top, bottom] = passage(y1, y2, area.y1, area.y2);
  const from = Math.max(0, left, top);
  const to = Math.min(1, right, bottom);
  return from <= to ? [from, to] : undefined;
}

/** When a value that goes from `start` at 0 to `end` at 1 enters a range, and when it leaves. */
function passage(start: number, end: number, low: number, high: number): [number, number] {
  if (start === end) return start < low || start > high ? [1, 0] : [0, 1];
  const [atLow, atHigh] = [(low - start) / (end - start), (high - start) / (end - start)];
  return start < end ? [atLow, atHigh] : [atHigh, atLow];
}

/** Where a polygon covers itself twice it is hollow. */
function polygonContains(polygon: Points, x: number, y: number): boolean {
  let isInside = false;
  for (let at = 0, from = polygon.length - 2; at < polygon.length; from = at, at += 2) {
    const rise = polygon[at + 1] - polygon[from + 1];
    if (polygon[from + 1] <= y === polygon[at + 1] <= y) continue;
    if (x < polygon[from] + ((y - polygon[from + 1]) / rise) * (polygon[at] - polygon[from]))
      isInside = !isInside;
  }
  return isInside;
}

/** 0 inside it. */
export function distanceToPolygon(polygon: Points, x: number, y: number): number {
  if (polygonContains(polygon, x, y)) return 0;
  let least = Infinity;
  for (let at = 0, from = polygon.length - 2; at < polygon.length; from = at, at += 2) {
    const dx = polygon[at] - polygon[from];
    const dy = polygon[at + 1] - polygon[from + 1];
    const across = x - polygon[from];
    const down = y - polygon[from + 1];
    const share = Math.max(0, Math.min((across * dx + down * dy) / (dx * dx + dy * dy) || 0, 1));
    least = Math.min(least, (across - share * dx) ** 2 + (down - share * dy) ** 2);
  }
  return Math.sqrt(least);
}

export function polygonTouches(polygon: Points, area: Box): boolean {
  for (let at = 0, from = polygon.length - 2; at < polygon.length; from = at, at += 2) {
    if (partWithin(area, polygon[from], polygon[from + 1], polygon[at], polygon[at + 1])) return true;
  }
  return polygonContains(polygon, area.x1, area.y1);
}

/** Without each point that equals the one before. In a closed path the last comes before the first. */
export function withoutRepeats(points: Points, isClosed = false): number[] {
  const kept: number[] = [];
  for (let at = 0; at < points.length; at += 2) {
    if (points[at] !== points[at - 2] || points[at + 1] !== points[at - 1])
      kept.push(points[at], points[at + 1]);
  }
  if (isClosed && endsAtStart(kept)) kept.length -= 2;
  return kept;
}

export function endsAtStart(points: Points): boolean {
  return points.length > 2 && points[0] === points.at(-2) && points[1] === points.at(-1);
}
