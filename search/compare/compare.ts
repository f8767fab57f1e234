// Checks a list against the catalogue: by number where an entry has one that is held, and otherwise by its words.
import type { ListEntry } from "../../model/list-entry.ts";
import type { UnionRecord } from "../../model/record/union-record.ts";
import type { Engine } from "../api.ts";
import { EntryWords, type Likeness } from "./likeness.ts";
import { type ListNumber, type NumberFault, readNumber } from "./numbers.ts";

export const RESULTS = ["same edition", "other edition only", "unsure", "not held", "unreadable"] as const;
export type Note =
  NumberFault | "no-words" | "other-title" | "local-id" | "which-edition" | "alike" | "number-only" | "on-order";

export interface Comparison {
  entry: ListEntry;
  result: (typeof RESULTS)[number];
  /** The records that it is, or may be: the likeliest first. */
  records: UnionRecord[];
  note?: Note;
}

type Verdict = Omit<Comparison, "entry">;
type Catalogue = Pick<Engine, "fetch">;

const CANDIDATES = 40;
const MOST_WORDS = 40;
/** Entries that are looked up together, so that a browser loads their files side by side. */
const BATCH = 25;

/** In the order in which they decide. */
const VERDICTS: [Likeness, Omit<Verdict, "records">][] = [
  ["edition", { result: "same edition" }],
  ["work", { result: "unsure", note: "which-edition" }],
  ["other-edition", { result: "other edition only" }],
  ["near", { result: "unsure", note: "alike" }],
];

async function byNumbers(engine: Catalogue, numbers: ListNumber[], words: EntryWords): Promise<Verdict | undefined> {
  let doubtful: Verdict | undefined;
  const sure = new Map<string, UnionRecord>();
  for (const { query, isOf, bare } of numbers) {
    const { records } = await engine.fetch({ ask: { tree: query }, sort: "newest", limit: CANDIDATES });
    const having = records.filter(isOf);
    for (const record of having) if (words.sharesTitleWord(record)) sure.set(record.id, record);
    if (having.length > 0) doubtful ??= { result: "unsure", note: "other-title", records: having };
    else if (bare && records.length > 0) doubtful ??= { result: "unsure", note: "local-id", records };
  }
  return sure.size > 0 ? { result: "same edition", records: [...sure.values()] } : doubtful;
}

async function byWords(
  engine: Catalogue,
  entry: ListEntry,
  words: EntryWords,
  isbns: string[],
): Promise<Verdict | undefined> {
  // The imprint of an edition that is not held may lead the first search astray, so the second leaves it out.
  const plain = new EntryWords({ ...entry, publisher: undefined, year: undefined });
  const boxes = new Set([words, plain].map((each) => each.words.slice(0, MOST_WORDS).join(" ")));
  const judged = new Map<string, [UnionRecord, Likeness | undefined]>();
  for (const box of boxes) {
    for (const record of (await engine.fetch({ ask: { box }, best: true, limit: CANDIDATES })).records) {
      const hasOtherIsbn = isbns.length > 0 && Boolean(record.isbn?.length);
      judged.set(record.id, [record, words.likeness(record, hasOtherIsbn)]);
    }
    if ([...judged.values()].some(([, likeness]) => likeness === "edition")) break;
  }
  for (const [wanted, verdict] of VERDICTS) {
    const records = [...judged.values()].flatMap(([record, likeness]) => (likeness === wanted ? record : []));
    if (records.length > 0) return { ...verdict, records };
  }
  return undefined;
}

async function compareEntry(engine: Catalogue, entry: ListEntry): Promise<Verdict> {
  const read = entry.numbers.map(readNumber);
  const numbers = read.filter((each) => typeof each !== "string").flat();
  const fault = read.find((each) => typeof each === "string");
  const words = new EntryWords(entry);
  const hasWords = /[\p{L}\d]/u.test(entry.citation ?? entry.title ?? "");
  if (numbers.length === 0 && !hasWords) return { result: "unreadable", note: fault ?? "no-words", records: [] };
  const numbered = await byNumbers(engine, numbers, words);
  if (numbered?.result === "same edition") return numbered;
  const worded = hasWords
    ? await byWords(
        engine,
        entry,
        words,
        numbers.flatMap(({ isbn }) => isbn ?? []),
      )
    : undefined;
  if (worded?.result === "same edition") return worded;
  return numbered ?? worded ?? { result: "not held", note: hasWords ? fault : "number-only", records: [] };
}

/** A comparison for each entry, in order, some at a time. */
export async function* compareList(engine: Catalogue, entries: readonly ListEntry[]): AsyncGenerator<Comparison[]> {
  for (let from = 0; from < entries.length; from += BATCH) {
    const batch = entries.slice(from, from + BATCH);
    yield await Promise.all(batch.map(async (entry) => ({ entry, ...(await compareEntry(engine, entry)) })));
  }
}
