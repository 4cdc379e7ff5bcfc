import { textOf } from '../../../values/scalar.js';
import { IdTable } from './id-table.js';
import { isTagExpression, parseTagExpression } from './tag-expression.js';

/** What a display list keeps on each of its entries. */
export interface Listed<Entry> {
  readonly id: number;
  tags: readonly string[];
  /** Grows from the bottom of the stack to its top. */
  rank: number;
  above: Entry | undefined;
  below: Entry | undefined;
}

export const NO_TAGS: readonly string[] = [];

/** The id that `tagOrId` spells, if it is not a tag. */
export function idIn(tagOrId: unknown): number | undefined {
  if (typeof tagOrId === 'number') return tagOrId;
  const text = textOf(tagOrId);
  return /^\d+$/.test(text) ? Number(text) : undefined;
}

/** Entries in stacking order, found by id, tag or tag expression without a walk over the others. */
export class DisplayList<Entry extends Listed<Entry>> {
  readonly #byId = new IdTable<Entry>();
  readonly #byTag = new Map<string, Set<Entry>>();
  #bottom?: Entry;
  #top?: Entry;

  get top(): Entry | undefined {
    return this.#top;
  }

  get(id: number): Entry | undefined {
    return this.#byId.get(id);
  }

  /** Puts it on top. Its tags are given afterwards, by `retag`. */
  add(entry: Entry): void {
    this.#byId.set(entry.id, entry);
    entry.rank = (this.#top?.rank ?? 0) + 1;
    this.#link(this.#top, entry);
    this.#link(entry, undefined);
  }

  remove(entry: Entry): void {
    this.retag(entry, NO_TAGS);
    this.#byId.delete(entry.id);
    this.#unlink(entry);
  }

  retag(entry: Entry, tags: readonly string[]): void {
    for (const tag of tags) this.#byTag.set(tag, (this.#byTag.get(tag) ?? new Set<Entry>()).add(entry));
    for (const tag of entry.tags) {
      const bearers = tags.includes(tag) ? undefined : this.#byTag.get(tag);
      if (bearers?.delete(entry) && !bearers.size) this.#byTag.delete(tag);
    }
    entry.tags = tags;
  }

  addTag(entry: Entry, tag: string): void {
    if (!entry.tags.includes(tag)) this.retag(entry, [...entry.tags, tag]);
  }

  removeTag(entry: Entry, tag: string): void {
    if (entry.tags.includes(tag))
      this.retag(
        entry,
        entry.tags.filter((other) => other !== tag),
      );
  }

  /** From the bottom up. */
  all(): Entry[] {
    const entries: Entry[] = [];
    for (let entry = this.#bottom; entry; entry = entry.above) entries.push(entry);
    return entries;
  }

  /** What an id, a tag or an expression names, or any of an array of those, from the bottom up. */
  matching(tagOrId: unknown): Entry[] {
    if (Array.isArray(tagOrId))
      return this.sorted([...new Set(tagOrId.flatMap((each) => this.matching(each)))]);
    const id = idIn(tagOrId);
    if (id !== undefined) {
      const entry = this.#byId.get(id);
      return entry ? [entry] : [];
    }
    const text = textOf(tagOrId);
    if (text === 'all') return this.all();
    if (!isTagExpression(text)) return this.sorted(this.#bearers(text));
    const { matches, needsOneOf } = parseTagExpression(text);
    const candidates = needsOneOf
      ? this.sorted([...new Set(needsOneOf.flatMap((tag) => this.#bearers(tag)))])
      : this.all();
    return candidates.filter((entry) => matches(entry.tags));
  }

  first(tagOrId: unknown): Entry | undefined {
    return tagOrId === 'all' ? this.#bottom : this.matching(tagOrId)[0];
  }

  #bearers(tag: string): Entry[] {
    return [...(this.#byTag.get(tag) ?? [])];
  }

  /** Some of its entries, from the bottom up. The array that is given may be reused. */
  sorted(entries: Entry[]): Entry[] {
    if (entries.length < 64 || 8 * entries.length < this.#byId.size)
      return entries.sort((a, b) => a.rank - b.rank);
    // For a large share of the entries, a walk is faster than a sort.
    if (entries.length === this.#byId.size) return this.all();
    const wanted = new Set(entries);
    return this.all().filter((entry) => wanted.has(entry));
  }

  /** Moves `entries`, which are in order, to just above `base`, or to the bottom if there is none. */
  restack(entries: readonly Entry[], base: Entry | undefined): void {
    for (const entry of entries.toReversed()) {
      if (entry === base) base = entry.below;
      this.#unlink(entry);
    }
    this.#insert(entries, base);
  }

  #link(lower: Entry | undefined, upper: Entry | undefined): void {
    if (lower) lower.above = upper;
    else this.#bottom = upper;
    if (upper) upper.below = lower;
    else this.#top = lower;
  }

  #unlink(entry: Entry): void {
    this.#link(entry.below, entry.above);
    entry.above = entry.below = undefined;
  }

  #insert(entries: readonly Entry[], base: Entry | undefined): void {
    const cover = base ? base.above : this.#bottom;
    let last = base;
    for (const entry of entries) {
      this.#link(last, entry);
      last = entry;
    }
    this.#link(last, cover);
    this.#rankBetween(base, cover, entries.length);
  }

  /** Ranks the `count` entries between two others. Where the gap is too small, it takes in more neighbours. */
  #rankBetween(lower: Entry | undefined, upper: Entry | undefined, count: number): void {
    const LEAST_STEP = 2 ** -16;
    while (lower && upper && upper.rank - lower.rank < LEAST_STEP * (count + 1) ** 1.5) {
      [lower, upper] = [lower.below, upper.above];
      count += 2;
    }
    const step = lower && upper ? (upper.rank - lower.rank) / (count + 1) : 1;
    let rank = lower ? lower.rank : (upper?.rank ?? 0) - count - 1;
    for (let entry = lower ? lower.above : this.#bottom; entry && entry !== upper; entry = entry.above)
      entry.rank = rank += step;
  }
}
