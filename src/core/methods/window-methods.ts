import { encodePng } from '../../paint/raster.js';
import { bareOptionsIn } from '../../values/arguments.js';
import { type Distance, toPixels } from '../../values/distance.js';
import { TkError } from '../../values/error.js';
import { toOptionName } from '../../values/keyword.js';
import type { Point } from '../../values/rect.js';
import { toInteger } from '../../values/scalar.js';
import type { OptionArguments } from '../../values/typing.js';
import { loop } from '../loop/loop.js';
import type { Peer } from '../peer.js';
import { Handle, peerOf, widgetOrPath } from '../tree/handle.js';
import type { Widget } from '../widget.js';

/**
 * A widget's pixels, from `snapshot`.
 *
 * @category Testing
 */
export interface Snapshot {
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  /** Four bytes a pixel, red, green, blue and alpha, row after row. */
  readonly data: Uint8Array;
  /** The bytes of a PNG file. */
  png(): Uint8Array;
}

/**
 * Where text is being typed within a widget, for an input method.
 *
 * @category Application
 */
export interface Caret<Length = number> {
  /** From the widget's left edge. */
  x: Length;
  /** From the widget's top edge. */
  y: Length;
  /** The height of the line. */
  height: Length;
}

/** For `app.shared`: an application has one caret. */
export const caretOf = (): Caret => ({ x: 0, y: 0, height: 0 });

/** Widgets have no windows of their own, so they are numbered when first asked, apart from X11's ids. */
const ids = new WeakMap<Peer, number>();
let lastId = 0x40000000;

function idOf(peer: Peer): number {
  if (peer.role === 'toplevel') return peer.shell.window.id;
  if (!ids.has(peer)) ids.set(peer, ++lastId);
  return ids.get(peer) as number;
}

export function peerWithId(app: Peer['app'], id: unknown): Peer | undefined {
  const knownId = (peer: Peer): number | undefined =>
    peer.role === 'toplevel' ? peer.shell.windowId : ids.get(peer);
  return [...app.peers.values()].find((peer) => knownId(peer) === Number(id));
}

/** An id that no toplevel has taken up was meant for another program, which would fail without a word. */
function expectGuest(container: Peer): void {
  const check = (): void => {
    // The field stays when a guest has come and gone.
    if (container.isDying || 'guest' in container) return;
    throw new TkError(`nothing uses the container "${container.path}": other programs cannot be embedded`);
  };
  loop.whenIdle(() => container.app.guard(container, check));
}

function placeOf(peer: Peer): Point {
  const { area, frame } = peer.shell;
  return peer.role === 'toplevel' ? { x: area.x - frame.left, y: area.y - frame.top } : peer;
}

/**
 * A widget's size and place.
 *
 * @hidden
 */
export abstract class WindowMethods extends Handle {
  /** In pixels. It is 1 until the widget has been laid out, which `update` brings about. */
  width(): number {
    return peerOf(this).width;
  }

  /** In pixels. It is 1 until the widget has been laid out. */
  height(): number {
    return peerOf(this).height;
  }

  /** The same as `width`. */
  Width(): number {
    return peerOf(this).width;
  }

  /** The same as `height`. */
  Height(): number {
    return peerOf(this).height;
  }

  /** The width that it asks its geometry manager for. */
  reqwidth(): number {
    return peerOf(this).requested.width;
  }

  /** The height that it asks its geometry manager for. */
  reqheight(): number {
    return peerOf(this).requested.height;
  }

  /** From its parent's left edge; for a toplevel, from the screen's to its frame. */
  x(): number {
    return placeOf(peerOf(this)).x;
  }

  /** From its parent's top edge; for a toplevel, from the screen's to its frame. */
  y(): number {
    return placeOf(peerOf(this)).y;
  }

  /** From the screen's left edge. */
  rootx(): number {
    return peerOf(this).screenOrigin.x;
  }

  /** From the screen's top edge. */
  rooty(): number {
    return peerOf(this).screenOrigin.y;
  }

  /** Its size and place in its parent, as `WIDTHxHEIGHT+X+Y`. */
  geometry(): string {
    const { width, height, x, y } = peerOf(this);
    return `${width}x${height}+${x}+${y}`;
  }

  /** Whether its geometry manager is showing it. */
  ismapped(): boolean {
    return peerOf(this).isMapped;
  }

  /** Whether it and all its ancestors up to its toplevel are mapped. */
  viewable(): boolean {
    return peerOf(this).isViewable;
  }

  /** The name of its geometry manager, such as `pack`, or `wm` for a toplevel. */
  manager(): string | undefined {
    return peerOf(this).manager?.name;
  }

  /** Shows it where it is. This is for geometry managers of your own. */
  MapWindow(): void {
    const peer = peerOf(this);
    if (peer.role === 'toplevel') peer.shell.setState('normal');
    else peer.setMapped(true);
  }

  /** Hides it until its geometry manager next lays it out. */
  UnmapWindow(): void {
    const peer = peerOf(this);
    if (peer.role === 'toplevel') peer.shell.setState('withdrawn');
    else peer.setMapped(false);
  }

  /** Puts it at that place in its parent. This is for geometry managers of your own. */
  MoveResizeWindow(x: number, y: number, width: number, height: number): void {
    const peer = peerOf(this);
    if (peer.role !== 'child')
      throw new TkError(`can't move "${peer.path}": it's a top-level window; use geometry`);
    peer.moveResize(
      toInteger(x),
      toInteger(y),
      Math.max(1, toInteger(width)),
      Math.max(1, toInteger(height)),
    );
  }

  /** Sets the size that it asks for. This is for geometry managers of your own. */
  GeometryRequest(width: number, height: number): void {
    const peer = peerOf(this);
    // Reading it first settles a measurement that would otherwise overrule this.
    void peer.requested;
    peer.request(toInteger(width), toInteger(height));
  }

  /** A number in hex that identifies it. A toplevel's is the id of its window on the display. */
  id(): string {
    const peer = peerOf(this);
    if (peer.values.container && peer.role !== 'toplevel' && !ids.has(peer)) expectGuest(peer);
    return `0x${idOf(peer).toString(16)}`;
  }

  /** The widget with that `id`. */
  pathname(id: string | number): Widget {
    const found = peerWithId(peerOf(this).app, id);
    if (!found) throw new TkError(`window id "${id}" doesn't exist in this application`);
    return widgetOrPath(found);
  }

  /** Where text is being typed. With options, sets that to a place in this widget. */
  caret(...options: OptionArguments<Partial<Caret<Distance>>>): Caret {
    const peer = peerOf(this);
    const given = Object.entries(bareOptionsIn(options));
    const changes = given.map(([key, value]) => [
      toOptionName(key, ['x', 'y', 'height']),
      toPixels(value, peer.app),
    ]);
    const caret = peer.app.shared(caretOf);
    if (changes.length)
      Object.assign(caret, { x: 0, y: 0, height: peer.height }, Object.fromEntries(changes));
    return { ...caret };
  }

  /** Its pixels, with those of its descendants, after any pending layout and painting. They are the device's. */
  snapshot(): Snapshot {
    const peer = peerOf(this);
    loop.idletasks();
    if (!peer.isViewable) throw new TkError(`can't take a snapshot of "${peer.path}": window not viewable`);
    const raster = peer.shell.backing.read({ ...peer.bounds, ...peer.origin });
    return { width: raster.width, height: raster.height, data: raster.data, png: () => encodePng(raster) };
  }
}
