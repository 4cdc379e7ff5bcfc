import { finish } from '../../core/classes/widget-class.js';
import { widget } from '../../core/options/app-option-types.js';
import { Handle, isWidget, mixIn, peerOf, toPeer } from '../../core/tree/handle.js';
import {
  Construct,
  type CreationArguments,
  Exists,
  type Extended,
  type Factory,
  Widget,
} from '../../core/widget.js';
import type { PackOptions } from '../../geometry/pack.js';
import { bareOptionsIn, type GivenOptions, takeOption } from '../../values/arguments.js';
import { toKeyword } from '../../values/keyword.js';
import { type Inputs, option, type Parsed } from '../../values/option-table.js';
import { flag, keyword } from '../../values/option-types.js';
import { rect } from '../../values/rect.js';
import { clamp, toBoolean } from '../../values/scalar.js';
import type { Flag, OptionArguments } from '../../values/typing.js';
import { DragLine } from '../../widgets/containers/drag-line.js';
import { Frame, type FrameOptions } from '../../widgets/containers/frame.js';
import { asPart } from '../../widgets/shared/parts.js';
import { declareOptions } from '../own-options.js';

const SIDES = ['top', 'bottom', 'left', 'right'] as const;
const SIDES_LISTED = 'top, bottom, left, or right';

export const adjusterOptions = {
  /** Whether a drag shows only a line until the button is released. If not, the widget follows at once. */
  delay: option(flag, true, 'delay Delay'),
  /** Whether it makes its widget smaller when there is no room left for the adjuster itself. */
  restore: option(flag, true, 'restore Restore'),
  /** The side of the master that it and its widget are packed against. */
  side: option(keyword('side', SIDES, SIDES_LISTED), 'top', 'side Side'),
  /** The widget that it resizes. */
  widget: option(widget(), undefined, 'widget Widget'),
};

/**
 * The options of an {@link Adjuster}.
 *
 * @category Widget options
 */
export interface AdjusterOptions extends Inputs<typeof adjusterOptions> {}

/** The tag of the line and the handle. */
const ITEM_TAG = 'Tk::Adjuster::Item';
const LINE_THICKNESS = 2;
const HANDLE_SIZE = 8;
/** From the handle to the right or bottom end of the line. */
const HANDLE_MARGIN = 10;

interface Drag {
  /** Where the pointer was on the screen, and the length of the widget, when it began. */
  readonly pointer: number;
  readonly length: number;
  readonly line: DragLine;
}

