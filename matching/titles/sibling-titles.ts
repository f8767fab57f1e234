// Titles that follow one formula, and are told apart by something that may stand anywhere in it.
import { distance } from "fastest-levenshtein";
import { numberOf } from "../../search/text/numbers.ts";
import { SMALL_WORDS } from "../../search/text/small-words.ts";
import { bothBeforeIsbns, type Elements } from "../elements/elements.ts";
import { LABELS } from "../lexicon/numbers.ts";
import { GENERIC, NEAR_PLACES } from "../lexicon/titles.ts";
import { PAMPHLET } from "../rules/extent.ts";
import { speltApart } from "../text/scripts.ts";
import { consonants } from "../text/sounds.ts";
import { both, fold, isSlip, share } from "../text/words.ts";
import { capitalised, type Likeness } from "./gaps.ts";
import { designation, type TitleWords } from "./title.ts";

function numbersAfter(label: string, { words }: TitleWords): number[] {
  return words.flatMap((word, at) => (LABELS.get(word) === label ? (numberOf(words[at + 1] ?? "") ?? []) : []));
}

/** "Op. 4" and "op. 5". */
function numberedApart(a: TitleWords, b: TitleWords): boolean {
  return a.words.some((word) => {
    const label = LABELS.get(word);
    if (!label) return false;
    const [x, y] = [numbersAfter(label, a), numbersAfter(label, b)];
    return both(x, y) && !share(x, y);
  });
}

/** As booksellers give it: "(Discworld, #3)". */
const SERIES = /\(([^()#]+?),? ?#(\d[^()]*)\)$/;

function apartInSeries(a: TitleWords, b: TitleWords): boolean {
  const [x, y] = [SERIES.exec(a.text), SERIES.exec(b.text)];
  return (
    x !== null && y !== null && fold(x[1]) === fold(y[1]) && String(designation(x[2])) !== String(designation(y[2]))
  );
}

const NOTES: Record<string, string> = { ut: "c", do: "c", re: "d", mi: "e", fa: "f", sol: "g", la: "a", si: "b" };
const KEY = /\b(?:en|in) (ut|do|re|mi|fa|sol|la|si|[a-g])(?=[\])]|[ -](?:maj|min|magg|may|men|bem|die|flat|sharp))/g;

const keysIn = ({ text }: TitleWords): string[] =>
  Array.from(fold(text).matchAll(KEY), ([, note]) => NOTES[note] ?? note);

/** The first word of a sentence has a capital, whether or not it is a name. */
const opensSentence = (word: string, { words, proper, stops }: TitleWords): boolean =>
  [0, proper, ...stops].includes(words.indexOf(word));

const lacksLetter = (a: string, b: string): boolean =>
  a[0] === b[0] && Math.min(a.length, b.length) > 5 && a.length !== b.length && distance(a, b) === 1;

const hasNearPlace = (own: TitleWords, other: TitleWords): boolean =>
  own.words.some((word) => NEAR_PLACES.has(word) && !other.words.includes(word));

/** A name that the other record has nowhere, in any spelling. */
function hasOwnName(record: Elements, other: Elements): boolean {
  const [own] = record.titles;
  const romanized = speltApart(record, other);
  const known = [...other.titles[0].words, ...other.responsibility, ...other.names.map(({ key }) => key)];
  const isKnown = (name: string): boolean =>
    known.some(
      (word) =>
        word.startsWith(name) ||
        isSlip(word, name) ||
        lacksLetter(word, name) ||
        (romanized && consonants(word) === consonants(name)),
    );
  const isName = (word: string): boolean =>
    word.length > 2 && !SMALL_WORDS.has(word) && !GENERIC.has(word) && numberOf(word) === undefined;
  return capitalised(own).some((word) => isName(word) && !opensSentence(word, own) && !isKnown(word));
}

export function areSiblings(a: Elements, b: Elements, likeness: Likeness): boolean {
  const [[x], [y]] = [a.titles, b.titles];
  if (x.text === y.text) return false;
  if (numberedApart(x, y) || apartInSeries(x, y) || (hasNearPlace(x, y) && hasNearPlace(y, x))) return true;
  if (a.kind === "score" && both(keysIn(x), keysIn(y)) && !share(keysIn(x), keysIn(y))) return true;
  if (likeness !== "reworded" || a.titles.length + b.titles.length > 2) return false;
  // Each cataloguer of an old book chose which names of its long title page to copy.
  return (
    !(bothBeforeIsbns(a, b) && a.extent.pages > PAMPHLET && Math.abs(a.extent.pages - b.extent.pages) <= 2) &&
    hasOwnName(a, b) &&
    hasOwnName(b, a)
  );
}
