// How union records stand to each other, as numbers: their works, their sets and what their linking fields name.
import { LINK_KINDS } from "../../../matching/profile/links.ts";
import type { Relation } from "../../../model/record/document.ts";
import type { Corpus } from "../../normalize/corpus.ts";
import { cacheKeyWith } from "../../shared/cache-key.ts";
import type { Partition } from "../../shared/disjoint-sets.ts";
import { type Lists, listAt, listsByLabel } from "../../shared/lists.ts";
import type { Columns } from "../scan.ts";
import { linkedRecord, linkKind, namedRecords } from "./named.ts";
import { type WorkRulings, worksOf } from "./works.ts";

export interface Links {
  /** The work that each is an edition of. */
  workOf: Int32Array;
  /** The editions of each work, by year. */
  editions: Lists;
  /** For each, the records that it names or that name it: see `linkedRecord` and `linkKind`. */
  named: Lists;
}

/** A classic has hundreds of editions, and each would list them all. Only the earliest does. */
const NEAREST_EDITIONS = 30;
export const MOST_LISTED = 1000;

/** `sources` lists the sources of each cluster, the best description first. */
export function linkRecords(
  corpus: Corpus,
  columns: Columns,
  clusters: Partition,
  sources: Lists,
  rulings: WorkRulings,
): Links {
  const named = namedRecords(columns, clusters);
  const { labels, count } = worksOf({ corpus, labels: clusters.labels, sources }, columns.works, named, rulings);
  const editions = listsByLabel(labels, count);
  const yearOf = (n: number): number => corpus.summary(sources.items[sources.starts[n]]).year ?? 9999;
  for (let work = 0; work < count; work++) {
    if (editions.starts[work + 1] - editions.starts[work] > 1)
      listAt(editions, work).sort((a, b) => yearOf(a) - yearOf(b) || a - b);
  }
  return { workOf: labels, editions, named };
}

/** The earliest edition of the work of record `n`, whose id is the work's. */
export const firstEdition = (n: number, { workOf, editions }: Links): number =>
  editions.items[editions.starts[workOf[n]]];

export const editionCount = (n: number, { workOf, editions }: Links): number =>
  editions.starts[workOf[n] + 1] - editions.starts[workOf[n]];

export const hasRelated = (n: number, links: Links): boolean =>
  links.named.starts[n + 1] > links.named.starts[n] || editionCount(n, links) > 1;

/** The editions that record `n` lists, with itself among them. */
export function listedEditions(n: number, { workOf, editions }: Links): Int32Array {
  const all = listAt(editions, workOf[n]);
  if (all[0] === n) return all.subarray(0, MOST_LISTED + 1);
  const from = Math.max(0, Math.min(all.indexOf(n) - NEAREST_EDITIONS / 2, all.length - NEAREST_EDITIONS - 1));
  return all.subarray(from, from + NEAREST_EDITIONS + 1);
}

export const linkedAs = (kind: Relation["kind"], n: number, { named }: Links): number[] =>
  Array.from(listAt(named, n)).flatMap((link) => (linkKind(link) === kind ? linkedRecord(link) : []));

/** The sets above record `n`, or the volumes below it, to any depth: the nearest first. Links may form a circle. */
export function reached(kind: "set" | "volume", n: number, links: Links): number[] {
  const found = new Set([n]);
  for (const each of found) for (const next of linkedAs(kind, each, links)) found.add(next);
  return [...found].slice(1);
}

/** Adds to each record's own cache key those of all the records that its `work`, `related` and title depend on. */
export function withRelated(own: Float64Array, links: Links): Float64Array {
  const including = (keys: Float64Array, key: number, others: Iterable<number>): number => {
    let whole = key;
    for (const other of others) whole = cacheKeyWith(whole, keys[other]);
    return whole;
  };
  const linksOf = (n: number): Int32Array => listAt(links.named, n);
  // A volume's title and number may come from its sets.
  const titled = own.map((key, n) => {
    if (links.named.starts[n] === links.named.starts[n + 1]) return key;
    const sets = reached("set", n, links);
    return including(own, cacheKeyWith(key, linkedAs("set", n, links).length), sets);
  });
  const whole = new Float64Array(new SharedArrayBuffer(own.byteLength));
  for (let n = 0; n < own.length; n++) {
    whole[n] = titled[n];
    if (!hasRelated(n, links)) continue;
    const kinds = Array.from(
      linksOf(n),
      (link) => 2 * LINK_KINDS.indexOf(linkKind(link)) + Number(links.workOf[linkedRecord(link)] === links.workOf[n]),
    );
    const others = [firstEdition(n, links), ...listedEditions(n, links), ...linksOf(n).map(linkedRecord)];
    const key = [editionCount(n, links), ...kinds].reduce((sum, value) => cacheKeyWith(sum, value), titled[n]);
    whole[n] = including(titled, key, [...others, ...reached("volume", n, links)]);
  }
  return whole;
}
