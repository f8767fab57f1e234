// A segment is an index of some records, numbered from 0: the base has all of one night's, the delta the changed ones.
import { join } from "node:path";
import { shortHash } from "../../model/hash.ts";
import type { BlockTable, DictionaryName } from "../../search/format/manifest.ts";
import type { UnionTable } from "../merge/union-table.ts";
import type { BuildContext } from "../shared/context.ts";
import { arrivalDates } from "./arrival-dates.ts";
import { type BatchOutput, batchJob, type JobContext } from "./batch-job.ts";
import { writeJson } from "./data-files.ts";
import { type Run, writeRun } from "./runs.ts";
import { cutRanges } from "./sizes.ts";

/** The catalogue as this build finds it. */
export interface Today {
  context: BuildContext;
  union: UnionTable;
  /** The union table's numbers, in the order of a full build's documents. */
  order: Uint32Array;
  /** Each document's day of arrival. */
  days: Int32Array;
  /** Ids by library number. */
  libraries: string[];
  /** The keys of the retired ids, each with its successor. */
  retired: [key: string, successor: string][];
}

export const LISTS = ["title", "author", "subject", "series", "dewey", "numbers"] as const;
export type List = (typeof LISTS)[number];

export interface Segment extends Pick<BatchOutput, "attributes" | "digests"> {
  runs: Record<"words" | List, Run[]>;
  /** The name of the file of its `HitBlocks`. */
  blocks: string;
  records: BlockTable;
}

/** Writes the blocks of today's documents `docs`, and spills their postings. */
export async function invert(
  { context, union, order, days, libraries }: Today,
  job: JobContext,
  docs: Int32Array,
  listRuns: string,
  advance: (records: number) => void,
): Promise<Segment> {
  const numbers = Uint32Array.from(docs, (doc) => order[doc]);
  const { covers } = context.project.config.site;
  const inputs = cutRanges(docs.length, job.sizes.batch, (at) => shortHash(union.id(numbers[at]))).map(([from, to]) => {
    return {
      ...job,
      union: union.files,
      libraries,
      covers,
      listRuns,
      firstDoc: from,
      records: numbers.slice(from, to),
    };
  });
  const batches: BatchOutput[] = [];
  const digests = new Float64Array(docs.length);
  for await (const batch of context.pool.map(batchJob, inputs)) {
    digests.set(batch.digests, inputs[batches.length].firstDoc);
    advance(batch.digests.length);
    batches.push(batch);
  }
  const runsOf = (name: DictionaryName): Run[] => batches.flatMap(({ runs }) => runs[name] ?? []);
  const runs = Object.fromEntries(
    (["words", ...LISTS] as const).map((name) => [name, runsOf(name)]),
  ) as Segment["runs"];
  runs.numbers.push(writeRun(join(listRuns, "added"), arrivalDates(docs.map((doc) => days[doc])), job.sizes.page));
  const table = (kind: keyof BatchOutput["blocks"]): BlockTable => ({
    sizes: batches.flatMap(({ blocks }) => blocks[kind].sizes),
    files: batches.map(({ blocks }) => blocks[kind].files).join(""),
  });
  return {
    runs,
    blocks: writeJson(job.staging, { briefs: table("briefs"), contents: table("contents") }),
    records: table("records"),
    attributes: batches.flatMap(({ attributes }) => attributes),
    digests,
  };
}
