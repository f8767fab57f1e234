/** Keeps what was made for keys that recur, such as names and imprints. A full cache is emptied. */
export class Cache<Key, Value> {
  readonly #known = new Map<Key, Value>();
  readonly #most: number;

  constructor(most = 5000) {
    this.#most = most;
  }

  /** An undefined value is not kept. */
  get(key: Key, make: (key: Key) => Value): Value {
    let value = this.#known.get(key);
    if (value === undefined) {
      value = make(key);
      if (value !== undefined) this.set(key, value);
    }
    return value;
  }

  peek(key: Key): Value | undefined {
    return this.#known.get(key);
  }

  set(key: Key, value: Value): void {
    if (this.#known.size >= this.#most) this.#known.clear();
    this.#known.set(key, value);
  }
}
