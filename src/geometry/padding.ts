// The padding options that pack and grid share.
import type { Peer } from '../core/peer.js';
import { type Distance, lengthIn, type Resolution } from '../values/distance.js';
import { TkError } from '../values/error.js';
import { toList } from '../values/list.js';
import { type Insets, NO_INSETS, type Size } from '../values/rect.js';
import { textOf } from '../values/scalar.js';

/**
 * The padding that `pack` and `grid` take.
 *
 * @category Geometry
 */
export interface PaddingOptions {
  /** Room outside the widget, left and right: one distance for both, or a pair. The default is 0. */
  padx?: Distance | readonly [left: Distance, right: Distance];
  /** Room outside the widget, above and below: one distance for both, or a pair. The default is 0. */
  pady?: Distance | readonly [top: Distance, bottom: Distance];
  /** Makes the widget itself wider, by this much on each side. The default is 0. */
  ipadx?: Distance;
  /** Makes the widget itself higher, by this much on each side. The default is 0. */
  ipady?: Distance;
}

/**
 * Padding as `packInfo` and `gridInfo` give it, in pixels.
 *
 * @category Geometry
 */
export interface PaddingInfo {
  /** A pair if the two sides differ. */
  padx: number | [left: number, right: number];
  /** A pair if the two sides differ. */
  pady: number | [top: number, bottom: number];
  /** On each side. */
  ipadx: number;
  /** On each side. */
  ipady: number;
}

export interface Padded {
  padding: Insets;
  ipadx: number;
  ipady: number;
}

export const UNPADDED: Padded = { padding: NO_INSETS, ipadx: 0, ipady: 0 };

function toPad(value: unknown, what: string, resolution: Resolution): number {
  const length = lengthIn(value, resolution);
  if (length !== undefined && length > -0.5 && length < 2 ** 31) return Math.abs(Math.round(length));
  throw new TkError(`bad ${what} value "${textOf(value)}": must be positive screen distance`);
}

export function setPadding(
  slot: Padded,
  name: keyof PaddingOptions,
  value: unknown,
  resolution: Resolution,
): void {
  if (name === 'ipadx' || name === 'ipady') {
    slot[name] = toPad(value, name, resolution);
    return;
  }
  const parts = typeof value === 'number' ? [value] : toList(value);
  const [before, after = before] = (parts.length === 2 ? parts : [value]).map((part) =>
    toPad(part, 'pad', resolution),
  );
  slot.padding =
    name === 'padx'
      ? { ...slot.padding, left: before, right: after }
      : { ...slot.padding, top: before, bottom: after };
}

export function paddingInfo({ padding: { left, top, right, bottom }, ipadx, ipady }: Padded): PaddingInfo {
  return {
    ipadx,
    ipady,
    padx: left === right ? left : [left, right],
    pady: top === bottom ? top : [top, bottom],
  };
}

/** The size that a slave asks for, with its internal padding. */
export function innerSize(slave: Peer, { ipadx, ipady }: Padded): Size {
  const { requested } = slave;
  return ipadx || ipady
    ? { width: requested.width + 2 * ipadx, height: requested.height + 2 * ipady }
    : requested;
}
