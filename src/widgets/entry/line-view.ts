import type { Justify } from '../../values/option-types.js';
import { clamp, half } from '../../values/scalar.js';
import type { Fractions, ScrollUnit, View } from '../shared/scrolling.js';
import type { LineLayout } from './line-layout.js';

/** What a view needs of its widget. */
interface Viewed {
  readonly layout: LineLayout;
  /** The left edge of the room for the text, and the first pixel after it. */
  readonly textLeft: number;
  readonly textRight: number;
  readonly values: { readonly justify: Justify };
  toIndex(index: unknown): number;
  viewChanged(): void;
}

/** Dragging moves the text this many times as far as the pointer. */
const SCAN_GAIN = 10;

/** The part of a line that can be seen. It scrolls by whole characters. */
export class LineView implements View {
  /** The character at the left edge. */
  first = 0;
  #mark = { x: 0, first: 0 };

  constructor(private readonly owner: Viewed) {}

  get #spare(): number {
    const { layout, textLeft, textRight } = this.owner;
    return textRight - textLeft - layout.width;
  }

  /** Where the line starts in the widget, which is out of sight once it has scrolled. */
  get origin(): number {
    const { layout, textLeft, values } = this.owner;
    const spare = this.#spare;
    if (spare < 0) return textLeft - layout.xOf(this.first);
    return textLeft + { left: 0, center: half(spare), right: spare }[values.justify];
  }

  /** Scrolls back where room would otherwise be left empty. */
  settle(): void {
    if (this.first === 0) return;
    const { layout } = this.owner;
    const overflow = Math.max(0, -this.#spare);
    const furthest = layout.indexAt(overflow);
    this.first = Math.min(this.first, layout.xOf(furthest) < overflow ? furthest + 1 : furthest);
  }

  /** The character at `x` in the widget. Right of the text's room, it is the first that cannot be seen. */
  indexAt(x: number): number {
    const { layout, textLeft, textRight } = this.owner;
    const within = Math.max(x, textLeft);
    const index = layout.indexAt(Math.min(within, textRight - 1) - this.origin);
    return within >= textRight ? Math.min(index + 1, layout.characters.length) : index;
  }

  /** Like `indexAt`, for the character that is drawn there. */
  characterAt(x: number): number {
    const { layout } = this.owner;
    return layout.isMixed ? layout.drawnAt(x - this.origin) : this.indexAt(x);
  }

  scrollTo(index: number): void {
    this.first = clamp(index, 0, this.owner.layout.characters.length - 1);
    this.owner.viewChanged();
  }

  /** Scrolls as little as brings the gap before `index` into sight. */
  see(index: number): void {
    const { layout, textLeft, textRight } = this.owner;
    const gap = layout.gapAt(index);
    const place = layout.isMixed ? layout.indexAt(gap) : index;
    if (place < this.first) return this.scrollTo(place);
    const overflow = gap - (textRight - textLeft);
    if (overflow >= layout.xOf(this.first)) this.scrollTo(Math.min(place, layout.indexAt(overflow) + 1));
  }

  fractions(): Fractions {
    const { length } = this.owner.layout.characters;
    if (!length) return [0, 1];
    return [this.first / length, Math.min(length, Math.max(this.first + 1, this.indexAt(Infinity))) / length];
  }

  moveTo(fraction: number): void {
    this.scrollTo(Math.round(fraction * this.owner.layout.characters.length));
  }

  scrollBy(count: number, unit: ScrollUnit): void {
    const { textLeft, textRight } = this.owner;
    const page = Math.max(1, Math.trunc((textRight - textLeft) / this.#digitWidth) - 2);
    this.scrollTo(this.first + count * (unit === 'pages' ? page : 1));
  }

  show([index]: readonly unknown[]): void {
    this.scrollTo(this.owner.toIndex(index));
  }

  get #digitWidth(): number {
    return this.owner.layout.face.digitWidth || 1;
  }

  scanMark(x: number): void {
    this.#mark = { x, first: this.first };
  }

  scanDragTo(x: number): void {
    const wanted = this.#mark.first - Math.trunc((SCAN_GAIN * (x - this.#mark.x)) / this.#digitWidth);
    this.scrollTo(wanted);
    // Past an end the mark comes along, so that turning back has an effect at once.
    if (wanted < 0 || wanted >= this.owner.layout.characters.length) this.scanMark(x);
  }
}
