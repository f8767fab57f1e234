import type { Selection, WayOut } from "../api.ts";
import { and, EVERYTHING, mapLeaves, positiveLeaves, type Query } from "../query/tree.ts";
import type { Searcher } from "../searcher.ts";
import { compoundsOf, isUnspaced, partsOf } from "../text/analyse.ts";
import { plainForm } from "../text/fold.ts";
import { asking, textOf } from "./asking.ts";
import { type Correction, corrections, respelled } from "./spelling.ts";

/** Each try may load a shard, so they go a few at a time and stop at the first that finds something. */
const AT_ONCE = 4;
const MOST_TRIES = 48;
const MOST_UNKNOWN = 4;
const MOST_WORDS = 60;
const MOST_SUSPECTS = 3;

type Change = [wrong: string, right: string];

/** The words that could be misspelt: no numbers, and none that are truncated. */
function spelledWords(query: Query): string[] {
  const texts = positiveLeaves(query).flatMap((leaf) =>
    "text" in leaf ? compoundsOf(leaf.text, "masked" in leaf) : [],
  );
  const words = texts.filter((compound) => !isUnspaced(compound)).flatMap(partsOf);
  return [...new Set(words.filter((word) => /^\p{L}[\p{L}\p{M}]*$/u.test(word)).map(plainForm))].slice(0, MOST_WORDS);
}

const changed = (text: string, changes: Change[]): string =>
  changes.reduce((each, change) => respelled(each, ...change), text);

/** Every way to correct several words at once, the fewest errors first. */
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

/** The likeliest other spelling that finds something. */
export async function respell(searcher: Searcher, selection: Selection, query: Query): Promise<WayOut | undefined> {
  const { site } = searcher;
  const treeWith = (changes: Change[]): Query =>
    mapLeaves(query, (leaf) => ("text" in leaf ? { ...leaf, text: changed(leaf.text, changes) } : leaf));
  const wayWith = async (changes: Change[]): Promise<WayOut> => {
    const { ask } = selection;
    const next =
      "box" in ask ? { ...selection, ask: { box: changed(ask.box, changes) } } : asking(selection, treeWith(changes));
    return { kind: "spelling", text: textOf(next.ask), selection: next, total: await searcher.count(next) };
  };
  const firstToFind = async (tries: Change[][]): Promise<WayOut | undefined> => {
    for (let at = 0; at < tries.length; at += AT_ONCE) {
      const way = (await Promise.all(tries.slice(at, at + AT_ONCE).map(wayWith))).find(({ total }) => total > 0);
      if (way) return way;
    }
    return undefined;
  };

  const words = spelledWords(query);
  const counts = await Promise.all(
    words.map((text) => searcher.count({ ask: { tree: { op: "words", index: "all", text } } })),
  );
  const unknown = words.filter((_, at) => counts[at] === 0);
  if (unknown.length > MOST_UNKNOWN) return undefined;
  if (unknown.length) {
    const way = await firstToFind(
      combinations(unknown, await Promise.all(unknown.map((word) => corrections(site, word)))),
    );
    if (way || unknown.length > 1) return way ?? joinedUp();
  }

  /** A space that strayed into a word. */
  async function joinedUp(): Promise<WayOut | undefined> {
    const pairs = words.slice(1).map((word, at): Change[] => [
      [words[at], words[at] + word],
      [word, ""],
    ]);
    const known = await Promise.all(pairs.map(([[, joined]]) => site.words.find(joined)));
    return firstToFind(pairs.filter((_, at) => known[at]));
  }

  // The slip has made another word. It is among those without which something is found, and likely a rare one.
  const loosened = (word: string): Query =>
    mapLeaves(and(treeWith([[word, ""]])), (leaf) =>
      "text" in leaf && !compoundsOf(leaf.text).length
        ? EVERYTHING
        : leaf.op === "words"
          ? { ...leaf, phrase: false }
          : leaf,
    );
  const rarestFirst = words.map((word, at) => ({ word, count: counts[at] })).sort((a, b) => a.count - b.count);
  let suspects = 0;
  for (const { word } of unknown.length ? [] : rarestFirst) {
    if (!positiveLeaves(query).some(({ op }) => op === "near" || op === "heading")) {
      if ((await searcher.count({ ...selection, ask: { tree: loosened(word) } })) === 0) continue;
    }
    const close = (await corrections(site, word)).filter(({ errors }) => errors < 2);
    const way = await firstToFind(combinations([word], [close]));
    if (way) return way;
    if (++suspects === MOST_SUSPECTS) break;
  }
  return joinedUp();
}
