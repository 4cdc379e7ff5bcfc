// How wide a tab is. That may depend on the text after it, so room is reserved first and settled later.
import type { Face } from '../../../paint/face.js';
import { half } from '../../../values/scalar.js';
import { nthStop, type TabAlignment, type TabStop } from '../tab-stops.js';
import { type Chunk, rightEdge } from './row.js';

const DEFAULT_TAB_CHARACTERS = 8;

/** The x of the decimal point, or else of the end of the first number. */
function numberAnchor(chunks: readonly Chunk[]): number | undefined {
  let anchor: number | undefined;
  let hasDigit = false;
  for (const { text, x, kind, style } of chunks) {
    if (kind !== 'text' && hasDigit) return anchor ?? x;
    for (let at = 0; at < text.length; at++) {
      const here = (): number => x + style.face.measure(text, 0, at);
      if (/\d/.test(text[at])) hasDigit = true;
      else if (/[.,]/.test(text[at])) anchor = here();
      else if (hasDigit) return anchor ?? here();
    }
  }
  return anchor;
}

/** The x in the chunks after a tab that belongs at its stop. */
function alignedX(chunks: readonly Chunk[], alignment: TabAlignment): number {
  const [{ x }] = chunks;
  if (alignment === 'left') return x;
  const right = rightEdge({ chunks });
  if (alignment === 'center') return x + half(right - x);
  return alignment === 'right' ? right : (numberAnchor(chunks) ?? right);
}

/** The tabs of one row, from left to right. */
export class RowTabs {
  #count = 0;
  /** The tab whose width is still open: its index among the chunks, and its stop. */
  #open?: { readonly at: number; readonly stop: TabStop };

  /** @param face The widget's own, whatever the font of the tab. */
  constructor(
    private readonly chunks: Chunk[],
    private readonly stops: readonly TabStop[] | undefined,
    private readonly face: Face,
  ) {}

  #nextStop(x: number): TabStop {
    if (this.stops?.length) return nthStop(this.stops, this.#count++);
    const gap = Math.max(1, DEFAULT_TAB_CHARACTERS * this.face.digitWidth);
    return { x: x + gap - (x % gap), alignment: 'left' };
  }

  #atLeastSpace(width: number): number {
    return this.stops?.length ? Math.max(width, this.face.measure(' ')) : width;
  }

  /** Takes the last chunk as the next tab. Returns the least room that it will need. */
  open(right: number): number {
    const at = this.chunks.length - 1;
    const { x } = this.chunks[at];
    const stop = this.#nextStop(x);
    this.#open = { at, stop };
    if (stop.alignment === 'right') return this.#atLeastSpace(0);
    return this.#atLeastSpace(stop.x - x - (stop.alignment === 'center' ? right - stop.x : 0));
  }

  /** Widens the open tab, now that the chunks after it are known, and moves those along. */
  settle(): void {
    if (!this.#open) return;
    const { at, stop } = this.#open;
    const tab = this.chunks[at];
    const after = this.chunks.slice(at + 1);
    this.#open = undefined;
    if (!after.length) return;
    tab.width = Math.max(stop.x - alignedX(after, stop.alignment), this.face.measure(' '));
    for (const chunk of after) chunk.x += tab.width;
  }
}
