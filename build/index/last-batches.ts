import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { hash } from "../../model/hash.ts";
import { doublesOf, readCacheFile, writeCacheFile } from "../shared/cache-file.ts";
import { cacheKeyWith } from "../shared/cache-key.ts";
import { HashTable } from "../shared/hash-table.ts";

/** A batch of the last build that has some of a new one's records. */
export interface Earlier {
  path: string;
  /** For each of its documents, the number within the new batch, or -1. Those that are there ascend. */
  numbers: Int32Array;
}

const LIST = "batches";

/** The batches in the cache. Each is known by the cache keys of its documents, and named after them. */
export class LastBatches {
  readonly #folder: string;
  readonly #settings: number;
  readonly #batches: Float64Array[];
  /** From a cache key to its document's number times the number of batches, plus its batch's. */
  readonly #places: HashTable;

  /** `settings` are all that shapes a batch besides its records. */
  constructor(cache: string, settings: object, warn: (message: string) => void) {
    this.#folder = join(cache, "index");
    this.#settings = hash(JSON.stringify(settings));
    const batches = readCacheFile(join(this.#folder, LIST), warn)?.map(doublesOf) ?? [];
    this.#batches = batches;
    this.#places = new HashTable(batches.reduce((sum, { length }) => sum + length, 0));
    batches.forEach((cacheKeys, batch) => {
      for (let doc = 0; doc < cacheKeys.length; doc++) this.#places.set(cacheKeys[doc], doc * batches.length + batch);
    });
  }

  pathOf(cacheKeys: Float64Array): string {
    return join(this.#folder, cacheKeys.reduce(cacheKeyWith, this.#settings).toString(36));
  }

  /** Records that have not changed keep their order, since all that orders them is part of their cache keys. */
  earlierFor(cacheKeys: Float64Array): Earlier[] {
    const found = new Map<Float64Array, Int32Array>();
    cacheKeys.forEach((cacheKey, doc) => {
      const place = this.#places.get(cacheKey);
      if (place < 0) return;
      const batch = this.#batches[place % this.#batches.length];
      if (!found.has(batch)) found.set(batch, new Int32Array(batch.length).fill(-1));
      (found.get(batch) as Int32Array)[Math.floor(place / this.#batches.length)] = doc;
    });
    return Array.from(found, ([batch, numbers]) => ({ path: this.pathOf(batch), numbers }));
  }

  /** Call it once their files are written. */
  replaceWith(batches: Float64Array[]): void {
    const list = join(this.#folder, LIST);
    writeCacheFile(list, batches);
    const wanted = new Set([list, ...batches.map((cacheKeys) => this.pathOf(cacheKeys))]);
    for (const name of readdirSync(this.#folder)) {
      if (!wanted.has(join(this.#folder, name))) rmSync(join(this.#folder, name), { recursive: true });
    }
  }
}
