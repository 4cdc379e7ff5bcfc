import { underPalette } from '../../../core/options/palette.js';
import type { Peer } from '../../../core/peer.js';
import type { Painter } from '../../../paint/painter.js';
import type { Color } from '../../../values/color.js';
import type { Parsed } from '../../../values/option-table.js';
import { type Point, type Rect, rect, shrink } from '../../../values/rect.js';
import type { Entry, Item } from './hlist-entries.js';
import type { HListLayout } from './hlist-layout.js';
import type { hListOptions } from './hlist-options.js';
import type { ItemLook } from './item-style.js';

export type Site = 'anchor' | 'dragsite' | 'dropsite';

interface PaintedList extends Pick<Peer, 'app' | 'look' | 'hasFocus'> {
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
function colorsOf(
  look: ItemLook,
  paper: Color,
  isSelected: boolean,
  isAnchor: boolean,
): [ink: Color, fill?: Color] {
  if (isSelected) return [look.selectforeground];
  const fill = look.background.on(paper);
  if (!isAnchor) return [look.foreground, fill];
  return [look.activeforeground.on(look.foreground), look.activebackground.on(fill)];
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
  if (isSelected)
    list.look.drawSelection(painter, values.selectbackground, mark, values.selectborderwidth, true);
  for (const [item, cell] of cells) {
    if (item.type === 'window') continue;
    const [ink, fill] = colorsOf(item.look, values.background, isSelected, isAnchor);
    const indent = item === entry.items[0] ? list.layout.indentOf(entry) : 0;
    if (fill) painter.fill(fill, cell.x - indent, cell.y, cell.width + indent, cell.height);
    const isOnMark = isSelected && (values.wideselection || item === entry.items[0]);
    item.paint(painter, cell, ink, fill ?? (isOnMark ? values.selectbackground : values.background));
  }
  const box = rect(mark.x, mark.y, mark.width - 1, mark.height - 1);
  const ink = values.background.legible(values.foreground);
  if (isAnchor)
    list.look.drawAnchor(painter, { area: box, ink, gapColor: values.background, hasFocus: list.hasFocus });
  if (entry !== sites.dropsite) return;
  for (const y of [mark.y, mark.y + mark.height - 1]) painter.fill(ink, mark.x, y, mark.width, 1);
}

/** The last child that is not hidden. */
function lastShown(parent: Entry): Entry | undefined {
  let child = parent.last;
  while (child?.isHidden) child = child.previous;
  return child;
}

function paintBranches(
  painter: Painter,
  { values, layout, look }: PaintedList,
  rows: readonly Entry[],
  origin: Point,
): void {
  const ink = look.lesserInk(values.background.legible(values.foreground), values.background);
  const parents = new Set<Entry>();
  for (const entry of rows) {
    for (let step: Entry | undefined = entry; step?.parent && !parents.has(step); step = step.parent)
      parents.add(step);
    if (entry.depth === 0) continue;
    const { inX, inY } = layout.branchOf(entry);
    const trunk = layout.trunkOf(entry);
    const end = layout.indentOf(entry) + inX;
    painter.fill(ink, origin.x + trunk, origin.y + entry.top + inY, end - trunk + 1, 1);
  }
  for (const parent of parents) {
    const child = lastShown(parent);
    if (!child) continue;
    const top = parent.top + layout.branchOf(parent).y;
    const bottom = child.top + layout.branchOf(child).inY;
    painter.fill(ink, origin.x + layout.trunkOf(child), origin.y + top, 1, bottom - top + 1);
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
    const [ground, isSelected] = [indicator.look.background.on(values.background), list.selected.has(entry)];
    list.look.drawIndicatorGround(painter, ground, area, isSelected);
    indicator.paint(painter, area, indicator.look.foreground, isSelected ? values.selectbackground : ground);
  }
}

export function paintHeaders(painter: Painter, { app, layout, look, values }: PaintedList): void {
  for (const [column, area] of layout.headerAreas) {
    const { header, headerOptions } = column;
    const { headerbackground, borderwidth, relief } = headerOptions.values;
    const ink = header?.look.foreground ?? values.foreground;
    const paper = underPalette(app, headerbackground.on(values.background), ink);
    look.drawHeader(painter, paper, area, borderwidth, relief, column === layout.columns.at(-1));
    header?.paint(painter, shrink(area, borderwidth), ink, paper);
  }
}
