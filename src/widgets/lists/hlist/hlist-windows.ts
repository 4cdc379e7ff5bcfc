import type { Peer } from '../../../core/peer.js';
import { type Manager, rearrange } from '../../../core/tree/layout.js';
import type { Rect } from '../../../values/rect.js';
import type { DisplayItem as Item } from './display-item.js';

/** Holds the widgets of window items in place, and hides those that are out of view. */
export class ItemWindows implements Manager {
  readonly name = 'tixWindowItem';
  readonly #items = new Map<Peer, Item>();
  readonly #windows = new Map<Item, Peer>();
  #shown = new Set<Peer>();

  /** @param cellsInView Gives each item that can be seen, with its cell. */
  constructor(
    private readonly list: Peer,
    private readonly cellsInView: () => Iterable<readonly [Item, Rect]>,
  ) {}

  get depth(): number {
    return this.list.depth;
  }

  hold(item: Item, window: Peer | undefined): void {
    const before = this.#windows.get(item);
    if (before === window) return;
    if (before) this.#letGo(before);
    if (!window) return;
    window.manager?.release(window);
    window.manager = this;
    this.#items.set(window, item);
    this.#windows.set(item, window);
  }

  #letGo(window: Peer): Item {
    const item = this.#items.get(window) as Item;
    this.#items.delete(window);
    this.#windows.delete(item);
    this.#shown.delete(window);
    window.manager = undefined;
    window.setMapped(false);
    return item;
  }

  release(window: Peer): void {
    this.#letGo(window).forgetWindow();
  }

  viewChanged(): void {
    if (this.#items.size) rearrange(this);
  }

  propagate(): void {
    for (const item of this.#items.values()) item.remeasure();
  }

  arrange(): void {
    const shown = new Set<Peer>();
    for (const [item, cell] of this.list.isMapped ? this.cellsInView() : []) {
      const window = this.#windows.get(item);
      if (!window) continue;
      const { padx, pady } = item.look;
      const [width, height] = [cell.width - 2 * padx, cell.height - 2 * pady];
      if (width < 1 || height < 1) continue;
      const { x, y } = item.contentArea(cell);
      window.moveResize(x, y, width, height);
      window.setMapped(true);
      shown.add(window);
    }
    for (const window of this.#shown) if (!shown.has(window)) window.setMapped(false);
    this.#shown = shown;
  }
}
