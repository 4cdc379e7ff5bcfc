import { Ev } from '../../core/events/event.js';
import { peerOf } from '../../core/tree/handle.js';
import { remeasure } from '../../core/tree/layout.js';
import { defineWidget, Exists, type Extended, type Factory, type Widget } from '../../core/widget.js';
import type { Painter } from '../../paint/painter.js';
import { paintOnSheets } from '../../paint/sheet.js';
import type { EventArgument } from '../../values/callback.js';
import { TkError } from '../../values/error.js';
import { type Inputs, OptionTable } from '../../values/option-table.js';
import { evenInsets, type Point, type Rect, union } from '../../values/rect.js';
import { half, textOf, tidy, toNumber } from '../../values/scalar.js';
import { bindClass } from '../shared/class-bindings.js';
import { paintEdges } from '../shared/edges.js';
import { arcLength, FULL_TURN } from './dial-circle.js';
import { drawKnob, drawTicks, knobArea } from './dial-face.js';
import { DialLayout } from './dial-layout.js';
import { nearestTick } from './dial-marks.js';
import { dialOptions } from './dial-options.js';
import { arrowBindings, bindTurning, RANGED_BINDINGS } from './ranged-bindings.js';
import { type End, RangedPeer, type Zone } from './ranged-peer.js';
import { pointIn, Ranged, wrongArguments } from './ranged.js';

export { dialOptions };

/**
 * The options of a {@link Dial}.
 *
 * @category Widget options
 */
export interface DialOptions extends Inputs<typeof dialOptions> {}

/**
 * A part of a {@link Dial}: its knob, or what lies to either side of that.
 *
 * @category Option values
 */
export type DialPart = 'left' | 'dial' | 'right';

/**
 * The value of a tick and its text, and then any number of further such pairs.
 *
 * @category Option values
 */
export type DialLabels = [value: number, text: string, ...more: (number | string)[]];

class DialPeer extends RangedPeer<typeof dialOptions> {
  readonly labels = new Map<number, string>();
  #knownLayout?: DialLayout;

  get #layout(): DialLayout {
    return (this.#knownLayout ??= new DialLayout(this.values, this.format, this.labels, this));
  }

  protected get travel(): number {
    return arcLength(this.values, this.values.radius);
  }

  protected override get isConstrained(): boolean {
    return this.values.constrainvalue;
  }

  protected forgetLayout(): void {
    this.#knownLayout = undefined;
  }

  override checkOptions(): void {
    super.checkOptions();
    const { beginangle, endangle } = this.values;
    if (tidy(Math.abs(endangle - beginangle)) <= FULL_TURN) return;
    const range = `"${textOf(beginangle)}" to "${textOf(endangle)}"`;
    throw new TkError(`bad range of angles ${range}: must span at most ${FULL_TURN} degrees`);
  }

  setLabels(labels: readonly [value: number, text: string][]): void {
    for (const [value, text] of labels) {
      if (text) this.labels.set(value, text);
      else this.labels.delete(value);
    }
    this.forgetLayout();
    remeasure(this);
    this.redraw();
  }

  override measure(): void {
    const { inset, wanted } = this.#layout;
    this.insets = evenInsets(inset);
    this.request(wanted.width, wanted.height);
  }

  pointOf(value: number): Point {
    return this.#layout.pointOf(value);
  }

  valueAt(point: Point): number {
    return this.#layout.valueAt(point) ?? this.shownValue;
  }

  partAt(point: Point): DialPart {
    const layout = this.#layout;
    return layout.isOnKnob(point) ? 'dial' : point.x < layout.centre.x ? 'left' : 'right';
  }

  /** The end of the range that turning clockwise, or else anticlockwise, leads to. */
  endTurning(isClockwise: boolean): End {
    const runsClockwise = this.values.endangle >= this.values.beginangle;
    return isClockwise === runsClockwise ? 'to' : 'from';
  }

  zoneAt(point: Point): Zone {
    const part = this.partAt(point);
    return part === 'dial' ? 'grip' : this.endTurning(part === 'right');
  }

  grip(): (pointer: Point) => number {
    return (pointer) => this.valueAt(pointer);
  }

  protected areaOfChange(): Rect {
    const { centre, readout } = this.#layout;
    const knob = knobArea(this.values, centre);
    return this.values.showvalue ? union(knob, readout) : knob;
  }

  override paint(painter: Painter): void {
    const { values } = this;
    const { background, font, label } = values;
    const foreground = this.ink;
    const { centre, marks, label: labelStart } = this.#layout;
    paintOnSheets(painter, this.bounds, (sheet) => {
      sheet.painter.fillRect(background, this.bounds);
      drawTicks(sheet, values, centre, marks.ticks);
      drawKnob(sheet.shapes, this.look, values, centre, this.gripState, this.shownValue);
    });
    for (const { block, area } of marks.tags)
      block.draw(painter, centre.x + area.x, centre.y + area.y, foreground);
    if (values.showvalue) this.#paintReadout(painter);
    if (label) painter.text(font.face, label, labelStart.x, labelStart.y, foreground);
    paintEdges(painter, this, 'slider', background);
  }

