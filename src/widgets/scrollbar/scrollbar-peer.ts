import { type Alarm, loop } from '../../core/loop/loop.js';
import { standard } from '../../core/options/standard-options.js';
import { Peer } from '../../core/peer.js';
import { afterLayout, remeasure } from '../../core/tree/layout.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import type { ScrollbarParts } from '../../look/parts.js';
import type { Painter } from '../../paint/painter.js';
import { option, pick, REDRAW, RESIZE, withDefaults } from '../../values/option-table.js';
import * as types from '../../values/option-types.js';
import { contains, evenInsets, type Point, shrink } from '../../values/rect.js';
import { clamp, toNumber } from '../../values/scalar.js';
import { edgeOptions, paintEdges } from '../shared/edges.js';
import type { Fractions, ScrollRequest, ScrollUnit } from '../shared/scrolling.js';

const oddPixels: typeof types.pixels = {
  parse: (value, resolution) => types.pixels.parse(value, resolution) | 1,
};

export const scrollbarOptions = withDefaults(
  {
    ...pick(standard, 'activebackground', 'background', 'cursor', 'highlightbackground', 'highlightcolor'),
    ...pick(standard, 'relief', 'repeatdelay', 'repeatinterval', 'takefocus', 'troughcolor'),
    ...edgeOptions,
    /** The relief of the arrow or slider under the pointer. The others are raised. */
    activerelief: option(types.relief, 'raised', 'activeRelief Relief', REDRAW),
    /** Called with a {@link ScrollRequest} when the user scrolls. It is usually `['yview', widget]`. */
    command: option(types.callback<ScrollRequest>(), '', 'command Command'),
    /** The thickness of the borders of the arrows and the slider. Below zero it is `borderwidth`. */
    elementborderwidth: option(types.pixels, -1, 'elementBorderWidth BorderWidth', REDRAW),
    /** Whether a drag of the slider calls the command only once, when the button is released. */
    jump: option(types.flag, false, 'jump Jump'),
    /** Whether it runs across or down. */
    orient: option(
      types.keyword<types.Orient>('orientation', ['vertical', 'horizontal']),
      'vertical',
      'orient Orient',
      RESIZE,
    ),
    /** The breadth of the trough. An even number of pixels gets one more, so that the arrows have a tip. */
    width: option(oddPixels, '4m', 'width Width', RESIZE),
  },
  { relief: 'sunken', repeatdelay: 300, repeatinterval: 100 },
);

/**
 * The five parts of a {@link Scrollbar}, from its top or left end.
 *
 * @category Scrolling
 */
export type ScrollbarElement = 'arrow1' | 'trough1' | 'slider' | 'trough2' | 'arrow2';

/** The view as Tk 3 described it. */
type Units = [total: number, window: number, first: number, last: number];

const SHORTEST_SLIDER = 5;
const STEPS = {
  arrow1: [-1, 'units'],
  trough1: [-1, 'pages'],
  trough2: [1, 'pages'],
  arrow2: [1, 'units'],
} as const;

/** A mouse button that is held. */
interface Press {
  readonly restingRelief: types.Relief;
  /** Where the pointer and the slider were when a drag began. */
  drag?: { readonly from: Point; readonly view: Fractions };
  alarm?: Alarm;
}

export class ScrollbarPeer extends Peer<typeof scrollbarOptions> {
  #measuredArrowEnd = 0;
  fractions: Fractions = [0, 0];
  /** Kept until `set` is given fractions. */
  units?: Units = [0, 0, 0, 0];
  active?: ScrollbarElement;
  #press?: Press;

  get isVertical(): boolean {
    return this.values.orient === 'vertical';
  }

