import { join } from "node:path";
import type { Job } from "../../io/workers/pool.ts";
import { shortHash } from "../../model/hash.ts";
import {
  afterPrefix,
  backwards,
  HEADING,
  KEY_END,
  readHeading,
  STANDARD_NUMBER,
  writeHeading,
} from "../../search/format/keys.ts";
import type { DictionaryName, ShardTable } from "../../search/format/manifest.ts";
import { encodeShard, type Shard, sharedLength } from "../../search/format/shard.ts";
import { JOINED } from "../../search/format/zones.ts";
import { HEADING_INDEXES } from "../../search/query/tree.ts";
import type { JobContext } from "./batch-job.ts";
import { nameOf, writeDataFile } from "./data-files.ts";
import { mergePartition } from "./merge-partition.ts";
import { type Partition, type Run, weightOf, writeRun } from "./runs.ts";
import { cutRanges } from "./sizes.ts";
import { bareTable, type Table } from "./table.ts";

export interface ShardInput extends JobContext {
  dictionary: DictionaryName;
  partition: Partition;
}

/** Postings as pairs of a key's index within the partition and a document. */
export type Pairs = Uint32Array;

/** From a partition of words: the same words without postings, their run for `backwards`, and its Han characters. */
export interface Vocabulary {
  shards: Required<ShardTable>;
  backwards: Run;
  han: string;
}

export interface ShardOutput {
  shards: Required<ShardTable>;
  vocabulary?: Vocabulary;
  /** How many keys the partition has. */
  keys: number;
  main: Pairs;
  filing: Pairs;
}

const [SHORTEST_STEM, LONGEST_STEM] = [2, 5];

export function writeShards(
  { staging, sizes, partition }: Omit<ShardInput, "dictionary">,
  name: DictionaryName,
  table: Table,
): Required<ShardTable> {
  const { keys, places, placeStarts } = table;
  const size =
    name === "words" ? sizes.words : name === "vocabulary" || name === "backwards" ? sizes.vocabulary : sizes.lists;
  const ranges = cutRanges(
    keys.length,
    size,
    // The forms of a word begin alike, and a search finds them for nothing if no cut parts them.
    (k) =>
      shortHash(keys[k]) +
      2 ** 32 * Math.min(LONGEST_STEM, Math.max(SHORTEST_STEM, sharedLength(keys[k - 1], keys[k]))),
    (k) => weightOf(table, k),
  );
  const files = ranges.map(([from, to]) => {
    const shard = encodeShard(
      table,
      from,
      to,
      HEADING_INDEXES.some((index) => index === name),
    );
    if (name !== "words") return writeDataFile(staging, name, shard);
    // The two share a name, which keeps the manifest small.
    const positions = places.subarray(placeStarts[from], placeStarts[to]);
    return writeDataFile(
      staging,
      "words",
      shard,
      writeDataFile(staging, "positions", positions, nameOf(shard, positions)),
    );
  });
  return {
    from: ranges.map(([k]) => (k ? keys[k].slice(0, sharedLength(keys[k - 1], keys[k]) + 2) : partition.from)),
    files: files.join(""),
    sizes: ranges.map(([from, to]) => to - from),
  };
}

/** How many documents have each word, for those that the vocabulary lists. */
export function wordCounts(
  { keys, starts, docs, norms }: Shard,
  isLive?: (doc: number) => boolean,
): [string, number][] {
  const counted: [string, number][] = [];
  keys.forEach((word, k) => {
    if (word.startsWith(STANDARD_NUMBER)) return;
    let count = 0;
    for (let p = starts[k]; p < starts[k + 1]; p++) if (!(norms[p] & JOINED) && (!isLive || isLive(docs[p]))) count++;
    if (count > 0) counted.push([word, count]);
  });
  return counted;
}

export const hanAmong = (words: string[]): string =>
  words.filter((word) => word.length < 3 && /^\p{sc=Han}$/u.test(word)).join("");

/** `counted` has each word with its text. */
export function writeVocabulary(
  input: Omit<ShardInput, "dictionary">,
  counted: [word: string, count: string][],
  han: string,
): Vocabulary {
  const path = join(input.scratch, `backwards-${nameOf(input.partition.from)}`);
  return {
    han,
    shards: writeShards(input, "vocabulary", bareTable(counted)),
    backwards: writeRun(path, bareTable(counted.map(([word, count]) => [backwards(word), count])), input.sizes.page),
  };
}

/** A name is listed once, with its dates, unless namesakes have different ones: then each of those is listed too. */
export function listNamesakes({ keys, texts }: Table): void {
  for (let name = 0; name < keys.length; name++) {
    if (!texts[name] || texts[name].includes("\t")) continue;
    const dated: number[] = [];
    const prefix = `${keys[name]} `;
    for (let k = name + 1; k < keys.length && keys[k] < afterPrefix(prefix); k++) {
      if (keys[k].endsWith(KEY_END + keys[name].length) && readHeading(texts[k]).dates) dated.push(k);
    }
    if (dated.length !== 1) continue;
    texts[name] = writeHeading({ heading: texts[name], dates: readHeading(texts[dated[0]]).dates });
    texts[dated[0]] = "";
  }
}

export function pairsWith(bit: number, { keys, starts, docs, masks }: Table): Pairs {
  const pairs = new Uint32Array(masks.reduce((count, mask) => count + (mask & bit ? 2 : 0), 0));
  for (let k = 0, at = 0; k < keys.length; k++) {
    for (let p = starts[k]; p < starts[k + 1]; p++) {
      if (!(masks[p] & bit)) continue;
      pairs[at++] = k;
      pairs[at++] = docs[p];
    }
  }
  return pairs;
}

/** Merges one range of a dictionary's keys and writes its shards. */
function writePartition(input: ShardInput): ShardOutput {
  const { dictionary } = input;
  const table = mergePartition(input.partition);
  if (dictionary === "author") listNamesakes(table);
  const shards = writeShards(input, dictionary, table);
  const keys = table.keys.length;
  if (dictionary !== "words") {
    return { shards, keys, main: pairsWith(HEADING.main, table), filing: pairsWith(HEADING.filing, table) };
  }
  const counted = wordCounts(table).map(([word, count]): [string, string] => [word, String(count)]);
  const vocabulary = writeVocabulary(input, counted, hanAmong(counted.map(([word]) => word)));
  return { shards, keys, vocabulary, main: new Uint32Array(), filing: new Uint32Array() };
}

export const shardJob: Job<ShardInput, ShardOutput> = {
  module: import.meta.url,
  name: "shardJob",
  run: writePartition,
};

/** One table of the shards that some jobs wrote, in their order. */
export function joinShards(outputs: Pick<ShardOutput, "shards">[]): ShardTable {
  return {
    from: outputs.flatMap(({ shards }) => shards.from),
    files: outputs.map(({ shards }) => shards.files).join(""),
  };
}
