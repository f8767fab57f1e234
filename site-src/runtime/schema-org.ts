import { Cache } from "../../model/cache.ts";
import type { MaterialType, Name } from "../../model/record/document.ts";
import type { UnionRecord } from "../../model/record/union-record.ts";

const TYPES: Record<MaterialType, string> = {
  book: "Book",
  serial: "Periodical",
  article: "Article",
  thesis: "Thesis",
  manuscript: "Manuscript",
  score: "SheetMusic",
  sound: "AudioObject",
  video: "Movie",
  map: "Map",
  image: "VisualArtwork",
  software: "SoftwareApplication",
  object: "CreativeWork",
  mixed: "Collection",
};

/** By MARC relator code. */
const ROLES: Record<string, string> = { aut: "author", edt: "editor", trl: "translator" };

const roleOf = ({ role = "", primary }: Name): string =>
  Object.hasOwn(ROLES, role) ? ROLES[role] : primary ? "author" : "contributor";

const tags = new Cache<string, string[]>();

/** Intl turns a MARC code such as `ger` into the BCP 47 tag that schema.org wants, slowly. */
const languageTag = (code: string): string[] =>
  /^[a-z]{2,3}$/.test(code) ? tags.get(code, Intl.getCanonicalLocales) : [];

/** The record as JSON-LD, safe to stand within a `script` element. A copy is an offer to lend it. */
export function toLinkedData(record: UnionRecord, libraryName: (id: string) => string, url?: string): string {
  const named = (role: string): object[] | undefined =>
    record.names
      ?.filter((name) => roleOf(name) === role)
      .map(({ kind, text }) => ({ "@type": kind === "person" ? "Person" : "Organization", name: text }));
  const isBook = record.type === "book";
  const data = {
    "@context": "https://schema.org",
    "@type": TYPES[record.type],
    url,
    identifier: record.id,
    name: record.title,
    alternateName: record.titles?.filter(({ kind }) => kind !== "parent" && kind !== "work").map(({ text }) => text),
    author: named("author"),
    editor: named("editor"),
    translator: named("translator"),
    contributor: named("contributor"),
    publisher: record.publishers?.map((name) => ({ "@type": "Organization", name })),
    datePublished: record.year?.toString().padStart(4, "0"),
    bookEdition: isBook ? record.edition : undefined,
    isbn: isBook ? record.isbn : undefined,
    issn: record.type === "serial" ? record.issn : undefined,
    inLanguage: record.languages?.flatMap(languageTag),
    about: record.subjects?.map(({ text }) => text),
    isPartOf: record.series?.map(({ title }) => ({ "@type": "CreativeWorkSeries", name: title })),
    description: record.notes?.find(({ kind }) => kind === "summary")?.text,
    offers: record.holdings.map(({ library, shelfmark }) => ({
      "@type": "Offer",
      businessFunction: "http://purl.org/goodrelations/v1#LeaseOut",
      offeredBy: { "@type": "Library", name: libraryName(library) },
      sku: shelfmark,
    })),
  };
  // Consumers read a lone value more reliably than a list of one.
  const compact = (_: string, value: unknown): unknown => (Array.isArray(value) && value.length < 2 ? value[0] : value);
  return JSON.stringify(data, compact).replaceAll("<", "\\u003c");
}
