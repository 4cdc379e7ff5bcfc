// Draws the rows of a listbox.
import type { Painter } from '../../paint/painter.js';
import { type Rect, rect } from '../../values/rect.js';
import type { ListboxPeer } from './listbox-peer.js';

/** How far right the rows in view have anything but the background. Ink may overhang a glyph. */
export function reachOf(list: ListboxPeer): number {
  const { items, values } = list;
  const { face } = values.font;
  let widest = 0;
  for (let index = list.top, end = list.bottom; index < end; index++) {
    const isBoxed = index === list.active && values.activestyle === 'dotbox' && list.hasFocus;
    if (isBoxed || list.selection.has(index) || items.colors[index]) return list.width;
    widest = Math.max(widest, face.measure(items.texts[index]));
  }
  return list.inset + list.indent + widest - list.left + face.linespace;
}

/** The row, grown to hide its border on each side where the selection or the text goes on. */
function selectedBlock(list: ListboxPeer, index: number, row: Rect): Rect {
  const reach = list.values.selectborderwidth + 1;
  const [above, below, left, right] = [
    index > list.top && list.selection.has(index - 1),
    list.selection.has(index + 1),
    list.left > 0,
    list.overflows,
  ].map((goesOn) => (goesOn ? reach : 0));
  return rect(row.x - left, row.y - above, row.width + left + right, row.height + above + below);
}

function paintItem(painter: Painter, list: ListboxPeer, index: number): void {
  const { values, isDisabled, look } = list;
  const { face } = values.font;
  const row = list.rowOf(index);
  const own = list.items.colors[index]?.values;
  let ink = own?.foreground ?? values.foreground;
  let paper = values.background;
  if (isDisabled) {
    ink = values.disabledforeground ?? values.foreground;
  } else if (list.selection.has(index)) {
    ink = own?.selectforeground ?? values.selectforeground;
    const line = painter.clippedTo(row);
    paper = own?.selectbackground ?? values.selectbackground;
    if (line)
      look.drawSelection(line, paper, selectedBlock(list, index, row), values.selectborderwidth, true);
  } else if (own?.background) {
    painter.fillRect((paper = own.background), row);
  }
  ink = paper.legible(ink);
  const text = list.items.texts[index];
  const x = row.x + list.indent - list.left;
  const baseline = row.y + values.selectborderwidth + face.ascent;
  painter.text(face, text, x, baseline, ink);
  if (isDisabled && !values.disabledforeground) look.drawVeil(painter, values.background, row);
  if (isDisabled || index !== list.active || !list.hasFocus) return;
  if (values.activestyle === 'underline') painter.underline(face, x, baseline, face.measure(text), ink);
  else if (values.activestyle === 'dotbox')
    look.drawAnchor(painter, { area: row, ink, thickness: values.selectborderwidth, hasFocus: true });
}

export function paintItems(painter: Painter, list: ListboxPeer): void {
  for (let index = list.top, end = list.bottom; index < end; index++) paintItem(painter, list, index);
}