/**
 * A line with a handle, packed after a widget, that the user drags to resize that widget. Once it is shown,
 * its master keeps its size and its widget no longer expands.
 *
 * | the user | the adjuster |
 * | --- | --- |
 * | drags it with mouse button 1 | shows a line, and resizes the widget on release |
 * | drags it with Shift held | resizes the widget at once |
 *
 * @example
 * ```ts
 * const folders = mw.Listbox().pack({ side: 'left', fill: 'y' });
 * mw.Adjuster().packAfter(folders, { side: 'left' });
 * mw.Listbox().pack({ side: 'left', fill: 'both', expand: true });
 * ```
 * @see {@link Panedwindow}, which lays the widgets out itself.
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Adjuster<Extra extends object = object> extends Frame<Extended<AdjusterOptions, Extra>> {
  readonly #line: Frame;
  readonly #handle: Frame;
  #values!: Parsed<typeof adjusterOptions>;
  #drag?: Drag;

  /**
   * @param parent The widget that it lies in.
   * @param options Its options. If one is bad, no widget is made.
   */
  constructor(
    parent: Widget,
    ...options: CreationArguments<Extended<FrameOptions, Extended<AdjusterOptions, Extra>>>
  ) {
    super(parent, ...options);
    this.#line = asPart('adjusterLine', this.Frame({ Name: 'item', class: 'Item' }), {
      borderwidth: 1,
      relief: 'sunken',
    });
    this.#handle = asPart('adjusterHandle', this.Frame({ Name: 'item', class: 'Item' }), {
      borderwidth: 1,
      relief: 'raised',
    });
    if (new.target === Adjuster) finish(this);
  }

  /** Makes the class bindings, and those of the line and the handle, whose tag is `Tk::Adjuster::Item`. */
  static override ClassInit(mainWindow: Widget): void {
    super.ClassInit(mainWindow);
    mainWindow.bind(this, '<Map>', (adjuster) => adjuster.#takeControl());
    mainWindow.bind(this, '<Unmap>', (adjuster) => adjuster.#restore());
    const onItem = (sequence: string, action: (adjuster: Adjuster, pointer: number) => void): void =>
      mainWindow.bind(ITEM_TAG, sequence, (item) => {
        const adjuster = item.parent();
        if (!(adjuster instanceof Adjuster)) return;
        action(adjuster, adjuster.#resizesWidth ? item.XEvent().X() : item.XEvent().Y());
      });
    onItem('<Button-1>', (adjuster, pointer) => adjuster.#beginDrag(pointer, adjuster.#values.delay));
    onItem('<Shift-Button-1>', (adjuster, pointer) => adjuster.#beginDrag(pointer, false));
    onItem('<B1-Motion>', (adjuster, pointer) => adjuster.#dragTo(pointer, adjuster.#values.delay));
    onItem('<Shift-B1-Motion>', (adjuster, pointer) => adjuster.#dragTo(pointer, false));
    onItem('<ButtonRelease-1>', (adjuster, pointer) => adjuster.#endDrag(pointer));
  }

  /** Declares the options. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    for (const item of [this.#line, this.#handle]) item.bindtags([ITEM_TAG, ...item.bindtags().slice(1)]);
    this.#values = declareOptions(
      this as Widget,
      adjusterOptions,
      (names) => names.includes('side') && this.#turn(),
    );
    peerOf(this).accessible = () => ({
      role: 'separator',
      orientation: this.#resizesWidth ? 'vertical' : 'horizontal',
    });
    this.OnDestroy(() => this.#drag?.line.hide());
  }

  /** Makes `managed` its widget, and packs the adjuster after it, against the same `side`. Returns the adjuster. */
  packAfter(managed: Widget, ...options: OptionArguments<PackOptions>): this {
    const given = bareOptionsIn(options);
    const side = toKeyword(given.side ?? 'top', SIDES, 'side', SIDES_LISTED);
    const after = toPeer(managed, peerOf(this)).widget;
    const fill = side === 'left' || side === 'right' ? 'y' : 'x';
    this.pack({ ...given, side, after, fill, expand: false });
    (this as Widget).configure({ widget: after, side });
    return this;
  }

  /** Hides the adjuster and any other widgets that are given. With `true`, it hides its own widget too. */
  override packForget(...others: Widget[] | [withWidget: Flag]): void {
    const all: unknown[] = others;
    const own = all.some((each) => !isWidget(each) && toBoolean(each)) ? this.slave() : undefined;
    super.packForget(...[...all, own].filter(isWidget));
  }

  /** The widget that it resizes. */
  slave(): Widget | undefined {
    return (this as Widget).cget('widget') as Widget | undefined;
  }

  get #resizesWidth(): boolean {
    return this.#values.side === 'left' || this.#values.side === 'right';
  }

  /** 1 if the widget grows when the adjuster moves right or down, and else -1. */
  get #direction(): number {
    return this.#values.side === 'left' || this.#values.side === 'top' ? 1 : -1;
  }

  #lengthOf(part: Widget): number {
    return this.#resizesWidth ? part.width() : part.height();
  }

  #startOf(part: Widget): number {
    return this.#resizesWidth ? part.rootx() : part.rooty();
  }

  /** Lays the line and the handle out for the side. */
  #turn(): void {
    const [line, handle] = [this.#line, this.#handle];
    const square = { width: HANDLE_SIZE, height: HANDLE_SIZE };
    const inset = -HANDLE_SIZE - HANDLE_MARGIN;
    for (const item of [line, handle]) {
      item.placeForget();
      item.configure({ cursor: this.#resizesWidth ? 'sb_h_double_arrow' : 'sb_v_double_arrow' });
    }
    const lineStart = (HANDLE_SIZE - LINE_THICKNESS) / 2;
    if (this.#resizesWidth) {
      line.place({ x: lineStart, width: LINE_THICKNESS, relheight: 1 });
      handle.place({ ...square, rely: 1, y: inset });
      this.GeometryRequest(HANDLE_SIZE, 1);
    } else {
      line.place({ y: lineStart, height: LINE_THICKNESS, relwidth: 1 });
      handle.place({ ...square, relx: 1, x: inset });
      this.GeometryRequest(1, HANDLE_SIZE);
    }
  }

  /** The master of the adjuster, if it is packed or gridded. */
  get #master(): Widget | undefined {
    return this.manager() === 'pack' ? this.packInfo().in : this.gridInfo()?.in;
  }

  /** From now on only the adjuster decides on the length of its widget. */
  #takeControl(): void {
    const [slave, master] = [this.slave(), this.#master];
    if (!slave || !master) return;
    // The methods of a composite may be delegated, and these must act on the widgets themselves.
    const stopPropagation = (target: Widget): void => {
      const { packSlaves, packPropagate, gridSlaves, gridPropagate } = Widget.prototype;
      if (packSlaves.call(target).length) packPropagate.call(target, false);
      if (gridSlaves.call(target).length) gridPropagate.call(target, false);
    };
    [master, slave].forEach(stopPropagation);
    if (slave.manager() !== 'pack' || !slave.packInfo().expand) return;
    this.#resize(slave, this.#lengthOf(slave));
    slave.pack({ expand: false });
  }

  #resize(slave: Widget, length: number): void {
    const padding = slave.manager() === 'pack' ? slave.packInfo() : slave.gridInfo();
    if (this.#resizesWidth) slave.GeometryRequest(length - 2 * (padding?.ipadx ?? 0), slave.reqheight());
    else slave.GeometryRequest(slave.reqwidth(), length - 2 * (padding?.ipady ?? 0));
  }

  /** The greatest length of the widget that leaves room for the adjuster in the master. */
  #longest(slave: Widget, master: Widget): number {
    const { insets } = peerOf(master);
    const [before, after] = this.#resizesWidth ? [insets.left, insets.right] : [insets.top, insets.bottom];
    const start = this.#startOf(slave) - this.#startOf(master);
    const room =
      this.#direction > 0 ? this.#lengthOf(master) - after - start : start + this.#lengthOf(slave) - before;
    return room - HANDLE_SIZE;
  }

  #restore(): void {
    const [slave, master] = [this.slave(), this.#master];
    if (!this.#values.restore || !slave?.ismapped() || !master?.ismapped()) return;
    this.#resize(slave, Math.min(this.#lengthOf(slave), this.#longest(slave, master)));
  }

  #beginDrag(pointer: number, isDelayed: boolean): void {
    const slave = this.slave();
    if (!slave || this.#drag) return;
    this.#takeControl();
    this.#drag = { pointer, length: this.#lengthOf(slave), line: new DragLine(peerOf(this.toplevel())) };
    if (isDelayed) this.#dragTo(pointer, true);
  }

  #dragTo(pointer: number, isDelayed: boolean): void {
    const [drag, slave, master] = [this.#drag, this.slave(), this.#master];
    if (!drag || !slave || !master) return;
    const wanted = drag.length + this.#direction * (pointer - drag.pointer);
    const length = clamp(wanted, 1, this.#longest(slave, master));
    if (!isDelayed) {
      this.#resize(slave, length);
      return drag.line.hide();
    }
    const { x, y } = peerOf(this).origin;
    const corner = peerOf(this.toplevel()).origin;
    const shift = this.#direction * (length - this.#lengthOf(slave)) + HANDLE_SIZE / 2;
    const [left, top] = [x - corner.x, y - corner.y];
    drag.line.show(
      this.#resizesWidth
        ? rect(left + shift, top, 1, this.height())
        : rect(left, top + shift, this.width(), 1),
      { background: 'black' },
    );
  }

  #endDrag(pointer: number): void {
    this.#drag?.line.hide();
    if (Exists(this)) this.#dragTo(pointer, false);
    this.#drag = undefined;
  }
}

/**
 * Packing with an adjuster.
 *
 * @hidden
 */
export abstract class AdjustMethods extends Handle {
  /** Packs the widget, and after it a new {@link Adjuster} that resizes it. Returns the widget. */
  packAdjust(...options: OptionArguments<PackOptions & Pick<AdjusterOptions, 'delay'>>): this {
    const { widget: managed, parent } = peerOf(this);
    const given = bareOptionsIn(options);
    const delay = toBoolean(takeOption(given, 'delay') ?? true);
    const { side } = managed.pack(given).packInfo();
    new Adjuster(parent?.widget as Widget, { delay }).packAfter(managed, { side });
    return this;
  }
}

declare module '../../core/widget.js' {
  interface Widget<Options extends object = object> extends AdjustMethods {}
  interface Factories {
    /** Makes an {@link Adjuster} in this widget. */
    Adjuster: Factory<Adjuster>;
  }
}

mixIn(Widget, AdjustMethods);
Construct('Adjuster', Adjuster);
