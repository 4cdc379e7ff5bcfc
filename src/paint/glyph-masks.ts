// Skia rasterises each glyph once. Stamping that coverage is several times faster than a call into
// WebAssembly for every short label, and blends as Xft does.
import type { Canvas, Paint } from 'canvaskit-wasm';
import { rect } from '../values/rect.js';
import { Skia } from './canvaskit.js';
import { Surface } from './surface.js';
import type { Typeface } from './typeface.js';

/** The pixels that a glyph touches, as offsets from its origin on the baseline. */
export interface GlyphMask {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** For each pixel with ink, in turn: its column, its row, and the ink's share of it from 1 to 256. */
  readonly inked: Uint16Array;
}

/** Larger glyphs are few, and their masks would be big; Skia draws those itself. */
const LARGEST_SIDE = 128;

let scratch: Surface | undefined;
let whole = rect(0, 0, 0, 0);
const ink = new Skia.Paint();
// Skia thins dark text and thickens light text; this grey gets the plain coverage.
ink.setColorInt(Skia.ColorAsInt(128, 128, 128));

/** Gives nothing for a glyph that is large or has colours of its own. */
export function rasterize(typeface: Typeface, id: number, size: number): GlyphMask | undefined {
  const font = typeface.skiaFont(size);
  const [left, top, right, bottom] = [...font.getGlyphBounds([id])].map((edge, at) =>
    at < 2 ? Math.floor(edge) : Math.ceil(edge),
  );
  const [width, height] = [right - left, bottom - top];
  if (width > LARGEST_SIDE || height > LARGEST_SIDE) return undefined;
  return maskOf({ left, top, width, height }, (canvas) =>
    canvas.drawGlyphs([id], [-left, -top], 0, 0, font, ink),
  );
}

/**
 * The coverage of what `draw` paints with the ink that it is given. Nothing if it paints in other colours.
 *
 * @internal
 */
export function maskOf(
  { left, top, width, height }: Omit<GlyphMask, 'inked'>,
  draw: (canvas: Canvas, ink: Paint) => void,
): GlyphMask | undefined {
  const side = Math.max(width, height, LARGEST_SIDE);
  if (!scratch || side > whole.width) {
    scratch?.dispose();
    [scratch, whole] = [new Surface(side, side), rect(0, 0, side, side)];
  }
  scratch.pixels.fill(0, 0, height * scratch.stride);
  draw(scratch.canvasClippedTo(whole), ink);
  const { pixels, stride } = scratch;
  const inked: number[] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const pixel = pixels[y * stride + x];
      const alpha = pixel >>> 24;
      const isGrey = (pixel & 0xffff) === ((pixel >> 8) & 0xffff) && Math.abs(2 * (pixel & 0xff) - alpha) < 8;
      if (!isGrey) return undefined;
      if (alpha) inked.push(x, y, alpha + (alpha >> 7));
    }
  }
  return { left, top, width, height, inked: Uint16Array.from(inked) };
}
