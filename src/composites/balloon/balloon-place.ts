// Where a balloon lies, and the arrow in the corner that points back at its widget.
import type { Widget } from '../../core/widget.js';
import type { Point, Size } from '../../values/rect.js';
import { clamp, half, textOf } from '../../values/scalar.js';

export const CORNERS = ['nw', 'ne', 'sw', 'se'] as const;

type Corner = (typeof CORNERS)[number];

export const ARROW_SIZE = 6;
/** A balloon that is turned to the other side of its point keeps this far from it. */
const CLEARANCE = 15;
/** A balloon above its point moves this far left. */
const NUDGE = 5;
/** Right and down, from the place that a balloon is about to its point. */
const OFFSET = 10;
/** A widget's height over the depth of that place in it. */
const DEPTH_RATIO = 1.3;

/** The place on the screen that `postcommand` named, if it did. */
export function pointIn(answer: unknown): Point | undefined {
  const match = /^(\d+),(\d+)$/.exec(textOf(answer));
  return match ? { x: Number(match[1]), y: Number(match[2]) } : undefined;
}

export function besidePointer({ x, y }: Point): Point {
  return { x: x + OFFSET, y: y + OFFSET };
}

export function below(widget: Widget): Point {
  return {
    x: widget.rootx() + half(widget.width()) + OFFSET,
    y: widget.rooty() + Math.trunc(widget.height() / DEPTH_RATIO) + OFFSET,
  };
}

/** It lies right of and below `point`, or on the other side where `limit` leaves no room for that. */
export function placeBalloon(
  point: Point,
  { width, height }: Size,
  limit: Point,
): Point & { corner: Corner } {
  const isLeft = point.x + width > limit.x;
  const isAbove = point.y + height > limit.y;
  return {
    x: clamp(isLeft ? point.x - width - CLEARANCE : point.x - (isAbove ? NUDGE : 0), 0, limit.x),
    y: clamp(isAbove ? point.y - height - CLEARANCE : point.y, 0, limit.y),
    corner: `${isAbove ? 's' : 'n'}${isLeft ? 'e' : 'w'}`,
  };
}

/** The rows of a bitmap of an arrow that points at `corner`: a triangular head, and a diagonal shaft. */
export function arrowBits(corner: Corner): Uint8Array {
  const last = ARROW_SIZE - 1;
  return Uint8Array.from({ length: ARROW_SIZE }, (_, row) => {
    const down = corner.startsWith('n') ? row : last - row;
    let bits = 0;
    for (let column = 0; column <= last; column++) {
      const across = corner.endsWith('w') ? column : last - column;
      if (across + down < last || across === down) bits |= 1 << column;
    }
    return bits;
  });
}
