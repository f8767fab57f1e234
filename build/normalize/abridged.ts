import type { VirtualDocument } from "../../model/record/document.ts";

/** The short form of a record, for a line in a list. It reads in a fraction of the whole's time. */
export type Abridged = Pick<VirtualDocument, "id" | "title" | "type" | "year" | "holdings"> & {
  /** Those responsible for the work, or else the first name of all. */
  authors: string[];
  publisher?: string;
  isbn?: string;
};

export function abridge({ id, title, type, year, holdings, names = [], publishers, isbn }: VirtualDocument): Abridged {
  const primary = names.filter((name) => name.primary);
  const authors = (primary.length > 0 ? primary : names.slice(0, 1)).slice(0, 3).map(({ text }) => text);
  return { id, title, type, year, holdings, authors, publisher: publishers?.[0], isbn: isbn?.[0] };
}

/** The line under a title in a list: "Eco, Umberto · Bompiani, 1980". */
export function detailsOf({ authors, publisher, year }: Abridged): string {
  return [authors.join("; "), [publisher, year].filter(Boolean).join(", ")].filter(Boolean).join(" · ");
}
