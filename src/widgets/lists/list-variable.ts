import { toList } from '../../values/list.js';
import type { Ref } from '../../values/ref.js';
import { type ListboxItems, spliceAll } from './listbox-items.js';

export interface LinkedList {
  readonly values: { readonly listvariable: Ref | undefined };
  readonly items: ListboxItems;
  readonly isDestroyed: boolean;
  replaceItems(items: readonly unknown[]): void;
}

/** Keeps the items of a listbox and its `listvariable` in step. */
export class ListVariable {
  /** The array that the variable was last known to hold. */
  #array?: unknown[];
  #isWriting = false;

  constructor(private readonly list: LinkedList) {}

  read(): void {
    if (this.#isWriting) return;
    const variable = this.list.values.listvariable;
    this.#array = Array.isArray(variable?.value) ? variable.value : undefined;
    if (variable) this.list.replaceItems(toList(variable.value));
  }

  /** Repeats a change of the items in the variable's own array, since a copy would cost the whole list. */
  splice(start: number, removed: number, added: readonly unknown[]): void {
    const { list } = this;
    const variable = list.values.listvariable;
    if (!variable) return;
    const { texts } = list.items;
    if (this.#array?.length === texts.length + removed - added.length && Object.isExtensible(this.#array))
      spliceAll(this.#array, start, removed, added);
    else this.#array = [...texts];
    const written = this.#array;
    this.#isWriting = true;
    try {
      variable.value = written;
    } finally {
      this.#isWriting = false;
      // A listener may have answered with another value.
      if (list.values.listvariable?.value !== written && !list.isDestroyed) this.read();
    }
  }
}
