import type { Font as SkiaFont, Typeface as SkiaTypeface } from 'canvaskit-wasm';
import { Skia } from './canvaskit.js';
import type { FontIdentity } from './font-file.js';

/** FreeType, which Perl/Tk measures with, works in 64ths of a pixel. */
function to64ths(length: number): number {
  return Math.round(length * 64) / 64;
}

/** A loaded font file in one style. It lives as long as the program, and serves every size. */
export class Typeface {
  readonly family: string;
  readonly readFile: () => Uint8Array;
  readonly #forMeasuring: SkiaFont;
  readonly #forDrawing: SkiaFont;
  #drawingSize = 0;

  /**
   * @param fake The styles that the file lacks, which Skia then imitates.
   * @internal
   */
  constructor(
    family: string,
    skiaTypeface: SkiaTypeface,
    fake: Omit<FontIdentity, 'family'>,
    readFile: () => Uint8Array,
  ) {
    this.family = family;
    this.readFile = readFile;
    this.#forMeasuring = new Skia.Font(skiaTypeface);
    this.#forMeasuring.setHinting(Skia.FontHinting.None);
    this.#forMeasuring.setLinearMetrics(true);
    this.#forMeasuring.setSubpixel(true);
    this.#forDrawing = new Skia.Font(skiaTypeface);
    this.#forDrawing.setHinting(Skia.FontHinting.Slight);
    this.#forDrawing.setEmbolden(fake.isBold);
    if (fake.isItalic) this.#forDrawing.setSkewX(-0.2);
  }

  /** 0 where it has none. */
  glyphId(codePoint: number): number {
    return this.#forMeasuring.getGlyphIDs(String.fromCodePoint(codePoint), 1)[0];
  }

  advance(glyphId: number, size: number): number {
    this.#forMeasuring.setSize(size);
    return Math.round(to64ths(this.#forMeasuring.getGlyphWidths([glyphId])[0]));
  }

  lineMetrics(size: number): { ascent: number; descent: number } {
    this.#forMeasuring.setSize(size);
    const { ascent, descent } = this.#forMeasuring.getMetrics();
    return { ascent: Math.ceil(to64ths(-ascent)), descent: Math.ceil(to64ths(descent)) };
  }

  /** @internal */
  skiaFont(size: number): SkiaFont {
    if (size !== this.#drawingSize) this.#forDrawing.setSize((this.#drawingSize = size));
    return this.#forDrawing;
  }
}
