import { LINK_KINDS } from "../../matching/profile/links.ts";
import type { Relation } from "../../model/record/document.ts";
import { DisjointSets, type Partition } from "../shared/disjoint-sets.ts";
import { HashTable } from "../shared/hash-table.ts";
import { type Lists, listsByLabel, sharedIntegers } from "../shared/lists.ts";
import type { Columns } from "./scan.ts";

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

/**
 * The work that each translated title stands for, by a majority of the records that give both. So the translations
 * that name no original find it too, and one wrong uniform title does not join two works.
 */
function originalsOf(works: Float64Array): (title: number) => number {
  const giving: number[] = [];
  for (let at = 0; at < works.length; at += 4) if (works[at + 1] !== 0) giving.push(at);
  const rows = new HashTable(giving.length);
  const originals = new HashTable(giving.length);
  const leaders = new Float64Array(giving.length);
  const leads = new Int32Array(giving.length);
  giving.forEach((at, index) => {
    originals.set(works[at + 1], 0);
    if (rows.get(works[at]) < 0) rows.set(works[at], index);
    const row = rows.get(works[at]);
    // Boyer and Moore's vote, which needs one counter.
    if (leads[row] === 0) leaders[row] = works[at + 1];
    leads[row] += leaders[row] === works[at + 1] ? 1 : -1;
  });
  return (title) =>
    title === 0 || originals.get(title) >= 0 || rows.get(title) < 0 ? title : leaders[rows.get(title)];
}

function worksOf({ works }: Columns, { labels, count }: Partition): Partition {
  const originalOf = originalsOf(works);
  const workOf = new Float64Array(count);
  for (let n = 0; n < labels.length; n++) workOf[labels[n]] ||= works[4 * n + 1];
  for (let n = 0; n < labels.length; n++) workOf[labels[n]] ||= originalOf(works[4 * n]);
  const sets = new DisjointSets(count);
  const firsts = new HashTable(count);
  workOf.forEach((work, cluster) => {
    if (work === 0) return;
    if (firsts.get(work) < 0) firsts.set(work, cluster);
    else sets.join(firsts.get(work), cluster);
  });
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
