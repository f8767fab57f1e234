// Which records answer a query that is read forgivingly. Each step is taken only if the one before gave no good answer.
import { DocSet } from "../evaluate/doc-set.ts";
import type { Evaluation } from "../evaluate/match.ts";
import { INDEX_MASKS } from "../format/zones.ts";
import { corrections } from "../help/spelling.ts";
import { worksOf } from "../results/works.ts";
import type { Keyword } from "./keywords.ts";
import { COMMON, lookUp, type Reach } from "./look-up.ts";
import { isUnknown, mayBeMisspelt, respelt } from "./respelling.ts";
import { Tally } from "./tally.ts";
import { explainedHit } from "./why-matched.ts";

export interface Answer {
  tally: Tally;
  /** The records that have every word. */
  full: DocSet;
  /** The near matches that are let in after them. */
  near: number[];
}

/** With this many records, an answer needs no help. */
const ENOUGH = 20;
/** The most near matches beside an answer that is enough or has the title, beside a thin one, and with no answer. */
const MOST_NEAR = { good: 5, thin: 10, none: 50 };
/** A near match must have this share of the best score. A topic has many answers, none of which has all its words. */
const CUT = 0.4;
const TOPIC_CUT = 0.12;
/** A query that covers this much of a title is taken to name it. */
const TITLED = 0.72;
/** From this many words on, a query is a sentence or a citation, and a record need not have most of them. */
const LONG_QUERY = 5;
const SHORT_QUERY = 3;
const MOST_RESPELT = 3;

const isTitled = (tally: Tally, doc: number): boolean => tally.coverage(doc) >= TITLED;
export const isTheTitle = (tally: Tally, doc: number): boolean => tally.isNamed(doc) && isTitled(tally, doc);
/** A title with its author, whatever else was pasted with them. */
export const isCited = (tally: Tally, doc: number): boolean =>
  tally.isAuthored(doc) && tally.coverage(doc) > 0.95 && tally.words(doc) > 2 && tally.share(doc) > 0.4;

function holdsMost(tally: Tally, doc: number): boolean {
  const words = tally.words(doc);
  if (tally.content >= LONG_QUERY) return words >= 2 && (tally.share(doc) >= 1 / tally.content || isTitled(tally, doc));
  if (words * 2 > tally.content) return tally.share(doc) >= 0.5 || isTitled(tally, doc);
  return words * 2 === tally.content && isTitled(tally, doc);
}

function leading(tally: Tally, docs: number[], bar: number, most: number, cut = CUT): number[] {
  const scored = docs.map((doc) => ({ doc, score: tally.score(doc) }));
  const best = scored.reduce((highest, { score }) => Math.max(highest, score), bar);
  return scored
    .filter(({ score }) => score >= best * cut)
    .sort((a, b) => b.score - a.score || a.doc - b.doc)
    .slice(0, most)
    .map(({ doc }) => doc);
}

/** Weak matches must not flood a good answer, so the better the answer, the fewer and closer those that join it. */
function nearMatches(tally: Tally, full: DocSet): number[] {
  const others = tally.docs.filter((doc) => !full.has(doc) && tally.hasRequired(doc));
  const exact = Array.from(full.list());
  // With no record that has every word, those that lack nothing that matters are the answer, however many they are.
  const answer = exact.length > 0 ? exact : others.filter(tally.hasContent);
  const added = exact.length > 0 ? [] : answer;
  const rest = exact.length > 0 ? others : others.filter((doc) => !tally.hasContent(doc));
  const bar = answer.reduce((highest, doc) => Math.max(highest, tally.score(doc)), 0);
  const named = answer.some((doc) => isTheTitle(tally, doc));
  const isBetter = (doc: number): boolean => isTitled(tally, doc) && holdsMost(tally, doc) && tally.score(doc) > bar;
  const isClose = (doc: number): boolean => {
    if (answer.length >= ENOUGH) return (tally.hasContent(doc) || !named) && isTheTitle(tally, doc);
    if (named) return tally.isNamed(doc) && (tally.hasContent(doc) || (exact.length === 0 && isTitled(tally, doc)));
    if (tally.hasContent(doc) || isTheTitle(tally, doc)) return true;
    return (exact.length === 0 || tally.content >= LONG_QUERY) && holdsMost(tally, doc);
  };
  const most = MOST_NEAR[answer.length === 0 ? "none" : named || answer.length >= ENOUGH ? "good" : "thin"];
  const isTopic = tally.content >= LONG_QUERY && !named && !rest.some((doc) => isCited(tally, doc));
  const close = rest.filter((doc) => isClose(doc) || (tally.content > 1 && isBetter(doc)));
  return [...added, ...leading(tally, close, tally.content === 1 ? 0 : bar, most, isTopic ? TOPIC_CUT : CUT)];
}

