import type { Canvas } from 'canvaskit-wasm';
import type { Color } from '../values/color.js';
import { intersection, type Point, type Rect, rect, scaled } from '../values/rect.js';
import type { Xbm } from '../values/xbm.js';
import { Skia } from './canvaskit.js';
import type { Face } from './face.js';
import type { GlyphMask } from './glyph-masks.js';
import { drawGlyphs } from './glyph-painting.js';
import { blendMask, fillPixels, washPixels } from './pixel-blending.js';
import { type Raster, skiaImageOf } from './raster.js';
import type { Spans } from './spans.js';
import type { Surface } from './surface.js';

function wrapped(value: number, period: number): number {
  return ((value % period) + period) % period;
}

/**
 * Draws in a widget's own coordinates, clipped to what needs painting. Skia rasterises glyphs, images and
 * curves. Whole pixels and known glyphs are written straight to its surface, which spares a call into
 * WebAssembly.
 *
 * Coordinates are Tk's pixels. On a denser screen each edge goes to the nearest of the device's pixels,
 * counted from the window's corner, so areas that meet in Tk's pixels meet on the device too.
 */
export class Painter {
  /** `limit` in the device's pixels. */
  readonly #deviceLimit: Rect;
  #clip?: Rect;
  #device?: Painter;

  /**
   * @param left Where the widget's origin lies in the window.
   * @param limit The part of the window that may change.
   * @param scale Device pixels for each of Tk's.
   */
  constructor(
    private readonly surface: Surface,
    private readonly left: number,
    private readonly top: number,
    private readonly limit: Rect,
    readonly scale = 1,
  ) {
    this.#deviceLimit = scaled(limit, scale);
  }

