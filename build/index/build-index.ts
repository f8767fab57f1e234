import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { membersOfGroup } from "../../model/config/group.ts";
import type { Config } from "../../model/config/schema.ts";
import { shortHash } from "../../model/hash.ts";
import type { Library, LibraryGroup } from "../../search/api.ts";
import { numberKeys } from "../../search/format/keys.ts";
import {
  type BlockTable,
  type Columns,
  type DictionaryName,
  FORMAT_VERSION,
  type Layout,
  MANIFEST_PATH,
  type Manifest,
  type ShardTable,
} from "../../search/format/manifest.ts";
import { openUnionTable, type UnionFiles } from "../merge/open-union.ts";
import type { BuildContext } from "../shared/context.ts";
import { arrivalDates } from "./arrival-dates.ts";
import { type BatchOutput, batchJob, type JobContext } from "./batch-job.ts";
import { writeColumns, writeWorks } from "./columns.ts";
import { makeDataFolders, nameOf, writeDataFile } from "./data-files.ts";
import { joinAttributes } from "./join-attributes.ts";
import { LastBatches } from "./last-batches.ts";
import { numberDocuments } from "./numbering.ts";
import { partitionsOf, type Run, writeRun } from "./runs.ts";
import { type ShardOutput, shardJob } from "./shard-job.ts";
import { cutRanges, type Sizes, sizesFor } from "./sizes.ts";
import { readSynonyms } from "./synonyms.ts";
import { bareTable } from "./table.ts";
import { variantSets } from "./variants.ts";

/** Writes the search index under `data/` in the staging folder. Returns how many records each library holds. */
export async function buildIndex(
  context: BuildContext,
  unionFiles: UnionFiles,
  sizesOf: (records: number) => Sizes = sizesFor,
): Promise<{ holdings: Map<string, number> }> {
  const { project, staging } = context;
  const synonyms = readSynonyms(project);
  const union = openUnionTable(unionFiles);
  const records = union.size;
  const place: JobContext = {
    sites: { staging, previous: project.out },
    scratch: join(context.scratch, "index"),
    sizes: sizesOf(records),
  };
  mkdirSync(place.scratch, { recursive: true });
  makeDataFolders(staging);

  const { order, years, languages } = numberDocuments(union);
  const libraries = project.config.members.map(({ id }) => id).sort();
  const { covers } = project.config.site;
  const warn = (message: string): void => context.reporter.warn(message);
  const last = new LastBatches(project.cache, { ...place.sizes, covers }, warn);
  const cacheKeys: Float64Array[] = [];
  const inputs = cutRanges(records, place.sizes.batch, (doc) => shortHash(union.id(order[doc]))).map(([from, to]) => {
    const records = order.slice(from, to);
    const own = Float64Array.from(records, (n) => unionFiles.cacheKeys[n]);
    cacheKeys.push(own);
    const cached = { path: last.pathOf(own), earlier: last.earlierFor(own) };
    return { ...place, ...cached, union: unionFiles, libraries, covers, firstDoc: from, records };
  });
  const retired = bareTable(Array.from(union.retired(), ({ id, successor = "" }) => [numberKeys.id(id), successor]));
  const works = writeWorks(
    place,
    order.map((n) => union.work?.(n) ?? n),
  );
  const added = arrivalDates(union, order);
  union.close();

  const task = context.reporter.task("Indexing", { total: records, unit: "records" });
  const batches: BatchOutput[] = [];
  for await (const batch of context.pool.map(batchJob, inputs)) {
    task.advance(inputs[batches.length].records.length);
    batches.push(batch);
  }
  for (const message of new Set(batches.flatMap(({ warnings }) => warnings))) warn(message);
  last.replaceWith(cacheKeys);
  const more = Object.entries({ retired, added }).map(([name, table]) =>
    writeRun(join(place.scratch, name), table, place.sizes.page),
  );
  const { words, lists, variants, columns } = await writeDictionaries(context, place, records, batches, more);
  rmSync(place.scratch, { recursive: true });
  task.done();

  const sum = (counts: "held" | "sent", library: number): number =>
    batches.reduce((total, batch) => total + batch[counts][library], 0);
  const holdings = new Map(libraries.map((id, number) => [id, sum("held", number)]));
  const directory = directoryOf(project.config, holdings);
  const numbers = new Map(libraries.map((id, number) => [id, number]));
  const layout: Layout = {
    years,
    languages,
    briefs: joinBlocks(batches, "briefs"),
    contents: joinBlocks(batches, "contents"),
    works,
    attributes: joinAttributes(
      place,
      batches.flatMap(({ attributes }) => attributes),
    ),
    libraries: libraries.map((id, number) => (holdings.get(id) || sum("sent", number) ? id : "")),
    formerIds: project.config.members.flatMap(({ id, formerly = [] }) =>
      formerly.map((former): [string, string] => [former, id]),
    ),
    groups: directory.groups.map(({ id, members }) => [id, members.flatMap((member) => numbers.get(member) ?? [])]),
  };
  const content: Omit<Manifest, "version" | "build"> = {
    records,
    layout: writeJson(place, layout),
    columns: writeJson(place, { records: joinBlocks(batches, "records"), ...columns } satisfies Columns),
    libraries: writeJson(place, directory),
    lists,
    variants,
    synonyms,
    words,
  };
  const manifest: Manifest = { version: FORMAT_VERSION, build: nameOf(JSON.stringify(content)), ...content };
  writeFileSync(join(staging, MANIFEST_PATH), JSON.stringify(manifest));
  return { holdings: new Map([...holdings].filter(([, count]) => count > 0)) };
}

