import type { Job } from "../../io/workers/pool.ts";
import { shortHash } from "../../model/hash.ts";
import { encodeAttributes } from "../../search/format/attributes.ts";
import { type Covers, encodeBriefs } from "../../search/format/blocks.ts";
import { ByteWriter } from "../../search/format/bytes.ts";
import type { BlockTable, DictionaryName } from "../../search/format/manifest.ts";
import { openUnionTable, type UnionFiles } from "../merge/open-union.ts";
import type { UnionTable } from "../merge/union-table.ts";
import {
  type BatchFile,
  BLOCK_KINDS,
  type Block,
  type BlockKind,
  type Entry,
  entriesOf,
  readBatchFile,
  writeBatchFile,
} from "./batch-file.ts";
import { packDataFile, type Sites, stageDataFile } from "./data-files.ts";
import { Inverter } from "./inverter.ts";
import type { Earlier } from "./last-batches.ts";
import { mergePostings } from "./merge-postings.ts";
import { pagesOf, type Run, readPages } from "./runs.ts";
import { cutRanges, type Sizes } from "./sizes.ts";

/** What every job of the index needs. */
export interface JobContext {
  sites: Sites;
  scratch: string;
  sizes: Sizes;
}

interface Batch extends JobContext {
  union: UnionFiles;
  /** Ids by library number. */
  libraries: string[];
  covers?: Covers;
  firstDoc: number;
  /** The union table's numbers of its documents. */
  records: Uint32Array;
  /** Its file in the cache, which is there already if none of its records has changed. */
  path: string;
  earlier: Earlier[];
}

export interface BatchOutput extends Pick<BatchFile, "held" | "sent"> {
  runs: Partial<Record<DictionaryName, Run>>;
  blocks: Record<"records" | "briefs" | "contents", BlockTable>;
  /** Not yet written: most are small enough to be joined with others. */
  attributes: Block[];
  /** About files of the cache that were damaged. */
  warnings: string[];
}

/** Inverts the records that are new or changed, and takes the rest from the last build's batches. */
function makeBatchFile(batch: Batch, union: UnionTable, warn: (message: string) => void): BatchFile {
  const { sites, sizes, records, libraries } = batch;
  const earlier = batch.earlier.flatMap(({ path, numbers }) => {
    const file = readBatchFile(path, warn);
    return file ? { file, numbers } : [];
  });
  const kept = new Array<(() => Entry) | undefined>(records.length);
  const zipped = new Map<string, Uint8Array>();
  for (const { file, numbers } of earlier) {
    const entryOf = entriesOf(file);
    numbers.forEach((doc, old) => {
      if (doc >= 0) kept[doc] = () => entryOf(old);
    });
    for (const kind of BLOCK_KINDS) for (const { name, bytes } of file.blocks[kind]) zipped.set(name, bytes);
  }

  const inverter = new Inverter(libraries, batch.covers);
  const entries: Omit<Entry, "line">[] = [];
  const lines = new ByteWriter();
  // Line by line: joining the lines first would copy them all, and make all of them two bytes a character.
  const readBlock = (from: number, to: number): Uint8Array => {
    lines.length = 0;
    for (let doc = from; doc < to; doc++) {
      const { line, ...entry } = kept[doc]?.() ?? inverter.add(doc, union.recordAndLine(records[doc]));
      entries.push(entry);
      if (doc > from) lines.text("\n");
      if (typeof line === "string") lines.text(line);
      else lines.bytes(line);
    }
    return lines.finish();
  };
  const hashes = records.map((n) => shortHash(union.id(n)));
  const blocksOf = (
    kind: BlockKind,
    encode: (from: number, to: number) => Uint8Array | string,
    weightAt?: (doc: number) => number,
  ): Block[] =>
    cutRanges(records.length, sizes[kind], (doc) => hashes[doc], weightAt).map(([from, to]) => ({
      size: to - from,
      ...packDataFile(sites, kind, encode(from, to), { zipped }),
    }));
  const column = <Part extends keyof (typeof entries)[0]>(part: Part, from: number, to: number) =>
    entries.slice(from, to).map((entry) => entry[part]);
  const blocks = {
    records: blocksOf("records", readBlock),
    briefs: blocksOf("briefs", (from, to) => encodeBriefs(column("brief", from, to))),
    contents: blocksOf(
      "contents",
      (from, to) => JSON.stringify(column("contents", from, to)),
      (doc) => entries[doc].contents.reduce((sum, [, text]) => sum + text.length, 1),
    ),
    attributes: blocksOf(
      "attributes",
      (from, to) => encodeAttributes(column("codes", from, to), column("holders", from, to)),
      (doc) => Math.max(1, entries[doc].holders.libraries.length),
    ),
  };

  const runs = inverter.tables().map(([name, fresh], index): BatchFile["runs"][0] => {
    const table = earlier.reduce(
      (sofar, { file, numbers }) => mergePostings(sofar, readPages(file.runs[index][1].bytes), numbers),
      fresh,
    );
    return [name, pagesOf(table, sizes.page)];
  });
  const [held, sent] = [libraries.map(() => 0), libraries.map(() => 0)];
  for (const { holders } of entries) {
    for (const library of holders.libraries) held[library]++;
    for (const sender of holders.senders) sent[sender]++;
  }
  return { runs, blocks, held, sent };
}

/** Writes the blocks of a run of documents, and spills their postings. */
function indexBatch(batch: Batch): BatchOutput {
  const { path, firstDoc, sites } = batch;
  const union = openUnionTable(batch.union);
  const warnings: string[] = [];
  const warn = (message: string): unknown => warnings.push(message);
  try {
    const { runs, blocks, held, sent } =
      readBatchFile(path, warn) ?? writeBatchFile(path, makeBatchFile(batch, union, warn));
    const stage = (kind: BlockKind): BlockTable => ({
      sizes: blocks[kind].map(({ size }) => size),
      files: blocks[kind].map((block) => stageDataFile(sites, kind, block)).join(""),
    });
    return {
      runs: Object.fromEntries(
        runs.map(([name, { bytes, ...pages }]) => [name, { ...pages, path, offset: bytes.byteOffset, firstDoc }]),
      ),
      blocks: { records: stage("records"), briefs: stage("briefs"), contents: stage("contents") },
      // A message would carry the whole file behind each view.
      attributes: blocks.attributes.map((block) => ({ ...block, bytes: block.bytes.slice() })),
      held,
      sent,
      warnings,
    };
  } finally {
    union.close();
  }
}

export const batchJob: Job<Batch, BatchOutput> = { module: import.meta.url, name: "batchJob", run: indexBatch };
