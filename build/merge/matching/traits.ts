import type { Carrier, MaterialType, VirtualDocument } from "../../../model/document.ts";
import { type Extent, readExtent } from "./extent.ts";
import { EDITION_WORDS, LATER_EDITION, PRINTINGS, SMALL, STATE_PRINTER, TRADE_WORDS } from "./lexicon.ts";
import { type NameWords, readName } from "./names.ts";
import { designation, partOf, readTitle, significant, type TitleWords, titlesOf } from "./title.ts";
import { fold, isDigits, numberOf, plainNumbers, split, wordsOf } from "./words.ts";

/** All that matching compares of a record. What is unknown is empty or 0. */
export interface Traits {
  /** Its member and id. */
  self: string;
  /** The ids and control numbers of the other records that it names. */
  others: string[];
  /** The years in which it may have been published, as ranges. */
  dates: [from: number, to: number][];
  /** The year in which a set was completed. */
  lastYear: number;
  kind: string;
  carrier: Carrier;
  carrierByCode: boolean;
  languages: string[];
  titles: TitleWords[];
  /** The volume or part, where the record itself says so. */
  part: string[];
  /** The set or the host that it belongs to, and its number there. */
  parent?: { title?: TitleWords; number: string[] };
  names: NameWords[];
  /** One of its names is a person who is responsible for the work itself. */
  byPerson: boolean;
  byBody: boolean;
  /** Its translators and performers. */
  interpreters: NameWords[];
  responsibility: string[];
  edition: { number: number; later: boolean; words: string[] };
  publishers: string[];
  /** The initials of its publishers' names. */
  acronyms: string[];
  /** Its publisher is a government's printer. */
  statePrinter: boolean;
  places: string[];
  extent: Extent;
  series: { title: string; number: string[] }[];
  isbn: string[];
  issn: string[];
  /** Control numbers, as "scheme:value". */
  numbers: string[];
  /** The number that a government gives each of its documents. */
  documentNumbers: string[];
  fullTexts: string[];
}

export const FIRST_ISBN = 1966;

/** Types that one library gives where another gives "book". */
const KINDS: Partial<Record<MaterialType, string>> = { thesis: "book", manuscript: "book" };
const INTERPRETERS = ["trl", "prf", "cnd", "nrt", "sng", "itr"];
const RECORDED: MaterialType[] = ["sound", "video", "score"];

export function tradeWords(texts: string[] = []): string[] {
  const words = wordsOf(texts.join(" "));
  return words.filter((word) => word.length > 1 && !isDigits(word) && !SMALL.has(word) && !TRADE_WORDS.has(word));
}

/** "Presses universitaires de France" and "P.U.F." both give "puf". */
function acronymOf(publisher: string): string[] {
  const words = wordsOf(publisher).filter((word) => word.length === 1 || !SMALL.has(word));
  return words.length > 2 ? [words.map(([initial]) => initial).join("")] : [];
}

/** The coded year, and the year as written, since either may be wrong. "[189-]" is a decade, and "1855?" about then. */
function datesOf({ year, date = "" }: VirtualDocument): Traits["dates"] {
  if (year && date.length <= 6 && !date.includes("?") && date.includes(String(year))) return [[year, year]];
  const [, digits, blanks] = /(?<!\d)(1[4-9]\d?|20\d?)(-{1,2}|\.{1,2}|\?{1,2}|_{1,2})(?![-\d])/.exec(date) ?? [];
  const written = Number(/(?<!\d)\d{4}(?!\d)/.exec(date.replace(/.*i\. ?e\./, ""))?.[0]);
  if (blanks && !written) return [[Number(digits.padEnd(4, "0")), Number(digits.padEnd(4, "9"))]];
  const slack = /\?|\bca\b|circa/.test(date) ? 2 : 0;
  return [...new Set([year, written])].flatMap((each): Traits["dates"] => (each ? [[each - slack, each + slack]] : []));
}

