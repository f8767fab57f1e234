// The words of a query, each with the ways in which a record may hold it. Nothing here reads the index.
import { allOf, anyOf, type Pattern, synonymPatterns, type Vocabulary } from "../evaluate/plan.ts";
import { ALIAS, aliasesOf, figureOf, GROUPED_FIGURE, initialsKey, looseSpelling, signKey } from "../text/aliases.ts";
import { ALPHABETS, romanize } from "../text/alphabets.ts";
import { isUnspaced, joinedForms, partsOf } from "../text/analyse.ts";
import { derivationsOf, inflectionsOf } from "../text/endings.ts";
import { formsOf, isAscii } from "../text/fold.ts";
import { otherSpellings } from "../text/spellings.ts";
import { DISPENSABLE, equivalentsOf, inFigures, inWords, NOTES, SENTENCE_WORDS } from "./lexicon.ts";
import { type TypedWord, typedWords } from "./typed-words.ts";

/**
 * `typed`: what the exact search finds. `same`: the same word in another script or with other signs. `form`: a plural,
 * a figure for a word, a compound joined. `spelling`: the likeliest correction. `guess`: a less likely one.
 */
export const CLOSENESS = { typed: 1, same: 0.95, form: 0.85, spelling: 0.7, guess: 0.6 };
export type Kind = keyof typeof CLOSENESS;

export interface Reading {
  pattern: Pattern;
  kind: Kind;
  /**
   * When it is looked up: `always`; `repair`, when the words as typed give no good answer; `suspect`, when the word seems
   * misspelt; or `never`. One that begins as the word does is looked up sooner, since it lies in the same shard.
   */
  when: "always" | "repair" | "suspect" | "never";
  /** Multiplies its score. */
  weight?: number;
}

export interface Keyword extends TypedWord {
  /** The zones in which it is sought. */
  mask: number;
  /** A record may lack it and still have "every word that matters". */
  small: boolean;
  /** A prefix or quotation marks ask for it. */
  required: boolean;
  readings: Reading[];
  /** Characters that are other shapes of it. */
  shapes: string[];
}

export interface Knowledge extends Vocabulary {
  /** The catalogue's other shapes of a Han character. */
  variantsOf(character: string): string[];
}

function add(keywords: Keyword[], kind: Kind, when: Reading["when"], patterns: Pattern[], weight?: number): void {
  for (const { readings } of keywords) for (const pattern of patterns) readings.push({ pattern, kind, when, weight });
}

const KANA_APART = 0x60;

function otherKana(character: string): string[] {
  const shift = /[ぁ-ゖ]/.test(character) ? KANA_APART : /[ァ-ヶ]/.test(character) ? -KANA_APART : 0;
  return shift ? [String.fromCharCode(character.charCodeAt(0) + shift)] : [];
}

/** A character is sought together with its neighbour, as the index pairs them. */
function readUnspaced(keyword: Keyword, { variantsOf }: Knowledge): void {
  const shapesOf = (character: string): string[] => [character, ...variantsOf(character), ...otherKana(character)];
  const first = Math.max(0, keyword.part - 1);
  const pair = partsOf(keyword.compound).slice(first, first + 2);
  const [typed, ...others] = pair
    .map(shapesOf)
    .reduce((heads, tails) => heads.flatMap((head) => tails.map((tail) => head + tail)));
  keyword.shapes = shapesOf(keyword.word);
  add([keyword], "typed", "always", [typed]);
  add([keyword], "same", "always", others);
  // Korean is spaced in several ways, and a space parts a pair.
  if (/^[가-힣]{2}$/.test(typed)) add([keyword], "same", "always", [{ sequence: pair }]);
}

/** Cyrillic as English newspapers and as scholars romanize it, beside the libraries' way. */
const otherRomanizations = (latin: string): string[] => [
  latin.replace(/ii$/, "y").replace(/(?<=[aeo])i|i(?=[au])/g, "y"),
  latin
    .replace(/(?<=[aeio])i|i(?=[au])/g, "j")
    .replace(/kh/g, "x")
    .replace(/ts/g, "c")
    .replace(/([szc])h/g, "$1")
    .replace(/x/g, "ch"),
];

function readSpaced(keyword: Keyword): void {
  const { word, compound, part } = keyword;
  const one = [keyword];
  const parts = partsOf(compound);
  const typed = [...formsOf(parts[part]), ...joinedForms(parts)];
  add(one, "typed", "always", [...typed, ...otherSpellings(word)]);
  if (ALPHABETS.test(word)) {
    const latin = romanize(word);
    add(one, "same", "always", latin ? [latin] : []);
    add(one, "same", "repair", latin ? otherRomanizations(latin) : []);
  } else if (!isAscii(word)) {
    const bare = typed.flatMap((term) => [term, ...aliasesOf(term)]);
    add(one, "same", "always", [...typed.map((term) => term + ALIAS), ...aliasesOf(word).slice(0, 1)]);
    add(one, "form", "repair", [...bare, ...bare.map((term) => term + ALIAS)]);
  } else if (/^\d+$/.test(word) || figureOf(word)) {
    const figure = figureOf(word) ?? word;
    const words = inWords(figure);
    add(one, "form", "repair", [figure, figure + ALIAS, ...(words ? [allOf(words)] : [])]);
  } else {
    add(one, "same", "never", [word + ALIAS]);
    add(one, "same", "suspect", [looseSpelling(word) + ALIAS]);
    add(one, "form", "suspect", aliasesOf(word));
  }
  add(one, "form", keyword.small ? "never" : "repair", equivalentsOf(word));
  if (keyword.small || /\d/.test(word)) return;
  add(one, "form", "repair", inflectionsOf(word));
  add(one, "form", "repair", derivationsOf(word), 0.9);
  if (/^[a-z]{2,4}$/.test(word)) add(one, "form", "repair", [initialsKey(word)]);
}

