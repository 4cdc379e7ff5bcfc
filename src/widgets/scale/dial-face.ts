// Draws the round parts of a dial.
import type { Look } from '../../look/look.js';
import type { Grip } from '../../look/parts.js';
import type { Painter } from '../../paint/painter.js';
import { boxOf, type Circle, drawDisc } from '../../paint/circles.js';
import { fillShape, type Shape, strokeShape } from '../../paint/shapes.js';
import type { Sheet } from '../../paint/sheet.js';
import { type Color, LINE_CONTRAST } from '../../values/color.js';
import { intersection, type Point, type Rect, shrink, union } from '../../values/rect.js';
import { angleOf, type DialValues, FULL_TURN, polar, socketRadius } from './dial-circle.js';
import type { Tick } from './dial-marks.js';

/** A line of exactly one pixel would be drawn as a hairline, which is jagged where it slants. */
const THIN = 1.01;

function path(...points: Point[]): Shape {
  return { kind: 'path', points: points.flatMap(({ x, y }) => [x, y]) };
}

/** Shapes go through the middle of the centre pixel, which keeps upright and level lines sharp. */
function middleOf({ x, y }: Point): Point {
  return { x: x + 0.5, y: y + 0.5 };
}

function blend(one: Color, other: Color): Color {
  return one.derive((channel, index) => (channel + other.wide[index]) / 2);
}

/** The pixels that the knob and its socket touch. */
export function knobArea(values: DialValues, centre: Point): Rect {
  return boxOf({ centre: middleOf(centre), radius: socketRadius(values) + 1.5 });
}

export function drawTicks(sheet: Sheet, values: DialValues, centre: Point, ticks: readonly Tick[]): void {
  const width = Math.max(THIN, values.tickwidth);
  const middle = middleOf(centre);
  const { clip } = sheet.painter;
  for (const { inner, outer } of ticks) {
    const ends = [inner, outer].map(({ x, y }) => ({ x: middle.x + x, y: middle.y + y }));
    const area = ends.map((end) => boxOf({ centre: end, radius: width })).reduce(union);
    if (intersection(shrink(area, -1), clip))
      strokeShape(sheet.shapes, path(...ends), values.background.legible(values.tickcolor, LINE_CONTRAST), {
        width,
      });
  }
}

interface Needle {
  /** The flat top of the knob, less a margin. */
  readonly face: Circle;
  readonly angle: number;
  readonly beginangle: number;
  readonly color: Color;
  readonly knobColor: Color;
}

function drawLine(painter: Painter, { face: { centre, radius }, angle, color }: Needle): void {
  const width = Math.max(2, radius / 6);
  const line = path(polar(angle, radius / 4, centre), polar(angle, radius - width / 2, centre));
  strokeShape(painter, line, color, { width, cap: 'round' });
}

function drawTriangle(painter: Painter, { face: { centre, radius }, angle, color, knobColor }: Needle): void {
  const hub = Math.max(2, radius / 5);
  const corners = [
    polar(angle, radius, centre),
    polar(angle + 80, hub, centre),
    polar(angle - 80, hub, centre),
  ];
  fillShape(painter, path(...corners), color);
  drawDisc(painter, color, { centre, radius: hub });
  if (hub >= 3) drawDisc(painter, knobColor, { centre, radius: hub / 3 });
}

function drawArc(painter: Painter, { face, angle, beginangle, color }: Needle): void {
  const start = 90 - (beginangle % FULL_TURN);
  fillShape(painter, { kind: 'pieslice', box: boxOf(face), start, extent: beginangle - angle }, color);
  // The leading edge still points the way when the arc is empty.
  const edge = path(face.centre, polar(angle, face.radius - 0.5, face.centre));
  strokeShape(painter, edge, color, { width: THIN, cap: 'round' });
}

const NEEDLES = { arc: drawArc, line: drawLine, triangle: drawTriangle };

/** The socket, the knob in it, and on that the needle at `value`. */
export function drawKnob(
  painter: Painter,
  look: Look,
  values: DialValues,
  centrePixel: Point,
  grip: Grip,
  value: number,
): void {
  const { radius, dialborderwidth, dialcolor, beginangle } = values;
  const centre = middleOf(centrePixel);
  const knobColor = grip.state === 'active' ? grip.activeBackground.on(dialcolor) : dialcolor;
  const needlecolor = knobColor.legible(values.needlecolor, LINE_CONTRAST);
  const angle = angleOf(values, value);
  look.drawKnob(painter, {
    grip,
    socket: { centre, radius: socketRadius(values) + 0.5 },
    knob: { centre, radius: radius + 0.5 },
    color: knobColor,
    border: dialborderwidth,
    relief: values.dialrelief,
    angles: { begin: beginangle, value: angle, end: values.endangle },
  });
  // A border so thick that it leaves no flat top does not swallow the needle.
  const reach = Math.max(radius / 2, (radius - dialborderwidth) * 0.9);
  if (reach < 1) return;
  NEEDLES[values.needletype](painter, {
    face: { centre, radius: reach },
    angle,
    beginangle,
    color: values.state === 'disabled' ? blend(blend(needlecolor, knobColor), knobColor) : needlecolor,
    knobColor,
  });
}
