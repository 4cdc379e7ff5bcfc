// What Ctrl-Z and Ctrl-Y go back and forth through.

export interface LineState {
  readonly text: string;
  readonly insertIndex: number;
  readonly selection?: readonly [start: number, end: number];
}

const MOST_STEPS = 100;

export class LineHistory {
  #past: LineState[] = [];
  #future: LineState[] = [];
  /** The last edit: the event that made it, what it did, and where it left the cursor. */
  #last?: { readonly cause: object; readonly kind: string; readonly place: number };

  /** Call it before an edit. Those of one event are one step, and so is a run of typing or of deleting. */
  record(before: LineState, cause: object, start: number, end: number, added: string): void {
    const kind = !added ? (end - start === 1 ? 'erase' : 'other') : added.length === 1 ? 'type' : 'other';
    const last = this.#last;
    const isAdjacent =
      last?.kind === kind && kind !== 'other' && (last.place === start || last.place === end);
    const goesOn = last?.cause === cause || (isAdjacent && added !== ' ' && !before.selection);
    if (!goesOn) this.#past = [...this.#past.slice(1 - MOST_STEPS), before];
    this.#future = [];
    this.#last = { cause, kind, place: start + added.length };
  }

  /** Has `restore` bring back the state before or after `now`. If it refuses, that state stays where it is. */
  travel(isBack: boolean, now: LineState, restore: (state: LineState) => boolean): void {
    const [from, to] = isBack ? [this.#past, this.#future] : [this.#future, this.#past];
    const state = from.at(-1);
    this.#last = undefined;
    if (!state || !restore(state)) return;
    from.pop();
    to.push(now);
  }
}
