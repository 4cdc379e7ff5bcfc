// Moves of the cursor that depend on how the text is laid out.
import { half } from '../../../values/scalar.js';
import type { View } from '../../shared/scrolling.js';
import { characterAt } from '../model/boundaries.js';
import { characterBox, offsetAtX, type Row } from './row.js';
import { revealColumn, revealRow } from './text-scrolling.js';
import type { Viewport } from './viewport.js';

/** Lets a run of moves up and down keep its x across short rows. */
export interface ColumnMemory {
  /** Where the last such move ended, and the x that it aimed at. */
  goal?: { readonly offset: number; readonly x: number };
}

/** The place between two characters of a row that is nearest to `x`. */
function nearestGap({ host }: Viewport, row: Row, x: number): number {
  const [before, after] = characterAt(host.document, offsetAtX(row, x));
  const box = characterBox(row, before);
  return after < row.start + row.length && x - box.x > box.x + box.width - x ? after : before;
}

/** On the way down, Perl/Tk starts to scroll as the cursor reaches the last row in view. */
function lookAhead(viewport: Viewport, reached: Row): void {
  const { rows, scene } = viewport;
  const following = rows.after(reached);
  if (following && !viewport.showsRowWith(following.start))
    viewport.top = rows.step(scene.rows[0].row.start, 1).start;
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
  memory.goal = { offset: nearestGap(viewport, to, x), x };
  if (count > 0 && viewport.rowWith(offset)) lookAhead(viewport, to);
  return memory.goal.offset;
}

export function offsetOnOtherPage(viewport: Viewport, view: View, offset: number, count: number): number {
  revealRow(viewport, offset);
  revealColumn(viewport, offset);
  const box = viewport.boxOf(offset);
  const { width, height } = viewport.scene.area;
  view.scrollBy(count, 'pages');
  if (!box) return viewport.offsetAtPoint(half(width), half(height));
  return viewport.offsetAtPoint(box.x + half(box.width), box.y + half(box.height));
}
