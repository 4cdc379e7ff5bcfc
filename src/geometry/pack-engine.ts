// The packer's arithmetic. Each slave in turn takes a parcel from one side of the cavity, the room that
// is still free, and is then sized and anchored within that parcel.
import { type Anchor, anchored, type Insets, type Rect, rect, type Size, within } from '../values/rect.js';

export type Side = 'top' | 'bottom' | 'left' | 'right';
export type Fill = 'none' | 'x' | 'y' | 'both';

export interface PackItem {
  /** With its internal padding. */
  readonly size: Size;
  readonly padding: Insets;
  readonly side: Side;
  readonly anchor: Anchor;
  readonly fill: Fill;
  readonly expand: boolean;
}

/** The dimension of the cavity that an item uses up. */
function consumed({ side }: PackItem): keyof Size {
  return side === 'left' || side === 'right' ? 'width' : 'height';
}

function padded({ size, padding }: PackItem, dimension: keyof Size): number {
  return (
    size[dimension] + (dimension === 'width' ? padding.left + padding.right : padding.top + padding.bottom)
  );
}

/** The smallest cavity in which every item gets its size. */
export function packedSize(items: readonly PackItem[]): Size {
  const [width, height] = (['width', 'height'] as const).map((dimension) =>
    items.reduceRight((rest, item) => {
      const own = padded(item, dimension);
      return consumed(item) === dimension ? rest + own : Math.max(rest, own);
    }, 0),
  );
  return { width, height };
}

/**
 * The spare room that `items[first]` may add to its parcel: an equal share with the later items that
 * expand the same way, but leaving each item that lies across them its own size.
 */
function expansion(items: readonly PackItem[], first: number, room: number): number {
  const dimension = consumed(items[first]);
  let [sharers, share] = [0, Infinity];
  for (let at = first; at < items.length; at++) {
    const item = items[at];
    if (consumed(item) === dimension) {
      room -= padded(item, dimension);
      if (item.expand) sharers++;
    } else {
      share = Math.min(share, (room - padded(item, dimension)) / sharers);
    }
  }
  return Math.max(0, Math.floor(Math.min(share, room / sharers)));
}

function cut({ x, y, width, height }: Rect, side: Side, length: number): [parcel: Rect, rest: Rect] {
  switch (side) {
    case 'top':
      return [rect(x, y, width, length), rect(x, y + length, width, height - length)];
    case 'bottom':
      return [rect(x, y + height - length, width, length), rect(x, y, width, height - length)];
    case 'left':
      return [rect(x, y, length, height), rect(x + length, y, width - length, height)];
    case 'right':
      return [rect(x + width - length, y, length, height), rect(x, y, width - length, height)];
  }
}

/** Where each item goes. One that gets no room has a width or height of zero or less. */
export function packedAreas(items: readonly PackItem[], whole: Rect): Rect[] {
  let cavity = whole;
  return items.map((item, index) => {
    const dimension = consumed(item);
    const wanted = padded(item, dimension) + (item.expand ? expansion(items, index, cavity[dimension]) : 0);
    const [parcel, rest] = cut(cavity, item.side, Math.min(wanted, cavity[dimension]));
    cavity = rest;
    const room = within(parcel, item.padding);
    const { size, fill } = item;
    const width = fill === 'x' || fill === 'both' ? room.width : Math.min(size.width, room.width);
    const height = fill === 'y' || fill === 'both' ? room.height : Math.min(size.height, room.height);
    return anchored(item.anchor, { width, height }, room);
  });
}
