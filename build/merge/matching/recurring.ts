const MOST_KEPT = 5000;

/** Keeps what was read from texts that recur in many records, such as names and imprints. */
export class Recurring<Value> {
  readonly #known = new Map<string, Value>();

  get(text: string, read: () => Value): Value {
    let value = this.#known.get(text);
    if (value === undefined) {
      if (this.#known.size >= MOST_KEPT) this.#known.clear();
      value = read();
      this.#known.set(text, value);
    }
    return value;
  }
}
