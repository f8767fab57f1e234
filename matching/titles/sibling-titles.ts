import { numberOf } from "../../search/text/numbers.ts";
import { SMALL_WORDS } from "../../search/text/small-words.ts";
import type { Elements } from "../elements/elements.ts";
import { LABELS } from "../lexicon/numbers.ts";
import { GENERIC, NEAR_PLACES } from "../lexicon/titles.ts";
import { speltApart } from "../text/scripts.ts";
import { both, fold, isSlip, sameWord, share } from "../text/words.ts";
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

const hasNearPlace = (own: TitleWords, other: TitleWords): boolean =>
  own.words.some((word) => NEAR_PLACES.has(word) && !other.words.includes(word));

/** A telling word that the other record has nowhere, in any spelling. */
function hasOwnWord(record: Elements, other: Elements): boolean {
  const [title] = record.titles;
  const known = [...other.titles[0].words, ...other.responsibility, ...other.names.map(({ key }) => key)];
  const isKnown = (word: string): boolean =>
    known.some(
      (each) =>
        sameWord(word, each) ||
        each.includes(word) ||
        (each.length > 2 && word.includes(each)) ||
        each.startsWith(word.slice(0, 5)) ||
        isSlip(each, word),
    );
  return title.words.some((word) => word.length > 4 && !SMALL_WORDS.has(word) && !GENERIC.has(word) && !isKnown(word));
}

export function areSiblings(a: Elements, b: Elements, reworded: boolean): boolean {
  const [[x], [y]] = [a.titles, b.titles];
  if (x.text === y.text) return false;
  if (numberedApart(x, y) || apartInSeries(x, y) || (hasNearPlace(x, y) && hasNearPlace(y, x))) return true;
  // Each adds words of its own in another place: "Organic chemistry : exercises", "Chemistry : physics exercises".
  return (
    reworded && !speltApart(a, b) && a.titles.length + b.titles.length === 2 && hasOwnWord(a, b) && hasOwnWord(b, a)
  );
}
