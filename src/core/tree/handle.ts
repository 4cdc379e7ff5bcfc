import { EventEmitter } from '../../host/emitter.js';
import { dialect } from '../../values/dialect.js';
import { TkError } from '../../values/error.js';
import { textOf } from '../../values/scalar.js';
import type { Peer } from '../peer.js';
import type { Widget } from '../widget.js';

/** Widgets keep all their state under this one key, so a subclass may use any field name. */
export const PEER: unique symbol = Symbol('peer');

/**
 * What a widget emits, for `widget.on(name, listener)`.
 *
 * @category Events
 */
export interface WidgetEvents {
  /** On a main window: a callback threw, or its promise was rejected. With no listener it is printed. */
  error(error: Error, widget: Widget): void;
  /** The widget is being destroyed, and still answers. */
  destroy(): void;
}

/**
 * What every family of widget methods builds on.
 *
 * @hidden
 */
export abstract class Handle extends EventEmitter<WidgetEvents> {
  /** @hidden */
  declare [PEER]: Peer;
}

export function isWidget(value: unknown): value is Widget {
  return value instanceof Handle && PEER in value;
}

/** The state behind a widget, which must still exist. */
export function peerOf<Kind extends Peer = Peer>(widget: Handle): Kind {
  const peer = (widget as Partial<Handle> | undefined)?.[PEER];
  if (!peer) throw new TkError(`bad window path name "${textOf(widget)}"`);
  if (peer.isDestroyed)
    throw new TkError(`bad window path name "${peer.path}": the widget has been destroyed`);
  return peer as Kind;
}

/** The peer of a widget that is given as an argument, itself or by its path name. */
export function toPeer(value: unknown, neighbour: Pick<Peer, 'app'>): Peer {
  const peer = isWidget(value) ? peerOf(value) : neighbour.app.peers.get(textOf(value));
  if (!peer) throw new TkError(`bad window path name "${textOf(value)}"`);
  return peer;
}

/** Gives `target`'s instances the methods of each family. */
export function mixIn(target: { prototype: object }, ...families: { prototype: object }[]): void {
  for (const { prototype } of families) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (name !== 'constructor') Object.defineProperty(target.prototype, name, member);
    }
  }
}

/** A widget as an answer that Perl/Tk gives by its path, and a converted Perl program expects so. */
export function widgetOrPath({ widget, path }: Peer): Widget {
  return dialect.isPerls ? (path as unknown as Widget) : widget;
}
