// The pixels of a polygon and of the bands along its edges, worked out once for each shape.
import { Cache } from '../../values/cache.js';
import type { Point } from '../../values/rect.js';
import { clamp } from '../../values/scalar.js';
import { polygonSpans, type Spans } from '../../paint/spans.js';

export interface BevelledPolygon {
  readonly inside: Spans;
  readonly edges: readonly { readonly facesLight: boolean; readonly spans: Spans }[];
}

/** No window is larger, and a shape's pixels are all held in memory. */
const FARTHEST = 16384;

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

function bevel(corners: readonly Point[], thickness: number): BevelledPolygon {
  const outer = corners
    .map((corner, index): Edge => [corner, corners[(index + 1) % corners.length]])
    .filter(([from, to]) => from.x !== to.x || from.y !== to.y);
  const inner = outer.map((edge) => shifted(edge, thickness));
  const innerCorners = inner.map((edge, index) => meetingPoint(inner.at(index - 1) as Edge, edge));
  const edges = outer.map(([from, to], index) => {
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const band = [from, innerCorners[index], innerCorners[(index + 1) % outer.length], to];
    return { facesLight: dx > 0 ? dy > dx : dy >= dx, spans: polygonSpans(band.map(bounded)) };
  });
  return { inside: polygonSpans(corners.map(bounded)), edges };
}

function bounded({ x, y }: Point): Point {
  return { x, y: clamp(y, -FARTHEST, FARTHEST) };
}

/** A shape takes memory for each of its rows. */
const TALLEST_KEPT = 200;

const shapes = new Cache(64, (key: string) => bevel(...(JSON.parse(key) as [Point[], number])));

/** The corners go anticlockwise, and the bands lie inside. */
export function bevelledPolygon(corners: readonly Point[], thickness: number): BevelledPolygon {
  const rows = corners.map(({ y }) => y);
  const isSmall = Math.max(...rows) - Math.min(...rows) + thickness <= TALLEST_KEPT;
  return isSmall ? shapes.get(JSON.stringify([corners, thickness])) : bevel([...corners], thickness);
}
