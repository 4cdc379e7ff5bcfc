import type { Point } from '../values/rect.js';

/** Rows of pixels, as `x`, `y` and `width` in turn. */
export type Spans = readonly number[];

/** The pixels whose top left corner is inside the polygon, which is how X11 fills one. */
export function polygonSpans(corners: readonly Point[]): Spans {
  const heights = corners.map((corner) => corner.y);
  const spans: number[] = [];
  for (let y = Math.ceil(Math.min(...heights)), bottom = Math.max(...heights); y < bottom; y++) {
    const crossings = corners.flatMap((from, index) => {
      const to = corners[(index + 1) % corners.length];
      return from.y <= y === to.y <= y
        ? []
        : Math.ceil(from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y));
    });
    crossings.sort((a, b) => a - b);
    for (let at = 0; at < crossings.length; at += 2)
      spans.push(crossings[at], y, crossings[at + 1] - crossings[at]);
  }
  return spans;
}
