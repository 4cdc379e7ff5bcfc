// Borders and focus rings: one quiet line for every relief.
import type { Painter } from '../../paint/painter.js';
import { RoundedBox } from '../../paint/rounded.js';
import { BLACK, type Color, LINE_CONTRAST } from '../../values/color.js';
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

function controlLine(
  palette: Palette,
  { kind, base, relief, surround, focusColor, defaultRing }: Edges,
): Color {
  if (relief === 'solid') return palette.outline.on(base);
  // A gap keeps the ring apart from a button of its own colour.
  const isAccented = kind === 'button' && base.contrastWith(surround) > 2;
  if (isAccented && focusColor) return surround;
  if (isAccented || (defaultRing === 'active' && base === palette.accent)) return base;
  const isDarkButton = kind === 'button' && opposite(base) !== BLACK;
  return (isDarkButton ? palette.hover : palette.border).on(base);
}

function radiusOf(palette: Palette, { kind, ring, border, relief, focusColor }: Edges): number {
  if (kind === 'button' || (kind === 'choice' && focusColor)) return palette.radius;
  if (kind !== 'field') return panelRadius(palette, border, relief);
  // A field that the program has stripped of its edges is a cell of a table, or fills a panel.
  const isBare = !border || (relief === 'flat' && ring < 2);
  return isBare ? 0 : Math.min(palette.radius, RADIUS_PER_PIXEL * border + 2);
}

/** The colour of the line around the body, if there is one. */
function lineOf(palette: Palette, edges: Edges): Color | undefined {
  const { kind, border, relief, base } = edges;
  if (relief === 'flat' || !border) return undefined;
  return kind === 'button' || kind === 'field' ? controlLine(palette, edges) : lineFor(palette, base, relief);
}

export function drawEdges(palette: Palette, painter: Painter, edges: Edges): void {
  const { kind, area, ring, border, relief, base, surround } = edges;
  const line = lineOf(palette, edges);
  if (!line && !ring && kind !== 'button' && !(edges.covers && border)) return;
  const radius = radiusOf(palette, edges);
  const whole = RoundedBox.on(painter, area, 0);
  const body = RoundedBox.on(painter, shrink(area, ring), radius);
  if (edges.covers && border) whole.inset(ring + border).fillAround(base, whole);

  // A slider shows the focus on its grip.
  const focus =
    kind === 'slider' ? undefined : edges.focusColor && surround.legible(edges.focusColor, LINE_CONTRAST);
  const resting = edges.ringColor.on(surround);
  const ringColor = focus ?? (ring && resting.pixel !== surround.pixel ? resting : undefined);
  // The line takes the ring's colour in a field, where there is no ring, and where the theme's ring would be too heavy.
  const isInLine = focus
    ? kind === 'field'
      ? line || ring
      : kind === 'button' && !ring
    : !edges.isRingChosen && ring > 1;
  const inner = (isInLine && ringColor) || line;
  if (inner) body.inset(1).fillAround(inner, body);
  if (line && inner === line && kind !== 'button' && kind !== 'field') drawDepth(palette, body, base, relief);

  const thickness = !ringColor ? 0 : !isInLine || edges.isRingChosen ? ring : focus ? 1 : 0;
  if (!ringColor || !thickness) return body.fillAround(surround, whole);
  body.fillAround(ringColor, whole);
  RoundedBox.on(painter, shrink(area, ring - thickness), radius && radius + thickness).fillAround(
    surround,
    whole,
  );
}
