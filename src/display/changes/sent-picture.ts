// What a viewer or a server already shows of a window, so that it is sent only what it lacks.
import { type Rect, rect, type Size, union } from '../../values/rect.js';
import { type Pieces, sortIntoPieces } from './pieces.js';
import type { Rows } from './rows.js';
import { findScrolls, type Scroll } from './scrolls.js';

/** The scrolls come first, in their order. The pieces may follow in any. */
export interface Changes extends Pieces {
  readonly scrolls: Scroll[];
}

/** The first and last pixels that differ in each row, joined over the rows that follow one another. */
function changedBands(fresh: Rows, old: Rows, { x, y, width, height }: Rect): Rect[] {
  const [freshPixels, oldPixels, end] = [fresh.pixels, old.pixels, x + width];
  const bands: Rect[] = [];
  let [top, left, right] = [y, end, x];
  for (let row = y; row <= y + height; row++) {
    const freshRow = row * fresh.stride;
    const oldRow = row * old.stride;
    let first = row < y + height ? x : end;
    while (first < end && freshPixels[freshRow + first] === oldPixels[oldRow + first]) first++;
    if (first === end) {
      if (left < right) bands.push(rect(left, top, right - left, row - top));
      top = row + 1;
      left = end;
      right = x;
      continue;
    }
    let last = end;
    while (last > right && freshPixels[freshRow + last - 1] === oldPixels[oldRow + last - 1]) last--;
    left = Math.min(left, first);
    right = last;
  }
  return bands;
}

export class SentPicture implements Rows {
  readonly pixels: Int32Array;
  readonly stride: number;

  /** @param color What the other side starts with, all over. */
  constructor(
    readonly size: Size,
    color: number,
  ) {
    this.stride = size.width;
    this.pixels = new Int32Array(size.width * size.height).fill(color);
  }

  /** Notes that the other side has `area` of `source`. */
  take({ pixels, stride }: Rows, { x, y, width, height }: Rect): void {
    for (let row = y; row < y + height; row++)
      this.pixels.set(pixels.subarray(row * stride + x, row * stride + x + width), row * this.stride + x);
  }

  /** What makes `areas` as they are in `source`. From then on the other side is taken to have them. */
  changesTo(source: Rows, areas: readonly Rect[]): Changes {
    const changes: Changes = { scrolls: [], fills: new Map(), pictures: [] };
    const changed = areas.flatMap((area) => {
      const bands = changedBands(source, this, area);
      const scrolls = findScrolls(source, this, area, bands);
      for (const scroll of scrolls) this.#scroll(scroll);
      changes.scrolls.push(...scrolls);
      return bands.length ? [bands.reduce(union)] : [];
    });
    for (const band of changed.flatMap((area) => changedBands(source, this, area))) {
      sortIntoPieces(source, this, band, changes);
      this.take(source, band);
    }
    return changes;
  }

  #scroll({ from, to: { x, y, width, height } }: Scroll): void {
    for (let step = 0; step < height; step++) {
      const row = from.y < y ? height - 1 - step : step;
      const start = (from.y + row) * this.stride + from.x;
      this.pixels.copyWithin((y + row) * this.stride + x, start, start + width);
    }
  }
}
