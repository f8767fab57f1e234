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
import { encodeShard, sharedLength } from "../../search/format/shard.ts";
import { JOINED } from "../../search/format/zones.ts";
import { HEADING_INDEXES } from "../../search/query/tree.ts";
import type { JobContext } from "./batch-job.ts";
import { nameOf, writeDataFile } from "./data-files.ts";
import { mergePartition } from "./merge-partition.ts";
import { type Partition, type Run, weightOf, writeRun } from "./runs.ts";
import { cutRanges } from "./sizes.ts";
import { bareTable, type Table } from "./table.ts";

interface ShardInput extends JobContext {
  dictionary: DictionaryName;
  partition: Partition;
}

/** Postings as pairs of a key's index within the partition and a document. */
export type Pairs = Uint32Array;

export interface ShardOutput {
  shards: Required<ShardTable>;
  /** From a partition of words: the same words without postings, their run for `backwards`, and its Han characters. */
  vocabulary?: { shards: Required<ShardTable>; backwards: Run; han: string };
  main: Pairs;
  filing: Pairs;
}

const [SHORTEST_STEM, LONGEST_STEM] = [2, 5];

function writeShards(
  { sites, sizes, partition }: ShardInput,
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
    if (name !== "words") return writeDataFile(sites, name, shard);
    // The two share a name, which keeps the manifest small.
    const positions = places.subarray(placeStarts[from], placeStarts[to]);
    return writeDataFile(sites, "words", shard, writeDataFile(sites, "positions", positions, nameOf(shard, positions)));
  });
  return {
    from: ranges.map(([k]) => (k ? keys[k].slice(0, sharedLength(keys[k - 1], keys[k]) + 2) : partition.from)),
    files: files.join(""),
    sizes: ranges.map(([from, to]) => to - from),
  };
}

function writeVocabulary(input: ShardInput, { keys, starts, norms }: Table): ShardOutput["vocabulary"] {
  const counted: [word: string, count: string][] = [];
  keys.forEach((word, k) => {
    if (word.startsWith(STANDARD_NUMBER)) return;
    let count = 0;
    for (let p = starts[k]; p < starts[k + 1]; p++) if (!(norms[p] & JOINED)) count++;
    if (count > 0) counted.push([word, String(count)]);
  });
  const path = join(input.scratch, `backwards-${nameOf(input.partition.from)}`);
  return {
    han: keys.filter((word) => word.length < 3 && /^\p{sc=Han}$/u.test(word)).join(""),
    shards: writeShards(input, "vocabulary", bareTable(counted)),
    backwards: writeRun(path, bareTable(counted.map(([word, count]) => [backwards(word), count])), input.sizes.page),
  };
}

/** A name is listed once, with its dates, unless namesakes have different ones: then each of those is listed too. */
function listNamesakes({ keys, texts }: Table): void {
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

function pairsWith(bit: number, { keys, starts, docs, masks }: Table): Pairs {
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
  if (dictionary !== "words") {
    return { shards, main: pairsWith(HEADING.main, table), filing: pairsWith(HEADING.filing, table) };
  }
  return { shards, vocabulary: writeVocabulary(input, table), main: new Uint32Array(), filing: new Uint32Array() };
}

export const shardJob: Job<ShardInput, ShardOutput> = {
  module: import.meta.url,
  name: "shardJob",
  run: writePartition,
};
