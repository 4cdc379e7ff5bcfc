import { type Callback, callForEvent } from '../../values/callback.js';
import type { App } from '../application/app.js';
import type { Peer } from '../peer.js';
import { BindingTable, type Occurrence } from './binding-table.js';
import type { EventData, EventType } from './event-data.js';
import { fieldOf, XEvent } from './event.js';
import { Habits } from './habits.js';
import { History } from './sequence-matching.js';
import { isKeyEvent, type Sequence } from './sequence.js';
import { VirtualEvents } from './virtual-events.js';

const ORIGIN = '(command bound to event)';

/** The event whose bindings are running, or ran last. */
export let latestEvent: XEvent | undefined;

/** The class comes first, so a widget's own binding sees what the class binding did. */
export function tagsOf(peer: Peer): string[] {
  if (peer.tags) return peer.tags;
  const { toplevel } = peer.shell;
  return peer === toplevel
    ? [peer.classTag, peer.path, 'all']
    : [peer.classTag, peer.path, toplevel.path, 'all'];
}

/** The bindings of one application, and the delivery of events to them. */
export class Bindings {
  readonly #boundTypes = new Set<EventType>();
  readonly #noteTypes = ({ patterns }: Sequence): void =>
    patterns.forEach(({ type }) => this.#boundTypes.add(type));
  readonly table = new BindingTable(this.#noteTypes);
  readonly virtualEvents = new VirtualEvents(this.#noteTypes);
  readonly habits = new Habits(this.table, this.#noteTypes);
  readonly #history = new History();
  /** The widget whose bindings are running. */
  #handling?: Peer;

  constructor(private readonly app: App) {}

  /** Lets layout skip the events that no one has ever asked for. */
  isEverBound(type: EventType): boolean {
    return this.#boundTypes.has(type);
  }

  /** Whether the tag has a binding for a key that is pressed alone. */
  hasPlainKeys(tag: string): boolean {
    return this.table
      .sequences(tag)
      .some(({ patterns: [first] }) => isKeyEvent(first.type) && !first.modifiers);
  }

  /** The event that the widget's bindings are running for, if they are. */
  causeIn(peer: Peer): EventData | undefined {
    return this.#handling === peer ? peer.lastEvent : undefined;
  }

  /** Runs the best binding of each of the widget's tags, until one throws, breaks or destroys the widget. */
  dispatch(peer: Peer, event: EventData): void {
    const isBound = this.isEverBound(event.type) || event.delta !== undefined;
    if (peer.isDestroyed || !(peer.notice || isBound)) return;
    const outerPeer = this.#handling;
    const outer = outerPeer && peer.lastEvent;
    this.#handling = peer;
    peer.lastEvent = event;
    try {
      if (peer.notice) this.app.guard(peer, () => peer.notice?.(event));
      if (!isBound) return;
      const occurrence = this.occurrenceOf(event, peer.path, this.#history);
      // A real turn of the wheel is a `MouseWheel` to a tag that binds that, and a button to the others.
      const isTurn = event.type === 'ButtonPress' && event.delta !== undefined;
      const turn = isTurn && this.occurrenceOf({ ...event, type: 'MouseWheel' }, peer.path, new History());
      const tags = tagsOf(peer);
      const hasHabits = peer.look.habits.size > 0;
      const find = (tag: string, what: Occurrence): Callback | undefined =>
        (hasHabits && this.habits.find(peer, tag, tags, what)) || this.table.find(tag, what);
      this.run(
        peer,
        event,
        tags.map((tag) => (turn && find(tag, turn)) || find(tag, occurrence)),
      );
    } finally {
      this.#handling = outerPeer;
      // A binding that generates an event still sees its own afterwards.
      peer.lastEvent = outer ?? event;
    }
  }

  occurrenceOf(event: EventData, path: string, history: History): Occurrence {
    const past = history.add(event, path);
    return { past, virtuals: this.virtualEvents.completedBy(past) };
  }

  run(peer: Peer, event: EventData, callbacks: readonly (Callback | undefined)[]): void {
    const current = new XEvent(event, peer.widget);
    const field = (letter: string): unknown => fieldOf(current, letter);
    for (const callback of callbacks) {
      if (peer.isDestroyed) return;
      if (callback) latestEvent = current;
      if (callback && !this.app.guard(peer, () => callForEvent(callback, peer.widget, field), ORIGIN)) return;
    }
  }
}
