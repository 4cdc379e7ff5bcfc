// Where the parts of a scale lie. "Along" is the way that the slider moves, and "across" the other.
import type { Parsed } from '../../values/option-table.js';
import { type Point, type Rect, rect, type Size } from '../../values/rect.js';
import { half } from '../../values/scalar.js';
import type { NumberFormat } from './number-format.js';
import { directionOf, roundTo, stepsIn, valueAtShare } from './range-arithmetic.js';
import type { scaleOptions } from './scale-options.js';

type Values = Parsed<typeof scaleOptions>;

/** A line of text, placed by the start of its baseline. */
export interface PlacedText extends Point {
  readonly text: string;
  readonly width: number;
}

/** The places across the scale. Those of numbers are their right edge if it is vertical, else their baseline. */
interface Lanes {
  readonly value: number;
  readonly ticks: number;
  readonly trough: number;
  /** Without its border. */
  readonly troughWidth: number;
  readonly label: Point;
  readonly wanted: Size;
}

/** Keeps text clear of its neighbours. */
const GAP = 2;
/** However long the scale. */
const MOST_TICKS = 10_000;

function horizontalLanes(values: Values, inset: number): Lanes {
  const { ascent, linespace } = values.font.face;
  const line = GAP + linespace;
  const labelRoom = values.label ? line : 0;
  const textRoom = labelRoom + (values.showvalue ? line : 0);
  const trough = inset + (textRoom ? textRoom + GAP : 0);
  const rest = trough + 2 * values.borderwidth + (values.tickinterval ? line + GAP : 0) + inset;
  const troughWidth = values.height ? Math.max(0, values.height - rest) : values.width;
  return {
    value: inset + labelRoom + GAP + ascent,
    ticks: trough + troughWidth + 2 * values.borderwidth + GAP + ascent,
    trough,
    troughWidth,
    label: { x: inset + half(ascent), y: inset + GAP + ascent },
    wanted: { width: values.length + 2 * inset, height: values.height || rest + troughWidth },
  };
}

function verticalLanes(values: Values, inset: number, format: NumberFormat): Lanes {
  const { face } = values.font;
  const margin = half(face.ascent);
  const column = Math.max(face.measure(format(values.from)), face.measure(format(values.to)));
  const ticks = inset + GAP + column;
  const value = values.tickinterval && values.showvalue ? ticks + margin + column : ticks;
  const trough = values.tickinterval || values.showvalue ? value + GAP : inset;
  const beyond = trough + values.width + 2 * values.borderwidth;
  const labelRoom = values.label ? face.measure(values.label) + 2 * margin : 0;
  return {
    value,
    ticks,
    trough,
    troughWidth: values.width,
    label: { x: beyond + margin, y: inset + half(3 * face.ascent) },
    wanted: { width: beyond + labelRoom + inset, height: values.height || values.length + 2 * inset },
  };
}

/** Good until the options or the size change. */
export class ScaleLayout {
  readonly isVertical: boolean;
  /** The focus ring and the border. */
  readonly inset: number;
  readonly lanes: Lanes;
  /** With its border. */
  readonly trough: Rect;
  readonly #length: number;
  /** Where the middle of the slider is at `from`, and how far it can go from there. */
  readonly #start: number;
  readonly travel: number;
  #ticks?: PlacedText[];

  constructor(
    private readonly values: Values,
    private readonly format: NumberFormat,
    size: Size,
  ) {
    const { borderwidth, sliderlength } = values;
    const inset = (this.inset = values.highlightthickness + borderwidth);
    this.isVertical = values.orient === 'vertical';
    this.lanes = this.isVertical ? verticalLanes(values, inset, format) : horizontalLanes(values, inset);
    this.#length = this.isVertical ? size.height : size.width;
    this.#start = inset + borderwidth + half(sliderlength);
    this.travel = this.#length - 2 * (inset + borderwidth) - sliderlength;
    const { trough, troughWidth } = this.lanes;
    this.trough = this.#area(inset, trough, this.#length - 2 * inset, troughWidth + 2 * borderwidth);
  }

  #area(along: number, across: number, length: number, breadth: number): Rect {
    return this.isVertical ? rect(across, along, breadth, length) : rect(along, across, length, breadth);
  }

  along({ x, y }: Point): number {
    return this.isVertical ? y : x;
  }

  /** Where along the scale the middle of the slider is for `value`. */
  placeOf(value: number): number {
    const { from, to } = this.values;
    // Multiplying first keeps a place that is exactly between two pixels exact.
    const exact = from === to ? 0 : ((value - from) * this.travel) / (to - from);
    const offset = Number.isFinite(exact) ? exact : ((value - from) / (to - from)) * this.travel || 0;
    const pixels = Math.trunc(offset + 0.5);
    return this.#start + (pixels < 0 ? 0 : Math.min(pixels, this.travel));
  }

  /** On the middle line of the trough. */
  pointOf(value: number): Point {
    const across = this.lanes.trough + this.values.borderwidth + half(this.lanes.troughWidth);
    return this.#area(this.placeOf(value), across, 0, 0);
  }

  /** Nothing if the slider has no room to move. */
  valueAt(point: Point): number | undefined {
    return this.travel > 0
      ? valueAtShare(this.values, (this.along(point) - this.#start) / this.travel)
      : undefined;
  }

  slider(value: number): Rect {
    const reach = half(this.values.sliderlength);
    const across = this.lanes.trough + this.values.borderwidth;
    return this.#area(this.placeOf(value) - reach, across, 2 * reach, this.lanes.troughWidth);
  }

  /** `value` printed beside its place, but kept within the ends of the widget. */
  number(value: number, lane: number): PlacedText {
    const { face } = this.values.font;
    const text = this.format(value);
    const width = face.measure(text);
    const middle = this.placeOf(value);
    const first = this.inset + GAP;
    const last = this.#length - first;
    if (!this.isVertical)
      return { text, width, x: Math.min(Math.max(middle - half(width), first), last - width), y: lane };
    const y = Math.min(Math.max(middle + half(face.ascent), first + face.ascent), last - face.descent);
    return { text, width, x: lane - width, y };
  }

  get ticks(): readonly PlacedText[] {
    return (this.#ticks ??= this.#tickValues().map((value) => this.number(value, this.lanes.ticks)));
  }

  #tickValues(): number[] {
    const { values } = this;
    const { from, to, resolution, tickinterval, font } = values;
    if (!tickinterval) return [];
    const room = this.isVertical ? font.face.linespace + GAP : font.face.measure(this.format(from));
    const most = Math.min(this.#length / Math.max(1, room), MOST_TICKS);
    const interval = stepsIn(values, tickinterval) > most ? (to - from) / most : tickinterval;
    const ticks: number[] = [];
    // Each is rounded before the next is found.
    for (let tick = from; directionOf(values) * (to - tick) >= 0;) {
      ticks.push(tick);
      const next = roundTo(resolution, tick + interval);
      if (directionOf(values) * (next - tick) <= 0) break;
      tick = next;
    }
    return ticks;
  }
}
