import type { EventData } from '../../core/events/event-data.js';
import { isKeyEvent } from '../../core/events/sequence.js';
import type { Callback } from '../../values/callback.js';
import { TkError } from '../../values/error.js';
import { ANY_BUTTON, buttonMask } from '../../values/keysyms.js';
import { textOf } from '../../values/scalar.js';
import { PartBindings } from '../shared/part-bindings.js';
import type { ItemStore } from './item-store.js';
import type { Item, ItemHost } from './items/item.js';
import { idIn } from './model/display-list.js';
import { isTagExpression, parseTagExpression, type TagExpression } from './model/tag-expression.js';

export interface EventHost extends ItemHost {
  readonly items: ItemStore;
  /** The item that the pointer picks at a point of the widget. */
  itemAt(x: number, y: number): Item | undefined;
  /** It has become the current item, or ceased to be. */
  lookChanged(item: Item): void;
}

/** Follows which item is under the pointer, and runs the bindings of items. */
export class ItemEvents extends PartBindings<string | number> {
  /** It gets the pointer's events. While a button is down it stays the same, wherever the pointer goes. */
  current?: Item;
  readonly #expressions = new Map<string, TagExpression>();
  /** The pointer's last event. */
  #pointer?: EventData;
  #state = 0;
  /** The pointer has been dragged off the current item. */
  #isDraggedOff = false;
  #isLeaving = false;

  constructor(protected override readonly host: EventHost) {
    super(host);
  }

  bind(tagOrId: unknown, args: readonly unknown[]): string[] | Callback | undefined {
    const id = idIn(tagOrId);
    if (id !== undefined) {
      if (!this.host.items.first(id)) throw new TkError(`item "${id}" doesn't exist`);
      return this.table.bind(id, args);
    }
    const tag = textOf(tagOrId);
    const expression = isTagExpression(tag) ? parseTagExpression(tag) : undefined;
    const result = this.table.bind(tag, args);
    if (expression && this.table.sequences(tag).length) this.#expressions.set(tag, expression);
    else this.#expressions.delete(tag);
    return result;
  }

  forget(item: Item): void {
    this.table.removeTag(item.id);
    if (this.current === item) this.current = undefined;
  }

  notice(event: EventData): void {
    const { type, state = 0, button = 0 } = event;
    if (isKeyEvent(type)) return this.#tell(event, this.host.editing.focusItem as Item | undefined);
    if (type === 'Virtual') return this.#tell(event, this.current);
    if (type === 'ButtonRelease') {
      // The item that was pressed hears of the release before another is picked.
      this.#state = state;
      this.#tell(event, this.current);
      this.#follow({ ...event, state: state & ~buttonMask(button) });
    } else if (type === 'ButtonPress' || type === 'Motion') {
      this.#follow(event);
      this.#state |= buttonMask(button);
      this.#tell(event, this.current);
    } else if (type === 'Enter' || type === 'Leave') this.#follow(event);
  }

  #follow(event: EventData): void {
    this.#state = event.state ?? 0;
    this.#pointer = event;
    this.repick();
  }

  /** Looks again for the item under the pointer, and sends `Leave` and `Enter` if that is another. */
  repick(): void {
    const { host } = this;
    const pointer = this.#pointer;
    if (!pointer || this.#isLeaving || host.isDying) return;
    const isDragging = (this.#state & ANY_BUTTON) !== 0;
    if (!isDragging) this.#isDraggedOff = false;
    let next = pointer.type === 'Leave' ? undefined : host.itemAt(pointer.x ?? 0, pointer.y ?? 0);
    if (next === this.current && !this.#isDraggedOff) return;
    const crossing = { ...pointer, button: undefined, detail: 'NotifyAncestor' };
    if (next !== this.current && !this.#isDraggedOff) {
      this.#isLeaving = true;
      this.#tell({ ...crossing, type: 'Leave' }, this.current);
      this.#isLeaving = false;
      if (next && !next.isListed) next = undefined;
    }
    this.#isDraggedOff = isDragging && next !== this.current;
    if (this.#isDraggedOff) return;
    this.#makeCurrent(next);
    this.#tell({ ...crossing, type: 'Enter' }, next);
  }

  #makeCurrent(item: Item | undefined): void {
    const { host, current } = this;
    this.current = item;
    if (current) {
      host.items.removeTag(current, 'current');
      host.lookChanged(current);
    }
    if (item) {
      host.items.addTag(item, 'current');
      host.lookChanged(item);
    }
  }

  #tell(event: EventData, item: Item | undefined): void {
    if (!item) return;
    const expressions = [...this.#expressions].flatMap(([text, { matches }]) =>
      matches(item.tags) ? text : [],
    );
    this.deliver(event, ['all', ...item.tags, item.id, ...expressions]);
  }
}
