// What a text widget holds: characters, their tags, marks and embedded things. It knows nothing of the screen.
// A place is an offset in UTF-16 units, from 0 to `length`. The last character is always a newline.
import { type Anchor, Anchors } from './anchors.js';
import { type Located, PieceTree } from './piece-tree.js';
import { countPairs, piecesOf, splitsPair } from './piece.js';
import { Marks } from './text-marks.js';

export type Range = readonly [from: number, to: number];

export interface Run<Tag> {
  readonly text: string;
  readonly tags: readonly Tag[];
  /** Whether its text is the placeholder of an embedded thing. */
  readonly isEmbedded?: boolean;
}

/** The character that stands for an embedded window or image. */
export const PLACEHOLDER = '\ufffc';

/** Well within the longest string that JavaScript engines make. */
export const LONGEST_TEXT = 2 ** 28;

export class Document<Tag = unknown, Embedded extends Anchor = Anchor> {
  readonly marks = new Marks();
  readonly embedded = new Anchors<Embedded>();
  readonly #tree = new PieceTree<Tag>();
  /** The last line that was read whole. A loop of searches reads a long one again and again. */
  #line?: { readonly start: number; readonly text: string };

  /** Until it has held a surrogate pair, counting characters needs no look at them. */
  #mayHoldPairs = false;

  get length(): number {
    return this.#tree.length;
  }

  get lineCount(): number {
    return this.#tree.breaks;
  }

  locate(offset: number): Located<Tag> {
    return this.#tree.locate(offset);
  }

  /** The number of the line with `offset`, from 0. */
  lineOf(offset: number): number {
    return this.#tree.breaksBefore(offset);
  }

  /** Past the last line this is `length`. */
  startOfLine(line: number): number {
    return line <= 0 ? 0 : line >= this.lineCount ? this.length : this.#tree.offsetOfBreak(line - 1) + 1;
  }

  lineStart(offset: number): number {
    if (offset <= 0 || offset >= this.length) return offset;
    const { piece, start, line } = this.locate(offset - 1);
    const found = piece.text.lastIndexOf('\n', offset - 1 - start);
    return found < 0 ? this.startOfLine(line) : start + found + 1;
  }

  /** The offset of the newline that ends the line with `offset`. */
  lineEnd(offset: number): number {
    if (offset >= this.length) return this.length;
    const { piece, start, line } = this.locate(offset);
    const found = piece.text.indexOf('\n', offset - start);
    return found < 0 ? this.#tree.offsetOfBreak(line + piece.breaks) : start + found;
  }

