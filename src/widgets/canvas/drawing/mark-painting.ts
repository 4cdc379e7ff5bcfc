// X11 moves points to whole pixels, and paints the pixels whose centres are covered. Level and upright
// edges here land on those same pixels; Skia anti-aliases the rest.
import {
  fillShape,
  type Ink,
  MITER_LIMIT,
  type Pen,
  type Shape,
  strokeShape,
} from '../../../paint/shapes.js';
import type { Sheet } from '../../../paint/sheet.js';
import { type Point, type Rect, rect } from '../../../values/rect.js';
import { clamp } from '../../../values/scalar.js';
import {
  box,
  type Box,
  boxAround,
  common,
  encloses,
  grown,
  type Points,
  withoutRepeats,
} from '../model/plane-geometry.js';
import { clippedPolygon, visibleRuns } from './clipping.js';
import { type Brush, type Figure, flattened, type Mark, type OvalPart } from './drawn-marks.js';

/** A sheet, and the canvas coordinates of the point 0, 0 of its painters. */
export interface Scene extends Sheet {
  readonly origin: Point;
  /** Whether slanting and curved edges are anti-aliased. */
  readonly isSmooth: boolean;
}

/** Wider pens are drawn this wide. */
const WIDEST_PEN = 4096;
/** Skia's own ovals are used up to this far from the sheet; beyond it, its numbers grow too coarse. */
const OVAL_REACH = 4096;

/** X11's whole coordinates are the centres of pixels, and one that lies on a left or top edge is inside. */
const X11_SHIFT = 0.5 - 1 / 32;

export function boxOf({ x, y, width, height }: Rect): Box {
  return box(x, y, x + width, y + height);
}

/** The scene for an item, which then cannot paint outside `extent`, however coarse its huge numbers are. */
export function sceneWithin(scene: Scene, extent: Box): Scene | undefined {
  const { x, y } = scene.origin;
  const { x1, y1, x2, y2 } = common(
    boxOf(scene.shapes.clip),
    box(extent.x1 - x, extent.y1 - y, extent.x2 - x, extent.y2 - y),
  );
  const area = rect(x1, y1, x2 - x1, y2 - y1);
  const painter = scene.painter.clippedTo(area);
  const shapes = scene.shapes.clippedTo(area);
  return painter && shapes && { painter, shapes, origin: scene.origin, isSmooth: scene.isSmooth };
}

/** The figure on whole pixels, as seen from `origin`. */
export function snapped(figure: Figure, origin: Point, isSmooth: boolean): Figure {
  if (figure.kind === 'polyline') {
    const { points, role } = figure;
    const steps = role && isSmooth ? 64 : 1;
    const snap = (value: number, at: number): number => {
      const nudge = role === 'arrowhead' && isSmooth ? Math.round(points[at % 2]) - points[at % 2] : 0;
      return Math.round(steps * (value + nudge)) / steps - (at % 2 ? origin.y : origin.x);
    };
    return { ...figure, points: points.map(snap) };
  }
  const { x1, y1, x2, y2 } = figure.oval;
  const left = Math.round(x1) - origin.x;
  const top = Math.round(y1) - origin.y;
  const right = Math.max(Math.round(x2) - origin.x, left + 1);
  const bottom = Math.max(Math.round(y2) - origin.y, top + 1);
  return {
    kind: figure.kind,
    oval: box(left, top, right, bottom),
    start: figure.start,
    extent: figure.extent,
  };
}

/** Gaps that the caps of a wide pen would close are left out, since each dash would cover many others. */
function drawnPen(pen: Pen): Pen {
  const width = clamp(Math.round(pen.width), 1, WIDEST_PEN);
  const closedGap = pen.cap === 'projecting' ? width : pen.cap === 'round' ? Math.sqrt(width) : 0;
  return { ...pen, width, dashes: pen.dashes?.some((length) => length > closedGap) ? pen.dashes : undefined };
}

export function drawMark(scene: Scene, { figure: exact, fill, outline, pen: exactPen }: Mark): void {
  const figure = snapped(exact, scene.origin, scene.isSmooth);
  const pen = drawnPen(exactPen);
  // A pen of odd width runs along the middle of pixels. Where it hides the fill's edge, the fill goes along.
  const shift = !scene.isSmooth ? X11_SHIFT : pen.width % 2 ? 0.5 : 0;
  const isArrowhead = figure.kind === 'polyline' && figure.role === 'arrowhead';
  const goesAlong = !scene.isSmooth || isArrowhead || (outline && !outline.stipple && !pen.dashes);
  if (fill) fillFigure(scene, figure, fill, goesAlong ? shift : 0);
  if (outline) strokeFigure(scene, figure, outline, pen, shift);
}

function inkOf({ origin: { x, y } }: Scene, { color, stipple }: Brush): Ink {
  if (!stipple) return color;
  return {
    kind: 'stipple',
    color,
    pattern: stipple.pattern,
    origin: { x: stipple.origin.x - x, y: stipple.origin.y - y },
  };
}

/** Fills whole pixels, given in the coordinates of the scene's painters. */
export function fillBox(scene: Scene, brush: Brush, { x1, y1, x2, y2 }: Box): void {
  const ink = inkOf(scene, brush);
  const [left, top] = [Math.max(x1, -OVAL_REACH), Math.max(y1, -OVAL_REACH)];
  if ('pattern' in ink)
    scene.painter.stipple(ink.color, ink.pattern, rect(left, top, x2 - left, y2 - top), ink.origin);
  else scene.painter.fill(brush.color, left, top, x2 - left, y2 - top);
}

