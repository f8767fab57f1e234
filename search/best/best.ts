// The box read forgivingly. Its plain words may be loosened; quotation marks, operators and prefixes keep their meaning.
import type { DocSet } from "../evaluate/doc-set.ts";
import { evaluate } from "../evaluate/evaluate.ts";
import type { Evaluation, Match } from "../evaluate/match.ts";
import { standardNumbersIn } from "../evaluate/plan.ts";
import { INDEX_MASKS } from "../format/zones.ts";
import { boxTokens } from "../query/box-tokens.ts";
import { and, LOOKED_UP, positiveLeaves, type Query, type WordsQuery } from "../query/tree.ts";
import { answerFor } from "./answer.ts";
import { asShelfmark, widened } from "./conditions.ts";
import { type Keyword, type Knowledge, keywordsOf } from "./keywords.ts";
import { lookUp } from "./look-up.ts";
import type { Outcome } from "./loosened.ts";
import { byLeadingWords } from "./shortcut.ts";
import { Tally } from "./tally.ts";

export { loosenedFor } from "./loosened.ts";

export type BestMatch = Match & Outcome;

const isWholeWords = (leaf: Query): leaf is WordsQuery => leaf.op === "words" && !leaf.masked;
const isPlain = (part: Query): boolean => isWholeWords(part) && !part.phrase;
const isLimit = (leaf: Query): boolean => leaf.op === "year" || (leaf.op === "code" && !LOOKED_UP.includes(leaf.index));

async function keywordsIn({ site, synonyms }: Evaluation, leaves: WordsQuery[]): Promise<Keyword[]> {
  const hasHan = leaves.some(({ text }) => /\p{sc=Han}/u.test(text));
  const variants = hasHan ? await site.variants() : undefined;
  const knowledge: Knowledge = { synonyms, variantsOf: (character) => variants?.get(character) ?? [] };
  // Parentheses cut a citation into several leaves, which read as one text.
  const texts: WordsQuery[] = [];
  for (const leaf of leaves) {
    const last = texts.at(-1);
    if (last && isPlain(last) && isPlain(leaf) && last.index === leaf.index) last.text += ` ${leaf.text}`;
    else texts.push({ ...leaf });
  }
  const keywords = texts.flatMap(({ text, index, phrase }) =>
    keywordsOf(
      index === "all" ? standardNumbersIn(text).rest : text,
      INDEX_MASKS[index],
      index !== "all" || !!phrase,
      knowledge,
    ),
  );
  const allSmall = keywords.every(({ small }) => small);
  return allSmall ? keywords.map((keyword) => ({ ...keyword, small: keyword.silent })) : keywords;
}

/** `query` is what the exact search makes of `text`. A `thrifty` search loads no more words than it needs. */
export async function findBest(
  run: Evaluation,
  text: string,
  query: Query,
  scope: Query[],
  thrifty: boolean,
): Promise<BestMatch> {
  const docsOf = async (...parts: Query[]): Promise<DocSet> => (await evaluate(run, and(...parts, ...scope))).docs;
  const parts = query.op === "and" ? query.of : [query];
  const hasOperators = parts.length > 1 && boxTokens(text).some(({ kind }) => kind === "AND" || kind === "NOT");
  const plain = hasOperators ? [] : (parts.filter(isPlain) as WordsQuery[]);
  const conditions = parts.filter((part) => !plain.includes(part as WordsQuery)).map(widened);
  const leaves = positiveLeaves(query);
  const numbers = plain.flatMap((leaf) => (leaf.index === "all" ? standardNumbersIn(leaf.text).numbers : []));
  const keywords = await keywordsIn(run, leaves.filter(isWholeWords));
  // What stands beside a standard number is loosened only if it may be a title: "(v. 1)" is not.
  const isLoose = plain.length > 0 && keywords.some(({ word }) => numbers.length === 0 || word.length > 3);
  const within = isLoose && conditions.length + scope.length > 0 ? docsOf(...conditions) : undefined;
  // Its failure is met again by whatever waits for it.
  within?.catch(() => {});

  const mayCut = thrifty && isLoose && numbers.length === 0 && keywords.every(({ required }) => !required);
  const shortcut = mayCut && (await byLeadingWords(run, keywords, within));
  if (shortcut) return { ...shortcut, evidence: [] };

  const strict = evaluate(run, and(...plain, ...conditions, ...scope));
  const finding = async (): Promise<BestMatch> => {
    const numbered =
      numbers.length > 0 && (await docsOf({ op: "code", index: "isbn", values: numbers }, ...conditions));
    // A standard number says which book is meant, whatever stands beside it.
    if (numbered && numbered.count() > 0) return asItIs(await strict, numbered);
    if (isLoose) {
      const { tally, full, near } = await answerFor(
        run,
        keywords,
        strict.then(({ docs }) => docs),
        within,
      );
      const docs = full.copy();
      for (const doc of near) docs.add(doc);
      return { docs, evidence: (await strict).evidence, tally, full };
    }
    if (keywords.length === 0 || !leaves.every((leaf) => isWholeWords(leaf) || isLimit(leaf)))
      return asItIs(await strict);
    const [match, sought] = await Promise.all([strict, lookUp(run, keywords, "typed")]);
    return { ...asItIs(match), tally: new Tally(sought, run.site.size, match.docs) };
  };
  const isWidened = JSON.stringify(widened(query)) !== JSON.stringify(query);
  const [found, exact] = await Promise.all([
    finding(),
    isWidened ? docsOf(query) : strict.then(({ docs }) => docs),
    strict,
  ]);
  const shelfmark = found.full.count() === 0 && asShelfmark(text);
  const shelved = shelfmark && (await docsOf(shelfmark));
  return {
    ...(shelved && shelved.count() > 0 ? asItIs({ docs: shelved, evidence: [] }) : found),
    // A link to a heading was not typed, so there is nothing to say about how it was read.
    exact: (query.op === "heading" ? found.docs : exact).count(),
  };
}

function asItIs({ docs, evidence }: Match, more?: DocSet): BestMatch {
  const all = more ? docs.copy().or(more) : docs;
  return { docs: all, evidence, full: all };
}
