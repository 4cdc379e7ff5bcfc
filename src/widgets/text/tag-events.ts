// Follows the character under the pointer, and runs the bindings of its tags.
import type { EventData, EventType } from '../../core/events/event-data.js';
import type { Peer } from '../../core/peer.js';
import { ANY_BUTTON, buttonMask } from '../../values/keysyms.js';
import { PartBindings } from '../shared/part-bindings.js';
import type { Document } from './model/document.js';
import { inOrder, type Tag } from './text-tags.js';

interface TagEventsHost extends Peer {
  readonly document: Document<Tag>;
  offsetAtPoint(x: number, y: number): number;
}

export class TagEvents extends PartBindings<Tag> {
  /** Where the pointer was last seen. */
  #pointer: EventData = { type: 'Leave', x: 0, y: 0 };
  /** The tags under it, the lowest first. */
  #current: Tag[] = [];
  /** While a button is held, the tags that it was pressed on keep all events. */
  #isButtonDown = false;

  constructor(protected override readonly host: TagEventsHost) {
    super(host, ['MouseWheel']);
  }

  notice(event: EventData): void {
    const { type, state = 0 } = event;
    if (!this.takes(type)) return;
    if (type === 'ButtonPress') this.#isButtonDown = true;
    if (type === 'Enter' || type === 'Leave' || type === 'Motion') {
      this.#isButtonDown = (state & ANY_BUTTON) !== 0;
      this.#moveTo(event);
      if (type !== 'Motion') return;
    }
    this.deliver(event, inOrder(this.#current));
    const isLastRelease = type === 'ButtonRelease' && !(state & ANY_BUTTON & ~buttonMask(event.button ?? 0));
    if (!isLastRelease) return;
    this.#isButtonDown = false;
    this.#moveTo({ ...event, state: state & ~ANY_BUTTON });
  }

  #moveTo(event: EventData): void {
    // A grab takes the release away, so it ends the hold.
    if (event.mode === 'NotifyGrab' || event.mode === 'NotifyUngrab') this.#isButtonDown = false;
    if (this.#isButtonDown) return;
    this.#pointer = event;
    this.repick();
  }

  /** Call it too when other text may have come under the pointer. */
  repick(): void {
    const { host } = this;
    if (this.#isButtonDown || host.isDying) return;
    const pointer = this.#pointer;
    const under = (): number => host.offsetAtPoint(pointer.x ?? 0, pointer.y ?? 0);
    const before = this.#current;
    const now = (this.#current = pointer.type === 'Leave' ? [] : inOrder(host.document.tagsAt(under())));
    const cross = (type: EventType, tags: Tag[], staying: Tag[]): void =>
      this.deliver(
        { ...pointer, type, button: undefined, detail: 'NotifyAncestor', mode: 'NotifyNormal' },
        tags.filter((tag) => !staying.includes(tag)),
      );
    cross('Leave', before, now);
    if (host.isDying) return;
    host.document.marks.set('current', under());
    cross('Enter', now, before);
  }

  forget(tag: Tag): void {
    this.table.removeTag(tag);
    this.#current = this.#current.filter((each) => each !== tag);
  }
}
