// What lies under each text and picture, so that a theme can draw it in a colour that shows there.
import type { Color } from '../../values/color.js';
import type { ItemStore } from './item-store.js';
import type { Item } from './items/item.js';
import { type Box, box } from './model/plane-geometry.js';

const WRITTEN = new Set(['text', 'bitmap', 'image']);

export class Papers {
  readonly #byItem = new WeakMap<Item, Color | undefined>();
  #isNeeded = false;

  constructor(private readonly items: ItemStore) {}

  noteNew(item: Item): void {
    this.#isNeeded ||= WRITTEN.has(item.type);
  }

  /** Nothing where it lies on the canvas itself. */
  under(item: Item): Color | undefined {
    return this.#byItem.get(item);
  }

  /**
   * Looks again within `areas`, and gives the boxes of the items that now lie on another colour.
   *
   * @param withPictures Pictures were drawn for a light background, and need no other colour on one.
   */
  refresh(areas: readonly Box[], withPictures: boolean): Box[] {
    if (!this.#isNeeded) return [];
    const isWritten = ({ type }: Item): boolean => (withPictures ? WRITTEN.has(type) : type === 'text');
    const written = new Set(areas.flatMap((area) => this.items.near(area).filter(isWritten)));
    return [...written].filter((item) => this.#findAnew(item)).map((item) => item.indexedBox as Box);
  }

  /** The topmost item under its middle decides. */
  #findAnew(item: Item): boolean {
    const { x1, y1, x2, y2 } = item.indexedBox as Box;
    const [x, y] = [(x1 + x2) / 2, (y1 + y2) / 2];
    let paper: Color | undefined;
    for (const other of this.items.near(box(x - 1, y - 1, x + 1, y + 1))) {
      if (other === item) break;
      paper = other.colorAt?.(x, y) ?? paper;
    }
    if (paper === this.under(item)) return false;
    this.#byItem.set(item, paper);
    return true;
  }
}
