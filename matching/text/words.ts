import { distance } from "fastest-levenshtein";
import { plainDigits } from "../../model/text/digits.ts";
import { fold as foldForSearch, isAscii, plainForm } from "../../search/text/fold.ts";
import { CARDINALS, isDigits, numberOf } from "../../search/text/numbers.ts";
import { ORDINALS } from "../lexicon/numbers.ts";

const UNSPACED = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}";
/** "C++" and "C#" are not "C". */
const PLAIN_WORD = "[a-z]{2,}|[a-z](?:\\+\\+|#(?!\\d))?|\\d+";
/** Scripts without spaces give a word for each character. */
const ANY_WORD = `[a-z](?:\\+\\+|#(?!\\d))|\\d+|[${UNSPACED}]|(?:(?![${UNSPACED}\\d])[\\p{L}\\p{M}\\p{N}])+`;

/** Makes a function that finds the words in folded text, and with them whatever `others` matches. */
export function tokeniser(...others: string[]): (folded: string) => string[] {
  const plain = new RegExp([PLAIN_WORD, ...others].join("|"), "g");
  const any = new RegExp([ANY_WORD, ...others].join("|"), "gu");
  return (folded) => folded.match(isAscii(folded) ? plain : any) ?? [];
}

/** Typewriters had no key for 1. */
const TYPED_ONE = /(?<![a-z])l(?=\d{3})|(?<=\d)l(?=\d)|(?<=\b(?:vol|no|pt)\. ?)l(?=[.,:; ]|$)/g;
const ORDINAL_ENDING = /(?<=\d)(?:st|nd|rd|th|d|e|er|re|ere|eme|me|a|o|te)(?![a-z])/g;

/** Lower case, without accents. */
export function fold(text: string): string {
  return isAscii(text) ? text.toLowerCase() : plainDigits(plainForm(foldForSearch(text)));
}

/** The runs of letters and of digits in folded text. */
export const split = tokeniser();

export function wordsOf(text: string): string[] {
  return split(fold(text));
}

/** "2nd", "2d" and "2e" become "2", and "l945" becomes "1945". */
export function plainNumbers(folded: string): string {
  return /\d[a-z]|l\d|\. ?l\b/.test(folded) ? folded.replace(TYPED_ONE, "1").replace(ORDINAL_ENDING, "") : folded;
}

/** The same for a word that stands beside one for a part or an edition, where more languages are known. */
export function ordinalOf(word: string): number | undefined {
  return numberOf(word) ?? ORDINALS.get(word);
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
  // Polish has Iranu and Iraku.
  if (
    a.length + b.length === 10 &&
    distance(a, b) === 1 &&
    a.replace(/[^aeiouy]/g, ".") === b.replace(/[^aeiouy]/g, ".")
  )
    return false;
  return distance(a, b) <= allowed || (a.length === b.length && isTransposition(a, b));
}

export function isTransposition(a: string, b: string): boolean {
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

export function share<Value>(a: readonly Value[], b: readonly Value[]): boolean {
  for (let at = 0; at < a.length; at++) if (b.includes(a[at])) return true;
  return false;
}

export function both(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length > 0 && b.length > 0;
}

/** Scripts that are not romanized for matching. A word in one says nothing about a word in Latin letters. */
export const isUnromanized = (word: string): boolean => word.charCodeAt(0) > 0x52f;

/** Whether the lists have words in a script in common. */
export function comparable(a: readonly string[], b: readonly string[]): boolean {
  return a.some((x) => b.some((y) => scriptOf(x) === scriptOf(y)));
}

function scriptOf(word: string): string {
  if (!isUnromanized(word)) return "latin";
  return word.charCodeAt(0) >= 0xac00 && word.charCodeAt(0) <= 0xd7a3 ? "hangul" : "other";
}

/** Against a figure, the number words of more languages are known. */
const spellsOut = (word: string, figure: string): boolean =>
  isDigits(figure) && Number(figure) === (CARDINALS.get(word) ?? ORDINALS.get(word));

export function sameWord(a: string, b: string): boolean {
  if (a === b) return true;
  const [x, y] = [numberOf(a), numberOf(b)];
  if (x === undefined) return spellsOut(a, b);
  return y === undefined ? spellsOut(b, a) : x === y;
}
