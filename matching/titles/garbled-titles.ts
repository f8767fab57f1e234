// A second look at titles that differ, for two records that agree in year, imprint and extent.
import { distance } from "fastest-levenshtein";
import { isDigits, numberOf } from "../../search/text/numbers.ts";
import { bothBeforeIsbns, type Elements } from "../elements/elements.ts";
import { speltApart } from "../text/scripts.ts";
import { consonants } from "../text/sounds.ts";
import { both, isSlip, isTransposition, share } from "../text/words.ts";
import { DIFFERENT, type TitleComparison } from "./compare-titles.ts";
import { capitalised, namesCompanion, tellingWords } from "./gaps.ts";
import { distinctiveness } from "./title.ts";

/** What tells a title from its neighbours in a series of songs or reports comes within this many words. */
const OPENING = 3;

/** The telling words of a title. */
interface Side {
  words: string[];
  /** For each word, the number that it stands for, or else itself. */
  values: (string | number)[];
  elements: Elements;
}

/** A record of a long series meets many neighbours. */
const sides = new WeakMap<Elements, Side>();

function sideOf(elements: Elements): Side {
  let side = sides.get(elements);
  if (!side) {
    const [title] = elements.titles;
    const words = tellingWords({ title, from: 0, to: title.words.length });
    side = { words, values: words.map((word) => numberOf(word) ?? word), elements };
    sides.set(elements, side);
  }
  return side;
}

const namesOf = ({ elements }: Side): string[] => capitalised(elements.titles[0]);

const IN_CAPITALS: Record<string, string> = { u: "v", j: "i" };

function sameInCapitals(x: string, y: string): boolean {
  for (let at = 0; at < x.length; at++)
    if (x[at] !== y[at] && IN_CAPITALS[x[at]] !== y[at] && IN_CAPITALS[y[at]] !== x[at]) return false;
  return true;
}

const isHebrew = (word: string): boolean => word.charCodeAt(0) >= 0x5d0 && word.charCodeAt(0) <= 0x5ea;

/** In another romanization, with Hebrew's vowel letters or without, or with V for U as old title pages have it. */
function isWrittenOtherwise(x: string, y: string, romanized: boolean): boolean {
  if (x.length === y.length && sameInCapitals(x, y)) return true;
  // Greek's rough breathing.
  if (romanized && (`h${x}` === y || x === `h${y}`)) return true;
  return (romanized || isHebrew(x)) && Math.min(x.length, y.length) > 2 && consonants(x) === consonants(y);
}

/** A letter changed in a name, or at the start of a word, makes another word: Ireland, macroeconomics. */
function isMisspelt(x: string, own: Side, y: string, other: Side, old: boolean): boolean {
  if (isWrittenOtherwise(x, y, speltApart(own.elements, other.elements))) return true;
  const longer = Math.abs(x.length - y.length);
  const beginAlike = x.charCodeAt(0) === y.charCodeAt(0);
  if (longer > 2 || (!beginAlike && longer !== 1)) return false;
  if (isSlip(x, y) || (longer === 0 && x.length > 5 && isTransposition(x, y))) return true;
  const allowed = Math.min(old ? 2 : 1, (x.length + y.length) / 9);
  // Where the first letters differ, one slip can only be the loss of that letter.
  if (allowed < 1 || (!beginAlike && allowed < 2 && !x.endsWith(y) && !y.endsWith(x)) || distance(x, y) > allowed)
    return false;
  const named = namesOf(own).includes(x) && namesOf(other).includes(y);
  return longer === 0 ? old && !named && x.length < 10 : beginAlike || !named;
}

/** Whether the other record lacks a word. Cataloguers disagree on where the statement of responsibility begins. */
function isLacking(at: number, own: Side, other: Side, old: boolean): boolean {
  const word = own.words[at];
  if (other.values.includes(own.values[at])) return false;
  if (!isDigits(word) && other.elements.responsibility.includes(word) && !own.elements.responsibility.includes(word))
    return false;
  if (own.values[at] !== word) return true;
  // The Greek articles, which lose their rough breathing and then pass for small words.
  if (/^h[eo]$/.test(word) && other.elements.romanized && other.elements.titles[0].words.includes(word[1]))
    return false;
  for (const each of other.values)
    if (typeof each === "string" && isMisspelt(word, own, each, other, old)) return false;
  return true;
}

