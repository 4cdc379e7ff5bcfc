import { callSubmethod, type SubmethodResult } from '../core/methods/submethods.js';
import { widget } from '../core/options/app-option-types.js';
import type { Peer } from '../core/peer.js';
import { Handle, mixIn, peerOf } from '../core/tree/handle.js';
import { canHold, checkNoLoop, findLayout, Layout, layoutIn } from '../core/tree/layout.js';
import { Widget } from '../core/widget.js';
import { optionsIn } from '../values/arguments.js';
import { Configuration, configure } from '../values/configuration.js';
import { TkError } from '../values/error.js';
import { type Inputs, option, OptionTable } from '../values/option-table.js';
import { anchor, keyword, optional, pixels, real } from '../values/option-types.js';
import { within } from '../values/rect.js';
import type {
  Dashed,
  FlatOptions,
  OptionArguments,
  OptionName,
  OptionRow,
  ValueOf,
} from '../values/typing.js';
import { placedArea } from './place-engine.js';

export const placeOptions = {
  /** The point of the widget that lies at the position. */
  anchor: option(anchor, 'nw'),
  /** With `inside`, positions and sizes refer to the room within the master's border; else to all of it. */
  bordermode: option(keyword('bordermode', ['inside', 'outside', 'ignore']), 'inside'),
  /** The widget's height, added to `relheight`. With neither, it is the requested one. */
  height: option(optional(pixels, ''), ''),
  /** The master, which is its parent or lies within that. The default is the parent. */
  in: option(widget(), ''),
  /** The widget's height, as a share of the master's. */
  relheight: option(optional(real, ''), ''),
  /** The widget's width, as a share of the master's. */
  relwidth: option(optional(real, ''), ''),
  /** The position, from 0 at the master's left edge to 1 at its right. */
  relx: option(real, 0),
  /** The position, from 0 at the master's top edge to 1 at its bottom. */
  rely: option(real, 0),
  /** The widget's width, added to `relwidth`. With neither, it is the requested one. */
  width: option(optional(pixels, ''), ''),
  /** The position from the left, added to `relx`. */
  x: option(pixels, 0),
  /** The position from the top, added to `rely`. */
  y: option(pixels, 0),
};

/**
 * The options of `place`. Placing again keeps those that are not given.
 *
 * @category Geometry
 */
export interface PlaceOptions extends Inputs<typeof placeOptions> {}

/**
 * What `placeInfo` gives. A size that is not set is `''`.
 *
 * @category Geometry
 */
export type PlaceInfo = {
  [Name in keyof PlaceOptions]-?:
    NonNullable<ValueOf<PlaceOptions[Name]>> | (Name extends `${string}${'width' | 'height'}` ? '' : never);
};

type Slot = Configuration<typeof placeOptions>;

const TABLE = new OptionTable(placeOptions);
const PLACE_METHODS = ['configure', 'forget', 'info', 'slaves'] as const;

class PlaceLayout extends Layout<Slot> {
  readonly name = 'place';

  protected neededSize(): undefined {
    return undefined;
  }

  protected distribute(): void {
    const { bounds, insets } = this.master;
    for (const [slave, { values }] of this.slots) {
      this.put(
        slave,
        placedArea(values, slave.requested, values.bordermode === 'inside' ? within(bounds, insets) : bounds),
      );
    }
  }
}

function currentSlot(slave: Peer): Slot | undefined {
  return slave.manager instanceof PlaceLayout ? slave.manager.slots.get(slave) : undefined;
}

function newSlot(slave: Peer): Slot {
  const parent = slave.enclosing;
  if (!parent)
    throw new TkError(`can't use placer on top-level window "${slave.path}"; use wm command instead`);
  const slot: Slot = new Configuration(TABLE, slave.app, {
    checkOptions() {
      const master = slot.values.in ?? parent;
      if (!canHold(master, slave))
        throw new TkError(
          `can't place ${slave.path} relative to ${master === slave ? 'itself' : master.path}`,
        );
      checkNoLoop(master, slave);
    },
    optionsChanged: () => layoutIn((slot.values.in ??= parent), PlaceLayout).hold(slave, slot),
  });
  return slot;
}

/**
 * The placer, which puts widgets at given positions.
 *
 * @hidden
 */
export abstract class PlaceMethods extends Handle {
  /** Shows the widget at a fixed or relative position in its parent. Returns the widget. */
  place(...options: OptionArguments<PlaceOptions>): this;
  /** `place('forget')` is `placeForget()`, and so on. */
  place<Name extends (typeof PLACE_METHODS)[number]>(
    name: Name,
    ...args: unknown[]
  ): SubmethodResult<PlaceMethods, 'place', Name>;
  place(...args: unknown[]): unknown {
    if (PLACE_METHODS.includes(args[0] as never)) return callSubmethod(this, 'place', PLACE_METHODS, args);
    const slave = peerOf(this);
    (currentSlot(slave) ?? newSlot(slave)).apply(optionsIn(args));
    return this;
  }

  /** Describes all its placing options. */
  placeConfigure(): OptionRow[];
  /** Describes one of its placing options. */
  placeConfigure(name: OptionName<PlaceOptions>): OptionRow;
  /** The same as `place`. */
  placeConfigure(...options: [Dashed<PlaceOptions>] | FlatOptions): this;
  placeConfigure(...args: unknown[]): unknown {
    const slave = peerOf(this);
    return configure(currentSlot(slave) ?? newSlot(slave), args) ?? this;
  }

  /** Hides it, and drops its placing options. */
  placeForget(): void {
    const slave = peerOf(this);
    if (slave.manager instanceof PlaceLayout) slave.manager.release(slave);
  }

  /** The options that it is placed with, if it is. */
  placeInfo(): PlaceInfo | undefined {
    const slot = currentSlot(peerOf(this));
    return (
      slot && (Object.fromEntries(TABLE.listedNames.map((name) => [name, slot.read(name)])) as PlaceInfo)
    );
  }

  /** The widgets that are placed in this one, the newest first. */
  placeSlaves(): Widget[] {
    return findLayout(peerOf(this), PlaceLayout)?.widgets.reverse() ?? [];
  }
}

declare module '../core/widget.js' {
  interface Widget<Options extends object = object> extends PlaceMethods {}
}

mixIn(Widget, PlaceMethods);
