import { loop } from '../../core/loop/loop.js';
import { standard } from '../../core/options/standard-options.js';
import type { Peer, PeerSetup } from '../../core/peer.js';
import { mixIn, PEER, peerOf, toPeer } from '../../core/tree/handle.js';
import { arrangeNow, findLayout, Layout, layoutIn, rearrange, relayout } from '../../core/tree/layout.js';
import { defineWidget, type Extended, type Factory, Widget } from '../../core/widget.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import { GridLayout } from '../../geometry/grid-layout.js';
import { stuckIn } from '../../geometry/sticky.js';
import type { Painter } from '../../paint/painter.js';
import { optionsIn } from '../../values/arguments.js';
import { dialect } from '../../values/dialect.js';
import { TkError } from '../../values/error.js';
import { toKeyword, toOptionName } from '../../values/keyword.js';
import { type Inputs, option, OptionTable, pick, RESIZE, withDefaults } from '../../values/option-table.js';
import { distance, keyword, optional } from '../../values/option-types.js';
import { type Anchor, ANCHORS, type Rect, rect, type Size } from '../../values/rect.js';
import { clamp, textOf } from '../../values/scalar.js';
import type { OptionArguments } from '../../values/typing.js';
import {
  type Fractions,
  type ScrollAxis,
  type ScrollingPeer,
  ScrollReporter,
  type ScrollRequest,
  type ScrollUnit,
  type View,
  XViewMethods,
  YViewMethods,
} from '../shared/scrolling.js';
import { delegateContents } from './delegate-contents.js';
import { frameLabelOptions, LABEL_OPTIONS } from './frame-label.js';
import { containerOptions, ContainerPeer, Frame } from './frame.js';
import { sticky } from './sticky-option.js';
import { bindWheelWithin } from './wheel-bindings.js';

export const paneOptions = {
  ...withDefaults(containerOptions, { class: 'Pane' }),
  ...frameLabelOptions,
  ...pick(standard, 'xscrollcommand', 'yscrollcommand'),
  /** The directions in which scrolling by a page goes to the next column or row of the contents' grid. */
  gridded: option(optional(keyword('gridded', ['x', 'y', 'xy'])), undefined),
  /** The height to ask for. With 0 it is that of the contents, or 100 if there is a `yscrollcommand`. */
  height: option(distance, 0, 'height Height', RESIZE),
  /** The sides that contents smaller than the pane lie against: any of `n`, `e`, `s` and `w`. */
  sticky: option({ ...sticky, read: (_, written) => textOf(written) }, '', '', RESIZE),
  /** The width to ask for. With 0 it is that of the contents, or 100 if there is an `xscrollcommand`. */
  width: option(distance, 0, 'width Width', RESIZE),
};

/**
 * The options of a {@link Pane}. The border, the padding, the focus ring and the label belong to the contents, and
 * scroll with them.
 *
 * @category Widget options
 */
export interface PaneOptions extends Inputs<typeof paneOptions> {}

const CONTENTS_OPTIONS = [
  ...['background', 'borderwidth', 'highlightbackground', 'highlightcolor', 'highlightthickness'],
  ...['padx', 'pady', 'relief', ...LABEL_OPTIONS],
];
const DIMENSIONS = { x: 'width', y: 'height' } as const;
const AXIS_SIDES = [
  ['x', 'w', 'e'],
  ['y', 'n', 's'],
] as const;
const USUAL_LENGTH = 100;
const PIXELS_PER_UNIT = 10;

class ViewportLayout extends Layout<undefined> {
  readonly name = 'pane';
  declare readonly master: PanePeer;

  protected neededSize(): Size {
    const { values, contentSize } = this.master;
    const isEmpty = contentSize.width <= 1 && contentSize.height <= 1;
    const lengthAlong = (axis: ScrollAxis): number => {
      if (values[DIMENSIONS[axis]] > 0) return values[DIMENSIONS[axis]];
      return isEmpty || values[`${axis}scrollcommand`] ? USUAL_LENGTH : contentSize[DIMENSIONS[axis]];
    };
    return { width: lengthAlong('x'), height: lengthAlong('y') };
  }

