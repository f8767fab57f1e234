// The rules on when something was published, in which edition and in which series.
import type { VirtualDocument } from "../../model/record/document.ts";
import { readDates } from "../elements/dates.ts";
import { bothBeforeIsbns, type Elements, isOld } from "../elements/elements.ts";
import { type Evidence, FOUND } from "../evidence.ts";
import { both, comparable, share } from "../text/words.ts";
import { extent } from "./extent.ts";
import { imprint } from "./imprint.ts";
import type { Rule } from "./rule.ts";

/** Libraries date one printing by its title page, its copyright or its deposit, which may be this far apart. */
const NEAR_YEARS = 3;

function yearsApart({ dates: a }: Elements, { dates: b }: Elements): number {
  let least = Number.POSITIVE_INFINITY;
  for (const [from, to] of a)
    for (const [start, end] of b) least = Math.min(least, Math.max(0, start - to, from - end));
  return least;
}

/** A decade or a century has no likeliest year. */
const likeliestYears = ({ dates }: Elements): number[] =>
  dates.filter(([from, to]) => to - from < 9).map(([from, to]) => (from + to) / 2);

/** A record that was made before publication has the year that the publisher hoped for. */
const isForecast = (early: Elements, late: Elements): boolean => early.unseen && early.dates[0][0] < late.dates[0][0];

export const year: Rule = (a, b) => {
  if (!both(a.dates, b.dates)) return undefined;
  const apart = yearsApart(a, b);
  if (apart === 0) {
    if (!share(likeliestYears(a), likeliestYears(b))) return FOUND.nearYear;
    return isOld(a) && isOld(b) && a.isbn.length > 0 !== b.isbn.length > 0 ? FOUND.yearBeforeIsbn : FOUND.year;
  }
  // Libraries often date a serial from the first issue that they hold.
  if (apart > NEAR_YEARS && a.kind !== "serial") return FOUND.farYear;
  if (apart === 1 && (isForecast(a, b) || isForecast(b, a))) return FOUND.forecastYear;
  // One library gives the year of printing, and the other that of copyright.
  const datesBack = (x: Elements, y: Elements): boolean => likeliestYears(y).includes(x.copyright);
  if (apart <= NEAR_YEARS && (datesBack(a, b) || datesBack(b, a)) && imprint(a, b) === FOUND.publisher)
    return FOUND.copyrightYear;
  if (apart > 1) return FOUND.otherYear;
  // A set is dated by its first volume or by its first part.
  if (a.extent.volumes > 1 && b.extent.volumes > 1) return FOUND.setYear;
  // A year apart may be a title page against a copyright date, but not if anything else shows a new printing.
  const restated = a.edition.words.length > 0 !== b.edition.words.length > 0;
  const moved = comparable(a.imprint.places, b.imprint.places) && !share(a.imprint.places, b.imprint.places);
  const repaged = both(a.extent.sequences, b.extent.sequences) && a.extent.pages !== b.extent.pages;
  return restated || moved || (repaged && bothBeforeIsbns(a, b)) ? FOUND.otherYear : FOUND.nextYear;
};

/**
 * Two records whose spans of years do not overlap meet the veto above, so they need not even be read. `document` is
 * what `forMatching` gives.
 */
export function spanOf(document: VirtualDocument): [from: number, to: number] {
  const dates = readDates(document);
  if (dates.length === 0 || document.level === "serial") return [0, 20_000];
  const years = dates.flat();
  return [Math.max(0, Math.min(...years)), Math.max(...years) + NEAR_YEARS];
}

const isIn = (words: string[]) => (word: string) =>
  words.some((other) => word.startsWith(other) || other.startsWith(word));

export const edition: Rule = (a, b) => {
  const [x, y] = [a.edition, b.edition];
  if (x.number && y.number && x.number !== y.number) return FOUND.otherEdition;
  if (x.special !== y.special) return both(x.words, y.words) ? FOUND.otherEdition : FOUND.specialEdition;
  if (x.number && y.number) {
    const namedApart = both(x.names, y.names) && !x.names.some(isIn(y.words)) && !y.names.some(isIn(x.words));
    return namedApart ? FOUND.namedEdition : FOUND.edition;
  }
  if (x.later !== y.later) {
    const silent = x.later ? b : a;
    if (silent.edition.number === 1) return FOUND.otherEdition;
    // A record too brief to give its pages would not give its edition either.
    return silent.extent.pages || silent.extent.volumes ? FOUND.laterEdition : undefined;
  }
  if (!comparable(x.words, y.words)) return undefined;
  if (x.later) return x.words.some(isIn(y.words)) ? FOUND.edition : undefined;
  // In a language that is not known here, the word that both have may be the one for "edition".
  return x.words.every(isIn(y.words)) || y.words.every(isIn(x.words)) ? FOUND.edition : FOUND.otherEdition;
};

type Series = Elements["series"][number];

export const series: Rule = (a, b) => {
  const pairs = a.series.flatMap((x) =>
    b.series.filter((y) => x.title === y.title && both(x.number, y.number)).map((y) => [x, y]),
  );
  if (pairs.length === 0) return undefined;
  const within = (x: string[], y: string[]): boolean => x.every((label) => y.includes(label));
  const agreeing = pairs.filter(([x, y]) => within(x.number, y.number) || within(y.number, x.number));
  // Many papers are bound in one volume of a larger series, so its number does not outweigh their own.
  const differing = pairs.filter(([{ title }]) => !agreeing.some(([each]) => each.title === title));
  if (differing.length === 0) return FOUND.seriesNumber;
  // A book in a series and a subseries has two numbers, which cataloguers swap.
  const elsewhere = ({ title, number }: Series, { series }: Elements): boolean =>
    series.some((each) => each.title !== title && String(each.number) === String(number));
  const swapped = differing.every(([x, y]) => elsewhere(x, b) || elsewhere(y, a));
  return swapped ? undefined : FOUND.otherSeriesNumber;
};

const OF_ONE_PRINTING = [FOUND.year, FOUND.publisher, FOUND.place, FOUND.extent, FOUND.volumes, FOUND.nearExtent];

/** They agree in year, imprint and extent, so a slip in what else they say is likelier than a coincidence. */
export function samePrinting(a: Elements, b: Elements): boolean {
  const agrees = (found: ReturnType<Rule>): boolean => OF_ONE_PRINTING.includes(found as Evidence);
  if (!agrees(year(a, b))) return false;
  const [pages, publisher] = [extent(a, b), imprint(a, b)];
  return agrees(pages) && (agrees(publisher) || (publisher === undefined && pages === FOUND.extent));
}
