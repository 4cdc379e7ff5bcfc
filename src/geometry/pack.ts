import { callSubmethod, type SubmethodResult } from '../core/methods/submethods.js';
import type { Peer } from '../core/peer.js';
import { Handle, isWidget, mixIn, peerOf, toPeer } from '../core/tree/handle.js';
import { canHold, checkNoLoop, findLayout, Layout, layoutIn } from '../core/tree/layout.js';
import { Widget } from '../core/widget.js';
import { givenOnly, type GivenOptions, optionsIn } from '../values/arguments.js';
import { TkError } from '../values/error.js';
import { toKeyword, toOptionName } from '../values/keyword.js';
import { type Anchor, ANCHORS, type Size, within } from '../values/rect.js';
import { toBoolean } from '../values/scalar.js';
import type { Dashed, Flag, OptionArguments } from '../values/typing.js';
import { type PackItem, packedAreas, packedSize } from './pack-engine.js';
import {
  innerSize,
  type Padded,
  type PaddingInfo,
  paddingInfo,
  type PaddingOptions,
  setPadding,
  UNPADDED,
} from './padding.js';

/**
 * The options of `pack`. Packing again keeps those that are not given.
 *
 * @category Geometry
 */
export interface PackOptions extends PaddingOptions {
  /** The side of the remaining room that the widget takes its parcel from. The default is `top`. */
  side?: 'top' | 'bottom' | 'left' | 'right';
  /** Stretches the widget over its parcel. The default is `none`. */
  fill?: 'none' | 'x' | 'y' | 'both';
  /** Whether the parcel takes a share of the master's spare room. Off by default. */
  expand?: Flag;
  /** Where the widget lies in a parcel that it does not fill. The default is `center`. */
  anchor?: Anchor;
  /** Packs it last in this master, which is its parent or lies within that. The default is the parent. */
  in?: Widget;
  /** Packs it just after this widget, in the same master. */
  after?: Widget;
  /** Packs it just before this widget, in the same master. */
  before?: Widget;
}

/**
 * What `packInfo` gives. `pack` takes it back.
 *
 * @category Geometry
 */
export interface PackInfo
  extends PaddingInfo, Required<Pick<PackOptions, 'in' | 'side' | 'fill' | 'anchor'>> {
  /** Whether the parcel takes a share of the master's spare room. */
  expand: boolean;
}

type Slot = Padded & { -readonly [Key in 'side' | 'fill' | 'expand' | 'anchor']: PackItem[Key] };

const DEFAULT_SLOT: Slot = { ...UNPADDED, side: 'top', fill: 'none', expand: false, anchor: 'center' };
const OPTION_NAMES = [
  'after',
  'anchor',
  'before',
  'expand',
  'fill',
  'in',
  'ipadx',
  'ipady',
  'padx',
  'pady',
  'side',
] as const;
const PACK_METHODS = ['configure', 'forget', 'info', 'propagate', 'slaves'] as const;

class PackLayout extends Layout<Slot> {
  readonly name = 'pack';

