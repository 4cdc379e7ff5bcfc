// Where each entry of a menu lies: in columns, or for a menubar in rows.
import type { IndicatorRoom, MenuMeasures } from '../../look/look.js';
import type { Face } from '../../paint/face.js';
import type { Rect, Size } from '../../values/rect.js';
import { arrangeCaption } from '../shared/caption.js';
import type { Entry } from './menu-entry.js';
import type { MenuValues } from './menu-options.js';

/** An entry's place, and within it the widths of the columns for indicators and labels. */
export interface EntryBox extends Rect {
  readonly indicatorWidth: number;
  readonly indicatorSize: number;
  readonly labelWidth: number;
}

export interface MenuLayout extends Size {
  /** By index. */
  readonly boxes: readonly EntryBox[];
}

/** Between an entry's picture and its text. */
export const GAP = 2;
export const ARROW: Size = { width: 8, height: 10 };
const MARGIN = 2;

/** A menu's options, with the measures of its look. */
export interface MenuStyle {
  readonly menu: MenuValues;
  readonly measures: MenuMeasures;
}

export function faceOf(entry: Entry, menu: MenuValues): Face {
  return (entry.values.font ?? menu.font).face;
}

export function pictureOf({ values }: Entry): Size | undefined {
  return values.image ?? values.bitmap;
}

/** The label, unless a picture takes its place. */
export function shownText(entry: Entry): string {
  return pictureOf(entry) && entry.values.compound === 'none' ? '' : (entry.values.label ?? '');
}

function labelSize(entry: Entry, face: Face): Size {
  const picture = pictureOf(entry);
  const text = { width: face.measure(shownText(entry)), height: face.linespace };
  const { width, height } = arrangeCaption(picture, text, entry.values.compound ?? 'none', {
    x: GAP,
    y: GAP,
  });
  return { width, height: height + 1 };
}

/** The room for an indicator beside a label of that height, and the size of the indicator in it. */
function indicatorFor(entry: Entry, height: number, { menu, measures }: MenuStyle): IndicatorRoom {
  if (!entry.values.indicatoron || entry.values.hidemargin) return { room: menu.borderwidth, size: 0 };
  return measures.indicator(entry.type === 'checkbutton' ? 'check' : 'radio', height, !!pictureOf(entry));
}

/** What one entry needs in a column. */
interface Needs {
  readonly height: number;
  readonly indicator: number;
  readonly indicatorSize: number;
  readonly label: number;
  readonly accelerator: number;
}

function needsOf(entry: Entry, style: MenuStyle, tearoffHeight: number): Needs {
  const { menu, measures } = style;
  const face = faceOf(entry, menu);
  const line = {
    height: measures.separatorHeight(face),
    indicator: 0,
    indicatorSize: 0,
    label: 0,
    accelerator: 0,
  };
  if (entry.type === 'separator') return line;
  if (entry.type === 'tearoff')
    return { ...line, height: tearoffHeight, label: tearoffHeight && face.measure('W') };
  const margin = entry.values.hidemargin ? 0 : MARGIN;
  const label = labelSize(entry, face);
  const height = Math.max(label.height, face.linespace);
  const { room, size } = indicatorFor(entry, height, style);
  const side = margin && measures.sidePadding;
  const accelerator =
    entry.type === 'cascade' ? 2 * ARROW.width : face.measure(entry.values.accelerator ?? '');
  return {
    height:
      height + 2 * menu.activeborderwidth + (margin || !pictureOf(entry) ? measures.rowPadding : MARGIN),
    indicator: room + margin + side,
    indicatorSize: size,
    label: label.width + margin,
    accelerator: accelerator + margin + side,
  };
}

export function columnLayout(entries: readonly Entry[], style: MenuStyle, tearoffHeight: number): MenuLayout {
  const { menu, measures } = style;
  const columns: Needs[][] = [[]];
  entries.forEach((entry, index) => {
    if (index > 0 && entry.values.columnbreak) columns.push([]);
    columns[columns.length - 1].push(needsOf(entry, style, tearoffHeight));
  });
  const border = menu.borderwidth;
  const boxes: EntryBox[] = [];
  let x = border;
  let bottom = 0;
  for (const column of columns) {
    const widest = (part: keyof Needs): number =>
      column.reduce((most, needs) => Math.max(most, needs[part]), 0);
    const indicatorWidth = widest('indicator');
    const labelWidth = widest('label') + (widest('accelerator') ? menu.font.face.measure('M') : 0);
    const width = indicatorWidth + labelWidth + widest('accelerator') + 2 * menu.activeborderwidth;
    let y = border + measures.endPadding;
    for (const { height, indicatorSize } of column) {
      boxes.push({ x, y, width, height, indicatorWidth, indicatorSize, labelWidth });
      y += height;
      bottom = Math.max(bottom, y);
    }
    x += width;
  }
  return { boxes, width: x + 2 * border, height: bottom + border + measures.endPadding };
}

function barBox(entry: Entry, style: MenuStyle): EntryBox {
  const { menu, measures } = style;
  const box = { x: 0, y: 0, width: 0, height: 0, indicatorWidth: 0, indicatorSize: 0, labelWidth: 0 };
  if (entry.type === 'separator' || entry.type === 'tearoff') return box;
  const label = labelSize(entry, faceOf(entry, menu));
  const height = label.height + 2 * (menu.activeborderwidth + measures.barPadding.y);
  const { room, size } = indicatorFor(entry, height, style);
  const width = room + label.width + 2 * (menu.activeborderwidth + measures.barPadding.x);
  return { ...box, width, height, indicatorWidth: room, indicatorSize: size, labelWidth: label.width };
}

/**
 * The cascade whose menu is named `help` keeps the top right corner, and the others wrap beside it. Those
 * after a separator go to the right.
 */
export function barLayout(entries: readonly Entry[], style: MenuStyle, width: number): MenuLayout {
  const border = style.menu.borderwidth;
  const boxes = entries.map((entry) => barBox(entry, style));
  const help = entries.findIndex(({ values }) => values.menu?.name === 'help');
  const { width: helpWidth, height: helpHeight } = help < 0 ? { width: 0, height: 0 } : boxes[help];
  const room = width - helpWidth;
  const rows: number[][] = [[]];
  let used = 0;
  for (const index of entries.keys()) {
    if (index === help) continue;
    if (used > 0 && used + boxes[index].width + 2 * border > room) {
      rows.push([]);
      used = 0;
    }
    rows[rows.length - 1].push(index);
    used += boxes[index].width;
  }
  let y = border;
  let widest = 0;
  for (const row of rows) {
    const height = row.reduce(
      (most, index) => Math.max(most, boxes[index].height),
      y === border ? helpHeight : 0,
    );
    let rest = row.reduce((sum, index) => sum + boxes[index].width, 0);
    let x = border;
    widest = Math.max(widest, rest);
    for (const index of row) {
      if (entries[index].type === 'separator' && width < Infinity) x = Math.max(x, room - border - rest);
      boxes[index] = { ...boxes[index], x, y: y + height - boxes[index].height };
      x += boxes[index].width;
      rest -= boxes[index].width;
    }
    y += height;
  }
  if (help >= 0)
    boxes[help] = { ...boxes[help], x: width < Infinity ? room - border : border + widest, y: border };
  return { boxes, width: widest + helpWidth + 2 * border, height: entries.length ? y + border : 0 };
}
