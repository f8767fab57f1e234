import { hash as cryptoHash } from "node:crypto";
import { join } from "node:path";
import type { Job } from "../../io/workers/pool.ts";
import { shortHash } from "../../model/hash.ts";
import { encodeAttributes } from "../../search/format/attributes.ts";
import { type Covers, encodeBriefs } from "../../search/format/blocks.ts";
import { ByteWriter } from "../../search/format/bytes.ts";
import type { BlockTable, DictionaryName } from "../../search/format/manifest.ts";
import { openUnionTable, type UnionFiles } from "../merge/open-union.ts";
import { writeDataFile, zippedLength } from "./data-files.ts";
import { type Entry, Inverter } from "./inverter.ts";
import { type Run, writeRun } from "./runs.ts";
import { cutRanges, type Sizes } from "./sizes.ts";

/** What every job of the index needs. */
export interface JobContext {
  staging: string;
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
  /** Where the runs of the lists go. Those of the words go to `scratch`. */
  listRuns: string;
}

export interface BatchOutput {
  runs: Partial<Record<DictionaryName, Run>>;
  blocks: Record<"records" | "briefs" | "contents", BlockTable>;
  /** Not yet written: most are small enough to be joined with others. `size` counts documents. */
  attributes: { size: number; content: Uint8Array; zipped: number }[];
  /** Of each document's record. */
  digests: Float64Array;
}

const digestOf = (line: string | Uint8Array): number => cryptoHash("sha1", line, "buffer").readUIntBE(0, 6);

/** Writes the blocks of a run of documents, and spills their postings. */
function indexBatch(batch: Batch): BatchOutput {
  const { staging, sizes, records, firstDoc } = batch;
  const union = openUnionTable(batch.union);
  const inverter = new Inverter(batch.libraries, batch.covers);
  const entries: Entry[] = [];
  const digests = new Float64Array(records.length);
  const lines = new ByteWriter();
  // Line by line: joining the lines first would copy them all, and make all of them two bytes a character.
  const readBlock = (from: number, to: number): Uint8Array => {
    lines.length = 0;
    for (let doc = from; doc < to; doc++) {
      const { record, line } = union.recordAndLine(records[doc]);
      entries.push(inverter.add(doc, record));
      if (doc > from) lines.text("\n");
      const start = lines.length;
      lines.text(line);
      digests[doc] = digestOf(lines.finish().subarray(start));
    }
    return lines.finish();
  };
  const hashes = records.map((n) => shortHash(union.id(n)));
  const cut = (size: number, weightAt?: (doc: number) => number): [number, number][] =>
    cutRanges(records.length, size, (doc) => hashes[doc], weightAt);
  const write = (
    kind: keyof BatchOutput["blocks"],
    encode: (from: number, to: number) => Uint8Array | string,
    weightAt?: (doc: number) => number,
  ): BlockTable => {
    const ranges = cut(sizes[kind], weightAt);
    return {
      sizes: ranges.map(([from, to]) => to - from),
      files: ranges.map(([from, to]) => writeDataFile(staging, kind, encode(from, to))).join(""),
    };
  };
  const column = <Part extends keyof Entry>(part: Part, from: number, to: number): Entry[Part][] =>
    entries.slice(from, to).map((entry) => entry[part]);
  try {
    const blocks = {
      records: write("records", readBlock),
      briefs: write("briefs", (from, to) => encodeBriefs(column("brief", from, to))),
      contents: write(
        "contents",
        (from, to) => JSON.stringify(column("contents", from, to)),
        (doc) => entries[doc].contents.reduce((sum, [, text]) => sum + text.length, 1),
      ),
    };
    const attributes = cut(sizes.attributes, (doc) => Math.max(1, entries[doc].holders.libraries.length)).map(
      ([from, to]) => {
        const content = encodeAttributes(column("codes", from, to), column("holders", from, to)).slice();
        return { size: to - from, content, zipped: zippedLength("attributes", content) };
      },
    );
    const runs = inverter.tables().map(([name, table]) => {
      const path = join(name === "words" ? batch.scratch : batch.listRuns, `${name}-${firstDoc}`);
      return [name, writeRun(path, table, sizes.page, firstDoc)];
    });
    return { runs: Object.fromEntries(runs), blocks, attributes, digests };
  } finally {
    union.close();
  }
}

export const batchJob: Job<Batch, BatchOutput> = { module: import.meta.url, name: "batchJob", run: indexBatch };

/** The digests that `batchJob` would give these records. */
export const digestJob: Job<Pick<Batch, "union" | "records">, Float64Array> = {
  module: import.meta.url,
  name: "digestJob",
  run(batch) {
    const union = openUnionTable(batch.union);
    try {
      return Float64Array.from(batch.records, (n) => digestOf(union.recordAndLine(n).line));
    } finally {
      union.close();
    }
  },
};
