import type { Painter } from '../../paint/painter.js';
import type { Color } from '../../values/color.js';
import type { Rect } from '../../values/rect.js';
import { half } from '../../values/scalar.js';
import type { MenuArrow } from '../parts.js';
import { drawPolygon } from './relief.js';

const DASH = 6;

export function drawMenuRule(painter: Painter, base: Color, area: Rect, kind: 'separator' | 'tearoff'): void {
  const middle = area.y + half(area.height);
  const drawEtched = (x: number, length: number): void => {
    painter.fill(base.dark, x, middle - 1, length, 1);
    painter.fill(base.light, x, middle, length, 1);
  };
  if (kind === 'separator') return drawEtched(area.x, area.width - 1);
  for (let x = area.x; x < area.width - 1; x += 2 * DASH) drawEtched(x, Math.min(DASH, area.width - 1 - x));
}

export function drawMenuArrow(painter: Painter, area: Rect, arrow: MenuArrow): void {
  const { width, height } = area;
  const corners = {
    right: [0, 0, 0, height, width, height / 2],
    up: [0, height, width, height, width / 2, 0],
    down: [0, 0, width / 2, height, width, 0],
  }[arrow.direction];
  const points = [0, 2, 4].map((at) => ({ x: corners[at], y: corners[at + 1] }));
  const base = arrow.activeBackground;
  drawPolygon(painter, area, points, {
    base,
    fill: base,
    thickness: 2,
    relief: arrow.isPosted ? 'sunken' : 'raised',
  });
}
