import { findIsbns, normalIssn } from "../../model/record/identifiers.ts";
import { compact, STANDARD_NUMBER } from "../format/keys.ts";
import type { WordsQuery } from "../query/tree.ts";
import { AND_WORDS, compoundsOf, filingForm, isUnspaced, joinedForms, partsOf } from "../text/analyse.ts";
import { formsOf } from "../text/fold.ts";
import { isMask } from "../text/masks.ts";
import { ELIDED, otherSpellings } from "../text/spellings.ts";

/** What a record must hold, in terms of the index. A term with `*` or `?` stands for every word that matches it. */
export type Pattern = string | { any: Pattern[] } | { all: Pattern[] } | { sequence: Pattern[] };

/** One word of the query, for ranking: the best of its terms counts. */
export interface Slot {
  /** The first is the one that was typed. */
  terms: string[];
  /** How many words of a title it accounts for. */
  width: number;
}

export interface Plan {
  pattern: Pattern;
  slots: Slot[];
}

export interface Vocabulary {
  /** The entries that stand for a word or phrase, by its filing form. */
  synonyms: Map<string, string[]>;
  formsOf?(word: string): string[];
}

export function synonymTable(sets: string[][]): Vocabulary["synonyms"] {
  const table: Vocabulary["synonyms"] = new Map();
  for (const set of sets) {
    for (const entry of set) {
      const key = filingForm(entry);
      table.set(key, [...(table.get(key) ?? []), ...set.filter((other) => other !== entry)]);
    }
  }
  return table;
}

export function termsOf(pattern: Pattern): string[] {
  return typeof pattern === "string" ? [pattern] : (Object.values(pattern)[0] as Pattern[]).flatMap(termsOf);
}

export const allOf = (patterns: Pattern[]): Pattern => (patterns.length === 1 ? patterns[0] : { all: patterns });
export const anyOf = (...patterns: Pattern[]): Pattern => (patterns.length === 1 ? patterns[0] : { any: patterns });

/** No words at all match nothing. */
function together(plans: Plan[], phrase: boolean): Plan {
  const patterns = plans.map(({ pattern }) => pattern);
  const pattern = patterns.length < 2 ? anyOf(...patterns) : phrase ? { sequence: patterns } : { all: patterns };
  return { pattern, slots: plans.flatMap(({ slots }) => slots) };
}

const oneOf = (terms: string[], width = 1): Plan => ({ pattern: anyOf(...terms), slots: [{ terms, width }] });

function orElse(plan: Plan, ...others: Pattern[]): Plan {
  if (others.length === 0) return plan;
  return {
    pattern: anyOf(plan.pattern, ...others),
    slots: [...plan.slots, { terms: others.flatMap(termsOf), width: 0 }],
  };
}

function wordPlan(word: string, vocabulary: Vocabulary): Plan {
  const forms = formsOf(word);
  const others = isMask(word) ? [] : [...otherSpellings(forms[0]), ...(vocabulary.formsOf?.(forms[0]) ?? [])];
  return oneOf([...new Set([...forms, ...others])]);
}

