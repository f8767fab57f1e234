import { distance } from "fastest-levenshtein";
import type { Name } from "../../../model/document.ts";
import { SMALL } from "./lexicon.ts";
import { isDigits, isSlip, wordsOf } from "./words.ts";

export interface NameWords {
  person: boolean;
  /** A person's surname, or the last telling word of a body's name. */
  key: string;
  /** Every other word, forenames first. */
  rest: string[];
  /** Those of a meeting or a regiment. */
  numbers: string[];
}

/** Authors recur, and the names of bodies are long. */
const known = { person: new Map<string, NameWords>(), body: new Map<string, NameWords>() };
const MOST_KNOWN = 5000;

export function readName({ text, kind }: Name): NameWords {
  const names = known[kind === "person" ? kind : "body"];
  let name = names.get(text);
  if (!name) {
    if (names.size >= MOST_KNOWN) names.clear();
    name = splitName(text, kind === "person");
    names.set(text, name);
  }
  return name;
}

/** "Eco, Umberto" and "Umberto Eco" read alike. */
function splitName(text: string, person: boolean): NameWords {
  const comma = person ? text.indexOf(",") : -1;
  const filed = wordsOf(comma > 0 ? text.slice(0, comma) : text).filter((word) => !isDigits(word));
  const key = filed.findLast((word) => word.length > 1 && !SMALL.has(word)) ?? filed.at(-1) ?? "";
  const isTelling = (word: string): boolean => word.length === 1 || !SMALL.has(word);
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
function skeleton(word: string): string {
  return word
    .replace(/t?s?ch|kh|[kqx]|ck/g, "c")
    .replace(/ph|ff?$|w/g, "v")
    .replace(/z/g, "s")
    .replace(/(?!^)[aeiouyjh]/g, "")
    .replace(/(.)\1+/g, "$1");
}

function sameSurname(a: string, b: string): boolean {
  if (a === b || isSlip(a, b)) return true;
  return a.length > 5 && b.length > 5 && distance(a, b) <= 3 && skeleton(a) === skeleton(b);
}

export function sameName(a: NameWords, b: NameWords): boolean {
  const within = (x: NameWords, y: NameWords): boolean => x.numbers.every((number) => y.numbers.includes(number));
  if (!within(a, b) && !within(b, a)) return false;
  if (!a.person && !b.person) {
    const [fewer, more] = a.rest.length < b.rest.length ? [a, b] : [b, a];
    const words = [more.key, ...more.rest];
    // "Dept." is "Department".
    return [fewer.key, ...fewer.rest].every((word) =>
      words.some(
        (other) =>
          other.slice(0, 3) === word.slice(0, 3) && (other === word || Math.min(other.length, word.length) <= 4),
      ),
    );
  }
  // Libraries file a name under different parts of it, and a name without a comma may have its surname first.
  const holds = (x: NameWords, y: NameWords): boolean =>
    x.rest.includes(y.key) && y.rest.some((word) => word.length > 1 && (word === x.key || x.rest.includes(word)));
  if (holds(a, b) || holds(b, a)) return true;
  if (a.rest.some((word) => word + a.key === b.key) || b.rest.some((word) => word + b.key === a.key)) return true;
  if (!sameSurname(a.key, b.key)) return false;
  return a.rest.length === 0 || b.rest.length === 0 || a.rest.some((x) => b.rest.some((y) => sameForename(x, y)));
}

function sameForename(a: string, b: string): boolean {
  return a[0] === b[0] && (a.length <= 2 || b.length <= 2 || a[1] === b[1] || skeleton(a) === skeleton(b));
}
