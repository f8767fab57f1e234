import { COMPANIONS, GENERIC, PART_MARKERS, SMALL } from "./lexicon.ts";
import { distinctiveness, type TitleWords } from "./title.ts";
import { isDigits, isSlip, numberOf } from "./words.ts";

/** From the closest to the farthest. The last two are different titles. */
const LIKENESSES = ["same", "respelt", "shortened", "abridged", "extended", "different"] as const;
export type Likeness = (typeof LIKENESSES)[number];

export interface TitleComparison {
  likeness: Likeness;
  /** The distinctiveness of the words that both have. */
  weight: number;
}

/** A stretch of one title, facing a stretch of the other, where they part ways. */
interface Gap {
  title: TitleWords;
  from: number;
  to: number;
}

/** Says whether a word is one that the rest of the two records accounts for: an author's name, a part's number. */
type Explained = (word: string) => boolean;

function sameWord(a: string, b: string): boolean {
  if (a === b) return true;
  const number = numberOf(a);
  return number !== undefined && number === numberOf(b);
}

/** How far ahead to look for the place where two titles meet again. */
const REACH = 40;

/** The nearest places, at or after `i` and `j`, where the titles have the same telling word; or their ends. */
function meeting(a: string[], b: string[], i: number, j: number): [number, number] {
  const farthest = Math.min(REACH, a.length - i + b.length - j - 2);
  for (let steps = 1; steps <= farthest; steps++) {
    for (let x = Math.max(i, i + j + steps - b.length + 1); x <= i + steps && x < a.length; x++) {
      const y = j + steps - (x - i);
      if (a[x] === b[y] && !SMALL.has(a[x])) return [x, y];
    }
  }
  return [a.length, b.length];
}

function tellingWords({ title, from, to }: Gap): string[] {
  // A small word that ends a phrase is a label, as in "Hepatitis A" and "Elizabeth I".
  return title.words
    .slice(from, to)
    .filter(
      (word, at) =>
        !SMALL.has(word) ||
        (word.length === 1 && word !== "s" && from + at > 0 && title.pauses.includes(from + at + 1)),
    );
}

/** How many words from `i` and from `j` spell the same thing, though one title writes as two what the other joins. */
function joined(a: string[], b: string[], i: number, j: number): [number, number] | undefined {
  let [left, right, x, y] = [a[i], b[j], i + 1, j + 1];
  if (isDigits(left) && left.length < 2 && right.length < 3) return undefined;
  while (left !== right) {
    if (right.startsWith(left) && x < a.length) left += a[x++];
    else if (left.startsWith(right) && y < b.length) right += b[y++];
    else return undefined;
  }
  return [x, y];
}

/** Words that only `longer` has, facing nothing at `shorter`. */
function judgeAddition(longer: Gap, added: string[], shorter: Gap): Likeness {
  const atEnd = shorter.to === shorter.title.words.length;
  const marked = shorter.title.omissions.some((at) => at >= shorter.from - 1 && at <= shorter.to);
  const short = added.length <= 3;
  const [first] = added;
  const counted = ["in", "en"].includes(longer.title.words[longer.title.words.indexOf(first, longer.from) - 1]);
  const numbered = (word: string): boolean => (numberOf(word) ?? (word.length === 1 ? 0 : 1000)) < 1000;
  if (short && added.some((word) => COMPANIONS.has(word))) return "different";
  if (
    !marked &&
    numbered(first) &&
    !counted &&
    longer.from > 0 &&
    (added.length === 1 || longer.title.pauses.includes(longer.from + 1))
  )
    return "different";
  if (marked) return "shortened";
  const opensPhrase = longer.title.pauses.some((at) => at >= longer.from - 1 && at <= longer.from);
  if (atEnd && opensPhrase) return "shortened";
  if (atEnd) return shorter.from >= 5 && !short ? "abridged" : "extended";
  // A word or two more in the midst of a title make another place or subject: "Virginia" and "West Virginia".
  if (short && !added.every((word) => GENERIC.has(word))) return "different";
  return longer.from >= longer.title.proper || shorter.from >= 3 ? "abridged" : "extended";
}

function judgeGaps(a: Gap, b: Gap, explained: Explained): Likeness {
  const [left, right] = [tellingWords(a), tellingWords(b)];
  if (left.join("") === right.join("") && !left.some(isDigits)) return "same";
  if (isSlip(left.join(""), right.join(""))) return "respelt";
  const [x, y] = [left, right].map((words) => words.filter((word) => !PART_MARKERS.has(word) && !explained(word)));
  if (x.length === y.length && x.every((word, at) => sameWord(word, y[at]))) return "same";
  if (x.length === 0) return judgeAddition(b, y, a);
  return y.length === 0 ? judgeAddition(a, x, b) : "different";
}

function isAbbreviation(title: TitleWords, at: number, full: string): boolean {
  const word = title.words[at];
  if (word.length < 2 || word.length > 5 || full.length < word.length + 3 || numberOf(word) !== undefined) return false;
  return (
    at + 1 < title.words.length && at + 1 !== title.proper && title.pauses.includes(at + 1) && full.startsWith(word)
  );
}

/** Walks two titles side by side. The worst of the places where they part ways decides. */
export function compareTitles(a: TitleWords, b: TitleWords, explained: Explained): TitleComparison {
  const first = a.words.findIndex((word, at) => word !== b.words[at]);
  // Either order must give the same answer, and the walk favours one side where two meetings are equally near.
  if (first >= 0 && a.words[first] > (b.words[first] ?? "")) return compareTitles(b, a, explained);
  const common: string[] = [];
  let worst = 0;
  let [i, j] = [0, 0];
  while (i < a.words.length || j < b.words.length) {
    let likeness: Likeness = "same";
    let next: [number, number] | undefined;
    if (i < a.words.length && j < b.words.length) {
      const [left, right] = [a.words[i], b.words[j]];
      next = sameWord(left, right) ? [i + 1, j + 1] : joined(a.words, b.words, i, j);
      if (
        !next &&
        numberOf(left) === undefined &&
        (isSlip(left, right) || isAbbreviation(a, i, right) || isAbbreviation(b, j, left))
      ) {
        next = [i + 1, j + 1];
        likeness = "respelt";
      }
      if (next) common.push(left);
    }
    if (!next) {
      next = meeting(a.words, b.words, i, j);
      likeness = judgeGaps({ title: a, from: i, to: next[0] }, { title: b, from: j, to: next[1] }, explained);
      if (likeness === "different") return { likeness, weight: 0 };
      if (likeness === "respelt") common.push(a.words[i] ?? b.words[j]);
    }
    worst = Math.max(worst, LIKENESSES.indexOf(likeness));
    [i, j] = next;
  }
  return { likeness: common.length > 0 ? LIKENESSES[worst] : "different", weight: distinctiveness(common) };
}

export function isCloser(a: TitleComparison, b: TitleComparison): boolean {
  return LIKENESSES.indexOf(a.likeness) < LIKENESSES.indexOf(b.likeness);
}
