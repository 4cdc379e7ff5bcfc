import { clamp, half, toInteger } from './scalar.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Point, Size {}

export interface Insets {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const ANCHORS = ['n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw', 'center'] as const;

/**
 * A point of the compass, or the middle.
 *
 * @category Option values
 */
export type Anchor = (typeof ANCHORS)[number];

export function toPoint(x: unknown, y: unknown): Point {
  return { x: toInteger(x), y: toInteger(y) };
}

export function evenInsets(x: number, y = x): Insets {
  return { left: x, top: y, right: x, bottom: y };
}

export const NO_INSETS = evenInsets(0);

export function rect(x: number, y: number, width: number, height: number): Rect {
  return { x, y, width, height };
}

/** `area` with `by` pixels taken off every side. */
export function shrink(area: Rect, by: number): Rect {
  return rect(area.x + by, area.y + by, area.width - 2 * by, area.height - 2 * by);
}

export function within(area: Rect, { left, top, right, bottom }: Insets): Rect {
  return rect(area.x + left, area.y + top, area.width - left - right, area.height - top - bottom);
}

export function contains(area: Rect, x: number, y: number): boolean {
  return x >= area.x && y >= area.y && x < area.x + area.width && y < area.y + area.height;
}

/** The corner nearest to that of `box` with which it lies within `area`. */
export function keptWithin(area: Rect, box: Rect): Point {
  return {
    x: clamp(box.x, area.x, area.x + area.width - box.width),
    y: clamp(box.y, area.y, area.y + area.height - box.height),
  };
}

export function intersection(a: Rect, b: Rect): Rect | undefined {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? rect(x, y, width, height) : undefined;
}

export function union(a: Rect, b: Rect): Rect {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return rect(x, y, Math.max(a.x + a.width, b.x + b.width) - x, Math.max(a.y + a.height, b.y + b.height) - y);
}

/** How much of `spare` width lies left of something anchored at `anchor`. */
export function leftShare(anchor: Anchor, spare: number): number {
  return anchor.endsWith('w') ? 0 : anchor.endsWith('e') ? spare : half(spare);
}

/** How much of `spare` height lies above something anchored at `anchor`. */
export function topShare(anchor: Anchor, spare: number): number {
  return anchor.startsWith('n') ? 0 : anchor.startsWith('s') ? spare : half(spare);
}

/** Where something of `size` lies when it is anchored in `area`. */
export function anchored(anchor: Anchor, { width, height }: Size, area: Rect): Rect {
  const x = area.x + leftShare(anchor, area.width - width);
  return rect(x, area.y + topShare(anchor, area.height - height), width, height);
}

/** Like `anchored`, keeping `margins` from the sides of `area`. The middle is that of the whole area. */
export function anchoredWithin(anchor: Anchor, size: Size, area: Rect, margins: Insets): Rect {
  const inner = anchored(anchor, size, within(area, margins));
  const outer = anchored(anchor, size, area);
  return rect(
    /[ew]$/.test(anchor) ? inner.x : outer.x,
    /^[ns]/.test(anchor) ? inner.y : outer.y,
    size.width,
    size.height,
  );
}

/** `area` on a grid that is `scale` times as fine. Edges are rounded, so areas that meet still meet. */
export function scaled(area: Rect, scale: number): Rect {
  if (scale === 1) return area;
  const x = Math.round(area.x * scale);
  const y = Math.round(area.y * scale);
  return rect(
    x,
    y,
    Math.round((area.x + area.width) * scale) - x,
    Math.round((area.y + area.height) * scale) - y,
  );
}
