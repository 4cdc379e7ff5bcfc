import { Cache } from '../values/cache.js';
import { half } from '../values/scalar.js';
import { firstWhere } from '../values/sorted.js';
import { findTypeface, findTypefaceWith, type FontRequest } from './font-library.js';
import type { GlyphMask } from './glyph-masks.js';
import { shapedSpan, shapedWidth } from './shaping.js';
import { hasComplexScript, type Stretch, stretchesOf } from './stretches.js';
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
  /** Made when it is first drawn at `maskScale`. Without one, Skia draws it each time. */
  mask: GlyphMask | undefined;
  maskScale: number;
}

const REPLACEMENT_CHARACTER = 0xfffd;
/** No script below this needs shaping. */
const FIRST_COMPLEX = 0x300;
const IS_CONTROL = /\p{Cc}/u;

let graphemes: Intl.Segmenter | undefined;
let lastId = 0;

/** A font at one size: what text is measured and drawn with. Advances are whole pixels, with no kerning. */
export class Face {
  readonly id = ++lastId;
  readonly ascent: number;
  readonly descent: number;
  readonly linespace: number;
  readonly size: number;
  readonly #typeface: Typeface;
  readonly #latin = new Array<Glyph | undefined>(256).fill(undefined);
  readonly #others = new Map<number, Glyph>();
  #shapedWidths?: Cache<string, number>;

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
    return { typeface, id, advance: typeface.advance(id, this.size), mask: undefined, maskScale: 0 };
  }

  measure(text: string, start = 0, end = text.length): number {
    let width = 0;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code >= FIRST_COMPLEX) return this.#measureAny(text.slice(start, end));
      width += this.glyph(code).advance;
    }
    return width;
  }

  #measureAny(text: string): number {
    if (!hasComplexScript(text)) return this.#sumOfAdvances(text);
    let width = 0;
    for (const stretch of stretchesOf(text)) width += this.measureStretch(stretch);
    return width;
  }

  #sumOfAdvances(text: string): number {
    let width = 0;
    for (const character of text) width += this.glyph(character.codePointAt(0) as number).advance;
    return width;
  }

  measureStretch(stretch: Stretch): number {
    if (!stretch.isComplex) return this.#sumOfAdvances(stretch.text);
    this.#shapedWidths ??= new Cache(2048, (key) =>
      shapedWidth(this, { text: key.slice(1), isComplex: true, isRightToLeft: key[0] === '<' }),
    );
    return this.#shapedWidths.get((stretch.isRightToLeft ? '<' : '>') + stretch.text);
  }

  /** Where the character at `index` is drawn, which in shaped text need not be after those before it. */
  spanOf(text: string, index: number): { x: number; width: number } {
    let [x, at] = [0, index];
    for (const stretch of hasComplexScript(text) ? stretchesOf(text) : []) {
      if (at < stretch.text.length) {
        const span = stretch.isComplex ? shapedSpan(this, stretch, at) : this.spanOf(stretch.text, at);
        return { x: x + span.x, width: span.width };
      }
      x += this.measureStretch(stretch);
      at -= stretch.text.length;
    }
    return { x: this.measure(text, 0, index), width: this.glyph(text.codePointAt(index) ?? 0).advance };
  }

  /** The index at which `text`, from `start`, would first pass `room` pixels; `end` if it all fits. */
  fit(text: string, room: number, start = 0, end = text.length): number {
    let at = start;
    let left = room;
    let highest = 0;
    while (at < end) {
      const codePoint = text.codePointAt(at) as number;
      highest = Math.max(highest, codePoint);
      left -= this.glyph(codePoint).advance;
      if (left < 0) break;
      at += codePoint > 0xffff ? 2 : 1;
    }
    const isShaped = highest >= FIRST_COMPLEX && hasComplexScript(text.slice(start, Math.min(end, at + 2)));
    return isShaped
      ? start + this.#fitShaped(text.slice(start, Math.min(end, at + 3 * (at - start) + 32)), room)
      : at;
  }

  /** Shaped widths do not add up, so this searches among the ends of whole characters. */
  #fitShaped(text: string, room: number): number {
    graphemes ??= new Intl.Segmenter(undefined, { granularity: 'grapheme' });
    const ends = [...Array.from(graphemes.segment(text), ({ index }) => index), text.length];
    const firstTooLong = firstWhere(ends, (end) => this.measure(text, 0, end) > room);
    return ends[Math.max(0, firstTooLong - 1)];
  }
}
