import { combine, shortHash } from "../../model/hash.ts";
import { numberOf } from "../../search/text/numbers.ts";
import { hijriRanges } from "../elements/dates.ts";
import { FIRST_ISBN } from "../elements/elements.ts";
import { isUnseen } from "../elements/extent.ts";
import { tradeWords } from "../elements/imprint.ts";
import { publisherNumbersOf } from "../elements/material.ts";
import { consonants, SOUNDED_LANGUAGES, SOUNDED_SCRIPT, soundOf } from "../text/sounds.ts";
import { significant } from "../titles/title.ts";
import { type KeyWords, properWords } from "./key-words.ts";

const OPENING = 4;

/** Hashes of a title's first word, of its first two, and so on. Endings are left off, and numbers are in digits. */
function openings(words: string[]): number[] {
  const hashes: number[] = [];
  let last = 0;
  for (let at = 0; at < OPENING; at++) {
    if (at < words.length) last = shortHash(numberOf(words[at])?.toString() ?? words[at].slice(0, 6), last);
    hashes.push(last);
  }
  return hashes;
}

function openingSound(word = ""): number {
  const sound = numberOf(word) === undefined ? consonants(word).slice(0, 3) : "";
  return sound ? shortHash(sound) : 0;
}

function longestWord(words: string[]): string {
  let best = "";
  for (const word of words) if (word.length > best.length || (word.length === best.length && word < best)) best = word;
  return best;
}

/** The years under which another record may have it. */
function yearsOf({ document }: KeyWords): number[] {
  const { year } = document;
  const years = year ? [year] : [];
  if (year && isUnseen(document)) years.push(year + 1);
  for (const range of hijriRanges(document)) years.push(...range);
  return years;
}

/** Each key leaves out something that cataloguers disagree on, so one slip does not hide a duplicate. */
export function keysOf(keyWords: KeyWords): number[] {
  const { document, titles, surname, pages } = keyWords;
  const { year, carrier } = document;
  // An online twin is never a duplicate, and whole catalogues are made of such pairs.
  const online = carrier === "online" ? 10 : 0;
  const years = yearsOf(keyWords);
  const publisher = shortHash(tradeWords(document.publishers).at(-1) ?? "");
  const keys: number[] = [];
  const add = (kind: number, first: number, second: number): void => {
    const key = combine(combine(kind + online, first), second);
    if (!keys.includes(key)) keys.push(key);
  };
  if (keyWords.whole.length === 0) return keys;
  for (const title of titles) {
    const whole = title === titles[0] ? keyWords.whole : significant(title.words);
    const proper = title === titles[0] ? keyWords.proper : properWords(title);
    for (const words of proper.length < Math.min(whole.length, OPENING) ? [proper, whole] : [whole]) {
      const [one, two, three, four] = openings(words);
      for (const each of years) add(1, each, two);
      // Müller is also typed Mueller, and so are the words of his title.
      if (year && surname) add(2, combine(year, keyWords.sound), openingSound(words[0]) || one);
      if (pages) add(3, pages, two);
      // Years and pages may both be a little off, or missing. Buckets are cut where the years are far apart.
      if (surname) add(4, surname, three);
      if (words.length >= OPENING) add(0, 0, four);
    }
  }
  for (const number of publisherNumbersOf(document))
    add(8, 0, shortHash(number.slice(number.indexOf(":")).slice(0, 8)));
  // For a film or a recording whose title is in another language.
  if (year && surname && (document.type === "video" || document.type === "sound")) add(8, year, surname);
  if (!year || !pages) return keys;
  // For titles that begin differently.
  const printing = combine(year, pages);
  add(5, printing, shortHash(longestWord(keyWords.whole)));
  if (keyWords.byPerson || (surname && year < FIRST_ISBN)) add(6, printing, keyWords.sound);
  if (SOUNDED_LANGUAGES.has(document.languages?.[0] ?? "") || SOUNDED_SCRIPT.test(document.title))
    add(9, printing, shortHash(soundOf(titles[0].words).slice(0, 2)));
  if (year < FIRST_ISBN) add(7, printing, publisher);
  return keys;
}
