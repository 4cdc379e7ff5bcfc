// Moves of the cursor that depend on how the text is laid out.
import { half } from '../../../values/scalar.js';
import type { View } from '../../scrolling.js';
import { characterBox, offsetAtX } from './row.js';
import { revealColumn, revealRow } from './scrolling.js';
import type { Viewport } from './viewport.js';

/** Lets a run of moves up and down keep its x across short rows. */
export interface ColumnMemory {
  /** Where the last such move ended, and the x that it aimed at. */
  goal?: { readonly offset: number; readonly x: number };
}

export function offsetInOtherRow(
  viewport: Viewport,
  offset: number,
  count: number,
  memory: ColumnMemory,
): number {
  const { rows } = viewport;
  const [from, to] = [rows.containing(offset), rows.step(offset, count)];
  if (to.start === from.start) return offset;
  const x = memory.goal?.offset === offset ? memory.goal.x : characterBox(from, offset).x;
  memory.goal = { offset: offsetAtX(to, x), x };
  return memory.goal.offset;
}

export function offsetOnOtherPage(viewport: Viewport, view: View, offset: number, count: number): number {
  revealRow(viewport, offset);
  revealColumn(viewport, offset);
  const box = viewport.boxOf(offset);
  const { width, height } = viewport.scene.area;
  view.scrollBy(count, 'pages');
  if (!box) return viewport.offsetAtPoint(half(width), half(height));
  return viewport.offsetAtPoint(box.x, box.y);
}
