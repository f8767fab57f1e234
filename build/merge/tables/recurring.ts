/** Keeps what was made for keys that recur, such as names and imprints. When it is full, it begins again. */
export class Recurring<Key, Value> {
  readonly #known = new Map<Key, Value>();
  readonly #most: number;

  constructor(most = 5000) {
    this.#most = most;
  }

  get(key: Key, make: () => Value): Value {
    let value = this.#known.get(key);
    if (value === undefined) {
      if (this.#known.size >= this.#most) this.#known.clear();
      value = make();
      this.#known.set(key, value);
    }
    return value;
  }
}
