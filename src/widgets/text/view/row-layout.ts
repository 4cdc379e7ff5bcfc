// Lays out one row: takes characters until the line ends or the room does, and then aligns them.
import type { Face } from '../../../paint/face.js';
import { half } from '../../../values/scalar.js';
import { characterAround } from '../../shared/insert-cursor.js';
import type { Embedded } from '../embedded.js';
import { type Document, PLACEHOLDER } from '../model/document.js';
import type { Piece } from '../model/piece.js';
import type { Tag } from '../text-tags.js';
import { RowTabs } from './row-tabs.js';
import { type Chunk, rightEdge, type Row } from './row.js';
import type { Style, Styles } from './style.js';

export interface RowSource {
  readonly document: Document<Tag, Embedded>;
  readonly styles: Styles;
}

const SPECIAL = /[\n\t\ufffc]/g;

/** A very long row that does not wrap is laid out again at each keystroke, but few of its pieces change. */
const pieceWidths = new WeakMap<object, { face: Face; width: number }>();

function widthOfPiece(piece: Piece<Tag>, face: Face): number {
  let known = pieceWidths.get(piece);
  if (known?.face !== face) pieceWidths.set(piece, (known = { face, width: face.measure(piece.text) }));
  return known.width;
}

class RowBuilder {
  readonly #chunks: Chunk[] = [];
  /** That of the first character, which sets the margins, the wrapping and the tabs. */
  readonly #lead: Style;
  readonly #startsLine: boolean;
  readonly #tabs: RowTabs;
  /** Where text must end. */
  readonly #right: number;
  #x: number;
  /** What the last tab will take, at least. */
  #reserved = 0;
  #length = 0;
  /** The length at the last place where word wrap may break. */
  #wordBreak = 0;

  constructor(
    private readonly source: RowSource,
    private readonly start: number,
    private readonly width: number,
  ) {
    const { document, styles } = source;
    const lead = (this.#lead = styles.of(document.tagsAt(start)));
    this.#startsLine = start === 0 || document.charAt(start - 1) === '\n';
    this.#x = this.#startsLine ? lead.lmargin1 : lead.lmargin2;
    this.#right = lead.wrap === 'none' ? Infinity : Math.max(this.#x, width - lead.rmargin);
    this.#tabs = new RowTabs(this.#chunks, lead.tabs, styles.face);
  }

  get #room(): number {
    return this.#right - this.#reserved - this.#x;
  }

  build(): Row {
    while (this.#takeNext());
    const endsLine = this.source.document.charAt(this.start + this.#length - 1) === '\n';
    const reach = this.#length + (endsLine ? 0 : 2);
    if (!endsLine && this.#lead.wrap === 'word' && this.#wordBreak) this.#cutAt(this.#wordBreak);
    this.#tabs.settle();
    this.#justify();
    return this.#finish(reach, endsLine);
  }

  #push(kind: Chunk['kind'], style: Style, length: number, width = 0, text = '', embedded?: Embedded): void {
    this.#chunks.push({ kind, start: this.#length, style, embedded, length, text, x: this.#x, width });
    this.#length += length;
    this.#x += width;
  }

  /** Returns whether the row takes more. */
  #takeNext(): boolean {
    const { document, styles } = this.source;
    const offset = this.start + this.#length;
    const { piece, start } = document.locate(offset);
    const style = styles.of(piece.tags);
    const from = offset - start;
    const first = piece.text[from];
    if (style.elide) {
      const newline = piece.text.indexOf('\n', from);
      this.#push('elided', style, (newline < 0 ? piece.length : newline + 1) - from);
      return newline < 0;
    }
    if (first === '\n') {
      this.#push('newline', style, 1);
      return false;
    }
    if (first === '\t') return this.#takeTab(style);
    const embedded = first === PLACEHOLDER && document.embedded.at(offset);
    return embedded ? this.#takeEmbedded(style, embedded) : this.#takeText(style, piece, from);
  }

  #takeText(style: Style, piece: Piece<Tag>, from: number): boolean {
    const { face } = style;
    const room = this.#room;
    SPECIAL.lastIndex = from + 1;
    const end = SPECIAL.test(piece.text) ? SPECIAL.lastIndex - 1 : piece.length;
    if (room === Infinity && end - from === piece.length) {
      this.#push('text', style, piece.length, widthOfPiece(piece, face), piece.text);
      return true;
    }
    let to = room === Infinity ? end : face.fit(piece.text, room, from, end);
    if (to < end) {
      const [before, after] = characterAround(piece.text, to);
      // Every row takes at least one character.
      to = before > from || this.#length ? Math.max(from, before) : Math.min(after, end);
    }
    let width = face.measure(piece.text, from, to);
    // A space may hang over the edge, if any of it fits.
    if (to < end && width < room && piece.text[to] === ' ') [to, width] = [to + 1, room];
    if (to === from) return false;
    const text = piece.text.slice(from, to);
    const lastSpace = text.lastIndexOf(' ');
    if (lastSpace >= 0) this.#wordBreak = this.#length + lastSpace + 1;
    this.#push('text', style, text.length, width, text);
    return to === end;
  }

