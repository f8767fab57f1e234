// Whether an entry's words describe a record. An entry may be a citation in any style, so nothing is assumed of their order.
import type { ListEntry } from "../../model/list-entry.ts";
import type { Description } from "../../model/record/document.ts";
import { wordsOf } from "../text/analyse.ts";
import { SMALL_WORDS } from "../text/small-words.ts";

/** `work`: the entry does not say which edition it means. `near`: it may be another work. */
export type Likeness = "edition" | "other-edition" | "work" | "near";

/** What a citation has beside the facts of a book, and what leads from a title to its author. */
const FILLERS = new Set(
  "by di de par von ed eds edn edition edizione editor editors cura trans trad vol pp al print isbn doi".split(" "),
);
/** A place and a publisher may account for this many words that a record of another edition lacks. */
const IMPRINT_WORDS = 5;

const isYear = (word: string): boolean => /^c?(1[4-9]|20)\d\d[a-z]?$/.test(word);
const counts = (word: string): boolean =>
  word.length > 1 && !SMALL_WORDS.has(word) && !FILLERS.has(word) && !/^\d/.test(word);
const wordsIn = (...texts: (string | undefined)[]): string[] => wordsOf(texts.join(" "));

/** Equal, or long and one slip apart. */
function alike(a: string, b = ""): boolean {
  if (a === b) return true;
  if (Math.max(a.length, b.length) < 6 || Math.abs(a.length - b.length) > 1 || /\d/.test(a)) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  return isSwap || [a.slice(at), a.slice(at + 1)].some((rest) => rest === b.slice(at) || rest === b.slice(at + 1));
}
const has = (words: string[], word: string): boolean => words.some((each) => alike(each, word));

/** An entry's words, and the positions at which punctuation parts them. */
export class EntryWords {
  readonly words: string[] = [];
  readonly #breaks = new Set([0]);
  readonly #entry: ListEntry;