const isLetter = (keyword?: Keyword): boolean => /^[a-z]$/.test(keyword?.word ?? "") && !keyword?.silent;
/** Initials in their order say much more than the same letters anywhere. */
const INITIALS_WEIGHT = 4;

function readInitials(keywords: Keyword[], at: number): void {
  if (isLetter(keywords[at - 1])) return;
  let end = at;
  while (isLetter(keywords[end])) end++;
  const run = keywords.slice(at, end);
  const letters = run.map(({ word }) => word).join("");
  if (run.length < 2) return;
  // Beside a title, the initials are seldom needed to tell the book.
  add(run, "same", keywords.length - run.length < 3 ? "always" : "repair", [initialsKey(letters)], INITIALS_WEIGHT);
  add(run, "form", "repair", [letters]);
}

/** "C++", "C sharp", "do diesis", "B♭ major" and "Bb major". */
function readSigns([keyword, next]: Keyword[]): void {
  const follows = [next.word, ...equivalentsOf(next.word)];
  const sign = ["plus", "sharp", "flat"].find((name) => follows.includes(name));
  const mode = follows.includes("major") || follows.includes("minor");
  const note = NOTES.find((names) => names.includes(keyword.word));
  const letter = note?.[0] ?? keyword.word;
  if (mode && /^[a-g]b$/.test(letter))
    add([keyword], "form", "repair", [signKey(letter[0], "flat"), { sequence: [letter[0], "flat"] }]);
  if (sign && letter.length === 1) {
    keyword.small = false;
    // What was typed as a sign is not looked up as a word until the sign has failed.
    if (next.sign) next.readings = next.readings.map((reading) => ({ ...reading, kind: "form", when: "repair" }));
    add([keyword, next], next.sign ? "typed" : "same", "always", [signKey(letter, sign)]);
    if (note && sign !== "plus") add([keyword, next], "form", "repair", [letter + (sign === "sharp" ? "is" : "es")]);
  }
  if (!note || !(sign || mode)) return;
  keyword.small = false;
  add([keyword], "form", "repair", note);
}

/** What several words say together. Each of them takes the reading. */
function readTogether(keywords: Keyword[], at: number, { synonyms }: Knowledge): void {
  const [keyword, next] = keywords.slice(at);
  const words = keywords.slice(at, at + 12).map(({ word }) => word);
  for (let count = 1; count <= words.length && synonyms.size > 0; count++) {
    const entries = synonyms.get(words.slice(0, count).join(" ")) ?? [];
    add(keywords.slice(at, at + count), "typed", "always", synonymPatterns(entries), 0.75);
  }
  const [figure, length] = inFigures(words) ?? ["", 0];
  if (Number(figure) > 20) add(keywords.slice(at, at + length), "form", "repair", [figure, figure + ALIAS]);
  for (const [grouped] of keyword.written.matchAll(GROUPED_FIGURE)) {
    const plain = grouped.replace(/\D/g, "");
    add([keyword], "form", "repair", [anyOf(plain, allOf(inWords(plain) ?? [plain]))]);
  }
  if (!next || isUnspaced(keyword.word)) return;
  readInitials(keywords, at);
  readSigns([keyword, next]);
  const joined = keyword.word + next.word;
  if (keyword.small && next.small) return;
  if (!/\d/.test(joined)) add([keyword, next], "form", "repair", [joined, ...inflectionsOf(joined)]);
  // A shelfmark or a model's name is spaced in several ways: "KF 2925", "KF2925".
  else if (/^\D+\d+$/.test(joined)) add([keyword, next], "form", "repair", [joined]);
}

/** A longer text has been pasted, and its first words say what it is. */
const MOST_KEYWORDS = 120;
const SHORTEST_SENTENCE = 5;
const ADDRESS = /\b(?:https?:\/\/|www\.|doi: ?10\.)\S+/gi;

export function keywordsOf(text: string, mask: number, required: boolean, knowledge: Knowledge): Keyword[] {
  const words = typedWords(text.replace(ADDRESS, " ")).slice(0, MOST_KEYWORDS);
  const isSmall = (word: string): boolean =>
    DISPENSABLE.has(word) || /^[a-zа-я]$/.test(word) || (words.length >= SHORTEST_SENTENCE && SENTENCE_WORDS.has(word));
  const keywords = words.map((typed): Keyword => {
    const small = typed.silent || isSmall(typed.word);
    return { ...typed, mask, small, required, readings: [], shapes: [] };
  });
  for (const keyword of keywords) {
    if (isUnspaced(keyword.word)) readUnspaced(keyword, knowledge);
    else if (!keyword.silent) readSpaced(keyword);
  }
  for (let at = 0; at < keywords.length; at++) readTogether(keywords, at, knowledge);
  return keywords;
}
