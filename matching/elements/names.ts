import { distance } from "fastest-levenshtein";
import { Cache } from "../../model/cache.ts";
import type { Name } from "../../model/record/document.ts";
import { isDigits } from "../../search/text/numbers.ts";
import { SMALL_WORDS } from "../../search/text/small-words.ts";
import { consonants } from "../text/sounds.ts";
import { isSlip, wordsOf } from "../text/words.ts";

export interface NameWords {
  person: boolean;
  /** A person's surname, or the last telling word of a body's name. */
  key: string;
  /** Every other word, forenames first. */
  rest: string[];
  /** Those of a meeting or a regiment. */
  numbers: string[];
  /** The same name in its original script, and its pseudonyms. */
  variants?: NameWords[];
}

const known = { person: new Cache<string, NameWords>(), body: new Cache<string, NameWords>() };

export function readName({ text, kind, variants }: Name): NameWords {
  const name = known[kind === "person" ? kind : "body"].get(text, () => splitName(text, kind === "person"));
  return variants ? { ...name, variants: variants.map((variant) => readName({ text: variant, kind })) } : name;
}

/** A Chinese, Japanese or Korean name, without its nationality in brackets and its role: "(美)王力 著". */
const UNSPACED_NAME =
  /^(?:[([（〔].{1,3}[)\]）〕] ?)?([\p{sc=Han}\p{scx=Hiragana}\p{sc=Katakana}\p{sc=Hangul}, ]+?) ?(?:主?编著?|[著撰译]|지음|옮김|엮음| 저)?$/u;
const GENERATIONS = new Set(["jr", "junior", "sr", "senior", "filho", "neto"]);

/** "Eco, Umberto" and "Umberto Eco" read alike. */
function splitName(text: string, person: boolean): NameWords {
  const unspaced = /[\u3040-\ud7a3]/.test(text) && UNSPACED_NAME.exec(text);
  if (unspaced) return { person, key: unspaced[1].replace(/[, ]/g, ""), numbers: [], rest: [] };
  const comma = person ? text.search(/[,،]/) : -1;
  const filed = wordsOf(comma > 0 ? text.slice(0, comma) : text).filter((word) => !isDigits(word));
  const key =
    filed.findLast((word) => word.length > 1 && !SMALL_WORDS.has(word) && !GENERATIONS.has(word)) ?? filed.at(-1) ?? "";
  const isTelling = (word: string): boolean => word.length === 1 || !SMALL_WORDS.has(word);
  const forenames = comma > 0 ? wordsOf(text.slice(comma)).filter(isTelling) : [];
  const numbers = text.match(/\d+/g) ?? [];
  return {
    person,
    key,
    numbers,
    rest: [...forenames, ...(person ? filed : filed.filter(isTelling))].filter((word) => word !== key),
  };
}

/** What is left of a name in any romanization: Čechov, Chekhov and Tchekhov all give "ccv". */
export function skeleton(word: string): string {
  return word
    .replace(/t?s?ch|kh|[kqx]|ck/g, "c")
    .replace(/ph|ff?$|w/g, "v")
    .replace(/z/g, "s")
    .replace(/(?!^)[aeiouyjh]/g, "")
    .replace(/(.)\1+/g, "$1");
}

export function sameSurname(a: string, b: string): boolean {
  // Czech and Slovak add an ending to every woman's surname.
  if (a === b || `${a}ova` === b || a === `${b}ova`) return true;
  // Some libraries file an Arabic name with its article, and others without.
  if (a >= "\u0600" && (`ال${a}` === b || a === `ال${b}`)) return true;
  if (a >= "\u3040") return false;
  if (isSlip(a, b)) return true;
  if (Math.min(a.length, b.length) < 5) return false;
  // So short a name may differ only in how its first sound is written: Cohen and Kohen.
  return (a.length + b.length > 10 ? distance(a, b) <= 3 : a.slice(1) === b.slice(1)) && skeleton(a) === skeleton(b);
}

