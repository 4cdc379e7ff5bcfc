// Places in a text that move with its characters: marks, and embedded windows and images.
import { firstWhere } from '../../../values/sorted.js';

export interface Anchor {
  offset: number;
  /** Whether it keeps to the character on its left when text is inserted right at it. */
  staysLeft: boolean;
}

/** In the order of the text. At one offset, those that stay left come first. */
export class Anchors<Item extends Anchor> {
  #items: Item[] = [];

  get all(): readonly Item[] {
    return this.#items;
  }

  /** The index in `all` of the first one at or after `offset`. */
  firstFrom(offset: number): number {
    return firstWhere(this.#items, (item) => item.offset >= offset);
  }

  indexOf(item: Item): number {
    return this.#items.indexOf(item, this.firstFrom(item.offset));
  }

  at(offset: number): Item | undefined {
    const item = this.#items[this.firstFrom(offset)] as Item | undefined;
    return item?.offset === offset ? item : undefined;
  }

  within(from: number, to: number): Item[] {
    return this.#items.slice(this.firstFrom(from), this.firstFrom(to));
  }

  /** It goes where text inserted at its offset would. */
  add(item: Item): void {
    const { offset } = item;
    const at = firstWhere(this.#items, (other) => movesWithInsertion(other, offset));
    this.#items.splice(at, 0, item);
  }

  remove(item: Item): void {
    this.#items.splice(this.indexOf(item), 1);
  }

  /** Removes and returns those in a range. */
  take(from: number, to: number): Item[] {
    const first = this.firstFrom(from);
    return this.#items.splice(first, this.firstFrom(to) - first);
  }

  inserted(offset: number, length: number): void {
    const items = this.#items;
    for (let at = items.length - 1; at >= 0 && movesWithInsertion(items[at], offset); at--)
      items[at].offset += length;
  }

  removed(from: number, to: number): void {
    const items = this.#items;
    const first = this.firstFrom(from);
    const gathered = this.within(from, to + 1);
    // Those that move right are set down one before the other, which is how Tk orders them.
    const reordered = [
      ...gathered.filter((item) => item.staysLeft),
      ...gathered.filter((item) => !item.staysLeft && item.offset < to).reverse(),
      ...gathered.filter((item) => !item.staysLeft && item.offset === to),
    ];
    reordered.forEach((item, at) => (items[first + at] = item));
    for (let at = first; at < items.length; at++)
      items[at].offset = Math.max(from, items[at].offset - (to - from));
  }
}

function movesWithInsertion(anchor: Anchor, offset: number): boolean {
  return anchor.offset > offset || (anchor.offset === offset && !anchor.staysLeft);
}
