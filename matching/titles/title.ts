import type { Description } from "../../model/record/document.ts";
import { isDigits, numberOf } from "../../search/text/numbers.ts";
import { SMALL_WORDS } from "../../search/text/small-words.ts";
import { DOUBTFUL_MARKERS, PART_MARKERS, THIRDS } from "../lexicon/numbers.ts";
import { GENERIC } from "../lexicon/titles.ts";
import { fold, isUnromanized, ordinalOf, plainNumbers, split, tokeniser } from "../text/words.ts";

/** A title as matching reads it. */
export interface TitleWords {
  text: string;
  words: string[];
  /** How many of the words are the title proper. */
  proper: number;
  /** The places in `words` that follow a mark of punctuation. */
  pauses: number[];
  /** The places in `words` that follow a full stop. */
  stops: number[];
  /** The places in `words` where the cataloguer left something out. */
  omissions: number[];
  /** Kept by `capitalised`, since a title meets many others. */
  names: string[] | undefined;
}

/** What cataloguers and booksellers add: "[sic]", "[electronic resource]", "(Discworld, #3)". */
const ASIDES =
  /\[(?:sic|!|i\. ?e\.|microform|electronic|computer file|sound rec|videorec|risorsa|ressource|texte imprime)[^\]]*\]|\([^()]*[^\s(] ?#\d[^()]*\)/g;
const PUNCTUATION = ".:;,?!=/()[]—–。、- ";
const tokensOf = tokeniser("\\. ?\\. ?\\.|[.:;,?!=/()[\\]—–。、]|--| - ");

function readInto(title: TitleWords, text: string): void {
  const folded = plainNumbers(fold(text));
  const { words, pauses } = title;
  for (const token of tokensOf(/[[#]/.test(folded) ? folded.replace(ASIDES, " ") : folded)) {
    const code = token.charCodeAt(0);
    if ((code >= 97 && code <= 122) || !PUNCTUATION.includes(token[0])) {
      words.push(token);
      continue;
    }
    pauses.push(words.length);
    if (token === ".") title.stops.push(words.length);
    if (token.length > 2 && token[0] === ".") title.omissions.push(words.length);
    if (token === ":" || token === ";" || token === "=") title.proper ||= words.length;
  }
  pauses.push(words.length);
  title.proper ||= words.length;
}

export function readTitle(text: string, properLength: number = text.length): TitleWords {
  const title: TitleWords = { text, words: [], proper: 0, pauses: [], stops: [], omissions: [], names: undefined };
  readInto(title, text.slice(0, properLength));
  if (properLength < text.length) readInto(title, text.slice(properLength));
  return title;
}

/** The title, and the same in its original script. */
export function titlesOf(description: Description): TitleWords[] {
  const titles = [readTitle(description.title, description.properLength)];
  // Any further ones are those of its series and its contents.
  const script = description.titles?.find(({ kind }) => kind === "script");
  return script ? [...titles, readTitle(script.text)] : titles;
}

export function significant(words: string[]): string[] {
  const kept = words.filter((word) => !SMALL_WORDS.has(word));
  return kept.length > 0 ? kept : words;
}

const isFiller = (word: string): boolean => SMALL_WORDS.has(word) || PART_MARKERS.has(word);
const isGeneric = (word: string): boolean => GENERIC.has(word) || numberOf(word) !== undefined;

/** A title that says only what kind of thing it is, such as "Annual report" or "Poems". */
export function saysNothing(words: string[]): boolean {
  return words.every((word) => isFiller(word) || isGeneric(word));
}

/** How many words tell this title from others. A character of a script without spaces is half a word. */
export function distinctiveness(words: string[]): number {
  let telling = 0;
  let generic = 0;
  // A small number at the end is that of a part, which any work may have.
  const end = (numberOf(words.at(-1) ?? "") ?? 100) < 100 ? -1 : undefined;
  for (const word of words.slice(0, end)) {
    if (isFiller(word)) continue;
    if (isGeneric(word)) generic++;
    else telling += word.length === 1 ? 0.5 : 1;
  }
  return telling === 0 ? 0 : Math.ceil(telling + generic / 2);
}

/** The numbers in a volume designation, or its words if it has none: "Vol. II, pt. 1" gives 2 and 1. */
export function designation(text: string): string[] {
  if (/^\d*$/.test(text)) return text ? [String(Number(text))] : [];
  const words = split(plainNumbers(fold(text)));
  const third = words.length <= 2 && !isDigits(words[1] ?? "") && THIRDS.get(words[0]);
  if (third) return [third];
  const labels = words.flatMap((word, at) => {
    if (PART_MARKERS.has(word) && (at < words.length - 1 || isUnromanized(word))) return [];
    return ordinalOf(word)?.toString() ?? (word.length === 1 && at === words.length - 1 ? word : []);
  });
  return labels.length > 0 ? labels : words.filter((word) => !PART_MARKERS.has(word));
}

/** The part that a title names in its own words: "vol. 2", "parte seconda", "Zweiter Band", "Part B". */
function partInTitle({ words, pauses }: TitleWords): string[] {
  const part: string[] = [];
  for (let at = 0; at < words.length; at++) {
    if (!PART_MARKERS.has(words[at])) continue;
    const next = words[at + 1] ?? "";
    // Russian "v 12 t." is "in 12 volumes".
    if (words[at] === "v" && PART_MARKERS.has(words[at + 2]) && !pauses.includes(at + 2)) {
      at += 2;
      continue;
    }
    const after = ordinalOf(next)?.toString() ?? (next.length === 1 && pauses.includes(at + 2) ? next : undefined);
    const opensPhrase = at === 0 || pauses.includes(at);
    const doubtful = DOUBTFUL_MARKERS.has(words[at]);
    if (after !== undefined && (!doubtful || (opensPhrase && (isDigits(next) || pauses.includes(at + 2))))) {
      part.push(after);
      at++;
    } else if (at > 0 && !words[at].endsWith("s") && (at === 1 || pauses.includes(at - 1)) && pauses.includes(at + 1)) {
      const before = ordinalOf(words[at - 1]);
      if (before !== undefined) part.push(String(before));
    }
  }
  return part;
}

export function partOf(description: Description, title: TitleWords): string[] {
  const part = description.part ? designation(description.part) : partInTitle(title);
  // Some libraries put the title of a second work where the number belongs.
  return part.length > 4 && !part.some(isDigits) ? [] : part;
}
