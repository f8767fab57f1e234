// The rules on when, where and in what shape something was published.
import type { Extent } from "./extent.ts";
import { type Finding, FOUND } from "./findings.ts";
import type { Rule } from "./rules.ts";
import { FIRST_ISBN, type Traits } from "./traits.ts";
import { both, isSlip, share } from "./words.ts";

const YEARS_OF_REPRINTS = 3;

function yearsApart({ dates: a }: Traits, { dates: b }: Traits): number {
  let least = Number.POSITIVE_INFINITY;
  for (const [from, to] of a)
    for (const [start, end] of b) least = Math.min(least, Math.max(0, start - to, from - end));
  return least;
}

/** A decade or a century has no likeliest year. */
const likeliestYears = ({ dates }: Traits): number[] =>
  dates.filter(([from, to]) => to - from < 9).map(([from, to]) => (from + to) / 2);

const isOld = ({ dates }: Traits): boolean => dates.some(([from]) => from < FIRST_ISBN);

/** Books from before ISBNs were catalogued on cards, and typed in long after, without the book in hand. */
const onCards = (a: Traits, b: Traits): boolean => [a, b].every((each) => isOld(each) && each.isbn.length === 0);

export const year: Rule = (a, b) => {
  if (!both(a.dates, b.dates)) return undefined;
  const apart = yearsApart(a, b);
  if (apart === 0) {
    if (!share(likeliestYears(a), likeliestYears(b))) return FOUND.nearYear;
    return isOld(a) && isOld(b) && a.isbn.length > 0 !== b.isbn.length > 0 ? FOUND.yearBeforeIsbn : FOUND.year;
  }
  // The first volume of a set was often issued again, or dated by its first part.
  if (apart <= YEARS_OF_REPRINTS && a.lastYear > 0 && a.lastYear === b.lastYear) return FOUND.lastYear;
  // Libraries often date a serial from the first issue that they hold.
  if (apart > YEARS_OF_REPRINTS && a.kind !== "serial") return FOUND.farYear;
  return apart === 1 ? FOUND.nextYear : FOUND.otherYear;
};

const total = ({ sequences }: Extent): number => sequences.reduce((sum, pages) => sum + pages, 0);
/** Pamphlets often have the same few pages by chance. */
const PAMPHLET = 16;

function comparePages(a: Extent, b: Extent): Finding {
  if (a.pages === b.pages) return a.pages > PAMPHLET ? FOUND.extent : FOUND.nearExtent;
  const most = Math.max(a.pages, b.pages);
  if (Math.min(a.pages, b.pages) > most / 2 && (a.sequences.includes(b.pages) || b.sequences.includes(a.pages)))
    return FOUND.nearExtent;
  const apart = Math.min(...[a.pages, total(a)].flatMap((x) => [Math.abs(x - b.pages), Math.abs(x - total(b))]));
  if (apart <= (most > PAMPHLET ? 2 : 0)) return FOUND.nearExtent;
  if (most > PAMPHLET && (a.front + a.pages === b.pages || b.front + b.pages === a.pages) && !(a.front && b.front))
    return FOUND.nearExtent;
  if (apart <= most / 50 || ((a.rough || b.rough) && apart <= most / 4)) return FOUND.looseExtent;
  return apart > Math.max(4, most / 10) ? FOUND.farExtent : FOUND.otherExtent;
}

/** How many volumes it may be said to have: "2 v. in 1" and "293, 258 p." are both one and two. */
function volumeCounts({ volumes, bound, sequences }: Extent): number[] {
  if (volumes) return [volumes, bound];
  return sequences.length > 0 ? [1, sequences.filter((pages) => pages > 100).length || 1] : [];
}

function compareExtents(a: Extent, b: Extent): Finding | undefined {
  if (a.pages && b.pages && (a.pages === b.pages || (a.bound <= 1 && b.bound <= 1))) return comparePages(a, b);
  const [x, y] = [volumeCounts(a), volumeCounts(b)];
  if (!both(x, y)) return undefined;
  const single = x.includes(1) && y.includes(1) && (x[0] === 1 || x[0] !== y[0]);
  if (single || (x[0] === Number.POSITIVE_INFINITY && y[0] === x[0])) return undefined;
  if (share(x, y)) return a.pages && b.pages ? comparePages(a, b) : x[0] === y[0] ? FOUND.volumes : FOUND.nearExtent;
  const [fewer, more] = [Math.min(x[0], y[0]), Math.max(x[0], y[0])];
  if (fewer > 1 && more === Number.POSITIVE_INFINITY) return undefined;
  // A set grows after its first cataloguer has counted it.
  return fewer > 2 && more - fewer === 1 ? FOUND.otherExtent : FOUND.otherVolumes;
}

/** Sets that are still open, and "1 v. (various pagings)". */
function unpagedAlike(a: Extent, b: Extent): boolean {
  return [a, b].every(({ volumes, pages, height }) => volumes && !pages && height) && a.height === b.height;
}

