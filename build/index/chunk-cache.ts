import { compoundsOf, partsOf, tokensOf } from "../../search/text/analyse.ts";
import { IntList } from "../shared/int-list.ts";

const SLOT_BITS = 19;
const SLOTS = 1 << SLOT_BITS;
/** A slot is a run's two halves, then its term number plus one or, if it is more than one term, minus its entry. */
const SLOT = 3;
/** A run of up to this many ASCII characters is its own key: each half holds four. */
const SHORT = 8;
const SPACE = 32;
const PLAIN_WORD = /^[("[]?([A-Za-z0-9]+)[,.:;)"\]]{0,2}$/;

/**
 * Analyses text with the engine's own analyser, but each run of characters between spaces only once: no compound
 * crosses a space. Runs are looked up by their characters where they stand, so the usual word makes no garbage.
 */
export class ChunkCache {
  /** By term number. */
  readonly terms: string[] = [];
  readonly #numbers = new Map<string, number>();
  /** The halves of any other run are its hash and minus its entry, which is never 0. */
  readonly #slots = new Int32Array(SLOTS * SLOT);
  #count = 0;
  /** Each entry: its length, its characters, its number of words, its number of token values, then those. */
  readonly #entries = new IntList();

  constructor() {
    this.#entries.push(0);
  }

  /** Whether it is time for a new one. */
  get isFull(): boolean {
    return this.#count > SLOTS * 0.4;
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
    let length = 0;
    let out = tokens.values;
    for (let from = 0, to = 0; from < text.length; from = ++to) {
      let hash = 0x811c9dc5 | 0;
      let first = 0;
      let second = 0;
      let bits = 0;
      for (; to < text.length; to++) {
        const code = text.charCodeAt(to);
        if (code === SPACE) break;
        hash = Math.imul(hash ^ code, 0x01000193);
        // 0 would be lost among the zeros that a half starts with.
        bits |= code || 128;
        if (to - from < SHORT / 2) first = (first << 7) | code;
        else second = (second << 7) | code;
      }
      const isShort = to - from <= SHORT && bits < 128;
      const found = this.#find(text, from, to, hash, isShort ? first : hash, isShort ? second : -1);
      const entries = this.#entries.values;
      let at = 1 - found + to - from;
      const count = found > 0 ? 3 : entries[at + 1];
      if (length + count > out.length) {
        tokens.length = length;
        out = tokens.reserve(count);
      }
      if (found > 0) {
        out[length++] = found - 1;
        out[length++] = words++;
        out[length++] = 1;
        continue;
      }
      const end = at + 2 + count;
      const spanned = entries[at];
      for (at += 2; at < end; at += 3) {
        out[length++] = entries[at];
        out[length++] = entries[at + 1] + words;
        out[length++] = entries[at + 2];
      }
      words += spanned;
    }
    tokens.length = length;
    return words;
  }

  /** `second` is -1 for a run that is not short. The usual word is answered by its slot alone. */
  #find(text: string, from: number, to: number, hash: number, first: number, second: number): number {
    const slots = this.#slots;
    let slot = ((hash ^ (hash >>> SLOT_BITS)) & (SLOTS - 1)) * SLOT;
    for (; slots[slot + 2] !== 0; slot = slot + SLOT < slots.length ? slot + SLOT : 0) {
      if (slots[slot] !== first) continue;
      const held = slots[slot + 1];
      if (second >= 0 ? held === second : held < 0 && this.#holds(-held, text, from, to)) return slots[slot + 2];
    }
    const entry = this.#add(text.slice(from, to));
    const { values } = this.#entries;
    const head = entry + 1 + to - from;
    const isOneTerm = values[head] === 1 && values[head + 1] === 3 && values[head + 3] === 0 && values[head + 4] === 1;
    const found = isOneTerm ? values[head + 2] + 1 : -entry;
    // A crowded table is slow, and a full one never answers: past this point a run is analysed each time.
    if (this.#count < SLOTS * 0.8) {
      this.#count++;
      slots[slot] = first;
      slots[slot + 1] = second >= 0 ? second : -entry;
      slots[slot + 2] = found;
    }
    return found;
  }

  #holds(entry: number, text: string, from: number, to: number): boolean {
    const entries = this.#entries.values;
    if (entries[entry] !== to - from) return false;
    let at = from;
    while (at < to && entries[entry + 1 + at - from] === text.charCodeAt(at)) at++;
    return at === to;
  }

  #add(chunk: string): number {
    const entries = this.#entries;
    const entry = entries.length;
    entries.push(chunk.length);
    for (let at = 0; at < chunk.length; at++) entries.push(chunk.charCodeAt(at));
    const head = entries.length;
    entries.push(0);
    entries.push(0);
    const addToken = (term: string, offset: number, span: number): void => {
      entries.push(this.number(term));
      entries.push(entries.values[head] + offset);
      entries.push(span);
    };
    const plain = PLAIN_WORD.exec(chunk);
    if (plain) addToken(plain[1].toLowerCase(), 0, 1);
    entries.values[head] = plain ? 1 : 0;
    for (const compound of plain ? [] : compoundsOf(chunk)) {
      for (const { term, offset, span } of tokensOf(compound)) addToken(term, offset, span);
      entries.values[head] += partsOf(compound).length;
    }
    entries.values[head + 1] = entries.length - head - 2;
    return entry;
  }
}