  #paintReadout(outer: Painter): void {
    const { background, foreground, font, troughcolor } = this.values;
    const { readout } = this.#layout;
    const painter = outer.clippedTo(readout);
    if (!painter) return;
    const text = this.format(this.shownValue);
    const x = readout.x + half(readout.width + 1 - font.face.measure(text));
    this.look.drawReadout(painter, readout, troughcolor, background, (paper) =>
      painter.text(font.face, text, x, readout.y + 1 + font.face.ascent, paper.legible(foreground)),
    );
  }
}

/**
 * A round knob for choosing a number between `from` and `to`, from the Vu widgets of Tcl/Tk. It takes every
 * option of a {@link Scale}, and has the same methods.
 *
 * | the user | the dial |
 * | --- | --- |
 * | moves the pointer over the knob | is active |
 * | presses mouse button 1 left or right of the knob | turns anticlockwise or clockwise by `resolution`, and repeats while it is held |
 * | presses button 1 on the knob | turns towards the pointer, and follows a drag |
 * | presses Control and button 1 left or right of the knob | turns that way to the end |
 * | presses Down or Left, Up or Right | turns anticlockwise or clockwise by `resolution` |
 * | presses Control and an arrow | turns likewise by `bigincrement` |
 * | presses Home or End | goes to `from` or `to` |
 *
 * A disabled dial does none of this, but still follows its variable.
 *
 * @example
 * ```ts
 * const balance = Tk.ref(0);
 * const dial = mw.Dial({ from: -5, to: 5, tickinterval: 5, showtags: 'label', variable: balance }).pack();
 * dial.label(-5, 'Left', 5, 'Right');
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Dial<Extra extends object = object> extends Ranged<Extended<DialOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    const turning = (isClockwise: boolean): EventArgument =>
      Ev((dial: Widget) => (peerOf<DialPeer>(dial).endTurning(isClockwise) === 'from' ? 'up' : 'down'));
    bindClass(mainWindow, this, {
      ...RANGED_BINDINGS,
      ...arrowBindings(['Up', 'Right'], turning(true)),
      ...arrowBindings(['Down', 'Left'], turning(false)),
    });
    bindTurning(mainWindow, this);
  }

  /** A mouse button is pressed: on the knob, that already counts as dragging it there. */
  override ButtonDown(x: number, y: number): void {
    super.ButtonDown(x, y);
    if (Exists(this)) this.Drag(x, y);
  }

  /** The part at a pixel of the widget. */
  identify(x: number, y: number): DialPart;
  identify(...args: unknown[]): DialPart {
    const peer = peerOf<DialPeer>(this);
    return peer.partAt(pointIn(args, peer, 'identify x y'));
  }

  /** Every label that ticks have been given, from the least value up. */
  label(): [value: number, text: string][];
  /** The label of a value, if it has one. With `-constrain`, that of the nearest long tick. */
  label(...args: [value: number] | [constrain: '-constrain', value: number]): string | undefined;
  /**
   * Gives values their labels, which `showtags` shows where a value is that of a long tick. An empty text
   * removes one. `-constrain` first moves each value to the nearest long tick, as they are now.
   */
  label(...args: DialLabels | [constrain: '-constrain', ...DialLabels]): void;
  label(...args: unknown[]): unknown {
    const peer = peerOf<DialPeer>(this);
    const constrains = args[0] === '-constrain';
    const words = constrains ? args.slice(1) : args;
    const keyOf = (word: unknown): number =>
      constrains ? nearestTick(peer.values, toNumber(word)) : tidy(toNumber(word));
    if (words.length === 0) return [...peer.labels].sort(([one], [other]) => one - other);
    if (words.length === 1) return peer.labels.get(keyOf(words[0]));
    if (words.length % 2)
      throw wrongArguments(peer, 'label ?-constrain? ?value? ?string? ?value string ...?');
    const labels: [number, string][] = [];
    for (let at = 0; at < words.length; at += 2) labels.push([keyOf(words[at]), textOf(words[at + 1])]);
    return peer.setLabels(labels);
  }

  /** The current value, as from `get`. */
  set(): number;
  /**
   * Changes the value, unless it is disabled; see `constrainvalue`. The variable is written at once, and the
   * command runs at idle time.
   */
  set(value: number): void;
  set(...args: unknown[]): unknown {
    const peer = peerOf<DialPeer>(this);
    if (args.length > 1) throw wrongArguments(peer, 'set ?value?');
    return args.length ? peer.set(toNumber(args[0])) : peer.reading;
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Dial} in this widget. */
    Dial: Factory<Dial>;
  }
}

defineWidget('Dial', Dial, { table: new OptionTable(dialOptions, 'Dial'), Peer: DialPeer });
