// The spreadsheets that programs write. A column that a dialect does not list is read by its usual header.
import type { Meaning } from "./usual-headers.ts";

/** Takes the values out of a cell. A pattern gives its first group, at every match if it is global. */
export type Picker = RegExp | ((cell: string, cellUnder: (header: string) => string) => string);

export interface Dialect {
  name: string;
  /** Matches the headers, in lower case and joined by line ends. */
  sign: RegExp;
  /** A header, or a pattern for several, with its meaning. One cell may have several rules. */
  columns: [header: string | RegExp, Meaning, Picker?][];
  /** Headers that would be misread, or that hold their owner's private notes. */
  unused?: string[] | "others";
}

const all = (...headers: string[]): RegExp =>
  new RegExp(`^${headers.map((each) => `(?=(?:[^]*\\n)?${each}(?:\\n|$))`).join("")}`);
const COMMA_LIST = /([^,]+)/g;
const ANGLE_LIST = /<([^<>]+)>/g;

const hasIsbn = (cellUnder: (header: string) => string): boolean =>
  /(\d-?){9}/.test(`${cellUnder("print_identifier")} ${cellUnder("online_identifier")}`);

/** "v. 39 (1926)-v. 61 (1948)", or open at its end. */
function kbartRun(_: string, cellUnder: (header: string) => string): string {
  const [first, last] = ["first", "last"].map((end) => {
    const [volume, year] = [cellUnder(`num_${end}_vol_online`), cellUnder(`date_${end}_issue_online`).slice(0, 4)];
    return volume ? `v. ${volume}${year && ` (${year})`}` : year;
  });
  return first && `${first}-${last}`;
}

/** A DSpace field, such as dc.date.issued, in any language. */
const field = (names: string): RegExp => new RegExp(`^dc(terms)?\\.(${names})(\\[.*\\])?$`);
const BAR_LIST = /(.+?)(?:\|\||$)/gs;

export const SLIMS_HEADER = `title gmd_name edition isbn_issn publisher_name publish_year collation series_title
  call_number language_name place_name classification notes image sor authors topics item_code`.split(/\s+/);

