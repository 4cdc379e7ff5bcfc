// The edits that can be undone and redone, in steps.
import type { Run } from './document.js';

export interface Edit<Tag> {
  readonly kind: 'insert' | 'delete';
  readonly offset: number;
  readonly runs: readonly Run<Tag>[];
}

export function endOf({ offset, runs }: Edit<unknown>): number {
  return runs.reduce((end, run) => end + run.text.length, offset);
}

function inverse<Tag>(edit: Edit<Tag>): Edit<Tag> {
  return { ...edit, kind: edit.kind === 'insert' ? 'delete' : 'insert' };
}

export class History<Tag> {
  #done: Edit<Tag>[][] = [];
  #undone: Edit<Tag>[][] = [];
  /** Whether the last step takes further edits. */
  #isOpen = false;
  #groupDepth = 0;

  get stepCount(): number {
    return this.#done.length;
  }

  /** The last edit of the step that is still open. */
  get latest(): Edit<Tag> | undefined {
    return this.#isOpen ? this.#done.at(-1)?.at(-1) : undefined;
  }

  /** @param mostSteps The oldest steps beyond this many are forgotten. 0 keeps them all. */
  record(edit: Edit<Tag>, mostSteps: number): void {
    if (this.#isOpen) this.#done[this.#done.length - 1].push(edit);
    else this.#done.push([edit]);
    this.#isOpen = true;
    this.#undone = [];
    if (mostSteps > 0 && this.#done.length > mostSteps) this.#done.splice(0, this.#done.length - mostSteps);
  }

  /** Ends the open step, unless a group is keeping it open. */
  separate(): void {
    if (!this.#groupDepth) this.#isOpen = false;
  }

  /** The edits until the matching `endGroup` make one step: a new one, or else the open one. */
  beginGroup(continuesStep = false): void {
    if (!continuesStep) this.separate();
    this.#groupDepth++;
  }

  endGroup(): void {
    this.#groupDepth = Math.max(0, this.#groupDepth - 1);
  }

  /** The edits that take the last step back, if there is one. */
  undo(): Edit<Tag>[] | undefined {
    return this.#move(this.#done, this.#undone)?.map(inverse).reverse();
  }

  redo(): Edit<Tag>[] | undefined {
    return this.#move(this.#undone, this.#done);
  }

  #move(from: Edit<Tag>[][], to: Edit<Tag>[][]): Edit<Tag>[] | undefined {
    const step = from.pop();
    if (step) to.push(step);
    this.#isOpen = false;
    return step;
  }

  reset(): void {
    this.#done = [];
    this.#undone = [];
    this.#isOpen = false;
  }
}
