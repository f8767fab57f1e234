import type { Carrier, MaterialType, VirtualDocument } from "../../model/record/document.ts";
import { inOneScript, type Romanized, romanizedBy } from "../text/scripts.ts";
import { wordsOf } from "../text/words.ts";
import { forMatching } from "../titles/retitle.ts";
import {
  designation,
  partOf,
  readTitle,
  saysNothing,
  significant,
  type TitleWords,
  titlesOf,
} from "../titles/title.ts";
import { withoutQualifiers, wordsIn } from "../works/work-title.ts";
import { type Citation, readCitation } from "./citation.ts";
import { type Credits, readCredits } from "./credits.ts";
import { copyrightOf, type Dates, readDates } from "./dates.ts";
import { type EditionStatement, readEdition } from "./edition.ts";
import { type Extent, isUnseen, readExtent } from "./extent.ts";
import { type Imprint, readImprint } from "./imprint.ts";
import { type Material, readMaterial } from "./material.ts";
import { type NameWords, readName } from "./names.ts";

/** The elements of a description, parsed for comparing. What is unknown is empty or 0. */
export interface Elements {
  /** Its member and id. */
  self: string;
  /** The ids and control numbers of the other records that it names. */
  others: string[];
  dates: Dates;
  copyright: number;
  /** The record was made while its set was still appearing: "1943-". */
  open: boolean;
  /** The record was made before publication. */
  unseen: boolean;
  kind: string;
  carrier: Carrier;
  languages: string[];
  romanized: Romanized;
  titles: TitleWords[];
  /** For a volume that has a title of its own in `titles`, the one that its set's leads. */
  ledTitle?: TitleWords;
  /** For films and music, the telling words of each title proper: parallel, original, uniform and variant too. */
  knownAs: string[];
  /** The volume or part, where the record itself says so. */
  part: string[];
  /** The words in which it says so. */
  partWords: string[];
  /** The set or the host that it belongs to, and its number there. */
  parent?: { title?: TitleWords; number: string[]; identifiers: string[] };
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
  material: Material;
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

/** Until then a book that was printed again got a new year on its title page, and no number shows that it is the same. */
export const bothBeforeIsbns = (a: Elements, b: Elements): boolean =>
  a.isbn.length + b.isbn.length === 0 && isOld(a) && isOld(b);

/** Types that one library gives where another gives "book". */
const KINDS: Partial<Record<MaterialType, string>> = { thesis: "book", manuscript: "book" };
const INTERPRETERS = ["trl", "prf", "cnd", "nrt", "sng", "itr"];
const PLAYED: MaterialType[] = ["sound", "video"];
const RETITLED: MaterialType[] = [...PLAYED, "score"];

function othersNamed(member: string, { relations = [] }: VirtualDocument): string[] {
  const others: string[] = [];
  for (const { id, identifiers = [] } of relations) {
    if (id) others.push(`${member} ${id}`);
    for (const { scheme, value } of identifiers) others.push(`${scheme}:${value}`);
  }
  return others;
}

function authorsOf({ names = [], type }: VirtualDocument): NameWords[] {
  // One library enters a film under its director, another under its writer, and a third under nobody.
  if (type === "video") return [];
  const authors = names.filter(({ kind, primary }) => kind === "person" && primary);
  const composers = authors.filter(({ role }) => role === "cmp");
  return (composers.length > 0 ? composers : authors).map(readName);
}

function languagesOf({ languages = [] }: VirtualDocument): string[] {
  const known = languages.filter((code) => code !== "und" && code !== "mul" && code !== "zxx");
  // Many libraries code both written forms of Norwegian as one.
  return known.includes("nob") || known.includes("nno") ? [...known, "nor"] : known;
}

function knownAs({ type, title, properLength, titles = [] }: VirtualDocument): string[] {
  if (!RETITLED.includes(type)) return [];
  const others = titles
    .filter(({ kind }) => kind !== "work" && kind !== "parent")
    .map(({ text }) => withoutQualifiers(text));
  return [title.slice(0, properLength), ...title.split(" = ").slice(1), ...others]
    .map((text) => wordsIn(text.split(" : ", 1)[0]))
    .flatMap((words) => (saysNothing(words) ? [] : words.join(" ")));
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
  const unseen = isUnseen(document);
  return {
    self: `${member} ${document.id}`,
    others: othersNamed(member, document),
    dates: readDates(document),
    copyright: copyrightOf(document),
    open: /\d{4}\]? ?-[\s\].]*$/.test(document.date ?? ""),
    unseen,
    kind,
    carrier: document.forms?.includes("large-print")
      ? "large-print"
      : PLAYED.includes(type) && carrier !== "online"
        ? "other"
        : (carrier ?? "print"),
    languages: languagesOf(document),
    romanized: romanizedBy(source),
    titles,
    ledTitle: document.ownTitleAt === 0 ? readTitle(inOneScript(source).title) : undefined,
    knownAs: knownAs(document),
    part: partOf(document, titles[0]),
    partWords: document.part ? wordsOf(document.part) : [],
    parent: parent && {
      title: parent.title ? readTitle(parent.title) : undefined,
      number: kind === "article" ? [] : designation(parent.volume ?? ""),
      identifiers: parent.identifiers?.map(({ value }) => value) ?? [],
    },
    citation: kind === "article" ? readCitation(parent?.volume) : undefined,
    names: (document.names ?? []).map(readName),
    authors: authorsOf(document),
    byBody: document.names?.some(({ kind, primary }) => kind !== "person" && primary) ?? false,
    interpreters: (document.names ?? []).filter(({ role }) => role && INTERPRETERS.includes(role)).map(readName),
    responsibility: wordsOf(document.responsibility ?? ""),
    credits: readCredits(document),
    edition: readEdition(document),
    imprint: readImprint(document),
    extent: readExtent(kind === "serial" || unseen || PLAYED.includes(type) ? undefined : document.extent),
    material: readMaterial(document),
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
