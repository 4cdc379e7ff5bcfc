// The squares and diamonds of check and radio buttons, and the switch.
import type { Face } from '../../paint/face.js';
import type { Painter } from '../../paint/painter.js';
import type { Color } from '../../values/color.js';
import { type Point, type Rect, rect, shrink } from '../../values/rect.js';
import { half } from '../../values/scalar.js';
import type { IndicatorRoom } from '../look.js';
import type { Indicator, IndicatorShape } from '../parts.js';
import { type Bevel, drawBorder, drawPanel, drawPolygon } from './relief.js';

/** An indicator's size, in hundredths of the height of the text or the picture beside it. */
const SHARES = {
  check: { text: 80, picture: 65 },
  radio: { text: 100, picture: 75 },
  switch: { text: 110, picture: 65 },
};

function sizeFor(shape: IndicatorShape, height: number, isPicture: boolean): number {
  return Math.floor((height * SHARES[shape][isPicture ? 'picture' : 'text']) / 100);
}

export function indicatorRoom(shape: IndicatorShape, face: Face, pictureHeight?: number): IndicatorRoom {
  const size = sizeFor(shape, pictureHeight ?? face.linespace, pictureHeight !== undefined);
  return { size, room: (pictureHeight ?? size + face.digitWidth) + (shape === 'switch' ? size : 0) };
}

export function menuIndicatorRoom(shape: IndicatorShape, height: number, isPicture: boolean): IndicatorRoom {
  return {
    size: sizeFor(shape, height, isPicture),
    room: isPicture ? Math.floor((14 * height) / 10) : height,
  };
}

/** Half way between the colours of on and off, and greyed. */
export function mixedColor(background: Color, selectColor = background.dark): Color {
  const [shade, mark] = [background.dark.wide, selectColor.wide];
  return background.derive((channel, index) => (channel + shade[index] + mark[index]) / 3);
}

function drawSquare(painter: Painter, area: Rect, { base, thickness, relief, fill }: Bevel): void {
  if (fill) painter.fillRect(fill, shrink(area, thickness));
  drawBorder(painter, base, area, thickness, relief);
}

function drawDiamond(painter: Painter, leftCorner: Point, radius: number, bevel: Bevel): void {
  if (painter.scale !== 1) {
    // Scaling the radius, not each corner, keeps the sides at exactly 45 degrees.
    const [size, thickness] = [radius, bevel.thickness].map((length) => Math.round(length * painter.scale));
    const corner = painter.onDevice({ ...leftCorner, width: 0, height: 0 });
    return drawDiamond(painter.device, corner, size, { ...bevel, thickness });
  }
  const corners = [
    { x: 0, y: 0 },
    { x: radius, y: radius },
    { x: 2 * radius, y: 0 },
    { x: radius, y: -radius },
  ];
  drawPolygon(painter, leftCorner, corners, bevel);
}

function fillOf({ selection, state, background, selectColor, ink }: Indicator): Color {
  if (selection === 'on') return state === 'disabled' ? ink : (selectColor ?? background);
  return selection === 'mixed' ? mixedColor(background, selectColor) : background;
}

export function drawIndicator(painter: Painter, leftMiddle: Point, size: number, indicator: Indicator): void {
  const { shape, selection, paper: base, border: thickness } = indicator;
  const relief = selection === 'off' && shape !== 'switch' ? 'raised' : 'sunken';
  const bevel: Bevel = { base, fill: fillOf(indicator), thickness, relief };
  const square = rect(leftMiddle.x, leftMiddle.y - half(size), size, size);
  if (shape === 'radio') return drawDiamond(painter, leftMiddle, half(size), bevel);
  if (shape === 'check') return void (size > 2 * thickness && drawSquare(painter, square, bevel));
  const fill = selection === 'off' ? base.dark.mixedWith(base, 0.6) : bevel.fill;
  drawSquare(painter, { ...square, width: 2 * size }, { ...bevel, fill, thickness: 1 });
  const travel = { off: 0, mixed: half(size), on: size }[selection];
  drawPanel(painter, base, shrink({ ...square, x: square.x + travel }, 1), 2, 'raised');
}

export function drawMenuIndicator(
  painter: Painter,
  room: Rect,
  size: number,
  indent: number,
  { shape, selection, background, selectColor }: Indicator,
): void {
  const fill = selection === 'on' ? selectColor : background;
  const bevel: Bevel = { base: background, fill, thickness: 2, relief: 'sunken' };
  const x = room.x + half(room.width - size);
  if (shape === 'radio') drawDiamond(painter, { x, y: room.y + half(room.height) }, half(size), bevel);
  else drawSquare(painter, rect(x + indent, room.y + half(room.height - size), size, size), bevel);
}
