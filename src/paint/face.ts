import { half } from '../values/scalar.js';
import { findTypeface, findTypefaceWith, type FontRequest } from './font-library.js';
import type { GlyphMask } from './glyph-masks.js';
import type { Typeface } from './typeface.js';

export interface FaceRequest extends FontRequest {
  /** In pixels; it may have a fraction. */
  readonly size: number;
  readonly isUnderlined: boolean;
  readonly isStruckOut: boolean;
}

export interface Glyph {
  readonly typeface: Typeface;
  readonly id: number;
  readonly advance: number;
  /** Made when it is first drawn; null if Skia must draw it each time. */
  mask: GlyphMask | null | undefined;
}

const REPLACEMENT_CHARACTER = 0xfffd;
const IS_CONTROL = /\p{Cc}/u;

/** A font at one size: what text is measured and drawn with. Advances are whole pixels, with no kerning. */
export class Face {
  readonly ascent: number;
  readonly descent: number;
  readonly linespace: number;
  readonly size: number;
  readonly #typeface: Typeface;
  readonly #latin = new Array<Glyph | undefined>(256).fill(undefined);
  readonly #others = new Map<number, Glyph>();

  constructor(readonly request: FaceRequest) {
    this.size = request.size;
    this.#typeface = findTypeface(request);
    ({ ascent: this.ascent, descent: this.descent } = this.#typeface.lineMetrics(this.size));
    this.linespace = this.ascent + this.descent;
  }

  get family(): string {
    return this.#typeface.family;
  }

  get isFixedWidth(): boolean {
    const typeface = this.#typeface;
    const [narrow, wide] = [0x69, 0x57].map((letter) => typeface.advance(typeface.glyphId(letter), 100));
    return narrow === wide;
  }

  /** The unit of widths that are given in characters. */
  get digitWidth(): number {
    return this.glyph(0x30).advance;
  }

  /** Where an underline starts below the baseline, and how thick it is. */
  get underline(): { offset: number; thickness: number } {
    const offset = half(this.descent);
    const thickness = Math.min(Math.floor(Math.round(this.size) / 10), this.descent - offset);
    return { offset, thickness: Math.max(1, thickness) };
  }

  glyph(codePoint: number): Glyph {
    if (codePoint < 256) return (this.#latin[codePoint] ??= this.#findGlyph(codePoint));
    let glyph = this.#others.get(codePoint);
    if (!glyph) this.#others.set(codePoint, (glyph = this.#findGlyph(codePoint)));
    return glyph;
  }

  /** A character that no font has gets glyph 0, which is a box. */
  #findGlyph(codePoint: number): Glyph {
    if (codePoint >= 0xd800 && codePoint <= 0xdfff) return this.glyph(REPLACEMENT_CHARACTER);
    let typeface = this.#typeface;
    let id = 0;
    if (!IS_CONTROL.test(String.fromCodePoint(codePoint))) {
      if (!typeface.glyphId(codePoint)) typeface = findTypefaceWith(codePoint, this.request) ?? typeface;
      id = typeface.glyphId(codePoint);
    }
    return { typeface, id, advance: typeface.advance(id, this.size), mask: undefined };
  }

  measure(text: string, start = 0, end = text.length): number {
    let width = 0;
    for (let at = start; at < end; at++) {
      const codePoint = text.codePointAt(at) as number;
      if (codePoint > 0xffff) at++;
      width += this.glyph(codePoint).advance;
    }
    return width;
  }

  /** The index at which `text`, from `start`, would first pass `room` pixels; `end` if it all fits. */
  fit(text: string, room: number, start = 0, end = text.length): number {
    let at = start;
    while (at < end) {
      const codePoint = text.codePointAt(at) as number;
      room -= this.glyph(codePoint).advance;
      if (room < 0) break;
      at += codePoint > 0xffff ? 2 : 1;
    }
    return at;
  }
}