  #items(): PackItem[] {
    return [...this.slots].map(([slave, slot]) => ({ ...slot, size: innerSize(slave, slot) }));
  }

  protected neededSize(): Size {
    return packedSize(this.#items());
  }

  protected distribute(): void {
    const areas = packedAreas(this.#items(), within(this.master.bounds, this.master.insets));
    [...this.slots.keys()].forEach((slave, at) => this.put(slave, areas[at]));
  }

  /** Without a neighbour, they go last. */
  move(slaves: Peer[], neighbour: Peer | undefined, isAfter: boolean): void {
    if (neighbour && slaves.includes(neighbour)) return;
    const moved = slaves.map((slave): [Peer, Slot] => [slave, this.slots.get(slave) as Slot]);
    for (const slave of slaves) this.slots.delete(slave);
    if (!neighbour) return moved.forEach((entry) => this.slots.set(...entry));
    const order = [...this.slots];
    order.splice(order.findIndex(([slave]) => slave === neighbour) + Number(isAfter), 0, ...moved);
    this.slots = new Map(order);
  }
}

function packerOf(slave: Peer): PackLayout {
  if (slave.manager instanceof PackLayout) return slave.manager;
  throw new TkError(`window "${slave.path}" isn't packed`);
}

interface Position {
  readonly master: Peer;
  readonly neighbour?: Peer;
  readonly isAfter?: boolean;
}

function parse(slave: Peer, given: GivenOptions): { slot: Slot; position?: Position } {
  const slot = {
    ...(slave.manager instanceof PackLayout ? slave.manager.slots.get(slave) : DEFAULT_SLOT),
  } as Slot;
  let position: Position | undefined;
  for (const [key, value] of Object.entries(given)) {
    const name = toOptionName(key, OPTION_NAMES);
    if (name === 'side') slot.side = toKeyword(value, ['top', 'bottom', 'left', 'right'], 'side');
    else if (name === 'fill') slot.fill = toKeyword(value, ['none', 'x', 'y', 'both'], 'fill style');
    else if (name === 'anchor') slot.anchor = toKeyword(value, ANCHORS, 'anchor');
    // Perl/Tk takes any word as true, and real programs write `-expand => 'both'`.
    else if (name === 'expand') slot.expand = value === 'both' || value === 'x' || toBoolean(value);
    else if (name === 'in') position = { master: toPeer(value, slave) };
    else if (name === 'after' || name === 'before') {
      const neighbour = toPeer(value, slave);
      position = { master: packerOf(neighbour).master, neighbour, isAfter: name === 'after' };
    } else setPadding(slot, name, value, slave.app);
  }
  return { slot, position };
}

function pack(slaves: Peer[], given: GivenOptions): void {
  const plans = slaves.map((slave) => {
    if (!slave.enclosing) throw new TkError(`can't pack "${slave.path}": it's a top-level window`);
    const { slot, position } = parse(slave, given);
    const master =
      position?.master ?? (slave.manager instanceof PackLayout ? slave.manager.master : slave.enclosing);
    if (!canHold(master, slave))
      throw new TkError(`can't pack ${slave.path} inside ${master === slave ? 'itself' : master.path}`);
    checkNoLoop(master, slave);
    return { slave, slot, master, position };
  });
  for (const { slave, slot, master } of plans) layoutIn(master, PackLayout).hold(slave, slot);
  const { position } = plans[0];
  if (position)
    layoutIn(position.master, PackLayout).move(slaves, position.neighbour, position.isAfter ?? false);
}

/**
 * The packer, which stacks widgets against the sides of their master.
 *
 * @hidden
 */
export abstract class PackMethods extends Handle {
  /** Shows the widget against a side of the room that is left in its parent. Returns the widget. */
  pack(...options: OptionArguments<PackOptions>): this;
  /** Packs this widget and then the others, all with the same options. */
  pack(
    ...args:
      | [Widget, ...Widget[]]
      | [Widget, ...Widget[], Dashed<PackOptions>]
      | [Widget, ...unknown[], `-${string}`, unknown]
  ): this;
  /** `pack('forget')` is `packForget()`, and so on. */
  pack<Name extends (typeof PACK_METHODS)[number]>(
    name: Name,
    ...args: unknown[]
  ): SubmethodResult<PackMethods, 'pack', Name>;
  pack(...args: unknown[]): unknown {
    if (PACK_METHODS.includes(args[0] as never)) return callSubmethod(this, 'pack', PACK_METHODS, args);
    let count = 0;
    while (isWidget(args[count])) count++;
    pack(
      [this, ...(args.slice(0, count) as Widget[])].map((widget) => peerOf(widget)),
      givenOnly(optionsIn(args.slice(count))),
    );
    return this;
  }

  /** The same as `pack`. */
  packConfigure(...options: OptionArguments<PackOptions>): this {
    return this.pack(...options);
  }

  /** Hides this widget and `others`, and drops their packing options. */
  packForget(...others: Widget[]): void {
    for (const slave of [this, ...others].map((widget) => peerOf(widget))) {
      if (slave.manager instanceof PackLayout) slave.manager.release(slave);
    }
  }

  /** The options that it is packed with. Throws if it is not packed. */
  packInfo(): PackInfo {
    const slave = peerOf(this);
    const { master, slots } = packerOf(slave);
    const slot = slots.get(slave) as Slot;
    const { anchor, expand, fill, side } = slot;
    return { in: master.widget, anchor, expand, fill, ...paddingInfo(slot), side };
  }

  /** Whether this master takes the size that its packed slaves need, as it does at first. An argument sets it. */
  packPropagate(propagate?: Flag): boolean {
    return layoutIn(peerOf(this), PackLayout).propagation(propagate);
  }

  /** The widgets that are packed in this one, in their order. */
  packSlaves(): Widget[] {
    return findLayout(peerOf(this), PackLayout)?.widgets ?? [];
  }
}

declare module '../core/widget.js' {
  interface Widget<Options extends object = object> extends PackMethods {}
}

mixIn(Widget, PackMethods);
