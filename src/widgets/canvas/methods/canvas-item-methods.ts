import { Handle, peerOf } from '../../../core/tree/handle.js';
import { optionsIn } from '../../../values/arguments.js';
import { configure } from '../../../values/configuration.js';
import type { Distance } from '../../../values/distance.js';
import { TkError } from '../../../values/error.js';
import { textOf, toNumber } from '../../../values/scalar.js';
import type { Dashed, FlatOptions, OptionName, OptionRow, OptionValue } from '../../../values/typing.js';
import type { CanvasPeer } from '../canvas-peer.js';
import { search } from '../canvas-search.js';
import type {
  CanvasItemOptions,
  CanvasItemTypes,
  CanvasSearch,
  Coordinates,
  TagOrId,
} from '../canvas-types.js';
import { toCoordinate, toCoordinates } from '../items/item-option-types.js';
import type { Item } from '../items/item.js';
import { checkOptionNames } from '../items/kinds.js';
import { joined } from '../model/plane-geometry.js';

function itemsNamed({ items }: CanvasPeer, tagsOrIds: readonly unknown[]): Item[] {
  return tagsOrIds.flatMap((tagOrId) => items.matching(tagOrId));
}

/** Checks the options against one item of each type first, so that a bad one changes none. */
function configureAll(items: readonly Item[], args: readonly unknown[]): void {
  const given = optionsIn(args);
  const samples = items.length > 1 ? new Map(items.map((item) => [item.type, item])).values() : items;
  for (const { kind, type, host } of samples) {
    checkOptionNames(kind.table, given, type);
    if (items.length > 1)
      for (const key in given) kind.table.find(key).type.parse(given[key], host.app as never);
  }
  for (const item of items) item.configure(given);
}

/**
 * Finding and changing items.
 *
 * @hidden
 */
export abstract class ItemMethods extends Handle {
  /** The ids of the items that the search finds, from the bottom up. */
  find(...what: CanvasSearch): number[] {
    const { items, app } = peerOf<CanvasPeer>(this);
    return search(items, what, app).map((item) => item.id);
  }

  /** Gives `tag` to each item that the search finds and that lacks it. */
  addtag(tag: string, ...what: CanvasSearch): void {
    const { items, app } = peerOf<CanvasPeer>(this);
    for (const item of search(items, what, app)) items.addTag(item, textOf(tag));
  }

  /** Takes `tag` off the items. Without one, it takes off the tag that names them. */
  dtag(tagOrId: TagOrId, tag?: string): void {
    const { items } = peerOf<CanvasPeer>(this);
    for (const item of items.matching(tagOrId)) items.removeTag(item, textOf(tag ?? tagOrId));
  }

  /** The tags of the lowest of the items. */
  gettags(tagOrId: TagOrId): string[] {
    return [...(peerOf<CanvasPeer>(this).items.first(tagOrId)?.tags ?? [])];
  }

  /** The type of the lowest of the items. */
  type(tagOrId: TagOrId): keyof CanvasItemTypes | undefined {
    return peerOf<CanvasPeer>(this).items.first(tagOrId)?.type as keyof CanvasItemTypes | undefined;
  }

  /**
   * The left, top, right and bottom of a box that holds all the items, with perhaps a few pixels to spare.
   * It is empty if none of them shows anything.
   */
  bbox(...tagsOrIds: TagOrId[]): number[] {
    const boxes = itemsNamed(peerOf<CanvasPeer>(this), tagsOrIds).flatMap((item) => item.bounds ?? []);
    if (!boxes.length) return [];
    const { x1, y1, x2, y2 } = boxes.reduce(joined);
    return [x1 + 0, y1 + 0, x2 + 0, y2 + 0]; // The sums turn -0 into 0.
  }

  /** The coordinates of the lowest of the items, x and y in turn. */
  coords(tagOrId: TagOrId): number[];
  /** Replaces the coordinates of the lowest of the items. */
  coords(tagOrId: TagOrId, ...coordinates: Coordinates[]): void;
  coords(tagOrId: TagOrId, ...coordinates: unknown[]): unknown {
    const { items, app } = peerOf<CanvasPeer>(this);
    const item = items.first(tagOrId);
    if (!coordinates.length) return [...(item?.coords ?? [])];
    if (!item) return undefined;
    const coords = toCoordinates(coordinates, app);
    item.checkCount(coords.length);
    return item.setCoords(coords);
  }

  /** Moves the items right and down. */
  move(tagOrId: TagOrId, right: Distance, down: Distance): void {
    const { items, app } = peerOf<CanvasPeer>(this);
    const dx = toCoordinate(right, app);
    const dy = toCoordinate(down, app);
    for (const item of items.matching(tagOrId)) item.move(dx, dy);
  }

  /** Multiplies the distance of the items' points from `x`, `y`. Widths, texts and pictures keep their size. */
  scale(tagOrId: TagOrId, x: Distance, y: Distance, xScale: number, yScale: number): void {
    const { items, app } = peerOf<CanvasPeer>(this);
    const origin = { x: toCoordinate(x, app), y: toCoordinate(y, app) };
    const [across, down] = [toNumber(xScale), toNumber(yScale)];
    if (!across || !down) throw new TkError('scale factor cannot be zero');
    for (const item of items.matching(tagOrId)) item.scale(origin, across, down);
  }

  /** Deletes the items, with the bindings of their ids. The widget of a window item is only hidden. */
  delete(...tagsOrIds: TagOrId[]): void {
    const peer = peerOf<CanvasPeer>(this);
    for (const item of itemsNamed(peer, tagsOrIds)) peer.delete(item);
  }

  /** The value of an option of the lowest of the items; undefined if there is no such item. */
  itemcget<Name extends OptionName<CanvasItemOptions>>(
    tagOrId: TagOrId,
    name: Name,
  ): OptionValue<CanvasItemOptions, Name> | undefined;
  itemcget(tagOrId: TagOrId, name: string): unknown {
    return peerOf<CanvasPeer>(this).items.first(tagOrId)?.currentOptions.read(name);
  }

  /** Describes every option of the lowest of the items. */
  itemconfigure(tagOrId: TagOrId): OptionRow[];
  /** Describes one option of the lowest of the items. */
  itemconfigure(tagOrId: TagOrId, name: OptionName<CanvasItemOptions>): OptionRow | [];
  /** Sets options of all the items: all of them, or none if one is bad or an item lacks it. */
  itemconfigure(tagOrId: TagOrId, ...options: [Dashed<CanvasItemOptions>] | FlatOptions): void;
  itemconfigure(tagOrId: TagOrId, ...args: unknown[]): unknown {
    const { items } = peerOf<CanvasPeer>(this);
    if (args.length > 1 || (args.length === 1 && typeof args[0] !== 'string'))
      return configureAll(items.matching(tagOrId), args);
    const item = items.first(tagOrId);
    return item ? configure(item.currentOptions, args) : [];
  }
}
