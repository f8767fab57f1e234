import { encodeNumberLists, type NumberLists } from "../../search/format/blocks.ts";
import type { BlockTable, NumberColumns } from "../../search/format/manifest.ts";
import type { JobContext } from "./batch-job.ts";
import { writeDataFile } from "./data-files.ts";
import type { ShardOutput } from "./shard-job.ts";

/** What a job found in one range of a list's keys. */
export type ListPart = Pick<ShardOutput, "main" | "filing"> & { keys: number };

/** Visits the marked postings of a whole list, each with its key's place in that list. */
function eachPair(outputs: ListPart[], which: "main" | "filing", visit: (key: number, doc: number) => void): void {
  let firstKey = 0;
  for (const output of outputs) {
    const pairs = output[which];
    for (let at = 0; at < pairs.length; at += 2) visit(firstKey + pairs[at], pairs[at + 1]);
    firstKey += output.keys;
  }
}

/** Turns pairs of a value and a document into each document's values. */
export function byDocument(records: number, each: (visit: (value: number, doc: number) => void) => void): NumberLists {
  const starts = new Uint32Array(records + 1);
  each((_, doc) => starts[doc + 1]++);
  for (let doc = 0; doc < records; doc++) starts[doc + 1] += starts[doc];
  const values = new Uint32Array(starts[records]);
  const next = starts.slice();
  each((value, doc) => {
    values[next[doc]++] = value;
  });
  return { starts, values };
}

/** One author's records are ranked by title. */
function authorRanks(records: number, authors: ListPart[], titles: NumberLists): NumberLists {
  const titleRank = (doc: number): number =>
    titles.starts[doc + 1] > titles.starts[doc] ? titles.values[titles.starts[doc]] : 0;
  const authorOf = new Uint32Array(records);
  const docs: number[] = [];
  eachPair(authors, "filing", (key, doc) => {
    authorOf[doc] = key;
    docs.push(doc);
  });
  docs.sort((a, b) => authorOf[a] - authorOf[b] || titleRank(a) - titleRank(b));
  return byDocument(records, (visit) => {
    for (let rank = 0; rank < docs.length; rank++) visit(rank, docs[rank]);
  });
}

export function writeColumn(
  { staging, sizes }: JobContext,
  kind: "ranks" | "facets" | "works",
  column: NumberLists,
): BlockTable {
  const table: BlockTable = { sizes: [], files: "" };
  const records = column.starts.length - 1;
  for (let from = 0; from < records; from += sizes[kind]) {
    const to = Math.min(records, from + sizes[kind]);
    table.sizes.push(to - from);
    table.files += writeDataFile(staging, kind, encodeNumberLists(column, from, to));
  }
  return table;
}

/** `works` has a number for each document's work, below the number of documents. */
export function writeWorks(job: JobContext, works: Uint32Array): BlockTable {
  const firsts = new Uint32Array(works.length);
  for (let doc = works.length - 1; doc >= 0; doc--) firsts[works[doc]] = doc;
  const column = byDocument(works.length, (visit) => {
    works.forEach((work, doc) => {
      if (firsts[work] < doc) visit(doc - firsts[work], doc);
    });
  });
  return writeColumn(job, "works", column);
}

/** What sorting by title and author, and the facets of authors and subjects, look up for each document. */
export function columnsOf(
  records: number,
  lists: Record<"title" | "author" | "subject", ListPart[]>,
): NumberColumns<NumberLists> {
  const column = (list: ListPart[], which: "main" | "filing"): NumberLists =>
    byDocument(records, (visit) => eachPair(list, which, visit));
  const title = column(lists.title, "filing");
  return {
    ranks: { title, author: authorRanks(records, lists.author, title) },
    headings: { author: column(lists.author, "main"), subject: column(lists.subject, "main") },
  };
}
