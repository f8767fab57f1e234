import { numberKeys } from "../../search/format/keys.ts";
import type { UnionTable } from "../merge/union-table.ts";
import { openCorpus } from "../normalize/open-corpus.ts";
import { Postings } from "./postings.ts";
import type { Table } from "./table.ts";

const DAY = 86_400_000;

/** By union record, the day since 1970 on which the store first saw any of its sources. */
export function arrivalDays(union: UnionTable): Int32Array {
  const corpus = openCorpus(union.files.corpus);
  let last = { time: "", day: 0 };
  const days = Int32Array.from({ length: union.size }, (_, n) => {
    const [time] = Array.from(union.documents(n), corpus.firstSeen).sort();
    if (time !== last.time) last = { time, day: Math.floor(Date.parse(time) / DAY) };
    return last.day;
  });
  corpus.close();
  return days;
}

/** The postings of `added:`, given the day of each document. */
export function arrivalDates(days: Int32Array): Table {
  const postings = new Postings();
  const keys = new Map<number, number>();
  for (const day of new Set(days))
    keys.set(day, postings.key(numberKeys.added(new Date(day * DAY).toISOString().slice(0, 10))));
  days.forEach((day, doc) => {
    postings.add(keys.get(day) as number, doc, 0);
  });
  return postings.table();
}
