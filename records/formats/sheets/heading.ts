// Finds a spreadsheet's separator and header, and refuses text that is no table.
import type { ReadingSettings } from "../../../model/config/reading.ts";
import { SchedarioError } from "../../../model/errors.ts";
import { excerpt } from "../../findings.ts";
import { LIMITS } from "../../limits.ts";
import { withoutLink } from "./cells.ts";
import { columnIndex, columnMeanings, configuredColumns } from "./column-headers.ts";
import { DELIMITERS, firstRows, isBlank, likeliestDelimiter, type Row } from "./csv.ts";
import { SLIMS_HEADER } from "./dialects.ts";

/** How far down the header is looked for. */
const HEADER_ROWS = 100;
const RARE_DELIMITERS = [..."^~:#*!$@/\\=+%& \x1f"];

interface Heading {
  delimiter: string;
  /** -1 if there is no header. */
  row: number;
  header: string[];
  recognised: number;
}

/** Whether the rows below a header go with it. Prose and program text have the separator only here and there. */
function isTable(header: string[], below: Row[], delimiter: string, isSure: boolean): boolean {
  const widths = below.filter((row) => !isBlank(row)).map(({ cells }) => cells.length);
  const share = (fits: (width: number) => boolean): number => widths.filter(fits).length / widths.length;
  if (widths.length < 3) return DELIMITERS.includes(delimiter) || !(share((width) => width === header.length) < 1);
  if (!DELIMITERS.includes(delimiter)) return share((width) => width === header.length) >= 0.8;
  return isSure || header.length === 1 || share((width) => width > 1) >= 0.5;
}

/** SLiMS writes no header unless it is asked to. Its last three cells are lists in angle brackets. */
function isSlims(rows: Row[]): boolean {
  const lists = rows.map(({ cells }) => (cells.length === SLIMS_HEADER.length ? cells.slice(-3).join("") : "?"));
  return lists.filter((list) => /^<.*>$/s.test(list)).length > rows.length / 2;
}

function bestHeading(text: string, delimiters: string[], settings: ReadingSettings): Heading | undefined {
  const named = configuredColumns(settings).filter(([, name]) => columnIndex(name, []) < 0);
  let best: Heading | undefined;
  for (const delimiter of delimiters) {
    const rows = firstRows(text, delimiter, HEADER_ROWS + 30);
    for (const [row, { cells }] of rows.slice(0, HEADER_ROWS).entries()) {
      const header = cells.slice(0, LIMITS.columns).map((cell) => withoutLink(cell).trim());
      const found = named.filter(([, name]) => columnIndex(name, header) >= 0).length;
      const usual = columnMeanings(header, {}).filter(Boolean);
      const recognised = found + usual.length;
      const titled =
        usual.includes("title") || (settings.columns?.title !== undefined && (found > 0 || usual.length > 1));
      // One lone "Title" is a header only at the top of the file, and "Title: our export" is a line of prose.
      const lone = row < 6 && DELIMITERS.includes(delimiter) && (header.length > 1 || /^[\p{L} ]+$/u.test(header[0]));
      const believable = recognised > 1 || found > 0 || lone;
      const isBetter = titled && believable && recognised > (best?.recognised ?? 0);
      // A workbook's rows leave out their empty last cells.
      const isSure = settings.format !== undefined || found > 0 || recognised > 2;
      if (isBetter && isTable(header, rows.slice(row + 1, row + 31), delimiter, isSure))
        best = { delimiter, row, header, recognised };
      // Below a good header, every row is data.
      if (best?.delimiter === delimiter && best.recognised > 2) break;
    }
  }
  return best;
}

export function findHeading(text: string, settings: ReadingSettings): Heading {
  const given = settings.delimiter?.replace("tab", "\t");
  const delimiter = given ?? likeliestDelimiter(text);
  if (settings.header !== false) {
    const found =
      bestHeading(text, given ? [given] : DELIMITERS, settings) ??
      (given ? undefined : bestHeading(text, RARE_DELIMITERS, settings));
    if (found) return found;
  }
  const rows = firstRows(text, delimiter, HEADER_ROWS);
  const first = rows.findIndex((row) => !isBlank(row) && !/^sep=/i.test(row.cells[0]));
  const cells = rows[first]?.cells ?? [];
  const byPlace = configuredColumns(settings).every(([, name]) => columnIndex(name, []) >= 0);
  const filled = rows.filter((row) => !isBlank(row));
  if (settings.columns?.title !== undefined) {
    const needed = Math.max(...configuredColumns(settings).map(([, name]) => columnIndex(name, []) + 1));
    if (byPlace && settings.format !== "xlsx" && filled.every(({ cells }) => cells.length < needed)) {
      throw new SchedarioError(`"columns" names column ${needed}, but no row has so many. It starts ${excerpt(text)}.`);
    }
    const headed = settings.header ?? !byPlace;
    return { delimiter, row: headed ? first : first - 1, header: headed ? cells : [], recognised: 0 };
  }
  if (isSlims(filled)) return { delimiter, row: -1, header: SLIMS_HEADER, recognised: SLIMS_HEADER.length };
  if (cells.length < 2 && settings.format === undefined) {
    throw new SchedarioError(
      `it is in no format that Schedario reads. It starts ${excerpt(text)}. See docs/formats.md.`,
    );
  }
  throw new SchedarioError(
    `it is no MARC export, and as a spreadsheet it has no title column. Its first row is ${listOf(cells)}. ` +
      'Head a column "Title", or name it in the source\'s settings, as in columns: { title: 2, author: 1 }.',
  );
}

export const listOf = (cells: string[]): string =>
  cells.slice(0, 8).map(excerpt).join(", ") + (cells.length > 8 ? "…" : "");
