import { callForEvent, toCallback } from '../../values/callback.js';
import { TkError } from '../../values/error.js';
import { textOf } from '../../values/scalar.js';
import type { CallbackSpec, CheckedCallback } from '../../values/typing.js';
import type { Peer } from '../peer.js';
import { Handle, PEER, peerOf, toPeer } from '../tree/handle.js';
import { destroy, restack } from '../tree/lifecycle.js';
import type { Widget } from '../widget.js';

/**
 * The classes that the core must name in its types, and that the widgets supply.
 *
 * @hidden
 */
export interface KnownClasses {}

/** @hidden */
export type Known<Name> = Name extends keyof KnownClasses ? KnownClasses[Name] : Widget;

function changeStacking(peer: Peer, above: boolean, given: Widget | undefined): void {
  const other = given === undefined ? undefined : toPeer(given, peer);
  if (peer.role === 'toplevel') {
    const otherId = other?.shell === peer.shell ? undefined : other?.shell.outermost.window.id;
    return peer.shell.window.restack(above, otherId);
  }
  let sibling = other;
  while (sibling && sibling.enclosing !== peer.parent) sibling = sibling.enclosing;
  if (other && !sibling) {
    const [verb, place] = above ? ['raise', 'above'] : ['lower', 'below'];
    throw new TkError(`can't ${verb} "${peer.path}" ${place} "${other.path}"`);
  }
  restack(peer, above, sibling);
}

/**
 * A widget's place in the tree.
 *
 * @hidden
 */
export abstract class TreeMethods extends Handle {
  /** Its full name, such as `.frame.button1`. It answers even after the widget is destroyed. */
  PathName(): string {
    return this[PEER].path;
  }

  /** The last part of its path name; for a main window, the application's name. */
  name(): string {
    return peerOf(this).name;
  }

  /** Its class, such as `Button`, as the option database knows it. */
  class(): string {
    return peerOf(this).className;
  }

  /** The widget that it was made in. A main window has none. */
  parent(): Widget | undefined {
    return peerOf(this).parent?.widget;
  }

  /** The widgets that were made in it, from the bottom of the stacking order up. */
  children(): Widget[] {
    return [...peerOf(this).children].map((child) => child.widget);
  }

  /** The toplevel that it lies in, which may be itself. */
  toplevel(): Known<'Toplevel'> {
    return peerOf(this).shell.toplevel.widget as Known<'Toplevel'>;
  }

  /** The main window of its application. */
  MainWindow(): Known<'MainWindow'> {
    return peerOf(this).app.root.widget as Known<'MainWindow'>;
  }

  /** The widget of this application with that path name, if it exists. */
  Widget(pathName: string): Widget | undefined {
    return peerOf(this).app.peers.get(textOf(pathName))?.widget;
  }

  /** Calls `visit` with each descendant and then `args`, children before their parent. */
  Walk<Args extends unknown[]>(
    visit: ((widget: Widget, ...args: Args) => unknown) | string,
    ...args: Args
  ): void {
    const callback = toCallback([visit, ...args]);
    const walk = (peer: Peer): void => {
      for (const child of [...peer.children]) {
        walk(child);
        if (!child.isDestroyed) callForEvent(callback, child.widget, () => undefined);
      }
    };
    walk(peerOf(this));
  }

  /** Destroys it and its descendants. Destroying the main window ends the application. */
  destroy(): void {
    destroy(peerOf(this));
  }

  /** Runs `callback` when the widget is destroyed, while it still answers. The newest runs first. */
  OnDestroy<const Given extends CallbackSpec>(callback: Given & CheckedCallback<Given>): void {
    const parsed = toCallback(callback);
    peerOf(this).onDestroy(() => parsed.Call());
  }

  /** Puts it above its siblings, or just above `other`. This also changes the order of Tab. */
  raise(other?: Widget): void {
    changeStacking(peerOf(this), true, other);
  }

  /** Puts it below its siblings, or just below `other`. */
  lower(other?: Widget): void {
    changeStacking(peerOf(this), false, other);
  }
}
