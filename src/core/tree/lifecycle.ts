// How widgets enter the tree, move within it and leave it.
import { TkError } from '../../values/error.js';
import { uncapitalized } from '../../values/scalar.js';
import { loop } from '../loop/loop.js';
import type { Peer } from '../peer.js';

/** Painting and destroying recurse, so the depth needs a limit. */
const DEEPEST_NESTING = 500;

/** `wanted` if no child has it, or else with the next number. A number is never given twice. */
export function freeName(parent: Peer, wanted: string): string {
  if (parent.depth >= DEEPEST_NESTING)
    throw new TkError(`widgets cannot be nested more than ${DEEPEST_NESTING} deep`);
  const base = uncapitalized(wanted).replace(/[.\s]+/g, '_');
  const prefix = parent.parent ? `${parent.path}.` : '.';
  if (!parent.app.peers.has(prefix + base)) return base;
  const numbers = (parent.childNumbers ??= new Map<string, number>());
  let number = numbers.get(base) ?? 0;
  while (parent.app.peers.has(`${prefix}${base}${++number}`));
  numbers.set(base, number);
  return `${base}${number}`;
}

export function attach(peer: Peer): void {
  peer.app.peers.set(peer.path, peer);
  const { parent } = peer;
  if (parent)
    parent.children = (parent.children.size ? (parent.children as Set<Peer>) : new Set<Peer>()).add(peer);
}

/** Puts `peer` just above or below `sibling`, or else above or below all. */
export function restack(peer: Peer, above: boolean, sibling: Peer | undefined): void {
  const parent = peer.enclosing;
  if (!parent || sibling === peer) return;
  const order = [...parent.children].filter((child) => child !== peer);
  order.splice(sibling ? order.indexOf(sibling) + Number(above) : above ? order.length : 0, 0, peer);
  parent.children = new Set(order);
  if (peer.isMapped) peer.footprintChanged();
}

/** The children go first. Callbacks run while the widget still answers, and may destroy anything. */
export function destroy(peer: Peer): void {
  if (peer.isDying) return;
  const { app, widget } = peer;
  peer.isDying = true;
  if (peer.role === 'child') peer.setMapped(false);
  for (const child of [...peer.children]) destroy(child);
  app.bindings.dispatch(peer, { type: 'Destroy' });
  if (peer.cleanups) for (const cleanup of [...peer.cleanups].reverse()) app.guard(peer, cleanup);
  if (widget.listenerCount('destroy')) app.guard(peer, () => widget.emit('destroy'));

  peer.manager?.release(peer);
  for (const layout of peer.layouts) for (const guest of [...layout.slots.keys()]) layout.release(guest);
  peer.dispose();
  peer.options.release();
  peer.isDestroyed = true;
  peer.isMapped = false;
  peer.cleanups = undefined;
  (peer.parent?.children as Set<Peer> | undefined)?.delete(peer);
  app.peers.delete(peer.path);
  app.bindings.table.removeTag(peer.path);
  app.screen.forget(peer);
  if (peer.role === 'toplevel') peer.shell.destroy();
  if (!peer.parent) app.close();
  loop.wake();
}
