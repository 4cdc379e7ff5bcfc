// The border and the focus ring, which lie around most widgets in the same way.
import { standard } from '../../core/options/standard-options.js';
import type { Peer } from '../../core/peer.js';
import type { EdgeKind, Edges } from '../../look/parts.js';
import type { Painter } from '../../paint/painter.js';
import type { Color } from '../../values/color.js';
import { type Parsed, pick } from '../../values/option-table.js';

export const edgeOptions = pick(standard, 'borderwidth', 'highlightthickness');

type EdgeOption = 'borderwidth' | 'highlightbackground' | 'highlightcolor' | 'highlightthickness' | 'relief';

type EdgedPeer = Pick<Peer, 'bounds' | 'hasFocus' | 'look' | 'surround'> & {
  readonly options: { isChosen(name: string): boolean };
  readonly values: Parsed<Pick<typeof standard, EdgeOption>>;
};

/** The border, shaded from `base`, and the ring outside it. A flat border leaves the contents showing. */
export function paintEdges(
  painter: Painter,
  peer: EdgedPeer,
  kind: EdgeKind,
  base: Color,
  more?: Partial<Pick<Edges, 'relief' | 'border' | 'covers' | 'defaultRing'>>,
): void {
  const { borderwidth, relief, highlightthickness: ring, highlightbackground, highlightcolor } = peer.values;
  peer.look.drawEdges(painter, {
    kind,
    area: peer.bounds,
    ring,
    border: more?.border ?? borderwidth,
    relief: more?.relief ?? relief,
    base,
    surround: peer.surround,
    ringColor: highlightbackground,
    isRingChosen: peer.options.isChosen('highlightthickness'),
    focusColor: peer.hasFocus ? highlightcolor : undefined,
    covers: more?.covers,
    defaultRing: more?.defaultRing,
  });
}
