import { UsageError } from "../../model/errors.ts";
import type { Reporter } from "../../model/progress.ts";
import { DisjointSets, type Partition } from "../shared/disjoint-sets.ts";
import type { Override, Overrides } from "./overrides-file.ts";
import { locate, referenceText } from "./references.ts";
import type { Columns } from "./scan.ts";

/** A line of the overrides file, with the numbers of those of its records that are in the corpus. */
interface Ruling {
  place: string;
  records: number[];
}

export interface Rulings {
  /** Lines that share a record are made one. */
  merge: Ruling[];
  separate: Ruling[];
  /** The records that each must be kept from. */
  apart: Map<number, number[]>;
}

/** A record that is not there gets a warning, not an error: its library may have deleted it overnight. */
function locateAll(lines: Override[], columns: Columns, reporter: Reporter): Ruling[] {
  const numbers = locate(
    lines.flatMap(({ records }) => records),
    columns,
  );
  let next = 0;
  return lines.map(({ place, records }) => ({
    place,
    records: records.flatMap((reference) => {
      const n = numbers[next++];
      if (n === undefined)
        reporter.warn(`${place}: the catalogue has no record ${referenceText(reference)}. Correct it or remove it.`);
      return n ?? [];
    }),
  }));
}

export function rulingsOf(overrides: Overrides, columns: Columns, reporter: Reporter): Rulings {
  const forced = new Map<number, Ruling>();
  for (const line of locateAll(overrides.merge, columns, reporter)) {
    const records = [...new Set(line.records.flatMap((n) => forced.get(n)?.records ?? n))];
    const places = new Set([...line.records.flatMap((n) => forced.get(n)?.place ?? []), line.place]);
    const ruling = { place: [...places].join(" and "), records };
    for (const n of records) forced.set(n, ruling);
  }
  const separate = locateAll(overrides.separate, columns, reporter);
  const apart = new Map<number, number[]>();
  for (const { place, records } of separate) {
    for (const [n, other] of records.flatMap((n) =>
      records.filter((other) => other !== n).map((other) => [n, other]),
    )) {
      if (forced.get(n)?.records.includes(other)) {
        throw new UsageError(
          `${place}: these records are also to be merged (${forced.get(n)?.place}). Remove one of the two.`,
        );
      }
      for (const each of forced.get(n)?.records ?? [n]) {
        apart.set(each, [...(apart.get(each) ?? []), ...(forced.get(other)?.records ?? [other])]);
      }
    }
  }
  return { merge: [...new Set(forced.values())], separate, apart };
}

/**
 * A forced merge joins the whole editions of its records, so that their other duplicates come along.
 * Where that would bring together two that must stay apart, only the records named are moved.
 */
export function forceMerges(editions: Partition, { merge, apart }: Rulings): Partition {
  if (merge.length === 0) return editions;
  const labels = editions.labels.slice();
  const joined = new DisjointSets(editions.count + merge.length);
  merge.forEach(({ records }, index) => {
    const reached = new Set(records.map((n) => joined.find(labels[n])));
    const within = (n: number): boolean => reached.has(joined.find(labels[n]));
    if ([...apart].some(([n, others]) => within(n) && others.some(within)))
      for (const n of records) labels[n] = editions.count + index;
    else for (const n of records) joined.join(labels[records[0]], labels[n]);
  });
  const firsts = new Int32Array(editions.count + merge.length).fill(-1);
  const sets = new DisjointSets(labels.length);
  labels.forEach((label, n) => {
    const root = joined.find(label);
    if (firsts[root] < 0) firsts[root] = n;
    sets.join(firsts[root], n);
  });
  return sets.partition();
}
