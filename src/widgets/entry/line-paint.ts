// Draws the text of an entry or a spinbox, with its selection, its cursor and its hint.
import type { Painter } from '../../paint/painter.js';
import type { Color } from '../../values/color.js';
import { rect, shrink } from '../../values/rect.js';
import { half } from '../../values/scalar.js';
import type { InsertCursor } from '../shared/insert-cursor.js';
import type { LinePeer } from './line-peer.js';

/** How far the hint's colour lies towards the background's. */
const HINT_FADE = 0.4;

function paintPlaceholder(painter: Painter, peer: LinePeer, fill: Color): void {
  const { placeholder, placeholderforeground, foreground, justify, font } = peer.values;
  if (!placeholder) return;
  const spare = Math.max(0, peer.textRight - peer.textLeft - font.face.measure(placeholder));
  const x = peer.textLeft + { left: 0, center: half(spare), right: spare }[justify];
  const ink = placeholderforeground ?? fill.legible(foreground).mixedWith(fill, HINT_FADE);
  painter.text(font.face, placeholder, x, peer.textTop + font.face.ascent, fill.legible(ink));
}

function paintLine(painter: Painter, peer: LinePeer, cursor: InsertCursor, fill: Color): void {
  const { layout, line, textTop, textRight } = peer;
  const { origin, first } = line;
  const own = peer.values;
  const { ascent, descent, linespace } = layout.face;
  const top = half(peer.height + ascent - descent) - ascent;
  const [start, end] = peer.selection && !peer.isDisabled ? peer.selection : [0, 0];
  const firstSelected = Math.max(start, first);
  const bands = layout
    .spansOf(layout.isMixed ? start : firstSelected, end)
    .map(({ x, width }) => rect(origin + x, top, width, linespace));
  for (const band of bands) {
    const edge = own.selectborderwidth;
    if (band.x - edge < textRight)
      peer.look.drawSelection(painter, own.selectbackground, shrink(band, -edge), edge);
  }
  const cursorX = origin + layout.gapAt(peer.insertIndex);
  const hasCursor =
    own.state === 'normal' &&
    cursorX >= origin + layout.xOf(first) &&
    cursorX - half(own.insertwidth) < textRight;
  if (hasCursor) cursor.paint(painter, cursorX, top, linespace, fill);
  const last = layout.indexAt(peer.width + linespace - origin);
  const ink = fill.legible((peer.looksDisabled && own.disabledforeground) || own.foreground);
  const selectedInk = own.selectbackground.legible(own.selectforeground);
  if (layout.isMixed) {
    // A part of such a line would be ordered in another way than the whole.
    const inks = [
      { area: rect(peer.textLeft, 0, peer.width, peer.height), color: ink },
      ...bands.map((area) => ({ area, color: selectedInk })),
    ];
    for (const { area, color } of inks) {
      const clipped = painter.clippedTo(area);
      if (clipped) layout.draw(clipped, origin, textTop + ascent, color, 0, layout.characters.length);
    }
    return;
  }
  layout.draw(painter, origin, textTop + ascent, ink, first, last);
  // Perl/Tk draws selected text twice, which would leave a fringe where the two colours are far apart.
  if (peer.look.adaptsInk) for (const band of bands) painter.fillRect(own.selectbackground, band);
  layout.draw(painter, origin, textTop + ascent, selectedInk, firstSelected, Math.min(end, last));
  if (peer.look.adaptsInk && bands.length && hasCursor) cursor.paint(painter, cursorX, top, linespace, fill);
}

/** Paints all but the buttons and the edges. Returns the colour of the field. */
export function paintField(painter: Painter, peer: LinePeer, cursor: InsertCursor): Color {
  const { state, background, disabledbackground, readonlybackground } = peer.values;
  const { borderwidth, highlightthickness, relief } = peer.values;
  const special = peer.looksDisabled ? disabledbackground : state === 'readonly' && readonlybackground;
  const fill = (special || background).on(background);
  painter.fillRect(fill, peer.bounds);
  // A flat border shows the text that runs into it.
  const room = shrink(peer.bounds, highlightthickness + (relief === 'flat' ? 0 : borderwidth));
  const inner = painter.clippedTo({ ...room, width: room.width - (peer.look.measures.fieldPadding.x - 1) });
  if (inner && !peer.text) paintPlaceholder(inner, peer, fill);
  if (inner) paintLine(inner, peer, cursor, fill);
  return fill;
}