const writeJson = ({ sites }: JobContext, value: unknown): string =>
  writeDataFile(sites, "layout", JSON.stringify(value));

function joinBlocks(batches: BatchOutput[], kind: keyof BatchOutput["blocks"]): BlockTable {
  const tables = batches.map(({ blocks }) => blocks[kind]);
  return { sizes: tables.flatMap(({ sizes }) => sizes), files: tables.map(({ files }) => files).join("") };
}

function joinShards(outputs: Pick<ShardOutput, "shards">[], withSizes = false): ShardTable {
  const tables = outputs.map(({ shards }) => shards);
  return {
    from: tables.flatMap(({ from }) => from),
    files: tables.map(({ files }) => files).join(""),
    ...(withSizes && { sizes: tables.flatMap(({ sizes }) => sizes) }),
  };
}

async function writeDictionaries(
  { pool }: BuildContext,
  place: JobContext,
  records: number,
  batches: BatchOutput[],
  moreNumbers: Run[],
): Promise<Pick<Manifest, "words" | "lists" | "variants"> & { columns: Omit<Columns, "records"> }> {
  const merge = (dictionary: DictionaryName, ...more: Run[]): Promise<ShardOutput[]> => {
    const runs = [...batches.flatMap((batch) => batch.runs[dictionary] ?? []), ...more];
    const partitions = partitionsOf(runs, place.sizes.partition);
    return Promise.all(partitions.map((partition) => pool.run(shardJob, { ...place, dictionary, partition })));
  };
  const headings = Promise.all([merge("title"), merge("author"), merge("subject")]);
  const merging = merge("words");
  const vocabulary = merging.then((outputs) => outputs.flatMap((output) => output.vocabulary ?? []));
  const [[title, author, subject], columns, words, forwards, backwards, series, dewey, numbers] = await Promise.all([
    headings,
    // This thread writes the columns while the workers go on with the words.
    headings.then(([title, author, subject]) => writeColumns(place, records, { title, author, subject })),
    merging,
    vocabulary,
    vocabulary.then((outputs) => merge("backwards", ...outputs.map((output) => output.backwards))),
    merge("series"),
    merge("dewey"),
    merge("numbers", ...moreNumbers),
  ]);
  const table = (outputs: Pick<ShardOutput, "shards">[], withSizes?: boolean): string =>
    writeJson(place, joinShards(outputs, withSizes));
  const lists = {
    title: table(title),
    author: table(author, true),
    subject: table(subject, true),
    series: table(series),
    dewey: table(dewey),
    numbers: table(numbers),
    vocabulary: table(forwards),
    backwards: table(backwards),
  };
  const sets = variantSets(forwards.map(({ han }) => han).join(""));
  return { words: joinShards(words), lists, variants: sets.length ? writeJson(place, sets) : undefined, columns };
}

function directoryOf(config: Config, holdings: Map<string, number>): { libraries: Library[]; groups: LibraryGroup[] } {
  return {
    libraries: config.members.map(({ id, name, isil, region, city }) => {
      return { id, name, isil, region, city, records: holdings.get(id) ?? 0 };
    }),
    groups: config.groups.map(({ id, name }) => ({ id, name, members: membersOfGroup(config.groups, id) })),
  };
}
