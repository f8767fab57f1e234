import { fold, formsOf, isAscii, plainForm } from "./fold.ts";

/** Scripts that put no space between words. Each character counts as a word, and each pair is indexed too. */
export const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const ALPHANUMERIC = String.raw`[\p{L}\p{N}\p{M}]`;
const UNSPACED_START = new RegExp(`^[${UNSPACED}]`, "u");

/** An acronym with its full stops, or words tied by apostrophes, hyphens and ampersands, or a lone ampersand. */
const compound = (letter: string, initial: string): string =>
  `(?:${initial}\\.)+${initial}(?!${letter})|${letter}+(?:['&-]${letter}+)*|&`;

function anyScript(masks: string): RegExp {
  const letter = String.raw`(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}${masks}])`;
  const initial = String.raw`(?:(?![${UNSPACED}])\p{L})`;
  return new RegExp(`(?:(?=${ALPHANUMERIC})[${UNSPACED}])+|${compound(letter, initial)}`, "gu");
}

const ASCII_COMPOUNDS = new RegExp(compound("[a-z0-9]", "[a-z]"), "g");
const COMPOUNDS = anyScript("");
const MASKED_COMPOUNDS = anyScript("*?");

/** "&" is found by the word that it stands for. */
export const AND_WORDS = ["and", "e", "et", "und", "y"];
const MOST_JOINED = 8;

/** The folded compounds of a text, in order. Indexing and querying both start here. */
export function compoundsOf(text: string, masked = false): string[] {
  const folded = fold(text);
  return folded.match(masked ? MASKED_COMPOUNDS : isAscii(folded) ? ASCII_COMPOUNDS : COMPOUNDS) ?? [];
}

export const isUnspaced = (compound: string): boolean => UNSPACED_START.test(compound);

/** The words of a compound. Each takes one position. */
export function partsOf(compound: string): string[] {
  if (compound === "&") return [compound];
  return isUnspaced(compound) ? [...compound] : compound.split(/['&.-]/);
}

/** The forms of a compound written as one word. Numbers are never run together: 1-2 is not 12. */
export function joinedForms(parts: string[]): string[] {
  if (parts.length < 2 || parts.length > MOST_JOINED || /\d \d/.test(parts.join(" "))) return [];
  return formsOf(parts.join(""));
}

export interface Token {
  term: string;
  /** The position of its first word within the compound. */
  offset: number;
  /** How many words it covers. */
  span: number;
}

/** Everything that is indexed for a compound, by offset. */
export function tokensOf(compound: string): Token[] {
  if (compound === "&") return AND_WORDS.map((term) => ({ term, offset: 0, span: 1 }));
  const parts = partsOf(compound);
  const unspaced = isUnspaced(compound);
  const tokens = unspaced ? [] : joinedForms(parts).map((term) => ({ term, offset: 0, span: parts.length }));
  // Two of several words may belong together: "O'Brien's", "al-Qur'an".
  const paired = unspaced || (parts.length > 2 && compound.includes("'"));
  parts.forEach((part, offset) => {
    for (const term of formsOf(part)) tokens.push({ term, offset, span: 1 });
    if (!paired || offset + 1 === parts.length) return;
    const pair = parts.slice(offset, offset + 2);
    for (const term of unspaced ? [pair.join("")] : joinedForms(pair)) tokens.push({ term, offset, span: 2 });
  });
  return tokens;
}

/** The plain words of a text, parted by single spaces: how headings are filed and compared. */
export function filingForm(text: string): string {
  // Most headings are ASCII without an ampersand.
  if (!/[^ -%'-~]/.test(text))
    return text
      .toLowerCase()
      .replace(/[^a-z0-9]{2,}|[^a-z0-9 ]/g, " ")
      .trim();
  const words = compoundsOf(text).flatMap((each) => (each === "&" ? AND_WORDS[0] : partsOf(each)));
  return plainForm(words.join(" "));
}

export function wordsOf(text: string): string[] {
  return filingForm(text).split(" ").filter(Boolean);
}

/** The text with each word that is filed as `wrong` replaced. */
export function respelled(text: string, wrong: string, right: string): string {
  const replaced = text.replace(/[\p{L}\p{N}\p{M}]+/gu, (word) => (filingForm(word) === wrong ? right : word));
  return replaced.replace(/ {2,}/g, " ").trim();
}
