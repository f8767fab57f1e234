import type { VirtualDocument } from "../../model/record/document.ts";

/** The short form of a record, for a link to it or a line in a list. It reads in a fraction of the whole's time. */
export type Abridged = Pick<VirtualDocument, "id" | "title" | "type" | "carrier" | "year" | "holdings"> & {
  author?: string;
  /** Those responsible for the work, or else the first name of all. */
  authors: string[];
  publisher?: string;
  isbn?: string;
  /** Its number in its set, or its place in its host. */
  volume?: string;
  /** Its uniform and original titles. */
  originals?: string[];
};

export function abridge(document: VirtualDocument): Abridged {
  const { id, title, type, carrier, year, holdings, names = [], publishers, isbn, relations, part, titles } = document;
  const originals = titles?.filter(({ kind }) => kind === "original" || kind === "uniform");
  const primary = names.filter((name) => name.primary);
  return {
    id,
    title,
    type,
    carrier,
    year,
    holdings,
    author: names[0]?.text,
    authors: (primary.length > 0 ? primary : names.slice(0, 1)).slice(0, 3).map(({ text }) => text),
    publisher: publishers?.[0],
    isbn: isbn?.[0],
    volume: relations?.find(({ kind, volume }) => volume && (kind === "set" || kind === "host"))?.volume ?? part,
    originals: originals?.length ? originals.map(({ text }) => text) : undefined,
  };
}

/** The line under a title in a list: "Eco, Umberto · Bompiani, 1980". */
export function detailsOf({ authors, publisher, year }: Abridged): string {
  return [authors.join("; "), [publisher, year].filter(Boolean).join(", ")].filter(Boolean).join(" · ");
}
