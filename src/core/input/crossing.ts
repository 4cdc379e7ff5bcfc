import type { Peer } from '../peer.js';

export interface Crossing {
  readonly peer: Peer;
  readonly isEntry: boolean;
  readonly detail: string;
}

function lineage(peer: Peer | undefined): Peer[] {
  return peer ? [peer, ...lineage(peer.enclosing)] : [];
}

/**
 * The widgets that the pointer or the focus leaves and enters on its way, with X11's details.
 * A widget is not left for one of its own descendants.
 *
 * @param isOutsideAbove Whether being in no widget counts as being in an ancestor of them all.
 */
export function crossings(from: Peer | undefined, to: Peer | undefined, isOutsideAbove: boolean): Crossing[] {
  const [left, entered] = [lineage(from), lineage(to)];
  while (left.length && left.at(-1) === entered.at(-1)) {
    left.pop();
    entered.pop();
  }
  const isStraight = from && to ? !left.length || !entered.length : isOutsideAbove;
  const [atEnd, between] = isStraight
    ? ['NotifyAncestor', 'NotifyVirtual']
    : ['NotifyNonlinear', 'NotifyNonlinearVirtual'];
  const steps = (peers: Peer[], isEntry: boolean): Crossing[] =>
    peers.map((peer, at) => ({ peer, isEntry, detail: at ? between : atEnd }));
  return [...steps(left, false), ...steps(entered, true).reverse()];
}
