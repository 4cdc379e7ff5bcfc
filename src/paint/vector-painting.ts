// Turns vector art into pixels.
import type { Canvas, Paint, Shader } from 'canvaskit-wasm';
import { TkError } from '../values/error.js';
import { intersection, type Rect, rect } from '../values/rect.js';
import { Skia } from './canvaskit.js';
import { formatOf, makeImage, Raster } from './raster.js';
import {
  type Art,
  type Gradient,
  type Group,
  IDENTITY,
  type Ink,
  innerReach,
  type Inset,
  type Matrix,
  needsLayer,
  type Outline,
  type Pen,
  product,
  transformed,
} from './vector-art.js';

/** The most pixels that one picture may touch, counting each as often as it is painted. */
const MOST_WORK = 1 << 29;
/** The most pixels in layers that are open at once. */
const MOST_HELD = 1 << 26;
/** What these cost, as so many pixels. */
const [WORK_OF_DASH, WORK_OF_CHARACTER] = [400, 20];

const { StrokeCap, StrokeJoin, TileMode } = Skia;
const CAPS = { butt: StrokeCap.Butt, round: StrokeCap.Round, square: StrokeCap.Square };
const JOINS = { miter: StrokeJoin.Miter, round: StrokeJoin.Round, bevel: StrokeJoin.Bevel };
const SPREADS = { pad: TileMode.Clamp, reflect: TileMode.Mirror, repeat: TileMode.Repeat };

const edgesOf = ({ x, y, width, height }: Rect): number[] => [x, y, x + width, y + height];
const rowsOf = ([a, b, c, d, e, f]: Matrix): number[] => [a, c, e, b, d, f, 0, 0, 1];

/** Frees what Skia made once `use` is done with it. Skia makes nothing of values that make no sense. */
function using<Made extends { delete(): void }, Result>(
  made: Made | null,
  use: (made: Made) => Result,
): Result | undefined {
  try {
    return made ? use(made) : undefined;
  } finally {
    made?.delete();
  }
}

export function boundsOfPath(path: string): Rect | undefined {
  return using(Skia.Path.MakeFromSVGString(path), (made) => {
    const [left, top, right, bottom] = made.computeTightBounds();
    return made.isEmpty() ? undefined : rect(left, top, right - left, bottom - top);
  });
}

function shaderOf({ from, to, stops, spread, matrix }: Gradient): Shader {
  const [start, end] = [from, to].map(([x, y]) => [x, y]);
  const rest = [
    stops.map(({ color }) => Float32Array.from(color)),
    stops.map(({ offset }) => offset),
    SPREADS[spread],
    rowsOf(matrix),
  ] as const;
  return to[2] === undefined
    ? Skia.Shader.MakeLinearGradient(start, end, ...rest)
    : Skia.Shader.MakeTwoPointConicalGradient(start, from[2] ?? 0, end, to[2], ...rest);
}

function prepare(paint: Paint, ink: Ink | Pen): void {
  const { source, opacity } = ink;
  if ('stops' in source) {
    paint.setAlphaf(0);
    using(shaderOf(source), (shader) => {
      paint.setShader(shader);
      paint.setAlphaf(opacity);
    });
  } else paint.setColorComponents(source[0], source[1], source[2], source[3] * opacity);
  if (!('width' in ink)) return;
  paint.setStyle(Skia.PaintStyle.Stroke);
  paint.setStrokeWidth(ink.width);
  paint.setStrokeCap(CAPS[ink.cap]);
  paint.setStrokeJoin(JOINS[ink.join]);
  paint.setStrokeMiter(ink.miterLimit);
  if (ink.dashes.length)
    using(Skia.PathEffect.MakeDash([...ink.dashes], ink.dashOffset), (dash) => paint.setPathEffect(dash));
}

function drawOutline(canvas: Canvas, { path, isEvenOdd, hasHardEdges, inks }: Outline): void {
  using(Skia.Path.MakeFromSVGString(path), (made) => {
    if (isEvenOdd) made.setFillType(Skia.FillType.EvenOdd);
    for (const ink of inks) {
      using(new Skia.Paint(), (paint) => {
        paint.setAntiAlias(!hasHardEdges);
        prepare(paint, ink);
        canvas.drawPath(made, paint);
      });
    }
  });
}

