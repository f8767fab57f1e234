// The rules on what a publication is called, and which part of a whole it is.
import { compareTitles } from "./compare-titles.ts";
import { type Finding, FOUND } from "./findings.ts";
import type { Likeness } from "./gaps.ts";
import { compareGarbled } from "./garbled-titles.ts";
import type { Rule } from "./rules.ts";
import { extent } from "./rules-extent.ts";
import { names } from "./rules-names.ts";
import { samePrinting } from "./rules-publication.ts";
import { areSiblings } from "./sibling-titles.ts";
import { saysNothing, significant, type TitleWords } from "./title.ts";
import type { Traits } from "./traits.ts";
import { both, ordinalOf, share } from "./words.ts";

const equal = (a: string[], b: string[]): boolean => a.length === b.length && a.every((word, at) => word === b[at]);
const agree = (a: TitleWords, b: TitleWords): boolean => compareTitles([a], [b], () => false).likeness !== "different";
const label = (word: string): string => String(ordinalOf(word) ?? word);
const partNumber = (traits: Traits): string[] => (traits.part.length > 0 ? traits.part : (traits.parent?.number ?? []));

/** A volume whose title is its set's, or says nothing, is known only by its number. */
function numberedOnly({ parent, titles }: Traits): boolean {
  return !parent?.title || saysNothing(titles[0].words) || agree(parent.title, titles[0]);
}

/** One record enters a volume under its set's title and its number. If `other` gives these as a series, its title. */
function setAsSeries(other: Traits, numbered: Traits): string | undefined {
  if (numbered.part.length === 0 || other.series.length === 0) return undefined;
  const whole = significant(numbered.titles[0].words).join(" ");
  return other.series.find(({ title, number }) => equal(number, numbered.part) && whole.startsWith(`${title} `))?.title;
}

export const part: Rule = (a, b) => {
  const [x, y] = [partNumber(a), partNumber(b)];
  if (both(x, y)) return equal(x, y) ? undefined : FOUND.otherPart;
  if (x.length === y.length) return undefined;
  const [numbered, other, number] = x.length > 0 ? [a, b, x] : [b, a, y];
  // A record that counts all the volumes describes the set, whatever number has strayed into its title.
  const { volumes } = numbered.extent;
  if (
    !numbered.parent &&
    number[0] === "1" &&
    volumes > 1 &&
    volumes < 100 &&
    volumes === other.extent.volumes &&
    number.length === 1
  )
    return undefined;
  const { words } = other.titles[0];
  if (number.every((each) => words.some((word, at) => at > 0 && label(word) === each))) return undefined;
  if (setAsSeries(other, numbered)) return undefined;
  if (numbered.part.length > 0 && !(numbered.parent && label(numbered.titles[0].words[0] ?? "") === number[0]))
    return FOUND.partAndWhole;
  return numbered.kind !== "article" && numberedOnly(numbered) ? FOUND.partAndWhole : undefined;
};

export const parent: Rule = (a, b) => {
  if (!a.parent?.title || !b.parent?.title) return undefined;
  if (!agree(a.parent.title, b.parent.title)) return FOUND.otherParent;
  const [x, y] = both(a.parent.number, b.parent.number)
    ? [a.parent.number, b.parent.number]
    : [partNumber(a), partNumber(b)];
  if (!both(x, y)) return undefined;
  return equal(x, y) ? FOUND.parent : FOUND.otherPart;
};

const LIKENESS: Partial<Record<Likeness, Finding>> = {
  respelt: FOUND.respeltTitle,
  shortened: FOUND.shortenedTitle,
  reworded: FOUND.rewordedTitle,
};
const VOUCHING = [FOUND.author, FOUND.coauthor, FOUND.body, FOUND.parent];
const BY_WEIGHT = [FOUND.genericTitle, FOUND.oneWordTitle, FOUND.shortTitle, FOUND.title, FOUND.title, FOUND.longTitle];

export const title: Rule = (a, b) => {
  // Where the parts differ, their own rule says so.
  const numbers = partNumber(a).concat(partNumber(b));
  // "Proceedings" and "Proceedings of the Conference on Salt", where that conference is the author of both.
  const generic = saysNothing(a.titles[0].words) || saysNothing(b.titles[0].words);
  const isName = (word: string, { names }: Traits): boolean =>
    word.length > 1 &&
    names.some(
      ({ person, key, rest }, at) => (person || (generic && at === 0)) && (key === word || rest.includes(word)),
    );
  const ofSet = (setAsSeries(a, b) ?? setAsSeries(b, a))?.split(" ") ?? [];
  const explained = (word: string): boolean =>
    ofSet.includes(word) ||
    (numbers.length > 0 && numbers.includes(label(word))) ||
    (isName(word, a) && isName(word, b));
  let { likeness, weight } = compareTitles(a.titles, b.titles, explained);
  if (likeness === "different" && samePrinting(a, b))
    ({ likeness, weight } = compareGarbled(a, b, extent(a, b) === FOUND.extent && names(a, b) === FOUND.author));
  if (likeness === "different" || areSiblings(a, b, likeness)) return FOUND.otherTitle;
  const flaw = likeness === "reworded" && a.kind === "score" ? FOUND.rewordedMusic : LIKENESS[likeness];
  const findings = [BY_WEIGHT[Math.min(weight, BY_WEIGHT.length - 1)], flaw ?? []].flat();
  const vouched = weight > 0 || share([names(a, b), parent(a, b)], VOUCHING);
  return vouched ? findings : [...findings, FOUND.anonymousGenericTitle];
};
