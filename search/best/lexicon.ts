// The words that the forgiving search knows.
import { SMALL_WORDS } from "../text/small-words.ts";

const listed = (text: string): string[] => text.trim().split(/\s+/);

/** A record may lack these and still be the answer: small words, and what a citation or a request adds to a title. */
export const DISPENSABLE: ReadonlySet<string> = new Set([
  ...SMALL_WORDS,
  ...listed(`
    about su sul sullo sulla sui sugli sulle nei negli nelle ai agli alle allo dai dalle tra fra dans avec uber bei aus
    vom am auf sobre para por books libri livres ed eds edn edited trans translated written vol pp doi isbn nd cura
  `),
]);

/** These too say little in a sentence, though they may be all that a short title has. */
export const SENTENCE_WORDS: ReadonlySet<string> = new Set(
  listed(`
    into as is are was were be been being it its this that these those there their which what who whom whose when where
    why how do does did has have had can could would should will any some such than then so if not me my we
    che come cosa quale quali sono qui que quel quelle quels comment ce ces est sont ist wie
    editor editors retrieved accessed print
  `),
);

/** The words of a row stand for each other. */
const EQUIVALENTS = [
  "number no nr n numero",
  "opus op",
  "volume vol",
  "saint st",
  "mount mt",
  "doctor dr",
  "mister mr",
  "versus vs v",
  "sharp diesis diese",
  "flat bemolle bemol",
  "major maggiore majeur dur",
  "minor minore mineur moll",
].map(listed);

export const equivalentsOf = (word: string): string[] =>
  EQUIVALENTS.flatMap((row) => (row.includes(word) ? row : [])).filter((other) => other !== word);

/** Each note of the scale by its letter, then by its names in the Romance languages. */
export const NOTES = ["c do ut", "d re", "e mi", "f fa", "g sol", "a la", "b si"].map(listed);

const UNITS = listed(`
  zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen
  eighteen nineteen
`);
const TENS = listed("- - twenty thirty forty fifty sixty seventy eighty ninety");

function spelt(number: number): string[] {
  const rest = (unit: number): string[] => (number % unit ? spelt(number % unit) : []);
  if (number < 20) return [UNITS[number]];
  if (number < 100) return [TENS[Math.floor(number / 10)], ...rest(10)];
  const [unit, name] = number < 1000 ? [100, "hundred"] : [1000, "thousand"];
  // "A hundred" is as common as "one hundred".
  return [...(number < 2 * unit ? [] : spelt(Math.floor(number / unit))), name, ...rest(unit)];
}

/** The English words for a figure above twenty. One that may be a year is read as a year: "nineteen eighty-four". */
export function inWords(figure: string): string[] | undefined {
  const number = Number(figure);
  if (!/^[1-9]\d{1,5}$/.test(figure) || number <= 20) return undefined;
  const isYear = number >= 1100 && number < 2000 && number % 100 >= 10;
  return isYear ? [...spelt(Math.floor(number / 100)), ...spelt(number % 100)] : spelt(number);
}

/** The figure that English words begin with, and how many of the words say it. */
export function inFigures(words: string[]): [figure: string, length: number] | undefined {
  let [total, length] = [0, 0];
  for (const word of words) {
    const value = UNITS.includes(word) ? UNITS.indexOf(word) : TENS.indexOf(word) * 10;
    if (word === "hundred" || word === "thousand") total = (total || 1) * (word === "hundred" ? 100 : 1000);
    else if (value < 0) break;
    else if (total % (value < 10 ? 10 : 100) === 0) total += value;
    else if (length === 1 && total > 10 && value >= 10) total = total * 100 + value;
    else break;
    length++;
  }
  return length > 0 ? [String(total), length] : undefined;
}
