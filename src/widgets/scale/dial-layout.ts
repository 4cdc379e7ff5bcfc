// Where the parts of a dial lie: its label, under that the knob among its marks, and under those the value.
import { boxOf } from '../../paint/circles.js';
import { type Point, type Rect, rect, type Size, union } from '../../values/rect.js';
import { half } from '../../values/scalar.js';
import {
  angleOf,
  type DialValues,
  FULL_TURN,
  polar,
  RADIANS_PER_DEGREE,
  socketRadius,
} from './dial-circle.js';
import { DialMarks, type Labels } from './dial-marks.js';
import type { NumberFormat } from './number-format.js';
import { valueAtShare } from './range-arithmetic.js';

/** Keeps the parts clear of each other and of the border. */
const GAP = 2;
/** Beside the digits in the window that shows the value. */
const READOUT_PADDING = 4;

/** All that the socket and the marks cover, from the centre. */
function extentOf(values: DialValues, { ticks, tags }: DialMarks): Rect {
  const pen = Math.max(1, values.tickwidth) / 2;
  const ends = ticks.map(({ outer }) => boxOf({ centre: outer, radius: pen }));
  const socket = boxOf({ centre: { x: 0, y: 0 }, radius: socketRadius(values) });
  return [...ends, ...tags.map(({ area }) => area)].reduce(union, socket);
}

/** Good until the options, the labels or the size change. */
export class DialLayout {
  readonly marks: DialMarks;
  /** The focus ring and the border. */
  readonly inset: number;
  readonly wanted: Size;
  /** The pixel in the middle of the knob. */
  readonly centre: Point;
  /** The start of the label's baseline. */
  readonly label: Point;
  /** The window that shows the value. */
  readonly readout: Rect;

  constructor(
    private readonly values: DialValues,
    format: NumberFormat,
    labels: Labels,
    size: Size,
  ) {
    const { face } = values.font;
    const inset = (this.inset = values.highlightthickness + values.borderwidth);
    this.marks = new DialMarks(values, format, labels);
    const extent = extentOf(values, this.marks);
    const above = Math.ceil(-extent.y);
    const below = Math.ceil(extent.y + extent.height) + 1;
    const reach = Math.ceil(Math.max(-extent.x, extent.x + extent.width));
    const digits = Math.max(face.measure(format(values.from)), face.measure(format(values.to)));
    const readout = { width: 2 * (half(digits) + READOUT_PADDING) + 1, height: face.linespace + 2 };

    const margin = half(face.ascent);
    const top = inset + GAP + (values.label ? face.linespace + GAP : 0);
    const height = top + above + below + (values.showvalue ? GAP + readout.height : 0) + GAP + inset;
    const width = Math.max(
      2 * (reach + GAP) + 1,
      values.showvalue ? readout.width + 2 * GAP : 0,
      values.label ? face.measure(values.label) + 2 * margin : 0,
    );
    this.wanted = { width: width + 2 * inset, height: values.height || height };

    // Until it has been given a size, it answers as if it had the one that it asks for.
    const room = size.width > 1 || size.height > 1 ? size : this.wanted;
    const { x, y } = (this.centre = { x: half(room.width), y: top + above + half(room.height - height) });
    this.label = { x: inset + margin, y: inset + GAP + face.ascent };
    this.readout = rect(x - half(readout.width), y + below + GAP, readout.width, readout.height);
  }

  /** Just within the rim of the knob. */
  pointOf(value: number): Point {
    const { x, y } = polar(angleOf(this.values, value), Math.max(0, this.values.radius - 1), this.centre);
    return { x: Math.round(x), y: Math.round(y) };
  }

  /** In the gap between the ends it is the nearer one. Nothing at the centre, or if the ends are at one angle. */
  valueAt({ x, y }: Point): number | undefined {
    const { beginangle, endangle } = this.values;
    const sweep = endangle - beginangle;
    if (!sweep || (x === this.centre.x && y === this.centre.y)) return undefined;
    const angle = Math.atan2(x - this.centre.x, this.centre.y - y) / RADIANS_PER_DEGREE;
    const turned = angle - (beginangle + sweep / 2);
    const fromMiddle = turned - FULL_TURN * Math.round(turned / FULL_TURN);
    return valueAtShare(this.values, 0.5 + fromMiddle / sweep);
  }

  isOnKnob({ x, y }: Point): boolean {
    return Math.hypot(x - this.centre.x, y - this.centre.y) <= this.values.radius;
  }
}
