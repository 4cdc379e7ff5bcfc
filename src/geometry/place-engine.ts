// The placer's arithmetic.
import { type Anchor, leftShare, type Rect, rect, type Size, topShare } from '../values/rect.js';
import { roundAwayFromZero } from '../values/scalar.js';

export interface PlaceItem {
  readonly anchor: Anchor;
  readonly x: number;
  readonly y: number;
  readonly relx: number;
  readonly rely: number;
  readonly width?: number;
  readonly height?: number;
  readonly relwidth?: number;
  readonly relheight?: number;
}

/** Both ends are rounded, not the length, so that neighbours meet without a gap. */
function lengthFrom(
  start: number,
  fixed: number | undefined,
  relative: number | undefined,
  room: number,
): number | undefined {
  if (relative === undefined) return fixed;
  return (fixed ?? 0) + roundAwayFromZero(start + relative * room) - roundAwayFromZero(start);
}

export function placedArea(item: PlaceItem, requested: Size, room: Rect): Rect {
  const x = item.x + room.x + item.relx * room.width;
  const y = item.y + room.y + item.rely * room.height;
  const width = lengthFrom(x, item.width, item.relwidth, room.width) ?? requested.width;
  const height = lengthFrom(y, item.height, item.relheight, room.height) ?? requested.height;
  const left = roundAwayFromZero(x) - leftShare(item.anchor, width);
  return rect(
    left,
    roundAwayFromZero(y) - topShare(item.anchor, height),
    Math.max(1, width),
    Math.max(1, height),
  );
}