  protected distribute(): void {
    for (const contents of this.slots.keys()) this.put(contents, this.master.contentArea());
    this.master.reporter.viewChanged();
  }
}

class PanePeer extends ContainerPeer<typeof paneOptions> implements ScrollingPeer {
  readonly reporter = new ScrollReporter(this);
  readonly #layout: ViewportLayout;
  /** How much of the contents is out of sight, to the left and above. */
  readonly #hidden = { x: 0, y: 0 };
  #contents?: Peer;

  constructor(setup: PeerSetup) {
    super(setup);
    this.#layout = layoutIn(this, ViewportLayout);
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    const contents = (this.#contents ??= this.#makeContents());
    const shared = names.filter((name) => CONTENTS_OPTIONS.includes(name));
    if (!contents.isDying)
      contents.options.apply(Object.fromEntries(shared.map((name) => [name, this.options.read(name)])));
    const scrollsAnew = names.some((name) => name.endsWith('scrollcommand'));
    // In Perl/Tk it keeps the size that it has asked for, until its contents ask for another.
    if (scrollsAnew) (dialect.isPerls ? rearrange : relayout)(this.#layout);
    super.optionsChanged(names, effect);
  }

  #makeContents(): Peer {
    const frame: Frame = new Frame(this.widget);
    this.widget.Advertise('frame', frame);
    delegateContents(this.widget, frame);
    this.#layout.hold(frame[PEER], undefined);
    return frame[PEER];
  }

  /** The layout asks for the size, and the border is that of the contents. */
  override measure(): void {}

  override paint(painter: Painter): void {
    painter.fillRect(this.background, this.bounds);
  }

  override accessible(): Accessible {
    return { role: 'group' };
  }

  get contentSize(): Size {
    return (this.#contents as Peer).requested;
  }

  /** Without a scroll command, the contents are squeezed to fit. */
  #overflow(axis: ScrollAxis): number {
    if (!this.values[`${axis}scrollcommand`]) return 0;
    return Math.max(0, this.contentSize[DIMENSIONS[axis]] - this[DIMENSIONS[axis]]);
  }

  #offset(axis: ScrollAxis): number {
    return clamp(this.#hidden[axis], 0, this.#overflow(axis));
  }

  contentArea(): Rect {
    const [x, y] = [(this.#hidden.x = this.#offset('x')), (this.#hidden.y = this.#offset('y'))];
    const room = rect(0 - x, 0 - y, this.width + this.#overflow('x'), this.height + this.#overflow('y'));
    return stuckIn(room, this.contentSize, this.values.sticky);
  }

  #scrollTo(axis: ScrollAxis, offset: number): void {
    this.#hidden[axis] = clamp(Math.trunc(offset), 0, this.#overflow(axis));
    rearrange(this.#layout);
    arrangeNow(this.#layout);
  }

  #scrollBy(axis: ScrollAxis, count: number, unit: ScrollUnit): void {
    const offset = this.#offset(axis);
    if (unit === 'units') return this.#scrollTo(axis, offset + count * PIXELS_PER_UNIT);
    const grid = this.values.gridded?.includes(axis) && findLayout(this.#contents as Peer, GridLayout);
    if (!grid) return this.#scrollTo(axis, offset + count * this[DIMENSIONS[axis]]);
    const edges = grid.edges(axis === 'x' ? 'column' : 'row');
    const present = edges.findLastIndex((edge) => edge <= offset);
    this.#scrollTo(axis, edges[clamp(present + count, 0, edges.length - 1)]);
  }

  view(axis: ScrollAxis): View {
    const whole = this[DIMENSIONS[axis]] + this.#overflow(axis);
    const offset = this.#offset(axis);
    return {
      fractions: () => [offset / whole, (offset + this[DIMENSIONS[axis]]) / whole],
      moveTo: (fraction) => this.#scrollTo(axis, fraction * whole),
      scrollBy: (count, unit) => this.#scrollBy(axis, count, unit),
      show: ([widget]) => this.#scrollTo(axis, this.#areaOf(widget)[axis]),
    };
  }

  /** Where a widget lies within the contents, once pending changes are laid out. */
  #areaOf(widget: unknown): Rect {
    const contents = this.#contents as Peer;
    const peer = toPeer(widget, this);
    if (!peer.isWithin(contents) || peer.shell !== this.shell)
      throw new TkError(`${peer.path} is not within ${this.path}`);
    loop.idletasks();
    const [own, outer] = [peer.origin, contents.origin];
    return rect(own.x - outer.x, own.y - outer.y, peer.width, peer.height);
  }

  see(widget: unknown, anchor: Anchor): void {
    const area = this.#areaOf(widget);
    const sides = anchor === 'center' ? '' : anchor;
    for (const [axis, nearSide, farSide] of AXIS_SIDES) {
      const atStart = area[axis];
      const atEnd = atStart + area[DIMENSIONS[axis]] - this[DIMENSIONS[axis]];
      const offset = this.#offset(axis);
      if (sides.includes(farSide)) this.#scrollTo(axis, atEnd);
      else if (sides.includes(nearSide) || atStart <= offset) this.#scrollTo(axis, atStart);
      else if (atEnd > offset) this.#scrollTo(axis, atEnd);
    }
  }
}

export interface Pane<Extra extends object = object>
  extends Omit<XViewMethods, 'xview' | keyof Widget>, Omit<YViewMethods, 'yview' | keyof Widget> {
  /** The part of its contents' width that can be seen. */
  xview(): Fractions;
  /** Scrolls sideways, as a scrollbar asks, or to put a widget at the left edge. A unit is 10 pixels. */
  xview(...request: ScrollRequest | [widget: Widget]): void;
  /** The part of its contents' height that can be seen. */
  yview(): Fractions;
  /** Scrolls up or down, as a scrollbar asks, or to put a widget at the top. A unit is 10 pixels. */
  yview(...request: ScrollRequest | [widget: Widget]): void;
}

/**
 * A frame whose contents scroll, in each direction that has a scroll command.
 * Widgets that are made in it become children of `Subwidget('frame')`, which
 * also gets `gridColumnconfigure`, `packSlaves` and the other methods of a master.
 *
 * | the user | the pane |
 * | --- | --- |
 * | turns the wheel over it, or over contents that do not scroll themselves | scrolls, and sideways with Shift |
 *
 * @example
 * ```ts
 * const pane = mw.Scrolled('Pane', { scrollbars: 'oe', sticky: 'new', height: 200 }).pack();
 * for (let line = 1; line <= 50; line++) pane.Checkbutton({ text: `Line ${line}` }).pack();
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Pane<Extra extends object = object> extends Widget<Extended<PaneOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    super.ClassInit(mainWindow);
    bindWheelWithin(mainWindow, this, 3);
  }

  /**
   * Scrolls as little as will show a widget of the contents. With `anchor`, it puts that side or corner of the
   * widget at the same side of the pane.
   */
  see(widget: Widget, ...options: OptionArguments<{ anchor?: Anchor }>): void {
    let anchor: Anchor = 'center';
    for (const [key, value] of Object.entries(optionsIn(options)))
      anchor = toKeyword(value, ANCHORS, toOptionName(key, ['anchor']));
    peerOf<PanePeer>(this).see(widget, anchor);
  }
}

mixIn(Pane, XViewMethods, YViewMethods);

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Pane} in this widget. */
    Pane: Factory<Pane>;
  }
}

defineWidget('Pane', Pane, { table: new OptionTable(paneOptions), Peer: PanePeer });