/** Unless `all` are wanted, only the first, which settles it. */
function lacking(own: Side, other: Side, old: boolean, all: boolean): string[] {
  const words: string[] = [];
  for (let at = 0; at < own.words.length && (all || words.length === 0); at++) {
    if (isLacking(at, own, other, old)) words.push(own.words[at]);
  }
  return words;
}

/** "English-Italian" is not "Italian-English". */
function hasSwap({ words: x }: Side, { words: y }: Side): boolean {
  const follows = (words: string[], first: string, second: string): boolean =>
    words.some((word, at) => word === first && words[at + 1] === second);
  const turns = (p: string[], q: string[]): boolean =>
    p.some((word, at) => follows(q, p[at + 1], word) && !follows(q, word, p[at + 1]));
  return turns(x, y) || turns(y, x);
}

/** "Report" and "Report of the Salt Commission", or "Chaucer: The pardoner's tale", where the rest is a heading. */
function addsOnlyNames(long: Side, short: Side): boolean {
  if (long.words.length <= short.words.length || !short.words.every((word) => long.words.includes(word))) return false;
  const named = [...long.elements.names, ...short.elements.names].flatMap(({ key, rest, numbers }) => [
    key,
    ...rest,
    ...numbers,
  ]);
  return long.words.every((word, at) => short.words.includes(word) || named.includes(String(long.values[at])));
}

function inTitleProper(lacked: string[], { elements }: Side): boolean {
  const [{ words, proper }] = elements.titles;
  return share(lacked, words.slice(0, proper));
}

/**
 * The titles have the same telling words, in any order and with slips. Cards were also abridged and garbled, so for an
 * old book it is enough that one has nearly all the other's, if the rest hold no number and no name. A newer book
 * may only lack some words of a subtitle, and needs the same `authorAndPages`.
 */
export function compareGarbled(first: Elements, second: Elements, authorAndPages: boolean): TitleComparison {
  const old = bothBeforeIsbns(first, second);
  const [a, b] = [sideOf(first), sideOf(second)];
  if (addsOnlyNames(a, b) || addsOnlyNames(b, a))
    return { likeness: "shortened", weight: Math.min(distinctiveness(a.words), distinctiveness(b.words)) };
  const lenient = old || authorAndPages;
  const [onlyA, onlyB] = [lacking(a, b, old, lenient), lacking(b, a, old, lenient)];
  if (onlyA.length + onlyB.length === 0 ? hasSwap(a, b) : !lenient || tellApart(a, onlyA, b, onlyB)) return DIFFERENT;
  if (!old && (both(onlyA, onlyB) || inTitleProper(onlyA, a) || inTitleProper(onlyB, b))) return DIFFERENT;
  const weight = Math.min(
    distinctiveness(a.words.filter((word) => !onlyA.includes(word))),
    distinctiveness(b.words.filter((word) => !onlyB.includes(word))),
  );
  const respelt = speltApart(first, second) && onlyA.length + onlyB.length === 0;
  return weight < 2 ? DIFFERENT : { likeness: respelt ? "respelt" : "reworded", weight };
}

function tellApart(a: Side, onlyA: string[], b: Side, onlyB: string[]): boolean {
  if (Math.min(onlyA.length / a.words.length, onlyB.length / b.words.length) > 0.25) return true;
  const isLabel = (word: string): boolean => (numberOf(word) ?? 1000) < 1000;
  const isTelling = (words: string[], side: Side): boolean => words.some(isDigits) || share(words, namesOf(side));
  const opens = (words: string[], side: Side): boolean => share(words, side.words.slice(0, OPENING));
  const bare = [onlyA, onlyB].some((words) => namesCompanion(words) || (words.length <= 2 && words.some(isLabel)));
  const qualified = onlyA.length + onlyB.length === 1 && (isTelling(onlyA, a) || isTelling(onlyB, b));
  const opposed = (isTelling(onlyA, a) && isTelling(onlyB, b)) || (opens(onlyA, a) && opens(onlyB, b));
  // "De febre maligna" and "De febre petechiali": the last word is the subject.
  const ends = (words: string[], { elements: { titles } }: Side): boolean =>
    words.length === 1 && words[0] === titles[0].words[titles[0].proper - 1];
  return bare || qualified || opposed || (ends(onlyA, a) && ends(onlyB, b) && onlyA[0][0] !== onlyB[0][0]);
}
