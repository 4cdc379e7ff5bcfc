// The parts that show or change a number: those of scales, dials, scrollbars, spinboxes and progress bars.
import { boxOf, type Circle, drawDisc } from '../../paint/circles.js';
import type { Painter } from '../../paint/painter.js';
import { RoundedBox } from '../../paint/rounded.js';
import { strokeShape } from '../../paint/shapes.js';
import type { Color } from '../../values/color.js';
import { type Rect, rect, shrink } from '../../values/rect.js';
import { clamp, half } from '../../values/scalar.js';
import type { Grip, Knob, Progress, ScrollbarParts, Slider, SpinButton } from '../parts.js';
import { CHEVRONS, drawCentred } from './icons.js';
import type { Palette } from './palette.js';
import { Tone, withContrast } from './tone.js';

const TRACK = 4;
/** The focus ring lies around the thumb, within the slider's area. */
const HALO = 3;

/** The colours of the track, and of its filled part. A trough that the program coloured keeps its hue. */
function trackColors(palette: Palette, { state, background, troughColor }: Grip): [Color, Color] {
  const track = troughColor.on(background);
  if (state === 'disabled') return [palette.rule.on(background), palette.disabledText.on(background)];
  if (troughColor instanceof Tone) return [track, palette.focus.on(background)];
  const [red, green, blue] = track.channels;
  const isGrey = Math.max(red, green, blue) - Math.min(red, green, blue) < 48;
  const shown = withContrast(track, background, 1.25);
  return [shown, isGrey ? palette.focus.on(background) : palette.pressed.on(palette.pressed.on(shown))];
}

export function drawSlider(palette: Palette, painter: Painter, parts: Slider): void {
  const { isVertical, isReversed, grip } = parts;
  const { state, isPressed, background } = grip;
  const turned = ({ x, y, width, height }: Rect): Rect =>
    isVertical ? rect(y, x, height, width) : rect(x, y, width, height);
  const pill = (area: Rect): RoundedBox => RoundedBox.on(painter, turned(area), area.height);
  const [trough, slider] = [turned(shrink(parts.trough, parts.border)), turned(parts.slider)];
  const margin = clamp(half(Math.min(slider.width, slider.height) - 14), 0, HALO);
  const thickness = Math.min(TRACK + (trough.height % 2), trough.height);
  const [start, end] = [trough.x + margin, trough.x + trough.width - margin];
  const middle = slider.x + half(slider.width);
  const stretch = (from: number, to: number): RoundedBox =>
    pill(rect(from, trough.y + half(trough.height - thickness), to - from, thickness));
  const [track, filled] = trackColors(palette, grip);
  stretch(start, end).fill(track);
  (isReversed ? stretch(middle, end) : stretch(start, middle)).fill(filled);

  // A slider that the program made small or long is still a disc, as far as there is room.
  const side = Math.min(slider.height, Math.max(slider.width, 14), 30);
  const width = Math.min(side, slider.width);
  const halo = pill(rect(middle - half(width), slider.y + half(slider.height - side), width, side));
  const thumb = halo.inset(margin);
  if (grip.hasFocus) halo.fill(palette.focus.on(background));
  if (grip.hasFocus && margin > 1) thumb.inset(-1).fill(background);
  const face = background instanceof Tone ? palette.button : background;
  thumb.fill(
    grip.hasFocus && !margin ? palette.focus.on(background) : palette.trough.on(palette.hover.on(face)),
  );
  thumb.inset(1).fill(face);
  const isChosen = state === 'active' && !(grip.activeBackground instanceof Tone);
  const depth = (side / 2 - margin) * (isPressed ? 0.56 : state === 'active' ? 0.3 : 0.45);
  thumb.inset(Math.round(depth)).fill(isChosen ? withContrast(grip.activeBackground, face, 2) : filled);
}

export function drawKnob(palette: Palette, painter: Painter, parts: Knob): void {
  const { socket, knob, angles, grip } = parts;
  const { background } = grip;
  const width = clamp(socket.radius - knob.radius + 1, 3, 5);
  const box = boxOf({ ...socket, radius: socket.radius - width / 2 });
  const [track, filled] = trackColors(palette, grip);
  const drawArc = (color: Color, end: number): void => {
    const arc = { kind: 'arc', box, start: 90 - (angles.begin % 360), extent: angles.begin - end } as const;
    if (arc.extent) strokeShape(painter, arc, color, { width, cap: 'round' });
  };
  drawArc(track, angles.end);
  drawArc(filled, angles.value);
  const within = (depth: number): Circle => ({ ...socket, radius: socket.radius - width - 2.5 - depth });
  const face = grip.isPressed ? palette.hover.on(parts.color) : parts.color;
  drawDisc(painter, grip.hasFocus ? palette.focus.on(background) : palette.border.on(face), within(0));
  drawDisc(painter, face, within(grip.hasFocus ? 2 : 1));
}

export function drawScrollbar(palette: Palette, painter: Painter, bar: ScrollbarParts): void {
  const { inset, breadth, length, sliderStart, sliderEnd } = bar.shape;
  const isLit = bar.active === 'slider' || bar.isPressed;
  const thickness = clamp(breadth - (isLit ? 4 : 8), Math.min(breadth, isLit ? 7 : 5), isLit ? 11 : 7);
  const across = inset + half(breadth - thickness);
  const pill = (start: number, end: number): RoundedBox => {
    const span = end - start;
    const area = bar.isVertical ? rect(across, start, thickness, span) : rect(start, across, span, thickness);
    return RoundedBox.on(painter, area, thickness);
  };
  const trough = bar.troughColor;
  pill(inset + 2, length - inset - 2).fill((isLit ? palette.hover : palette.dimmed).on(trough));
  if (!bar.isNeeded) return;
  const given = isLit ? bar.activeBackground.on(bar.background) : bar.background;
  const color = withContrast(given, trough, bar.isPressed ? 7 : isLit ? 4.5 : 2.6);
  pill(sliderStart + 2, sliderEnd - 2).fill(bar.hasFocus ? palette.focus.on(trough) : color);
}

export function drawSpinButton(palette: Palette, painter: Painter, button: SpinButton): void {
  const { area, isUp, background } = button;
  const fill = button.isPressed
    ? palette.pressed.on(background)
    : button.isHovered
      ? palette.hover.on(background)
      : background;
  painter.fillRect(button.paper, area);
  RoundedBox.on(painter, area, Math.min(palette.radius, 4)).fill(fill);
  // Together they look like one sign.
  const nudged = { ...area, y: area.y + (area.height < 10 ? 0 : isUp ? 1 : 0) };
  drawCentred(painter, CHEVRONS[isUp ? 'smallUp' : 'smallDown'], nudged, button.ink);
}

export function drawProgressEnds(
  palette: Palette,
  painter: Painter,
  { bar, filled, troughColor, paper, bounds }: Progress,
): void {
  RoundedBox.on(painter, filled, palette.radius).fillAround(troughColor);
  RoundedBox.on(painter, bar, palette.radius).fillAround(paper, RoundedBox.on(painter, bounds, 0));
}
