import { INDEX_MASKS } from "../format/zones.ts";
import { type Proximate, positiveLeaves, type WordsQuery } from "../query/tree.ts";
import { withAttributes } from "./attributes.ts";
import { DocSet } from "./doc-set.ts";
import type { Evaluation, Match } from "./match.ts";
import { type Pattern, type Plan, planOf, type Vocabulary } from "./plan.ts";
import { type Stretch, withStretch } from "./proximity.ts";
import { narrowed, SEEK_COST, type Terms } from "./terms.ts";

interface Search {
  terms: Terms;
  mask: number;
  /** The order of words is left unchecked. */
  roughly: boolean;
  /** No other documents matter. */
  wanted?: Uint32Array;
}

/** Adds the documents that hold a pattern. */
function addPattern(search: Search, pattern: Pattern, found: DocSet): DocSet {
  const { terms, mask, roughly } = search;
  if (typeof pattern === "string") {
    for (const word of terms.words(pattern)) {
      const { docs, masks, norms, unwanted } = narrowed(word, search.wanted);
      for (let p = 0; p < docs.length; p++) if (masks[p] & mask && !(norms[p] & unwanted)) found.add(docs[p]);
    }
    return found;
  }
  if ("any" in pattern) {
    for (const part of pattern.any) addPattern(search, part, found);
    return found;
  }
  const sequence = "sequence" in pattern;
  const parts = (sequence ? pattern.sequence : pattern.all).map((part) => ({ part, weight: terms.weight(part) }));
  // The rarest word first: what it leaves can be sought among the postings of the common ones.
  const [rarest, ...others] = parts.sort((a, b) => a.weight - b.weight);
  const inner = { ...search, roughly: roughly || sequence };
  const all = addPattern(inner, rarest.part, new DocSet(found.size));
  for (const { part, weight } of others) {
    const left = all.count();
    if (left === 0) return found;
    if (left * SEEK_COST <= weight) inner.wanted = all.list();
    all.and(addPattern(inner, part, new DocSet(found.size)));
  }
  return found.or(sequence && !roughly ? withStretch(terms, { pattern, mask }, all) : all);
}

/** Adds the documents that hold a pattern in some zones. Its terms must have been loaded. */
export const withPattern = (terms: Terms, pattern: Pattern, mask: number, found: DocSet): DocSet =>
  addPattern({ terms, mask, roughly: false }, pattern, found);

async function matchWith(run: Evaluation, query: Proximate, vocabulary: Vocabulary): Promise<Match> {
  const near = query.op === "near";
  const leaves: (Plan & { mask: number })[] = [];
  const stretchOf = (part: Proximate): Stretch => {
    if (part.op === "near") return { ...part, left: stretchOf(part.left), right: stretchOf(part.right) };
    const words = part.forms ? vocabulary : { synonyms: vocabulary.synonyms };
    const leaf = { ...planOf(near ? { ...part, phrase: true } : part, words), mask: INDEX_MASKS[part.index] };
    leaves.push(leaf);
    return leaf;
  };
  const stretch = stretchOf(query);
  await Promise.all(leaves.map(({ pattern }) => run.terms.load(pattern, near)));
  const docs = leaves
    .map(({ pattern, mask }) =>
      addPattern({ terms: run.terms, mask, roughly: near }, pattern, new DocSet(run.site.size)),
    )
    .reduce((all, each) => all.and(each));
  return {
    docs: near ? withStretch(run.terms, stretch, docs) : docs,
    evidence: leaves.flatMap(({ slots, mask }) => slots.map((slot) => ({ ...slot, mask }))),
  };
}

/** Words, a phrase, or stretches of words near each other. */
export async function matchWords(run: Evaluation, query: Proximate): Promise<Match> {
  const inflected = (positiveLeaves(query) as WordsQuery[]).filter(({ forms }) => forms);
  const exact = await matchWith(run, query, { synonyms: run.synonyms });
  if (inflected.length === 0) return exact;

  const { formsByLanguage } = await import("./word-forms.ts");
  const words = new Set<string>();
  const note = (word: string): string[] => {
    words.add(word);
    return [];
  };
  for (const leaf of inflected) {
    for (const phrase of [false, true]) planOf({ ...leaf, phrase }, { synonyms: run.synonyms, formsOf: note });
  }
  const byLanguage = (await formsByLanguage(run.site, [...words])).map(async ({ covers, formsOf }) => {
    const { docs, evidence } = await matchWith(run, query, { synonyms: run.synonyms, formsOf });
    const more = docs.and(exact.docs.copy().invert());
    return { docs: await withAttributes(run.site, more, { codes: ({ languages }) => covers(languages[0]) }), evidence };
  });
  const matches = await Promise.all(byLanguage);
  // Each language gives the same slots, with more terms in them.
  const evidence = exact.evidence.map((slot, at) => {
    const terms = [slot, ...matches.map((match) => match.evidence[at])].flatMap((each) =>
      "terms" in each ? each.terms : [],
    );
    return { ...slot, terms: [...new Set(terms)] };
  });
  return { docs: matches.reduce((all, match) => all.or(match.docs), exact.docs), evidence };
}