  /** The line that begins at `start`, with its newline. */
  lineText(start: number): string {
    if (this.#line?.start !== start) this.#line = { start, text: this.slice(start, this.lineEnd(start) + 1) };
    return this.#line.text;
  }

  /** Empty outside the text. */
  charAt(offset: number): string {
    if (offset < 0 || offset >= this.length) return '';
    const { piece, start } = this.locate(offset);
    return piece.text[offset - start];
  }

  /** `offset`, or the next one in that direction if it would split a surrogate pair. */
  aligned(offset: number, direction: 1 | -1): number {
    const isInPair = this.#mayHoldPairs && splitsPair(this.charAt(offset - 1) + this.charAt(offset), 1);
    return isInPair ? offset + direction : offset;
  }

  /** The end of the code point at `offset`. */
  after(offset: number): number {
    return this.aligned(Math.min(offset + 1, this.length), 1);
  }

  /** How many code points a range holds. Indices count those, as Perl does. */
  countCharacters(from: number, to: number): number {
    let count = to - from;
    for (let at = from; this.#mayHoldPairs && at < to;) {
      const { piece, start } = this.locate(at);
      count -= countPairs(piece, at - start, Math.min(piece.length, to - start));
      at = start + piece.length;
    }
    return count;
  }

  /** The offset `count` code points after or before `offset`, but not past `limit`. */
  advance(offset: number, count: number, limit: number): number {
    const direction = count < 0 ? -1 : 1;
    // A code point takes at least one unit, so no round goes too far.
    for (let left = Math.abs(count); left > 0 && direction * (limit - offset) > 0;) {
      const units = Math.min(left, Math.abs(limit - offset));
      const next = units < left ? limit : this.aligned(offset + direction * units, direction);
      left -= this.countCharacters(Math.min(offset, next), Math.max(offset, next));
      offset = next;
    }
    return offset;
  }

  /** Stretches of text with the same tags. Neighbours may have the same tags too. */
  runs(from: number, to: number): Run<Tag>[] {
    const runs = [];
    for (let at = from; at < to;) {
      const { piece, start } = this.locate(at);
      runs.push({ text: piece.text.slice(at - start, to - start), tags: piece.tags });
      at = start + piece.length;
    }
    return runs;
  }

  /** With a placeholder for each embedded thing. */
  slice(from: number, to: number): string {
    let text = '';
    for (const run of this.runs(from, to)) text += run.text;
    return text;
  }

  /** The parts of a range that lie between its embedded things. */
  textRanges(from: number, to: number): Range[] {
    const ranges: Range[] = [];
    for (const { offset } of this.embedded.within(from, to)) {
      ranges.push([from, offset]);
      from = offset + 1;
    }
    return [...ranges, [from, to]];
  }

  /** Like `runs`, with each embedded thing in a run of its own. */
  contents(from: number, to: number): Run<Tag>[] {
    return this.textRanges(from, to).flatMap(([start, end]) => {
      const runs = this.runs(start, end);
      return end < to ? [...runs, { text: PLACEHOLDER, tags: this.tagsAt(end), isEmbedded: true }] : runs;
    });
  }

  /** Without the embedded things. */
  text(from: number, to: number): string {
    return this.textRanges(from, to)
      .map((range) => this.slice(...range))
      .join('');
  }

  tagsAt(offset: number): readonly Tag[] {
    return offset < 0 || offset >= this.length ? [] : this.locate(offset).piece.tags;
  }

  /** The tags on both sides of `offset`, which text inserted there takes. */
  tagsAround(offset: number): readonly Tag[] {
    const after = this.tagsAt(offset);
    const before = after.length ? this.tagsAt(offset - 1) : after;
    return before === after ? after : before.filter((tag) => after.includes(tag));
  }

  /** @param offset Below `length`. */
  insert(offset: number, text: string, tags: readonly Tag[] = this.tagsAround(offset)): void {
    this.#line = undefined;
    this.#mayHoldPairs ||= /[\ud800-\udfff]/.test(text);
    this.#tree.insert(offset, piecesOf(text, tags));
    this.marks.inserted(offset, text.length);
    this.embedded.inserted(offset, text.length);
  }

  embed(offset: number, item: Embedded, tags: readonly Tag[]): void {
    this.insert(offset, PLACEHOLDER, tags);
    item.offset = offset;
    this.embedded.add(item);
  }

  /** Returns the embedded things that went with the text. @param to Below `length`. */
  remove(from: number, to: number): Embedded[] {
    this.#line = undefined;
    this.#tree.remove(from, to);
    const gone = this.embedded.take(from, to);
    this.marks.removed(from, to);
    this.embedded.removed(from, to);
    return gone;
  }

  /** Adds a tag to a range or takes it off. Returns the part of the range that this changed. */
  setTag(tag: Tag, from: number, to: number, isTagged: boolean): Range | undefined {
    const first = this.#tree.findAfter(from, tag, !isTagged);
    if (first === undefined || first >= to) return undefined;
    const last = this.#tree.findBefore(to, tag, !isTagged) as number;
    // Pieces that shared a list of tags go on sharing one.
    const changed = new Map<readonly Tag[], readonly Tag[]>();
    this.#tree.retag(first, last, (tags) => {
      if (tags.includes(tag) === isTagged) return tags;
      if (!changed.has(tags))
        changed.set(tags, isTagged ? [...tags, tag] : tags.filter((each) => each !== tag));
      return changed.get(tags) as readonly Tag[];
    });
    return [first, last];
  }

  /** The first offset after `offset` at which the tag starts or stops, or else `length`. */
  nextToggle(tag: Tag, offset: number): number {
    return this.#tree.findAfter(offset, tag, !this.tagsAt(offset).includes(tag)) ?? this.length;
  }

  /** The first range of the tag that starts at or after `offset`. */
  nextRange(tag: Tag, offset: number): Range | undefined {
    const gap = this.tagsAt(offset - 1).includes(tag) ? this.nextToggle(tag, offset - 1) : offset;
    const from = this.#tree.findAfter(gap, tag, true);
    return from === undefined ? undefined : [from, this.nextToggle(tag, from)];
  }

  /** The last range of the tag that starts before `offset`. */
  previousRange(tag: Tag, offset: number): Range | undefined {
    const end = this.#tree.findBefore(offset, tag, true);
    if (end === undefined) return undefined;
    return [this.#tree.findBefore(end, tag, false) ?? 0, this.nextToggle(tag, end - 1)];
  }

  ranges(tag: Tag): Range[] {
    const ranges = [];
    for (let range = this.nextRange(tag, 0); range; range = this.nextRange(tag, range[1])) ranges.push(range);
    return ranges;
  }

  /** From the first character with the tag to the last. */
  extent(tag: Tag): Range | undefined {
    const from = this.#tree.findAfter(0, tag, true);
    return from === undefined ? undefined : [from, this.#tree.findBefore(this.length, tag, true) as number];
  }
}
