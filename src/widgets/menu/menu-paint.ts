import type { Look } from '../../look/look.js';
import type { Face } from '../../paint/face.js';
import type { Painter } from '../../paint/painter.js';
import { TextBlock } from '../../paint/text-block.js';
import type { Color } from '../../values/color.js';
import { anchored, type Point, type Rect, rect, type Size } from '../../values/rect.js';
import { half } from '../../values/scalar.js';
import type { Entry } from './menu-entry.js';
import { ARROW, type EntryBox, faceOf, GAP, pictureOf, shownText } from './menu-layout.js';
import type { MenuValues } from './menu-options.js';
import type { MenuPeer } from './menu-peer.js';
import type { MenuScroller } from './menu-scrolling.js';

interface EntryView {
  readonly look: Look;
  readonly menu: MenuValues;
  /** The colour of the menu. */
  readonly fill: Color;
  readonly isInBar: boolean;
  readonly isActive: boolean;
  /** Whether its submenu is showing. */
  readonly isPosted: boolean;
  /** The entry's box, widened to where its background ends. */
  readonly area: Rect;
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

function indentIn({ look, menu, isInBar }: EntryView): number {
  return menu.activeborderwidth + (isInBar ? look.measures.menu.barPadding.x : 0);
}

function paintLabel(
  painter: Painter,
  entry: Entry,
  box: EntryBox,
  view: EntryView,
  ink: Color,
  paper: Color,
): void {
  const { menu, look, fill } = view;
  const { image, selectimage, bitmap, compound, underline = -1 } = entry.values;
  const face = faceOf(entry, menu);
  const text = shownText(entry);
  const picture = pictureOf(entry);
  const left = box.x + box.indicatorWidth + indentIn(view);
  const offsets =
    picture && text
      ? offsetsFor(compound, picture, { width: face.measure(text), height: face.linespace })
      : undefined;
  const pictureX = left + (offsets?.picture.x ?? 0);
  const pictureY = box.y + half(box.height - (picture?.height ?? 0)) + (offsets?.picture.y ?? 0);
  if (image) ((entry.isSelected && selectimage) || image).draw(painter, pictureX, pictureY, paper);
  else if (bitmap) painter.bitmap(bitmap, pictureX, pictureY, ink, paper);
  const textX = left + (offsets?.text.x ?? 0);
  const baseline = baselineIn(box, face) + (offsets?.text.y ?? 0);
  painter.text(face, text, textX, baseline, ink);
  const marked = underline < 0 ? undefined : new TextBlock(face, text).characterAt(underline);
  if (marked) painter.underline(face, textX + marked.x, baseline, marked.width, ink);
  if (!entry.isDisabled) return;
  if (!menu.disabledforeground) look.drawVeil(painter, fill, view.area);
  else if (image) look.drawVeil(painter, fill, rect(pictureX, pictureY, image.width, image.height));
}

function paintAccelerator(
  painter: Painter,
  entry: Entry,
  box: EntryBox,
  view: EntryView,
  ink: Color,
  paper: Color,
): void {
  const { menu, area, look, isPosted } = view;
  const { sidePadding, alignsRight } = look.measures.menu;
  const { accelerator, activebackground: activeBackground = menu.activebackground } = entry.values;
  const right = area.x + area.width - menu.borderwidth - menu.activeborderwidth - sidePadding;
  if (entry.type === 'cascade') {
    const place = { ...ARROW, x: right - ARROW.width, y: area.y + half(area.height - ARROW.height) };
    look.drawMenuArrow(painter, place, { direction: 'right', ink, activeBackground, isPosted });
  } else if (accelerator) {
    const face = faceOf(entry, menu);
    const left = box.x + box.indicatorWidth + box.labelWidth + menu.activeborderwidth;
    const x = alignsRight ? right - face.measure(accelerator) : left;
    painter.text(face, accelerator, x, baselineIn(box, face), look.lesserInk(ink, paper));
  }
}

function paintEntry(painter: Painter, entry: Entry, box: EntryBox, view: EntryView): void {
  const { menu, look, fill, area, isActive, isInBar, isPosted } = view;
  const { values, type } = entry;
  const own = values.background ?? fill;
  const paper = isActive ? (values.activebackground ?? menu.activebackground).on(own) : own;
  const hasLeftNeighbour = box.x > menu.borderwidth;
  // The menu's own background is there already, unless a neighbour in the row has reached over it.
  if (own !== fill || hasLeftNeighbour) painter.fillRect(own, area);
  if (isActive)
    look.drawMenuHighlight(painter, {
      area,
      color: paper,
      border: menu.activeborderwidth,
      isInBar,
      isPosted,
    });
  if (type === 'separator' || type === 'tearoff') return look.drawMenuRule(painter, fill, area, type);
  const plain = values.foreground ?? menu.foreground;
  const resting = entry.isDisabled ? (menu.disabledforeground ?? plain) : plain;
  const ink = paper.legible(
    isActive ? (values.activeforeground ?? menu.activeforeground).on(plain) : resting,
  );
  paintLabel(painter, entry, box, view, ink, paper);
  if (!isInBar) paintAccelerator(painter, entry, box, view, ink, paper);
  if (!box.indicatorSize) return;
  look.drawMenuIndicator(painter, { ...box, width: box.indicatorWidth }, box.indicatorSize, indentIn(view), {
    shape: type === 'radiobutton' ? 'radio' : 'check',
    selection: entry.isSelected ? 'on' : 'off',
    state: entry.isDisabled ? 'disabled' : 'normal',
    paper,
    background: fill,
    ink,
    selectColor: values.selectcolor ?? menu.selectcolor,
    border: 0,
  });
}

/** An entry's background reaches a little past its box, and in the last column to the menu's edge. */
function areaOf({ type, values, layout, width: whole }: MenuPeer, box: EntryBox): Rect {
  if (type === 'menubar') return box;
  const isLast = box.x === layout.boxes.at(-1)?.x;
  const width = isLast ? whole - box.x - values.activeborderwidth : box.width + values.borderwidth;
  return rect(box.x, box.y, width, box.height);
}

function paintScrollArrows(
  painter: Painter,
  { values, look }: MenuPeer,
  scroller: MenuScroller,
  fill: Color,
): void {
  const { foreground, disabledforeground = foreground, activebackground: activeBackground } = values;
  for (const way of [-1, 1] as const) {
    const ink = fill.legible(scroller.canScroll(way) ? foreground : disabledforeground);
    const arrow = { direction: way < 0 ? 'up' : 'down', ink, activeBackground, isPosted: false } as const;
    look.drawMenuArrow(painter, anchored('center', ARROW, scroller.arrowArea(way)), arrow);
  }
}

export function paintMenu(painter: Painter, peer: MenuPeer): void {
  const { values: menu, look, scroller, active, bounds } = peer;
  const { boxes } = peer.layout;
  const isInBar = peer.type === 'menubar';
  const fill = look.menuFill(menu.background, isInBar);
  painter.fillRect(fill, bounds);
  const view = scroller ? painter.clippedTo(scroller.view) : painter;
  const draw = (entry: Entry, box: EntryBox): void => {
    const rows = box.height && view?.clippedTo(peer.rowOf(box));
    if (!rows) return;
    const [isActive, isPosted] = [entry === active, entry === peer.postedCascade?.entry];
    paintEntry(rows, entry, box, { look, menu, fill, area: areaOf(peer, box), isInBar, isActive, isPosted });
  };
  peer.entries.all.forEach((entry, index) => entry !== active && draw(entry, boxes[index]));
  // It goes last, since its border reaches into the next column.
  if (active) draw(active, peer.boxOf(active));
  if (scroller) paintScrollArrows(painter, peer, scroller, fill);
  look.drawMenuBorder(painter, fill, bounds, menu.borderwidth, menu.relief, isInBar);
}
