import { compareTitles, isCloser, type Likeness, type TitleComparison } from "./compare-titles.ts";
import type { Extent } from "./extent.ts";
import { type Finding, FOUND } from "./findings.ts";
import { sameName } from "./names.ts";
import { distinctiveness, type TitleWords } from "./title.ts";
import type { Traits } from "./traits.ts";
import { isSlip, numberOf, share } from "./words.ts";

/** Compares one aspect of two records. What either lacks counts neither for nor against. */
export type Rule = (a: Traits, b: Traits) => Finding | Finding[] | undefined;

const both = (a: readonly unknown[], b: readonly unknown[]): boolean => a.length > 0 && b.length > 0;
const equal = (a: string[], b: string[]): boolean => a.length === b.length && a.every((word, at) => word === b[at]);

const material: Rule = (a, b) => {
  if (a.kind !== b.kind) return FOUND.otherType;
  if (a.carrier !== b.carrier) return FOUND.otherCarrier;
  return a.extent.medium && b.extent.medium && a.extent.medium !== b.extent.medium ? FOUND.otherMedium : undefined;
};

const language: Rule = ({ languages: a }, { languages: b }) =>
  both(a, b) && !a.includes(b[0]) && !b.includes(a[0]) ? FOUND.otherLanguage : undefined;

const refersTo = (a: Traits, b: Traits): boolean =>
  a.others.some(
    (other) => (other === b.self && other !== a.self) || (b.numbers.includes(other) && !a.numbers.includes(other)),
  );

const reference: Rule = (a, b) => (refersTo(a, b) || refersTo(b, a) ? FOUND.namesOther : undefined);

const FAR_YEARS = 3;
const FIRST_ISBN = 1965;

const year: Rule = (a, b) => {
  if (!a.year || !b.year) return undefined;
  const apart = Math.abs(a.year - b.year);
  if (apart === 0)
    return a.year < FIRST_ISBN && a.isbn.length > 0 !== b.isbn.length > 0 ? FOUND.yearBeforeIsbn : FOUND.year;
  // Libraries often date a serial from the first issue that they hold.
  if (apart > FAR_YEARS) return a.kind === "serial" ? FOUND.otherYear : FOUND.farYear;
  if (a.years.includes(b.year) || b.years.includes(a.year)) return FOUND.commonYear;
  return apart === 1 ? FOUND.nextYear : FOUND.otherYear;
};

const total = ({ sequences }: Extent): number => sequences.reduce((sum, pages) => sum + pages, 0);

function comparePages(a: Extent, b: Extent): Finding {
  // Pamphlets often have the same few pages by chance.
  if (a.pages === b.pages) return a.pages > 16 ? FOUND.extent : FOUND.nearExtent;
  const most = Math.max(a.pages, b.pages);
  const apart = Math.min(...[a.pages, total(a)].flatMap((x) => [Math.abs(x - b.pages), Math.abs(x - total(b))]));
  if (apart <= (most > 16 ? 2 : 0)) return FOUND.nearExtent;
  return apart > Math.max(4, most / 10) ? FOUND.farExtent : FOUND.otherExtent;
}

const extent: Rule = ({ extent: a }, { extent: b }) => {
  if (a.pages && b.pages && (a.pages === b.pages || (a.volumes <= 1 && b.volumes <= 1))) return comparePages(a, b);
  const [x, y] = [a, b].map(({ volumes, pages }) => volumes || (pages ? 1 : 0));
  if (!x || !y || (x === 1 && y === 1)) return undefined;
  if (x === y) return a.pages && b.pages ? comparePages(a, b) : FOUND.nearExtent;
  return Math.min(x, y) > 1 && Math.max(x, y) === Number.POSITIVE_INFINITY ? undefined : FOUND.otherVolumes;
};

const height: Rule = ({ extent: a }, { extent: b }) =>
  a.height && b.height && Math.abs(a.height - b.height) > 3 ? FOUND.otherHeight : undefined;

