// The rules on which part of a whole a publication is.

import { compareCitations } from "../elements/citation.ts";
import type { Elements } from "../elements/elements.ts";
import { FOUND } from "../evidence.ts";
import { both, ordinalOf, share } from "../text/words.ts";
import { compareTitles } from "../titles/compare-titles.ts";
import { abbreviatesTitle } from "../titles/shortened-words.ts";
import { saysNothing, significant, type TitleWords } from "../titles/title.ts";
import { extent } from "./extent.ts";
import type { Rule } from "./rule.ts";

const equal = (a: string[], b: string[]): boolean => a.length === b.length && a.every((word, at) => word === b[at]);
const agree = (a: TitleWords, b: TitleWords): boolean => compareTitles([a], [b], () => false).likeness !== "different";
export const label = (word: string): string => String(ordinalOf(word) ?? word);
export const partNumber = (elements: Elements): string[] =>
  elements.part.length > 0 ? elements.part : (elements.parent?.number ?? []);

/** A volume whose title is its set's, or says nothing, is known only by its number. */
function numberedOnly({ parent, titles }: Elements): boolean {
  return !parent?.title || saysNothing(titles[0].words) || agree(parent.title, titles[0]);
}

/** One record enters a volume under its set's title and its number. If `other` gives these as its set or series, its title. */
export function setInTitle(other: Elements, numbered: Elements): string | undefined {
  if (numbered.part.length === 0 || (other.series.length === 0 && !other.parent?.title)) return undefined;
  const whole = significant(numbered.titles[0].words).join(" ");
  const set = other.parent?.title;
  const sets = set ? [{ title: significant(set.words.slice(0, set.proper)).join(" "), number: partNumber(other) }] : [];
  return [...sets, ...other.series].find(
    ({ title, number }) => equal(number, numbered.part) && whole.startsWith(`${title} `),
  )?.title;
}

export const part: Rule = (a, b) => {
  const [x, y] = [partNumber(a), partNumber(b)];
  if (both(x, y)) return equal(x, y) ? undefined : FOUND.otherPart;
  if (x.length === y.length) return undefined;
  const [numbered, other, number] = x.length > 0 ? [a, b, x] : [b, a, y];
  // A record that counts all the volumes describes the set, though the first one's number has strayed into its title.
  if (String(number) === "1" && !numbered.parent && extent(a, b) === FOUND.volumes) return undefined;
  const { words } = other.titles[0];
  if (number.every((each) => words.some((word, at) => at > 0 && label(word) === each))) return undefined;
  if (setInTitle(other, numbered)) return undefined;
  if (numbered.part.length > 0 && !numbered.ledTitle) return FOUND.partAndWhole;
  return numberedOnly(numbered) ? FOUND.partAndWhole : undefined;
};

export const parent: Rule = (a, b) => {
  if (!a.parent?.title || !b.parent?.title) return undefined;
  const samePlace = a.citation && b.citation && compareCitations(a.citation, b.citation) === "same";
  const [p, q] = [a.parent.title, b.parent.title];
  const sameHost =
    share(a.parent.identifiers, b.parent.identifiers) || abbreviatesTitle(p, q) || abbreviatesTitle(q, p);
  if (!sameHost && !agree(p, q)) return FOUND.otherParent;
  if (a.citation && b.citation) return samePlace ? FOUND.parent : undefined;
  const [x, y] = both(a.parent.number, b.parent.number)
    ? [a.parent.number, b.parent.number]
    : [partNumber(a), partNumber(b)];
  if (!both(x, y)) return undefined;
  return equal(x, y) ? FOUND.parent : FOUND.otherPart;
};
