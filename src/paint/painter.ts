import type { Canvas } from 'canvaskit-wasm';
import type { Color } from '../values/color.js';
import { intersection, type Point, type Rect, rect } from '../values/rect.js';
import type { Xbm } from '../values/xbm.js';
import { Skia } from './canvaskit.js';
import type { Face, Glyph } from './face.js';
import { type GlyphMask, rasterize } from './glyph-masks.js';
import { type Raster, skiaImageOf } from './raster.js';
import type { Spans } from './spans.js';
import type { Surface } from './surface.js';

const glyphInk = new Skia.Paint();
glyphInk.setColorFilter(
  Skia.ColorFilter.MakeMatrix([0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0]),
);

/** Below this width a loop is faster than a call of `fill`. */
const NARROW = 12;

/**
 * Draws in a widget's own coordinates, clipped to what needs painting. Skia rasterises glyphs,
 * images and curves. Whole pixels and known glyphs are written straight to its surface, which spares a
 * call into WebAssembly.
 */
export class Painter {
  /** Device pixels for each of Tk's. */
  readonly scale: number = 1;

  /**
   * @param left Where the widget's origin lies on the surface.
   * @param limit The part of the surface that may change.
   */
  constructor(
    private readonly surface: Surface,
    private readonly left: number,
    private readonly top: number,
    private readonly limit: Rect,
  ) {}

  /** The part of the widget that needs painting. */
  get clip(): Rect {
    return rect(this.limit.x - this.left, this.limit.y - this.top, this.limit.width, this.limit.height);
  }

  /** A painter for the part of `area` that needs painting, if there is one. */
  clippedTo(area: Rect): Painter | undefined {
    const limit = intersection(
      this.limit,
      rect(area.x + this.left, area.y + this.top, area.width, area.height),
    );
    return limit && new Painter(this.surface, this.left, this.top, limit);
  }

  /** Like `clippedTo`, with the origin moved to the corner of `area`. */
  inside(area: Rect): Painter | undefined {
    const left = this.left + area.x;
    const top = this.top + area.y;
    const limit = intersection(this.limit, rect(left, top, area.width, area.height));
    return limit && new Painter(this.surface, left, top, limit);
  }

  fillRect(color: Color, area: Rect): void {
    this.fill(color, area.x, area.y, area.width, area.height);
  }

  fill(color: Color, x: number, y: number, width: number, height: number): void {
    const { limit, surface } = this;
    const left = Math.max(x + this.left, limit.x);
    const top = Math.max(y + this.top, limit.y);
    const across = Math.min(x + this.left + width, limit.x + limit.width) - left;
    const bottom = Math.min(y + this.top + height, limit.y + limit.height);
    if (across <= 0 || bottom <= top) return;
    const { pixels, stride } = surface;
    const { pixel } = color;
    const end = bottom * stride;
    for (let start = top * stride + left; start < end; start += stride) {
      if (across >= NARROW) pixels.fill(pixel, start, start + across);
      else for (let at = start; at < start + across; at++) pixels[at] = pixel;
    }
  }

  /** Fills rows of pixels, moved to `x` and `y`. */
  spans(color: Color, spans: Spans, x = 0, y = 0): void {
    for (let at = 0; at < spans.length; at += 3)
      this.fill(color, x + spans[at], y + spans[at + 1], spans[at + 2], 1);
  }

  /** Paints the set bits of `pattern`, repeated over `area` from `origin`. */
  stipple(color: Color, pattern: Xbm, area: Rect, origin: Point = { x: 0, y: 0 }): void {
    const visible = intersection(area, this.clip);
    if (!visible) return;
    const wrapped = (value: number, period: number): number => ((value % period) + period) % period;
    for (let y = visible.y; y < visible.y + visible.height; y++) {
      const row = wrapped(y - origin.y, pattern.height) * pattern.width;
      for (let x = visible.x; x < visible.x + visible.width; x++) {
        if (pattern.bits[row + wrapped(x - origin.x, pattern.width)]) this.fill(color, x, y, 1, 1);
      }
    }
  }

  /** Without a background, the clear bits are transparent. */
  bitmap(bitmap: Xbm, x: number, y: number, foreground: Color, background?: Color): void {
    const area = rect(x, y, bitmap.width, bitmap.height);
    if (background) this.fillRect(background, area);
    this.stipple(foreground, bitmap, area, area);
  }

