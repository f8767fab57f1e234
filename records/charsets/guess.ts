import { Cache } from "../../model/cache.ts";
import { type Alphabet, LATIN_ALPHABETS, OTHER_ALPHABETS } from "./alphabets.ts";
import { recode } from "./code-pages.ts";
import { Iso2022Decoder, type Iso2022Name } from "./iso2022.ts";
import { letterCost, shapeCost } from "./spelling.ts";

/** The character sets that are told apart, each with how much evidence it takes to prefer it to Latin-1. */
const RARITY: Record<string, number> = {
  "windows-1252": 0,
  "marc-8": 7,
  "iso-5426": 7,
  cp850: 3,
  cp437: 4,
  macintosh: 6,
  "windows-1250": 3,
  "iso-8859-2": 4,
  cp852: 6,
  "windows-1254": 5,
  "windows-1257": 6,
  "windows-1251": 2,
  cp866: 3,
  "koi8-r": 3,
  "koi8-u": 5,
  "iso-8859-5": 7,
  "windows-1253": 5,
  "iso-8859-7": 6,
  "windows-1255": 6,
  "windows-1256": 6,
};
const ENCODINGS = Object.keys(RARITY);

/** A record may quote a name from another language, at this price. */
const OTHER_LANGUAGE = 2.5;
const DECLARED_LANGUAGE = 3;
/** A reading that wins by less than this has not been proved. */
const CLEAR_MARGIN = 2;
/** When even the best reading costs this much for each byte, the true character set is none of these. */
const GIBBERISH = { longWord: 5, shortWord: 9 };
/** What it takes to read one field otherwise than the rest of its record. */
const OVERWHELMING = 6;

export const isIso2022 = (encoding: string): encoding is Iso2022Name =>
  encoding === "marc-8" || encoding === "iso-5426";

const ALPHABETS: Alphabet[][] = ENCODINGS.map((encoding) =>
  isIso2022(encoding)
    ? LATIN_ALPHABETS
    : [...LATIN_ALPHABETS, ...OTHER_ALPHABETS].filter(({ encodings }) => encodings.includes(encoding)),
);
const READINGS = ALPHABETS.flat().length;

export function readWord(word: string, encoding: string): string {
  return isIso2022(encoding) ? new Iso2022Decoder({ name: encoding }).decode(word).normalize() : recode(word, encoding);
}

const remembered = new Cache<string, Float32Array>(20_000);

/** The cost of a word in every pair of character set and alphabet, and after those, its least in each character set. */
function costsOf(word: string): Float32Array {
  let costs = remembered.peek(word);
  if (costs) return costs;
  costs = new Float32Array(READINGS + ENCODINGS.length);
  let at = 0;
  for (const [index, encoding] of ENCODINGS.entries()) {
    // Windows has "ˆ" and "‰" where libraries keep their non-sort marks.
    const text = readWord(encoding === "windows-1252" ? word.replace(/[\x88\x89]/g, "\x92") : word, encoding);
    const shape = shapeCost(text);
    const lower = text.replaceAll("İ", "ı").toLowerCase();
    const own = ALPHABETS[index].map((alphabet) => shape + letterCost(lower, alphabet));
    costs[READINGS + index] = Math.min(...own);
    const borrowed = costs[READINGS + index] + OTHER_LANGUAGE;
    for (const cost of own) costs[at++] = Math.min(cost, borrowed);
  }
  remembered.set([...word].join(""), costs);
  return costs;
}

function leastCost(words: string[], index: number): number {
  let sum = 0;
  for (const word of words) sum += costsOf(word)[READINGS + index];
  return sum;
}

/** Whether the words are far likelier in one character set than in another. */
export function prefers(words: string[], encoding: string, to: string): boolean {
  return leastCost(words, ENCODINGS.indexOf(encoding)) + OVERWHELMING < leastCost(words, ENCODINGS.indexOf(to));
}

/** Whether no other character set reads the words noticeably better. Much quicker than weighing the evidence. */
export function fits(words: string[], encoding: string): boolean {
  if (!ENCODINGS.includes(encoding)) return false;
  const costs = words.map(costsOf);
  const total = (index: number): number => costs.reduce((sum, each) => sum + each[READINGS + index], 0);
  const own = total(ENCODINGS.indexOf(encoding));
  return ENCODINGS.every((_, index) => total(index) + CLEAR_MARGIN > own);
}

export interface Guess {
  encoding: string;
  /** The bytes cannot decide: a word of theirs, and the character set that reads it otherwise, if any fits at all. */
  doubt?: { word: string; rival?: string };
}

/** Adds up the evidence of one record, or of a whole file. */
export class Evidence {
  private readonly costs = new Float64Array(ENCODINGS.length);
  private readonly words = new Set<string>();
  private sensibleCost = 20;

  /** `words` are byte strings from one record, each with a byte above 0x7F. */
  add(words: string[], language?: string): this {
    const sums = new Float64Array(READINGS);
    for (const word of words) {
      const costs = costsOf(word);
      for (let at = 0; at < READINGS; at++) sums[at] += costs[at];
      this.sensibleCost += word.length * (word.length > 3 ? GIBBERISH.longWord : GIBBERISH.shortWord);
      if (this.words.size < 500) this.words.add(word);
    }
    let at = 0;
    ALPHABETS.forEach((alphabets, index) => {
      let least = Infinity;
      for (const { languages } of alphabets) {
        least = Math.min(least, sums[at++] - (language && languages.includes(language) ? DECLARED_LANGUAGE : 0));
      }
      this.costs[index] += least;
    });
    return this;
  }

  /** `hints` say how much each declaration, and the rest of the file, count in favour of a character set. */
  guess(hints: Iterable<[encoding: string, weight: number]>): Guess {
    const ranked = ENCODINGS.map((encoding, index) => ({ encoding, cost: this.costs[index] + RARITY[encoding] }));
    for (const [encoding, weight] of hints) {
      const index = ENCODINGS.indexOf(encoding);
      if (index >= 0) ranked[index].cost -= weight;
    }
    const [{ encoding, cost }, ...rivals] = ranked.sort((a, b) => a.cost - b.cost);
    const words = [...this.words];
    if (cost > this.sensibleCost) return { encoding, doubt: { word: words[0] } };
    for (const rival of rivals) {
      // Being the commoner character set may decide a choice, but only half counts as proof.
      if (rival.cost - cost - Math.max(0, RARITY[rival.encoding] - RARITY[encoding]) / 2 >= CLEAR_MARGIN) continue;
      const word = words.find((each) => readWord(each, encoding) !== readWord(each, rival.encoding));
      if (word) return { encoding, doubt: { word, rival: rival.encoding } };
    }
    return { encoding };
  }
}

export function describeDoubt({ encoding, doubt }: Required<Guess>): string {
  const reading = (name: string): string => `"${readWord(doubt.word, name)}" in ${name}`;
  const readings = doubt.rival
    ? `it was read as ${reading(encoding)}, but may be ${reading(doubt.rival)}`
    : `none of the usual ones gives sensible words, and the best gives ${reading(encoding)}`;
  return `The bytes do not settle the character set: ${readings}. Set "encoding" on the source (--encoding for inspect).`;
}
