import { firstWhere } from '../../values/sorted.js';

/** A set of whole numbers, held as runs, so that selecting a million rows costs no more than selecting one. */
export class IndexSet {
  /** Ascending: where a run starts, where it has ended, where the next starts, and so on. */
  #edges: number[] = [];

  get isEmpty(): boolean {
    return this.#edges.length === 0;
  }

  /** The number of edges at or below `index`. It is odd within a run. */
  #rank(index: number): number {
    return firstWhere(this.#edges, (edge) => edge > index);
  }

  has(index: number): boolean {
    return this.#rank(index) % 2 === 1;
  }

  /** Adds or removes the numbers from `start` up to, but not including, `end`. */
  mark(start: number, end: number, isMember: boolean): void {
    if (start >= end) return;
    const [before, after] = [this.#rank(start - 1), this.#rank(end)];
    const edges = [];
    if (before % 2 !== Number(isMember)) edges.push(start);
    if (after % 2 !== Number(isMember)) edges.push(end);
    this.#edges.splice(before, after - before, ...edges);
  }

  /** Makes the members from `start` up to `end` those of `other`. */
  copyFrom(other: IndexSet, start: number, end: number): void {
    this.mark(start, end, false);
    const edges = other.#edges;
    for (let at = other.#rank(start) & ~1; edges[at] < end; at += 2)
      this.mark(Math.max(start, edges[at]), Math.min(end, edges[at + 1]), true);
  }

  /** Follows a list in which `removed` rows at `start` were replaced by `added` new ones, which are not members. */
  splice(start: number, removed: number, added: number): void {
    const edges = this.#edges;
    if (!edges.length || edges[edges.length - 1] <= start) return;
    const end = start + removed;
    const tail = edges.slice(this.#rank(end));
    if (this.has(end)) tail.unshift(end);
    this.mark(start, Infinity, false);
    const shift = added - removed;
    for (let at = 0; at < tail.length; at += 2) this.mark(tail[at] + shift, tail[at + 1] + shift, true);
  }

  toArray(): number[] {
    const members = [];
    for (let at = 0; at < this.#edges.length; at += 2)
      for (let index = this.#edges[at]; index < this.#edges[at + 1]; index++) members.push(index);
    return members;
  }
}