  image(raster: Raster, x: number, y: number): void {
    if (!intersection(this.clip, rect(x, y, raster.width, raster.height))) return;
    this.surface.canvasClippedTo(this.limit).drawImage(skiaImageOf(raster), x + this.left, y + this.top);
  }

  /**
   * Lends the clipped Skia canvas, in the widget's coordinates. Colours go to it with red and blue swapped.
   *
   * @internal
   */
  withSkia(draw: (canvas: Canvas) => void): void {
    const canvas = this.surface.canvasClippedTo(this.limit);
    const depth = canvas.save();
    try {
      canvas.translate(this.left, this.top);
      draw(canvas);
    } finally {
      canvas.restoreToCount(depth);
    }
  }

  /** One line of text, with the underline or overstrike that its face asks for. */
  text(face: Face, text: string, x: number, baseline: number, color: Color): void {
    this.#glyphs(face, text, x + this.left, baseline + this.top, color);
    const { isUnderlined, isStruckOut } = face.request;
    if (isUnderlined) this.underline(face, x, baseline, face.measure(text), color);
    if (isStruckOut) {
      const lift = face.descent + Math.floor(0.3 * face.ascent);
      this.underline(face, x, baseline - lift, face.measure(text), color);
    }
  }

  underline(face: Face, x: number, baseline: number, width: number, color: Color): void {
    const { offset, thickness } = face.underline;
    this.fill(color, x, baseline + offset, width, thickness);
  }

  #glyphs(face: Face, text: string, x: number, baseline: number, color: Color): void {
    const { limit } = this;
    // Ink can lie outside a glyph's own box, but not by more than this.
    const reach = face.linespace;
    if (baseline + reach < limit.y || baseline - 2 * reach > limit.y + limit.height) return;
    for (let at = 0; at < text.length && x - reach < limit.x + limit.width; at++) {
      const codePoint = text.codePointAt(at) as number;
      if (codePoint > 0xffff) at++;
      const glyph = face.glyph(codePoint);
      if (codePoint !== 0x20 && x + glyph.advance + reach > limit.x) {
        if (glyph.mask === undefined) glyph.mask = rasterize(glyph.typeface, glyph.id, face.size) ?? null;
        if (glyph.mask) this.#stamp(glyph.mask, x, baseline, color);
        else this.#drawGlyph(glyph, face.size, x, baseline, color);
      }
      x += glyph.advance;
    }
  }

  #drawGlyph({ typeface, id }: Glyph, size: number, x: number, baseline: number, color: Color): void {
    const canvas = this.surface.canvasClippedTo(this.limit);
    // A glyph may bring its own colours, so red and blue are swapped after it is drawn.
    glyphInk.setColorInt(Skia.ColorAsInt(...color.channels));
    canvas.drawGlyphs([id], [x, baseline], 0, 0, typeface.skiaFont(size), glyphInk);
  }

  #stamp(mask: GlyphMask, x: number, baseline: number, { pixel: ink }: Color): void {
    const { limit, surface } = this;
    const { pixels, stride } = surface;
    const { coverage, width } = mask;
    const left = x + mask.left;
    const top = baseline + mask.top;
    const firstColumn = Math.max(0, limit.x - left);
    const endColumn = Math.min(width, limit.x + limit.width - left);
    const endRow = Math.min(mask.height, limit.y + limit.height - top);
    // Red and blue are blended in one multiplication, and green in another.
    const inkOuter = ink & 0xff00ff;
    const inkGreen = ink & 0xff00;
    for (let row = Math.max(0, limit.y - top); row < endRow; row++) {
      const start = (top + row) * stride + left;
      for (let column = firstColumn; column < endColumn; column++) {
        const covered = coverage[row * width + column];
        if (covered === 0) continue;
        const share = covered + (covered >> 7);
        const under = pixels[start + column];
        const outer =
          (Math.imul(inkOuter, share) + Math.imul(under & 0xff00ff, 256 - share) + 0x800080) >>> 8;
        const green = (inkGreen * share + (under & 0xff00) * (256 - share) + 0x8000) >>> 8;
        pixels[start + column] = 0xff000000 | (outer & 0xff00ff) | (green & 0xff00);
      }
    }
  }
}
