// The pieces of a text in a balanced tree. Each branch knows how many characters, newlines and tagged
// characters lie under it, so that finding an offset, a line or a tag takes logarithmic time.
import { append, countBreaks, cut, makePiece, type Piece } from './piece.js';

const MOST_CHILDREN = 32;

/** A number of characters for each tag, or a change in those numbers. */
class Tally<Tag> extends Map<Tag, number> {
  add(tag: Tag, count: number): void {
    const sum = (this.get(tag) ?? 0) + count;
    if (sum) this.set(tag, sum);
    else this.delete(tag);
  }

  addAll(other: Tally<Tag>, sign = 1): void {
    for (const [tag, count] of other) this.add(tag, sign * count);
  }

  addPart(part: Part<Tag>, sign = 1): void {
    if (part instanceof Branch) this.addAll(part.tagged, sign);
    else for (const tag of part.tags) this.add(tag, sign * part.length);
  }
}

class Branch<Tag> {
  length = 0;
  breaks = 0;
  /** Counted when first asked for, so that a text whose tags are never looked up does not pay for it. */
  tally: Tally<Tag> | undefined = undefined;

  /** @param children All pieces, or all branches. */
  constructor(public children: Part<Tag>[]) {
    this.remeasure();
  }

  get isLeaf(): boolean {
    return !(this.children[0] instanceof Branch);
  }

  remeasure(): void {
    this.length = this.breaks = 0;
    for (const child of this.children) this.grow(child);
  }

  grow({ length, breaks }: Extent): void {
    this.length += length;
    this.breaks += breaks;
  }

  get tagged(): Tally<Tag> {
    if (this.tally) return this.tally;
    const tally = new Tally<Tag>();
    for (const child of this.children) tally.addPart(child);
    return (this.tally = tally);
  }
}

type Part<Tag> = Branch<Tag> | Piece<Tag>;

interface Extent {
  readonly length: number;
  readonly breaks: number;
}

export interface Located<Tag> {
  readonly piece: Piece<Tag>;
  readonly start: number;
  /** How many newlines come before the piece. */
  readonly line: number;
}

/** What becomes of the characters in a range. */
interface Rewrite<Tag> {
  /** Nothing removes them. */
  piece(piece: Piece<Tag>): Piece<Tag> | undefined;
  readonly removesAll?: boolean;
}

/** Whether some character of `part` has the tag, or lacks it. */
function holds<Tag>(part: Part<Tag>, tag: Tag, isTagged: boolean): boolean {
  if (!(part instanceof Branch)) return part.tags.includes(tag) === isTagged;
  const count = part.tagged.get(tag) ?? 0;
  return isTagged ? count > 0 : count < part.length;
}

function grouped<Tag>(parts: Part<Tag>[]): Branch<Tag>[] {
  const size = Math.ceil(parts.length / Math.ceil(parts.length / MOST_CHILDREN));
  const groups = [];
  for (let at = 0; at < parts.length; at += size) groups.push(new Branch(parts.slice(at, at + size)));
  return groups;
}

function replaceChildren<Tag>(branch: Branch<Tag>, at: number, count: number, parts: Part<Tag>[]): void {
  const { children } = branch;
  if (parts.length <= MOST_CHILDREN) children.splice(at, count, ...parts);
  else branch.children = children.slice(0, at).concat(parts, children.slice(at + count));
}

function insertInto<Tag>(branch: Branch<Tag>, offset: number, pieces: Piece<Tag>[], extent: Extent): void {
  const { children } = branch;
  // Backwards, since most text is added at the end.
  let at = children.length;
  let start = branch.length;
  while (start > offset) start -= children[--at].length;
  branch.grow(extent);
  if (branch.tally) for (const piece of pieces) branch.tally.addPart(piece);
  const child = children[at];
  if (child instanceof Branch) {
    insertInto(child, offset - start, pieces, extent);
    if (child.children.length > MOST_CHILDREN) replaceChildren(branch, at, 1, grouped(child.children));
    return;
  }
  // Adding to a log needs no cut, and no new list.
  if (offset === start && at === children.length - 1) {
    const leaf = children as Piece<Tag>[];
    leaf.pop();
    for (const piece of pieces) append(leaf, piece);
    return append(leaf, child);
  }
  const first = Math.max(0, at - 1);
  const joined = at ? [children[first] as Piece<Tag>] : [];
  const [before, after] = offset > start ? cut(child, offset - start) : [undefined, child];
  if (before) append(joined, before);
  for (const piece of pieces) append(joined, piece);
  append(joined, after);
  replaceChildren(branch, first, at + 1 - first, joined);
}

function rewriteLeaf<Tag>(leaf: Branch<Tag>, from: number, to: number, how: Rewrite<Tag>): Tally<Tag> {
  const change = new Tally<Tag>();
  const pieces: Piece<Tag>[] = [];
  let start = 0;
  for (const piece of leaf.children as Piece<Tag>[]) {
    if (start >= to || start + piece.length <= from) append(pieces, piece);
    else {
      const [head, after] = to - start < piece.length ? cut(piece, to - start) : [piece];
      const [before, inside] = from > start ? cut(head, from - start) : [undefined, head];
      const rewritten = how.piece(inside);
      change.addPart(inside, -1);
      if (rewritten) change.addPart(rewritten);
      for (const part of [before, rewritten, after]) if (part) append(pieces, part);
    }
    start += piece.length;
  }
  leaf.children = pieces;
  return change;
}

