import { bareOptionsIn, takeOption } from '../../values/arguments.js';
import { TkError } from '../../values/error.js';
import { toBoolean } from '../../values/scalar.js';
import type { CursorSpec, Flag, OptionArguments } from '../../values/typing.js';
import { loop } from '../loop/loop.js';
import type { Peer } from '../peer.js';
import { Handle, peerOf } from '../tree/handle.js';
import type { Widget } from '../widget.js';
import { callSubmethod, type SubmethodResult } from './submethods.js';

/**
 * The options of `Busy`. Any other option of the widget may be given too, and is set until `Unbusy`.
 *
 * @category Application
 */
export interface BusyOptions {
  /** Whether the descendants ignore the user too. */
  recurse?: Flag;
  /** The default is `watch`. */
  cursor?: CursorSpec;
}

const GRAB_METHODS = ['current', 'global', 'release', 'status'] as const;
const BUSY_TAG = 'Busy';

/** What `Unbusy` must undo, for each busy widget. */
const busy = new WeakMap<Peer, (() => void)[]>();

function bindBusyTag({ app }: Peer): void {
  const { widget } = app.root;
  if (widget.bind(BUSY_TAG).length) return;
  for (const type of ['<KeyRelease>', '<ButtonRelease>', '<Motion>']) widget.bind(BUSY_TAG, type, 'break');
  for (const type of ['<KeyPress>', '<ButtonPress>']) {
    widget.bind(BUSY_TAG, type, (target) => {
      target.bell();
      target.break();
    });
  }
}

/** Returns a function that undoes it. */
function makeBusy(peer: Peer, options: Record<string, unknown>): () => void {
  const { widget, access } = peer;
  const before = Object.fromEntries(Object.keys(options).map((name) => [name, access.read(name)]));
  access.apply(options);
  widget.bindtags([BUSY_TAG, ...widget.bindtags()]);
  return () => {
    if (peer.isDestroyed) return;
    access.apply(before);
    const [first, ...others] = widget.bindtags();
    if (first === BUSY_TAG) widget.bindtags(others);
  };
}

/**
 * Grabs, which confine the user to one part of the application.
 *
 * @hidden
 */
export abstract class GrabMethods extends Handle {
  /** Keeps the pointer from the application's widgets outside this one. There is one grab at a time. */
  grab(): void;
  /** `grab('release')` is `grabRelease()`, and so on. */
  grab<Name extends (typeof GRAB_METHODS)[number]>(name: Name): SubmethodResult<GrabMethods, 'grab', Name>;
  grab(...args: unknown[]): unknown {
    if (args.length) return callSubmethod(this, 'grab', GRAB_METHODS, args);
    const peer = peerOf(this);
    return peer.app.screen.pointer.setGrab({ peer, isGlobal: false });
  }

  /** Like `grab`, and locks out other programs too. It ends if the widget's window is hidden. */
  grabGlobal(): void {
    const peer = peerOf(this);
    if (!peer.isViewable) throw new TkError('grab failed: window not viewable');
    peer.app.screen.pointer.setGrab({ peer, isGlobal: true });
  }

  /** Ends its grab, if it has one. */
  grabRelease(): void {
    const peer = peerOf(this);
    if (this.grabStatus() !== 'none') peer.app.screen.pointer.setGrab(undefined);
  }

  /** The widget that has the grab. */
  grabCurrent(): Widget | undefined {
    return peerOf(this).app.screen.pointer.grab?.peer.widget;
  }

  /** The widget that has the grab, as a list. */
  grabs(): Widget[] {
    const current = this.grabCurrent();
    return current ? [current] : [];
  }

  /** The kind of grab that this widget has. */
  grabStatus(): 'none' | 'local' | 'global' {
    const peer = peerOf(this);
    const { grab } = peer.app.screen.pointer;
    return grab?.peer !== peer ? 'none' : grab.isGlobal ? 'global' : 'local';
  }

  /** Shows a watch, takes the grab, and makes this widget ignore the user, until `Unbusy`. It updates. */
  Busy(...options: OptionArguments<BusyOptions & Record<string, unknown>>): void {
    const peer = peerOf(this);
    const given: Record<string, unknown> = { cursor: 'watch', ...bareOptionsIn(options) };
    const recurses = toBoolean(takeOption(given, 'recurse'));
    if (busy.has(peer)) return;
    bindBusyTag(peer);
    const undo = [makeBusy(peer, given), peer.app.screen.pointer.lendGrab(peer)];
    if (recurses) peer.widget.Walk((each) => undo.push(makeBusy(peerOf(each), { cursor: given.cursor })));
    busy.set(peer, undo);
    this.grab();
    loop.update();
  }

  /** Undoes `Busy`. What the user did meanwhile is dropped. */
  Unbusy(): void {
    const peer = peerOf(this);
    loop.update();
    for (const step of busy.get(peer)?.reverse() ?? []) step();
    busy.delete(peer);
  }
}
