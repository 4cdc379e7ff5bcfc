// A menu that is taller than the screen shows a part of its entries, between two arrows.
import { type Rect, rect } from '../../values/rect.js';
import { clamp } from '../../values/scalar.js';
import type { MenuLayout } from './menu-layout.js';

const ARROW_ROOM = 20;

export class MenuScroller {
  #offset = 0;
  #shown?: MenuLayout;

  constructor(
    readonly whole: MenuLayout,
    readonly height: number,
  ) {}

  /** With the entries where they are now. */
  get layout(): MenuLayout {
    const { width, boxes } = this.whole;
    const shift = ARROW_ROOM - this.#offset;
    return (this.#shown ??= {
      width,
      height: this.height,
      boxes: boxes.map((box) => ({ ...box, y: box.y + shift })),
    });
  }

  /** The part that shows entries. */
  get view(): Rect {
    return rect(0, ARROW_ROOM, this.whole.width, this.height - 2 * ARROW_ROOM);
  }

  get #lastOffset(): number {
    return this.whole.height - this.view.height;
  }

  arrowArea(direction: -1 | 1): Rect {
    return rect(0, direction < 0 ? 0 : this.height - ARROW_ROOM, this.whole.width, ARROW_ROOM);
  }

  canScroll(direction: -1 | 1): boolean {
    return direction < 0 ? this.#offset > 0 : this.#offset < this.#lastOffset;
  }

  /** Returns whether it moved. */
  scrollBy(pixels: number): boolean {
    const offset = clamp(this.#offset + pixels, 0, this.#lastOffset);
    if (offset === this.#offset) return false;
    this.#offset = offset;
    this.#shown = undefined;
    return true;
  }

  /** How far it must scroll to show all of a box of `layout`. */
  distanceTo({ y, height }: Rect): number {
    const { view } = this;
    return Math.min(y - view.y, Math.max(0, y + height - view.y - view.height));
  }
}
