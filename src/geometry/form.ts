import { callSubmethod, type SubmethodResult } from '../core/methods/submethods.js';
import type { Peer } from '../core/peer.js';
import { Handle, mixIn, peerOf, toPeer } from '../core/tree/handle.js';
import {
  afterLayout,
  canHold,
  checkNoLoop,
  findLayout,
  Layout,
  layoutIn,
  relayout,
} from '../core/tree/layout.js';
import { Widget } from '../core/widget.js';
import { type GivenOptions, optionsIn } from '../values/arguments.js';
import { TkError } from '../values/error.js';
import { intersection, rect, type Size, within } from '../values/rect.js';
import { toInteger } from '../values/scalar.js';
import type { OptionArguments } from '../values/typing.js';
import { FormAxis, type FormItem } from './form-engine.js';
import {
  describeSlot,
  FORM_SIDES,
  type FormEdge,
  type FormInfo,
  type FormOptions,
  type FormShortOptions,
  type FormSlot,
  newSlot,
  setFormOption,
  toFormOption,
} from './form-slot.js';

const FORM_METHODS = ['check', 'configure', 'forget', 'grid', 'info', 'slaves'] as const;
const DEFAULT_GRID = [100, 100] as const;
const AXES = [
  { index: 0, letter: 'x', dimension: 'width', sides: ['left', 'right'] },
  { index: 1, letter: 'y', dimension: 'height', sides: ['top', 'bottom'] },
] as const;

type Axis = (typeof AXES)[number];

class FormLayout extends Layout<FormSlot> {
  readonly name = 'tixForm';
  grid: readonly [x: number, y: number] = DEFAULT_GRID;
  #hasReportedCircle = false;