export const extent: Rule = (a, b) => {
  // The record of an open set often has no date, and its height is then all that tells one edition from another.
  const undatedSets = [a, b].every(
    ({ dates, extent }) => dates.length === 0 && extent.volumes === Number.POSITIVE_INFINITY,
  );
  if (undatedSets && a.extent.height > 0 && a.extent.height === b.extent.height) return FOUND.nearExtent;
  const found = compareExtents(a.extent, b.extent);
  if (!found) return unpagedAlike(a.extent, b.extent) ? FOUND.unpaged : undefined;
  if (found !== FOUND.farExtent && found !== FOUND.otherExtent && found !== FOUND.otherVolumes) return found;
  const [x, y] = [a, b].map(({ extent }) => (extent.volumes > 1 ? extent.volumes : extent.pages));
  return onCards(a, b) && Math.max(x, y) < 2 * Math.min(x, y) ? FOUND.oldExtent : found;
};

export const height: Rule = ({ extent: a }, { extent: b }) =>
  a.height && b.height && Math.abs(a.height - b.height) > 3 ? FOUND.otherHeight : undefined;

export const edition: Rule = (a, b) => {
  const [x, y] = [a.edition, b.edition];
  if (x.number && y.number) return x.number === y.number ? FOUND.edition : FOUND.otherEdition;
  if (x.later !== y.later) {
    const silent = x.later ? b : a;
    if (silent.edition.number === 1) return FOUND.otherEdition;
    // A record too brief to give its pages would not give its edition either.
    return silent.extent.pages || silent.extent.volumes ? FOUND.laterEdition : undefined;
  }
  if (!both(x.words, y.words)) return undefined;
  const alike = x.words.some((word) => y.words.some((other) => word.startsWith(other) || other.startsWith(word)));
  return alike ? FOUND.edition : x.later ? undefined : FOUND.otherEdition;
};

function akin(a: string[], b: string[]): boolean {
  const shortens = (x: string, y: string): boolean =>
    x.length > 2 && (y.startsWith(x) || (x.length > 4 && y.endsWith(x)));
  const spells = (x: string[], y: string[]): boolean =>
    y.length > 1 && (x.includes(y.map(([initial]) => initial).join("")) || x.includes(y.join("")));
  return (
    a.some((x) => b.some((y) => x === y || shortens(x, y) || shortens(y, x) || isSlip(x, y))) ||
    spells(a, b) ||
    spells(b, a)
  );
}

export const imprint: Rule = (a, b) => {
  const abbreviates = (x: Traits, y: Traits): boolean => share(x.acronyms, y.publishers);
  if (akin(a.publishers, b.publishers) || abbreviates(a, b) || abbreviates(b, a)) return FOUND.publisher;
  const samePlace = akin(a.places, b.places) || share(a.places, b.publishers) || share(b.places, a.publishers);
  const place = samePlace ? FOUND.place : both(a.places, b.places) ? FOUND.otherPlace : undefined;
  if (!both(a.publishers, b.publishers) || a.statePrinter || b.statePrinter) return place;
  // One record gives the issuing body as publisher, where the other gives its printer.
  const isBody = (words: string[]): boolean =>
    [...a.names, ...b.names].some(({ key, rest }) => words.includes(key) || share(words, rest));
  return place !== FOUND.otherPlace && (isBody(a.publishers) || isBody(b.publishers)) ? place : FOUND.otherPublisher;
};

export const series: Rule = (a, b) => {
  // A yearly series is cited by its year as well as by its number.
  const isYear = ([label]: string[], { dates }: Traits): boolean =>
    dates.some(([from]) => Math.abs(from - Number(label)) <= YEARS_OF_REPRINTS);
  const comparable = (x: string[], y: string[]): boolean =>
    both(x, y) && (x.length > 1 || y.length > 1 || x[0].length === y[0].length || isYear(x, a) === isYear(y, b));
  const pairs = a.series.flatMap((x) =>
    b.series.filter((y) => x.title === y.title && comparable(x.number, y.number)).map((y) => [x.number, y.number]),
  );
  if (pairs.length === 0) return undefined;
  const within = (x: string[], y: string[]): boolean => x.every((label) => y.includes(label));
  if (pairs.some(([x, y]) => within(x, y) || within(y, x))) return FOUND.seriesNumber;
  // A book in a series and a subseries has two numbers, which cataloguers swap.
  const swapped = a.series.some((x) =>
    b.series.some((y) => x.number.length > 0 && String(x.number) === String(y.number)),
  );
  return swapped ? undefined : FOUND.otherSeriesNumber;
};

/** Two old books agree in year, imprint and extent, so a slip in what else they say is likelier than a coincidence. */
export function sameOldPrinting(a: Traits, b: Traits): boolean {
  const agreeing = [FOUND.year, FOUND.publisher, FOUND.place, FOUND.extent, FOUND.volumes, FOUND.nearExtent];
  return onCards(a, b) && [year, extent, imprint].every((rule) => agreeing.includes(rule(a, b) as Finding));
}
