import { INDEX_MASKS } from "../format/segments.ts";
import { type Proximate, positiveLeaves, type WordsQuery } from "../query/tree.ts";
import { DocSet } from "./doc-set.ts";
import type { Evaluation, Match } from "./match.ts";
import { type Pattern, type Plan, planOf, type Vocabulary } from "./plan.ts";
import { withProfile } from "./profiles.ts";
import { type Stretch, withStretch } from "./proximity.ts";

/** Adds the documents that hold a pattern. With `roughly`, the order of words is not checked. */
function addPattern(run: Evaluation, pattern: Pattern, mask: number, roughly: boolean, found: DocSet): DocSet {
  if (typeof pattern === "string") {
    for (const { docs, masks, fits, unwanted } of run.terms.words(pattern)) {
      for (let p = 0; p < docs.length; p++) if (masks[p] & mask && !(fits[p] & unwanted)) found.add(docs[p]);
    }
    return found;
  }
  if ("any" in pattern) {
    for (const part of pattern.any) addPattern(run, part, mask, roughly, found);
    return found;
  }
  const sequence = "sequence" in pattern;
  let all: DocSet | undefined;
  for (const part of sequence ? pattern.sequence : pattern.all) {
    const docs = addPattern(run, part, mask, roughly || sequence, new DocSet(found.size));
    all = all?.and(docs) ?? docs;
  }
  if (!all) return found;
  return found.or(sequence && !roughly ? withStretch(run.terms, { pattern, mask }, all) : all);
}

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
    .map(({ pattern, mask }) => addPattern(run, pattern, mask, near, new DocSet(run.site.size)))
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
    return { docs: await withProfile(run.site, more, { traits: ({ languages }) => covers(languages[0]) }), evidence };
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
