// The parts that change a number: those of scales, dials, scrollbars and spinboxes.
import type { Face } from '../../paint/face.js';
import type { Painter } from '../../paint/painter.js';
import { rect, shrink } from '../../values/rect.js';
import { half } from '../../values/scalar.js';
import type { Knob, ScrollbarParts, Slider, SpinButton } from '../parts.js';
import { type Bevel, drawBorder, drawPanel, drawPolygon } from './relief.js';
import { drawRoundPanel } from './round-relief.js';

const NARROWEST_BUTTON = 11;
/** Around an arrow, with the button's border. */
const ARROW_MARGIN = 2;

export function drawSlider(painter: Painter, parts: Slider): void {
  const { trough, slider, border, relief, isVertical, grip } = parts;
  const { background } = grip;
  drawBorder(painter, background, trough, border, 'sunken');
  painter.fillRect(grip.troughColor, shrink(trough, border));
  const color = grip.state === 'active' ? grip.activeBackground : background;
  const bevel = Math.max(1, half(border));
  drawBorder(painter, color, slider, bevel, relief);
  const { x, y, width, height } = shrink(slider, bevel);
  for (const which of [0, 1]) {
    const area = isVertical
      ? rect(x, y + (which * height) / 2, width, height / 2)
      : rect(x + (which * width) / 2, y, width / 2, height);
    drawPanel(painter, color, area, bevel, relief);
  }
}

export function drawKnob(painter: Painter, { socket, knob, color, border, relief, grip }: Knob): void {
  const thickness = knob.radius < 20 ? 1 : 1.5;
  drawRoundPanel(painter, socket, {
    base: grip.background,
    fill: grip.troughColor,
    thickness,
    relief: 'sunken',
  });
  drawRoundPanel(painter, knob, { base: color, fill: color, thickness: border, relief });
}

export function drawScrollbar(painter: Painter, bar: ScrollbarParts): void {
  const { bounds, isVertical } = bar;
  const { inset, breadth, length, arrowEnd, sliderStart, sliderEnd } = bar.shape;
  if (breadth <= 0) return;
  const bevelOf = (element: string): Required<Bevel> => {
    const isActive = element === bar.active;
    const base = isActive ? bar.activeBackground : bar.background;
    return { base, fill: base, thickness: bar.border, relief: isActive ? bar.activeRelief : 'raised' };
  };
  const [near, middle, far] = [inset - 1, inset + half(breadth), inset + breadth];
  const [base1, base2, tip2] = [arrowEnd - 1, length - arrowEnd + 1, length - inset];
  const arrows = isVertical
    ? { arrow1: [near, base1, far, base1, middle, near], arrow2: [inset, base2, middle, tip2, far, base2] }
    : { arrow1: [base1, near, inset, middle, base1, far], arrow2: [base2, near, base2, far, tip2, middle] };
  for (const element of ['arrow1', 'arrow2'] as const) {
    const corners = [0, 2, 4].map((at) => ({ x: arrows[element][at], y: arrows[element][at + 1] }));
    drawPolygon(painter, bounds, corners, bevelOf(element));
  }
  const { base, thickness, relief } = bevelOf('slider');
  const span = sliderEnd - sliderStart;
  const slider = isVertical
    ? rect(inset, sliderStart, breadth, span)
    : rect(sliderStart, inset, span, breadth);
  drawPanel(painter, base, slider, thickness, relief);
}

export function spinButtonWidth(face: Face): number {
  return Math.max(NARROWEST_BUTTON, face.digitWidth + 2 * ARROW_MARGIN);
}

export function drawSpinButton(painter: Painter, { area, isUp, isPressed, ...button }: SpinButton): void {
  drawPanel(painter, button.background, area, 1, isPressed ? 'sunken' : button.relief);
  const shift = Number(isPressed);
  const reach = half(area.width - 2 * ARROW_MARGIN);
  const room = area.height - 2 * ARROW_MARGIN - 1;
  const rows = Math.min(reach, room);
  const gap = ARROW_MARGIN + half(room - rows);
  const middle = area.x + ARROW_MARGIN + reach + shift;
  const base = area.y + shift + (isUp ? area.height - gap - 2 : gap);
  for (let row = 0; row < rows; row++) {
    const side = Math.ceil((reach * (rows - row)) / rows) - 1;
    painter.fill(button.ink, middle - side, base + (isUp ? -row : row), 2 * side + 1, 1);
  }
}