  get #shape(): ScrollbarParts['shape'] & { readonly grip: number } {
    const { borderwidth, highlightthickness } = this.values;
    const inset = borderwidth + highlightthickness;
    const [across, length] = this.isVertical ? [this.width, this.height] : [this.height, this.width];
    const breadth = across - 2 * inset;
    const { measures } = this.look;
    const arrowEnd = inset + measures.scrollbarArrow(breadth);
    const grip = clamp(measures.scrollbarGrip, 0, Math.floor((length - 2 * arrowEnd) / 2));
    const field = Math.max(0, length - 2 * arrowEnd - grip);
    const start = clamp(Math.trunc(field * this.fractions[0]), 0, field - 2 * borderwidth);
    const end = Math.min(field, Math.max(Math.trunc(field * this.fractions[1]), start + SHORTEST_SLIDER));
    return {
      inset,
      breadth,
      length,
      arrowEnd,
      grip,
      sliderStart: arrowEnd + start,
      sliderEnd: arrowEnd + end + grip,
    };
  }

  override measure(): void {
    const { inset, arrowEnd } = this.#shape;
    const across = this.values.width + 2 * inset;
    const along = 2 * (arrowEnd + this.values.borderwidth) + this.look.measures.scrollbarGrip;
    this.#measuredArrowEnd = arrowEnd;
    this.insets = evenInsets(inset);
    if (this.isVertical) this.request(across, along);
    else this.request(along, across);
  }

  /** The arrows grow with the breadth that it gets. As in Tk, it asks for their room only in a later layout. */
  override resized(): void {
    // Asking again at every change of length would fight an adjuster without end.
    if (this.#shape.arrowEnd !== this.#measuredArrowEnd) afterLayout(() => remeasure(this));
  }

  override paint(painter: Painter): void {
    const { values, bounds, fractions } = this;
    const troughColor = values.troughcolor.on(this.surround);
    painter.fillRect(troughColor, bounds);
    paintEdges(painter, this, 'slider', values.background, { covers: true });
    this.look.drawScrollbar(painter, {
      bounds,
      isVertical: this.isVertical,
      shape: this.#shape,
      active: this.active,
      activeRelief: values.activerelief,
      isPressed: this.#press?.drag !== undefined,
      isNeeded: fractions[0] > 0 || fractions[1] < 1,
      hasFocus: this.hasFocus,
      background: values.background,
      activeBackground: values.activebackground,
      troughColor,
      border: values.elementborderwidth < 0 ? values.borderwidth : values.elementborderwidth,
    });
  }

  override accessible(): Accessible {
    return {
      role: 'scrollbar',
      orientation: this.values.orient,
      range: { min: 0, max: 100, now: Math.round(100 * this.fractions[0]) },
      setValue: (value) => this.moveTo(toNumber(value) / 100),
    };
  }

  show(fractions: Fractions, units?: Units): void {
    this.fractions = fractions;
    this.units = units;
    this.redraw();
  }

  activate(element: string | undefined): void {
    const isSlider = element && 'slider'.startsWith(element);
    const active = element === 'arrow1' || element === 'arrow2' ? element : isSlider ? 'slider' : undefined;
    if (active !== this.active) this.redraw();
    this.active = active;
  }

  elementAt({ x, y }: Point): ScrollbarElement | undefined {
    const { inset, length, arrowEnd, sliderStart, sliderEnd } = this.#shape;
    if (!contains(shrink(this.bounds, inset), x, y)) return undefined;
    const along = this.isVertical ? y : x;
    if (along < arrowEnd) return 'arrow1';
    if (along < sliderStart) return 'trough1';
    if (along < sliderEnd) return 'slider';
    return along < length - arrowEnd ? 'trough2' : 'arrow2';
  }

  delta({ x, y }: Point): number {
    const { length, arrowEnd, grip } = this.#shape;
    const trough = length - 1 - 2 * arrowEnd - grip;
    return trough ? (this.isVertical ? y : x) / trough + 0 : 0;
  }

  fraction({ x, y }: Point): number {
    const { arrowEnd, grip } = this.#shape;
    const start = arrowEnd + grip / 2;
    return clamp(this.delta({ x: x - start, y: y - start }), 0, 1);
  }

  scrollBy(count: number, unit: ScrollUnit): unknown {
    const { units } = this;
    if (!units) return this.#send('scroll', count, unit);
    return this.#send(units[2] + count * (unit === 'pages' ? units[1] - 1 : 1));
  }

  moveTo(fraction: number): unknown {
    return this.units ? this.#send(Math.trunc(this.units[0] * fraction)) : this.#send('moveto', fraction);
  }

  #send(...request: unknown[]): unknown {
    return this.app.call(this, this.values.command, ...request);
  }

  hover(at: Point): void {
    this.activate(this.elementAt(at));
  }

  #beginPress(): Press {
    this.#endPress();
    const press = { restingRelief: this.values.activerelief };
    this.redraw();
    this.options.apply({ activerelief: 'sunken' });
    return (this.#press = press);
  }

  press(at: Point): void {
    const element = this.elementAt(at);
    const press = this.#beginPress();
    if (element === 'slider') press.drag = { from: at, view: this.fractions };
    else if (element) this.#repeat(press, STEPS[element], this.values.repeatdelay);
  }

  #repeat(press: Press, step: readonly [number, ScrollUnit], delay: number): void {
    this.scrollBy(...step);
    if (this.#press !== press || delay <= 0) return;
    const again = (): void => this.#repeat(press, step, this.values.repeatinterval);
    press.alarm = loop.setAlarm(delay, () => this.app.guard(this, again));
  }

  /** Puts the middle of the slider under the pointer, and drags it from there. */
  pressToCentre(at: Point): void {
    const element = this.elementAt(at);
    if (!element) return;
    if (element.startsWith('arrow')) return this.press(at);
    const press = this.#beginPress();
    const size = this.fractions[1] - this.fractions[0];
    const first = clamp(this.fraction(at) - size / 2, 0, 1 - size);
    press.drag = { from: at, view: [first, first + size] };
    this.activate('slider');
    this.moveTo(first);
  }

  pressForEnd(at: Point): void {
    const element = this.elementAt(at);
    if (element && element !== 'slider') this.moveTo(element.endsWith('1') ? 0 : 1);
  }

  #draggedTo(at: Point): Fractions | undefined {
    const drag = this.#press?.drag;
    if (!drag) return undefined;
    const moved = this.delta({ x: at.x - drag.from.x, y: at.y - drag.from.y });
    return [drag.view[0] + moved, drag.view[1] + moved];
  }

  drag(at: Point): void {
    const view = this.#draggedTo(at);
    if (!view) return;
    if (this.values.jump) this.show(inOrder(...view), this.units);
    else this.moveTo(view[0]);
  }

  release(at: Point): void {
    const view = this.#draggedTo(at);
    this.#endPress();
    this.hover(at);
    if (view && this.values.jump) this.moveTo(view[0]);
  }

  #endPress(): void {
    if (this.#press) this.options.apply({ activerelief: this.#press.restingRelief });
    this.dispose();
  }

  /** A hidden scrollbar never hears of the release. */
  override mappingChanged(): void {
    this.#endPress();
  }

  override dispose(): void {
    loop.cancelAlarm(this.#press?.alarm);
    if (this.#press) this.redraw();
    this.#press = undefined;
  }
}

export function inOrder(first: number, last: number): Fractions {
  const start = clamp(first, 0, 1);
  return [start, clamp(last, start, 1)];
}
