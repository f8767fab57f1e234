import type { VirtualDocument } from "../../model/record/document.ts";
import { HOLDING, packAll, type Whole } from "../../model/record/packed-description.ts";

/** What a link to a record, or a line about it in a list, is made from. It reads in a fraction of the whole's time. */
export type Abridged = Pick<VirtualDocument, "id" | "title" | "type" | "carrier" | "year" | "holdings"> & {
  author?: string;
  publisher?: string;
  isbn?: string;
  /** Its number in its set, or its place in its host. */
  volume?: string;
  /** Its uniform and original titles. */
  originals?: string[];
};

export function abridge(document: VirtualDocument): Abridged {
  const { id, title, type, carrier, year, holdings, names, publishers, isbn, relations, part, titles } = document;
  const originals = titles?.filter(({ kind }) => kind === "original" || kind === "uniform");
  return {
    id,
    title,
    type,
    carrier,
    year,
    holdings,
    author: names?.[0]?.text,
    publisher: publishers?.[0],
    isbn: isbn?.[0],
    volume: relations?.find(({ kind, volume }) => volume && (kind === "set" || kind === "host"))?.volume ?? part,
    originals: originals?.length ? originals.map(({ text }) => text) : undefined,
  };
}

export function abridgedLine(abridged: Abridged): string {
  const { id, title, type, carrier, year, holdings, author, publisher, isbn, volume, originals } = abridged;
  const own = [id, title, type, carrier, year, packAll(holdings, HOLDING), author, publisher, isbn, volume, originals];
  return JSON.stringify(own);
}

export function readAbridgedLine(line: string): Whole<Abridged> {
  const p = JSON.parse(line);
  return {
    id: p[0],
    title: p[1],
    type: p[2],
    carrier: p[3] ?? undefined,
    year: p[4] ?? undefined,
    holdings: p[5].map(HOLDING.unpack),
    author: p[6] ?? undefined,
    publisher: p[7] ?? undefined,
    isbn: p[8] ?? undefined,
    volume: p[9] ?? undefined,
    originals: p[10] ?? undefined,
  };
}
