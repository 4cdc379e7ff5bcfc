// Where characters lie in a line that has right-to-left text, and so is not drawn in the order that it is kept.
import type { Face } from './face.js';
import { shapedEdges, shapedIndexAt } from './shaping.js';
import { hasRightToLeft, stretchesOf } from './stretches.js';

/** The sides of a character that reading comes to first, and last. */
export interface Edges {
  readonly leading: number;
  readonly trailing: number;
}

export function edgesOf(face: Face, text: string, offset: number): Edges {
  let [x, at] = [0, offset];
  for (const stretch of stretchesOf(text)) {
    if (at < stretch.text.length) {
      if (stretch.isComplex) {
        const { leading, trailing } = shapedEdges(face, stretch, at);
        return { leading: x + leading, trailing: x + trailing };
      }
      const leading = x + face.measure(stretch.text, 0, at);
      return { leading, trailing: leading + face.glyph(stretch.text.codePointAt(at) as number).advance };
    }
    x += face.measureStretch(stretch);
    at -= stretch.text.length;
  }
  return { leading: x, trailing: x };
}

/** Where a cursor before the character at `offset` goes, or else one at the end. */
export function gapAt(face: Face, text: string, offset: number): number {
  if (!hasRightToLeft(text)) return face.measure(text, 0, offset);
  return offset < text.length
    ? edgesOf(face, text, offset).leading
    : edgesOf(face, text, text.length - 1).trailing;
}

/** The offset of the character that is drawn at `x`. Beyond the text it is the end that lies there. */
export function offsetDrawnAt(face: Face, text: string, x: number): number {
  if (!hasRightToLeft(text)) return face.fit(text, x);
  let [left, start] = [0, 0];
  for (const stretch of stretchesOf(text)) {
    const width = face.measureStretch(stretch);
    if (stretch.isRightToLeft && (x < 0 || x >= width)) return x < 0 ? text.length : 0;
    if (x < left + width)
      return (
        start +
        (stretch.isComplex ? shapedIndexAt(face, stretch, x - left) : face.fit(stretch.text, x - left))
      );
    left += width;
    start += stretch.text.length;
  }
  return text.length;
}
