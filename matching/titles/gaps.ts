import { isAscii } from "../../search/text/fold.ts";
import { isDigits, numberOf } from "../../search/text/numbers.ts";
import { SMALL_WORDS } from "../../search/text/small-words.ts";
import { PART_MARKERS } from "../lexicon/numbers.ts";
import { AND, COMPANIONS, GENERIC, WITH } from "../lexicon/titles.ts";
import { both, isSlip, sameWord, wordsOf } from "../text/words.ts";
import type { TitleWords } from "./title.ts";

/** From the closest to the farthest. */
export const LIKENESSES = ["same", "respelt", "shortened", "reworded", "different"] as const;
export type Likeness = (typeof LIKENESSES)[number];

/** A stretch of one title, facing a stretch of the other, where they part ways. */
interface Gap {
  title: TitleWords;
  from: number;
  to: number;
}

/** Says whether a word is one that the rest of the two records accounts for: an author's name, a part's number. */
export type Explained = (word: string) => boolean;

export function tellingWords({ title, from, to }: Gap): string[] {
  const telling: string[] = [];
  for (let at = from; at < to; at++) {
    const word = title.words[at];
    // A letter that ends a phrase is a label, as in "Hepatitis A" and "Elizabeth I".
    if (!SMALL_WORDS.has(word) || (word.length === 1 && word !== "s" && at > 0 && title.pauses.includes(at + 1)))
      telling.push(word);
  }
  return telling;
}

/** Capitals are the only sign of a place's name. Where every word has one, every word may be a place. */
export function capitalised(title: TitleWords): string[] {
  const { text } = title;
  title.names ??= wordsOf(
    text.match(isAscii(text) ? /[A-Z][A-Za-z]*/g : /[\p{Lu}\p{Lo}][\p{L}\p{M}]*/gu)?.join(" ") ?? "",
  );
  return title.names;
}

const inSubtitle = ({ title, from }: Gap): boolean => from >= title.proper;
const isLast = ({ title, to }: Gap): boolean => to === title.words.length;
const isAbridged = ({ title, from, to }: Gap): boolean => title.omissions.some((at) => at >= from - 1 && at <= to);
const isNumber = (word: string): boolean => numberOf(word) !== undefined;

export const namesCompanion = (words: string[]): boolean =>
  words.length <= 3 && (words.slice(-2).some((word) => COMPANIONS.has(word)) || words.join(" ") === "study guide");

/** "Sachsen" and "Sachsen-Anhalt". */
function lengthensName(gap: Gap, added: string[]): boolean {
  const { title, from } = gap;
  if (from === 0 || added.length > 1 || !isLast(gap) || title.words[from] !== added[0]) return false;
  return title.pauses.includes(from - 1) && !title.pauses.includes(from) && capitalised(title).includes(added[0]);
}

/** Words that only `longer` has, facing nothing at `shorter`. */
function judgeAddition(longer: Gap, added: string[], shorter: Gap): Likeness {
  const { words, pauses } = longer.title;
  const [first] = added;
  const start = words.indexOf(first, longer.from);
  const opensPhrase = pauses.some((at) => at >= longer.from - 1 && at <= longer.from);
  const alone = added.length === 1 || pauses.includes(start + 1);
  if (namesCompanion(added) && opensPhrase && !WITH.has(words[longer.from])) return "different";
  if (lengthensName(longer, added)) return "different";
  if (isAbridged(shorter) || (isLast(shorter) && words[longer.from] === "by")) return "shortened";
  // "Saltmarsh 2" is a part or a sequel, but not "in 3 acts", "zum 65. Geburtstag", nor the day in "May 2, 1944".
  const numbered = (numberOf(first) ?? 1000) < 1000 || (added.length === 1 && first.length === 1);
  if (
    numbered &&
    alone &&
    !["in", "en", "zum", "zur"].includes(words[start - 1]) &&
    (isLast(shorter) || !inSubtitle(longer)) &&
    longer.from > 0
  )
    return "different";
  if (isLast(shorter)) {
    // "Saltmarsh, and other stories" may hold more than "Saltmarsh".
    if (opensPhrase) return AND.has(words[longer.from]) ? "reworded" : "shortened";
    return added.length > (inSubtitle(longer) ? 1 : 2) ? "reworded" : "different";
  }
  if (added.every((word) => GENERIC.has(word)) || pauses.some((at) => at > start && at <= longer.to && opensPhrase))
    return "reworded";
  // A word more in the midst of a title makes another place or subject: "Virginia" and "West Virginia".
  const names = capitalised(longer.title);
  const qualifies = added.length <= 2 && names.includes(added[added.length - 1]) && !pauses.includes(longer.to);
  return !qualifies && (inSubtitle(longer) || added.length > 2) ? "reworded" : "different";
}

export function judgeGaps(a: Gap, b: Gap, explained: Explained): Likeness {
  const left = tellingWords(a);
  const right = tellingWords(b);
  // Only stretches that begin alike can spell the same, or nearly.
  if (left[0]?.[0] === right[0]?.[0]) {
    if (left.join("") === right.join("") && !left.some(isDigits)) return "same";
    if (isSlip(left.join(""), right.join("")) && !left.some(isNumber) && !right.some(isNumber)) return "respelt";
  }
  const counts = (word: string): boolean => !PART_MARKERS.has(word) && !explained(word);
  const x = left.filter(counts);
  const y = right.filter(counts);
  while (both(x, y) && sameWord(x[x.length - 1], y[y.length - 1])) for (const words of [x, y]) words.pop();
  if (x.length === 0) return y.length === 0 ? "same" : judgeAddition(b, y, a);
  return y.length === 0 ? judgeAddition(a, x, b) : "different";
}
