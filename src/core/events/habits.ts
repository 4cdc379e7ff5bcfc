// Bindings that come with a look. Each stands in for a class binding, unless the program has its own use for the event.
import type { Habit } from '../../look/look.js';
import type { Callback } from '../../values/callback.js';
import type { Peer } from '../peer.js';
import { BindingTable, type Occurrence } from './binding-table.js';
import { compareSpecificity } from './sequence-matching.js';
import type { Sequence } from './sequence.js';

export interface HabitTerms {
  /** Whether it applies to that widget just now. */
  readonly when?: (peer: Peer) => boolean;
  /** Set where it stands in even though the widget, its toplevel or `all` has a binding for the event. */
  readonly isFirm?: boolean;
}

interface StandIn extends HabitTerms {
  readonly habit: Habit;
  readonly sequence: string;
  /** What the class had for that sequence. */
  readonly replaced: unknown;
}

export class Habits {
  readonly #table: BindingTable;
  readonly #standIns = new WeakMap<Callback, StandIn>();
  readonly #builtIn = new WeakSet<object>();

  constructor(
    private readonly ordinary: BindingTable,
    onBind: (sequence: Sequence) => void,
  ) {
    this.#table = new BindingTable(onBind);
  }

  /** Notes that a binding is the library's, and so not one to give way to. */
  own(tag: string, sequence: string): void {
    const callback = this.ordinary.bind(tag, [sequence]);
    if (callback) this.#builtIn.add(callback);
  }

  /** Call it after the class has made its ordinary bindings. */
  add(habit: Habit, tag: string, sequence: string, handler: unknown, terms: HabitTerms): void {
    for (const { text } of this.ordinary.sequences(tag)) this.own(tag, text);
    this.#table.bind(tag, [sequence, handler]);
    const replaced = this.ordinary.bind(tag, [sequence]);
    this.#standIns.set(this.#table.bind(tag, [sequence]) as Callback, {
      ...terms,
      habit,
      sequence,
      replaced,
    });
  }

  /** What runs in place of the binding of `tag`, which is one of `tags`. */
  find(peer: Peer, tag: string, tags: readonly string[], occurrence: Occurrence): Callback | undefined {
    const found = this.#table.match(tag, occurrence);
    const standIn = found && this.#standIns.get(found.callback);
    if (!found || !standIn || !peer.look.habits.has(standIn.habit) || standIn.when?.(peer) === false)
      return undefined;
    if (this.ordinary.bind(tag, [standIn.sequence]) !== standIn.replaced) return undefined;
    const comesFirst = (other: string): boolean => {
      const rival = this.ordinary.match(other, occurrence);
      const lead = rival ? compareSpecificity(rival.sequence, found.sequence) : -1;
      return rival && this.#builtIn.has(rival.callback) ? other === tag && lead > 0 : lead >= 0;
    };
    return (standIn.isFirm ? [tag] : tags).some(comesFirst) ? undefined : found.callback;
  }
}
