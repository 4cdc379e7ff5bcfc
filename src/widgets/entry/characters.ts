import { clamp } from '../../values/scalar.js';
import { characterAround } from '../shared/insert-cursor.js';

const SURROGATE = /[\ud800-\udfff]/;

/** A text whose indices count code points, as Perl's do. An offset counts JavaScript's UTF-16 units. */
export class Characters {
  readonly length: number;
  /** The offset of each index. It is missing where the two are the same. */
  readonly #offsets?: number[];

  constructor(readonly text: string) {
    if (SURROGATE.test(text)) {
      const offsets = (this.#offsets = [0]);
      for (const character of text) offsets.push(offsets[offsets.length - 1] + character.length);
    }
    this.length = this.#offsets ? this.#offsets.length - 1 : text.length;
  }

  offsetOf(index: number): number {
    const within = clamp(index, 0, this.length);
    return this.#offsets?.[within] ?? within;
  }

  indexOf(offset: number): number {
    return this.#offsets ? this.#offsets.findLastIndex((each) => each <= offset) : offset;
  }

  slice(start: number, end = this.length): string {
    return this.text.slice(this.offsetOf(start), this.offsetOf(end));
  }

  /** The start and end of what the user sees as one character: a letter with its marks, or joined emoji. */
  clusterAt(index: number): [start: number, end: number] {
    if (index < 0) return [0, 0];
    if (index >= this.length) return [this.length, this.length];
    const [start, end] = characterAround(this.text, this.offsetOf(index));
    return [this.indexOf(start), this.indexOf(end)];
  }

  /** The nearest place before `index` where the cursor may be. */
  before(index: number): number {
    return this.clusterAt(index - 1)[0];
  }

  after(index: number): number {
    return this.clusterAt(index)[1];
  }

  #isSpace(index: number): boolean {
    return /\s/.test(this.text.charAt(this.offsetOf(index)));
  }

  /** The nearest place, at or before `index`, that follows a space. */
  wordStart(index: number): number {
    while (index > 0 && !this.#isSpace(index - 1)) index--;
    return Math.max(0, index);
  }

  /** The end of the word, or of the run of spaces, at `index`. */
  wordEnd(index: number): number {
    const isSpace = this.#isSpace(index);
    while (index < this.length && this.#isSpace(index) === isSpace) index++;
    return index;
  }
}
