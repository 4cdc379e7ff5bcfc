import { TkError } from '../../values/error.js';
import type { Occurrence } from './binding-table.js';
import { compareSpecificity, completes, type PastEvent } from './sequence-matching.js';
import { keyOf, parseSequence, type Sequence } from './sequence.js';

const STANDARD = {
  Cut: '<Control-x> <Control-Lock-X> <F20> <Meta-w>',
  Copy: '<Control-c> <Control-Lock-C> <F16> <Control-w>',
  Paste: '<Control-v> <Control-Lock-V> <F18> <Control-y>',
  PasteSelection: '<ButtonRelease-2>',
  Undo: '<Control-z> <Undo> <F14> <Control-underscore>',
  Redo: '<Control-y> <Shift-Undo> <F12> <Shift-F14>',
  LeftTab: '<Shift-Tab> <ISO_Left_Tab> <hpBackTab>',
};

function nameIn(virtual: string): string {
  const name = /^<<(.+)>>$/s.exec(virtual)?.[1];
  if (!name) throw new TkError(`virtual event "${virtual}" is badly formed`);
  return name;
}

function parsePhysical(source: string): Sequence {
  const sequence = parseSequence(source);
  if (sequence.patterns[0].type !== 'Virtual') return sequence;
  throw new TkError('virtual event not allowed in definition of another virtual event');
}

/** The sequences that each virtual event stands for. */
export class VirtualEvents {
  readonly #definitions = new Map<string, Sequence[]>();

  /** @param onAdd Sees each sequence that is added. */
  constructor(private readonly onAdd: (sequence: Sequence) => void) {
    for (const [name, sources] of Object.entries(STANDARD)) this.add(`<<${name}>>`, sources.split(' '));
  }

  add(virtual: string, sources: readonly string[]): void {
    const name = nameIn(virtual);
    const all = [...(this.#definitions.get(name) ?? []), ...sources.map(parsePhysical)];
    all.forEach(this.onAdd);
    this.#definitions.set(name, [...new Map(all.map((sequence) => [keyOf(sequence), sequence])).values()]);
  }

  /** With no sources, deletes the whole virtual event. */
  delete(virtual: string, sources: readonly string[]): void {
    const name = nameIn(virtual);
    const doomed = sources.map((source) => keyOf(parsePhysical(source)));
    const left = this.#definitions
      .get(name)
      ?.filter((sequence) => doomed.length && !doomed.includes(keyOf(sequence)));
    if (left?.length) this.#definitions.set(name, left);
    else this.#definitions.delete(name);
  }

  /** The sequences of one virtual event, or else the names of all. */
  info(virtual: string | undefined): string[] {
    if (virtual === undefined) return [...this.#definitions.keys()].map((name) => `<<${name}>>`);
    return (this.#definitions.get(nameIn(virtual)) ?? []).map(({ text }) => text);
  }

  completedBy(past: readonly PastEvent[]): Occurrence['virtuals'] {
    const completed = [];
    for (const [name, sequences] of this.#definitions) {
      const sequence = sequences
        .filter((each) => completes(each, past))
        .sort(compareSpecificity)
        .at(-1);
      if (sequence) completed.push({ name, sequence });
    }
    return completed;
  }
}
