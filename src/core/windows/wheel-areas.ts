import { intersection, type Point, type Rect, rect } from '../../values/rect.js';
import { tagsOf } from '../events/dispatch.js';
import type { Pattern } from '../events/sequence.js';
import type { Peer } from '../peer.js';

const WHEEL_BUTTONS: unknown[] = [4, 5, 6, 7];

function isOfWheel({ type, detail }: Pattern): boolean {
  return type === 'MouseWheel' || (type === 'ButtonPress' && WHEEL_BUTTONS.includes(detail));
}

/** The parts of a window whose widgets bind the wheel. `all` does not count, since a Pane listens there. */
export function wheelAreas(roots: readonly Peer[], window: Rect): Rect[] {
  const known = new Map([['all', false]]);
  const bindsWheel = ({ app }: Peer, tag: string): boolean => {
    if (!known.has(tag))
      known.set(
        tag,
        app.bindings.table.sequences(tag).some(({ patterns }) => patterns.some(isOfWheel)),
      );
    return known.get(tag) as boolean;
  };
  const areasOf = (peer: Peer, origin: Point, visible: Rect): Rect[] => {
    const area = rect(origin.x + peer.x, origin.y + peer.y, peer.width, peer.height);
    const seen = peer.isMapped && intersection(area, visible);
    if (!seen) return [];
    if (tagsOf(peer).some((tag) => bindsWheel(peer, tag))) return [seen];
    return [...peer.children].flatMap((child) => (child.enclosing ? areasOf(child, area, seen) : []));
  };
  return roots.flatMap((root) => areasOf(root, { x: 0, y: 0 }, window));
}