  constructor(entry: ListEntry) {
    this.#entry = entry;
    const text = entry.citation ?? [entry.title, entry.authors, entry.publisher, entry.year].join(" ; ");
    for (const clause of text.split(/[.,:;!?()[\]"“”«»/|\t*_]|\s\p{Pd}\s/u))
      this.#breaks.add(this.words.push(...wordsOf(clause)));
  }

  /** Whether the title shares a word with the record's, as it must if a number in common is to be believed. */
  sharesTitleWord({ title, titles = [] }: Description): boolean {
    const own = wordsIn(this.#entry.title).filter(counts);
    const theirs = wordsIn(title, ...titles.map(({ text }) => text));
    return own.length === 0 || own.some((word) => has(theirs, word));
  }

  likeness(record: Description, hasOtherIsbn: boolean): Likeness | undefined {
    const { names = [], titles = [], publishers = [] } = record;
    const nameWords = wordsIn(...names.map(({ text }) => text), record.responsibility);
    const beside = [...nameWords, ...wordsIn(record.title, ...publishers)];
    const proper = record.title.slice(record.nonSort ?? 0, record.properLength);
    const others = titles.filter(
      ({ kind }) => kind === "uniform" || kind === "original" || kind === "parallel" || kind === "script",
    );
    const own = this.#findTitle(proper, beside);
    const other =
      own === "whole"
        ? undefined
        : others.find(({ text, nonSort }) => this.#findTitle(text.slice(nonSort), beside) === "whole");
    if (!own && !other) return undefined;

    const known = wordsIn(
      other?.text,
      record.edition,
      ...(record.places ?? []),
      ...[...(record.series ?? []), ...(record.relations ?? [])].map(({ title }) => title),
    );
    const strange = this.words.filter((word) => counts(word) && !has(beside, word) && !has(known, word));
    const surnames = names.flatMap(({ text }) => wordsOf(text.split(",")[0]).filter(counts));
    const hasAuthor = surnames.some((word) => has(this.#outside(proper), word));
    const namesSomeone = this.#entry.citation ? strange.length > 0 : this.#entry.authors !== undefined;
    const isDistinctive = wordsOf(proper).filter(counts).length > 2;
    if (!hasAuthor && namesSomeone && (surnames.length > 0 || !isDistinctive)) {
      const isAnothers = surnames.length > 0 && this.#entry.authors !== undefined;
      return own === "whole" && isDistinctive && !isAnothers ? "near" : undefined;
    }
    if (own === "within" && !other) return hasAuthor || isDistinctive ? "near" : undefined;

    const subtitle = wordsIn(record.title.slice(record.properLength ?? record.title.length)).filter(counts);
    const strangeInTitle = wordsIn(this.#entry.title).filter((word) => strange.includes(word));
    const hasOtherSubtitle =
      subtitle.some((word) => !has(this.words, word)) && (strangeInTitle.length > 0 || strange.length > IMPRINT_WORDS);
    const lacksPart = wordsIn(record.part).some((word) => /^\d+$|^[ivx]+$/.test(word) && !this.words.includes(word));
    if (hasOtherSubtitle || lacksPart) return "near";
    return hasOtherIsbn || (other && other.kind !== "script") ? "other-edition" : this.#byImprint(record, strange);
  }

  #byImprint({ title, year, endYear = year, publishers = [] }: Description, strange: string[]): Likeness {
    const written = this.#entry.citation ? this.#outside(title) : wordsIn(this.#entry.year);
    const years = written.filter(isYear).map((word) => Number(word.replace(/\D/g, "")));
    if (years.length === 0 || year === undefined) return "work";
    if (!years.some((each) => each >= year && each <= (endYear as number))) return "other-edition";
    const publisher = wordsIn(...publishers).filter(counts);
    const namesNone = this.#entry.citation ? strange.length === 0 : !this.#entry.publisher;
    return namesNone || publisher.length === 0 || publisher.some((word) => has(this.words, word)) ? "edition" : "work";
  }

  /** The entry's words less those of a title, which may itself hold a year or the author's name. */
  #outside(title: string): string[] {
    const rest = [...this.words];
    for (const word of wordsOf(title)) if (rest.includes(word)) rest.splice(rest.indexOf(word), 1);
    return rest;
  }

  /** `whole` if the title stands by itself in the entry, and `within` if it may be part of a longer one. */
  #findTitle(title: string, beside: string[]): "whole" | "within" | undefined {
    const { words } = this;
    const wanted = wordsOf(title);
    if (wanted.length > 1 && SMALL_WORDS.has(wanted[0])) wanted.shift();
    const isBeside = (word: string): boolean => isYear(word) || (counts(word) && beside.includes(word));
    const last = this.#entry.citation ? words.length : wordsIn(this.#entry.title).length;
    const starts = [...words.keys()].filter(
      (start) => start < last && wanted.every((word, at) => alike(word, words[start + at])),
    );
    const isWhole = starts.some((found) => {
      const start = !this.#breaks.has(found) && SMALL_WORDS.has(words[found - 1]) ? found - 1 : found;
      const end = found + wanted.length;
      const next = words[FILLERS.has(words[end]) ? end + 1 : end] ?? "";
      const begins = this.#breaks.has(start) || isBeside(words[start - 1]);
      return begins && (this.#breaks.has(end) || isBeside(next) || words[end] === "by");
    });
    if (wanted.length === 0) return undefined;
    if (isWhole) return "whole";
    const [telling, own] = [wanted.filter(counts), wordsIn(this.#entry.title).filter(counts)];
    const isMostlyThere =
      telling.length > 0 && telling.filter((word) => has(words, word)).length >= 0.75 * telling.length;
    return starts.length > 0 || isMostlyThere || (own.length > 1 && own.every((word) => has(wanted, word)))
      ? "within"
      : undefined;
  }
}
