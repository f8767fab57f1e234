import { IntList } from "../shared/int-list.ts";
import { LOGGED, type Table, tableOf } from "./table.ts";

/**
 * Gathers the postings of a dictionary without positions, for documents in ascending order. Each way of writing a key
 * keeps its own postings, so that a delta can take a record out and know which ways are left.
 */
export class Postings {
  readonly #numbers = new Map<string, number>();
  readonly #keys: string[] = [];
  readonly #texts: string[] = [];
  /** By number: that of the same key with another text, or -1. */
  readonly #others = new IntList();
  /** By number: where its last posting is in the log, or -1. */
  readonly #last = new IntList();
  readonly #log = new IntList();
  readonly #used: number[] = [];

  /** The number by which postings name a key. */
  key(key: string, text = ""): number {
    const latest = this.#numbers.get(key) ?? -1;
    for (let known = latest; known >= 0; known = this.#others.values[known]) {
      if (this.#texts[known] === text) return known;
    }
    this.#numbers.set(key, this.#keys.length);
    this.#texts.push(text);
    this.#others.push(latest);
    this.#last.push(-1);
    return this.#keys.push(key) - 1;
  }

  add(key: number, doc: number, mask: number): void {
    const log = this.#log;
    const values = log.reserve(LOGGED);
    let at = this.#last.values[key];
    if (at < 0) this.#used.push(key);
    if (at < 0 || values[at + 1] !== doc) {
      at = this.#last.values[key] = log.length;
      log.length += LOGGED;
      values[at] = key;
      values[at + 1] = doc;
    }
    values[at + 2] |= mask;
  }

  table(): Table {
    return tableOf({ keys: this.#keys, texts: this.#texts }, this.#used, this.#log);
  }
}
