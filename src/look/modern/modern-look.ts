// The look of the themes `light` and `dark`, and of those derived from them.
import type { Painter } from '../../paint/painter.js';
import { RoundedBox } from '../../paint/rounded.js';
import { type Color, TEXT_CONTRAST } from '../../values/color.js';
import { type Rect, rect, shrink } from '../../values/rect.js';
import { half } from '../../values/scalar.js';
import type { Habit, Look, Measures } from '../look.js';
import type { ButtonState, MenuRow, Tab } from '../parts.js';
import type { Theme } from '../theme.js';
import { defaultsFor } from './defaults.js';
import { drawBorder, drawEdges } from './edges.js';
import { CHEVRONS, drawCentred, ICONS } from './icons.js';
import { drawIndicator, drawMenuIndicator, indicatorRoom, menuIndicatorRoom } from './indicators.js';
import { Palette } from './palette.js';
import { drawKnob, drawProgressEnds, drawScrollbar, drawSlider, drawSpinButton } from './sliders.js';
import { blend, Tone, withContrast } from './tone.js';

/** Between a menu's border and its highlight. */
const MENU_MARGIN = 4;

const measures: Measures = {
  menu: {
    rowPadding: 8,
    endPadding: MENU_MARGIN,
    sidePadding: 10,
    barPadding: { x: 9, y: 6 },
    alignsRight: true,
    separatorHeight: () => 9,
    // Perl/Tk gives every menu one. It keeps its index, but shows only where it is wanted.
    tearoffHeight: (_, isAskedFor) => (isAskedFor ? 14 : 0),
    indicator: menuIndicatorRoom,
  },
  buttonPlay: 0,
  defaultRing: 0,
  fieldPadding: { x: 5, y: 4 },
  listIndent: 3,
  thickestBevel: 1,
  progressThickness: 8,
  scrollbarGrip: 22,
  comboArrow: 22,
  picturePadding: 4,
  togglePadding: { x: 7, y: 3 },
  captionPadding: 4,
  centresItems: true,
  spreadsButtons: false,
  scrollbarSides: 'se',
  scrollbarArrow: () => 0,
  spinButtonWidth: () => 20,
  indicator: indicatorRoom,
  dropIndicator: () => ({ width: 18, height: 12 }),
};

const HABITS = new Set<Habit>([
  'editingKeys',
  'actOnRelease',
  'turnWithWheel',
  'steadyCanvas',
  'longMenus',
  'fileBrowser',
]);

function buttonFill(palette: Palette, button: ButtonState): Color {
  const { background, stateBackground, state, relief, selection, isPressed } = button;
  if (stateBackground !== background && !(stateBackground instanceof Tone)) return stateBackground;
  const isThemes = background instanceof Tone;
  const isUsual = background === palette.window || background === palette.button;
  const face = !isUsual ? background : relief === 'flat' ? palette.window : palette.button;
  if (state === 'disabled') {
    const dull = isUsual && relief !== 'flat' ? blend(face, palette.window, 0.65) : face;
    return selection === 'on' ? palette.pressed.on(face) : dull;
  }
  const accent = button.selectColor ?? palette.accent;
  if (selection === 'on' || (button.isDefault && isThemes)) return palette.lit(accent, button);
  const resting = selection === 'mixed' ? blend(face, accent, 0.3) : face;
  if (isPressed || relief === 'sunken') return palette.pressed.on(resting);
  return state === 'active' ? palette.hover.on(resting) : resting;
}

function drawTab(
  palette: Palette,
  painter: Painter,
  { area, base, paper, isRaised, isHovered, focusColor }: Tab,
): Color {
  const fill = isHovered ? palette.hover.on(base) : base;
  const box = RoundedBox.on(
    painter,
    rect(area.x + 2, area.y + 3, area.width - 4, area.height - 7),
    palette.radius,
  );
  if (fill !== paper) box.fill(fill);
  if (focusColor) box.stroke(paper.legible(focusColor, 3), 2);
  const mark = rect(area.x + 8, area.y + area.height - 3, area.width - 16, 3);
  if (isRaised) RoundedBox.on(painter, mark, 2).fill(palette.focus.on(paper));
  return fill;
}

function drawMenuHighlight(palette: Palette, painter: Painter, { area, color, isInBar }: MenuRow): void {
  const [across, down] = isInBar ? [1, 2] : [MENU_MARGIN, 0];
  const box = rect(area.x + across, area.y + down, area.width - 2 * across, area.height - 2 * down);
  RoundedBox.on(painter, box, Math.min(palette.radius, 5)).fill(color);
}

function hairline(painter: Painter, color: Color, area: Rect): void {
  RoundedBox.on(painter, area, 0).strokeSide(color, 'bottom');
}

