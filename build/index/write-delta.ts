import { join } from "node:path";
import { decodeNumberLists, type NumberLists } from "../../search/format/blocks.ts";
import { type BlockTable, type Columns, type Delta, eachColumn } from "../../search/format/manifest.ts";
import { type Renumbering, type Shift, shiftTo } from "../../search/format/renumbering.ts";
import { nameAt } from "../../search/site/dictionary.ts";
import { joinedStarts } from "../../search/site/joined-shards.ts";
import { sharedIntegers } from "../shared/lists.ts";
import type { Base } from "./base.ts";
import type { JobContext } from "./batch-job.ts";
import { byDocument, columnsOf, writeColumn } from "./columns.ts";
import { readDataFile, writeJson } from "./data-files.ts";
import { deltaListJob, deltaWordsJob, type ListOutput } from "./delta-jobs.ts";
import { partitionOf, partitionsOf, writeRun } from "./runs.ts";
import { invert, type List, type Today } from "./segment.ts";
import { joinShards, type ShardOutput } from "./shard-job.ts";
import { bareTable } from "./table.ts";
import { writeDictionary } from "./write-base.ts";

function shared(values: Int32Array): Int32Array {
  const copy = sharedIntegers(values.length);
  copy.set(values);
  return copy;
}

/** An unchanged document has the same headings as in the base, so its old and new values pair off. */
function shiftOf(blocks: NumberLists[], today: NumberLists, { ofBase }: Renumbering): Shift {
  const highest = blocks.reduce((most, { values }) => values.reduce((a, b) => Math.max(a, b), most), 0);
  const moved = new Int32Array(highest + 1).fill(-1);
  let old = 0;
  for (const { starts, values } of blocks) {
    for (let row = 0; row + 1 < starts.length; row++) {
      const doc = ofBase[old++];
      if (doc < 0) continue;
      for (let at = starts[row]; at < starts[row + 1]; at++)
        moved[values[at]] = today.values[today.starts[doc] + at - starts[row]];
    }
  }
  return shiftTo(moved);
}

function rowsOf({ starts, values }: NumberLists, docs: Int32Array): NumberLists {
  return byDocument(docs.length, (visit) => {
    docs.forEach((doc, row) => {
      for (let at = starts[doc]; at < starts[doc + 1]; at++) visit(values[at], row);
    });
  });
}

/** Indexes the records that the base lacks. The base's files must be in the site already. */
export async function writeDelta(
  today: Today,
  baseJob: JobContext,
  base: Base,
  renumbering: Renumbering,
): Promise<{ delta: Delta; attributes: Uint8Array[]; han: string }> {
  const { pool, reporter } = today.context;
  const { staging, scratch, sizes } = baseJob;
  // Each word of a query takes a shard of the delta as well as one of the base.
  const job = { ...baseJob, sizes: { ...sizes, words: sizes.words / 2 } };
  const { ofBase, ofDelta, stored } = renumbering;
  const task = reporter.task("Indexing the changes", { total: ofDelta.length, unit: "records" });
  const segment = await invert(today, job, ofDelta, scratch, (records) => task.advance(records));
  const retired = writeRun(join(scratch, "retired"), bareTable([...today.retired]), sizes.page);
  const numbers = { ofBase: shared(ofBase), ofDelta: shared(ofDelta), stored: shared(stored) };

  const writeList = (dictionary: List): Promise<ListOutput[]> => {
    const [old, added] = [base.runs[dictionary], segment.runs[dictionary]];
    const bare = dictionary === "numbers" ? [base.retired, retired] : [];
    const starts =
      dictionary === "author" || dictionary === "subject" ? joinedStarts(base.facetLists[dictionary]) : undefined;
    const jobs = partitionsOf([...old, ...added, ...bare], sizes.partition).map(({ from, to }) => {
      const [before, now] = bare.map((run) => partitionOf([run], from, to));
      const parts = { base: partitionOf(old, from, to), partition: partitionOf(added, from, to) };
      return pool.run(deltaListJob, { ...job, ...parts, dictionary, numbers, starts, retired: now && { before, now } });
    });
    return Promise.all(jobs);
  };
  const writeWords = () => {
    const { from, files } = base.manifest.words;
    const starts = joinedStarts({ from });
    const jobs = Array.from({ length: Math.ceil(starts.length / sizes.scanned) }, (_, at) => {
      const [first, end] = [at * sizes.scanned, (at + 1) * sizes.scanned];
      const baseShards = from.slice(first, end).map((_, index) => nameAt(files, first + index));
      const partition = partitionOf(segment.runs.words, starts[first], starts.at(end));
      return pool.run(deltaWordsJob, { ...job, partition, baseShards, numbers });
    });
    return Promise.all(jobs);
  };
  const writeColumns = (lists: Parameters<typeof columnsOf>[1]): Columns => {
    const columns = columnsOf(stored.length, lists);
    const read = (kind: "ranks" | "facets", { sizes, files }: BlockTable): NumberLists[] =>
      sizes.map((_, index) => decodeNumberLists(readDataFile(staging, kind, nameAt(files, index))));
    return {
      records: segment.records,
      ...eachColumn((kind, of) => writeColumn(job, kind, rowsOf(of(columns), ofDelta))),
      shifts: eachColumn((kind, of) =>
        writeJson(staging, shiftOf(read(kind, of(base.columns)), of(columns), renumbering)),
      ),
    };
  };

  const headings = Promise.all([writeList("title"), writeList("author"), writeList("subject")]);
  const merging = writeWords();
  const vocabulary = merging.then((outputs) => outputs.map((output) => output.vocabulary));
  const [[title, author, subject], columns, words, forwards, backwards, series, dewey, keys] = await Promise.all([
    headings,
    headings.then(([title, author, subject]) => writeColumns({ title, author, subject })),
    merging,
    vocabulary,
    vocabulary.then((outputs) =>
      writeDictionary(
        today,
        job,
        "backwards",
        outputs.map(({ backwards }) => backwards),
      ),
    ),
    writeList("series"),
    writeList("dewey"),
    writeList("numbers"),
  ]);
  const table = (outputs: Pick<ShardOutput, "shards">[]): string => writeJson(staging, joinShards(outputs));
  const withSizes = (outputs: ListOutput[], name: keyof Base["facetLists"]): string => {
    const sizes = joinedStarts(base.facetLists[name]).map((_, at) =>
      outputs.reduce((sum, each) => sum + each.sizes[at], 0),
    );
    return writeJson(staging, { ...joinShards(outputs), sizes });
  };
  const lists = {
    title: table(title),
    author: withSizes(author, "author"),
    subject: withSizes(subject, "subject"),
    series: table(series),
    dewey: table(dewey),
    numbers: table(keys),
    vocabulary: table(forwards),
    backwards: table(backwards),
  };
  task.done();
  return {
    delta: {
      renumbering: writeJson(staging, renumbering),
      words: joinShards(words),
      blocks: segment.blocks,
      columns: writeJson(staging, columns),
      lists,
    },
    attributes: segment.attributes.map(({ content }) => content),
    han: forwards.map(({ han }) => han).join(""),
  };
}
