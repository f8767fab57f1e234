// Where one title has a shorter form of the other's word.

import { isDigits, numberOf } from "../../search/text/numbers.ts";
import { ABBREVIATIONS } from "../lexicon/titles.ts";
import { capitalised } from "./gaps.ts";
import type { TitleWords } from "./title.ts";

/** Old systems cut a long title off in mid-word, but not before this many words. */
const CUT_AFTER = 4;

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
  if (i < own.words.length - 1) return i + 1 !== own.proper && own.stops.includes(i + 1) && abbreviates(word, full);
  // The last word has lost its stop, if it had one, so a name could not be told from a longer name.
  if (i < CUT_AFTER || (capitalised(own).includes(word) && capitalised(other).includes(full))) return false;
  return abbreviates(word, full) || (word.length > 1 && full.length >= word.length + 2 && full.startsWith(word));
}
