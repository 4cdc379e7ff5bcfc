const PAGE_SIZE = 32;

/** A map from whole numbers that are mostly in runs, in a fifth of the room that a `Map` takes. */
export class IdTable<Entry> {
  readonly #pages = new Map<number, { readonly slots: (Entry | undefined)[]; used: number }>();
  #size = 0;

  get size(): number {
    return this.#size;
  }

  get(id: number): Entry | undefined {
    return this.#pages.get(Math.floor(id / PAGE_SIZE))?.slots[id % PAGE_SIZE];
  }

  /** `id` must be free. */
  set(id: number, entry: Entry): void {
    const number = Math.floor(id / PAGE_SIZE);
    let page = this.#pages.get(number);
    if (!page)
      this.#pages.set(number, (page = { slots: new Array<undefined>(PAGE_SIZE).fill(undefined), used: 0 }));
    page.slots[id % PAGE_SIZE] = entry;
    page.used++;
    this.#size++;
  }

  delete(id: number): void {
    const number = Math.floor(id / PAGE_SIZE);
    const page = this.#pages.get(number);
    if (!page?.slots[id % PAGE_SIZE]) return;
    page.slots[id % PAGE_SIZE] = undefined;
    this.#size--;
    if (!--page.used) this.#pages.delete(number);
  }
}
