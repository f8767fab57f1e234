/**
 * Whole numbers filed under hashes, in one flat array: a `Map` of a million doubles takes four times the room, and
 * threads cannot share it.
 */
export class HashTable {
  /** Pairs of a key and its value plus one, so that 0 marks an empty slot. */
  readonly #slots: Float64Array;

  /** `room` is the most entries that the table will be given, or the result of `bufferFor`. */
  constructor(room: number | SharedArrayBuffer) {
    this.#slots = new Float64Array(typeof room === "number" ? new ArrayBuffer(bytesFor(room)) : room);
  }

  /** Memory for a table that every thread can read. */
  static bufferFor(entries: number): SharedArrayBuffer {
    return new SharedArrayBuffer(bytesFor(entries));
  }

  /** The first value under `key`, or -1. */
  get(key: number): number {
    return this.#slots[this.#seek(key, this.#home(key)) + 1] - 1;
  }

  /** Replaces the first value under `key`. */
  set(key: number, value: number): void {
    this.#fill(this.#seek(key, this.#home(key)), key, value);
  }

  /** Files one more value under `key`. */
  add(key: number, value: number): void {
    // No key equals NaN, so this finds an empty slot.
    this.#fill(this.#seek(Number.NaN, this.#home(key)), key, value);
  }

  /** All the values under `key`, in the order in which they were added. */
  find(key: number): number[] {
    const values: number[] = [];
    for (let at = this.#seek(key, this.#home(key)); this.#slots[at + 1] !== 0; at = this.#seek(key, this.#next(at))) {
      values.push(this.#slots[at + 1] - 1);
    }
    return values;
  }

  #home(key: number): number {
    // Keys that are not hashes, such as a pair of row numbers, must spread too.
    return 2 * Math.floor(((Math.imul(key, 0x9e3779b1) >>> 0) / 2 ** 33) * this.#slots.length);
  }

  #next(at: number): number {
    return at + 2 === this.#slots.length ? 0 : at + 2;
  }

  /** The first slot from `at` on that holds `key` or is empty. */
  #seek(key: number, at: number): number {
    while (this.#slots[at + 1] !== 0 && this.#slots[at] !== key) at = this.#next(at);
    return at;
  }

  #fill(at: number, key: number, value: number): void {
    this.#slots[at] = key;
    this.#slots[at + 1] = value + 1;
  }
}

const bytesFor = (entries: number): number => 16 * (Math.ceil(entries * 1.5) + 1);
