import type { Description } from "../../model/record/document.ts";
import { languageNamed } from "../../model/record/languages.ts";
import { SMALL_WORDS } from "../../search/text/small-words.ts";
import {
  EDITION_WORDS,
  FIRST_EDITION,
  LATER_EDITION,
  LICENSED_EDITION,
  PRINTINGS,
  SPECIAL_EDITION,
} from "../lexicon/editions.ts";
import { fold, ordinalOf, plainNumbers, split, wordsOf } from "../text/words.ts";

/** What an edition statement says, whatever its language. */
export interface EditionStatement {
  /** 0 if it has none. */
  number: number;
  /** It is not a first edition. */
  later: boolean;
  /** It is for teachers or reviewers, is abridged, or names a language that the record does not. */
  special: boolean;
  /** It is a book club's, or another licensee's. */
  licensed: boolean;
  /** Its other telling words: "teacher", "revised". */
  words: string[];
  /** Those that name a region or a market: "Hessen", "American". */
  names: string[];
}

/** Figures that count something else: "1956-57", "Sept. 4", "11/99", "in two volumes", "with 55 plates". */
const NOT_THE_NUMBER =
  /\d{4}-\d+|\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.? \d+|\d+\/\d+|\b(?:in|en|with|con|avec|mit) (?:\d+(?!\d)|[a-z]+\b)(?![. ]*(?:ed|aufl))/g;

const isTelling = (word: string): boolean => !SMALL_WORDS.has(word) && !EDITION_WORDS.has(word) && !PRINTINGS.has(word);

export function readEdition({ edition: text, languages }: Description): EditionStatement {
  if (!text) return { number: 0, later: false, special: false, licensed: false, words: [], names: [] };
  const statement = plainNumbers(fold(text.split(/ \/|\/ /, 1)[0]));
  const counting = split(statement.replace(NOT_THE_NUMBER, " "));
  const number = counting.find((word, at) => (ordinalOf(word) ?? 1000) < 1000 && !PRINTINGS.has(counting[at + 1]));
  const count = number === undefined ? Number(FIRST_EDITION.test(statement)) : (ordinalOf(number) as number);
  const words = split(statement);
  // A leaflet in several languages is often catalogued from its English title, and coded as English.
  const language = words.length === 2 && words[1] === "edition" && languages ? languageNamed(words[0]) : undefined;
  return {
    number: count,
    later: count > 1 || (count === 0 && LATER_EDITION.test(statement)),
    special: SPECIAL_EDITION.test(statement) || (language !== undefined && language !== languages?.[0]),
    licensed: LICENSED_EDITION.test(statement),
    words: words.filter((word, at) => word !== number && isTelling(word) && !PRINTINGS.has(words[at + 1])),
    names: wordsOf(
      text
        .split("/", 1)[0]
        .match(/(?<= )\p{Lu}\p{Ll}{3,}(?![\p{L}.])/gu)
        ?.join(" ") ?? "",
    ).filter((word) => isTelling(word) && !ordinalOf(word) && !LATER_EDITION.test(word)),
  };
}
