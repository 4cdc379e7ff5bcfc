import type { Painter } from '../../paint/painter.js';
import type { Color } from '../../values/color.js';
import { type Rect, rect } from '../../values/rect.js';
import type { Xbm } from '../../values/xbm.js';

const DOTS: Xbm = { width: 2, height: 2, bits: Uint8Array.of(1, 0, 0, 1) };

/** Marks the row that the keys act on: every other pixel along the inside of `area`. */
export function drawDottedBox(painter: Painter, color: Color, area: Rect): void {
  const { x, y, width, height } = area;
  const sides = [
    rect(x, y, width, 1),
    rect(x, y + height - 1, width, 1),
    rect(x, y, 1, height),
    rect(x + width - 1, y, 1, height),
  ];
  for (const side of sides) painter.stipple(color, DOTS, side, area);
}
