// Ticks, radio buttons and switches.
import type { Face } from '../../paint/face.js';
import type { Painter } from '../../paint/painter.js';
import { RoundedBox } from '../../paint/rounded.js';
import { Stencil } from '../../paint/stencil.js';
import { type Color, WHITE } from '../../values/color.js';
import { type Point, type Rect, rect } from '../../values/rect.js';
import { half } from '../../values/scalar.js';
import type { IndicatorRoom } from '../look.js';
import type { Indicator, IndicatorShape } from '../parts.js';
import type { Palette } from './palette.js';
import { Tone } from './tone.js';

const GAP = 7;
const SIZES = [13, 16, 20, 26];

const ticks = new Map(
  SIZES.map((side) => {
    const at = (x: number, y: number): string => `${(x * side) / 16} ${(y * side) / 16}`;
    return [side, new Stencil(side, `M${at(4.3, 8.4)}L${at(6.9, 11)}L${at(11.8, 5.4)}`, side / 8.5)];
  }),
);

/** The largest size that a line of that height has room for. */
function sizeBeside(height: number): number {
  return SIZES.findLast((size) => size <= height + 1) ?? SIZES[0];
}

function switchSize(size: number): { width: number; height: number } {
  return { width: 2 * size + 2, height: size + 2 };
}

export function indicatorRoom(shape: IndicatorShape, face: Face): IndicatorRoom {
  const size = sizeBeside(face.linespace);
  return { size, room: (shape === 'switch' ? switchSize(size).width : size) + GAP };
}

export function menuIndicatorRoom(_shape: IndicatorShape, height: number, isPicture: boolean): IndicatorRoom {
  const size = isPicture ? SIZES[1] : Math.min(sizeBeside(height), SIZES[1]);
  return { size, room: size + 4 };
}

/** The colours of the line around it, of its inside, and of its mark. */
function colorsOf(palette: Palette, indicator: Indicator): [line: Color, fill: Color, mark: Color] {
  const { selection, state, isPressed, paper, selectColor = palette.accent } = indicator;
  if (state === 'disabled') {
    const line = palette.border.on(paper);
    return selection === 'off'
      ? [line, palette.dimmed.on(paper), line]
      : [line, line, palette.disabledText.on(line)];
  }
  if (selection === 'off') {
    const inside = paper instanceof Tone ? palette.field : paper;
    const fill = isPressed
      ? palette.border.on(inside)
      : state === 'active'
        ? palette.rule.on(inside)
        : inside;
    return [palette.outline.on(paper), fill, palette.outline.on(paper)];
  }
  const fill = palette.lit(selectColor, indicator);
  return [fill.contrastWith(paper) < 1.5 ? palette.outline.on(paper) : fill, fill, palette.text.on(fill)];
}

function drawMark(painter: Painter, area: Rect, { shape, selection }: Indicator, color: Color): void {
  const { x, y, width: size } = area;
  const margin = Math.round(size / 4);
  if (selection === 'mixed')
    RoundedBox.on(painter, rect(x + margin, y + half(size) - 1, size - 2 * margin, 2), 1).fill(color);
  else if (selection === 'on' && shape === 'check') ticks.get(size)?.draw(painter, x, y, color);
  else if (selection === 'on')
    RoundedBox.on(painter, area, size)
      .inset(Math.round(0.29 * size))
      .fill(color);
}

export function drawIndicator(
  palette: Palette,
  painter: Painter,
  { x, y }: Point,
  size: number,
  indicator: Indicator,
): void {
  const { shape, selection, state } = indicator;
  const [line, fill, mark] = colorsOf(palette, indicator);
  const { width, height } = shape === 'switch' ? switchSize(size) : { width: size, height: size };
  const area = rect(x, y - half(height - 1), width, height);
  const box = RoundedBox.on(
    painter,
    area,
    shape === 'check' ? Math.min(palette.radius * 0.7, size / 4) : height,
  );
  box.fill(line);
  if (fill !== line) box.inset(1).fill(fill);
  if (shape !== 'switch') return drawMark(painter, area, indicator, mark);
  const travel = { off: 0, mixed: half(width - height), on: width - height }[selection];
  const knob = RoundedBox.on(painter, rect(x + travel, area.y, height, height), height);
  const isBright = selection !== 'off' && state !== 'disabled' && fill.contrastWith(WHITE) > 3;
  knob.inset(selection === 'off' && state !== 'active' ? 4 : 3).fill(isBright ? WHITE : mark);
}

export function drawMenuIndicator(
  palette: Palette,
  painter: Painter,
  room: Rect,
  size: number,
  indent: number,
  indicator: Indicator,
): void {
  const { shape, selection, state, paper, ink, selectColor = palette.accent } = indicator;
  const area = rect(room.x + indent + room.width - size - 6, room.y + half(room.height - size), size, size);
  if (selection === 'off') {
    const box = RoundedBox.on(painter, area, shape === 'check' ? 4 : size).inset(1);
    return box.stroke((state === 'disabled' ? palette.border : palette.outline).on(paper));
  }
  const fill = state === 'disabled' ? ink : selectColor;
  const box = RoundedBox.on(painter, area, shape === 'check' ? 4 : size).inset(1);
  box.fill(fill);
  if (fill.contrastWith(paper) < 1.5) box.stroke(palette.outline.on(paper));
  drawMark(painter, area, indicator, palette.text.on(fill));
}
