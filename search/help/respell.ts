import type { Selection, WayOut } from "../api.ts";
import { EVERYTHING, mapLeaves, positiveLeaves, type Query } from "../query/tree.ts";
import type { Searcher } from "../searcher.ts";
import { compoundsOf, isUnspaced, partsOf, respelled } from "../text/analyse.ts";
import { plainForm } from "../text/fold.ts";
import { SMALL_WORDS } from "../text/small-words.ts";
import { asking, inAnyOrder, textOf } from "./asking.ts";
import { type Correction, corrections } from "./spelling.ts";

/** Each try may load a shard, so they go a few at a time and stop at the first that finds something. */
const AT_ONCE = 4;
const MOST_TRIES = 48;
const MOST_UNKNOWN = 4;
const MOST_WORDS = 100;
const MOST_SUSPECTS = 3;

type Change = [wrong: string, right: string];

/** A search that found nothing. */
interface Failed {
  searcher: Searcher;
  selection: Selection;
  query: Query;
}

/** The words that could be misspelt, in order: no numbers, and none that are truncated. */
function spelledWords(query: Query): string[] {
  const compounds = positiveLeaves(query).flatMap((leaf) =>
    "text" in leaf ? compoundsOf(leaf.text, "masked" in leaf) : [],
  );
  const words = compounds.filter((compound) => !isUnspaced(compound)).flatMap(partsOf);
  return [...new Set(words.filter((word) => /^\p{L}[\p{L}\p{M}]*$/u.test(word)).map(plainForm))].slice(0, MOST_WORDS);
}

const changed = (text: string, changes: Change[]): string =>
  changes.reduce((each, change) => respelled(each, ...change), text);

const changedTree = (query: Query, changes: Change[]): Query =>
  mapLeaves(query, (leaf) => ("text" in leaf ? { ...leaf, text: changed(leaf.text, changes) } : leaf));

/** Ways to correct several words at once, the likeliest first. */
function combinations(words: string[], choices: Correction[][]): Change[][] {
  let all: { changes: Change[]; cost: number }[] = [{ changes: [], cost: 0 }];
  words.forEach((word, at) => {
    const next = all.flatMap(({ changes, cost }) =>
      choices[at].map(({ text }, rank) => ({ changes: [...changes, [word, text] as Change], cost: cost + rank })),
    );
    all = next.sort((a, b) => a.cost - b.cost).slice(0, MOST_TRIES);
  });
  return all.map(({ changes }) => changes);
}

async function firstToFind({ searcher, selection, query }: Failed, tries: Change[][]): Promise<WayOut | undefined> {
  const { ask } = selection;
  const wayWith = async (changes: Change[]): Promise<WayOut> => {
    // The box keeps the reader's own punctuation.
    const next =
      "box" in ask
        ? { ...selection, ask: { box: changed(ask.box, changes) } }
        : asking(selection, changedTree(query, changes));
    return { kind: "spelling", text: textOf(next.ask), selection: next, total: await searcher.count(next) };
  };
  for (let at = 0; at < tries.length; at += AT_ONCE) {
    const way = (await Promise.all(tries.slice(at, at + AT_ONCE).map(wayWith))).find(({ total }) => total > 0);
    if (way) return way;
  }
  return undefined;
}

async function mendUnknown(failed: Failed, words: string[]): Promise<WayOut | undefined> {
  const choices = await Promise.all(words.map((word) => corrections(failed.searcher.site, word)));
  return firstToFind(failed, combinations(words, choices));
}

/** The slip has made another word: one without which something is found, and likely a rare one. */
async function mendKnown(failed: Failed, rarestFirst: string[]): Promise<WayOut | undefined> {
  const { searcher, selection, query } = failed;
  const isEmptied = (leaf: Query): boolean => leaf.op === "words" && compoundsOf(leaf.text).length === 0;
  let suspects = 0;
  // Any small word is a slip away from another, so a search is better off without it.
  for (const word of rarestFirst.filter((each) => !SMALL_WORDS.has(each))) {
    const tree = mapLeaves(changedTree(inAnyOrder(query), [[word, ""]]), (leaf) =>
      isEmptied(leaf) ? EVERYTHING : leaf,
    );
    if ((await searcher.count({ ...selection, ask: { tree } })) === 0) continue;
    const close = (await corrections(searcher.site, word)).filter(({ errors }) => errors < 2);
    const way = await firstToFind(failed, combinations([word], [close]));
    if (way || ++suspects === MOST_SUSPECTS) return way;
  }
  return undefined;
}

/** A space has strayed into a word. */
async function joinUp(failed: Failed, words: string[]): Promise<WayOut | undefined> {
  const pairs = words.slice(1).map((word, at): Change[] => [
    [words[at], words[at] + word],
    [word, ""],
  ]);
  const known = await Promise.all(pairs.map(([[, joined]]) => failed.searcher.site.words.find(joined)));
  return firstToFind(
    failed,
    pairs.filter((_, at) => known[at]),
  );
}

/** The likeliest other spelling that finds something. */
export async function respell(searcher: Searcher, selection: Selection, query: Query): Promise<WayOut | undefined> {
  const failed = { searcher, selection, query };
  const words = spelledWords(query);
  const counted = await Promise.all(
    words.map(async (text) => ({
      text,
      count: await searcher.count({ ask: { tree: { op: "words", index: "all", text } } }),
    })),
  );
  const rarestFirst = counted.sort((a, b) => a.count - b.count).map(({ text }) => text);
  const unknown = rarestFirst.filter((_, at) => counted[at].count === 0);
  if (unknown.length > MOST_UNKNOWN || unknown.some((word) => SMALL_WORDS.has(word))) return undefined;
  const way = await (unknown.length ? mendUnknown(failed, unknown) : mendKnown(failed, rarestFirst));
  return way ?? joinUp(failed, words);
}
