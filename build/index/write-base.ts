import { join } from "node:path";
import { type DictionaryName, eachColumn, type ShardTable } from "../../search/format/manifest.ts";
import { attributeFiles } from "./attributes.ts";
import type { Base, BaseFolder } from "./base.ts";
import type { JobContext } from "./batch-job.ts";
import { cacheKeysOf, withDays } from "./changes.ts";
import { columnsOf, writeColumn } from "./columns.ts";
import { makeDataFolders, nameOf, writeJson } from "./data-files.ts";
import { partitionsOf, type Run, writeRun } from "./runs.ts";
import { invert, type Today } from "./segment.ts";
import { joinShards, type ShardOutput, shardJob } from "./shard-job.ts";
import { bareTable } from "./table.ts";
import { hiddenLines, settingsOf, sourcesOf } from "./withheld.ts";

export const retiredHash = ({ retired }: Today): string => nameOf(retired.join("\n"));

/** Merges the runs of a dictionary, a range of keys to a job, and writes its shards. */
export function writeDictionary(
  { context }: Today,
  job: JobContext,
  dictionary: DictionaryName,
  runs: Run[],
): Promise<ShardOutput[]> {
  const partitions = partitionsOf(runs, job.sizes.partition);
  return Promise.all(partitions.map((partition) => context.pool.run(shardJob, { ...job, dictionary, partition })));
}

/** Indexes every record into the site, and leaves a copy in `folder` if the catalogue is large enough to need one. */
export async function writeBase(today: Today, job: JobContext, folder: BaseFolder): Promise<Base> {
  const { context, union, order, libraries } = today;
  const { staging, sizes } = job;
  const task = context.reporter.task("Indexing", { total: order.length, unit: "records" });
  makeDataFolders(staging);
  folder.clear();
  const docs = Int32Array.from(order, (_, doc) => doc);
  const segment = await invert(today, job, docs, folder.runs, (records) => task.advance(records));
  const { words: wordRuns, ...runs } = segment.runs;
  const retired = writeRun(join(folder.runs, "retired"), bareTable([...today.retired]), sizes.page);

  const write = (name: DictionaryName, runs: Run[]): Promise<ShardOutput[]> => writeDictionary(today, job, name, runs);
  const headings = Promise.all([
    write("title", runs.title),
    write("author", runs.author),
    write("subject", runs.subject),
  ]);
  const merging = write("words", wordRuns);
  const vocabulary = merging.then((outputs) => outputs.flatMap((output) => output.vocabulary ?? []));
  const [[title, author, subject], numberColumns, words, forwards, backwards, series, dewey, numbers, sources] =
    await Promise.all([
      headings,
      // This thread writes the columns while the workers go on with the words.
      headings.then(([title, author, subject]) => {
        const columns = columnsOf(order.length, { title, author, subject });
        return eachColumn((kind, of) => writeColumn(job, kind, of(columns)));
      }),
      merging,
      vocabulary,
      vocabulary.then((outputs) =>
        write(
          "backwards",
          outputs.map(({ backwards }) => backwards),
        ),
      ),
      write("series", runs.series),
      write("dewey", runs.dewey),
      write("numbers", [...runs.numbers, retired]),
      Promise.resolve().then(() => sourcesOf(union.files.corpus)),
    ]);
  const withSizes = (outputs: ShardOutput[]): ShardTable => ({
    ...joinShards(outputs),
    sizes: outputs.flatMap(({ shards }) => shards.sizes),
  });
  const facetLists = { author: withSizes(author), subject: withSizes(subject) };
  const table = (outputs: Pick<ShardOutput, "shards">[]): string => writeJson(staging, joinShards(outputs));
  const lists = {
    title: table(title),
    author: writeJson(staging, facetLists.author),
    subject: writeJson(staging, facetLists.subject),
    series: table(series),
    dewey: table(dewey),
    numbers: table(numbers),
    vocabulary: table(forwards),
    backwards: table(backwards),
  };
  const columns = { records: segment.records, ...numberColumns };
  const manifest = { words: joinShards(words), blocks: segment.blocks, columns: writeJson(staging, columns), lists };
  const copied = order.length >= sizes.smallestBase ? folder.copyFrom(staging) : { files: {}, bytes: 0 };
  task.done();
  return {
    ids: Float64Array.from(order, (n) => union.files.ids.values[n]),
    cacheKeys: cacheKeysOf(today),
    digests: withDays(segment.digests, docs, today),
    sources,
    attributes: segment.attributes.map(({ content }) => content),
    attributeFiles: attributeFiles(segment.attributes, sizes),
    libraries,
    settings: settingsOf(context.project),
    hidden: hiddenLines(context.project),
    sizes,
    manifest,
    columns,
    facetLists,
    runs,
    retired,
    retiredHash: retiredHash(today),
    han: forwards.map(({ han }) => han).join(""),
    ...copied,
    spent: 0,
    last: 0,
  };
}
