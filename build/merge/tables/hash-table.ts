/** A map from hashes to row numbers, in two flat arrays: a `Map` of a million doubles takes five times the room. */
export class HashTable {
  #keys: Float64Array;
  /** A row number plus one, so that 0 is an empty slot. */
  #rows: Int32Array;

  /** `capacity` is the most keys that it will be given. */
  constructor(capacity: number) {
    const slots = 2 ** Math.ceil(Math.log2(capacity * 1.5 + 2));
    this.#keys = new Float64Array(slots);
    this.#rows = new Int32Array(slots);
  }

  /** The row of `key`, or -1. */
  get(key: number): number {
    return this.#rows[this.#slot(key)] - 1;
  }

  set(key: number, row: number): void {
    const slot = this.#slot(key);
    this.#keys[slot] = key;
    this.#rows[slot] = row + 1;
  }

  #slot(key: number): number {
    const mask = this.#keys.length - 1;
    // Keys that are not hashes, such as a pair of row numbers, must spread too.
    let slot = (Math.imul(key, 0x9e3779b1) >>> 4) & mask;
    while (this.#rows[slot] !== 0 && this.#keys[slot] !== key) slot = (slot + 1) & mask;
    return slot;
  }
}
