import { peerOf } from '../../core/tree/handle.js';
import { defineWidget, type Extended, type Factory, type Widget } from '../../core/widget.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import type { Painter } from '../../paint/painter.js';
import { type Inputs, OptionTable } from '../../values/option-table.js';
import { contains, evenInsets, type Point, type Rect, rect, shrink, union } from '../../values/rect.js';
import { half, toNumber } from '../../values/scalar.js';
import { bindClass } from '../shared/class-bindings.js';
import { paintEdges } from '../shared/edges.js';
import { arrowBindings, bindTurning, buttonBindings, RANGED_BINDINGS } from './ranged-bindings.js';
import { RangedPeer, type Zone } from './ranged-peer.js';
import { pointIn, Ranged, wrongArguments } from './ranged.js';
import { type PlacedText, ScaleLayout } from './scale-layout.js';
import { scaleOptions } from './scale-options.js';

export { scaleOptions };

/**
 * The options of a {@link Scale}.
 *
 * @category Widget options
 */
export interface ScaleOptions extends Inputs<typeof scaleOptions> {}

/**
 * A part of a {@link Scale}. `trough1` is above or left of the slider, and `trough2` below or right of it.
 *
 * @category Option values
 */
export type ScalePart = 'trough1' | 'slider' | 'trough2';

const PARTS: Record<Zone, ScalePart> = { from: 'trough1', grip: 'slider', to: 'trough2' };

class ScalePeer extends RangedPeer {
  #knownLayout?: ScaleLayout;

  get #layout(): ScaleLayout {
    return (this.#knownLayout ??= new ScaleLayout(this.values, this.format, this));
  }

  protected get travel(): number {
    return this.values.length;
  }

  override get isUpright(): boolean {
    return this.#layout.isVertical;
  }

  protected forgetLayout(): void {
    this.#knownLayout = undefined;
  }

  override measure(): void {
    const { inset, lanes } = this.#layout;
    this.insets = evenInsets(inset);
    this.request(lanes.wanted.width, lanes.wanted.height);
  }

  pointOf(value: number): Point {
    return this.#layout.pointOf(value);
  }

  valueAt(point: Point): number {
    return this.#layout.valueAt(point) ?? this.shownValue;
  }

  zoneAt(point: Point): Zone | undefined {
    const layout = this.#layout;
    if (!contains(layout.trough, point.x, point.y)) return undefined;
    const { sliderlength } = this.values;
    const intoSlider = layout.along(point) - layout.placeOf(this.shownValue) + half(sliderlength);
    return intoSlider < 0 ? 'from' : intoSlider < sliderlength ? 'grip' : 'to';
  }

  /** The slider keeps its distance from the pointer, so one that is gripped off centre does not jump. */
  grip(start: Point): (pointer: Point) => number {
    const middle = this.pointOf(this.shownValue);
    return ({ x, y }) => this.valueAt({ x: x - start.x + middle.x, y: y - start.y + middle.y });
  }

  override accessible(): Accessible {
    return { ...super.accessible(), orientation: this.values.orient };
  }

  /** A look may fill the trough up to the slider. */
  protected areaOfChange(before: number, after: number): Rect {
    return union(this.#areaShowing(before), this.#areaShowing(after));
  }

  #areaShowing(value: number): Rect {
    const layout = this.#layout;
    const slider = layout.slider(value);
    if (!this.values.showvalue) return slider;
    const { ascent, linespace } = this.values.font.face;
    const { x, y, width } = layout.number(value, layout.lanes.value);
    // Slanted digits lean out of their boxes.
    const lean = Math.ceil(linespace / 4);
    return union(slider, shrink(rect(x, y - ascent, width, linespace), -lean));
  }

  override paint(painter: Painter): void {
    const { values } = this;
    const { background, font, label, showvalue, from, to } = values;
    const layout = this.#layout;
    const { ink } = this;
    const write = ({ text, x, y }: Omit<PlacedText, 'width'>, color = ink): void =>
      painter.text(font.face, text, x, y, color);
    painter.fillRect(background, this.bounds);
    const tickInk = layout.ticks.length ? this.look.lesserInk(ink, background) : ink;
    for (const tick of layout.ticks) write(tick, tickInk);
    if (showvalue) write(layout.number(this.shownValue, layout.lanes.value));
    this.look.drawSlider(painter, {
      grip: this.gripState,
      isVertical: layout.isVertical,
      isReversed: from > to,
      trough: layout.trough,
      slider: layout.slider(this.shownValue),
      border: values.borderwidth,
      relief: values.sliderrelief,
    });
    if (label) write({ text: label, ...layout.lanes.label });
    paintEdges(painter, this, 'slider', background);
  }
}

/**
 * A slider in a trough, for choosing a number between `from` and `to`.
 *
 * | the user | the scale |
 * | --- | --- |
 * | moves the pointer over the slider | is active |
 * | presses mouse button 1 in the trough | moves by `resolution` towards the pointer, and repeats while it is held |
 * | drags the slider with button 1 or 2 | follows |
 * | presses Control and button 1 in the trough | goes to that end |
 * | presses button 2 in the trough | jumps there, and follows a drag |
 * | presses Up or Left, Down or Right | moves that way by `resolution` |
 * | presses Control and an arrow | moves that way by `bigincrement` |
 * | presses Home or End | goes to `from` or `to` |
 *
 * A disabled scale does none of this, but still follows its variable.
 *
 * @example
 * ```ts
 * const volume = Tk.ref(40);
 * mw.Scale({ label: 'Volume', orient: 'horizontal', tickinterval: 50, variable: volume }).pack();
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Scale<Extra extends object = object> extends Ranged<Extended<ScaleOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    bindClass(mainWindow, this, {
      ...RANGED_BINDINGS,
      ...buttonBindings(2),
      ...arrowBindings(['Up', 'Left'], 'up'),
      ...arrowBindings(['Down', 'Right'], 'down'),
    });
    bindTurning(mainWindow, this);
  }

  /** The part at a pixel of the widget, or nothing outside the trough. */
  identify(x: number, y: number): ScalePart | undefined;
  identify(...args: unknown[]): ScalePart | undefined {
    const peer = peerOf<ScalePeer>(this);
    const zone = peer.zoneAt(pointIn(args, peer, 'identify x y'));
    return zone && PARTS[zone];
  }

  /**
   * Moves to the nearest value that the range and the resolution allow, unless it is disabled. The variable
   * is written at once, and the command runs at idle time.
   */
  set(value: number): void;
  set(...args: unknown[]): void {
    const peer = peerOf<ScalePeer>(this);
    if (args.length !== 1) throw wrongArguments(peer, 'set value');
    peer.set(toNumber(args[0]));
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Scale} in this widget. */
    Scale: Factory<Scale>;
  }
}

defineWidget('Scale', Scale, { table: new OptionTable(scaleOptions, 'Scale'), Peer: ScalePeer });