export const DIALECTS: Dialect[] = [
  {
    name: "KBART",
    sign: all("publication_title", "(print|online)_identifier"),
    columns: [
      ["title_id", "id"],
      ["publication_title", "title"],
      [/^(print|online)_identifier$/, "isbn"],
      // A list of printed holdings has words where the address would be.
      ["title_url", "url", /^(https?:.*)/],
      ["title_url", "note", /^(?!https?:)(.+)/],
      ["title_url", "type", (cell) => (cell.startsWith("http") ? "online" : "")],
      ["location", "location"],
      ["first_author", "author"],
      ["first_editor", "editor"],
      ["publisher_name", "publisher"],
      // The first KBART listed only serials, and had no type.
      ["publication_title", "type", (_, under) => under("publication_type") || (hasIsbn(under) ? "book" : "serial")],
      ["monograph_volume", "volume"],
      ["monograph_edition", "edition"],
      [
        "publication_title",
        "year",
        (_, under) => under("date_monograph_published_print") || under("date_monograph_published_online"),
      ],
      // Where a serial has no other date, the first year that is online stands for it.
      ["date_first_issue_online", "year", (cell) => cell && `${cell.slice(0, 4)}-`],
      ["date_first_issue_online", "run", kbartRun],
    ],
    unused: "others",
  },
  {
    name: "Zotero",
    sign: all("key", "item type", "publication title"),
    columns: [
      ["key", "id"],
      ["item type", "type"],
      ["publication title", "host"],
      ["abstract note", "summary"],
      ["pages", "hostPages"],
      [/^(manual|automatic) tags$/, "subject"],
      ["series", "series"],
    ],
    unused: ["date", "notes", "type", "medium", "section", "country", "series title"],
  },
  {
    name: "Calibre",
    sign: /^(author_sort|title_sort|series_index)$/m,
    columns: [
      // The sort form of a name is inverted, as a catalogue wants it, but it may list fewer authors.
      [
        "authors",
        "author",
        (cell, under) => {
          const [names, inverted] = [cell, under("author_sort")].map((list) => list.split(" & "));
          return names.map((name, at) => (inverted[at]?.includes(",") ? inverted[at] : name)).join("; ");
        },
      ],
      ["comments", "summary"],
      // Calibre writes the year 101 for an unknown date, and a place in the series for a book that is in none.
      ["pubdate", "year", /^(?!0101)(\d{4})/],
      ["series_index", "seriesNumber", (cell, under) => under("series") && cell],
      ["tags", "subject", COMMA_LIST],
      ["identifiers", "doi", /\bdoi:([^,]+)/],
    ],
    unused: ["cover"],
  },
  {
    name: "LibraryThing",
    sign: all("primary author", "publication"),
    columns: [
      // "Heron Press (2006), Edition: 5th, 300 pages", or a library's "London : Heron Press, 2006."
      ["publication", "publisher", /^(?:[^:(]+?:(?<!Edition:) )?(?!\d|Edition:)([^(,]+)/],
      ["publication", "place", /^([^:(]+?) ?:(?<!Edition:) /],
      ["publication", "edition", /Edition: ([^,]+)/],
      ["page count", "extent", (cell) => (/^\d+$/.test(cell) ? `${cell} pages` : cell)],
      ["tags", "subject", COMMA_LIST],
      ["subjects", "subject", (cell) => cell.replaceAll(" > ", " -- ")],
      ["other call number", "shelfmark"],
    ],
    unused: ["summary", "physical description", "comment", "comments"],
  },
  {
    name: "Goodreads",
    sign: all("author l-f"),
    columns: [
      // "The ebb (Tides, #2)"
      ["title", "title", (cell) => cell.replace(/ \([^()]+#[\d.-]+\)$/, "")],
      ["title", "series", / \(([^()#]+?),? #[^()]+\)$/],
      ["title", "seriesNumber", / \([^()#]+#([\d.-]+)[^()]*\)$/],
      ["author l-f", "author"],
      ["additional authors", "contributor", COMMA_LIST],
      ["binding", "type", (cell) => cell.replace(/^kindle edition$/i, "ebook")],
    ],
    unused: ["author"],
  },
  {
    name: "DSpace",
    sign: /^dc(terms)?\.title(\[.*\])?$/m,
    columns: [
      ["id", "id"],
      [field("title"), "title", BAR_LIST],
      [field("title\\.alternative|alternative"), "variantTitle", BAR_LIST],
      [field("creator|contributor\\.author"), "author", BAR_LIST],
      [field("contributor\\.editor"), "editor", BAR_LIST],
      [field("contributor(\\.(other|advisor|illustrator))?"), "contributor", BAR_LIST],
      [field("date\\.issued|issued|date"), "year", BAR_LIST],
      [field("publisher"), "publisher", BAR_LIST],
      [field("format\\.extent|extent"), "extent", BAR_LIST],
      [field("relation\\.ispartofseries"), "series", /^([^;|]+)/],
      [field("relation\\.ispartofseries"), "seriesNumber", /^[^;|]+;([^|]+)/],
      [field("relation\\.(ispartof|journal)|ispartof"), "host", BAR_LIST],
      [field("identifier\\.isbn"), "isbn", BAR_LIST],
      [field("identifier\\.e?issn"), "issn", BAR_LIST],
      [/^\w+\.identifier\.doi(\[.*\])?$/, "doi", BAR_LIST],
      [field("identifier\\.ur[il]"), "url", BAR_LIST],
      [field("subject\\.ddc"), "dewey", BAR_LIST],
      [field("subject(\\.(?!ddc|lcc|classification)\\w+)?"), "subject", BAR_LIST],
      [field("language(\\.iso)?"), "language", BAR_LIST],
      [field("type"), "type", BAR_LIST],
      [field("description\\.abstract|abstract|description"), "summary"],
      [field("description\\.tableofcontents"), "contents"],
    ],
  },
  {
    name: "SLiMS",
    sign: all("gmd_name"),
    columns: [
      ["gmd_name", "type"],
      ["language_name", "language"],
      ["place_name", "place"],
      ["notes", "summary"],
      ["authors", "author", ANGLE_LIST],
      ["topics", "subject", ANGLE_LIST],
    ],
  },
  {
    name: "Koha report",
    sign: /^(\w+\.)?(itemcallnumber|publishercode|copyrightdate|homebranch|holdingbranch)$/m,
    columns: [
      [/^(\w+\.)?itemcallnumber$/, "shelfmark"],
      [/^(\w+\.)?homebranch$/, "library"],
      [/^(\w+\.)?publishercode$/, "publisher"],
      [/^(\w+\.)?(copyrightdate|publicationyear)$/, "year"],
      [/^(\w+\.)?editionstatement$/, "edition"],
      [/^(\w+\.)?(seriestitle|collectiontitle)$/, "series"],
      [/^(\w+\.)?unititle$/, "originalTitle"],
      [/^(\w+\.)?(itype|itemtype)$/, "type"],
      [/^(\w+\.)?(itemlost|withdrawn)$/, "withdrawn"],
    ],
  },
];

export function dialectOf(header: readonly string[]): Dialect | undefined {
  const names = header.join("\n").toLowerCase();
  return DIALECTS.find(({ sign }) => sign.test(names));
}