  #along({ index, letter, dimension, sides }: Axis): FormAxis<Peer> {
    const items = new Map<Peer, FormItem<Peer>>();
    for (const [slave, slot] of this.slots) {
      const [start, end] = [slot[sides[0]], slot[sides[1]]];
      items.set(slave, {
        length: slave.requested[dimension] + start.pad + end.pad,
        attachments: [start.attachment, end.attachment],
        springs: [start.spring, end.spring],
        fills: slot.fill === letter || slot.fill === 'both',
      });
    }
    return new FormAxis(items, this.grid[index]);
  }

  get isCircular(): boolean {
    return AXES.some((axis) => !this.#along(axis).spans());
  }

  protected neededSize(): Size | undefined {
    const [width, height] = AXES.map((axis) => this.#along(axis).neededLength());
    return width === undefined || height === undefined ? undefined : { width, height };
  }

  /** Notes where each edge lies in the slots. Returns false if the attachments form a circle. */
  #locate(axis: Axis, room: number): boolean {
    const engine = this.#along(axis);
    const spans = engine.spans(room);
    for (const [slave, span] of spans ?? []) {
      const slot = this.slots.get(slave) as FormSlot;
      axis.sides.forEach((side, end) => (slot[side].pixel = engine.pixelAt(span[end], room)));
    }
    return spans !== undefined;
  }

  protected distribute(): void {
    const room = within(this.master.bounds, this.master.insets);
    if (!AXES.every((axis) => this.#locate(axis, room[axis.dimension]))) return this.#reportCircle();
    this.#hasReportedCircle = false;
    // A slave that lies wholly outside this is unmapped.
    const reach = rect(room.x, room.y, this.master.width, this.master.height);
    for (const [slave, { left, right, top, bottom }] of this.slots) {
      const padded = rect(
        room.x + left.pixel,
        room.y + top.pixel,
        right.pixel - left.pixel,
        bottom.pixel - top.pixel,
      );
      const padding = { left: left.pad, top: top.pad, right: right.pad, bottom: bottom.pad };
      this.put(slave, intersection(padded, reach) && within(padded, padding));
    }
  }

  #reportCircle(): void {
    if (this.#hasReportedCircle) return;
    this.#hasReportedCircle = true;
    const { master } = this;
    const error = new TkError(`circular dependency among the attachments in ${master.path}`);
    afterLayout(() => master.app.report(master, error));
  }

  /** What was attached to the slave stays where it is. */
  override release(slave: Peer): void {
    super.release(slave);
    for (const slot of this.slots.values()) {
      for (const edge of FORM_SIDES.map((side) => slot[side]))
        if (targetOf(edge) === slave) edge.attachment = { line: 0, offset: edge.pixel };
    }
  }
}

function targetOf({ attachment }: FormEdge): Peer | undefined {
  return attachment && 'to' in attachment ? attachment.to : undefined;
}

function formOf(slave: Peer): FormLayout {
  if (slave.manager instanceof FormLayout) return slave.manager;
  throw new TkError(`Window "${slave.path}" is not managed by the tixForm manager`);
}

function checkCanJoin(master: Peer, slave: Peer): void {
  if (!canHold(master, slave))
    throw new TkError(`can't put ${slave.path} inside ${master === slave ? 'itself' : master.path}`);
  checkNoLoop(master, slave);
}

function checkTarget(master: Peer, target: Peer): void {
  if (!target.enclosing) throw new TkError(`can't attach to "${target.path}": it's a top-level window`);
  if (target.manager instanceof FormLayout && target.manager.master !== master)
    throw new TkError(`can't attach to "${target.path}": it has another master`);
  checkCanJoin(master, target);
}

function form(slave: Peer, given: GivenOptions): void {
  // The missing space is Perl/Tk's.
  if (!slave.enclosing) throw new TkError(`can't put "${slave.path}"in a form: it's a top-level window`);
  const options = Object.entries(given).map(([key, value]) => [toFormOption(key, 'Wrong'), value] as const);
  const named = options.findLast(([name]) => name === 'in');
  const present = slave.manager instanceof FormLayout ? slave.manager.master : slave.enclosing;
  const master = named ? toPeer(named[1], slave) : present;
  checkCanJoin(master, slave);
  const existing = findLayout(master, FormLayout);
  const slot = newSlot(existing?.slots.get(slave));
  for (const [name, value] of options)
    if (name !== 'in') setFormOption(slot, name, value, slave, existing?.grid ?? DEFAULT_GRID);
  const targets = FORM_SIDES.flatMap((side) => targetOf(slot[side]) ?? []);
  for (const target of targets) checkTarget(master, target);

  const layout = layoutIn(master, FormLayout);
  layout.hold(slave, slot);
  for (const target of targets) if (!layout.slots.has(target)) layout.hold(target, newSlot());
}

/**
 * The geometry manager that attaches the edges of widgets to their master and to each other.
 *
 * @hidden
 */
export abstract class FormMethods extends Handle {
  /**
   * Shows the widget with its edges attached to its parent or to its siblings, which then join the form too.
   * Attachments that still form a circle at idle time are reported to the `error` event. Returns the widget.
   *
   * @example
   * ```ts
   * const label = mw.Label({ text: 'Name' }).form({ left: 4, top: 4 });
   * mw.Button({ text: 'Choose' }).form({ left: [label, 4], right: -4, top: ['&', label] });
   * ```
   */
  form(...options: OptionArguments<FormOptions & FormShortOptions>): this;
  /** `form('forget')` is `formForget()`, and so on. */
  form<Name extends (typeof FORM_METHODS)[number]>(
    name: Name,
    ...args: unknown[]
  ): SubmethodResult<FormMethods, 'form', Name>;
  form(...args: unknown[]): unknown {
    if (FORM_METHODS.includes(args[0] as never)) return callSubmethod(this, 'form', FORM_METHODS, args);
    form(peerOf(this), optionsIn(args));
    return this;
  }

  /** The same as `form`. */
  formConfigure(...options: OptionArguments<FormOptions & FormShortOptions>): this {
    return this.form(...options);
  }

  /** Whether the attachments of this master's slaves form a circle. */
  formCheck(): boolean {
    return findLayout(peerOf(this), FormLayout)?.isCircular ?? false;
  }

  /** Hides it and drops its attachments. Edges that were attached to it stay where they are. */
  formForget(): void {
    const slave = peerOf(this);
    formOf(slave).release(slave);
  }

  /** The numbers of this master's last grid lines, at first 100 and 100. Arguments set them. */
  formGrid(...lines: [] | [x: number, y: number]): [x: number, y: number] {
    const layout = layoutIn(peerOf(this), FormLayout);
    if (lines.length) {
      if (lines.length !== 2)
        throw new TkError('Wrong # of arguments, should be tixForm grid master ?x_grids y_grids?');
      const [x, y] = lines.map(toInteger);
      if (x <= 0 || y <= 0) throw new TkError('Grid sizes must be positive integers');
      layout.grid = [x, y];
      relayout(layout);
    }
    return [...layout.grid];
  }

  /** One of the options that `form` holds for it. */
  formInfo<Name extends keyof FormInfo>(name: Name | `-${Name}`): FormInfo[Name];
  /** All of the options that `form` holds for it. Throws if it is not in a form. */
  formInfo(): FormInfo;
  formInfo(key?: string): unknown {
    const slave = peerOf(this);
    const { master, slots } = formOf(slave);
    const info = describeSlot(slots.get(slave) as FormSlot, master);
    if (key === undefined) return info;
    const name = toFormOption(key, 'Unknown');
    if (name === 'padx' || name === 'pady') throw new TkError(`Unknown option "-${name}": ask for one side`);
    return info[name];
  }

  /** The widgets in this master's form, in the order that they joined it. */
  formSlaves(): Widget[] {
    return findLayout(peerOf(this), FormLayout)?.widgets ?? [];
  }
}

declare module '../core/widget.js' {
  interface Widget<Options extends object = object> extends FormMethods {}
}

mixIn(Widget, FormMethods);
