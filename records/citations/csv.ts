import { type CatalogueRecord, toCatalogueRecord } from "../../model/record/catalogue-record.ts";
import type { UnionRecord } from "../../model/record/union-record.ts";

type Cell = string | number | null | undefined;

function csvCell(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  // A spreadsheet runs a cell that starts with one of these as a formula, even between quotes.
  const text = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(cell) ? `'${cell}` : cell;
  // Spreadsheets in much of Europe split on semicolons.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line of CSV, with its line end, whose text a spreadsheet will not run. */
export function csvLine(cells: readonly Cell[]): string {
  return `${cells.map(csvCell).join(",")}\r\n`;
}

/** Columns may be added at the end; none is ever renamed or moved. */
const COLUMNS: Record<string, (record: CatalogueRecord) => Cell | string[]> = {
  id: (record) => record.id,
  title: (record) => record.title,
  authors: (record) => record.authors,
  edition: (record) => record.edition,
  place: (record) => record.place,
  publisher: (record) => record.publisher,
  year: (record) => record.year,
  extent: (record) => record.extent,
  language: (record) => record.language,
  type: (record) => record.type,
  isbn: (record) => record.isbn,
  issn: (record) => record.issn,
  series: (record) => record.series,
  subjects: (record) => record.subjects,
  dewey: (record) => record.dewey,
  links: (record) => record.links.map(({ url }) => url),
  sources: (record) => record.sources.map(({ member, id }) => `${member}:${id}`),
  holdings: (record) =>
    record.holdings.map(({ library, shelfmark }) => (shelfmark ? `${library}: ${shelfmark}` : library)),
};

export const CSV_HEADER: string = csvLine(Object.keys(COLUMNS));

export function toCsvRow(record: UnionRecord): string {
  const flat = toCatalogueRecord(record);
  const cells = Object.values(COLUMNS).map((column) => column(flat));
  return csvLine(cells.map((cell) => (Array.isArray(cell) ? cell.join(" | ") : cell)));
}
