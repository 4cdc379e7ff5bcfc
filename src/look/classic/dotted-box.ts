import type { Painter } from '../../paint/painter.js';
import type { Color } from '../../values/color.js';
import type { Rect } from '../../values/rect.js';
import { half } from '../../values/scalar.js';

/**
 * Marks the row that the keys act on, with dashes that go clockwise along the outermost pixels of `area`.
 *
 * @param thickness 0 is X11's thin line. A thicker one lies on both sides of those pixels.
 */
export function drawDottedBox(painter: Painter, color: Color, area: Rect, dash: number, thickness = 0): void {
  const [across, down] = [area.width - 1, area.height - 1];
  const [breadth, spread] = [Math.max(1, thickness), half(thickness)];
  const isOn = (travelled: number): boolean => Math.floor(travelled / dash) % 2 === 0;
  // On the way back, a thick line's dash covers the pixel before its start.
  const lag = thickness ? 1 : 0;
  const { clip } = painter;
  for (let x = Math.max(0, clip.x - area.x); x <= Math.min(across, clip.x + clip.width - area.x); x++) {
    if (x < across && isOn(x)) painter.fill(color, area.x + x, area.y - spread, 1, breadth);
    if (isOn(2 * across + down - x - lag))
      painter.fill(color, area.x + x, area.y + down - spread, 1, breadth);
  }
  for (let y = Math.max(0, clip.y - area.y); y < Math.min(down, clip.y + clip.height - area.y); y++) {
    if (isOn(across + y)) painter.fill(color, area.x + across - spread, area.y + y, breadth, 1);
    if (isOn(2 * (across + down) - y - lag)) painter.fill(color, area.x - spread, area.y + y, breadth, 1);
  }
}