function isRectilinear(points: Points): boolean {
  for (let at = 2; at < points.length; at += 2)
    if (points[at] !== points[at - 2] && points[at + 1] !== points[at - 1]) return false;
  return points.every(Number.isInteger);
}

function isBox(points: Points): boolean {
  const areOpposite = (at: number): boolean =>
    points[at] !== points[at + 4] && points[at + 1] !== points[at + 5];
  return (
    points.length === 8 &&
    areOpposite(0) &&
    areOpposite(2) &&
    isRectilinear([...points, points[0], points[1]])
  );
}

function ovalShape({ kind, oval, start, extent }: OvalPart, shift: number): Shape {
  return {
    kind,
    box: rect(oval.x1 + shift, oval.y1 + shift, oval.x2 - oval.x1, oval.y2 - oval.y1),
    start,
    extent,
  };
}

function fillFigure(scene: Scene, figure: Figure, brush: Brush, shift: number): void {
  const area = grown(boxOf(scene.shapes.clip), 2);
  if (figure.kind !== 'polyline' && encloses(grown(area, OVAL_REACH), figure.oval))
    return fillShape(scene.shapes, ovalShape(figure, shift), inkOf(scene, brush), scene.isSmooth);
  const { points } = flattened(figure, area);
  const bounds = boxAround(points);
  if (isBox(points)) return fillBox(scene, brush, bounds);
  const visible = encloses(area, bounds) ? points : clippedPolygon(points, area);
  fillShape(
    scene.shapes,
    { kind: 'path', points: visible.map((value) => value + shift) },
    inkOf(scene, brush),
    scene.isSmooth,
  );
}

function strokeFigure(scene: Scene, figure: Figure, brush: Brush, pen: Pen, shift: number): void {
  const area = grown(
    boxOf(scene.shapes.clip),
    Math.ceil(pen.width * (pen.join === 'miter' ? MITER_LIMIT / 2 : 1)) + 2,
  );
  const stroke = (shape: Shape): void =>
    strokeShape(scene.shapes, shape, inkOf(scene, brush), { ...pen, dashes: undefined }, scene.isSmooth);
  if (figure.kind !== 'polyline' && !pen.dashes && encloses(grown(area, OVAL_REACH), figure.oval))
    return stroke(ovalShape(figure, shift));
  const polyline = flattened(figure, area);
  const points = withoutRepeats(polyline.points, polyline.isClosed);
  if (points.length === 2) return drawDot(scene, points, brush, pen);
  // A solid ring goes over its first segment twice, which gives its first corner a join.
  const path = polyline.isClosed ? [...points, ...points.slice(0, pen.dashes ? 2 : 4)] : points;
  const isWhole = !pen.dashes && encloses(area, boxAround(points));
  const slanting = (isWhole ? [path] : visibleRuns(path, area, pen)).filter(
    (run) => polyline.role === 'curve' || !drawnAsBoxes(scene, run, brush, pen),
  );
  if (!slanting.length) return;
  if (isWhole && polyline.isClosed)
    stroke({ kind: 'path', points: points.map((value) => value + shift), isClosed: true });
  else stroke({ kind: 'paths', paths: slanting.map((run) => onPixelCentres(run, pen, shift)) });
}

/** A line of no length shows only its caps. */
function drawDot(scene: Scene, [x, y]: Points, brush: Brush, { width, cap }: Pen): void {
  const shift = (width % 2) / 2;
  const dot = grown(box(x + shift, y + shift, x + shift, y + shift), width / 2);
  if (cap === 'projecting' || (cap === 'round' && width === 1)) fillBox(scene, brush, dot);
  else if (cap === 'round') fillFigure(scene, { kind: 'oval', oval: dot, start: 0, extent: 360 }, brush, 0);
}

/** A butt end of a level or upright segment stays between pixels. */
function onPixelCentres(run: Points, { cap = 'butt' }: Pen, shift: number): Points {
  const moved = run.map((value) => value + shift);
  if (cap !== 'butt') return moved;
  for (const [end, next] of [
    [0, 2],
    [run.length - 2, run.length - 4],
  ]) {
    if (run[end + 1] === run[next + 1]) moved[end] = run[end];
    else if (run[end] === run[next]) moved[end + 1] = run[end + 1];
  }
  return moved;
}

/** Draws a run without Skia, if all its edges are level or upright. */
function drawnAsBoxes(scene: Scene, run: Points, brush: Brush, { width, cap = 'butt', join }: Pen): boolean {
  const isSquare = width === 1 || (cap !== 'round' && (run.length === 4 || join === 'miter'));
  if (!isSquare || !isRectilinear(run)) return false;
  const [before, after] = [Math.floor(width / 2), Math.ceil(width / 2)];
  for (let at = 0; at < run.length; at += 2) {
    const [x, y] = [run[at], run[at + 1]];
    const isEnd = at === 0 || at === run.length - 2;
    const turnsBack = !isEnd && (run[at - 2] === run[at + 2] || run[at - 1] === run[at + 3]);
    if (isEnd ? cap !== 'butt' : !turnsBack)
      fillBox(scene, brush, box(x - before, y - before, x + after, y + after));
    if (at === 0) continue;
    const { x1, y1, x2, y2 } = boxAround(run.slice(at - 2, at + 2));
    fillBox(
      scene,
      brush,
      y1 === y2 ? box(x1, y - before, x2, y + after) : box(x - before, y1, x + after, y2),
    );
  }
  return true;
}
