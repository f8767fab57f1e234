import type { Job } from "../../../io/workers/pool.ts";
import { deweyNumbers } from "../../../model/record/catalogue-record.ts";
import type { Description, Holding } from "../../../model/record/document.ts";
import type { UnionRecord } from "../../../model/record/union-record.ts";
import { csvLine } from "../../../records/citations/csv.ts";
import { openUnionTable } from "../../merge/open-union.ts";
import type { UnionFiles } from "../../merge/union-table.ts";

/** Lines of CSV for one library's list. */
export interface Rows {
  count: number;
  text: string;
}

/** The ways in which holdings are broken down. A record that lacks the value is left out of that chart. */
export const BREAKDOWNS = {
  class: (record: Description) => deweyNumbers(record)[0]?.[0].concat("00"),
  decade: ({ year }: Description) => (year === undefined ? undefined : String(Math.floor(year / 10) * 10)),
  language: ({ languages }: Description) => languages?.[0],
  type: ({ type }: Description) => type,
};

/** Stands for the whole network where a library's id would. */
export const NETWORK = "";

/** What a run of union records adds to the collection reports. A copy that is on order counts for nothing. */
export interface Tally {
  /** Each set of libraries that hold a record together, as their ids joined by spaces, and how many records they so hold. */
  holders: Map<string, number>;
  /** How many records have each library, breakdown and value, which are joined by spaces. */
  values: Map<string, number>;
  /** These are by library. */
  unique: Map<string, Rows>;
  duplicates: Map<string, Rows>;
}

const DESCRIBED = ["title", "author", "publisher", "year", "isbn", "shelfmarks"];
export const LIST_HEADERS = {
  unique: csvLine(["record", ...DESCRIBED, "id", "copies"]),
  duplicates: csvLine(["record", "id", ...DESCRIBED]),
};

const listed = (values: string[]): string => [...new Set(values)].join(" | ");

function described(record: Description, isbns: string[], holdings: Holding[]): (string | number | undefined)[] {
  const { title, names = [], publishers, year } = record;
  const author = names.find(({ primary }) => primary) ?? names[0];
  return [
    title,
    author?.text,
    publishers?.[0],
    year,
    listed(isbns),
    listed(holdings.flatMap(({ shelfmark }) => shelfmark ?? [])),
  ];
}

function add(lists: Map<string, Rows>, library: string, text: string): void {
  const rows = lists.get(library) ?? { count: 0, text: "" };
  lists.set(library, { count: rows.count + 1, text: rows.text + text });
}

export function addTo(counts: Map<string, number>, key: string, count = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}

function tallyRecord(tally: Tally, record: UnionRecord): void {
  const { id, sources } = record;
  const copies = record.holdings.filter(({ onOrder }) => !onOrder);
  const libraries = [...new Set(copies.map(({ library }) => library))].sort();
  if (libraries.length > 0) addTo(tally.holders, libraries.join(" "));
  for (const [name, read] of Object.entries(BREAKDOWNS)) {
    const value = read(record);
    if (value) for (const library of [NETWORK, ...libraries]) addTo(tally.values, `${library} ${name} ${value}`);
  }
  if (libraries.length === 1) {
    const isbns = [record, ...sources.map(({ description }) => description)].flatMap((each) => each?.isbn ?? []);
    const ids = listed(copies.map(({ source = 0 }) => sources[source].id));
    add(tally.unique, libraries[0], csvLine([id, ...described(record, isbns, copies), ids, copies.length]));
  }
  if (sources.length === 1) return;
  const counts = new Map<string, number>();
  for (const { member } of sources) addTo(counts, member);
  for (const [index, { member, id: own, description = record }] of sources.entries()) {
    if (counts.get(member) === 1) continue;
    const holdings = record.holdings.filter(({ source = 0 }) => source === index);
    add(tally.duplicates, member, csvLine([id, own, ...described(description, description.isbn ?? [], holdings)]));
  }
}

function tallyRange({ files, from, to }: { files: UnionFiles; from: number; to: number }): Tally {
  const tally: Tally = { holders: new Map(), values: new Map(), unique: new Map(), duplicates: new Map() };
  const union = openUnionTable(files);
  try {
    for (let n = from; n < to; n++) tallyRecord(tally, union.record(n));
  } finally {
    union.close();
  }
  return tally;
}

export const tallyJob: Job<Parameters<typeof tallyRange>[0], Tally> = {
  module: import.meta.url,
  name: "tallyJob",
  run: tallyRange,
};
