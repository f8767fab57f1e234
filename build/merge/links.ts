import type { Relation } from "../../model/document.ts";
import { LINK_KINDS } from "./profile/kin.ts";
import type { Columns } from "./scan.ts";
import { DisjointSets, type Partition } from "./tables/disjoint-sets.ts";
import { HashTable } from "./tables/hash-table.ts";
import { type Lists, listsByLabel, sharedIntegers } from "./tables/lists.ts";

/** How union records stand to each other. */
export interface Links {
  /** The work that each is an edition of. */
  workOf: Int32Array;
  /** The editions of each work, by year. */
  editions: Lists;
  /** For each, the records that it names or that name it: see `linkedRecord` and `linkKind`. */
  named: Lists;
}

const CONVERSE: Partial<Record<Relation["kind"], Relation["kind"]>> = {
  set: "volume",
  volume: "set",
  host: "part",
  part: "host",
  original: "translation",
  translation: "original",
};

export const linkedRecord = (link: number): number => Math.floor(link / LINK_KINDS.length);
export const linkKind = (link: number): Relation["kind"] => LINK_KINDS[link % LINK_KINDS.length];

export function linkRecords(columns: Columns, clusters: Partition, yearOf: (cluster: number) => number): Links {
  const { labels, count } = worksOf(columns, clusters);
  const editions = listsByLabel(labels, count);
  for (let work = 0; work < count; work++) {
    const [from, to] = [editions.starts[work], editions.starts[work + 1]];
    if (to - from > 1) editions.items.subarray(from, to).sort((a, b) => yearOf(a) - yearOf(b) || a - b);
  }
  return { workOf: labels, editions, named: namedRecords(columns, clusters) };
}

function worksOf({ works }: Columns, { labels, count }: Partition): Partition {
  const sets = new DisjointSets(count);
  const firsts = new HashTable(works.length / 2);
  for (let at = 0; at < works.length; at += 2) {
    const first = firsts.get(works[at + 1]);
    if (first < 0) firsts.set(works[at + 1], labels[works[at]]);
    else sets.join(first, labels[works[at]]);
  }
  return sets.partition();
}

function namedRecords({ links, names }: Columns, { labels, count }: Partition): Lists {
  const [nobody, several] = [count, count + 1];
  const bearers = new HashTable(links.length / 3);
  for (let at = 0; at < links.length; at += 3) bearers.set(links[at + 2], nobody);
  for (let at = 0; at < names.length; at += 2) {
    const [cluster, bearer] = [labels[names[at]], bearers.get(names[at + 1])];
    if (bearer >= 0 && bearer !== cluster) bearers.set(names[at + 1], bearer === nobody ? cluster : several);
  }
  const owners: number[] = [];
  const found: number[] = [];
  for (let at = 0; at < links.length; at += 3) {
    const [from, kind, to] = [labels[links[at]], LINK_KINDS[links[at + 1]], bearers.get(links[at + 2])];
    if (to >= nobody || to === from) continue;
    owners.push(from, to);
    found.push(
      to * LINK_KINDS.length + LINK_KINDS.indexOf(kind),
      from * LINK_KINDS.length + LINK_KINDS.indexOf(CONVERSE[kind] ?? kind),
    );
  }
  const { starts, items: places } = listsByLabel(owners, count);
  const items = sharedIntegers(places.length);
  items.set(places.map((place) => found[place]));
  return { starts, items };
}
