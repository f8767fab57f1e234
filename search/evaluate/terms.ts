import { SearchError } from "../errors.ts";
import { lowerBound } from "../format/bytes.ts";
import { afterPrefix, backwards, KEY_END } from "../format/keys.ts";
import type { Positions } from "../format/positions.ts";
import { JOINED } from "../format/zones.ts";
import { LIMITS } from "../limits.ts";
import type { Place } from "../site/dictionary.ts";
import type { Site } from "../site/site.ts";
import { isMask, maskTest } from "../text/masks.ts";
import { type Pattern, termsOf } from "./plan.ts";

export interface Postings {
  docs: Uint32Array;
  masks: Uint8Array;
  norms: Uint8Array;
  /** Postings with any of these bits in their norm do not count. */
  unwanted: number;
}

/** The postings of one word of the index. */
export interface Word extends Postings {
  /** Its shard, and the number there of its first posting. */
  shard: number;
  first: number;
}

function wordAt({ shard, index, k }: Place, masked: boolean): Word {
  const [from, to] = [shard.starts[k], shard.starts[k + 1]];
  // Truncation may touch hundreds of shards, and a copy lets them go.
  const cut = masked ? "slice" : "subarray";
  return {
    docs: shard.docs[cut](from, to),
    masks: shard.masks[cut](from, to),
    norms: shard.norms[cut](from, to),
    unwanted: masked ? JOINED : 0,
    shard: index,
    first: from,
  };
}

/** About how many postings can be read in the time that it takes to seek one. */
export const SEEK_COST = 24;

/** Postings that include those of `wanted`. Where these are few, or `only` they will do, the rest are left out. */
export function narrowed(word: Postings, wanted: Uint32Array | undefined, only = false): Postings {
  if (!wanted || (!only && wanted.length * SEEK_COST > word.docs.length)) return word;
  const kept: number[] = [];
  for (let at = 0, p = 0; at < wanted.length; at++) {
    p = lowerBound(word.docs, wanted[at], p);
    if (word.docs[p] === wanted[at]) kept.push(p);
  }
  const [masks, norms] = [word.masks, word.norms].map((bytes) => Uint8Array.from(kept, (p) => bytes[p]));
  return { docs: Uint32Array.from(kept, (p) => word.docs[p]), masks, norms, unwanted: word.unwanted };
}

/** Looks up the terms of one query, each once, and holds the query to the limit on truncation. */
export class Terms {
  readonly #site: Site;
  readonly #asked = new Map<string, Promise<Word[]>>();
  readonly #words = new Map<string, Word[]>();
  readonly #positions = new Map<number, Positions>();
  #expanded = 0;

  constructor(site: Site) {
    this.#site = site;
  }

  /** Once `load` has seen it. */
  words(term: string): Word[] {
    return this.#words.get(term) ?? [];
  }

  /** How many postings a pattern's terms have in all. */
  weight(pattern: Pattern): number {
    let count = 0;
    for (const term of termsOf(pattern)) for (const { docs } of this.words(term)) count += docs.length;
    return count;
  }

  positions(word: Word): Positions {
    return this.#positions.get(word.shard) as Positions;
  }

  /** Loads the postings of a pattern's terms, and the positions of those that stand in a sequence. */
  async load(pattern: Pattern, placed = false): Promise<void> {
    if (typeof pattern === "string") return this.#loadTerm(pattern, placed);
    const parts = Object.values(pattern)[0] as Pattern[];
    await Promise.all(parts.map((part) => this.load(part, placed || "sequence" in pattern)));
  }

  async #loadTerm(term: string, placed: boolean): Promise<void> {
    const { words } = this.#site;
    if (!this.#asked.has(term)) this.#asked.set(term, isMask(term) ? this.#expand(term) : this.#find(term));
    const found = this.#asked.get(term) as Promise<Word[]>;
    const loadPositions = (shards: number[]): Promise<unknown> =>
      Promise.all([...new Set(shards)].map(async (shard) => this.#positions.set(shard, await words.positions(shard))));
    // The shard of a whole word is known beforehand, so its positions come in the same round of requests.
    const shards = isMask(term)
      ? found.then((all) => all.map(({ shard }) => shard))
      : words.indexesOf(term, term + KEY_END);
    const [all] = await Promise.all([found, Promise.resolve(shards).then((each) => placed && loadPositions(each))]);
    this.#words.set(term, all);
  }

  async #find(term: string): Promise<Word[]> {
    const place = await this.#site.words.find(term);
    return place ? [wordAt(place, false)] : [];
  }

  #count(term: string): void {
    if (++this.#expanded > LIMITS.truncation)
      throw new SearchError({ code: "too-broad", term, limit: LIMITS.truncation });
  }

  async #expand(term: string): Promise<Word[]> {
    const matches = maskTest(term);
    const pieces = term.split(/[*?]/);
    const [prefix, suffix] = [pieces[0], pieces[pieces.length - 1]];
    const found: Word[] = [];
    if (prefix) {
      await this.#site.words.each(prefix, afterPrefix(prefix), (place) => {
        if (!matches(place.shard.keys[place.k])) return;
        this.#count(term);
        found.push(wordAt(place, true));
      });
      return found;
    }
    // Truncation on the left is truncation on the right in the dictionary of words written backwards.
    const ending = backwards(suffix);
    const matching: string[] = [];
    await (await this.#site.list("backwards")).each(ending, afterPrefix(ending), ({ shard, k }) => {
      const word = backwards(shard.keys[k]);
      if (!matches(word)) return;
      this.#count(term);
      matching.push(word);
    });
    const lookUp = async (word: string): Promise<Word> => wordAt((await this.#site.words.find(word)) as Place, true);
    return Promise.all(matching.map(lookUp));
  }
}
