import type { Comparison, Note } from "./compare.ts";

const NOTES: Record<Note, string> = {
  "check-digit": "The number has the wrong length or check digit.",
  rounded: "A spreadsheet has rounded the number. Format its column as text, and type it again.",
  "no-words": "The entry has no title and no number.",
  "other-title": "The record with this number has another title.",
  "local-id": "The number is only a library's own id for this record.",
  "which-edition": "The work is held, but this edition cannot be told from the others.",
  alike: "The record is similar.",
  "number-only": "No record has this number. With a title, other editions would be looked for.",
  "on-order": "Every copy is still on order.",
};

export const ROW_HEADER = [
  "entry",
  "given",
  "result",
  "record",
  "title",
  "author",
  "year",
  "holders",
  "libraries",
  "copies",
  "last_copy",
  "shelfmarks",
  "note",
] as const;

/** What is shown of a comparison. It keeps no record, so a long list takes little memory. */
export interface Row extends Pick<Comparison, "result" | "note"> {
  given: string;
  ids: string[];
  title?: string;
  author?: string;
  year?: number;
  /** Those with a copy that is not on order. */
  libraries: string[];
  copies: number;
  /** Of the same edition, if a library was chosen: whether no other has it. */
  isLast?: boolean;
  /** The chosen library's. */
  shelfmarks: string[];
}

export function rowOf({ entry, result, records, note }: Comparison, library?: string): Row {
  const copies = records.flatMap(({ holdings }) => holdings).filter(({ onOrder }) => !onOrder);
  const libraries = [...new Set(copies.map((copy) => copy.library))].sort();
  const [first] = records;
  return {
    given: entry.given,
    result,
    note: note ?? (first && copies.length === 0 ? "on-order" : undefined),
    ids: records.map(({ id }) => id),
    title: first?.title,
    author: first?.names?.[0]?.text,
    year: first?.year,
    libraries,
    copies: copies.length,
    isLast: library && result === "same edition" ? libraries.join() === library : undefined,
    shelfmarks: [...new Set(copies.flatMap((copy) => (copy.library === library && copy.shelfmark) || []))],
  };
}

/** The cells under `ROW_HEADER`. `index` counts from 0. */
export function cellsOf(row: Row, index: number): (string | number | undefined)[] {
  const { given, result, ids, title, author, year, libraries, copies, isLast, shelfmarks, note } = row;
  const held = [libraries.length, libraries.join(" | "), copies, isLast === undefined ? "" : isLast ? "yes" : "no"];
  return [
    index + 1,
    given,
    result,
    ids.join(" | "),
    title,
    author,
    year,
    ...held,
    shelfmarks.join(" | "),
    note && NOTES[note],
  ];
}
