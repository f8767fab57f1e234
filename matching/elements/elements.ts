import type { Carrier, MaterialType, VirtualDocument } from "../../model/record/document.ts";
import { type Romanized, romanizedBy } from "../text/scripts.ts";
import { wordsOf } from "../text/words.ts";
import { forMatching } from "../titles/retitle.ts";
import { designation, partOf, readTitle, significant, type TitleWords, titlesOf } from "../titles/title.ts";
import { type Citation, readCitation } from "./citation.ts";
import { type Credits, readCredits } from "./credits.ts";
import { type Dating, readDates } from "./dates.ts";
import { type EditionStatement, readEdition } from "./edition.ts";
import { type Extent, readExtent } from "./extent.ts";
import { type Imprint, readImprint } from "./imprint.ts";
import { type NameWords, readName } from "./names.ts";
import { readScale } from "./scale.ts";

/** The elements of a description, parsed for comparing. What is unknown is empty or 0. */
export interface Elements extends Dating {
  /** Its member and id. */
  self: string;
  /** The ids and control numbers of the other records that it names. */
  others: string[];
  /** The year in which a set was completed. */
  lastYear: number;
  kind: string;
  carrier: Carrier;
  carrierDisputed: boolean;
  languages: string[];
  romanized: Romanized;
  titles: TitleWords[];
  /** The volume or part, where the record itself says so. */
  part: string[];
  /** The words in which it says so. */
  partWords: string[];
  /** The set or the host that it belongs to, and its number there. */
  parent?: { title?: TitleWords; number: string[] };
  /** An article's place in its host. */
  citation?: Citation;
  names: NameWords[];
  /** The persons who are responsible for the work itself. For music, its composers. */
  authors: NameWords[];
  byBody: boolean;
  /** Its translators and performers. */
  interpreters: NameWords[];
  responsibility: string[];
  credits: Credits;
  edition: EditionStatement;
  imprint: Imprint;
  extent: Extent;
  scale: number;
  series: { title: string; number: string[] }[];
  isbn: string[];
  issn: string[];
  /** Control numbers, as "scheme:value". */
  numbers: string[];
  /** Their schemes. */
  schemes: string[];
  /** The number that a government gives each of its documents. */
  documentNumbers: string[];
  fullTexts: string[];
}

export const FIRST_ISBN = 1966;

export const isOld = ({ dates }: Elements): boolean => dates.some(([from]) => from < FIRST_ISBN);

/** Books from before ISBNs were catalogued on cards, and typed in long after, without the book in hand. */
export const bothBeforeIsbns = (a: Elements, b: Elements): boolean =>
  a.isbn.length + b.isbn.length === 0 && isOld(a) && isOld(b);

/** Types that one library gives where another gives "book". */
const KINDS: Partial<Record<MaterialType, string>> = { thesis: "book", manuscript: "book" };
const INTERPRETERS = ["trl", "prf", "cnd", "nrt", "sng", "itr"];
const RECORDED: MaterialType[] = ["sound", "video", "score"];

function othersNamed(member: string, { relations = [] }: VirtualDocument): string[] {
  const others: string[] = [];
  for (const { id, identifiers = [] } of relations) {
    if (id) others.push(`${member} ${id}`);
    for (const { scheme, value } of identifiers) others.push(`${scheme}:${value}`);
  }
  return others;
}

function authorsOf({ names = [] }: VirtualDocument): NameWords[] {
  const authors = names.filter(({ kind, primary }) => kind === "person" && primary);
  const composers = authors.filter(({ role }) => role === "cmp");
  return (composers.length > 0 ? composers : authors).map(readName);
}

function languagesOf({ languages = [] }: VirtualDocument): string[] {
  const known = languages.filter((code) => code !== "und" && code !== "mul" && code !== "zxx");
  // Many libraries code both written forms of Norwegian as one.
  return known.includes("nob") || known.includes("nno") ? [...known, "nor"] : known;
}

/** `ignored` holds the identifiers that the overrides file ignores, as "scheme:value". */
export function elementsOf(member: string, source: VirtualDocument, ignored: ReadonlySet<string>): Elements {
  const document = forMatching(source);
  const titles = titlesOf(document);
  const parent = document.relations?.find(({ kind }) => kind === "set" || kind === "host");
  const type = document.type === "article" && !parent ? "book" : document.type;
  const kind = document.level === "serial" ? "serial" : (KINDS[type] ?? type);
  const carrier = document.carrier === "other" ? undefined : document.carrier;
  const allowed = (scheme: string, values: string[] = []): string[] =>
    values.filter((value) => !ignored.has(`${scheme}:${value}`));
  const identifiers = (document.identifiers ?? []).filter(
    ({ scheme, value }) => ignored.size === 0 || !ignored.has(`${scheme}:${value}`),
  );
  const { dates, copyright, open } = readDates(document);
  return {
    self: `${member} ${document.id}`,
    others: othersNamed(member, document),
    dates,
    copyright,
    open,
    lastYear: kind === "serial" ? 0 : (document.endYear ?? 0),
    kind,
    carrier: carrier ?? "print",
    carrierDisputed: document.carrierDisputed === true,
    languages: languagesOf(document),
    romanized: romanizedBy(source),
    titles,
    part: partOf(document, titles[0]),
    partWords: document.part ? wordsOf(document.part) : [],
    parent: parent && {
      title: parent.title ? readTitle(parent.title) : undefined,
      number: kind === "article" ? [] : designation(parent.volume ?? ""),
    },
    citation: kind === "article" ? readCitation(parent?.volume) : undefined,
    names: (document.names ?? []).map(readName),
    authors: authorsOf(document),
    byBody: document.names?.some(({ kind, primary }) => kind !== "person" && primary) ?? false,
    interpreters: (document.names ?? []).filter(({ role }) => role && INTERPRETERS.includes(role)).map(readName),
    responsibility: wordsOf(document.responsibility ?? ""),
    credits: readCredits(document.responsibility),
    edition: readEdition(document),
    imprint: readImprint(document),
    extent: readExtent(kind === "serial" ? undefined : document.extent, RECORDED.includes(document.type)),
    scale: readScale(document),
    series: (document.series ?? []).map(({ title, number }) => ({
      title: significant(wordsOf(title.split(" / ", 1)[0])).join(" "),
      number: designation(number ?? ""),
    })),
    isbn: allowed("isbn", document.isbn),
    // On anything else, an ISSN is that of its series or its host.
    issn: kind === "serial" ? allowed("issn", document.issn) : [],
    numbers: identifiers.map(({ scheme, value }) => `${scheme}:${value}`),
    schemes: identifiers.map(({ scheme }) => scheme),
    documentNumbers: (document.classifications ?? [])
      .filter(({ scheme }) => scheme === "sudoc")
      .map(({ number }) => number.toLowerCase().replace(/\s/g, "")),
    fullTexts:
      carrier === "online"
        ? (document.links ?? []).filter(({ fullText }) => fullText).map(({ url }) => url.replace(/^\w+:/, ""))
        : [],
  };
}
