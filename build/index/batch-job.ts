import { join } from "node:path";
import type { UnionRecord } from "../../model/union-record.ts";
import {
  type Brief,
  briefOf,
  encodeBriefs,
  encodeProfiles,
  type Holders,
  type Traits,
  traitsOf,
} from "../../search/format/blocks.ts";
import { ByteWriter } from "../../search/format/bytes.ts";
import type { FileKind } from "../../search/format/container.ts";
import type { BlockTable, DictionaryName } from "../../search/format/manifest.ts";
import { openUnionTable, type UnionFiles } from "../merge/open-union.ts";
import type { Job } from "../workers/pool.ts";
import { type Sites, writeDataFile } from "./data-files.ts";
import { HeadingInverter } from "./invert-headings.ts";
import { WordInverter } from "./invert-words.ts";
import { type Run, writeRun } from "./runs.ts";
import { descriptionsOf } from "./segment-texts.ts";
import { cutRanges, hashOf, type Sizes } from "./sizes.ts";

/** What every job of the index needs. */
export interface Workplace {
  sites: Sites;
  scratch: string;
  sizes: Sizes;
}

interface Batch extends Workplace {
  union: UnionFiles;
  /** Ids by library number. */
  libraries: string[];
  firstDoc: number;
  /** The union table's numbers of its documents. */
  records: Uint32Array;
}

export interface BatchOutput {
  runs: Partial<Record<DictionaryName, Run>>;
  blocks: Record<"briefs" | "records" | "profiles", BlockTable>;
  /** By library number. */
  held: Uint32Array;
  sent: Uint32Array;
}

function holdersOf(record: UnionRecord, numbers: Map<string, number>): Holders {
  const ascending = (ids: string[]): number[] => {
    const found = ids.map((id) => numbers.get(id) ?? unknownLibrary(record, id));
    return found.length > 1 ? [...new Set(found)].sort((a, b) => a - b) : found;
  };
  const libraries = ascending(record.holdings.map(({ library }) => library));
  const members = ascending(record.sources.map(({ member }) => member));
  return { libraries, senders: members.filter((member) => !libraries.includes(member)) };
}

function unknownLibrary(record: UnionRecord, id: string): never {
  throw new Error(`Record ${record.id} names the library "${id}", which is not a member.`);
}

let inverter: WordInverter | undefined;

/** Writes the blocks of a run of documents, and spills their postings. */
function indexBatch(batch: Batch): BatchOutput {
  const { sites, sizes, firstDoc, records } = batch;
  const union = openUnionTable(batch.union);
  const numbers = new Map(batch.libraries.map((id, number) => [id, number]));
  inverter ??= new WordInverter();
  inverter.startBatch();
  const [words, headings] = [inverter, new HeadingInverter()];
  const lines = new ByteWriter();
  const briefs: Brief[] = [];
  const traits: Traits[] = [];
  const holders: Holders[] = [];

  const readRecord = (index: number): string => {
    const record = union.record(records[index]);
    const descriptions = descriptionsOf(record);
    words.add(firstDoc + index, descriptions);
    headings.add(firstDoc + index, record, descriptions);
    briefs.push(briefOf(record));
    traits.push(traitsOf(record));
    holders.push(holdersOf(record, numbers));
    return JSON.stringify(record);
  };
  // Line by line: joining the lines first would copy them all, and make all of them two bytes a character.
  const readBlock = (from: number, to: number): Uint8Array => {
    lines.length = 0;
    for (let index = from; index < to; index++) {
      if (index > from) lines.text("\n");
      lines.text(readRecord(index));
    }
    return lines.finish();
  };
  const writeBlocks = (
    kind: FileKind & keyof Sizes,
    encode: (from: number, to: number) => Uint8Array | string,
    weightAt?: (index: number) => number,
  ): BlockTable => {
    const ranges = cutRanges(records.length, sizes[kind], (index) => hashOf(union.id(records[index])), weightAt);
    const files = ranges.map(([from, to]) => writeDataFile(sites, kind, encode(from, to)));
    return { sizes: ranges.map(([from, to]) => to - from), files: files.join("") };
  };

  let blocks: BatchOutput["blocks"];
  try {
    blocks = {
      records: writeBlocks("records", readBlock),
      briefs: writeBlocks("briefs", (from, to) => encodeBriefs(briefs.slice(from, to))),
      profiles: writeBlocks(
        "profiles",
        (from, to) => encodeProfiles(traits.slice(from, to), holders.slice(from, to)),
        (index) => Math.max(1, holders[index].libraries.length),
      ),
    };
  } finally {
    union.close();
  }

  const runs: BatchOutput["runs"] = {};
  for (const [name, postings] of Object.entries({ words, ...headings.postings })) {
    runs[name as DictionaryName] = writeRun(join(batch.scratch, `${name}-${firstDoc}`), postings.table(), sizes.page);
  }
  const [held, sent] = [new Uint32Array(numbers.size), new Uint32Array(numbers.size)];
  for (const { libraries, senders } of holders) {
    for (const library of libraries) held[library]++;
    for (const sender of senders) sent[sender]++;
  }
  return { runs, blocks, held, sent };
}

export const batchJob: Job<Batch, BatchOutput> = { module: import.meta.url, name: "batchJob", run: indexBatch };
