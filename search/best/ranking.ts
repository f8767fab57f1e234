// The order of a forgiving search. Postings rank every record; the leading few are then judged on their brief records.
import type { DocSet } from "../evaluate/doc-set.ts";
import { lowest } from "../results/order.ts";
import type { Site } from "../site/site.ts";
import { Judge } from "./resemblance.ts";
import { BY_THE_NAME, type Tally } from "./tally.ts";
import { explainedHit } from "./why-matched.ts";

/** How many are judged: a page, so that its briefs are loaded anyway. Beside a full page, a few near matches too. */
export const JUDGED = 20;
const JUDGED_NEAR = 5;

/** What is added, as a multiple of the score, for each thing that `Judge` sees. */
const BONUS = { known: 12, nearness: 0.8, opens: 0.4 };
/** For each doubling of a record's holders. */
const HOLDERS_BONUS = 0.04;
/** How much a likeness to another title of the record counts, or to one that it contains. */
const OTHER_TITLE = 0.8;
/** With this resemblance, and this much more than any record that has every word, a near match is the book. */
const KNOWN = 0.3;
const MARGIN = 0.2;

export const popularity = (holders: number): number => 1 + HOLDERS_BONUS * Math.log2(Math.max(1, holders));

export interface Ranked {
  site: Site;
  tally: Tally;
  full: DocSet;
  /** What the reader's library holds. */
  preferred?: DocSet;
  holdersOf(doc: number): number;
}

/** The first `count` of `docs`, which have these `ranks` from their postings. */
export async function judged(ranked: Ranked, docs: Uint32Array, ranks: Uint32Array, count: number): Promise<number[]> {
  const { site, tally, full, preferred, holdersOf } = ranked;
  // Where no record has every word, those that lack only small ones take their place.
  const isFull = docs.some((doc) => full.has(doc)) ? (doc: number) => full.has(doc) : tally.hasContent;
  const tier = (first: boolean): number[] => {
    const within = (_: number, at: number): boolean => isFull(docs[at]) === first;
    return lowest(docs.filter(within), ranks.filter(within), Math.max(count, JUDGED));
  };
  const [every, near] = [tier(true), tier(false)];
  const leading = [...every.splice(0, JUDGED)];
  leading.push(...near.splice(0, Math.max(JUDGED_NEAR, JUDGED - leading.length)));

  const judge = new Judge(tally.keywords);
  const verdicts = await Promise.all(
    leading.map(async (doc) => {
      const hit = await explainedHit(site, tally, doc);
      const others = [hit.scriptTitle, hit.matched && "text" in hit.matched && hit.matched.text].map((title) =>
        title ? OTHER_TITLE * judge.resemblance({ ...hit, title }, doc).known : 0,
      );
      const { known: own, nearness, opens, phrase, byFirstAuthor } = judge.resemblance(hit, doc);
      const known = Math.max(own, ...others, tally.isBy(doc) && byFirstAuthor ? BY_THE_NAME : 0);
      const bonus = BONUS.known * known ** 2 + BONUS.nearness * nearness + BONUS.opens * Number(opens) * nearness;
      // How often a word recurs in the record matters little once the title is the query.
      const relevance = tally.score(doc) ** (1 - known) * (2 * tally.weight) ** known;
      const start = tally.content === 1 && opens ? BONUS.opens : 0;
      return {
        doc,
        known,
        begun: phrase && (opens || tally.keywords.length === 1),
        score: relevance * (1 + bonus + start) * popularity(holdersOf(doc)),
      };
    }),
  );
  // A near match that is plainly the book goes before records that merely have every word, never before a title that
  // begins with the query.
  const rivals = verdicts.filter(({ doc }) => isFull(doc));
  const bar = Math.max(KNOWN, ...rivals.map(({ known, begun }) => (begun ? 1 : known + MARGIN)));
  const isFirst = ({ doc, known }: (typeof verdicts)[0]): boolean => isFull(doc) || (rivals.length > 0 && known > bar);
  const lacks = (doc: number): number => Number(preferred?.has(doc) === false);
  verdicts.sort((a, b) => lacks(a.doc) - lacks(b.doc) || b.score - a.score || a.doc - b.doc);
  const listed = (first: boolean): number[] => verdicts.filter((each) => isFirst(each) === first).map(({ doc }) => doc);
  return [...listed(true), ...every, ...listed(false), ...near].slice(0, count);
}
