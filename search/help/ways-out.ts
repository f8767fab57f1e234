import type { Selection, WayOut } from "../api.ts";
import { SearchError } from "../errors.ts";
import { and, mapLeaves, positiveLeaves, type Query, type WordIndex } from "../query/tree.ts";
import type { Searcher } from "../searcher.ts";
import { compoundsOf, isUnspaced } from "../text/analyse.ts";
import { asking, inAnyOrder, textOf } from "./asking.ts";
import { respell } from "./respell.ts";

const MOST_DROPPED = 3;
const MOST_TRIED = 24;
/** A longer text has been pasted, and stemming all its words would be slow. */
const MOST_INFLECTED = 8;
const OTHER_INDEXES: WordIndex[] = ["all", "title", "author", "subject", "publisher", "series"];

type Untried<Way = WayOut> = Way extends unknown ? Omit<Way, "total"> : never;

const differs = (a: Query, b: Query): boolean => JSON.stringify(a) !== JSON.stringify(b);

function otherIndexes(selection: Selection, query: Query): Untried[] {
  const leaves = positiveLeaves(query).filter((leaf) => leaf.op === "words");
  const moved = (index: WordIndex): Query =>
    mapLeaves(query, (leaf) => (leaf.op === "words" ? { ...leaf, index } : leaf));
  const indexes = leaves.some(({ index }) => index !== "all") ? OTHER_INDEXES : [];
  const ways = indexes
    .filter((index) => differs(moved(index), query))
    .map((index): Untried => {
      return { kind: "index", index, selection: asking(selection, moved(index)) };
    });
  if (query.op !== "words" || !/\d/.test(query.text)) return ways;
  const codes = (["number", "shelfmark"] as const).map((index): Untried => {
    return { kind: "index", index, selection: asking(selection, { op: "code", index, values: [query.text] }) };
  });
  return [...ways, ...codes];
}

function fewerLimits(selection: Selection): Untried[] {
  const { filters = [], scope, ...rest } = selection;
  const ways = filters.map((filter): Untried => {
    return {
      kind: "without-filter",
      filter,
      selection: { ...selection, filters: filters.filter((other) => other !== filter) },
    };
  });
  if (filters.length > 1) ways.push({ kind: "without-filters", selection: { ...selection, filters: [] } });
  if (scope) ways.push({ kind: "without-scope", selection: { ...rest, filters } });
  return ways;
}

/** What can be left out of a text: a word, or half of a run of characters that has no spaces. */
function piecesOf(text: string): string[] {
  const words = text.split(/\s+/).filter((word) => compoundsOf(word).length);
  return words.flatMap((word) => {
    const characters = [...word];
    const half = characters.length >> 1;
    return isUnspaced(word) && half > 1 ? [characters.slice(0, half).join(""), characters.slice(half).join("")] : word;
  });
}

/** The query less one of the words or conditions that must all be met. */
function fewerWords(selection: Selection, query: Query): Untried[] {
  const parts = query.op === "and" ? query.of : [query];
  const ways = parts.flatMap((part, at) => {
    const without = (text: string, ...left: Query[]): Untried => {
      return { kind: "without-word", text, selection: asking(selection, and(...parts.toSpliced(at, 1, ...left))) };
    };
    const words = part.op === "words" && !part.phrase ? piecesOf(part.text) : [];
    if (part.op !== "words" || words.length < 2) return parts.length > 1 ? [without(textOf({ tree: part }))] : [];
    return words.map((word, index) => without(word, { ...part, text: words.toSpliced(index, 1).join(" ") }));
  });
  // The longest words are the likeliest to be what no record has.
  const length = (way: Untried): number => ("text" in way ? way.text.length : 0);
  return ways.sort((a, b) => length(b) - length(a)).slice(0, MOST_TRIED);
}

/** Searches close to one that found nothing. Each has been run, and found something. */
export async function waysOut(searcher: Searcher, asked: Selection): Promise<WayOut[]> {
  const { query } = await searcher.find(asked);
  // Other words are tried exactly: a forgiving search would find something for nearly any.
  const selection = asked.best ? { ...asked, best: false } : asked;
  // A way that passes a limit, or whose files are out of reach, is simply not offered.
  const unlessRefused = (error: unknown): undefined => {
    if (!(error instanceof SearchError)) throw error;
  };
  const fruitful = async (ways: Untried[]): Promise<WayOut[]> => {
    const totals = await Promise.all(ways.map((way) => searcher.count(way.selection).catch(unlessRefused)));
    return ways.map((way, at) => ({ ...way, total: totals[at] ?? 0 })).filter(({ total }) => total > 0);
  };
  const loose = inAnyOrder(query);
  const words = positiveLeaves(query).flatMap((leaf) => (leaf.op === "words" ? compoundsOf(leaf.text) : []));
  // The forgiving search has tried the forms of the words.
  const inflectable =
    !selection.forms &&
    !(asked.best && "box" in selection.ask && query.op === "words" && !query.phrase) &&
    words.length > 0 &&
    words.length <= MOST_INFLECTED;
  const [limits, order, indexes] = await Promise.all([
    fruitful(fewerLimits(asked)),
    fruitful(differs(loose, query) ? [{ kind: "any-order", selection: asking(selection, loose) }] : []),
    fruitful(otherIndexes(selection, query)),
  ]);
  const [spelling, forms, dropped] = await Promise.all([
    respell(searcher, selection, query).catch(unlessRefused),
    fruitful(inflectable ? [{ kind: "forms", selection: { ...selection, forms: true } }] : []),
    fruitful(fewerWords(selection, query)),
  ]);
  // The fewer records a way finds, the closer it has kept to what was asked.
  dropped.sort((a, b) => a.total - b.total);
  return [
    ...limits,
    ...order,
    ...indexes,
    ...(spelling ? [spelling] : []),
    ...forms,
    ...dropped.slice(0, MOST_DROPPED),
  ];
}
