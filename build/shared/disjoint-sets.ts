import { sharedIntegers } from "./lists.ts";

/** Which set each number is in. Sets are numbered from 0, in the order of their smallest members. */
export interface Partition {
  labels: Int32Array;
  count: number;
}

export class DisjointSets {
  #parents: Int32Array;

  constructor(size: number) {
    this.#parents = new Int32Array(size);
    for (let n = 0; n < size; n++) this.#parents[n] = n;
  }

  /** The smallest member of the set that holds `n`. */
  find(n: number): number {
    const parents = this.#parents;
    let at = n;
    while (parents[at] !== at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  join(a: number, b: number): void {
    const first = this.find(a);
    const second = this.find(b);
    this.#parents[Math.max(first, second)] = Math.min(first, second);
  }

  partition(): Partition {
    const labels = sharedIntegers(this.#parents.length);
    let count = 0;
    for (let n = 0; n < labels.length; n++) {
      const root = this.find(n);
      labels[n] = root === n ? count++ : labels[root];
    }
    return { labels, count };
  }
}
