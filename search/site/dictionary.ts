import { lowerBound, rangeOf } from "../format/bytes.ts";
import { NAME_LENGTH } from "../format/container.ts";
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

/** Where a dictionary's shards come from: one segment's files, or those of the base and the delta joined. */
export interface Shards {
  table: Omit<ShardTable, "files">;
  shard(index: number): Promise<Shard>;
  positions(index: number): Promise<Positions>;
}

export function decoderOf(name: DictionaryName): (bytes: Uint8Array) => Shard {
  const headings = HEADING_INDEXES.find((index) => index === name);
  return (bytes) => decodeShard(bytes, headings && ((text) => listedKey(headings, readHeading(text))));
}

export function storedShards(files: Files, name: DictionaryName, table: ShardTable): Shards {
  const decode = decoderOf(name);
  const shard = (index: number): Promise<Shard> => files.read(name, nameAt(table.files, index), decode);
  const positions = (index: number): Promise<Positions> =>
    files.read(
      "positions",
      nameAt(table.files, index),
      async (bytes) => new Positions(bytes, (await shard(index)).docs.length),
    );
  return { table, shard, positions };
}

/** Of the shards that start at `starts`, those that may hold keys from `from` up to `to`. */
export function shardsBetween(starts: string[], from: string, to: string | undefined): number[] {
  const first = rangeOf(starts, from);
  const count = Math.max(0, (to === undefined ? starts.length : lowerBound(starts, to)) - first);
  return Array.from({ length: count }, (_, offset) => first + offset);
}

/** Sorted keys with their postings, in shards that are loaded as they are needed. */
export class Dictionary {
  readonly table: Shards["table"];
  readonly shard: Shards["shard"];
  readonly positions: Shards["positions"];

  constructor({ table, shard, positions }: Shards) {
    this.table = table;
    this.shard = shard;
    this.positions = positions;
  }

  /** The shards that may hold keys from `from` up to `to`. */
  indexesOf(from: string, to: string): number[] {
    return shardsBetween(this.table.from, from, to);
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
