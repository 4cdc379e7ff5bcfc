// The border and the focus ring, which lie around most widgets in the same way.
import { standard } from '../../core/options/standard-options.js';
import type { Peer } from '../../core/peer.js';
import type { Painter } from '../../paint/painter.js';
import { drawBorder, drawRing } from '../../paint/relief.js';
import type { Color } from '../../values/color.js';
import { type Parsed, pick } from '../../values/option-table.js';
import { shrink } from '../../values/rect.js';

export const edgeOptions = pick(standard, 'borderwidth', 'highlightthickness');

type EdgeOption = 'borderwidth' | 'highlightbackground' | 'highlightcolor' | 'highlightthickness' | 'relief';

type EdgedPeer = Pick<Peer, 'bounds' | 'hasFocus'> & {
  readonly values: Parsed<Pick<typeof standard, EdgeOption>>;
};

export function paintFocusRing(painter: Painter, { values, bounds, hasFocus }: EdgedPeer): void {
  drawRing(
    painter,
    hasFocus ? values.highlightcolor : values.highlightbackground,
    bounds,
    values.highlightthickness,
  );
}

/** The border, shaded from `base`, and the ring outside it. A flat border leaves the contents showing. */
export function paintEdges(painter: Painter, peer: EdgedPeer, base: Color): void {
  const { borderwidth, relief, highlightthickness } = peer.values;
  if (relief !== 'flat')
    drawBorder(painter, base, shrink(peer.bounds, highlightthickness), borderwidth, relief);
  paintFocusRing(painter, peer);
}
