import { TkError } from '../../values/error.js';
import { globMatcher } from '../../values/glob.js';
import { RESIZE } from '../../values/option-table.js';
import { textOf } from '../../values/scalar.js';
import type { Entry } from './menu-entry.js';

/** What an entry list needs of each menu that shows it. */
export interface EntryViewer {
  readonly active?: Entry;
  entryAt(x: number | undefined, y: number): Entry | undefined;
  entriesChanged(effect: number): void;
  entryRemoved(entry: Entry): void;
}

/** The entries of a menu and of all its clones. */
export class EntryList<Viewer extends EntryViewer> {
  readonly all: Entry[] = [];
  readonly viewers = new Set<Viewer>();

  readonly #changed = (effect: number): void =>
    this.viewers.forEach((viewer) => viewer.entriesChanged(effect));

  /** How many entries at the top cannot be deleted or displaced: the tear-off entry, if there is one. */
  get fixedCount(): number {
    return Number(this.all[0]?.type === 'tearoff');
  }

  insert(index: number, entry: Entry): void {
    this.all.splice(index, 0, entry);
    entry.onChange = this.#changed;
    this.#changed(RESIZE);
  }

  remove(first: number, count: number): void {
    for (const entry of this.all.splice(first, count)) {
      entry.options.release();
      entry.onChange = undefined;
      this.viewers.forEach((viewer) => viewer.entryRemoved(entry));
    }
    this.#changed(RESIZE);
  }

  /**
   * The number that an index stands for, or -1 for none.
   *
   * @param last What `end` and any larger number mean.
   */
  indexOf(index: unknown, viewer: Viewer, last = this.all.length - 1): number {
    const text = textOf(index);
    const numberOf = (entry: Entry | undefined): number => (entry ? this.all.indexOf(entry) : -1);
    if (text === 'active') return numberOf(viewer.active);
    if (text === 'end' || text === 'last') return last;
    if (text === 'none') return -1;
    if (/^\d+$/.test(text)) return Math.min(Number(text), last);
    const point = /^@(?:(-?\d+),)?(-?\d+)$/.exec(text);
    if (point) return numberOf(viewer.entryAt(point[1] ? Number(point[1]) : undefined, Number(point[2])));
    const matches = globMatcher(text);
    const found = this.all.findIndex(
      ({ values: { label } }) => label !== undefined && (label === text || matches(label)),
    );
    if (found < 0) throw new TkError(`bad menu entry index "${text}"`);
    return found;
  }
}
