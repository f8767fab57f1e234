// Where one title has a shorter form of the other's word.

import { isDigits, numberOf } from "../../search/text/numbers.ts";
import { SMALL_WORDS } from "../../search/text/small-words.ts";
import { ABBREVIATIONS } from "../lexicon/titles.ts";
import { wordsOf } from "../text/words.ts";
import { capitalised } from "./gaps.ts";
import type { TitleWords } from "./title.ts";

function isSubsequence(short: string, full: string): boolean {
  let at = 0;
  for (const letter of full) if (letter === short[at]) at++;
  return at === short.length;
}

/** "Festschr." and "depts." are abbreviations. "Niger." and "India." are not, though Nigeria and Indiana begin so. */
function abbreviates(word: string, full: string): boolean {
  if (word.length < 2 || full.length < word.length + (word.length > 4 ? 3 : 2)) return false;
  if (word.length > 3 && /[aeiou]$/.test(word)) return false;
  return full.startsWith(word) || (word.length > 2 && word.at(-1) === full.at(-1) && isSubsequence(word, full));
}

/** Whether word `i` of `own` is short for word `j` of `other`. */
export function isShortFor(own: TitleWords, i: number, other: TitleWords, j: number): boolean {
  const [word, full] = [own.words[i], other.words[j]];
  if (word.length >= full.length) return false;
  if (ABBREVIATIONS.has(`${word}/${full}`)) return true;
  // "1919-39"
  if (isDigits(word))
    return (
      word.length === 2 &&
      full.length === 4 &&
      full.endsWith(word) &&
      own.words[i - 1]?.length === 4 &&
      isDigits(own.words[i - 1])
    );
  if (word[0] !== full[0] || numberOf(word) !== undefined || numberOf(full) !== undefined) return false;
  // The last word has lost its stop, if it had one, so a name could not be told from a longer name.
  const isLast = i === own.words.length - 1 && i > 3 && !capitalised(own).includes(word);
  return (isLast || (i + 1 !== own.proper && own.stops.includes(i + 1))) && abbreviates(word, full);
}

/** The telling words of a host's title proper. A body's acronym and a qualifier in brackets are often left out. */
function hostWords({ text }: TitleWords, withAcronyms: boolean): string[] {
  const proper = text.split(/ [:=/—–-] |: | \(/, 1)[0];
  const words = wordsOf(withAcronyms ? proper : proper.replace(/^\p{Lu}{3,5} (?=.*\p{Ll})/u, ""));
  return words.filter(
    (word, at) =>
      !SMALL_WORDS.has(word) ||
      (word.length === 1 && at > 0 && (at === words.length - 1 || proper.includes(`${word.toUpperCase()}.`))),
  );
}

/** "J. Biol. Chem.", "Annales E.S.C." and "JAMA" have the beginning, or the skeleton, of each telling word. */
export function abbreviatesTitle(short: TitleWords, full: TitleWords): boolean {
  const shortens = (word: string, whole: string): boolean =>
    !isDigits(word) &&
    word[0] === whole[0] &&
    (whole.startsWith(word) ||
      (word.at(-1) === whole.at(-1) && word.length < whole.length - 2 && isSubsequence(word, whole)));
  return [true, false].some((withAcronyms) => {
    const [x, y] = [short, full].map((title) => hostWords(title, withAcronyms));
    if (x.length === 1 && y.length > 2) return x[0] === y.map(([initial]) => initial).join("");
    // Without a stop, a shorter word is another word: "Science" and "Sciences sociales", "Nature" and "Naturel".
    const stopped = short.text.includes(".") || x.length > 1;
    return x.length === y.length && x.every((word, at) => word === y[at] || (stopped && shortens(word, y[at])));
  });
}
