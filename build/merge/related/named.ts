// Resolves linking fields: which union record names which, and as what.
import { LINK_KINDS } from "../../../matching/profile/links.ts";
import type { Relation } from "../../../model/record/document.ts";
import type { Partition } from "../../shared/disjoint-sets.ts";
import { HashTable } from "../../shared/hash-table.ts";
import { type Lists, listsByLabel, sharedIntegers } from "../../shared/lists.ts";
import type { Columns } from "../scan.ts";

const CONVERSE: Partial<Record<Relation["kind"], Relation["kind"]>> = {
  set: "volume",
  volume: "set",
  host: "part",
  part: "host",
  original: "translation",
  translation: "original",
};

const linkTo = (n: number, kind: Relation["kind"]): number => n * LINK_KINDS.length + LINK_KINDS.indexOf(kind);
export const linkedRecord = (link: number): number => Math.floor(link / LINK_KINDS.length);
export const linkKind = (link: number): Relation["kind"] => LINK_KINDS[link % LINK_KINDS.length];

/** For each union record, the records that it names or that name it: see `linkedRecord` and `linkKind`. */
export function namedRecords({ links, names }: Columns, { labels, count }: Partition): Lists {
  const [nobody, several] = [count, count + 1];
  const bearers = new HashTable(links.length / 3);
  for (let at = 0; at < links.length; at += 3) bearers.set(links[at + 2], nobody);
  for (let at = 0; at < names.length; at += 2) {
    const [cluster, bearer] = [labels[names[at]], bearers.get(names[at + 1])];
    if (bearer >= 0 && bearer !== cluster) bearers.set(names[at + 1], bearer === nobody ? cluster : several);
  }
  const owners: number[] = [];
  const found: number[] = [];
  const linked = new HashTable(links.length / 3);
  // Two records are linked once, by the closest kind. So where each calls the other its volume or its set, the
  // link that points up wins: catalogues are surer of those.
  LINK_KINDS.forEach((kind, place) => {
    for (let at = 0; at < links.length; at += 3) {
      if (links[at + 1] !== place) continue;
      const [from, to] = [labels[links[at]], bearers.get(links[at + 2])];
      const pair = Math.min(from, to) * count + Math.max(from, to);
      if (to >= nobody || to === from || linked.get(pair) >= 0) continue;
      linked.set(pair, 0);
      owners.push(from, to);
      found.push(linkTo(to, kind), linkTo(from, CONVERSE[kind] ?? kind));
    }
  });
  const { starts, items: places } = listsByLabel(owners, count);
  const items = sharedIntegers(places.length);
  items.set(places.map((place) => found[place]));
  return { starts, items };
}
