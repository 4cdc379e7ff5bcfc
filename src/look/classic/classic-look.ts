// Perl/Tk's own look on X11, to the pixel.
import type { Painter } from '../../paint/painter.js';
import { BLACK, type Color } from '../../values/color.js';
import { rect, shrink } from '../../values/rect.js';
import type { Look, Measures } from '../look.js';
import type { ButtonState, Edges, Tab } from '../parts.js';
import { drawDottedBox } from './dotted-box.js';
import {
  drawIndicator,
  drawMenuIndicator,
  indicatorRoom,
  menuIndicatorRoom,
  mixedColor,
} from './indicators.js';
import { drawMenuArrow, drawMenuRule } from './menu-marks.js';
import { drawBorder, drawPanel, drawPolygon, drawRing, drawVeil, edgeColors } from './relief.js';
import { drawKnob, drawScrollbar, drawSlider, drawSpinButton, spinButtonWidth } from './sliders.js';

/** The default ring is one pixel thick, with two free on either side. */
const DEFAULT_RING = 5;
const DROP_INDICATOR_MILLIMETRES = { width: 4, height: 1.7 };
const ANCHOR_DASH = 2;

const measures: Measures = {
  menu: {
    rowPadding: 2,
    endPadding: 0,
    sidePadding: 0,
    barPadding: { x: 5, y: 5 },
    alignsRight: false,
    separatorHeight: (face) => face.linespace,
    tearoffHeight: (face) => face.linespace,
    indicator: menuIndicatorRoom,
  },
  buttonPlay: 1,
  defaultRing: DEFAULT_RING,
  fieldPadding: { x: 1, y: 1 },
  listIndent: 0,
  thickestBevel: Infinity,
  progressThickness: 10,
  scrollbarGrip: 0,
  comboArrow: 0,
  picturePadding: 0,
  togglePadding: { x: 0, y: 0 },
  captionPadding: 1,
  centresItems: false,
  spreadsButtons: true,
  scrollbarSides: 'sw',
  scrollbarArrow: (breadth) => breadth + 1,
  spinButtonWidth,
  indicator: indicatorRoom,
  dropIndicator(pixelsPerMillimetre) {
    const { width, height } = DROP_INDICATOR_MILLIMETRES;
    const [across, down] = [width, height].map((length) => Math.floor(length * pixelsPerMillimetre));
    return { width: across + 2 * down, height: down };
  },
};

function buttonFill({ background, stateBackground, state, selection, selectColor }: ButtonState): Color {
  if (state === 'active') return stateBackground;
  if (selection === 'on') return selectColor ?? stateBackground;
  return selection === 'mixed' ? mixedColor(background, selectColor) : stateBackground;
}

function drawEdges(painter: Painter, edges: Edges): void {
  const { area, ring, border, relief, base, ringColor, defaultRing } = edges;
  if (defaultRing && relief !== 'flat') {
    const outer = shrink(area, defaultRing === 'active' ? ring : 0);
    drawRing(painter, ringColor, outer, DEFAULT_RING);
    if (defaultRing === 'active') drawBorder(painter, ringColor, shrink(outer, 2), 1, 'sunken');
  }
  if (relief !== 'flat' || edges.covers)
    drawBorder(painter, base, shrink(area, ring + (defaultRing ? DEFAULT_RING : 0)), border, relief);
  drawRing(
    painter,
    edges.focusColor ?? ringColor,
    defaultRing === 'normal' ? shrink(area, DEFAULT_RING) : area,
    ring,
  );
}

function drawTab(painter: Painter, { area, base, border, isRaised, focusColor }: Tab): Color {
  const bevel = Math.ceil(1.5 * border);
  // The bottom edge lies below the tab's area, so it is not drawn.
  const bottom = area.height + border;
  const corners = [
    { x: 0, y: bottom },
    { x: area.width, y: bottom },
    { x: area.width, y: bevel },
    { x: area.width - bevel, y: 0 },
    { x: bevel, y: 0 },
    { x: 0, y: bevel },
  ];
  drawPolygon(painter, area, corners, { base, fill: base, thickness: border, relief: 'raised' });
  const thickness = isRaised ? Math.ceil(border / 2) : border;
  if (focusColor) drawPolygon(painter, area, corners, { base: focusColor, thickness, relief: 'raised' });
  return base;
}

export const classicLook: Look = {
  isDark: false,
  adaptsInk: false,
  measures,
  habits: new Set(),
  icons: new Map(),

  buttonFill,
  bitmapGround: (_, background) => background,
  menuFill: (background) => background,
  textOn: () => BLACK,
  lesserInk: (ink) => ink,
  edgeColors,

  drawEdges,
  drawBorder,
  drawVeil: (painter, background, area, usual) => drawVeil(painter, usual ?? background, area),
  drawSelection: (painter, color, area, border) => drawPanel(painter, color, area, border, 'raised'),
  drawAnchor(painter, { area, ink, gapColor, thickness }) {
    if (gapColor) drawRing(painter, gapColor, area, 1);
    drawDottedBox(painter, ink, area, gapColor ? ANCHOR_DASH : 1, thickness);
  },
  drawHeader: drawPanel,
  drawIndicatorGround: (painter, background, area) => painter.fillRect(background, area),
  drawIndicator,
  drawDropIndicator(painter, end, { width, height }, paper) {
    const area = rect(end.x - width + height, Math.trunc(end.y - height / 2), width - 2 * height, height);
    drawPanel(painter, paper, area, Math.max(1, Math.floor((height + 1) / 3)), 'raised');
  },
  drawSpinButton,
  drawSlider,
  drawKnob,
  drawReadout(painter, area, trough, paper, drawText) {
    painter.fillRect(trough, area);
    drawText(trough);
    drawBorder(painter, paper, area, 1, 'sunken');
  },
  drawScrollbar,
  drawProgressEnds() {},
  drawSash: (painter, base, bar, relief) => drawPanel(painter, base, bar, 1, relief),
  drawTab,
  drawTabBody(painter, base, body, border, relief, open) {
    drawBorder(painter, base, body, border, relief);
    if (open) painter.fill(base, open.x + border, body.y, open.width - 2 * border, border);
  },

  drawMenuBorder(painter, base, area, border, relief) {
    if (relief !== 'flat') drawBorder(painter, base, area, border, relief);
  },
  drawMenuHighlight: (painter, { color, area, border, isInBar, isPosted }) =>
    drawPanel(painter, color, area, border, !isInBar || isPosted ? 'raised' : 'flat'),
  drawMenuRule,
  drawMenuIndicator,
  drawMenuArrow,
};
