import { UsageError } from "../../../model/errors.ts";
import { DisjointSets, type Partition } from "../../shared/disjoint-sets.ts";
import type { Grouping, Override, Overrides } from "./overrides-file.ts";
import type { Reference } from "./references.ts";

/** A line of the overrides file, with the numbers of those of its records that are in the corpus. */
export interface Ruling {
  place: string;
  records: number[];
}

/** Lines of `merge` that share a record are made one. */
export interface Rulings extends Record<Grouping, Ruling[]> {
  /** The records that each must be kept from. */
  apart: Map<number, number[]>;
}

/** Gives the records that a name on a line stands for: several, for a union record. */
export type Locate = (reference: Reference, place: string) => number[];

/** A record that a line names alone, or in a smaller union record, is taken out of the larger one that it names. */
function sidesOf({ place, records }: Override, locate: Locate): number[][] {
  const sides = records.map((reference) => locate(reference, place));
  const isTaken = (n: number, side: number[]): boolean =>
    sides.some((other) => other.length < side.length && other.includes(n));
  return sides.map((side) => side.filter((n) => !isTaken(n, side)));
}

export function rulingsOf(overrides: Overrides, locate: Locate): Rulings {
  const listed = (key: Grouping, pick: (side: number[]) => number[]): (Ruling & { sides: number[][] })[] =>
    overrides[key].map((line) => {
      const sides = sidesOf(line, locate).map(pick);
      return { place: line.place, records: sides.flat(), sides };
    });
  // One record of a union record brings the others along.
  const first = (side: number[]): number[] => side.slice(0, 1);
  const forced = new Map<number, Ruling>();
  for (const line of listed("merge", first)) {
    const records = [...new Set(line.records.flatMap((n) => forced.get(n)?.records ?? n))];
    const places = new Set([...line.records.flatMap((n) => forced.get(n)?.place ?? []), line.place]);
    const ruling = { place: [...places].join(" and "), records };
    for (const n of records) forced.set(n, ruling);
  }
  const separate = listed("separate", (side) => side);
  const apart = new Map<number, number[]>();
  for (const { place, records, sides } of separate) {
    const pairs = sides.flatMap((side) =>
      side.flatMap((n) => records.filter((other) => !side.includes(other)).map((other) => [n, other])),
    );
    for (const [n, other] of pairs) {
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
  const [sameWork, separateWorks] = [listed("sameWork", first), listed("separateWorks", first)];
  return { merge: [...new Set(forced.values())], separate, sameWork, separateWorks, apart };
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
