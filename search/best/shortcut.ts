// In a large catalogue, most of what a long query downloads is the postings of its commonest words. But a title or a
// citation is known by its first few words, and the brief records of the books that have those show the rest.

import type { Hit } from "../api.ts";
import { DocSet } from "../evaluate/doc-set.ts";
import type { Evaluation } from "../evaluate/match.ts";
import { answerFor, isCited, isTheTitle } from "./answer.ts";
import type { Keyword } from "./keywords.ts";
import { JUDGED } from "./ranking.ts";
import { Judge } from "./resemblance.ts";
import type { Tally } from "./tally.ts";
import { typedWords } from "./typed-words.ts";
import { explainedHit } from "./why-matched.ts";

/** From this many records on, the saving is worth an answer that does not know what the exact search finds. */
export const LARGE_CATALOGUE = 50_000;

const SHORTEST_QUERY = 4;
/** How many of the words that are not small are looked up. */
const [FEWEST_LEADING, MOST_LEADING] = [2, 7];
/** The resemblance from which a record is the book, and the share of the best one that the others need. */
const CONVINCING = 0.45;
const CUT = 0.3;

export interface Shortcut {
  tally: Tally;
  docs: DocSet;
  /** Those that are seen to have every word. */
  full: DocSet;
  /** For each record, the words that were not looked up and are not in its brief. */
  unseen: Map<number, string[]>;
}

function wordsShown({ title, authors, parent, edition, place, publisher, year }: Hit): Set<string> {
  return new Set(
    typedWords([title, ...authors, parent, edition, place, publisher, year].join(" ")).map(({ word }) => word),
  );
}

/** Nothing, unless the leading words find a few records and one of them is plainly the book. */
export async function byLeadingWords(
  run: Evaluation,
  all: Keyword[],
  within?: Promise<DocSet>,
): Promise<Shortcut | undefined> {
  const { site } = run;
  const leading = all.filter(({ small }) => !small).slice(0, MOST_LEADING);
  const skipped = all.filter((keyword) => !keyword.silent && !leading.includes(keyword));
  if (all.length < SHORTEST_QUERY || leading.length < FEWEST_LEADING || skipped.length === 0) return undefined;

  const keywords = all.map((keyword) =>
    skipped.includes(keyword) ? { ...keyword, silent: true, readings: [] } : keyword,
  );
  const answer = await answerFor(run, keywords, Promise.resolve(new DocSet(site.size)), within);
  const { tally } = answer;
  const found = [...answer.full.list(), ...answer.near];
  const isLikely = (doc: number): boolean => isTheTitle(tally, doc) || isCited(tally, doc);
  if (found.length > JUDGED || !found.some(isLikely)) return undefined;

  const judge = new Judge(tally.keywords);
  const hits = await Promise.all(found.map((doc) => explainedHit(site, tally, doc)));
  const known = hits.map((hit, at) => judge.resemblance(hit, found[at]).known);
  const best = Math.max(...known);
  if (best < CONVINCING) return undefined;
  const shortcut: Shortcut = { tally, docs: new DocSet(site.size), full: new DocSet(site.size), unseen: new Map() };
  found.forEach((doc, at) => {
    const shown = wordsShown(hits[at]);
    const unseen = skipped.flatMap(({ word }) => (shown.has(word) ? [] : word));
    // All that the exact search could find is kept.
    if (answer.full.has(doc) || known[at] >= best * CUT) shortcut.docs.add(doc);
    if (answer.full.has(doc) && unseen.length === 0) shortcut.full.add(doc);
    shortcut.unseen.set(doc, unseen);
  });
  return shortcut;
}
