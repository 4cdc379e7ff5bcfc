import type { Face } from '../../paint/face.js';
import type { Painter } from '../../paint/painter.js';
import type { Color } from '../../values/color.js';
import type { Characters } from './characters.js';

const DIGITS_PER_TAB = 8;

/** A stretch between tabs: its offsets in the text, and its distance from the start of the line. */
interface Run {
  readonly start: number;
  readonly end: number;
  readonly x: number;
}

/** Where the characters of one line lie. Tabs go to stops, and a newline is a character like any other. */
export class LineLayout {
  readonly width: number = 0;
  readonly #runs: Run[] = [];

  constructor(
    readonly face: Face,
    readonly characters: Characters,
  ) {
    const stop = DIGITS_PER_TAB * face.digitWidth || 1;
    let start = 0;
    for (const stretch of characters.text.split('\t')) {
      const x = start && (Math.floor(this.width / stop) + 1) * stop;
      this.#runs.push({ start, end: start + stretch.length, x });
      this.width = x + face.measure(stretch);
      start += stretch.length + 1;
    }
  }

  /** The left edge of a character, or the end of the line. */
  xOf(index: number): number {
    if (index >= this.characters.length) return this.width;
    const offset = this.characters.offsetOf(index);
    const run = this.#runs.findLast(({ start }) => start <= offset) as Run;
    return run.x + this.face.measure(this.characters.text, run.start, offset);
  }

  /** The character that spans `x`, or the nearer end of the line. */
  indexAt(x: number): number {
    const { characters, face } = this;
    const run = this.#runs.findLast((each) => each.x <= x);
    return run ? characters.indexOf(face.fit(characters.text, x - run.x, run.start, run.end)) : 0;
  }

  /** Draws the characters from `first` up to `last`, for a line that starts at `left`. */
  draw(painter: Painter, left: number, baseline: number, color: Color, first: number, last: number): void {
    const { characters, face } = this;
    const [from, to] = [characters.offsetOf(first), characters.offsetOf(last)];
    for (const { start, end, x } of this.#runs) {
      if (end <= from || start >= to) continue;
      const text = characters.text.slice(Math.max(start, from), Math.min(end, to));
      painter.text(face, text, left + (start < from ? this.xOf(first) : x), baseline, color);
    }
  }
}
