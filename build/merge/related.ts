import { LINK_KINDS, workTitle } from "../../matching/profile/links.ts";
import { designation } from "../../matching/titles/title.ts";
import type { Relation } from "../../model/record/document.ts";
import type { RelatedRecord } from "../../model/record/union-record.ts";
import type { Abridged } from "../normalize/abridged.ts";
import { cacheKeyWith } from "../shared/cache-key.ts";
import { listAt } from "../shared/lists.ts";
import { type Links, linkedRecord, linkKind } from "./links.ts";

/** What a link to a union record says of it, and what decides the link's kind. */
export interface Brief extends Omit<RelatedRecord, "kind"> {
  format: string;
  /** The titles that it is a translation of. */
  originals: string[];
}

/** A classic has hundreds of editions, and each would list them all. The nearest in time are listed. */
const MOST_EDITIONS = 30;
const MOST_NAMED = 1000;

const fileAs = (title: string): string => workTitle(title).join("");

export function briefOf(id: string, best: Abridged, { year, language }: Pick<Brief, "year" | "language">): Brief {
  const { title, volume, type, carrier = "print", originals = [] } = best;
  return { id, title, year, language, volume, format: `${type} ${carrier}`, originals };
}

function kindOfEdition(self: Brief, other: Brief): Relation["kind"] {
  if (!self.language || !other.language || self.language === other.language) {
    return self.format === other.format ? "other-edition" : "other-format";
  }
  const title = fileAs(other.title);
  const translates = self.originals.some((original) => fileAs(original) === title);
  // Where the title is a name, as "Emma" is, both bear it. The translation is the one that says so.
  return translates && !(title === fileAs(self.title) && other.originals.length > 0) ? "original" : "translation";
}

function byVolume(a: RelatedRecord, b: RelatedRecord): number {
  const [x, y] = [a, b].map(({ volume }) =>
    designation(volume ?? "")
      .map((label) => label.padStart(8, "0"))
      .join(" "),
  );
  return x === y ? 0 : x < y ? -1 : 1;
}

function nearestEditions(n: number, { workOf, editions }: Links): Int32Array {
  const all = listAt(editions, workOf[n]);
  const from = Math.max(0, Math.min(all.indexOf(n) - MOST_EDITIONS / 2, all.length - MOST_EDITIONS - 1));
  return all.subarray(from, from + MOST_EDITIONS + 1);
}

export function hasRelated(n: number, { workOf, editions, named }: Links): boolean {
  return named.starts[n + 1] > named.starts[n] || editions.starts[workOf[n] + 1] - editions.starts[workOf[n]] > 1;
}

/** Adds to `cache key` all that `relatedTo` depends on, given the cache key of each record's brief. */
export function withRelated(cacheKey: number, n: number, links: Links, briefKeys: Float64Array): number {
  const { workOf, editions, named } = links;
  let whole = cacheKeyWith(cacheKey, editions.starts[workOf[n] + 1] - editions.starts[workOf[n]]);
  for (const other of nearestEditions(n, links)) whole = cacheKeyWith(whole, briefKeys[other]);
  for (const link of listAt(named, n)) {
    const other = linkedRecord(link);
    const how = 2 * (link % LINK_KINDS.length) + Number(workOf[other] === workOf[n]);
    whole = cacheKeyWith(cacheKeyWith(whole, briefKeys[other]), how);
  }
  return whole;
}

/** The records linked to union record `n`, and how many more there are than are listed. */
export function relatedTo(
  n: number,
  links: Links,
  brief: (n: number) => Brief,
): { related: RelatedRecord[]; unlisted: number } {
  const kinds = new Map<number, Relation["kind"]>();
  // Sorted, a record that is named in two ways gets the closer kind.
  for (const link of listAt(links.named, n).slice().sort()) {
    if (!kinds.has(linkedRecord(link))) kinds.set(linkedRecord(link), linkKind(link));
  }
  const listed = new Map([...kinds].slice(0, MOST_NAMED));
  const self = brief(n);
  for (const other of nearestEditions(n, links)) {
    if (other !== n && (listed.get(other) ?? "related") === "related")
      listed.set(other, kindOfEdition(self, brief(other)));
  }
  const related = [...listed].map(([other, kind]): RelatedRecord => {
    const { id, title, year, language, volume: own } = brief(other);
    const volume =
      kind === "volume" || kind === "part" ? own : kind === "set" || kind === "host" ? self.volume : undefined;
    return { kind, id, title, year, language, volume };
  });
  related.sort(
    (a, b) =>
      LINK_KINDS.indexOf(a.kind) - LINK_KINDS.indexOf(b.kind) || byVolume(a, b) || (a.year ?? 0) - (b.year ?? 0),
  );
  const work = links.workOf[n];
  const elsewhere = [...kinds.keys()].filter((other) => links.workOf[other] !== work).length;
  return { related, unlisted: listAt(links.editions, work).length - 1 + elsewhere - related.length };
}
