import { IntList } from "./int-list.ts";
import { betterText, LOGGED, type Table, tableOf } from "./table.ts";

/** Gathers the postings of a dictionary without positions, for documents in ascending order. */
export class Postings {
  readonly #numbers = new Map<string, number>();
  readonly #keys: string[] = [];
  readonly #texts: string[] = [];
  /** By key number: where its last posting is in the log, or -1. */
  readonly #last = new IntList();
  readonly #log = new IntList();

  /** The number by which postings name a key. */
  key(key: string, text = ""): number {
    const known = this.#numbers.get(key);
    if (known !== undefined) {
      if (text) this.#texts[known] = betterText(this.#texts[known], text);
      return known;
    }
    this.#numbers.set(key, this.#keys.length);
    this.#texts.push(text);
    this.#last.push(-1);
    return this.#keys.push(key) - 1;
  }

  add(key: number, doc: number, mask: number): void {
    const log = this.#log;
    const values = log.reserve(LOGGED);
    let at = this.#last.values[key];
    if (at < 0 || values[at + 1] !== doc) {
      at = this.#last.values[key] = log.length;
      log.length += LOGGED;
      values[at] = key;
      values[at + 1] = doc;
    }
    values[at + 2] |= mask;
  }

  table(): Table {
    return tableOf({ keys: this.#keys, texts: this.#texts }, [...this.#keys.keys()], this.#log);
  }
}