const edition: Rule = (a, b) => {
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

const agree = (a: TitleWords, b: TitleWords): boolean => compareTitles(a, b, () => false).likeness !== "different";

/** A volume whose title is its set's, or says nothing, is known only by its number. */
function numberedOnly({ parent, titles }: Traits): boolean {
  if (!parent) return false;
  return !parent.title || distinctiveness(titles[0].words) === 0 || agree(parent.title, titles[0]);
}

const partNumber = (traits: Traits): string[] => (traits.part.length > 0 ? traits.part : (traits.parent?.number ?? []));

const part: Rule = (a, b) => {
  const [x, y] = [partNumber(a), partNumber(b)];
  if (both(x, y)) return equal(x, y) ? undefined : FOUND.otherPart;
  if (x.length === y.length) return undefined;
  const [numbered, other, number] = x.length > 0 ? [a, b, x] : [b, a, y];
  if (other.titles[0].words.slice(-1).some((word) => equal([String(numberOf(word))], number))) return undefined;
  if (numbered.part.length > 0) return FOUND.partAndWhole;
  return numbered.kind !== "article" && numberedOnly(numbered) ? FOUND.partAndWhole : undefined;
};

const parent: Rule = ({ parent: a }, { parent: b }) => {
  if (!a?.title || !b?.title) return undefined;
  if (!agree(a.title, b.title)) return FOUND.otherParent;
  if (!both(a.number, b.number)) return undefined;
  return equal(a.number, b.number) ? FOUND.parent : FOUND.otherPart;
};

const names: Rule = (a, b) => {
  const common = a.names.filter((name) => b.names.some((other) => sameName(name, other)));
  if (common.some((name) => name.person || b.names.some((other) => other.person && sameName(name, other))))
    return FOUND.author;
  const stated = (x: Traits, y: Traits): boolean =>
    x.names.some(
      ({ person, key, rest }) =>
        person &&
        y.responsibility.includes(key) &&
        (x.responsibility.includes(key) || y.names.length === 0 || share(rest, y.responsibility)),
    );
  if (stated(a, b) || stated(b, a)) return FOUND.author;
  if ([a, b].every((each) => each.names.some(({ person, primary }) => person && primary))) return FOUND.otherAuthor;
  if (common.length > 0) return FOUND.body;
  if (!both(a.names, b.names)) return undefined;
  return [a, b].every((each) => each.names.some(({ person }) => person)) ? FOUND.otherAuthor : FOUND.otherBody;
};

const LIKENESS: Partial<Record<Likeness, Finding>> = {
  respelt: FOUND.respeltTitle,
  shortened: FOUND.shortenedTitle,
  abridged: FOUND.abridgedTitle,
  extended: FOUND.extendedTitle,
};
const BY_WEIGHT = [FOUND.genericTitle, FOUND.oneWordTitle, FOUND.shortTitle, FOUND.title, FOUND.title, FOUND.longTitle];

const title: Rule = (a, b) => {
  const numbers = equal(partNumber(a), partNumber(b)) ? partNumber(a) : [];
  const isName = (word: string, { names }: Traits): boolean =>
    word.length > 1 && names.some(({ person, key, rest }) => person && (key === word || rest.includes(word)));
  const explained = (word: string): boolean =>
    numbers.includes(String(numberOf(word) ?? word)) || (isName(word, a) && isName(word, b));
  let best: TitleComparison = { likeness: "different", weight: 0 };
  for (const x of a.titles) {
    for (const y of b.titles) {
      const comparison = compareTitles(x, y, explained);
      if (isCloser(comparison, best)) best = comparison;
    }
  }
  if (best.likeness === "different") return FOUND.otherTitle;
  const findings = [BY_WEIGHT[Math.min(best.weight, BY_WEIGHT.length - 1)], LIKENESS[best.likeness] ?? []].flat();
  const vouched = (): boolean =>
    names(a, b) === FOUND.author || names(a, b) === FOUND.body || parent(a, b) === FOUND.parent;
  return best.weight === 0 && !vouched() ? [...findings, FOUND.anonymousGenericTitle] : findings;
};

function akin(a: string[], b: string[]): boolean {
  const abbreviates = (x: string, y: string): boolean => x.length > 2 && y.startsWith(x);
  const spells = (x: string[], y: string[]): boolean =>
    y.length > 1 && (x.includes(y.map(([initial]) => initial).join("")) || x.includes(y.join("")));
  return (
    a.some((x) => b.some((y) => x === y || abbreviates(x, y) || abbreviates(y, x) || isSlip(x, y))) ||
    spells(a, b) ||
    spells(b, a)
  );
}

const imprint: Rule = (a, b) => {
  const samePlace = both(a.places, b.places) ? akin(a.places, b.places) : undefined;
  const place = samePlace === undefined ? undefined : samePlace ? FOUND.place : FOUND.otherPlace;
  if (akin(a.publishers, b.publishers)) return FOUND.publisher;
  if (!both(a.publishers, b.publishers) || a.statePrinter || b.statePrinter) return place;
  // "The Society" in one record stands for the body that the other names in full, or its printer.
  const named = (x: Traits, y: Traits): boolean =>
    [...x.names, ...y.names].some(({ key, rest }) => x.publishers.includes(key) || share(x.publishers, rest));
  return samePlace !== false && (named(a, b) || named(b, a)) ? place : FOUND.otherPublisher;
};

const series: Rule = (a, b) => {
  const pairs = a.series.flatMap((x) =>
    b.series.filter((y) => x.title === y.title && both(x.number, y.number)).map((y) => [x.number, y.number]),
  );
  if (pairs.length === 0) return undefined;
  const within = (x: string[], y: string[]): boolean => x.every((label) => y.includes(label));
  return pairs.some(([x, y]) => within(x, y) || within(y, x)) ? FOUND.seriesNumber : FOUND.otherSeriesNumber;
};

function listed(
  field: "isbn" | "issn" | "fullTexts" | "documentNumbers",
  same: Finding | undefined,
  other: Finding,
): Rule {
  return (a, b) => (both(a[field], b[field]) ? (share(a[field], b[field]) ? same : other) : undefined);
}

const schemeOf = (number: string): string => number.slice(0, number.lastIndexOf(":"));

const numbers: Rule = ({ numbers: a }, { numbers: b }) => {
  if (share(a, b)) return FOUND.number;
  return share(a.map(schemeOf), b.map(schemeOf)) ? FOUND.otherNumber : undefined;
};

/** The cheapest vetoes come first, since the first veto ends a comparison. */
export const RULES: Rule[] = [
  material,
  year,
  language,
  extent,
  edition,
  part,
  title,
  parent,
  names,
  imprint,
  height,
  series,
  reference,
  listed("isbn", FOUND.isbn, FOUND.otherIsbn),
  listed("issn", FOUND.issn, FOUND.otherIssn),
  numbers,
  listed("documentNumbers", undefined, FOUND.otherDocumentNumber),
  listed("fullTexts", FOUND.fullText, FOUND.otherFullText),
];
