// Tab and Shift-Tab.
import type { Callback } from '../../values/callback.js';
import { isEmpty, toBoolean } from '../../values/scalar.js';
import { tagsOf } from '../events/dispatch.js';
import { isKeyEvent, type Sequence } from '../events/sequence.js';
import type { Peer } from '../peer.js';

function hasKeyBindings(peer: Peer): boolean {
  const { table } = peer.app.bindings;
  return [peer.classTag, peer.path]
    .filter((tag) => tagsOf(peer).includes(tag))
    .flatMap((tag) => table.sequences(tag))
    .some(({ patterns }) =>
      patterns.some(({ type }) => isKeyEvent(type) || type === 'FocusIn' || type === 'FocusOut'),
    );
}

function takesFocus(peer: Peer): boolean {
  if (!peer.isViewable) return false;
  const { takefocus, state } = peer.values as { takefocus?: boolean | Callback; state?: string };
  const answer = typeof takefocus === 'object' ? takefocus.Call(peer.widget) : takefocus;
  return isEmpty(answer) ? state !== 'disabled' && hasKeyBindings(peer) : toBoolean(answer);
}

/** Parents come before their children, and siblings go in stacking order. */
function inOrder(peer: Peer, start: Peer): Peer[] {
  if (peer.skipsChildren?.() && (start === peer || !start.isWithin(peer))) return [peer];
  const children = [...peer.children].filter((child) => child.enclosing);
  return [peer, ...children.flatMap((child) => inOrder(child, start))];
}

/** The widgets of the toplevel that lie ahead of `start` in that direction, and the rest, which end with it. */
function splitAt(start: Peer, step: 1 | -1): [ahead: Peer[], behind: Peer[]] {
  const order = inOrder(start.shell.toplevel, start);
  if (step < 0) order.reverse();
  const after = order.indexOf(start) + 1;
  return [order.slice(after), order.slice(0, after)];
}

/** The widget after or before `start` in its toplevel that takes the focus, going round at the ends. */
export function nextInTraversal(start: Peer, step: 1 | -1): Peer | undefined {
  return splitAt(start, step).flat().find(takesFocus);
}

/** Whether Tab, or Shift-Tab, would go round from `start` or has nowhere to go. */
export function isAtEndOfTraversal(start: Peer, step: 1 | -1): boolean {
  const { table } = start.app.bindings;
  const isTab = ({ text }: Sequence): boolean => /^<(Shift-)?Key-Tab>$/.test(text);
  if ([start.classTag, start.path].some((tag) => table.sequences(tag).some(isTab))) return false;
  const [ahead] = splitAt(start, step);
  return !ahead.some(takesFocus);
}
