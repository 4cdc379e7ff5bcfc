import { standard } from '../../core/options/standard-options.js';
import { Peer } from '../../core/peer.js';
import { peerOf } from '../../core/tree/handle.js';
import { defineWidget, type Extended, type Factory, Widget } from '../../core/widget.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import type { Painter } from '../../paint/painter.js';
import { type Color, toColor } from '../../values/color.js';
import { TkError } from '../../values/error.js';
import { toList } from '../../values/list.js';
import {
  type Inputs,
  option,
  OptionTable,
  pick,
  REDRAW,
  RESIZE,
  withDefaults,
} from '../../values/option-table.js';
import * as types from '../../values/option-types.js';
import { evenInsets, type Insets, type Rect, rect, within } from '../../values/rect.js';
import { clamp, isEmpty, numberIn, textOf, toNumber } from '../../values/scalar.js';
import { paintEdges } from '../shared/edges.js';

interface ColorStop {
  readonly from: number;
  readonly color: Color;
}

const colorStops: types.OptionType<readonly (number | string)[] | undefined, readonly ColorStop[]> = {
  parse(value) {
    const items = toList(value);
    if (items.length % 2)
      throw new TkError(`bad colors "${textOf(value)}": must be pairs of a value and a color`);
    return items.flatMap((item, at) =>
      at % 2 ? [] : { from: toNumber(item), color: toColor(items[at + 1]) },
    );
  },
  read: (stops, written) =>
    isEmpty(written) ? undefined : stops.flatMap(({ from, color }) => [from, color.name]),
};

export const progressBarOptions = withDefaults(
  {
    ...pick(standard, 'background', 'borderwidth', 'cursor', 'highlightbackground', 'highlightcolor'),
    ...pick(standard, 'highlightthickness', 'padx', 'pady', 'relief', 'takefocus'),
    /** The side that the bar grows from. With `n` or `s` it is vertical. */
    anchor: option(types.keyword('anchor', ['n', 's', 'w', 'e']), 'w', 'anchor Anchor', RESIZE),
    /** How many blocks the full bar has. */
    blocks: option(types.integer, 10, '', REDRAW),
    /** Values in rising order, each followed by the colour from there on: `[0, 'green', 80, 'red']`. */
    colors: option(colorStops, undefined, '', REDRAW),
    /** The colour of the bar where `colors` gives none. Short form: `fg`. */
    foreground: standard.foreground,
    /** The value at which the bar is empty. */
    from: option(types.real, 0, '', RESIZE),
    /** The room between two blocks. With 0 the bar is continuous. */
    gap: option(types.thickness, 1, '', REDRAW),
    /** Accepted, and without effect: `length` and `width` give the size. */
    height: option(types.pixels, 0, 'height Height'),
    /** The long side of the widget. With 0 the bar has a pixel for each unit between `from` and `to`. */
    length: option(types.distance, 0, '', RESIZE),
    /** The bar shows the value cut down to a multiple of this, if it is above 0. */
    resolution: option(types.real, 1, '', REDRAW),
    /** The value at which the bar is full. */
    to: option(types.real, 100, '', RESIZE),
    /** The colour of the part that the bar has not reached. */
    troughcolor: standard.troughcolor,
    /** The value that is shown. If empty, it is `from`. */
    value: option(types.optional(types.real), undefined, '', REDRAW),
    /** A variable that holds the value. While it is not a number, the bar is empty. */
    variable: option(types.watchedReference, undefined, '', REDRAW),
    /** The short side of the widget. With 0 the bar is 10 pixels thick. */
    width: option(types.distance, 0, '', RESIZE),
  },
  { borderwidth: 0, highlightthickness: 0, padx: 0, pady: 0, relief: 'sunken', troughcolor: 'grey55' },
);

/**
 * The options of a {@link ProgressBar}.
 *
 * @category Widget options
 */
export interface ProgressBarOptions extends Inputs<typeof progressBarOptions> {}

/** Keeps a wide range without a `length` from asking for a window that no display can make. */
const LONGEST_BAR = 32000;

/** Paints the stretch of the bar between two distances from its start. */
type Brush = (color: Color, start: number, end: number) => void;

