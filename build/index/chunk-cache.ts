import { ALIAS, aliasesOf, punctuatedKeys } from "../../search/text/aliases.ts";
import { compoundsOf, partsOf, tokensOf } from "../../search/text/analyse.ts";
import type { IntList } from "../shared/int-list.ts";

const MOST_CHUNKS = 200_000;

/** Analyses text with the engine's own analyser, but each run of characters between spaces only once. */
export class ChunkCache {
  /** By term number. */
  readonly terms: string[] = [];
  readonly #numbers = new Map<string, number>();
  /** A run's number of words, then the term number, offset and span of each of its tokens. */
  readonly #chunks = new Map<string, number[]>();

  /** Whether it is time for a new one. */
  get isFull(): boolean {
    return this.#chunks.size > MOST_CHUNKS;
  }

  number(term: string): number {
    let number = this.#numbers.get(term);
    if (number === undefined) {
      number = this.terms.push(term) - 1;
      this.#numbers.set(term, number);
    }
    return number;
  }

  /** Fills `tokens` with the term number, offset and span of each token, and returns the number of words. */
  analyse(text: string, tokens: IntList): number {
    let words = 0;
    tokens.length = 0;
    for (const chunk of text.split(" ")) {
      const entry = this.#chunks.get(chunk) ?? this.#add(chunk);
      const out = tokens.reserve(entry.length);
      for (let at = 1; at < entry.length; at += 3) {
        out[tokens.length++] = entry[at];
        out[tokens.length++] = entry[at + 1] + words;
        out[tokens.length++] = entry[at + 2];
      }
      words += entry[0];
    }
    return words;
  }

  #add(chunk: string): number[] {
    const entry = [0];
    // A span of 0 keeps an alias out of the dictionaries and out of truncation.
    for (const key of punctuatedKeys(chunk)) entry.push(this.number(key), 0, 0);
    for (const compound of compoundsOf(chunk)) {
      for (const { term, offset, span } of tokensOf(compound)) {
        entry.push(this.number(term), entry[0] + offset, span);
        for (const alias of aliasesOf(term)) entry.push(this.number(alias + ALIAS), entry[0] + offset, 0);
      }
      entry[0] += partsOf(compound).length;
    }
    this.#chunks.set(chunk, entry);
    return entry;
  }
}
