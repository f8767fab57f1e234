import { DocSet } from "../evaluate/doc-set.ts";
import type { Evaluation } from "../evaluate/match.ts";
import { type Pattern, termsOf } from "../evaluate/plan.ts";
import { narrowed, type Postings } from "../evaluate/terms.ts";
import { withPattern } from "../evaluate/words.ts";
import { lowerBound, rangeOf } from "../format/bytes.ts";
import { rarity } from "../results/score.ts";
import type { Keyword, Reading } from "./keywords.ts";

/** A keyword, with the postings of those of its readings that the catalogue has. */
export interface Sought extends Keyword {
  found: (Postings & { reading: Reading })[];
  /** How much it says about a record: its inverse document frequency, cut down if it is a small word. */
  weight: number;
}

const SMALL_WEIGHT = 0.15;
/** A word that no record has may be anything, so it weighs as if one record in this many had it. */
const UNKNOWN_ONE_IN = 200;

/** A pattern of several words takes the zones and norms of its first. */
function postingsOf({ site, terms }: Evaluation, pattern: Pattern, mask: number): Postings[] {
  if (typeof pattern === "string") return terms.words(pattern);
  const docs = withPattern(terms, pattern, mask, new DocSet(site.size)).list();
  return termsOf(pattern).flatMap((term) => terms.words(term).map((word) => narrowed(word, docs, true)));
}

/** Unless it is `repairing`, this loads no more than the exact search does. */
export async function lookUp(run: Evaluation, keywords: Keyword[], repairing: boolean): Promise<Sought[]> {
  const shardOf = (term: string): number => rangeOf(run.site.words.table.from, term);
  const needed = keywords.flatMap(({ readings }) => readings.filter(({ when }) => when === "always"));
  const loaded = new Set(needed.flatMap(({ pattern }) => termsOf(pattern).map(shardOf)));
  const sought = keywords.map(async (keyword): Promise<Sought> => {
    const own = shardOf(keyword.word);
    const isWanted = ({ pattern, when }: Reading): boolean => {
      if (when === "always" || (repairing && when === "repair")) return true;
      if (typeof pattern !== "string") return false;
      const shard = shardOf(pattern);
      return loaded.has(shard) || (repairing && when === "near" && Math.abs(shard - own) < 2);
    };
    const readings = keyword.readings.filter(isWanted);
    await Promise.all(readings.map(({ pattern }) => run.terms.load(pattern)));
    const found = readings.flatMap((reading) =>
      postingsOf(run, reading.pattern, keyword.mask).flatMap((each) => (each.docs.length ? { ...each, reading } : [])),
    );
    const counted = new Map(found.map(({ reading, docs }) => [reading.pattern, docs.length]));
    const count = [...counted.values()].reduce((sum, length) => sum + length, 0);
    const { size } = run.site;
    const weight = rarity(Math.min(size, count || size / UNKNOWN_ONE_IN), size);
    return { ...keyword, found, weight: keyword.silent ? 0 : keyword.small ? weight * SMALL_WEIGHT : weight };
  });
  return Promise.all(sought);
}

/** How one record holds a keyword: by the closest of its readings, and in which zones. */
export function holding(
  { found, mask }: Pick<Sought, "found" | "mask">,
  doc: number,
): { reading: Reading; zones: number } | undefined {
  const held = found.flatMap(({ docs, masks, reading }) => {
    const p = lowerBound(docs, doc);
    return docs[p] === doc && masks[p] & mask ? { reading, zones: masks[p] & mask } : [];
  });
  const closest = held.find(({ reading }) => reading.kind === "typed") ?? held[0];
  return closest && { reading: closest.reading, zones: held.reduce((all, { zones }) => all | zones, 0) };
}
