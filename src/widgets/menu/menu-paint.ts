import type { Face } from '../../paint/face.js';
import type { Painter } from '../../paint/painter.js';
import { drawDiamond, drawPanel, drawPolygon, drawSquare, drawVeil } from '../../paint/relief.js';
import { TextBlock } from '../../paint/text-block.js';
import type { Color } from '../../values/color.js';
import { type Point, type Rect, rect, type Size } from '../../values/rect.js';
import { half } from '../../values/scalar.js';
import type { Entry } from './menu-entry.js';
import { ARROW, BAR_PADDING, type EntryBox, faceOf, GAP, pictureOf, shownText } from './menu-layout.js';
import type { MenuValues } from './menu-options.js';

export interface EntryLook {
  readonly menu: MenuValues;
  readonly isInBar: boolean;
  readonly isActive: boolean;
  /** Whether its submenu is showing. */
  readonly isPosted: boolean;
  /** The entry's box, widened to where its background ends. */
  readonly area: Rect;
}

const DECORATION_BORDER = 2;
const DASH = 6;
const ARROW_CORNERS = [
  { x: 0, y: 0 },
  { x: 0, y: ARROW.height },
  { x: ARROW.width, y: ARROW.height / 2 },
];

function drawEtchedLine(painter: Painter, base: Color, x: number, y: number, length: number): void {
  painter.fill(base.dark, x, y - 1, length, 1);
  painter.fill(base.light, x, y, length, 1);
}

/** How far a picture and a text lie from the label's left edge and from the entry's middle. */
function offsetsFor(
  compound: string | undefined,
  picture: Size,
  text: Size,
): { picture: Point; text: Point } {
  const centred = (part: Size): number => half(Math.max(picture.width, text.width) - part.width);
  const stacked = (pictureY: number, textY: number): { picture: Point; text: Point } => ({
    picture: { x: centred(picture), y: pictureY },
    text: { x: centred(text), y: textY },
  });
  if (compound === 'top') return stacked(-half(text.height), half(picture.height) + GAP);
  if (compound === 'bottom') return stacked(half(text.height) + GAP, -half(picture.height));
  if (compound === 'left') return { picture: { x: 0, y: 0 }, text: { x: picture.width + GAP, y: 0 } };
  if (compound === 'right') return { picture: { x: text.width + GAP, y: 0 }, text: { x: 0, y: 0 } };
  return stacked(0, 0);
}

function baselineIn({ y, height }: Rect, face: Face): number {
  return y + half(height + face.ascent - face.descent);
}

function paintLabel(
  painter: Painter,
  entry: Entry,
  box: EntryBox,
  look: EntryLook,
  ink: Color,
  paper: Color,
): void {
  const { menu } = look;
  const { image, selectimage, bitmap, compound, underline = -1 } = entry.values;
  const face = faceOf(entry, menu);
  const text = shownText(entry);
  const picture = pictureOf(entry);
  const left = box.x + box.indicatorWidth + menu.activeborderwidth + (look.isInBar ? BAR_PADDING : 0);
  const offsets =
    picture && text
      ? offsetsFor(compound, picture, { width: face.measure(text), height: face.linespace })
      : undefined;
  const pictureX = left + (offsets?.picture.x ?? 0);
  const pictureY = box.y + half(box.height - (picture?.height ?? 0)) + (offsets?.picture.y ?? 0);
  if (image) ((entry.isSelected && selectimage) || image).draw(painter, pictureX, pictureY);
  else if (bitmap) painter.bitmap(bitmap, pictureX, pictureY, ink, paper);
  const textX = left + (offsets?.text.x ?? 0);
  const baseline = baselineIn(box, face) + (offsets?.text.y ?? 0);
  painter.text(face, text, textX, baseline, ink);
  const marked = underline < 0 ? undefined : new TextBlock(face, text).characterAt(underline);
  if (marked) painter.underline(face, textX + marked.x, baseline, marked.width, ink);
  if (!entry.isDisabled) return;
  if (!menu.disabledforeground) drawVeil(painter, menu.background, look.area);
  else if (image) drawVeil(painter, menu.background, rect(pictureX, pictureY, image.width, image.height));
}

function paintAccelerator(painter: Painter, entry: Entry, box: EntryBox, look: EntryLook, ink: Color): void {
  const { menu, area } = look;
  const { accelerator, activebackground = menu.activebackground } = entry.values;
  if (entry.type === 'cascade') {
    const x = area.x + area.width - menu.borderwidth - menu.activeborderwidth - ARROW.width;
    const relief = look.isPosted ? 'sunken' : 'raised';
    const arrow = {
      base: activebackground,
      fill: activebackground,
      thickness: DECORATION_BORDER,
      relief,
    } as const;
    drawPolygon(painter, { x, y: area.y + half(area.height - ARROW.height) }, ARROW_CORNERS, arrow);
  } else if (accelerator) {
    const face = faceOf(entry, menu);
    const x = box.x + box.indicatorWidth + box.labelWidth + menu.activeborderwidth;
    painter.text(face, accelerator, x, baselineIn(box, face), ink);
  }
}

function paintIndicator(painter: Painter, entry: Entry, box: EntryBox, { menu, isInBar }: EntryLook): void {
  const size = box.indicatorSize;
  const fill = entry.isSelected ? (entry.values.selectcolor ?? menu.selectcolor) : menu.background;
  const look = { base: menu.background, fill, thickness: DECORATION_BORDER, relief: 'sunken' } as const;
  const x = box.x + half(box.indicatorWidth - size);
  if (entry.type === 'radiobutton')
    return drawDiamond(painter, { x, y: box.y + half(box.height) }, half(size), look);
  const indent = menu.activeborderwidth + (isInBar ? BAR_PADDING : 0);
  drawSquare(painter, rect(x + indent, box.y + half(box.height - size), size, size), look);
}

export function paintEntry(painter: Painter, entry: Entry, box: EntryBox, look: EntryLook): void {
  const { menu, area, isActive, isInBar } = look;
  const { values } = entry;
  const paper = isActive
    ? (values.activebackground ?? menu.activebackground)
    : (values.background ?? menu.background);
  const relief = isActive && (!isInBar || look.isPosted) ? 'raised' : 'flat';
  const hasLeftNeighbour = box.x > menu.borderwidth;
  // The menu's own background is there already, unless a neighbour in the row has reached over it.
  if (isActive || paper !== menu.background || hasLeftNeighbour)
    drawPanel(painter, paper, area, menu.activeborderwidth, relief);
  const middle = area.y + half(area.height);
  if (entry.type === 'separator')
    return drawEtchedLine(painter, menu.background, area.x, middle, area.width - 1);
  if (entry.type === 'tearoff') {
    for (let x = area.x; x < area.width - 1; x += 2 * DASH) {
      drawEtchedLine(painter, menu.background, x, middle, Math.min(DASH, area.width - 1 - x));
    }
    return;
  }
  const plain = values.foreground ?? menu.foreground;
  const resting = entry.isDisabled ? (menu.disabledforeground ?? plain) : plain;
  const ink = isActive ? (values.activeforeground ?? menu.activeforeground) : resting;
  paintLabel(painter, entry, box, look, ink, paper);
  if (!isInBar) paintAccelerator(painter, entry, box, look, ink);
  if (box.indicatorSize) paintIndicator(painter, entry, box, look);
}
