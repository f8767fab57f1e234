// A second look at titles that differ, for two records that agree in year, imprint and extent.
import { distance } from "fastest-levenshtein";
import { isDigits, numberOf } from "../../search/text/numbers.ts";
import type { Elements } from "../elements/elements.ts";
import { speltApart } from "../text/scripts.ts";
import { consonants } from "../text/sounds.ts";
import { isSlip, isTransposition, share } from "../text/words.ts";
import { DIFFERENT, type TitleComparison } from "./compare-titles.ts";
import { capitalised, namesCompanion, tellingWords } from "./gaps.ts";
import { distinctiveness, significant, type TitleWords } from "./title.ts";

const isHebrew = (word: string): boolean => word.charCodeAt(0) >= 0x5d0 && word.charCodeAt(0) <= 0x5ea;
const inCapitals = (word: string): string => word.replaceAll("u", "v").replaceAll("j", "i");

/** In another romanization, with Hebrew's vowel letters or without, or with V for U as old title pages have it. */
function isWrittenOtherwise(x: string, y: string, romanized: boolean): boolean {
  if (x.length === y.length && inCapitals(x) === inCapitals(y)) return true;
  // Greek's rough breathing.
  if (romanized && (`h${x}` === y || x === `h${y}`)) return true;
  return (romanized || isHebrew(x)) && Math.min(x.length, y.length) > 2 && consonants(x) === consonants(y);
}

/** Prefixes that are a letter or two from their opposites. */
const PREFIX = /^(?:m[ai]cro|[ei]mmigr|[ei]migr|int(?:er|ra)|hyp(?:er|o)|ip(?:er|o)|ant[ei]|[ei][mx]port)/;

/**
 * A letter that is lost or swapped, or an ending of two. A letter that is changed makes another word too often (Gambia,
 * Zambia; Wald, Wild), so it is a slip only in a common word that stands `late`, where cataloguers tire.
 */
function isMisspelt(x: string, y: string, named: boolean, late: boolean): boolean {
  const [short, long] = x.length <= y.length ? [x, y] : [y, x];
  if (isSlip(x, y) || (x.length === y.length && x.length > 5 && isTransposition(x, y))) return true;
  // A prefix of one letter negates: "atipico", "asymmetric".
  if (short.length < 4 || long.length > short.length + 2 || long === `a${short}` || (PREFIX.test(x) && PREFIX.test(y)))
    return false;
  if (long.startsWith(short) && short.length > 6 && !named) return true;
  const lost = long.length - short.length;
  if (lost === 0) return late && !named && short.length > 4 && distance(x, y) === 1;
  return (
    (x[0] === y[0] || !named) &&
    distance(x, y) === lost &&
    (lost === 1 || (short.length > 8 && long.startsWith(short.slice(0, 3))))
  );
}

/** How many words into a title "late" begins. */
const LATE = 6;

/** "English-Italian" is not "Italian-English". */
function hasSwap(x: string[], y: string[]): boolean {
  const follows = (words: string[], first: string, second: string): boolean =>
    words.some((word, at) => word === first && words[at + 1] === second);
  return x.some((word, at) => follows(y, x[at + 1], word) && !follows(y, word, x[at + 1]));
}

const telling = (title: TitleWords): string[] =>
  tellingWords({ title, from: 0, to: title.words.length }).map((word) => String(numberOf(word) ?? word));

/** A title with this many telling words in common with another is long enough to be abridged. */
const LONG = 6;

/**
 * Two cataloguers abridge a long title page differently: one lacks a phrase, or each lacks several words of the
 * subtitle. A word or two that face each other are the subject, and so is a number.
 */
function isAbridgement(p: TitleWords, onlyP: string[], q: TitleWords, onlyQ: string[], common: number): boolean {
  const [fewer, more] = onlyP.length <= onlyQ.length ? [onlyP, onlyQ] : [onlyQ, onlyP];
  const inProper = ({ words, proper }: TitleWords, own: string[]): boolean =>
    share(own, significant(words.slice(0, proper)).slice(0, LONG));
  if (
    [fewer, more].some((words) => namesCompanion(words)) ||
    fewer.some(isDigits) ||
    (more.length < 3 && more.some(isDigits))
  )
    return false;
  // The fewer words one lacks, the longer the rest must be: 8 words for one, 5 for two.
  if (fewer.length === 0) return common >= Math.max(3, 11 - 3 * more.length);
  return common >= LONG && more.length >= 4 && !inProper(p, onlyP) && !inProper(q, onlyQ);
}

/**
 * The titles have the same telling words, in any order, with slips or in another romanization. Where both have the
 * `samePages`, a long title may also be abridged.
 */
export function compareReordered(a: Elements, b: Elements, samePages: boolean): TitleComparison {
  const romanized = speltApart(a, b);
  const [p, q] = [a.titles[0], b.titles[0]];
  const [x, y] = [telling(p), telling(q)];
  const holds = (title: TitleWords, words: string[], own: TitleWords, word: string): boolean =>
    words.includes(word) ||
    // The Greek articles lose their rough breathing, and then pass for small words.
    (romanized && /^h[eo]$/.test(word) && title.words.includes(word[1])) ||
    (!/^\d/.test(word) &&
      words.some(
        (each) =>
          isWrittenOtherwise(word, each, romanized) ||
          isMisspelt(
            word,
            each,
            capitalised(own).includes(word) && capitalised(title).includes(each),
            own.words.indexOf(word) >= LATE,
          ),
      ));
  const [onlyX, onlyY] = [x.filter((word) => !holds(q, y, p, word)), y.filter((word) => !holds(p, x, q, word))];
  const common = x.filter((word) => !onlyX.includes(word));
  if (onlyX.length + onlyY.length > 0) {
    const abridged = samePages && isAbridgement(p, onlyX, q, onlyY, Math.min(common.length, y.length - onlyY.length));
    return abridged
      ? {
          likeness: "reworded",
          weight: Math.min(distinctiveness(common), distinctiveness(y.filter((word) => !onlyY.includes(word)))),
        }
      : DIFFERENT;
  }
  const weight = Math.min(distinctiveness(x), distinctiveness(y));
  return weight < 2 || hasSwap(x, y) || hasSwap(y, x)
    ? DIFFERENT
    : { likeness: romanized ? "respelt" : "reworded", weight };
}