function drawInset(canvas: Canvas, { raster, bounds }: Inset): void {
  using(makeImage(raster, raster.data), (image) => {
    const whole = [0, 0, raster.width, raster.height];
    canvas.drawImageRectOptions(
      image,
      whole,
      edgesOf(bounds),
      Skia.FilterMode.Linear,
      Skia.MipmapMode.Linear,
    );
  });
}

function openLayer(canvas: Canvas, setUp: (paint: Paint) => void): void {
  using(new Skia.Paint(), (paint) => {
    setUp(paint);
    canvas.saveLayer(paint);
  });
}

/** Keeps layers small. The edge goes outside the device's pixels that `area` touches. */
function confine(canvas: Canvas, area: Rect): void {
  const [a, c, , b, d] = canvas.getTotalMatrix();
  const pixel = (2 * Math.hypot(a, b, c, d)) / Math.abs(a * d - b * c);
  const [left, top, right, bottom] = edgesOf(area);
  canvas.clipRect([left - pixel, top - pixel, right + pixel, bottom + pixel], Skia.ClipOp.Intersect, false);
}

function drawGroup(canvas: Canvas, group: Group): void {
  const { members, matrix, frame, blur, stencils = [], opacity = 1 } = group;
  const depth = canvas.save();
  canvas.concat(rowsOf(matrix));
  if (frame) canvas.clipRect(edgesOf(frame), Skia.ClipOp.Intersect, true);
  if (needsLayer(group)) {
    confine(canvas, innerReach(group));
    openLayer(canvas, (paint) => paint.setAlphaf(opacity));
  }
  if (blur) {
    openLayer(canvas, (paint) =>
      using(Skia.ImageFilter.MakeBlur(...blur, TileMode.Decal, null), (made) => paint.setImageFilter(made)),
    );
  }
  for (const member of members) draw(canvas, member);
  if (blur) canvas.restore();
  for (const { art, isByLightness } of stencils) {
    openLayer(canvas, (paint) => {
      paint.setBlendMode(Skia.BlendMode.DstIn);
      if (isByLightness) using(Skia.ColorFilter.MakeLuma(), (luma) => paint.setColorFilter(luma));
    });
    draw(canvas, art);
    canvas.restore();
  }
  canvas.restoreToCount(depth);
}

function draw(canvas: Canvas, art: Art): void {
  if ('members' in art) drawGroup(canvas, art);
  else if ('raster' in art) drawInset(canvas, art);
  else drawOutline(canvas, art);
}

/** A rough count, which takes the path to be as long as its bounds are around. */
function dashCount({ bounds, inks }: Outline): number {
  const dashes = inks.flatMap((ink) => ('dashes' in ink ? ink.dashes : []));
  const period = dashes.reduce((sum, length) => sum + length, 0);
  return period && (dashes.length * (bounds.width + bounds.height)) / period;
}

function workOf(art: Art, matrix: Matrix, picture: Rect, held = 0): number {
  const { width = 0, height = 0 } = intersection(transformed(art.reach, matrix), picture) ?? {};
  const area = width * height;
  if ('raster' in art) return area + art.raster.data.length;
  if ('path' in art) return area + WORK_OF_CHARACTER * art.path.length + WORK_OF_DASH * dashCount(art);
  const stencils = art.stencils?.map((stencil) => stencil.art) ?? [];
  const layers = needsLayer(art) ? area * (1 + stencils.length + (art.blur ? 8 : 0)) : 0;
  if (held + layers > MOST_HELD) return Infinity;
  const inner = product(matrix, art.matrix);
  return [...art.members, ...stencils].reduce(
    (sum, each) => sum + workOf(each, inner, picture, held + layers),
    layers,
  );
}

/** Whether drawing it at that size takes a bearable time, and memory. */
export function canRender(art: Art, width: number, height: number): boolean {
  const picture = rect(0, 0, width, height);
  return width * height <= MOST_HELD / 4 && workOf(art, IDENTITY, picture) <= MOST_WORK;
}

export function render(art: Art, width: number, height: number): Raster {
  const raster = new Raster(width, height);
  if (!raster.data.length) return raster;
  const pixels = using(Skia.MakeSurface(width, height), (surface) => {
    const canvas = surface.getCanvas();
    canvas.clear(Skia.TRANSPARENT);
    draw(canvas, art);
    return canvas.readPixels(0, 0, formatOf(width, height));
  });
  if (!pixels) throw new TkError(`not enough memory for an image of ${width} x ${height} pixels`);
  raster.data.set(pixels);
  return raster;
}
