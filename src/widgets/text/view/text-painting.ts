// Draws the rows on the screen, and works out which of them need drawing again.
import type { Look } from '../../../look/look.js';
import type { Painter } from '../../../paint/painter.js';
import type { Color } from '../../../values/color.js';
import { type Rect, rect, union } from '../../../values/rect.js';
import type { InsertCursor } from '../../shared/insert-cursor.js';
import { hasBorders, paintBackgrounds } from './backgrounds.js';
import { type Chunk, chunksBetween, cursorX, embeddedBox } from './row.js';
import type { PlacedRow, Scene } from './viewport.js';

export interface Caret {
  readonly cursor: InsertCursor;
  readonly offset: number;
  readonly paper: Color;
}

function paintCharacters(painter: Painter, chunk: Chunk, x: number, rowBaseline: number): void {
  const { face, foreground, offset, underline, overstrike } = chunk.style;
  const baseline = rowBaseline - offset;
  painter.text(face, chunk.text, x, baseline, foreground);
  if (!underline && !overstrike) return;
  const width = face.measure(chunk.text);
  if (underline) painter.underline(face, x, baseline, width, foreground);
  if (overstrike) painter.overstrike(face, x, baseline, width, foreground);
}

function paintContents(painter: Painter, { row, y }: PlacedRow, left: number): void {
  const { clip } = painter;
  for (const chunk of chunksBetween(row, clip.x - left, clip.x + clip.width - left)) {
    if (chunk.kind === 'text') {
      const draw = (target: Painter): void =>
        paintCharacters(target, chunk, left + chunk.x, y + row.baseline);
      const { fgstipple } = chunk.style;
      if (fgstipple)
        painter.throughStipple(
          fgstipple,
          rect(left + chunk.x, y, chunk.width, row.height),
          { x: 0, y },
          draw,
        );
      else draw(painter);
    } else if (chunk.embedded?.kind === 'image') {
      const box = embeddedBox(row, chunk, chunk.embedded);
      chunk.embedded.options.values.image?.draw(painter, left + box.x, y + box.y);
    }
  }
}

function areaOf({ area }: Scene, top: number, bottom: number): Rect {
  return rect(area.x, top, area.width, Math.min(bottom, area.y + area.height) - top);
}

export function rowArea(scene: Scene, { row, y }: PlacedRow): Rect {
  return areaOf(scene, y, y + row.height);
}

export function paintScene(outer: Painter, look: Look, scene: Scene, caret: Caret | undefined): void {
  scene.rows.forEach((placed, index) => {
    const painter = outer.clippedTo(rowArea(scene, placed));
    if (!painter) return;
    const { row, y } = placed;
    paintBackgrounds(painter, look, scene, index);
    if (caret && caret.offset >= row.start && caret.offset < row.start + row.length) {
      const height = row.height - row.spaceAbove - row.spaceBelow;
      caret.cursor.paint(
        painter,
        scene.left + cursorX(row, caret.offset),
        y + row.spaceAbove,
        height,
        caret.paper,
      );
    }
    paintContents(painter, placed, scene.left);
  });
}

/** Makes one of each run of full-width areas that lie one below the other. */
function joined(areas: readonly Rect[]): Rect[] {
  const runs: Rect[] = [];
  for (const area of areas) {
    const last = runs.at(-1);
    if (last && last.y + last.height === area.y) runs[runs.length - 1] = union(last, area);
    else runs.push(area);
  }
  return runs;
}

function bottomOf({ rows }: Scene): number {
  const { row, y } = rows[rows.length - 1];
  return y + row.height;
}

/** Right of this x, a scene is bare. A glyph sticks out of its box by less than the height of its row. */
function inkEdge({ rows, left, widest }: Scene): number {
  let overhang = 0;
  for (const { row } of rows) {
    if (row.chunks.some(({ style }) => style.background)) return Infinity;
    overhang = Math.max(overhang, row.height);
  }
  return left + widest + overhang;
}

/** The areas in which two scenes of the same size differ, the cursor aside. A row that has not changed is the same object. */
export function differences(before: Scene, after: Scene): Rect[] {
  if (before.left !== after.left) return [after.area];
  const oldTops = new Map(before.rows.map(({ row, y }) => [row, y]));
  const rows = after.rows.filter(({ row }) => row.height > 0);
  const isNew = rows.map(({ row, y }) => oldTops.get(row) !== y);
  const [oldBottom, newBottom] = [bottomOf(before), bottomOf(after)];
  isNew.push(oldBottom !== newBottom);
  const areas = rows
    .filter(({ row }, at) => isNew[at] || ((isNew[at - 1] || isNew[at + 1]) && hasBorders(row)))
    .map((placed) => rowArea(after, placed));
  if (oldBottom > newBottom) areas.push(areaOf(after, newBottom, oldBottom));
  const right = Math.max(inkEdge(before), inkEdge(after));
  return joined(areas).map(({ x, y, width, height }) => rect(x, y, Math.min(width, right - x), height));
}
