import type { Paint } from 'canvaskit-wasm';
import type { Color } from '../values/color.js';
import { intersection, type Point, type Rect, rect } from '../values/rect.js';
import type { Xbm } from '../values/xbm.js';
import { Skia } from './canvaskit.js';
import type { Face } from './face.js';
import { type Raster, skiaImageOf } from './raster.js';
import type { Surface } from './surface.js';
import type { Typeface } from './typeface.js';

const ink = new Skia.Paint();
let inkColor: Color | undefined;

function inkOf(color: Color): Paint {
  if (color !== inkColor) ink.setColorInt(Skia.ColorAsInt(...(inkColor = color).channels));
  return ink;
}

/** Glyphs are written straight into CanvasKit's heap, this many at a time. */
const GLYPHS_PER_CALL = 128;
const glyphMemory = Skia.MallocGlyphIDs(GLYPHS_PER_CALL);
const placeMemory = Skia.Malloc(Float32Array, 2 * GLYPHS_PER_CALL);

/** Below this width a loop is faster than a call of `fill`. */
const NARROW = 12;

/**
 * Draws in a widget's own coordinates, clipped to what needs painting. Skia draws text and images.
 * Whole pixels of one colour are written straight to its surface, which spares a call into WebAssembly.
 */
export class Painter {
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
    const [left, top] = [this.left + area.x, this.top + area.y];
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
    for (let start = top * stride + left; start < bottom * stride; start += stride) {
      if (across >= NARROW) pixels.fill(pixel, start, start + across);
      else for (let at = start; at < start + across; at++) pixels[at] = pixel;
    }
  }

  /** Fills the pixels whose top left corner is inside the polygon, as X11 does. */
  polygon(color: Color, points: readonly Point[]): void {
    const { y: first, height } = this.clip;
    const heights = points.map((point) => point.y);
    const bottom = Math.min(Math.max(...heights), first + height);
    for (let y = Math.max(Math.ceil(Math.min(...heights)), first); y < bottom; y++) {
      const crossings: number[] = [];
      points.forEach((from, index) => {
        const to = points[(index + 1) % points.length];
        if (from.y <= y === to.y <= y) return;
        crossings.push(Math.ceil(from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y)));
      });
      crossings.sort((a, b) => a - b);
      for (let at = 0; at < crossings.length; at += 2) {
        this.fill(color, crossings[at], y, crossings[at + 1] - crossings[at], 1);
      }
    }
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
    let typeface: Typeface | undefined;
    const ids: number[] = [];
    const places: number[] = [];
    for (let at = 0; at < text.length && x - reach < limit.x + limit.width; at++) {
      const codePoint = text.codePointAt(at) as number;
      if (codePoint > 0xffff) at++;
      const glyph = face.glyph(codePoint);
      if (codePoint !== 0x20 && x + glyph.advance + reach > limit.x) {
        if (typeface && (glyph.typeface !== typeface || ids.length === GLYPHS_PER_CALL)) {
          this.#glyphRun(typeface, face.size, ids.splice(0), places.splice(0), color);
        }
        typeface = glyph.typeface;
        ids.push(glyph.id);
        places.push(x, baseline);
      }
      x += glyph.advance;
    }
    if (typeface) this.#glyphRun(typeface, face.size, ids, places, color);
  }

  #glyphRun(typeface: Typeface, size: number, ids: number[], places: number[], color: Color): void {
    const canvas = this.surface.canvasClippedTo(this.limit);
    const [font, paint] = [typeface.skiaFont(size), inkOf(color)];
    const glyphs = glyphMemory.subarray(0, ids.length) as Uint16Array;
    const positions = placeMemory.subarray(0, places.length) as Float32Array;
    glyphs.set(ids);
    positions.set(places);
    canvas.drawGlyphs(glyphs, positions, 0, 0, font, paint);
  }
}
