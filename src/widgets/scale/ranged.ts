import { mixIn, peerOf } from '../../core/tree/handle.js';
import { Widget } from '../../core/widget.js';
import { TkError } from '../../values/error.js';
import { type Point, toPoint } from '../../values/rect.js';
import { toNumber } from '../../values/scalar.js';
import { RangedBoundMethods } from './ranged-bindings.js';
import type { RangedPeer } from './ranged-peer.js';

export function wrongArguments(peer: RangedPeer, usage: string): TkError {
  return new TkError(`wrong # args: should be "${peer.path} ${usage}"`);
}

/** The `x` and `y` that a method was given. */
export function pointIn(args: readonly unknown[], peer: RangedPeer, usage: string): Point {
  if (args.length !== 2) throw wrongArguments(peer, usage);
  return toPoint(args[0], args[1]);
}

export interface Ranged<Options extends object> extends RangedBoundMethods {}

/**
 * The base of scales and dials.
 *
 * @hidden
 */
export abstract class Ranged<Options extends object> extends Widget<Options> {
  /** The pixel of the widget that stands for `value`, or else for the current value. */
  coords(value?: number): [x: number, y: number];
  coords(...args: unknown[]): [x: number, y: number] {
    const peer = peerOf<RangedPeer>(this);
    if (args.length > 1) throw wrongArguments(peer, 'coords ?value?');
    const { x, y } = peer.pointOf(args[0] === undefined ? peer.shownValue : toNumber(args[0]));
    return [x, y];
  }

  /** The current value. */
  get(): number;
  /** The value that a pixel of the widget stands for. */
  get(x: number, y: number): number;
  get(...args: unknown[]): number | string {
    const peer = peerOf<RangedPeer>(this);
    const point = args.length ? pointIn(args, peer, 'get ?x y?') : undefined;
    return peer.asAnswer(point ? peer.asPrinted(peer.valueAt(point)) : peer.reading);
  }
}

mixIn(Ranged, RangedBoundMethods);