  /** The part of the widget that needs painting. */
  get clip(): Rect {
    const { x, y, width, height } = this.limit;
    return (this.#clip ??= rect(x - this.left, y - this.top, width, height));
  }

  /** A painter for the part of `area` that needs painting, if there is one. */
  clippedTo(area: Rect): Painter | undefined {
    const limit = intersection(this.limit, this.#inWindow(area));
    return limit && new Painter(this.surface, this.left, this.top, limit, this.scale);
  }

  /** Like `clippedTo`, with the origin moved to the corner of `area`. */
  inside(area: Rect): Painter | undefined {
    const whole = this.#inWindow(area);
    const limit = intersection(this.limit, whole);
    return limit && new Painter(this.surface, whole.x, whole.y, limit, this.scale);
  }

  #inWindow({ x, y, width, height }: Rect): Rect {
    return rect(x + this.left, y + this.top, width, height);
  }

  /** A painter in the device's pixels, for what should be as sharp as the screen allows. */
  get device(): Painter {
    return (this.#device ??= new Painter(this.surface, 0, 0, this.#deviceLimit));
  }

  /** Where `area` lies for the `device` painter. */
  onDevice(area: Rect): Rect {
    return scaled(this.#inWindow(area), this.scale);
  }

  fillRect(color: Color, area: Rect): void {
    this.fill(color, area.x, area.y, area.width, area.height);
  }

  fill(color: Color, x: number, y: number, width: number, height: number): void {
    const { limit, scale } = this;
    const left = Math.max(x + this.left, limit.x);
    const top = Math.max(y + this.top, limit.y);
    const right = Math.min(x + this.left + width, limit.x + limit.width);
    const bottom = Math.min(y + this.top + height, limit.y + limit.height);
    if (!(right > left && bottom > top)) return;
    const { round } = Math;
    fillPixels(
      this.surface,
      color,
      round(left * scale),
      round(top * scale),
      round(right * scale),
      round(bottom * scale),
    );
  }

  /** Fades what is in `area` towards `color`, by a share from 0 to 1. */
  wash(color: Color, area: Rect, share: number): void {
    const part = intersection(this.onDevice(area), this.#deviceLimit);
    if (part) washPixels(this.surface, color, part, share);
  }

  /** Takes what `source` has painted. Neither is scaled, and its clip lies within this one's. */
  copyFrom(source: Painter): void {
    this.surface.copyFrom(source.surface, source.limit, this.#inWindow(source.clip));
  }

  /** Fills rows of pixels, moved to `x` and `y`. */
  spans(color: Color, spans: Spans, x = 0, y = 0): void {
    for (let at = 0; at < spans.length; at += 3)
      this.fill(color, x + spans[at], y + spans[at + 1], spans[at + 2], 1);
  }

  /** Paints the set bits of `pattern`, repeated over `area` from `origin`. */
  stipple(color: Color, pattern: Xbm, area: Rect, origin: Point = { x: 0, y: 0 }): void {
    this.#eachBit(1, pattern, area, origin, (x, y) => this.fill(color, x, y, 1, 1));
  }

  #eachBit(
    bit: number,
    pattern: Xbm,
    area: Rect,
    origin: Point,
    visit: (x: number, y: number) => void,
  ): void {
    const visible = intersection(area, this.clip);
    if (!visible) return;
    for (let y = visible.y; y < visible.y + visible.height; y++) {
      const row = wrapped(y - origin.y, pattern.height) * pattern.width;
      for (let x = visible.x; x < visible.x + visible.width; x++) {
        if (pattern.bits[row + wrapped(x - origin.x, pattern.width)] === bit) visit(x, y);
      }
    }
  }

  /** Lets what `draw` paints in `area` show only at the set bits of `pattern`, repeated from `origin`. */
  throughStipple(pattern: Xbm, area: Rect, origin: Point, draw: (painter: Painter) => void): void {
    const inner = this.clippedTo(area);
    if (!inner) return;
    const { surface } = this;
    const { y: firstRow, height } = inner.#deviceLimit;
    const start = firstRow * surface.stride;
    const before = surface.pixels.slice(start, start + height * surface.stride);
    draw(inner);
    const { pixels, stride } = surface;
    this.#eachBit(0, pattern, area, origin, (x, y) => {
      const cell = this.onDevice(rect(x, y, 1, 1));
      for (let row = cell.y; row < cell.y + cell.height; row++) {
        const from = row * stride + cell.x;
        for (let at = from; at < from + cell.width; at++) pixels[at] = before[at - start];
      }
    });
  }

  /** Without a background, the clear bits are transparent. */
  bitmap(bitmap: Xbm, x: number, y: number, foreground: Color, background?: Color): void {
    const area = rect(x, y, bitmap.width, bitmap.height);
    if (background) this.fillRect(background, area);
    this.stipple(foreground, bitmap, area, area);
  }

  image(raster: Raster, x: number, y: number): void {
    const { width, height } = raster;
    if (!intersection(this.clip, rect(x, y, width, height))) return;
    const to = this.onDevice(rect(x, y, width, height));
    const filter = Number.isInteger(this.scale) ? Skia.FilterMode.Nearest : Skia.FilterMode.Linear;
    const image = skiaImageOf(raster);
    this.surface
      .canvasClippedTo(this.#deviceLimit)
      .drawImageRectOptions(
        image,
        [0, 0, width, height],
        [to.x, to.y, to.x + to.width, to.y + to.height],
        filter,
        Skia.MipmapMode.None,
      );
  }

  /** Blends `color` through a mask whose origin lies at `x` and `y`. The mask is in the device's pixels. */
  stamp(mask: GlyphMask, x: number, y: number, color: Color): void {
    const { scale } = this;
    blendMask(
      this.surface,
      this.#deviceLimit,
      mask,
      Math.round((x + this.left) * scale),
      Math.round((y + this.top) * scale),
      color,
    );
  }

  /**
   * Lends the clipped Skia canvas, in the widget's coordinates. Colours go to it with red and blue swapped.
   *
   * @internal
   */
  withSkia(draw: (canvas: Canvas) => void): void {
    const canvas = this.surface.canvasClippedTo(this.#deviceLimit);
    const depth = canvas.save();
    try {
      canvas.scale(this.scale, this.scale);
      canvas.translate(this.left, this.top);
      draw(canvas);
    } finally {
      canvas.restoreToCount(depth);
    }
  }

  /** One line of text, with the underline or overstrike that its face asks for. */
  text(face: Face, text: string, x: number, baseline: number, color: Color): void {
    drawGlyphs(this, face, text, x, baseline, color);
    const { isUnderlined, isStruckOut } = face.request;
    if (isUnderlined) this.underline(face, x, baseline, face.measure(text), color);
    if (isStruckOut) this.overstrike(face, x, baseline, face.measure(text), color);
  }

  overstrike(face: Face, x: number, baseline: number, width: number, color: Color): void {
    const lift = face.descent + Math.floor((3 * face.ascent) / 10);
    this.underline(face, x, baseline - lift, width, color);
  }

  underline(face: Face, x: number, baseline: number, width: number, color: Color): void {
    const { offset, thickness } = face.underline;
    this.fill(color, x, baseline + offset, width, thickness);
  }
}
