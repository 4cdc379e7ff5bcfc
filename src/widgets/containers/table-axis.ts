// The rows or the columns of a table: which of them show, and where.
import { clamp } from '../../values/scalar.js';
import type { Fractions } from '../shared/scrolling.js';

/** Where the tracks that show start, by their index. */
type TrackStarts = Map<number, number>;

export class TableAxis {
  /** How many tracks are scrolled out of sight, after the fixed ones. */
  hidden = 0;
  /** The length of each track. */
  lengths: readonly number[] = [];
  /** How many tracks at the start do not scroll. */
  fixed = 0;
  room = 0;

  get #firstScrolling(): number {
    return clamp(this.fixed, 0, this.lengths.length);
  }

  get fixedLength(): number {
    return this.lengths.slice(0, this.#firstScrolling).reduce((sum, length) => sum + length, 0);
  }

  /** The most that any `count` tracks in a row need. */
  lengthFor(count: number): number {
    const { lengths } = this;
    let [run, longest] = [0, 0];
    for (let at = 0; at < lengths.length && count > 0; at++) {
      run += lengths[at] - (lengths[at - count] ?? 0);
      longest = Math.max(longest, run);
    }
    return longest;
  }

  /** The fewest tracks that must be hidden for the track `last` to show. */
  #hiddenToShow(last: number): number {
    let first = last;
    let spare = this.room - this.fixedLength - (this.lengths[last] ?? 0);
    while (first > this.#firstScrolling && (spare -= this.lengths[first - 1]) >= 0) first--;
    return Math.max(0, first - this.#firstScrolling);
  }

  /** It goes no further than is needed to show the last track. */
  scrollTo(hidden: number): void {
    this.hidden = clamp(Math.trunc(hidden), 0, this.#hiddenToShow(this.lengths.length - 1));
  }

  see(track: number): void {
    if (track < this.#firstScrolling) return;
    const last = Math.min(track, this.lengths.length - 1);
    this.scrollTo(clamp(this.hidden, this.#hiddenToShow(last), last - this.#firstScrolling));
  }

  /** Only whole tracks show. `end` is where the last of them ends. */
  shown(): { starts: TrackStarts; end: number } {
    const starts: TrackStarts = new Map();
    let end = 0;
    for (let at = 0; ; at++) {
      if (at === this.#firstScrolling) at += this.hidden;
      if (at >= this.lengths.length || end + this.lengths[at] > this.room) return { starts, end };
      starts.set(at, end);
      end += this.lengths[at];
    }
  }

  fractions(): Fractions {
    const scrolling = this.lengths.length - this.#firstScrolling;
    if (!scrolling) return [0, 1];
    const count = Math.max(0, this.shown().starts.size - this.#firstScrolling);
    return [this.hidden / scrolling, (this.hidden + count) / scrolling];
  }
}
