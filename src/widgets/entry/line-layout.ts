import { type Edges, edgesOf, offsetDrawnAt } from '../../paint/bidi.js';
import type { Face } from '../../paint/face.js';
import type { Painter } from '../../paint/painter.js';
import { hasRightToLeft } from '../../paint/stretches.js';
import type { Color } from '../../values/color.js';
import type { Characters } from './characters.js';

const DIGITS_PER_TAB = 8;
/** Finding a character in a mixed line takes a pass over it, so a longer one is treated as plain. */
const LONGEST_MIXED = 1000;

/** A stretch between tabs: its offsets in the text, and its distance from the start of the line. */
interface Run {
  readonly start: number;
  readonly end: number;
  readonly x: number;
}

/** Where the characters of one line lie. Tabs go to stops, and a newline is a character like any other. */
export class LineLayout {
  readonly width: number = 0;
  /** Whether some of it runs from right to left. `xOf` and `indexAt` then only measure, as for scrolling. */
  readonly isMixed: boolean;
  readonly #runs: Run[] = [];

  constructor(
    readonly face: Face,
    readonly characters: Characters,
  ) {
    const stop = DIGITS_PER_TAB * face.digitWidth || 1;
    this.isMixed = characters.length <= LONGEST_MIXED && hasRightToLeft(characters.text);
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

  /** The sides of the character at `index`, which ends before `next`. */
  edgesOf(index: number, next = index + 1): Edges {
    if (!this.isMixed) return { leading: this.xOf(index), trailing: this.xOf(next) };
    const offset = this.characters.offsetOf(index);
    const { start, end, x } = this.#runs.findLast((run) => run.start <= offset) as Run;
    const { leading, trailing } = edgesOf(this.face, this.characters.text.slice(start, end), offset - start);
    return { leading: x + leading, trailing: offset < end ? x + trailing : this.xOf(next) };
  }

  /** Where a cursor before that character goes. */
  gapAt(index: number): number {
    const { length } = this.characters;
    if (!this.isMixed) return this.xOf(index);
    return index < length ? this.edgesOf(index).leading : this.edgesOf(length - 1).trailing;
  }

  /** The character that is drawn at `x`. */
  drawnAt(x: number): number {
    const { start, end, x: left } = this.#runs.findLast((each) => each.x <= x) ?? this.#runs[0];
    const { characters, face } = this;
    return characters.indexOf(start + offsetDrawnAt(face, characters.text.slice(start, end), x - left));
  }

  /** What the characters from `first` up to `last` cover, from the left. */
  spansOf(first: number, last: number): { x: number; width: number }[] {
    if (last <= first) return [];
    if (!this.isMixed) return [{ x: this.xOf(first), width: this.xOf(last) - this.xOf(first) }];
    const each = Array.from({ length: last - first }, (_, at) => this.edgesOf(first + at));
    const sides = each.map(({ leading, trailing }) => [
      Math.min(leading, trailing),
      Math.max(leading, trailing),
    ]);
    const spans: { x: number; width: number }[] = [];
    for (const [left, right] of sides.sort(([a], [b]) => a - b)) {
      const before = spans.at(-1);
      if (before && left <= before.x + before.width) before.width = Math.max(before.width, right - before.x);
      else spans.push({ x: left, width: right - left });
    }
    return spans;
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
