// Bindings on what lies within a widget: the tags of a text, and the items of a canvas.
import { BindingTable } from '../../core/events/binding-table.js';
import type { EventData, EventType } from '../../core/events/event-data.js';
import { History } from '../../core/events/sequence-matching.js';
import type { Peer } from '../../core/peer.js';
import { TkError } from '../../values/error.js';

const BINDABLE: readonly EventType[] = [
  'KeyPress',
  'KeyRelease',
  'ButtonPress',
  'ButtonRelease',
  'Motion',
  'Enter',
  'Leave',
  'Virtual',
];

export class PartBindings<Tag> {
  readonly table = new BindingTable<Tag>(({ patterns }) => {
    if (patterns.every(({ type }) => this.takes(type))) return;
    throw new TkError(
      'requested illegal events; only key, button, motion, enter, leave, and virtual events may be used',
    );
  });
  readonly #history = new History();

  /** @param moreTypes The events that can be bound beside the usual ones. */
  constructor(
    protected readonly host: Peer,
    private readonly moreTypes: readonly EventType[] = [],
  ) {}

  takes(type: EventType): boolean {
    return BINDABLE.includes(type) || this.moreTypes.includes(type);
  }

  /** Runs the best binding of each tag in turn. */
  deliver(event: EventData, tags: readonly Tag[]): void {
    const { host } = this;
    if (!tags.length || host.isDying) return;
    const { bindings } = host.app;
    const occurrence = bindings.occurrenceOf(event, host.path, this.#history);
    const callbacks = tags.map((tag) => this.table.find(tag, occurrence));
    const outer = host.lastEvent;
    host.lastEvent = event;
    bindings.run(host, event, callbacks);
    host.lastEvent = outer ?? event;
  }
}