/** Also splits the children that have grown too large, and joins small neighbours. */
function rewriteChildren<Tag>(branch: Branch<Tag>, from: number, to: number, how: Rewrite<Tag>): Tally<Tag> {
  const change = new Tally<Tag>();
  const kept: Branch<Tag>[] = [];
  let end = 0;
  for (const child of branch.children as Branch<Tag>[]) {
    const start = end;
    end += child.length;
    if (how.removesAll && from <= start && end <= to) {
      change.addPart(child, -1);
      continue;
    }
    if (start < to && end > from) change.addAll(rewrite(child, from - start, to - start, how));
    const last = kept.at(-1);
    if (child.children.length > MOST_CHILDREN) kept.push(...grouped(child.children));
    else if (last && last.children.length + child.children.length <= MOST_CHILDREN / 2)
      kept[kept.length - 1] = new Branch(last.children.concat(child.children));
    else kept.push(child);
  }
  branch.children = kept;
  return change;
}

function rewrite<Tag>(branch: Branch<Tag>, from: number, to: number, how: Rewrite<Tag>): Tally<Tag> {
  const change = (branch.isLeaf ? rewriteLeaf : rewriteChildren)(branch, from, to, how);
  branch.remeasure();
  branch.tally?.addAll(change);
  return change;
}

function findAfter<Tag>(branch: Branch<Tag>, from: number, tag: Tag, isTagged: boolean): number | undefined {
  let end = 0;
  for (const child of branch.children) {
    const start = end;
    end += child.length;
    if (end <= from || !holds(child, tag, isTagged)) continue;
    if (!(child instanceof Branch)) return Math.max(start, from);
    const found = findAfter(child, from - start, tag, isTagged);
    if (found !== undefined) return start + found;
  }
  return undefined;
}

function findBefore<Tag>(branch: Branch<Tag>, to: number, tag: Tag, isTagged: boolean): number | undefined {
  let start = branch.length;
  for (let at = branch.children.length - 1; at >= 0; at--) {
    const child = branch.children[at];
    start -= child.length;
    if (start >= to || !holds(child, tag, isTagged)) continue;
    if (!(child instanceof Branch)) return Math.min(start + child.length, to);
    const found = findBefore(child, to - start, tag, isTagged);
    if (found !== undefined) return start + found;
  }
  return undefined;
}

/** Starts with one newline. Callers insert before the last character, and never remove it. */
export class PieceTree<Tag> {
  #root = new Branch<Tag>([makePiece('\n', [])]);
  /** The last piece found. Reading mostly goes on from there. */
  #recent?: Located<Tag>;

  get length(): number {
    return this.#root.length;
  }

  get breaks(): number {
    return this.#root.breaks;
  }

  /** The piece with the character at `offset`, which must be below `length`. */
  locate(offset: number): Located<Tag> {
    const recent = this.#recent;
    if (recent && offset >= recent.start && offset < recent.start + recent.piece.length) return recent;
    return this.#descend('length', offset);
  }

  /** The piece with the character or the newline of that number, counted from 0. */
  #descend(measure: keyof Extent, wanted: number): Located<Tag> {
    const isByLength = measure === 'length';
    let part: Part<Tag> = this.#root;
    let start = 0;
    let line = 0;
    while (part instanceof Branch) {
      const children: Part<Tag>[] = part.children;
      let at = 0;
      for (; at < children.length - 1; at++) {
        const { length, breaks } = children[at];
        if (wanted < (isByLength ? start + length : line + breaks)) break;
        start += length;
        line += breaks;
      }
      part = children[at];
    }
    return (this.#recent = { piece: part, start, line });
  }

  /** How many newlines come before `offset`. */
  breaksBefore(offset: number): number {
    if (offset >= this.length) return this.breaks;
    const { piece, start, line } = this.locate(offset);
    return line + countBreaks(piece.text, 0, offset - start);
  }

  /** The offset of a newline, by its number from 0. */
  offsetOfBreak(number: number): number {
    const { piece, start, line } = this.#descend('breaks', number);
    let at = -1;
    for (let left = number - line; left >= 0; left--) at = piece.text.indexOf('\n', at + 1);
    return start + at;
  }

  /** The first offset from `from` on whose character has the tag, or lacks it. */
  findAfter(from: number, tag: Tag, isTagged: boolean): number | undefined {
    return findAfter(this.#root, from, tag, isTagged);
  }

  /** The end of the last character before `to` that has the tag, or lacks it. */
  findBefore(to: number, tag: Tag, isTagged: boolean): number | undefined {
    return findBefore(this.#root, to, tag, isTagged);
  }

  insert(offset: number, pieces: Piece<Tag>[]): void {
    const extent = { length: 0, breaks: 0 };
    for (const { length, breaks } of pieces) {
      extent.length += length;
      extent.breaks += breaks;
    }
    insertInto(this.#root, offset, pieces, extent);
    this.#balanceRoot();
  }

  remove(from: number, to: number): void {
    rewrite(this.#root, from, to, { piece: () => undefined, removesAll: true });
    this.#balanceRoot();
  }

  retag(from: number, to: number, change: (tags: readonly Tag[]) => readonly Tag[]): void {
    rewrite(this.#root, from, to, {
      piece: ({ text, tags, breaks }) => makePiece(text, change(tags), breaks),
    });
    this.#balanceRoot();
  }

  #balanceRoot(): void {
    this.#recent = undefined;
    while (this.#root.children.length > MOST_CHILDREN) this.#root = new Branch(grouped(this.#root.children));
    while (this.#root.children.length === 1 && !this.#root.isLeaf)
      this.#root = this.#root.children[0] as Branch<Tag>;
  }
}
