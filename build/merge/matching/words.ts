import { distance } from "fastest-levenshtein";
import { fold as foldForSearch, isAscii, plainForm } from "../../../search/text/fold.ts";
import { NUMBER_WORDS } from "./lexicon.ts";

const UNSPACED = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}";
/** Scripts without spaces give a word for each character. "C++" and "C#" are not "C". */
const WORD = new RegExp(
  `[a-z](?:\\+\\+|#(?!\\d))|\\d+|[${UNSPACED}]|(?:(?![${UNSPACED}\\d])[\\p{L}\\p{M}\\p{N}])+`,
  "gu",
);
const PLAIN_WORD = /[a-z](?:\+\+|#(?!\d))|[a-z]+|\d+/g;
/** Typewriters had no key for 1. */
const TYPED_ONE = /(?<![a-z])l(?=\d{3})|(?<=\d)l(?=\d)/g;
const ORDINAL_ENDING = /(?<=\d)(?:st|nd|rd|th|d|e|er|re|ere|eme|me|a|o|te)(?![a-z])/g;

/** Lower case, without accents. */
export function fold(text: string): string {
  return isAscii(text) ? text.toLowerCase() : plainForm(foldForSearch(text));
}

/** The runs of letters and of digits in folded text. */
export function split(folded: string): string[] {
  return folded.match(isAscii(folded) ? PLAIN_WORD : WORD) ?? [];
}

export function wordsOf(text: string): string[] {
  return split(fold(text));
}

/** "2nd", "2d" and "2e" become "2", and "l945" becomes "1945". */
export function plainNumbers(folded: string): string {
  return /\d[a-z]|l\d/.test(folded) ? folded.replace(TYPED_ONE, "1").replace(ORDINAL_ENDING, "") : folded;
}

export function isDigits(word: string): boolean {
  const code = word.charCodeAt(0);
  return code >= 48 && code <= 57;
}

const ROMAN_UNITS = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];
const ROMAN_TENS = ["", "x", "xx", "xxx", "xl", "l", "lx", "lxx", "lxxx", "xc"];
/** "l" and "li" are Italian and French words far more often than numbers. */
const ROMAN = new Map(
  ROMAN_TENS.flatMap((tens, ten) =>
    ROMAN_UNITS.map((units, unit): [string, number] => [tens + units, ten * 10 + unit]),
  ).filter(([numeral]) => !["", "l", "li"].includes(numeral)),
);

/** What a word counts, whether it is in digits, in Roman numerals or spelt out. */
export function numberOf(word: string): number | undefined {
  return isDigits(word) ? Number(word) : (NUMBER_WORDS.get(word) ?? ROMAN.get(word));
}

/**
 * One slip of the keyboard, or two in a long word. Words that differ at their start are seldom slips: Gambia and
 * Zambia, Iceland and Ireland, microeconomics and macroeconomics.
 */
export function isSlip(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  const allowed = shorter >= 10 ? 2 : 1;
  if (shorter < 4 || Math.abs(a.length - b.length) > allowed || a[0] !== b[0] || a[1] !== b[1]) return false;
  if (/\d/.test(a + b) || (shorter === 4 && a.length === b.length)) return false;
  return distance(a, b) <= allowed || (a.length === b.length && isTransposition(a, b));
}

function isTransposition(a: string, b: string): boolean {
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

export function share<Value>(a: readonly Value[], b: readonly Value[]): boolean {
  return a.some((value) => b.includes(value));
}

export function both(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length > 0 && b.length > 0;
}

export function sameWord(a: string, b: string): boolean {
  if (a === b) return true;
  const number = numberOf(a);
  return number !== undefined && number === numberOf(b);
}