type Attempt = Omit<Answer, "near">;

/** A word or two may be any part of a title or a name. More are taken for a title, or for some of it with the author. */
function isAnswered({ tally, full }: Attempt): boolean {
  const answers = (doc: number): boolean =>
    tally.content === 1 ||
    (tally.isNamed(doc) && (tally.content < SHORT_QUERY || isTitled(tally, doc) || tally.isAuthored(doc)));
  return tally.docs.some((doc) => full.has(doc) && answers(doc));
}

/** `exact` is what the exact search finds. `within` are the records that meet the query's other conditions. */
export async function answerFor(
  run: Evaluation,
  keywords: Keyword[],
  exact: Promise<DocSet>,
  within: Promise<DocSet> | undefined,
): Promise<Answer> {
  const { site } = run;
  // These two tables are small, and asking for them now saves a correction one round of requests.
  for (const name of ["vocabulary", "backwards"] as const) site.list(name).catch(() => {});
  const [found, allowed] = await Promise.all([exact, within, lookUp(run, keywords, "typed")]);
  const attempt = async (readings: Keyword[], reach: Reach): Promise<Attempt> => {
    const tally = new Tally(await lookUp(run, readings, reach), site.size, allowed);
    // The exact search takes C++ for C.
    const full = keywords.some(({ sign }) => sign) ? new DocSet(site.size) : found.copy();
    for (const doc of tally.docs) if (tally.hasEveryWord(doc)) full.add(doc);
    return { tally, full };
  };
  const settle = ({ tally, full }: Attempt): Answer => ({ tally, full, near: nearMatches(tally, full) });

  const typed = await attempt(keywords, "typed");
  // A prefix says exactly what is wanted, so it is loosened only when it finds nothing.
  const isPrefixed = keywords.some(({ mask }) => mask !== INDEX_MASKS.all);
  if (isPrefixed && typed.full.count() > 0) return { ...typed, near: [] };
  if (typed.tally.content >= SHORT_QUERY && isAnswered(typed)) return settle(typed);

  const first = await attempt(keywords, "beside");
  const count = first.full.count();
  if (count >= ENOUGH || isAnswered(first)) return settle(first);

  const unknown = first.tally.keywords.map((keyword) => mayBeMisspelt(keyword) && isUnknown(keyword));
  const respell = (suspects: Keyword[]): Promise<Keyword[]> =>
    Promise.all(
      keywords.map((keyword, at) => {
        const widely = suspects.includes(keyword);
        return widely || run.terms.weight(keyword.word) < COMMON
          ? respelt(site, keyword, { known: !unknown[at], alone: first.tally.content === 1, widely })
          : keyword;
      }),
    );
  // If no neighbour of an unknown word convinces, the vocabulary is then at hand, and no round of requests is lost.
  for (const { word } of keywords.filter((_, at) => unknown[at]).slice(0, 1)) corrections(site, word).catch(() => {});
  const second = await attempt(await respell([]), "beside");
  const { tally } = second;
  const isConvincing = (doc: number): boolean =>
    (tally.content > 1 && tally.hasContent(doc) && isTheTitle(tally, doc)) || isCited(tally, doc);
  if (tally.docs.some(isConvincing)) return settle(second);

  // The likeliest records will probably stay so, and loading them now may save the last round of requests.
  const likeliest = Uint32Array.from(leading(tally, tally.docs, 0, MOST_NEAR.good)).sort();
  Promise.all([worksOf(site, likeliest), ...Array.from(likeliest, (doc) => explainedHit(site, tally, doc))]).catch(
    () => {},
  );
  // A slip may also have made another word. In a longer query the other words make up for that one.
  const mayHaveSlipped = count === 0 && tally.content <= SHORT_QUERY && !unknown.includes(true);
  const suspects = keywords.filter((keyword, at) => unknown[at] || (mayHaveSlipped && mayBeMisspelt(keyword)));
  const [widely] = await Promise.all([respell(suspects.slice(0, MOST_RESPELT)), lookUp(run, keywords, "repair")]);
  return settle(await attempt(widely, "repair"));
}
