import { DocSet } from "../evaluate/doc-set.ts";
import type { Evaluation } from "../evaluate/match.ts";
import { type Pattern, termsOf } from "../evaluate/plan.ts";
import { narrowed, type Postings } from "../evaluate/terms.ts";
import { withPattern } from "../evaluate/words.ts";
import { lowerBound } from "../format/bytes.ts";
import { sharedLength } from "../format/shard.ts";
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

/** How far a search goes. `typed` loads what the exact search does, and `beside` as a rule nothing more. */
export type Reach = "typed" | "beside" | "repair";

/** Words that begin with this many letters in common are seldom parted by a cut between shards. */
export const STEM = 4;
/** A word in this many records may have a shard to itself, so its neighbours are not at hand. */
export const COMMON = 1000;

/** The answer must not depend on where shards are cut, so this goes by the letters alone. */
function liesBeside(word: string, { pattern, weight = 1 }: Reading): boolean {
  if (typeof pattern !== "string" || weight < 1) return false;
  const shared = sharedLength(word, pattern);
  return shared >= STEM || (shared === word.length && pattern.length <= shared + 2);
}

export async function lookUp(run: Evaluation, keywords: Keyword[], reach: Reach): Promise<Sought[]> {
  const load = (readings: Reading[]): Promise<unknown> =>
    Promise.all(readings.map(({ pattern }) => run.terms.load(pattern)));
  const sought = keywords.map(async (keyword): Promise<Sought> => {
    const isDue = ({ when }: Reading): boolean => when === "always" || (when === "repair" && reach === "repair");
    await load(keyword.readings.filter(isDue));
    const withNeighbours = reach !== "typed" && run.terms.weight(keyword.word) < COMMON;
    const readings = keyword.readings.filter(
      (each) => isDue(each) || (withNeighbours && liesBeside(keyword.word, each)),
    );
    await load(readings);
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
