import type { Item } from './items/item.js';
import { BoxIndex } from './model/box-index.js';
import { DisplayList } from './model/display-list.js';
import { box, type Box, FARTHEST, grown, overlaps } from './model/plane-geometry.js';

/** The items of a canvas, by order, by tag and by place. Their places are brought up to date only on demand. */
export class ItemStore extends DisplayList<Item> {
  readonly #index = new BoxIndex<Item>();
  #stale: Item[] = [];

  /** @param onDamage Hears of each area whose look has changed. */
  constructor(private readonly onDamage: (area: Box) => void) {
    super();
  }

  markStale(item: Item): void {
    if (!item.isStale) this.#stale.push(item);
    item.isStale = true;
  }

  /** Moves an item's box along with it, which spares working the box out again. */
  shift(item: Item, dx: number, dy: number): void {
    const area = item.indexedBox;
    if (!area || item.isStale) return;
    this.onDamage(area);
    this.#index.shift(item, dx, dy);
    this.onDamage(area);
  }

  override remove(item: Item): void {
    super.remove(item);
    this.markStale(item);
  }

  refresh(): void {
    for (const item of this.#stale) {
      if (item.indexedBox) this.onDamage(item.indexedBox);
      const after = item.isListed ? item.extent : undefined;
      item.isStale = false;
      this.#index.place(item, after);
      if (after) this.onDamage(after);
    }
    if (this.#stale.length) this.#stale = [];
  }

  /** The items that may paint or cover part of `area`, from the bottom up. */
  near(area: Box): Item[] {
    this.refresh();
    if (!this.#index.holdsMost(area)) return this.sorted(this.#index.overlapping(area));
    return this.all().filter(({ indexedBox }) => indexedBox && overlaps(indexedBox, area));
  }

  /** The topmost item within `reach` of a point, of those that the pointer can pick. */
  pick(x: number, y: number, reach: number): Item | undefined {
    return this.near(grown(box(x, y, x, y), Math.max(0, reach) + 1)).findLast(
      (item) => item.state === 'normal' && item.distanceTo(x, y, reach) <= reach,
    );
  }

  /** Among equals it is the topmost below `start`, or else the topmost. Within `halo`, all are equal. */
  closest(x: number, y: number, halo: number, start: Item | undefined): Item | undefined {
    for (let reach = halo + 16; ; reach *= 4) {
      const candidates = this.near(grown(box(x, y, x, y), reach + 1));
      const isAll = candidates.length === this.#index.count || reach > 4 * FARTHEST;
      const limit = isAll ? Infinity : reach;
      const isBelowStart = (item: Item): boolean => start !== undefined && item.rank < start.rank;
      let best: Item | undefined;
      let least = Number.MAX_VALUE;
      for (const item of [
        ...candidates.filter((each) => !isBelowStart(each)),
        ...candidates.filter(isBelowStart),
      ]) {
        const distance = Math.max(halo, item.distanceTo(x, y, limit));
        if (distance <= least) [best, least] = [item, distance];
      }
      if (least <= limit) return best;
    }
  }
}