/** The words of a compound that a record must have: not an elided article, nor a possessive "s". */
function essentialParts(compound: string): string[] {
  const [, first, rest] = /^([a-z]+)'(.{2,}|[aeiou])$/.exec(compound) ?? [];
  return partsOf((ELIDED.has(first) ? rest : compound).replace(/'s$/, ""));
}

function compoundPlan(compound: string, phrase: boolean, vocabulary: Vocabulary): Plan {
  if (compound === "&") return oneOf(AND_WORDS);
  const parts = partsOf(compound);
  if (isUnspaced(compound) && parts.length > 1) {
    const pairs = parts.slice(1).map((part, at) => oneOf([parts[at] + part], at ? 1 : 2));
    return together(phrase ? parts.map((part) => oneOf([part])) : pairs, phrase);
  }
  const needed = (phrase ? parts : essentialParts(compound)).filter((part) => /[^*?]/.test(part));
  const plan = together(
    needed.map((part) => wordPlan(part, vocabulary)),
    phrase,
  );
  if (plan.slots.length) plan.slots[0].width += parts.length - needed.length;
  return isMask(compound) ? plan : orElse(plan, ...new Set([...joinedForms(parts), ...joinedForms(needed)]));
}

const LONGEST_SYNONYM = 12;
const LITERAL: Vocabulary = { synonyms: new Map() };

/** The longest run of compounds from `at` that has synonyms. */
function synonymsAt(compounds: string[], at: number, phrase: boolean, { synonyms }: Vocabulary): [number, string[]] {
  for (let count = Math.min(synonyms.size && LONGEST_SYNONYM, compounds.length - at); count > 0; count--) {
    const [first, ...rest] = compounds.slice(at, at + count);
    if ([first, ...rest].some(isMask)) continue;
    const starts = phrase ? [first] : [first, essentialParts(first).join(" ")];
    const found = starts.map((start) => synonyms.get(filingForm([start, ...rest].join(" ")))).find(Boolean);
    if (found) return [count, found];
  }
  return [1, []];
}

/** An entry of several words is sought as a phrase. */
export const synonymPatterns = (entries: string[]): Pattern[] =>
  entries.map((entry) => together(compoundsPlan(compoundsOf(entry), true, LITERAL), true).pattern);

function compoundsPlan(compounds: string[], phrase: boolean, vocabulary: Vocabulary): Plan[] {
  const plans: Plan[] = [];
  for (let at = 0; at < compounds.length; ) {
    const [count, synonyms] = synonymsAt(compounds, at, phrase, vocabulary);
    const typed = compounds.slice(at, at + count).filter((each) => phrase || each !== "&");
    const plan = together(
      typed.map((each) => compoundPlan(each, phrase, vocabulary)),
      phrase,
    );
    const others = synonymPatterns(synonyms);
    if (typed.length) plans.push(orElse(plan, ...others));
    // Outside a phrase "&" asks for nothing, but it is still a word of the title.
    else if (plans.at(-1)?.slots.length) plans[plans.length - 1].slots[0].width++;
    at += count;
  }
  return plans;
}

/** The terms for the valid ISBNs of a text, or for the ISSN that it is. */
export function standardNumbers(text: string): string[] {
  const issn = normalIssn(text.replace(/^[^\dxX]+|[^\dxX]+$/g, ""));
  return (issn ? [issn] : findIsbns(text)).map((number) => STANDARD_NUMBER + compact(number));
}

/** Digits that may be an ISBN or an ISSN, with the label that is often copied along. */
const NUMBER_RUN = /((?<![\p{L}\d])(?:is[bs]n(?:-?1[03](?=[:\s]))?[\s:]*)?\d[\d\p{Pd} .]{6,}[\dx](?![\p{L}\d*?]))/iu;

const withoutLabel = (run: string): string => run.replace(/^isbn-?1[03][:\s]/i, "");

/** The valid ISBNs and ISSNs among some words, as they were typed, and the text without them. */
export function standardNumbersIn(text: string): { numbers: string[]; rest: string } {
  const pieces = text.split(NUMBER_RUN);
  const isNumber = (piece: string, at: number): boolean =>
    at % 2 === 1 && standardNumbers(withoutLabel(piece)).length > 0;
  return {
    numbers: pieces.filter(isNumber).map(withoutLabel),
    rest: pieces.map((piece, at) => (isNumber(piece, at) ? " " : piece)).join(""),
  };
}

export function planOf({ text, index, phrase = false, masked }: WordsQuery, vocabulary: Vocabulary): Plan {
  const plansOf = (piece: string): Plan[] => {
    const compounds = compoundsOf(piece, masked).filter((compound) => /[^*?'-]/.test(compound));
    return compoundsPlan(compounds, phrase, vocabulary);
  };
  const pieces = index === "all" ? text.split(NUMBER_RUN) : [text];
  const numbers = pieces.map((piece, at) => (at % 2 ? standardNumbers(withoutLabel(piece)) : []));
  // A number has no place in a phrase, unless it is all of it.
  const amongWords = phrase && pieces.some((piece, at) => !numbers[at].length && compoundsOf(piece).length);
  if (amongWords || numbers.flat().length === 0) return together(plansOf(text), phrase);
  const plans = pieces.flatMap((piece, at) =>
    numbers[at].length ? orElse(together(plansOf(piece), phrase), ...numbers[at]) : plansOf(piece),
  );
  return together(plans, false);
}