class ProgressBarPeer extends Peer<typeof progressBarOptions> {
  get #isVertical(): boolean {
    return 'ns'.includes(this.values.anchor);
  }

  get #margins(): Insets {
    const { borderwidth, highlightthickness, padx, pady } = this.values;
    return evenInsets(borderwidth + highlightthickness + padx, borderwidth + highlightthickness + pady);
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    const { values } = this;
    const { variable } = values;
    const isGiven = names.includes('value');
    if (variable && !isGiven) values.value = numberIn(variable.value);
    values.value ??= values.from;
    super.optionsChanged(names, effect);
    if (variable && isGiven) variable.value = values.value;
  }

  override measure(): void {
    const { length, width, from, to, borderwidth } = this.values;
    const { left, top } = this.#margins;
    const range = Math.min(Math.trunc(Math.abs(to - from)), LONGEST_BAR);
    const long = length > 0 ? length : range + 2 * (left + borderwidth);
    const short = width > 0 ? width : this.look.measures.progressThickness + 2 * (top + borderwidth);
    if (this.#isVertical) this.request(short, long);
    else this.request(long, short);
  }

  /** How far `value` is along the range, from 0 to 1. */
  #shareOf(value: number): number {
    const { from, to } = this.values;
    return clamp((value - from) / (to - from) || 0, 0, 1);
  }

  get #filledShare(): number {
    const { from, to, resolution, value = from } = this.values;
    if (from === to) return 0;
    return this.#shareOf(resolution > 0 ? Math.trunc(value / resolution) * resolution : value);
  }

  /** Each colour with the value at which the bar reaches it. A falling range meets rising values from their far end. */
  get #stops(): readonly ColorStop[] {
    const { colors, foreground, from, to } = this.values;
    if (to >= from || !colors.length || colors[0].from > colors[colors.length - 1].from) return colors;
    const below = colors.map((stop, at) => ({ from: stop.from, color: colors[at - 1]?.color ?? foreground }));
    return [{ from: Infinity, color: colors[colors.length - 1].color }, ...below.reverse()];
  }

  /** Paints the full bar, and returns how much of it is to be seen. */
  #paintContinuous(brush: Brush, length: number): number {
    brush(this.values.foreground, 0, length);
    for (const { from, color } of this.#stops) brush(color, this.#shareOf(from) * length, length);
    return this.#filledShare * length;
  }

  /** Like `paintContinuous`. A block has the colour of the value at which it starts. */
  #paintBlocks(brush: Brush, length: number): number {
    const { blocks, gap, foreground, from, to } = this.values;
    const colors = this.#stops;
    const pitch = (length + gap) / blocks;
    for (let block = 0; block < blocks; block++) {
      const value = from + (block * (to - from)) / blocks;
      const stop = colors.findLast((each) => (to > from ? each.from <= value : each.from >= value));
      brush(stop?.color ?? foreground, block * pitch, (block + 1) * pitch - gap);
    }
    const filled = this.#filledShare * blocks;
    return Math.floor(filled) * pitch + (filled % 1) * (pitch - gap);
  }

  override paint(painter: Painter): void {
    const { bounds, surround } = this;
    const { anchor, background, blocks, gap } = this.values;
    const troughColor = this.values.troughcolor.on(surround);
    const bar = within(bounds, this.#margins);
    const length = this.#isVertical ? bar.height : bar.width;
    const stretch = (start: number, end: number): Rect => {
      const ends = 'wn'.includes(anchor) ? [start, end] : [length - end, length - start];
      const [low, high] = ends.map(Math.round);
      return this.#isVertical
        ? rect(bar.x, bar.y + low, bar.width, high - low)
        : rect(bar.x + low, bar.y, high - low, bar.height);
    };
    const brush: Brush = (color, start, end) => painter.fillRect(color, stretch(start, end));
    painter.fillRect(troughColor, bounds);
    const hasBlocks = gap > 0 && blocks > 1 && (blocks - 1) * gap < length;
    const filled = hasBlocks ? this.#paintBlocks(brush, length) : this.#paintContinuous(brush, length);
    brush(troughColor, filled, length);
    this.look.drawProgressEnds(painter, {
      bounds,
      bar,
      filled: stretch(0, filled),
      troughColor,
      paper: surround,
    });
    // Even a flat border is drawn, since the trough lies under it.
    paintEdges(painter, this, 'panel', background, { covers: true });
  }

  override accessible(): Accessible {
    const { from, to, value = from } = this.values;
    const [min, max] = [Math.min(from, to), Math.max(from, to)];
    return { role: 'progressbar', range: { min, max, now: clamp(value, min, max) } };
  }
}

/**
 * Shows how far a task has come, as a bar that fills in blocks or continuously.
 *
 * It has no bindings of its own.
 *
 * @example
 * ```ts
 * const done = Tk.ref(0);
 * mw.ProgressBar({ length: 200, variable: done, colors: [0, 'green', 80, 'red'] }).pack();
 * done.value = 40;
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class ProgressBar<Extra extends object = object> extends Widget<Extended<ProgressBarOptions, Extra>> {
  /** The value. An argument sets it, and the variable too; `undefined` stands for `from`. */
  value(...value: [] | [value: number | undefined]): number {
    const { options, values } = peerOf<ProgressBarPeer>(this);
    if (value.length) options.apply({ value: value[0] });
    return values.value ?? values.from;
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link ProgressBar} in this widget. */
    ProgressBar: Factory<ProgressBar>;
  }
}

defineWidget('ProgressBar', ProgressBar, {
  table: new OptionTable(progressBarOptions, 'ProgressBar'),
  Peer: ProgressBarPeer,
});
