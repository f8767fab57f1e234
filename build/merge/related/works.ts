// Gathers union records into works. Most are joined by their keys alone: only where records share a title and differ
// in subtitle or author, or have no author, is their text read.
import { WORK_KEYS } from "../../../matching/profile/profile.ts";
import { forMatching } from "../../../matching/titles/retitle.ts";
import { divideIntoWorks, mayBeVersions } from "../../../matching/works/divide.ts";
import { workOf } from "../../../matching/works/work.ts";
import { UsageError } from "../../../model/errors.ts";
import type { VirtualDocument } from "../../../model/record/document.ts";
import type { Corpus } from "../../normalize/corpus.ts";
import { DisjointSets, type Partition } from "../../shared/disjoint-sets.ts";
import { HashTable } from "../../shared/hash-table.ts";
import { countOf, type Lists, listAt, listsByLabel } from "../../shared/lists.ts";
import { linkedRecord, linkKind } from "./named.ts";

/** Lines of the overrides file, with records by their numbers in the corpus. */
export type WorkRulings = Partial<Record<"sameWork" | "separateWorks", { place: string; records: number[] }[]>>;

export interface UnionRecords {
  corpus: Corpus;
  /** The union record of each source record. */
  labels: Int32Array;
  /** The sources of each union record, the best description first. */
  sources: Lists;
}

const [OWN, SUBTITLED, ORIGINAL, VARIANT, PART] = [0, 1, 2, 3, 4];
export const ONE_WORK = ["original", "translation", "other-edition", "other-format"];

type KeyOf = (n: number, which: number) => number;

const described = ({ corpus, sources }: UnionRecords, n: number): VirtualDocument =>
  forMatching(corpus.document(sources.items[sources.starts[n]]));

/** The key that more than half of the records give, of those that give any; or 0. */
function majority(keys: number[]): number {
  const given = keys.filter(Boolean).sort((a, b) => a - b);
  const middle = given[given.length >> 1];
  return 2 * given.filter((key) => key === middle).length > given.length ? middle : 0;
}

/** The groups of union records that bear one title. `named` is the group that a uniform title means by it. */
function* titleGroups(records: UnionRecords, keyOf: KeyOf): Generator<{ group: number[]; named: boolean }> {
  const count = countOf(records.sources);
  const firsts = new HashTable(count);
  const labels = new Int32Array(count).map((_, n) => {
    const key = keyOf(n, OWN);
    if (key !== 0 && firsts.get(key) < 0) firsts.set(key, n);
    return key === 0 ? n : firsts.get(key);
  });
  const buckets = listsByLabel(labels, count);
  for (let first = 0; first < count; first++) {
    if (labels[first] !== first) continue;
    const bucket = [...listAt(buckets, first)];
    const variant = keyOf(first, VARIANT);
    if (bucket.length === 1 || (variant !== 0 && bucket.every((n) => keyOf(n, VARIANT) === variant))) {
      yield { group: bucket, named: true };
      continue;
    }
    const works = bucket.map((n) => workOf(described(records, n)));
    for (const [index, places] of divideIntoWorks(works).entries())
      if (places.length > 0) yield { group: places.map((place) => bucket[place]), named: index === 0 };
  }
}

/**
 * Calls `join` on pairs of one work. A record with an original title goes to that work. One without follows most of
 * those that bear its title, so that one wrong uniform title does not join two works.
 */
function joinByTitle(records: UnionRecords, keyOf: KeyOf, join: (a: number, b: number) => void): void {
  const count = countOf(records.sources);
  const originals = new Float64Array(count).map((_, n) => keyOf(n, ORIGINAL));
  const [bearers, none] = [new HashTable(originals.filter(Boolean).length), count];
  for (const key of originals) if (key !== 0) bearers.set(key, none);
  const bear = (key: number, n: number): void =>
    bearers.get(key) === none ? bearers.set(key, n) : join(bearers.get(key), n);

  for (const { group, named } of titleGroups(records, keyOf)) {
    // Others may give the group's own title as their original, with its subtitle or without.
    const titles = [named ? keyOf(group[0], OWN) : 0, ...group.map((n) => keyOf(n, SUBTITLED))];
    const borne = titles.filter((key) => key !== 0 && bearers.get(key) >= 0);
    const keys = borne.length > 0 ? borne : [majority(group.map((n) => originals[n]))].filter(Boolean);
    const following = group.filter((n) => originals[n] === 0 || keys.includes(originals[n]));
    for (const n of group) if (originals[n] !== 0) bear(originals[n], n);
    for (const n of following) join(following[0], n);
    if (following.length > 0) for (const key of keys) bear(key, following[0]);
  }
}

/** `keys` holds `WORK_KEYS` for each source record, and `named` the links of each union record. */
export function worksOf(records: UnionRecords, keys: Float64Array, named: Lists, rulings: WorkRulings): Partition {
  const { starts, items } = records.sources;
  const count = countOf(records.sources);
  const keyOf: KeyOf = (n, which) => {
    // Any source may give the original title. The rest is the best description's.
    for (let at = starts[n]; at < (which === ORIGINAL ? starts[n + 1] : starts[n] + 1); at++)
      if (keys[WORK_KEYS * items[at] + which] !== 0) return keys[WORK_KEYS * items[at] + which];
    return 0;
  };
  const [forced, forbidden] = [rulings.sameWork, rulings.separateWorks].map((lines = []) =>
    lines.map(({ place, records: numbers }) => ({
      place,
      numbers: [...new Set(numbers.map((n) => records.labels[n]))],
    })),
  );

  const versionsOf = (n: number): number[] =>
    Array.from(listAt(named, n)).flatMap((link) => (ONE_WORK.includes(linkKind(link)) ? linkedRecord(link) : []));

  /** The records in `detached` join a work only where the overrides file puts them. */
  function gather(detached: Set<number>): DisjointSets {
    const works = new DisjointSets(count);
    joinByTitle(records, (n, which) => (detached.has(n) ? 0 : keyOf(n, which)), works.join.bind(works));
    for (let n = 0; n < count; n++) {
      if (named.starts[n] === named.starts[n + 1] || detached.has(n)) continue;
      for (const other of versionsOf(n)) {
        if (other < n || detached.has(other) || works.find(n) === works.find(other)) continue;
        const alone = versionsOf(n).length + versionsOf(other).length === 2;
        if (
          keyOf(n, PART) === keyOf(other, PART) &&
          mayBeVersions(described(records, n), described(records, other), alone)
        )
          works.join(n, other);
      }
    }
    for (const { numbers } of forced) for (const n of numbers) works.join(numbers[0], n);
    return works;
  }
  const intruders = (works: DisjointSets, numbers: number[]): number[] =>
    numbers.filter((n, at) => numbers.slice(0, at).some((other) => works.find(other) === works.find(n)));

  const detached = new Set<number>();
  for (;;) {
    const works = gather(detached);
    const broken = forbidden.filter(({ numbers }) => intruders(works, numbers).length > 0);
    if (broken.length === 0) return works.partition();
    const before = detached.size;
    // The record listed first keeps the work. The others leave it, with those that `sameWork` ties to them.
    for (const { numbers } of broken) {
      for (const n of intruders(works, numbers))
        for (const each of [n, ...forced.flatMap((line) => (line.numbers.includes(n) ? line.numbers : []))])
          detached.add(each);
    }
    if (detached.size === before)
      throw new UsageError(`${broken[0].place}: "sameWork" makes these records one work. Remove one of the two lines.`);
  }
}
