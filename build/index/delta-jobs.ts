// The jobs that write a delta's dictionaries. Each works out a range of keys as a full build would have it, and writes
// only what the engine cannot tell from the base's shards and the dead documents.
import type { Job } from "../../io/workers/pool.ts";
import { rangeOf } from "../../search/format/bytes.ts";
import { HEADING } from "../../search/format/keys.ts";
import { GONE } from "../../search/format/manifest.ts";
import { decodeShard } from "../../search/format/shard.ts";
import { readDataFile } from "./data-files.ts";
import { mergePartition } from "./merge-partition.ts";
import type { Partition } from "./runs.ts";
import {
  hanAmong,
  listNamesakes,
  pairsWith,
  type ShardInput,
  type ShardOutput,
  type Vocabulary,
  wordCounts,
  writeShards,
  writeVocabulary,
} from "./shard-job.ts";
import { blankTable, type Table } from "./table.ts";

/** A `Renumbering`, in memory that threads share. */
export interface Numbers {
  ofBase: Int32Array;
  ofDelta: Int32Array;
  stored: Int32Array;
}

interface WordsInput extends Omit<ShardInput, "dictionary"> {
  /** The base's shards that have the partition's keys. */
  baseShards: string[];
  numbers: Numbers;
}

/** The delta's words are its own records' postings. Its vocabulary has the words whose counts have changed. */
function writeWords(input: WordsInput): Pick<ShardOutput, "shards"> & { vocabulary: Vocabulary } {
  const { ofBase } = input.numbers;
  const table = mergePartition(input.partition);
  const counts = new Map(wordCounts(table));
  const before = new Map<string, number>();
  for (const name of input.baseShards) {
    const shard = decodeShard(readDataFile(input.staging, "words", name));
    for (const [word, count] of wordCounts(shard)) before.set(word, count);
    for (const [word, count] of wordCounts(shard, (doc) => ofBase[doc] >= 0))
      counts.set(word, count + (counts.get(word) ?? 0));
  }
  const changed: [string, string][] = [];
  for (const [word, count] of counts) if (before.get(word) !== count) changed.push([word, String(count)]);
  for (const word of before.keys()) if (!counts.has(word)) changed.push([word, GONE]);
  const han = hanAmong([...counts.keys()].sort());
  return { shards: writeShards(input, "words", table), vocabulary: writeVocabulary(input, changed, han) };
}

export const deltaWordsJob: Job<WordsInput, ReturnType<typeof writeWords>> = {
  module: import.meta.url,
  name: "deltaWordsJob",
  run: writeWords,
};

interface ListInput extends ShardInput {
  /** `partition` has the delta's runs. These have the same keys of the base's, and of the retired ids then and now. */
  base: Partition;
  retired?: { before: Partition; now: Partition };
  numbers: Numbers;
  /** For a list that gives a facet: where the base's shards start. */
  starts?: string[];
}

export interface ListOutput extends ShardOutput {
  /** How many of today's keys fall in each of the base's shards. */
  sizes: Uint32Array;
}

/** The keys of `after` that have postings of the delta or a new text, with those postings. */
function difference(before: Table, after: Table, { stored }: Numbers): Table {
  const table = blankTable(before.keys.length + after.keys.length, after.docs.length, 0);
  const { keys, texts, starts, docs, masks } = table;
  const hasPostings = ({ starts }: Table, k: number): boolean => starts[k + 1] > starts[k];
  let at = 0;
  const add = (key: string, text: string): void => {
    texts.push(text);
    starts[keys.push(key)] = at;
  };
  for (let k = 0, old = 0; k <= after.keys.length; k++) {
    const key = after.keys.at(k);
    for (; old < before.keys.length && (key === undefined || before.keys[old] < key); old++)
      if (!hasPostings(before, old)) add(before.keys[old], GONE);
    if (key === undefined) break;
    for (let p = after.starts[k]; p < after.starts[k + 1]; p++) {
      if (stored[after.docs[p]] >= 0) continue;
      docs[at] = ~stored[after.docs[p]];
      masks[at++] = after.masks[p];
    }
    const known = before.keys[old] === key;
    const same = known && before.texts[old] === after.texts[k] && hasPostings(before, old) === hasPostings(after, k);
    if (!same || at > starts[keys.length]) add(key, after.texts[k]);
    if (known) old++;
  }
  return table;
}

function writeList(input: ListInput): ListOutput {
  const { dictionary, partition, base, retired, numbers, starts = [] } = input;
  const renumbered = new Map([
    ...base.slices.map((slice) => [slice, numbers.ofBase] as const),
    ...partition.slices.map((slice) => [slice, numbers.ofDelta] as const),
  ]);
  const before = mergePartition({ ...base, slices: [...base.slices, ...(retired?.before.slices ?? [])] });
  const after = mergePartition({ ...base, slices: [...renumbered.keys(), ...(retired?.now.slices ?? [])] }, (slice) =>
    renumbered.get(slice),
  );
  if (dictionary === "author") for (const table of [before, after]) listNamesakes(table);
  const sizes = new Uint32Array(starts.length);
  if (starts.length > 0) for (const key of after.keys) sizes[rangeOf(starts, key)]++;
  return {
    shards: writeShards(input, dictionary, difference(before, after, numbers)),
    keys: after.keys.length,
    main: pairsWith(HEADING.main, after),
    filing: pairsWith(HEADING.filing, after),
    sizes,
  };
}

export const deltaListJob: Job<ListInput, ListOutput> = {
  module: import.meta.url,
  name: "deltaListJob",
  run: writeList,
};
