// The ticks and tags around a dial's knob, placed from its centre.
import { TextBlock } from '../../paint/text-block.js';
import { intersection, type Point, type Rect, rect } from '../../values/rect.js';
import { clamp, tidy } from '../../values/scalar.js';
import { angleOf, arcLength, type DialValues, polar, socketRadius } from './dial-circle.js';
import type { NumberFormat } from './number-format.js';
import { between, directionOf, roundTo, stepsIn } from './range-arithmetic.js';

/** The texts of ticks, by their values. */
export type Labels = ReadonlyMap<number, string>;

export interface Tick {
  readonly inner: Point;
  readonly outer: Point;
}

interface Tag {
  readonly block: TextBlock;
  readonly area: Rect;
}

/** However large the dial. */
const MOST_TICKS = 720;
const LEAST_TICK_GAP = 2;
const TAG_GAP = 3;
/** Makes up for a count of steps that falls just short of a whole number, as 0.3 / 0.1 does. */
const SLACK = 1e-9;

function wholeSteps(values: DialValues, interval: number): number {
  return Math.floor(stepsIn(values, interval) + SLACK);
}

function tickAt(values: DialValues, interval: number, index: number): number {
  const exact = values.from + directionOf(values) * Math.abs(interval) * index;
  // Binary arithmetic can leave a trace where zero is meant, as in -0.3 + 3 * 0.1.
  const isZero = Math.abs(exact) < Math.abs(interval) * SLACK;
  return tidy(between(values, isZero ? 0 : roundTo(values.resolution, exact)));
}

/** The value of the nearest long tick. Without ticks, the nearest value that the dial has. */
export function nearestTick(values: DialValues, value: number): number {
  const { from, resolution, tickinterval } = values;
  const inRange = between(values, value);
  const index = Math.min(Math.round((inRange - from) / tickinterval), wholeSteps(values, tickinterval));
  return Number.isFinite(index) ? tickAt(values, tickinterval, index) : tidy(roundTo(resolution, inRange));
}

/** The least of 1, 2, 5, 10, 20 and so on that is at least `least`. */
function roundStride(least: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** Every tick of `interval`, or every second, fifth or tenth and so on, where more would run together. */
function tickValues(values: DialValues, interval: number): number[] {
  if (!interval) return [];
  const pitch = Math.max(1, values.tickwidth) + LEAST_TICK_GAP;
  const most = clamp(arcLength(values, socketRadius(values)) / pitch, 1, MOST_TICKS);
  const step = interval * roundStride(stepsIn(values, interval) / most);
  if (!Number.isFinite(step)) return [values.from];
  return Array.from({ length: wholeSteps(values, step) + 1 }, (_, index) => tickAt(values, step, index));
}

export class DialMarks {
  readonly ticks: readonly Tick[];
  readonly tags: readonly Tag[];
  /** How far from the centre the ticks start, and the long ones end. */
  readonly #start: number;
  readonly #end: number;

  constructor(
    private readonly values: DialValues,
    private readonly format: NumberFormat,
    private readonly labels: Labels,
  ) {
    const { radius, resolution, tickinterval, minortickinterval, showtags } = values;
    const length = clamp(Math.round(radius / 4), 4, 10);
    this.#start = socketRadius(values) + 2.5;
    this.#end = this.#start + length;
    const showsLabels = tickinterval !== 0 && showtags !== 'value' && showtags !== 'none';
    const labelled = showsLabels ? [...labels.keys()].filter((key) => nearestTick(values, key) === key) : [];
    const regular = tickValues(values, tickinterval);
    const major = new Set([...regular, ...labelled]);
    const minorStep = minortickinterval && Math.max(Math.abs(minortickinterval), resolution);
    const minor = tickValues(values, minorStep).filter((value) => !major.has(value));
    this.ticks = [
      ...[...major].map((value) => this.#tick(value, length)),
      ...minor.map((value) => this.#tick(value, Math.round(length / 2))),
    ];
    const labelTags = labelled.map((value) => this.#tag(value));
    const numbered = showtags === 'label' || showtags === 'none' ? [] : regular;
    const isClear = (tag: Tag): boolean => !labelTags.some((other) => collide(tag, other));
    this.tags = [...labelTags, ...this.#spacedTags(numbered).filter(isClear)];
  }

  #tick(value: number, length: number): Tick {
    const angle = angleOf(this.values, value);
    return { inner: polar(angle, this.#start), outer: polar(angle, this.#start + length) };
  }

  #tag(value: number): Tag {
    const { font, showtags } = this.values;
    const number = showtags === 'label' ? '' : this.format(value);
    const label = showtags === 'value' ? '' : this.labels.get(value);
    const block = new TextBlock(font.face, [number, label].filter(Boolean).join('\n'), 0, 'center');
    const { width, height } = block;
    // The nearest point of the ink goes on a circle: the middle of a side, or a corner between the axes.
    const angle = angleOf(this.values, value);
    const touch = polar(angle, this.#end + TAG_GAP);
    const lean = polar(angle, Math.SQRT2);
    const x = touch.x + (clamp(lean.x, -1, 1) * width) / 2;
    const y = touch.y + clamp(lean.y, -1, 1) * (height / 2 - font.face.descent);
    return {
      block,
      area: rect(Math.round(x + (1 - width) / 2), Math.round(y + (1 - height) / 2), width, height),
    };
  }

  /** The tags of evenly spaced ticks, as many as fit. Where a full turn comes round, the first wins. */
  #spacedTags(ticks: readonly number[]): Tag[] {
    const all = ticks.map((value) => this.#tag(value));
    for (let stride = 1; ; stride = roundStride(stride + 1)) {
      const tags = all.filter((_, index) => index % stride === 0);
      if (tags.some((tag, index) => index > 0 && collide(tag, tags[index - 1]))) continue;
      return tags.filter((tag, index) => index === 0 || !collide(tag, tags[0]));
    }
  }
}

function collide(one: Tag, other: Tag): boolean {
  const { x, y, width, height } = one.area;
  const { descent } = one.block.face;
  const ink = rect(x - TAG_GAP, y + descent, width + 2 * TAG_GAP, height - 2 * descent);
  return intersection(ink, other.area) !== undefined;
}