function readEdition(text: string | undefined): Traits["edition"] {
  if (!text) return { number: 0, later: false, words: [] };
  const statement = plainNumbers(fold(text.split("/", 1)[0]));
  const words = split(statement);
  const number = words.find((word, at) => (numberOf(word) ?? 1000) < 1000 && !PRINTINGS.has(words[at + 1]));
  const count = number === undefined ? 0 : (numberOf(number) as number);
  return {
    number: count,
    later: count > 1 || (count === 0 && LATER_EDITION.test(statement)),
    words: words.filter((word) => word !== number && !SMALL.has(word) && !EDITION_WORDS.has(word)),
  };
}

function parentOf({ relations }: VirtualDocument): Traits["parent"] {
  const parent = relations?.find(({ kind }) => kind === "set" || kind === "host");
  return (
    parent && { title: parent.title ? readTitle(parent.title) : undefined, number: designation(parent.volume ?? "") }
  );
}

/** `ignored` holds the identifiers that the overrides file blocks, as "scheme:value". */
export function traitsOf(member: string, document: VirtualDocument, ignored: ReadonlySet<string>): Traits {
  const titles = titlesOf(document);
  const parent = parentOf(document);
  const type = document.type === "article" && !parent ? "book" : document.type;
  const kind = document.level === "serial" ? "serial" : (KINDS[type] ?? type);
  const carrier = document.carrier === "other" ? undefined : document.carrier;
  const publishers = document.publishers?.flatMap((publisher) => publisher.split(/(?=for sale by)/i)) ?? [];
  const others = publishers.filter((publisher) => !STATE_PRINTER.test(publisher));
  const allowed = (scheme: string, values: string[] = []): string[] =>
    values.filter((value) => !ignored.has(`${scheme}:${value}`));
  return {
    self: `${member} ${document.id}`,
    others: (document.relations ?? []).flatMap(({ id, identifiers = [] }) => [
      ...(id ? [`${member} ${id}`] : []),
      ...identifiers.map(({ scheme, value }) => `${scheme}:${value}`),
    ]),
    dates: datesOf(document),
    lastYear: kind === "serial" ? 0 : (document.endYear ?? 0),
    kind,
    carrier: carrier ?? "print",
    carrierByCode: document.carrierByCode === true,
    languages: document.languages?.filter((code) => code !== "und" && code !== "mul" && code !== "zxx") ?? [],
    titles,
    part: partOf(document, titles[0]),
    parent,
    names: (document.names ?? []).map(readName),
    byPerson: document.names?.some(({ kind, primary }) => kind === "person" && primary) ?? false,
    byBody: document.names?.some(({ kind, primary }) => kind !== "person" && primary) ?? false,
    interpreters: (document.names ?? []).filter(({ role }) => role && INTERPRETERS.includes(role)).map(readName),
    responsibility: wordsOf(document.responsibility ?? ""),
    edition: readEdition(document.edition),
    publishers: tradeWords(others),
    acronyms: others.flatMap(acronymOf),
    statePrinter: others.length < publishers.length,
    places: tradeWords(document.places),
    extent: readExtent(kind === "serial" ? undefined : document.extent, RECORDED.includes(document.type)),
    series: (document.series ?? []).map(({ title, number }) => ({
      title: significant(wordsOf(title)).join(" "),
      number: designation(number ?? ""),
    })),
    isbn: allowed("isbn", document.isbn),
    // On anything else, an ISSN is that of its series or its host.
    issn: kind === "serial" ? allowed("issn", document.issn) : [],
    numbers: (document.identifiers ?? [])
      .map(({ scheme, value }) => `${scheme}:${value}`)
      .filter((number) => !ignored.has(number)),
    documentNumbers: (document.classifications ?? [])
      .filter(({ scheme }) => scheme === "sudoc")
      .map(({ number }) => number.toLowerCase().replace(/\s/g, "")),
    fullTexts:
      carrier === "online"
        ? (document.links ?? []).filter(({ fullText }) => fullText).map(({ url }) => url.replace(/^\w+:/, ""))
        : [],
  };
}
