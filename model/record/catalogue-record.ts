import type { Description, Form, Level, MaterialType } from "./document.ts";
import type { UnionRecord } from "./union-record.ts";

/** A record in JSON, as programs get it. Keys may be added; none is ever renamed. */
export interface CatalogueRecord {
  id: string;
  /** Shared by the editions, translations and formats of one work. It is the id of the earliest. */
  work: string | null;
  title: string;
  authors: string[];
  edition: string | null;
  place: string | null;
  publisher: string | null;
  year: number | null;
  /** The date as written. */
  date: string | null;
  extent: string | null;
  language: string | null;
  country: string | null;
  type: MaterialType;
  forms: Form[];
  level: Level;
  cover: string | null;
  isbn: string[];
  issn: string[];
  otherTitles: string[];
  series: string[];
  subjects: string[];
  dewey: string[];
  notes: string[];
  identifiers: { scheme: string; value: string }[];
  links: { url: string; label: string; note?: string }[];
  sources: { member: string; id: string; url?: string }[];
  holdings: {
    library: string;
    shelfmark?: string;
    location?: string;
    extent?: string;
    note?: string;
    onOrder?: true;
    notForLoan?: true;
  }[];
  related: { kind: string; id: string; title: string; volume?: string; depth?: number; label?: string }[];
}

/** Publishers, printers, sellers, owners and dedicatees have headings too, but had no hand in the work. */
const NOT_AUTHORS = ["pbl", "prt", "fmo", "bsl", "dst", "dte", "hnr", "spn", "pat"];

export function deweyNumbers(description: Description): string[] {
  return (description.classifications ?? []).filter(({ scheme }) => scheme === "dewey").map(({ number }) => number);
}

const withoutGaps = <T extends object>(whole: T): T =>
  Object.fromEntries(Object.entries(whole).filter(([, value]) => value !== undefined)) as T;

export function toCatalogueRecord(record: UnionRecord): CatalogueRecord {
  return {
    id: record.id,
    work: record.work ?? null,
    title: record.title,
    authors: [...new Set(record.names?.flatMap(({ text, role = "" }) => (NOT_AUTHORS.includes(role) ? [] : text)))],
    edition: record.edition ?? null,
    place: record.places?.[0] ?? null,
    publisher: record.publishers?.[0] ?? null,
    year: record.year ?? null,
    date: record.date ?? null,
    extent: record.extent ?? null,
    language: record.languages?.[0] ?? null,
    country: record.country ?? null,
    type: record.type,
    forms: record.forms ?? [],
    level: record.level,
    cover: record.cover ?? null,
    isbn: record.isbn ?? [],
    issn: record.issn ?? [],
    otherTitles: (record.titles ?? []).map(({ text }) => text),
    series: (record.series ?? []).map(({ title }) => title),
    subjects: (record.subjects ?? []).map(({ text }) => text),
    dewey: deweyNumbers(record),
    notes: (record.notes ?? []).map(({ text }) => text),
    identifiers: (record.identifiers ?? []).map(({ scheme, value }) => ({ scheme, value })),
    links: (record.links ?? []).map(({ url, label, note }) => withoutGaps({ url, label, note })),
    sources: record.sources.map(({ member, id, url }) => ({ member, id, ...(url && { url }) })),
    holdings: record.holdings.map(({ source: _, ...holding }) => withoutGaps(holding)),
    related: (record.related ?? []).map(({ kind, id, title, volume, depth, label }) =>
      withoutGaps({ kind, id, title, volume, depth, label }),
    ),
  };
}
