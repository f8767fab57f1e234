import type { Job } from "../../../io/workers/pool.ts";
import type { Holding } from "../../../model/record/document.ts";
import { csvLine } from "../../../records/citations/csv.ts";
import { openUnionTable, type UnionFiles } from "../../merge/open-union.ts";
import type { Abridged } from "../../normalize/abridged.ts";
import { openCorpus } from "../../normalize/open-corpus.ts";

/** Lines of CSV for one library's list. */
export interface Rows {
  count: number;
  text: string;
}

/** What a run of union records adds to the collection reports. Each map is by library. */
export interface Tally {
  /** Each set of libraries that hold a record together, as their ids joined by spaces, and how many records they so hold. */
  holders: Map<string, number>;
  unique: Map<string, Rows>;
  duplicates: Map<string, Rows>;
}

const DESCRIBED = ["title", "author", "publisher", "year", "isbn", "shelfmarks"];
export const LIST_HEADERS = {
  unique: csvLine(["record", ...DESCRIBED]),
  duplicates: csvLine(["record", "id", ...DESCRIBED]),
};

function described(
  { title, authors, publisher, year, isbn }: Abridged,
  holdings: Holding[],
): (string | number | undefined)[] {
  const shelfmarks = new Set(holdings.flatMap(({ shelfmark }) => shelfmark ?? []));
  return [title, authors[0], publisher, year, isbn, [...shelfmarks].join(" | ")];
}

function add(lists: Map<string, Rows>, library: string, text: string): void {
  const rows = lists.get(library) ?? { count: 0, text: "" };
  lists.set(library, { count: rows.count + 1, text: rows.text + text });
}

function tallyRange({ files, from, to }: { files: UnionFiles; from: number; to: number }): Tally {
  const tally: Tally = { holders: new Map(), unique: new Map(), duplicates: new Map() };
  const union = openUnionTable(files);
  const corpus = openCorpus(files.corpus);
  try {
    for (let n = from; n < to; n++) {
      const sources = Array.from(union.documents(n), (source) => ({
        member: corpus.member(source),
        document: corpus.abridged(source),
      }));
      const holdings = sources.flatMap(({ document }) => document.holdings);
      const libraries = [...new Set(holdings.map(({ library }) => library))].sort();
      const holders = libraries.join(" ");
      tally.holders.set(holders, (tally.holders.get(holders) ?? 0) + 1);
      if (libraries.length === 1)
        add(tally.unique, holders, csvLine([union.id(n), ...described(sources[0].document, holdings)]));
      if (sources.length === 1) continue;
      const counts = new Map<string, number>();
      for (const { member } of sources) counts.set(member, (counts.get(member) ?? 0) + 1);
      for (const { member, document } of sources.filter((source) => counts.get(source.member) !== 1)) {
        add(tally.duplicates, member, csvLine([union.id(n), document.id, ...described(document, document.holdings)]));
      }
    }
  } finally {
    corpus.close();
    union.close();
  }
  return tally;
}

export const tallyJob: Job<Parameters<typeof tallyRange>[0], Tally> = {
  module: import.meta.url,
  name: "tallyJob",
  run: tallyRange,
};
