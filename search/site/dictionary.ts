import { lowerBound, rangeOf } from "../format/bytes.ts";
import { type FileKind, NAME_LENGTH } from "../format/container.ts";
import { listedKey, readHeading } from "../format/keys.ts";
import type { DictionaryName, ShardTable } from "../format/manifest.ts";
import { Positions } from "../format/positions.ts";
import { decodeShard, type Shard } from "../format/shard.ts";
import { HEADING_INDEXES } from "../query/tree.ts";
import type { Files } from "./files.ts";

/** Key `k` of a shard, which is number `index` of its dictionary. */
export interface Place {
  shard: Shard;
  index: number;
  k: number;
}

export const nameAt = (files: string, index: number): string => files.substr(index * NAME_LENGTH, NAME_LENGTH);

/** How many shards a long walk has on their way at once. */
const READ_AHEAD = 12;

/** Sorted keys with their postings, in shards that are loaded as they are needed. */
export class Dictionary {
  readonly table: ShardTable;
  readonly #files: Files;
  readonly #kind: FileKind;
  readonly #decode: (bytes: Uint8Array) => Shard;

  constructor(files: Files, name: DictionaryName, table: ShardTable) {
    const headings = HEADING_INDEXES.find((index) => index === name);
    this.#decode = (bytes) => decodeShard(bytes, headings && ((text) => listedKey(headings, readHeading(text))));
    this.#files = files;
    this.#kind = name;
    this.table = table;
  }

  shard(index: number): Promise<Shard> {
    return this.#files.read(this.#kind, nameAt(this.table.files, index), this.#decode);
  }

  positions(index: number): Promise<Positions> {
    const name = nameAt(this.table.files, index);
    return this.#files.read(
      "positions",
      name,
      async (bytes) => new Positions(bytes, (await this.shard(index)).docs.length),
    );
  }

  /** The shards that may hold keys from `from` up to `to`. */
  indexesOf(from: string, to: string): number[] {
    const first = rangeOf(this.table.from, from);
    const count = Math.max(0, lowerBound(this.table.from, to) - first);
    return Array.from({ length: count }, (_, offset) => first + offset);
  }

  async find(key: string): Promise<Place | undefined> {
    if (this.table.from.length === 0) return undefined;
    const index = rangeOf(this.table.from, key);
    const shard = await this.shard(index);
    const k = lowerBound(shard.keys, key);
    return shard.keys[k] === key ? { shard, index, k } : undefined;
  }

  /** Shards in the order given. It asks ahead for `ahead` at first, and for more the longer the walk goes on. */
  async *shards(indexes: number[], ahead: number = READ_AHEAD): AsyncGenerator<[Shard, number]> {
    const asked: Promise<Shard>[] = [];
    for (let done = 0, next = 0; done < indexes.length; done++) {
      while (next < indexes.length && asked.length < Math.min(READ_AHEAD, Math.max(ahead, done))) {
        const shard = this.shard(indexes[next++]);
        // The walk may end before it gets there.
        shard.catch(() => {});
        asked.push(shard);
      }
      yield [await (asked.shift() as Promise<Shard>), indexes[done]];
    }
  }

  /** Visits every key from `from` up to `to`, in order. */
  async each(from: string, to: string, visit: (place: Place) => void): Promise<void> {
    for await (const [shard, index] of this.shards(this.indexesOf(from, to))) {
      const end = lowerBound(shard.keys, to);
      for (let k = lowerBound(shard.keys, from); k < end; k++) visit({ shard, index, k });
    }
  }
}
