// What an item covers, for the pointer and for searches.
import { MITER_LIMIT, type Pen } from '../../../paint/shapes.js';
import {
  box,
  type Box,
  boxAround,
  distanceToBox,
  distanceToPolygon,
  encloses,
  grown,
  partWithin,
  type Points,
  polygonTouches,
  withoutRepeats,
} from './plane-geometry.js';

type Vector = readonly [x: number, y: number];

/** The direction from one point of a path to another, with a length of 1. */
function heading(points: Points, from: number, to: number): Vector {
  const [dx, dy] = [points[to] - points[from], points[to + 1] - points[from + 1]];
  const length = Math.hypot(dx, dy);
  return length ? [dx / length, dy / length] : [0, 0];
}

/** From a corner to one of the two points where the edges of a mitred line meet; nothing if it is too sharp. */
function miterOffset([ax, ay]: Vector, [bx, by]: Vector, radius: number): Vector | undefined {
  const agreement = 1 + ax * bx + ay * by;
  if (agreement < 2 / MITER_LIMIT ** 2) return undefined;
  return [(-(ay + by) * radius) / agreement, ((ax + bx) * radius) / agreement];
}

/** The inner and the outer tip of each mitred corner of a path, once its points are on whole pixels. */
export function miterTips(path: Points, isClosed: boolean, width: number): number[] {
  const points = withoutRepeats(path.map(Math.round), isClosed);
  const { length } = points;
  const tips: number[] = [];
  for (let at = isClosed ? 0 : 2; at < (isClosed ? length : length - 2); at += 2) {
    const arriving = heading(points, (at + length - 2) % length, at);
    const offset = miterOffset(arriving, heading(points, at, (at + 2) % length), width / 2);
    if (!offset) continue;
    for (const side of [1, -1]) tips.push(points[at] + side * offset[0], points[at + 1] + side * offset[1]);
  }
  return tips;
}

/** A union of polygons and discs. */
export class Region {
  readonly #polygons: Points[] = [];
  readonly #discs: { x: number; y: number; radius: number }[] = [];

  /** @param interest What lies outside it may be left out. */
  constructor(readonly interest: Box) {}

  addPolygon(polygon: Points): void {
    this.#polygons.push(polygon);
  }

  addStroke(path: Points, isClosed: boolean, { width, cap, join = 'round' }: Pen): void {
    const points = withoutRepeats(path, isClosed);
    const { length } = points;
    const radius = width / 2;
    const near = grown(this.interest, MITER_LIMIT * radius);
    if (length === 2) this.#discs.push({ x: points[0], y: points[1], radius });
    for (let at = 0; length > 2 && at < (isClosed ? length : length - 2); at += 2) {
      const next = (at + 2) % length;
      const [x1, y1, x2, y2] = [points[at], points[at + 1], points[next], points[next + 1]];
      if (!partWithin(near, x1, y1, x2, y2)) continue;
      const [dx, dy] = heading(points, at, next);
      const [isFirst, isLast] = [!isClosed && at === 0, !isClosed && next === length - 2];
      const [before, after] = [isFirst, isLast].map((isEnd) => (isEnd && cap === 'projecting' ? radius : 0));
      this.#addBar(x1 - before * dx, y1 - before * dy, x2 + after * dx, y2 + after * dy, [
        -dy * radius,
        dx * radius,
      ]);
      if (isFirst && cap === 'round') this.#discs.push({ x: x1, y: y1, radius });
      if ((isLast ? cap : join) === 'round') this.#discs.push({ x: x2, y: y2, radius });
      else if (!isLast)
        this.#addCorner(
          x2,
          y2,
          [dx, dy],
          heading(points, next, (next + 2) % length),
          radius,
          join === 'miter',
        );
    }
  }

  #addBar(x1: number, y1: number, x2: number, y2: number, [dx, dy]: Vector): void {
    this.addPolygon([x1 + dx, y1 + dy, x2 + dx, y2 + dy, x2 - dx, y2 - dy, x1 - dx, y1 - dy]);
  }

  #addCorner(
    x: number,
    y: number,
    arriving: Vector,
    leaving: Vector,
    radius: number,
    isMitred: boolean,
  ): void {
    const outward = arriving[0] * leaving[1] > arriving[1] * leaving[0] ? -radius : radius;
    const tip = isMitred ? miterOffset(arriving, leaving, outward) : undefined;
    const edge = ([dx, dy]: Vector): Vector => [x - dy * outward, y + dx * outward];
    this.addPolygon([x, y, ...edge(arriving), ...(tip ? [x + tip[0], y + tip[1]] : []), ...edge(leaving)]);
  }

  distanceTo(x: number, y: number): number {
    let least = Infinity;
    for (const polygon of this.#polygons) least = Math.min(least, distanceToPolygon(polygon, x, y));
    for (const disc of this.#discs) least = Math.min(least, Math.hypot(disc.x - x, disc.y - y) - disc.radius);
    return Math.max(0, least);
  }

  touches(area: Box): boolean {
    return (
      this.#polygons.some((polygon) => polygonTouches(polygon, area)) ||
      this.#discs.some(({ x, y, radius }) => distanceToBox(area, x, y) <= radius)
    );
  }

  liesIn(area: Box): boolean {
    return (
      this.#polygons.every((polygon) => encloses(area, boxAround(polygon))) &&
      this.#discs.every(({ x, y, radius }) => encloses(area, grown(box(x, y, x, y), radius)))
    );
  }
}

/** From the tip to the neck, from the tip to the barbs, and from the edge of the line out to the barbs. */
export type ArrowShape = readonly [neck: number, barbs: number, spread: number];

/**
 * The head whose tip is the point of `points` at `tip`, on the segment from the point at `tail`, and where
 * the line must end so that its corners lie hidden in the head.
 */
export function arrowhead(
  points: Points,
  tail: number,
  tip: number,
  [neck, barbs, spread]: ArrowShape,
  width: number,
): { outline: Points; lineEnd: Vector } {
  const [dx, dy] = heading(points, tail, tip);
  const place = (back: number, aside: number): Vector => [
    points[tip] - back * dx + aside * dy,
    points[tip + 1] - back * dy - aside * dx,
  ];
  const reach = spread + width / 2;
  const lineShare = reach ? width / 2 / reach : 0;
  const shoulder = lineShare * barbs + (1 - lineShare) * neck;
  return {
    outline: [
      place(0, 0),
      place(barbs, reach),
      place(shoulder, width / 2),
      place(shoulder, -width / 2),
      place(barbs, -reach),
    ].flat(),
    lineEnd: place(lineShare * barbs + ((1 - lineShare) * neck) / 2, 0),
  };
}
