// Anti-aliased paths, ovals and arcs. Whole coordinates lie between pixels, so a line one pixel wide is
// sharp when it runs along a half.
import type { Canvas, Paint, Path, Shader } from 'canvaskit-wasm';
import { Color } from '../values/color.js';
import type { Point, Rect } from '../values/rect.js';
import type { Xbm } from '../values/xbm.js';
import { Skia } from './canvaskit.js';
import type { Painter } from './painter.js';

export type Shape =
  /** `points` holds x and y in turn. Where a filled path crosses itself it is hollow. */
  | { readonly kind: 'path'; readonly points: readonly number[]; readonly isClosed?: boolean }
  /** Several open paths, which cost less together than one by one. */
  | { readonly kind: 'paths'; readonly paths: readonly (readonly number[])[] }
  | { readonly kind: 'oval'; readonly box: Rect }
  /** Part of an oval. Its angles are in degrees, anticlockwise from three o'clock. */
  | {
      readonly kind: 'arc' | 'chord' | 'pieslice';
      readonly box: Rect;
      readonly start: number;
      readonly extent: number;
    };

/** What a shape is painted with. The colours of a gradient are evenly spaced. */
export type Ink =
  | Color
  | { readonly kind: 'stipple'; readonly color: Color; readonly pattern: Xbm; readonly origin: Point }
  | { readonly kind: 'linear'; readonly from: Point; readonly to: Point; readonly colors: readonly Color[] }
  | {
      readonly kind: 'radial';
      readonly centre: Point;
      readonly radius: number;
      readonly colors: readonly Color[];
    };

export interface Pen {
  readonly width: number;
  /** The default is `butt`. */
  readonly cap?: 'butt' | 'projecting' | 'round';
  /** The default is `round`. */
  readonly join?: 'bevel' | 'miter' | 'round';
  /** The lengths of dashes and gaps in turn. */
  readonly dashes?: readonly number[];
  readonly dashOffset?: number;
}

/** X11 bevels a corner that is sharper than 11 degrees. */
export const MITER_LIMIT = 10.43;

/** @param isSmooth If false, each pixel is painted fully or not at all, by whether its centre is covered. */
export function fillShape(painter: Painter, shape: Shape, ink: Ink, isSmooth = true): void {
  painter.withSkia((canvas) => draw(canvas, shape, ink, isSmooth));
}

/** Draws along the edge of `shape`, with half of the pen on each side. */
export function strokeShape(painter: Painter, shape: Shape, ink: Ink, pen: Pen, isSmooth = true): void {
  if (pen.width > 0) painter.withSkia((canvas) => draw(canvas, shape, ink, isSmooth, pen));
}

function draw(canvas: Canvas, shape: Shape, ink: Ink, isSmooth: boolean, pen?: Pen): void {
  const path = pathOf(shape);
  const paint = new Skia.Paint();
  try {
    paint.setAntiAlias(isSmooth);
    useInk(paint, ink);
    if (pen) usePen(paint, pen);
    canvas.drawPath(path, paint);
  } finally {
    paint.delete();
    path.delete();
  }
}

function pathOf(shape: Shape): Path {
  const builder = new Skia.PathBuilder();
  builder.setFillType(Skia.FillType.EvenOdd);
  if (shape.kind === 'path' || shape.kind === 'paths') {
    const isClosed = shape.kind === 'path' && (shape.isClosed ?? false);
    for (const points of shape.kind === 'path' ? [shape.points] : shape.paths)
      if (points.length) builder.addPolygon(points as number[], isClosed);
    return builder.detachAndDelete();
  }
  const { x, y, width, height } = shape.box;
  const oval = [x, y, x + width, y + height];
  if (shape.kind === 'oval') builder.addOval(oval, true, 1);
  else {
    // In two halves, since Skia takes a whole turn for none.
    const half = Math.max(-360, Math.min(shape.extent, 360)) / 2;
    builder.arcToOval(oval, -shape.start, -half, true).arcToOval(oval, -shape.start - half, -half, false);
    if (shape.kind === 'pieslice') builder.lineTo(x + width / 2, y + height / 2);
    if (shape.kind !== 'arc') builder.close();
  }
  return builder.detachAndDelete();
}

function usePen(paint: Paint, { width, cap = 'butt', join = 'round', dashes, dashOffset = 0 }: Pen): void {
  const { StrokeCap: caps, StrokeJoin: joins } = Skia;
  paint.setStyle(Skia.PaintStyle.Stroke);
  paint.setStrokeWidth(width);
  paint.setStrokeCap({ butt: caps.Butt, projecting: caps.Square, round: caps.Round }[cap]);
  paint.setStrokeJoin({ bevel: joins.Bevel, miter: joins.Miter, round: joins.Round }[join]);
  paint.setStrokeMiter(MITER_LIMIT);
  if (!dashes?.length) return;
  const effect = Skia.PathEffect.MakeDash([...dashes, ...dashes], dashOffset);
  paint.setPathEffect(effect);
  effect?.delete();
}

function swapped({ channels: [red, green, blue] }: Color): Float32Array {
  return Skia.Color(blue, green, red);
}

function useInk(paint: Paint, ink: Ink): void {
  if (ink instanceof Color) return paint.setColor(swapped(ink));
  const shader = shaderOf(ink);
  paint.setShader(shader);
  shader?.delete();
}

/** Skia gives nothing for numbers that are not finite. */
function shaderOf(ink: Exclude<Ink, Color>): Shader | null {
  if (ink.kind === 'stipple') return stippleShader(ink.color, ink.pattern, ink.origin);
  const { Shader, TileMode } = Skia;
  const colors = ink.colors.map(swapped);
  return ink.kind === 'linear'
    ? Shader.MakeLinearGradient([ink.from.x, ink.from.y], [ink.to.x, ink.to.y], colors, null, TileMode.Clamp)
    : Shader.MakeRadialGradient([ink.centre.x, ink.centre.y], ink.radius, colors, null, TileMode.Clamp);
}

function stippleShader(color: Color, { width, height, bits }: Xbm, origin: Point): Shader | null {
  const { AlphaType, ColorSpace, ColorType, FilterMode, MipmapMode, TileMode } = Skia;
  const pixels = Int32Array.from(bits, (bit) => (bit ? color.pixel : 0));
  const image = Skia.MakeImage(
    {
      width,
      height,
      colorType: ColorType.RGBA_8888,
      alphaType: AlphaType.Premul,
      colorSpace: ColorSpace.SRGB,
    },
    new Uint8Array(pixels.buffer),
    4 * width,
  );
  if (!image) return null;
  const shift = Skia.Matrix.translated(origin.x % width, origin.y % height);
  const shader = image.makeShaderOptions(
    TileMode.Repeat,
    TileMode.Repeat,
    FilterMode.Nearest,
    MipmapMode.None,
    shift,
  );
  image.delete();
  return shader;
}
