import type { Field, MarcRecord } from "../model/record/marc.ts";

/** A row of `books.tsv`. In a title, `*` stands before the first filing word. */
export type Book = Record<
  | "language"
  | "author"
  | "dates"
  | "title"
  | "place"
  | "publisher"
  | "year"
  | "dewey"
  | "subjects"
  | "original"
  | "series",
  string
>;

export interface Copy {
  book: Book;
  id: string;
  shelfmark: string;
}

export const listOf = (cell: string): string[] => cell.split(";").filter(Boolean);

/** Subfields are pairs of a code and a value. Empty ones are left out, and so is a field without its first. */
function field(tag: string, indicators: string, ...pairs: [string, string | undefined][]): Field[] {
  const subfields = pairs.flatMap(([code, value]) => (value ? { code, value } : []));
  return pairs[0][1] ? [{ tag, ind1: indicators[0], ind2: indicators[1], subfields }] : [];
}

function subjects(tag: string, indicators: string, book: Book): Field[] {
  return listOf(book.subjects).flatMap((subject) =>
    field(tag, indicators, ...subject.split(" -- ").map((part, index): [string, string] => [index ? "x" : "a", part])),
  );
}

const responsibility = (book: Book): string =>
  listOf(book.author)
    .map((name) => name.split(/[,،] /).reverse().join(" "))
    .join(", ");

export function marc21({ book, id, shelfmark }: Copy): MarcRecord {
  const [title, subtitle] = book.title.replace("*", "").split(" : ");
  const [author, ...others] = listOf(book.author);
  const nonFiling = Math.max(0, book.title.indexOf("*"));
  const fields = [
    { tag: "001", value: id },
    { tag: "008", value: `200101s${book.year}    xx            000 0 ${book.language} d` },
    ...field("041", "1 ", ["a", book.original && book.language]),
    ...field("082", "04", ["a", book.dewey]),
    ...field("100", "1 ", ["a", `${author}${book.dates && ","}`], ["d", book.dates && `${book.dates}.`]),
    ...field("240", "10", ["a", book.original]),
    ...field(
      "245",
      `1${nonFiling}`,
      ["a", `${title} ${subtitle ? ":" : "/"}`],
      ["b", subtitle && `${subtitle} /`],
      ["c", responsibility(book)],
    ),
    ...field("264", " 1", ["a", `${book.place} :`], ["b", `${book.publisher},`], ["c", `${book.year}.`]),
    ...field("490", "0 ", ["a", book.series]),
    ...subjects("650", " 4", book),
    ...others.flatMap((name) => field("700", "1 ", ["a", name])),
    ...field("852", "  ", ["h", shelfmark]),
  ];
  return { leader: "00000nam a2200000 i 4500", fields };
}

export function unimarc({ book, id, shelfmark }: Copy): MarcRecord {
  const [title, subtitle] = book.title.replace(/^(.*)\*/, "\u0098$1\u009c").split(" : ");
  const names = listOf(book.author).map((name) => name.split(", "));
  const fields = [
    { tag: "001", value: id },
    ...field("100", "  ", ["a", `20200101d${book.year}    u  y0itay50      ba`]),
    ...field("101", book.original ? "1 " : "0 ", ["a", book.language]),
    ...field("200", "1 ", ["a", title], ["e", subtitle], ["f", responsibility(book)]),
    ...field("210", "  ", ["a", book.place], ["c", book.publisher], ["d", book.year]),
    ...field("225", "2 ", ["a", book.series]),
    ...field("454", " 0", ["t", book.original]),
    ...subjects("606", "  ", book),
    ...field("676", "  ", ["a", book.dewey]),
    ...names.flatMap(([surname, given], index) =>
      field(index ? "701" : "700", " 1", ["a", surname], ["b", given], ["f", book.dates]),
    ),
    ...field("852", "  ", ["j", shelfmark]),
  ];
  return { leader: "00000nam0 2200000   450 ", fields };
}
