import { isDigits, numberOf } from "../../search/text/numbers.ts";
import { SMALL_WORDS } from "../../search/text/small-words.ts";
import { LABELS } from "../lexicon/numbers.ts";
import { ABBREVIATIONS } from "../lexicon/titles.ts";
import { isSlip, sameWord } from "../text/words.ts";
import { type Explained, judgeGaps, LIKENESSES, type Likeness } from "./gaps.ts";
import { isShortFor } from "./shortened-words.ts";
import { distinctiveness, significant, type TitleWords } from "./title.ts";

export interface TitleComparison {
  likeness: Likeness;
  /** The distinctiveness of the words that both have. */
  weight: number;
}

export const DIFFERENT: TitleComparison = { likeness: "different", weight: 0 };
/** How far ahead to look for the place where two titles meet again. */
const REACH = 40;

/** The nearest places, at or after `i` and `j`, where the titles have the same telling word; or their ends. */
function meeting(a: string[], b: string[], i: number, j: number): [number, number] {
  const farthest = Math.min(REACH, a.length - i + b.length - j - 2);
  for (let steps = 1; steps <= farthest; steps++) {
    for (let x = Math.max(i, i + j + steps - b.length + 1); x <= i + steps && x < a.length; x++) {
      const y = j + steps - (x - i);
      if (a[x] === b[y] && !SMALL_WORDS.has(a[x])) return [x, y];
    }
  }
  return [a.length, b.length];
}

/** Where the words from `i` and from `j` end, if they spell the same though one title joins what the other splits. */
function joined(a: string[], b: string[], i: number, j: number): [number, number] | undefined {
  if (a[i][0] !== b[j][0]) return undefined;
  let [left, right, x, y] = [a[i], b[j], i + 1, j + 1];
  if (isDigits(left) && Math.max(left.length, right.length) < 4) return undefined;
  while (left !== right) {
    if (right.startsWith(left) && x < a.length) left += a[x++];
    else if (left.startsWith(right) && y < b.length) right += b[y++];
    else return undefined;
  }
  return [x, y];
}

function isRespelt(a: TitleWords, b: TitleWords, i: number, j: number): boolean {
  const [left, right] = [a.words[i], b.words[j]];
  // "No. 5" and "Nr. 5".
  if (LABELS.has(left) && LABELS.get(left) === LABELS.get(right) && numberOf(a.words[i + 1] ?? "")) return true;
  if (isShortFor(a, i, b, j) || isShortFor(b, j, a, i)) return true;
  return left[0] === right[0] && numberOf(left) === undefined && numberOf(right) === undefined && isSlip(left, right);
}

/** In "1931-1932" and "1932-1933" each has a number of its own, though no number faces another. */
function hasOwnNumber(own: TitleWords, other: TitleWords, explained: Explained): boolean {
  // "1932-33" is short for "1932-1933".
  const has = (word: string): boolean =>
    other.words.some(
      (each) =>
        sameWord(word, each) ||
        ABBREVIATIONS.has(`${word}/${each}`) ||
        (word.length + each.length === 6 && word.slice(-2) === each.slice(-2)),
    );
  return own.words.some((word) => isDigits(word) && !has(word) && !explained(word));
}

/** Walks two titles side by side. The worst of the places where they part ways decides. */
function walk(a: TitleWords, b: TitleWords, explained: Explained): TitleComparison {
  const first = a.words.findIndex((word, at) => word !== b.words[at]);
  // Either order must give the same answer, and the walk favours one side where two meetings are equally near.
  if (first >= 0 && a.words[first] > (b.words[first] ?? "")) return walk(b, a, explained);
  const common: string[] = [];
  let worst = 0;
  let [i, j] = [0, 0];
  while (i < a.words.length || j < b.words.length) {
    let likeness: Likeness = "same";
    let next: [number, number] | undefined;
    if (i < a.words.length && j < b.words.length) {
      next = sameWord(a.words[i], b.words[j]) ? [i + 1, j + 1] : joined(a.words, b.words, i, j);
      if (!next && isRespelt(a, b, i, j)) [next, likeness] = [[i + 1, j + 1], "respelt"];
      if (next) common.push(a.words[i]);
    }
    if (!next) {
      next = meeting(a.words, b.words, i, j);
      likeness = judgeGaps({ title: a, from: i, to: next[0] }, { title: b, from: j, to: next[1] }, explained);
      if (likeness === "different") return DIFFERENT;
      if (likeness === "respelt") common.push(a.words[i] ?? b.words[j]);
    }
    worst = Math.max(worst, LIKENESSES.indexOf(likeness));
    [i, j] = next;
  }
  if (worst > 0 && hasOwnNumber(a, b, explained) && hasOwnNumber(b, a, explained)) return DIFFERENT;
  // A word or two in common, amid two titles' worth of others.
  if (worst > 0 && 2 * significant(common).length < Math.min(significant(a.words).length, significant(b.words).length))
    return DIFFERENT;
  return common.length > 0 ? { likeness: LIKENESSES[worst], weight: distinctiveness(common) } : DIFFERENT;
}

function closest(comparisons: TitleComparison[]): TitleComparison {
  const rank = ({ likeness }: TitleComparison): number => LIKENESSES.indexOf(likeness);
  return comparisons.reduce(
    (best, next) => ((rank(next) - rank(best) || best.weight - next.weight) < 0 ? next : best),
    DIFFERENT,
  );
}

/** Each record has its title, and perhaps the same in another script. */
export function compareTitles(a: TitleWords[], b: TitleWords[], explained: Explained): TitleComparison {
  if (a[0].text === b[0].text && a[0].words.length > 0)
    return { likeness: "same", weight: distinctiveness(a[0].words) };
  return closest(a.flatMap((x) => b.map((y) => walk(x, y, explained))));
}
