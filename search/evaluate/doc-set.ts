import type { Shard } from "../format/shard.ts";

/** A set of document numbers below `size`, one bit each. `and`, `or` and `invert` change the set itself. */
export class DocSet {
  readonly size: number;
  readonly #bits: Int32Array;

  constructor(size: number) {
    this.size = size;
    this.#bits = new Int32Array((size + 31) >>> 5);
  }

  static full(size: number): DocSet {
    return new DocSet(size).invert();
  }

  has(doc: number): boolean {
    return (this.#bits[doc >>> 5] & (1 << doc)) !== 0;
  }

  add(doc: number): void {
    this.#bits[doc >>> 5] |= 1 << doc;
  }

  addRange(from: number, to: number): this {
    for (let doc = from; doc < to; doc++) this.add(doc);
    return this;
  }

  /** The documents of a key that have any bit of `mask`. Without a mask, all of them. */
  addPostings({ starts, docs, masks }: Shard, k: number, mask?: number): this {
    for (let p = starts[k]; p < starts[k + 1]; p++) if (mask === undefined || masks[p] & mask) this.add(docs[p]);
    return this;
  }

  copy(): DocSet {
    return new DocSet(this.size).or(this);
  }

  and(other: DocSet): this {
    const [bits, others] = [this.#bits, other.#bits];
    for (let i = 0; i < bits.length; i++) bits[i] &= others[i];
    return this;
  }

  or(other: DocSet): this {
    const [bits, others] = [this.#bits, other.#bits];
    for (let i = 0; i < bits.length; i++) bits[i] |= others[i];
    return this;
  }

  invert(): this {
    const bits = this.#bits;
    for (let i = 0; i < bits.length; i++) bits[i] = ~bits[i];
    if (this.size & 31) bits[bits.length - 1] &= ~(-1 << this.size);
    return this;
  }

  count(): number {
    const bits = this.#bits;
    let count = 0;
    for (let i = 0; i < bits.length; i++) {
      let word = bits[i] - ((bits[i] >>> 1) & 0x55555555);
      word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
      count += Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
    }
    return count;
  }

  /** In ascending order. */
  list(): Uint32Array {
    const bits = this.#bits;
    const docs = new Uint32Array(this.count());
    for (let i = 0, at = 0; i < bits.length; i++) {
      for (let word = bits[i]; word !== 0; word &= word - 1) docs[at++] = i * 32 + 31 - Math.clz32(word & -word);
    }
    return docs;
  }
}
