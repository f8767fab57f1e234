/** 53 bits, so that it fits a number. Never 0, which marks an empty slot. */
export function hashText(text: string): number {
  let high = 0x9e3779b9;
  let low = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    high = Math.imul(high ^ unit, 0x85ebca6b);
    high ^= high >>> 13;
    low = Math.imul(low ^ unit, 0x01000193);
  }
  low = Math.imul(low ^ (low >>> 16) ^ high, 0xc2b2ae35);
  return (high >>> 11) * 2 ** 32 + ((low ^ (low >>> 15)) >>> 0) || 1;
}

/** Numbers filed under hashes, any number to a hash, in memory that every thread can read. */
export class HashTable {
  readonly #slots: Float64Array;

  constructor(buffer: SharedArrayBuffer) {
    this.#slots = new Float64Array(buffer);
  }

  static bufferFor(entries: number): SharedArrayBuffer {
    return new SharedArrayBuffer(16 * (Math.ceil(entries * 1.4) + 1));
  }

  add(hash: number, value: number): void {
    let at = this.#first(hash);
    while (this.#slots[at] !== 0) at = (at + 2) % this.#slots.length;
    this.#slots[at] = hash;
    this.#slots[at + 1] = value;
  }

  /** In the order in which they were added. */
  find(hash: number): number[] {
    const values: number[] = [];
    for (let at = this.#first(hash); this.#slots[at] !== 0; at = (at + 2) % this.#slots.length) {
      if (this.#slots[at] === hash) values.push(this.#slots[at + 1]);
    }
    return values;
  }

  #first(hash: number): number {
    return 2 * (hash % (this.#slots.length / 2));
  }
}
