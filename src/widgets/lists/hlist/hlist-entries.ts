// The hierarchy of an HList, without its looks.
import { TkError } from '../../../values/error.js';
import { textOf, toInteger } from '../../../values/scalar.js';
import type { DisplayItem } from './display-item.js';

/**
 * An entry of an {@link HList}: the names of its ancestors and its own, with the list's `separator` between.
 *
 * @category Option values
 */
export type EntryPath = string | number;

/** Its owner is the entry whose size depends on it. Headers and indicators have none. */
export type Item = DisplayItem<Entry | undefined>;

export class Entry {
  readonly depth: number;
  previous?: Entry;
  next?: Entry;
  first?: Entry;
  last?: Entry;
  /** How many children it has ever had, which numbers the next one. */
  births = 0;
  /** By column. */
  items: (Item | undefined)[] = [];
  indicator?: Item;
  data: unknown;
  state: 'normal' | 'disabled' = 'normal';
  isHidden = false;
  /** Its place when it was last laid out; see `Rows`. */
  row = -1;
  top = 0;
  height = 0;

  constructor(
    readonly path: string,
    readonly parent?: Entry,
  ) {
    this.depth = parent ? parent.depth + 1 : -1;
  }

  get children(): Entry[] {
    const children = [];
    for (let child = this.first; child; child = child.next) children.push(child);
    return children;
  }

  /** Whether neither it nor an ancestor is hidden. */
  get isShown(): boolean {
    let step = this.parent;
    while (step && !step.isHidden) step = step.parent;
    return !step && !this.isHidden;
  }
}

/** The entry after `entry` and its offspring, as long as that lies within `limit`. */
function pastOffspring(entry: Entry, limit?: Entry): Entry | undefined {
  let step: Entry | undefined = entry;
  while (step && step !== limit && !step.next) step = step.parent;
  return step === limit ? undefined : step?.next;
}

export function entryAfter(entry: Entry, limit?: Entry): Entry | undefined {
  return entry.first ?? pastOffspring(entry, limit);
}

export function entryBefore(entry: Entry): Entry | undefined {
  let step = entry.previous;
  if (!step) return entry.depth > 0 ? entry.parent : undefined;
  while (step.last) step = step.last;
  return step;
}

/** The entry that is drawn below a shown one. */
export function shownAfter(entry: Entry): Entry | undefined {
  let step = entryAfter(entry);
  while (step?.isHidden) step = pastOffspring(step);
  return step;
}

/** All below `entry`, from the top down. */
export function offspringOf(entry: Entry): Entry[] {
  const all = [];
  for (let step = entry.first; step; step = entryAfter(step, entry)) all.push(step);
  return all;
}

function childAt(parent: Entry, index: number): Entry | undefined {
  let child = index < 0 ? undefined : parent.first;
  for (let skipped = 0; child && skipped < index; skipped++) child = child.next;
  return child;
}

export class Entries {
  readonly root = new Entry('');
  readonly byPath = new Map<string, Entry>();

  find(path: unknown): Entry {
    const entry = this.byPath.get(textOf(path));
    if (!entry) throw new TkError(`Entry "${textOf(path)}" not found`);
    return entry;
  }

  /** An empty path stands for the parent of the top level. */
  findParent(path: unknown): Entry {
    const parent = textOf(path) ? this.byPath.get(textOf(path)) : this.root;
    if (!parent) throw new TkError(`parent element "${textOf(path)}" does not exist`);
    return parent;
  }

  /** An entry for `path`, not yet in the hierarchy. A lone separator names an entry of the top level. */
  prepare(path: string, separator: string): Entry {
    const cut = path === separator ? -1 : path.lastIndexOf(separator);
    const parent = this.findParent(cut < 0 ? '' : path.slice(0, cut) || separator);
    if (this.byPath.has(path)) throw new TkError(`element "${path}" already exists`);
    if (!path) throw new TkError('an entry path cannot be empty');
    return new Entry(path, parent);
  }

  /** Like `prepare`, with a number for a name. */
  prepareChild(parent: Entry, separator: string): Entry {
    const prefix = parent === this.root ? '' : parent.path + separator;
    let number = parent.births;
    while (this.byPath.has(prefix + number)) number++;
    return new Entry(prefix + number, parent);
  }

  /** The sibling that a new entry goes before, or none if it goes last. */
  successorOf(entry: Entry, place: 'at' | 'before' | 'after', value: unknown): Entry | undefined {
    if (place === 'at') return childAt(entry.parent as Entry, toInteger(value));
    const sibling = this.find(value);
    if (sibling.parent !== entry.parent)
      throw new TkError(`cannot add entry ${place} "${sibling.path}": it has another parent`);
    return place === 'before' ? sibling : sibling.next;
  }

  link(entry: Entry, next: Entry | undefined): void {
    const parent = entry.parent as Entry;
    const previous = next ? next.previous : parent.last;
    this.#join(parent, previous, entry);
    this.#join(parent, entry, next);
    parent.births++;
    this.byPath.set(entry.path, entry);
  }

  /** Returns the entry and its offspring. */
  unlink(entry: Entry): Entry[] {
    const gone = [entry].concat(offspringOf(entry));
    this.#join(entry.parent as Entry, entry.previous, entry.next);
    for (const { path } of gone) this.byPath.delete(path);
    return gone;
  }

  #join(parent: Entry, upper: Entry | undefined, lower: Entry | undefined): void {
    if (upper) upper.next = lower;
    else parent.first = lower;
    if (lower) lower.previous = upper;
    else parent.last = upper;
  }
}
