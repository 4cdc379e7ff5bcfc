import type { Painter } from '../../../paint/painter.js';
import { drawPanel, drawRing } from '../../../paint/relief.js';
import type { Color } from '../../../values/color.js';
import type { Parsed } from '../../../values/option-table.js';
import { type Point, type Rect, rect, shrink } from '../../../values/rect.js';
import { drawDottedBox } from '../dotted-box.js';
import type { Entry, Item } from './hlist-entries.js';
import type { HListLayout } from './hlist-layout.js';
import type { hListOptions } from './hlist-options.js';
import type { Look } from './item-style.js';

const ANCHOR_DASH = 2;

export type Site = 'anchor' | 'dragsite' | 'dropsite';

interface PaintedList {
  readonly values: Parsed<typeof hListOptions>;
  readonly layout: HListLayout;
  readonly selected: ReadonlySet<Entry>;
  readonly sites: Readonly<Partial<Record<Site, Entry>>>;
}

/** The area that shows that an entry is selected. */
function markOf({ values, layout }: PaintedList, entry: Entry, origin: Point, fullWidth: number): Rect {
  const top = origin.y + entry.top;
  if (values.wideselection) return rect(origin.x, top, fullWidth, entry.height);
  const width = (entry.items[0]?.width ?? 0) + 2 * values.selectborderwidth;
  return rect(origin.x + layout.indentOf(entry), top, width, entry.height);
}

/** The colours of an item's text and of its cell. A selected cell has none, so that the mark shows. */
function colorsOf(look: Look, isSelected: boolean, isAnchor: boolean): [ink: Color, fill?: Color] {
  if (isSelected) return [look.selectforeground];
  return isAnchor ? [look.activeforeground, look.activebackground] : [look.foreground, look.background];
}

function paintRow(
  painter: Painter,
  list: PaintedList,
  entry: Entry,
  mark: Rect,
  cells: readonly [Item, Rect][],
): void {
  const { values, sites } = list;
  const isSelected = list.selected.has(entry);
  const isAnchor = entry === sites.anchor;
  if (isSelected) drawPanel(painter, values.selectbackground, mark, values.selectborderwidth, 'raised');
  for (const [item, cell] of cells) {
    const [ink, fill] = colorsOf(item.look, isSelected, isAnchor);
    const indent = item === entry.items[0] ? list.layout.indentOf(entry) : 0;
    if (fill && item.type !== 'window')
      painter.fill(fill, cell.x - indent, cell.y, cell.width + indent, cell.height);
    item.paint(painter, cell, ink);
  }
  const box = rect(mark.x, mark.y, mark.width - 1, mark.height - 1);
  if (isAnchor) {
    drawRing(painter, values.background, box, 1);
    drawDottedBox(painter, values.foreground, box, ANCHOR_DASH);
  }
  if (entry !== sites.dropsite) return;
  for (const y of [mark.y, mark.y + mark.height - 1])
    painter.fill(values.foreground, mark.x, y, mark.width, 1);
}

/** The last child that is not hidden. */
function lastShown(parent: Entry): Entry | undefined {
  let child = parent.last;
  while (child?.isHidden) child = child.previous;
  return child;
}

function paintBranches(
  painter: Painter,
  { values, layout }: PaintedList,
  rows: readonly Entry[],
  origin: Point,
): void {
  const parents = new Set<Entry>();
  for (const entry of rows) {
    for (let step: Entry | undefined = entry; step?.parent && !parents.has(step); step = step.parent)
      parents.add(step);
    if (entry.depth === 0) continue;
    const { inX, inY } = layout.branchOf(entry);
    const trunk = layout.trunkOf(entry);
    const end = layout.indentOf(entry) + inX;
    painter.fill(values.foreground, origin.x + trunk, origin.y + entry.top + inY, end - trunk + 1, 1);
  }
  for (const parent of parents) {
    const child = lastShown(parent);
    if (!child) continue;
    const top = parent.top + layout.branchOf(parent).y;
    const bottom = child.top + layout.branchOf(child).inY;
    painter.fill(values.foreground, origin.x + layout.trunkOf(child), origin.y + top, 1, bottom - top + 1);
  }
}

export function paintRows(outer: Painter, list: PaintedList): void {
  const { layout, values } = list;
  const { body, origin, columnWidths, rowsInView } = layout;
  const painter = outer.clippedTo(body);
  if (!painter) return;
  const fullWidth = Math.max(layout.extent('x'), body.width);
  for (const entry of rowsInView) {
    const mark = markOf(list, entry, origin, fullWidth);
    paintRow(painter, list, entry, mark, layout.cellsOf(entry, origin, columnWidths));
  }
  if (values.drawbranch) paintBranches(painter, list, rowsInView, origin);
  for (const entry of rowsInView) {
    const { indicator } = entry;
    const area = layout.indicatorArea(entry, origin);
    if (!indicator || !area || indicator.type === 'window') continue;
    painter.fillRect(indicator.look.background, area);
    indicator.paint(painter, area, indicator.look.foreground);
  }
}

export function paintHeaders(painter: Painter, layout: HListLayout): void {
  for (const [{ header, headerOptions }, area] of layout.headerAreas) {
    const { headerbackground, borderwidth, relief } = headerOptions.values;
    drawPanel(painter, headerbackground, area, borderwidth, relief);
    header?.paint(painter, shrink(area, borderwidth), header.look.foreground);
  }
}