export const formsOf = (name: NameWords): NameWords[] => (name.variants ? [name, ...name.variants] : [name]);

export function sameName(a: NameWords, b: NameWords): boolean {
  return (
    sameForm(a, b) || (!!(a.variants ?? b.variants) && formsOf(a).some((x) => formsOf(b).some((y) => sameForm(x, y))))
  );
}

/** Too unlike to be taken for one name, yet often one: Virgil and Vergilius Maro, or Spinoza with another forename. */
export function likeName(a: NameWords, b: NameWords, romanized: boolean): boolean {
  const begins = (x: NameWords, y: NameWords): boolean => {
    const sound = consonants(x.key);
    return [y.key, ...y.rest].some(
      (word) => word === x.key || (sound.length > 2 && consonants(word).startsWith(sound)),
    );
  };
  return (romanized && consonants(a.key) === consonants(b.key)) || begins(a, b) || begins(b, a);
}

/** What is left of "3rd" and "3d" in the name of a meeting. */
const ORDINAL_ENDING = /^(?:st|nd|rd|th|d|e)$/;

function sameBody(a: NameWords, b: NameWords): boolean {
  const wordsIn = ({ key, rest, numbers }: NameWords): string[] =>
    [key, ...rest].filter((word) => numbers.length === 0 || !ORDINAL_ENDING.test(word));
  // "Dept." is "Department".
  const alike = (x: string, y: string): boolean =>
    x.slice(0, 3) === y.slice(0, 3) && (x === y || Math.min(x.length, y.length) <= 4 || `${x}s` === y || x === `${y}s`);
  const within = (x: string[], y: string[]): boolean => x.every((word) => y.some((other) => alike(word, other)));
  const [x, y] = [wordsIn(a), wordsIn(b)];
  return (x.length <= y.length && within(x, y)) || (y.length <= x.length && within(y, x));
}

/** "De Marchi" and "Demarchi", "Ch'en" and "Chen". */
const isSplit = ({ key, rest }: NameWords, whole: NameWords): boolean =>
  rest.some((word) => word + key === whole.key || key + word === whole.key);

/** "Chekhov Anton Pavlovich" and "Chekhov, A. P." */
function beginsWithSurname({ key, rest }: NameWords, filed: NameWords): boolean {
  if (rest[0] !== filed.key || filed.rest.length === 0) return false;
  const forenames = [...rest.slice(1), key];
  return filed.rest.every((initial, at) => forenames[at]?.startsWith(initial));
}

function sameForm(a: NameWords, b: NameWords): boolean {
  const within = (x: NameWords, y: NameWords): boolean => x.numbers.every((number) => y.numbers.includes(number));
  if (!within(a, b) && !within(b, a)) return false;
  if (!a.person && !b.person) return sameBody(a, b);
  // Libraries file a name under different parts of it, and a name without a comma may have its surname first.
  const holds = (x: NameWords, y: NameWords): boolean =>
    x.rest.includes(y.key) && y.rest.some((word) => word.length > 1 && (word === x.key || x.rest.includes(word)));
  if (holds(a, b) || holds(b, a)) return true;
  if (isSplit(a, b) || isSplit(b, a) || beginsWithSurname(a, b) || beginsWithSurname(b, a)) return true;
  if (!sameSurname(a.key, b.key)) return false;
  const [x, y] = [a, b].map(({ rest }) =>
    rest.filter((word) => word.length === 1 || !(SMALL_WORDS.has(word) || GENERATIONS.has(word))),
  );
  return x.length === 0 || y.length === 0 || x.some((one) => y.some((other) => sameForename(one, other)));
}

function sameForename(a: string, b: string): boolean {
  if (a.length <= 2 || b.length <= 2) return a[0] === b[0];
  return (a[0] === b[0] && a[1] === b[1]) || skeleton(a) === skeleton(b);
}
