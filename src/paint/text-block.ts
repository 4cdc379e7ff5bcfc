import type { Color } from '../values/color.js';
import type { Justify } from '../values/option-types.js';
import { half } from '../values/scalar.js';
import type { Face } from './face.js';
import type { Painter } from './painter.js';

/** A stretch of one line between tabs: indices into the text, and its distance from the line's start. */
export interface Run {
  readonly start: number;
  readonly end: number;
  readonly x: number;
}

export interface Line {
  readonly runs: Run[];
  width: number;
}

const DIGITS_PER_TAB = 8;
const [TAB, NEWLINE, RETURN] = [9, 10, 13];

/** Where to break a stretch that fits only up to `overflow`: after its last whole word, if it has one. */
function wordEnd(text: string, start: number, overflow: number): number {
  for (let at = overflow; at > start; at--) if (text[at] === ' ' && text[at - 1] !== ' ') return at;
  return overflow;
}

/** Text of several lines in one face, as labels, buttons and messages show it. */
export class TextBlock {
  readonly lines: Line[];
  readonly width: number;
  readonly height: number;
  readonly #room: number;

  /** @param wrapLength Lines longer than this are broken, unless it is 0 or less. */
  constructor(
    readonly face: Face,
    readonly text: string,
    wrapLength = 0,
    readonly justify: Justify = 'left',
  ) {
    this.#room = wrapLength > 0 ? wrapLength : Infinity;
    if (wrapLength <= 0 && !/[\t\n\r]/.test(text)) {
      this.width = face.measure(text);
      this.lines = [{ runs: [{ start: 0, end: text.length, x: 0 }], width: this.width }];
    } else {
      this.lines = [];
      this.#breakLines();
      this.width = this.lines.reduce((widest, line) => Math.max(widest, line.width), 0);
    }
    this.height = this.lines.length * face.linespace;
  }

  #breakLines(): void {
    const { text } = this;
    this.#startLine();
    for (let start = 0, at = 0; at <= text.length; at++) {
      const code = text.charCodeAt(at);
      if (at < text.length && code !== TAB && code !== NEWLINE && code !== RETURN) continue;
      this.#addStretch(start, at);
      start = at + 1;
      if (code === NEWLINE) this.#startLine();
      else if (start < text.length && (code === RETURN || !this.#addTab())) start = this.#wrap(start);
      // Only a newline counts at the very end: a tab there takes no room.
      if (code !== NEWLINE && start === text.length) return;
    }
  }

  get #line(): Line {
    return this.lines[this.lines.length - 1];
  }

  #startLine(): void {
    this.lines.push({ runs: [], width: 0 });
  }

  /** Goes on to a new line without the spaces at `from`, if any text is left. Returns where that starts. */
  #wrap(from: number): number {
    let at = from;
    while (this.text[at] === ' ') at++;
    if (at < this.text.length) this.#startLine();
    return at;
  }

  /** Returns whether the next tab stop is on this line. */
  #addTab(): boolean {
    const stop = DIGITS_PER_TAB * this.face.digitWidth || 1;
    const next = (Math.floor(this.#line.width / stop) + 1) * stop;
    if (next <= this.#room) this.#line.width = next;
    return next <= this.#room;
  }

  #addStretch(start: number, limit: number): void {
    const { face, text } = this;
    do {
      const line = this.#line;
      let end = this.#room === Infinity ? limit : face.fit(text, this.#room - line.width, start, limit);
      if (end < limit) end = wordEnd(text, start, end);
      if (end === start && start < limit && !line.width)
        end += (text.codePointAt(start) as number) > 0xffff ? 2 : 1;
      line.runs.push({ start, end, x: line.width });
      line.width += face.measure(text, start, end);
      if (end === limit) return;
      start = this.#wrap(end);
    } while (start < text.length);
  }

  /** How far justification moves a line from the block's left edge. */
  indentOf(line: Line): number {
    const spare = this.width - line.width;
    return this.justify === 'left' ? 0 : this.justify === 'right' ? spare : half(spare);
  }

  /** The character at `place`, counted in code points, and where it lies; nothing for a tab or a line end. */
  characterAt(place: number): { text: string; x: number; y: number; width: number } | undefined {
    if (place < 0) return undefined;
    const { face, lines } = this;
    const index = indexOfCodePoint(this.text, place);
    for (const [row, line] of lines.entries()) {
      const run = line.runs.find(({ start, end }) => start <= index && index < end);
      if (!run) continue;
      const text = String.fromCodePoint(this.text.codePointAt(index) as number);
      const { x, width } = face.spanOf(this.text.slice(run.start, run.end), index - run.start);
      return { text, x: this.indentOf(line) + run.x + x, y: row * face.linespace, width };
    }
    return undefined;
  }

  /** @param underlined The place of one character to underline. */
  draw(painter: Painter, left: number, top: number, color: Color, underlined = -1): void {
    const { face, text, lines } = this;
    const visible = painter.clip;
    const first = Math.max(0, Math.floor((visible.y - top) / face.linespace) - 1);
    const last = Math.min(lines.length - 1, Math.ceil((visible.y + visible.height - top) / face.linespace));
    for (let row = first; row <= last; row++) {
      const baseline = top + row * face.linespace + face.ascent;
      for (const { start, end, x } of lines[row].runs) {
        painter.text(face, text.slice(start, end), left + this.indentOf(lines[row]) + x, baseline, color);
      }
    }
    const marked = this.characterAt(underlined);
    if (marked) painter.underline(face, left + marked.x, top + marked.y + face.ascent, marked.width, color);
  }
}

function indexOfCodePoint(text: string, count: number): number {
  let at = 0;
  for (; count > 0 && at < text.length; count--) at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1;
  return at;
}
