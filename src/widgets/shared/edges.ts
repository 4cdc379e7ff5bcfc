// The border and the focus ring, which lie around most widgets in the same way.
import type { standard } from '../../core/options/standard-options.js';
import type { Peer } from '../../core/peer.js';
import type { Painter } from '../../paint/painter.js';
import { drawBorder, drawRing } from '../../paint/relief.js';
import type { Color } from '../../values/color.js';
import { option, type Parsed, RESIZE } from '../../values/option-table.js';
import { pixelThickness } from '../../values/option-types.js';
import { shrink } from '../../values/rect.js';

/** For the widgets whose edges read back in pixels. */
export const edgeOptions = {
  /** The thickness of the border. Short form: `bd`. */
  borderwidth: option(pixelThickness, 2, 'borderWidth BorderWidth', RESIZE),
  /** The thickness of the ring that shows the focus. 0 leaves it out. */
  highlightthickness: option(pixelThickness, 1, 'highlightThickness HighlightThickness', RESIZE),
};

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
