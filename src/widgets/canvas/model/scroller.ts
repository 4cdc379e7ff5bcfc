import { clamp } from '../../../values/scalar.js';
import type { Fractions, ScrollUnit, View } from '../../shared/scrolling.js';

/** What limits a canvas's view along one axis. */
export interface ScrollLimits {
  /** The widget's width or height, and the border at each end of that. */
  readonly length: number;
  readonly inset: number;
  readonly region: readonly [start: number, end: number] | undefined;
  readonly isConfined: boolean;
  readonly increment: number;
}

const FARTHEST_ORIGIN = 2 ** 31;

/** A canvas's view along one axis. */
export class Scroller implements View {
  /** The canvas coordinate at the widget's outer edge. */
  origin = 0;
  #mark = { pointer: 0, origin: 0 };

  constructor(
    private readonly limits: () => ScrollLimits,
    private readonly onMove: () => void,
  ) {}

  /** The coordinates of what can be seen of the region. */
  visiblePart(): [first: number, last: number] {
    const { length, inset, region: [start, end] = [-Infinity, Infinity] } = this.limits();
    const first = Math.max(start, this.origin + inset);
    return [first, Math.max(first, Math.min(this.origin + length - inset, end))];
  }

  fractions(): Fractions {
    const [start, end] = this.limits().region ?? [0, 0];
    if (end <= start) return [0, 1];
    const [first, last] = this.visiblePart();
    return [(first - start) / (end - start), (last - start) / (end - start)];
  }

  moveTo(fraction: number): void {
    const { inset, region: [start, end] = [0, 0] } = this.limits();
    this.goTo(start - inset + Math.trunc(fraction * (end - start) + 0.5));
  }

  scrollBy(count: number, unit: ScrollUnit): void {
    const { length, inset, increment } = this.limits();
    if (unit === 'units' && increment > 0) this.goTo(this.origin + count * increment);
    else this.goTo(Math.trunc(this.origin + count * (unit === 'pages' ? 0.9 : 0.1) * (length - 2 * inset)));
  }

  mark(pointer: number): void {
    this.#mark = { pointer, origin: this.origin };
  }

  dragTo(pointer: number, gain: number): void {
    this.goTo(this.#mark.origin - gain * (pointer - this.#mark.pointer));
  }

  /** Goes as near to `wanted` as the increment and the region allow. */
  goTo(wanted: number): void {
    const { length, inset, region, isConfined, increment } = this.limits();
    const step = Math.max(1, increment);
    let origin = clamp(wanted || 0, -FARTHEST_ORIGIN, FARTHEST_ORIGIN);
    const sign = origin < 0 ? -1 : 1;
    const magnitude = sign * origin + (step >> 1);
    origin = sign * (magnitude - ((magnitude + sign * inset) % step));
    if (isConfined && region) {
      // A view that is larger than the region is moved only until it shows all of that.
      const before = origin + inset - region[0];
      const after = region[1] - (origin + length - inset);
      const shift = before < 0 ? clamp(after, 0, -before) : -clamp(-after, 0, before);
      origin += shift - (shift % step);
    }
    if (origin === this.origin) return;
    this.origin = origin + 0; // The sum turns -0 into 0.
    this.onMove();
  }
}
