/** Remembers at most `limit` results, dropping the oldest, so that a stream of new keys cannot leak. */
export class Cache<Key, Value> {
  readonly #values = new Map<Key, Value>();

  constructor(
    private readonly limit: number,
    private readonly make: (key: Key) => Value,
  ) {}

  get(key: Key): Value {
    let value = this.#values.get(key);
    if (value === undefined) {
      value = this.make(key);
      if (this.#values.size >= this.limit) this.#values.delete(this.#values.keys().next().value as Key);
      this.#values.set(key, value);
    }
    return value;
  }

  clear(): void {
    this.#values.clear();
  }
}