  #takeTab(style: Style): boolean {
    if (this.#room <= 0 && this.#length) return false;
    const hasStops = this.#lead.justify === 'left';
    if (hasStops && this.#length) {
      this.#tabs.settle();
      this.#x = rightEdge({ chunks: this.#chunks });
    }
    this.#push('tab', style, 1);
    this.#wordBreak = this.#length;
    if (hasStops) this.#reserved = this.#tabs.open(this.#right);
    return this.#room > 0;
  }

  #takeEmbedded(style: Style, item: Embedded): boolean {
    const width = item.size.width + 2 * item.options.values.padx;
    this.#wordBreak = this.#length;
    if (width > this.#room && this.#length) return false;
    this.#push('embedded', style, 1, width, '', item);
    this.#wordBreak = this.#length;
    return true;
  }

  #cutAt(length: number): void {
    const chunks = this.#chunks;
    while (chunks[chunks.length - 1].start >= length) chunks.pop();
    const last = chunks[chunks.length - 1];
    this.#length = length;
    if (last.start + last.length === length) return;
    last.length = length - last.start;
    last.text = last.text.slice(0, last.length);
    last.width = last.style.face.measure(last.text);
  }

  #justify(): void {
    const { justify, rmargin } = this.#lead;
    if (justify === 'left') return;
    const right = this.#right === Infinity ? this.width - rmargin : this.#right;
    const spare = right - rightEdge({ chunks: this.#chunks });
    for (const chunk of this.#chunks) chunk.x += justify === 'right' ? spare : half(spare);
  }

  #finish(reach: number, endsLine: boolean): Row {
    let [ascent, descent, least] = [0, 0, 0];
    for (const { kind, style, embedded } of this.#chunks) {
      if (kind === 'elided') continue;
      let [above, below] = [style.face.ascent + style.offset, style.face.descent - style.offset];
      if (embedded) {
        const { align, pady } = embedded.options.values;
        [above, below] = align === 'baseline' ? [embedded.size.height + pady, pady] : [0, 0];
        if (align !== 'baseline') least = Math.max(least, embedded.size.height + 2 * pady);
      }
      ascent = Math.max(ascent, above);
      descent = Math.max(descent, below);
    }
    const height = Math.max(least, ascent + descent);
    const { spacing1, spacing2, spacing3 } = this.#lead;
    const spaceAbove = this.#startsLine ? spacing1 : spacing2 - half(spacing2);
    const spaceBelow = endsLine ? spacing3 : half(spacing2);
    return {
      start: this.start,
      length: this.#length,
      reach,
      chunks: this.#chunks,
      height: spaceAbove + height + spaceBelow,
      baseline: spaceAbove + ascent + half(height - ascent - descent),
      spaceAbove,
      spaceBelow,
    };
  }
}

/** Whole lines that are elided make one row of no height, however many they are. */
function elidedLines({ document, styles }: RowSource, start: number): Row | undefined {
  if (!styles.isElidedAt(start) || document.lineStart(start) !== start) return undefined;
  const shown = styles.skipElided(start);
  const length = document.lineStart(shown) - start;
  if (!length) return undefined;
  return {
    start,
    length,
    reach: shown - start,
    chunks: [],
    height: 0,
    baseline: 0,
    spaceAbove: 0,
    spaceBelow: 0,
  };
}

/** @param width The room for text. */
export function layOutRow(source: RowSource, start: number, width: number): Row {
  return elidedLines(source, start) ?? new RowBuilder(source, start, width).build();
}
