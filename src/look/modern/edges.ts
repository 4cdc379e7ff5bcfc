// Borders and focus rings: one quiet line for every relief.
import type { Painter } from '../../paint/painter.js';
import { RoundedBox } from '../../paint/rounded.js';
import { BLACK, type Color } from '../../values/color.js';
import type { Relief } from '../../values/option-types.js';
import { type Rect, shrink } from '../../values/rect.js';
import type { Edges } from '../parts.js';
import type { Palette } from './palette.js';
import { opposite } from './tone.js';

/** A corner stays clear of contents that lie one pixel in, for each so many pixels of its radius. */
const RADIUS_PER_PIXEL = 3;

function lineFor(palette: Palette, base: Color, relief: Relief): Color {
  return (relief === 'solid' ? palette.outline : palette.rule).on(base);
}

/** Bars and tiles are square. Whatever holds something is round, as far as its border leaves room. */
function panelRadius(palette: Palette, border: number, relief: Relief): number {
  const isRound = relief !== 'raised' && relief !== 'solid' && relief !== 'flat' && border > 1;
  return isRound ? Math.min(palette.radius, RADIUS_PER_PIXEL * border) : 0;
}

/** One side is a little darker, which tells a tile that is up from one that is down. */
function drawDepth(palette: Palette, box: RoundedBox, base: Color, relief: Relief): void {
  if (relief === 'raised' || relief === 'sunken')
    box.strokeSide(palette.border.on(base), relief === 'raised' ? 'bottom' : 'top');
}

export function drawBorder(
  palette: Palette,
  painter: Painter,
  base: Color,
  area: Rect,
  thickness: number,
  relief: Relief,
): void {
  if (relief === 'flat' || thickness <= 0) return;
  const box = RoundedBox.on(painter, area, panelRadius(palette, thickness, relief));
  box.stroke(lineFor(palette, base, relief));
  drawDepth(palette, box, base, relief);
}

function controlLine(palette: Palette, { kind, base, relief, surround, focusColor, defaultRing }: Edges): Color {
  if (relief === 'solid') return palette.outline.on(base);
  // A gap keeps the ring apart from a button of its own colour.
  const isAccented = kind === 'button' && base.contrastWith(surround) > 2;
  if (isAccented && focusColor) return surround;
  if (isAccented || (defaultRing === 'active' && base === palette.accent)) return base;
  const isDarkButton = kind === 'button' && opposite(base) !== BLACK;
  return (isDarkButton ? palette.hover : palette.border).on(base);
}

export function drawEdges(palette: Palette, painter: Painter, edges: Edges): void {
  const { kind, area, ring, border, relief, base, surround } = edges;
  const hasLine = relief !== 'flat' && border > 0;
  const isControl = kind === 'button' || kind === 'field';
  if (!hasLine && !ring && kind !== 'button' && !(edges.covers && border)) return;
  const isSquare = kind === 'field' && !hasLine && (ring < 2 || !border);
  const roomy = Math.min(palette.radius, kind === 'field' ? RADIUS_PER_PIXEL * border + 2 : Infinity);
  const radius = isSquare ? 0 : isControl || (kind === 'choice' && edges.focusColor) ? roomy : panelRadius(palette, border, relief);
  const whole = RoundedBox.on(painter, area, 0);
  const body = RoundedBox.on(painter, shrink(area, ring), radius);
  const focus = kind === 'slider' ? undefined : edges.focusColor && surround.legible(edges.focusColor, 3);
  if (edges.covers && border) whole.inset(ring + border).fillAround(base, whole);
  // A field's own line lights up, and the ring makes that thicker.
  const isLit = focus && kind === 'field' && (hasLine || ring > 1);
  if (isLit) body.inset(1).fillAround(focus, body);
  else if (hasLine) body.inset(1).fillAround(isControl ? controlLine(palette, edges) : lineFor(palette, base, relief), body);
  if (hasLine && !isControl) drawDepth(palette, body, base, relief);
  if (focus && !ring && kind === 'button') body.inset(1).fillAround(focus, body);
  const ringColor = focus ?? edges.ringColor.on(surround);
  if (!ring || ringColor === surround) return body.fillAround(surround, whole);
  body.fillAround(ringColor, whole);
  (isLit ? body.inset(-1) : RoundedBox.on(painter, area, radius && radius + ring)).fillAround(surround, whole);
}