export function modernLook(theme: Theme): Look {
  const palette = new Palette(theme);
  const smallRadius = Math.min(palette.radius, 4);
  return {
    isDark: palette.isDark,
    adaptsInk: true,
    defaults: defaultsFor(palette),
    measures,
    habits: HABITS,
    icons: ICONS,

    buttonFill: (button) => buttonFill(palette, button),
    bitmapGround: (fill) => fill,
    menuFill: (background, isBar) => (isBar && background === palette.menu ? palette.window : background),
    textOn: (paper) => palette.text.on(paper),
    lesserInk: (ink, paper) => {
      const least = Math.min(TEXT_CONTRAST + 0.3, ink.contrastWith(paper));
      return withContrast(blend(ink, paper, 0.4), paper, least);
    },
    edgeColors: (base) => [palette.border.on(base), palette.border.on(base)],

    drawEdges: (painter, edges) => drawEdges(palette, painter, edges),
    drawBorder: (...args) => drawBorder(palette, ...args),
    drawVeil: (painter, background, area) => painter.wash(background, area, 0.6),
    drawSelection: (painter, color, area, _border, isRow) =>
      RoundedBox.on(painter, area, isRow ? smallRadius : 0).fill(color),
    drawAnchor(painter, { area, hasFocus, gapColor }) {
      // Where the gaps are painted, classic's box is a pixel short.
      const whole = gapColor ? { ...area, width: area.width + 1, height: area.height + 1 } : area;
      if (hasFocus) RoundedBox.on(painter, whole, smallRadius).stroke(palette.focus.on(palette.selection));
    },
    drawHeader(painter, base, area, border, relief, isLast) {
      painter.fillRect(relief === 'sunken' ? palette.hover.on(base) : base, area);
      if (relief === 'flat' || !border) return;
      hairline(painter, palette.border.on(base), area);
      if (!isLast)
        painter.fill(palette.rule.on(base), area.x + area.width - 1, area.y + 4, 1, area.height - 9);
    },
    drawIndicatorGround(painter, background, area, isSelected) {
      if (!isSelected) painter.fillRect(background, area);
    },
    drawIndicator: (...args) => drawIndicator(palette, ...args),
    drawDropIndicator: (painter, end, { width, height }, _paper, ink) =>
      drawCentred(
        painter,
        CHEVRONS.down,
        rect(end.x - width - 2, Math.round(end.y - height / 2), width, height),
        ink,
      ),
    drawSpinButton: (painter, button) => drawSpinButton(palette, painter, button),
    drawSlider: (painter, slider) => drawSlider(palette, painter, slider),
    drawKnob: (painter, knob) => drawKnob(palette, painter, knob),
    drawReadout: (_painter, _area, _trough, paper, drawText) => drawText(paper),
    drawScrollbar: (painter, scrollbar) => drawScrollbar(palette, painter, scrollbar),
    drawProgressEnds: (painter, progress) => drawProgressEnds(palette, painter, progress),
    drawSash(painter, base, bar, relief) {
      const isUpright = bar.height > bar.width;
      const line = isUpright
        ? { ...bar, x: bar.x + half(bar.width), width: 1 }
        : { ...bar, y: bar.y + half(bar.height), height: 1 };
      if (bar.width === bar.height)
        RoundedBox.on(painter, shrink(bar, 1), bar.width).fill(palette.outline.on(base));
      else if (relief !== 'flat') painter.fillRect(palette.rule.on(base), line);
    },
    drawTab: (painter, tab) => drawTab(palette, painter, tab),
    drawTabBody(painter, base, body, border, relief) {
      if (relief !== 'flat' && border)
        RoundedBox.on(painter, body, 0).strokeSide(palette.rule.on(base), 'top');
    },

    drawMenuBorder(painter, base, area, _border, _relief, isBar) {
      // Nothing else parts a menu from what lies under it, so it has a line whatever its relief.
      if (isBar) hairline(painter, palette.rule.on(base), area);
      else RoundedBox.on(painter, area, 0).stroke(palette.border.on(base));
    },
    drawMenuHighlight: (painter, row) => drawMenuHighlight(palette, painter, row),
    drawMenuRule(painter, base, area, kind) {
      const middle = area.y + half(area.height);
      const grip = rect(area.x + half(area.width) - 14, middle - 1, 28, 3);
      if (kind === 'tearoff') RoundedBox.on(painter, grip, 2).fill(palette.border.on(base));
      else hairline(painter, palette.rule.on(base), rect(area.x + 8, middle, area.width - 16, 1));
    },
    drawMenuIndicator: (...args) => drawMenuIndicator(palette, ...args),
    drawMenuArrow: (painter, area, { direction, ink }) =>
      drawCentred(painter, CHEVRONS[direction], area, ink),
  };
}
