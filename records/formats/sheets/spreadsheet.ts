import type { ReadingSettings } from "../../../model/config/reading.ts";
import { SchedarioError } from "../../../model/errors.ts";
import type { FileContext, Finding } from "../../../model/record/record.ts";
import { bytesOf } from "../../charsets/code-pages.ts";
import { decodePlainText } from "../../charsets/plain-text.ts";
import { excerpt, rejected, warning } from "../../findings.ts";
import { LIMITS } from "../../limits.ts";
import { type Cut, ENOUGH_RECORDS, type Splitter } from "../syntax.ts";
import { columnIndex, columnMeanings, configuredColumns } from "./column-headers.ts";
import { DELIMITERS, firstRows, isBlank, likeliestDelimiter, type Row, rowAt } from "./csv.ts";

export interface SheetContext extends FileContext {
  delimiter: string;
  /** Empty if no row names the columns. */
  header: string[];
  /** The file up to its first record, as a byte string. */
  preamble: string;
}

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

function bestHeading(text: string, delimiters: string[], settings: ReadingSettings): Heading | undefined {
  const named = configuredColumns(settings).filter(([, name]) => columnIndex(name, []) < 0);
  let best: Heading | undefined;
  for (const delimiter of delimiters) {
    for (const [row, { cells }] of firstRows(text, delimiter, HEADER_ROWS).entries()) {
      const header = cells.slice(0, LIMITS.columns).map((cell) => cell.trim());
      const found = named.filter(([, name]) => columnIndex(name, header) >= 0).length;
      const usual = columnMeanings(header, {}).filter(Boolean);
      const recognised = found + usual.length;
      const titled =
        usual.includes("title") || (settings.columns?.title !== undefined && (found > 0 || usual.length > 1));
      // One lone "Title" is a header only at the top of the file, and "Title: our export" is a line of prose.
      const lone = row < 6 && DELIMITERS.includes(delimiter) && (header.length > 1 || /^[\p{L} ]+$/u.test(header[0]));
      const believable = recognised > 1 || found > 0 || lone;
      if (titled && believable && recognised > (best?.recognised ?? 0)) best = { delimiter, row, header, recognised };
      // Below a good header, every row is data.
      if (best?.delimiter === delimiter && best.recognised > 2) break;
    }
  }
  return best;
}

function findHeading(text: string, settings: ReadingSettings): Heading {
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
  if (settings.columns?.title !== undefined) {
    const headed = settings.header ?? !byPlace;
    return { delimiter, row: headed ? first : first - 1, header: headed ? cells : [], recognised: 0 };
  }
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

const listOf = (cells: string[]): string => cells.slice(0, 8).map(excerpt).join(", ") + (cells.length > 8 ? "…" : "");

const CUT_ROW = rejected("truncated", "The file stops within this row.");
const TOTALS_ROW = rejected("totals-row", "The row adds up the others, and is no record.");

const isRuledLine = ({ cells }: Row): boolean => cells.every((cell) => /^([-=_*`]{3,}\s*)?$/.test(cell));

function isTotals({ cells }: Row): boolean {
  const words = cells.filter((cell) => /[^\d\s.,]/.test(cell));
  return (
    words.length === 1 &&
    /^\s*(grand )?total[eis]?( (libri|volumi|titoli|books|titles|items))?[\s:\d]*$/i.test(words[0])
  );
}

export class SheetSplitter implements Splitter {
  readonly context: SheetContext;
  readonly findings: Finding[] = [];
  readonly recognised = true;
  cutShort = false;
  private readonly headerCells: string;
  private row: number;
  /** Every row so far has had all of the header's cells, so a shorter last one has been cut. */
  private even = true;

  /** `head` is the start of the file. A workbook's sheet comes as CSV too. */
  constructor(head: string, format: "csv" | "xlsx", settings: ReadingSettings) {
    const { text } = decodePlainText(bytesOf(head), settings.encoding);
    const { delimiter, row, header } = findHeading(text, settings);
    const last = firstRows(head, delimiter, row + 1)[row];
    this.context = { format, delimiter, header, preamble: head.slice(0, last?.end ?? 0) };
    this.headerCells = header.length > 0 ? last.cells.join("\n") : "";
    this.row = row + 1;
    for (const [meaning, name] of configuredColumns(settings)) {
      if (columnIndex(name, header) >= 0) continue;
      throw new SchedarioError(
        `columns.${meaning} names "${name}", but the file has no such column. It has ${listOf(header)}.`,
      );
    }
    const meanings = columnMeanings(header, settings);
    const unused = header.filter((name, index) => name && !meanings[index]);
    if (unused.length > 0) {
      const mend = 'To publish one, give its meaning under "columns".';
      this.findings.push(
        warning(
          "unused-columns",
          `These columns are not used: ${unused.slice(0, 40).map(excerpt).join(", ")}. ${mend}`,
        ),
      );
    }
  }

  split(text: string, offset: number, last: boolean, cuts: Cut[]): number {
    const { delimiter, preamble, format } = this.context;
    let at = Math.max(0, preamble.length - offset);
    while (at < text.length) {
      const row = rowAt(text, at, delimiter, last);
      if (!row) break;
      this.row++;
      if (!isBlank(row) && !isRuledLine(row) && !this.repeatsHeader(row)) {
        const short = row.cells.length < this.context.header.length;
        const unended = row.end === text.length && !/[\r\n]$/.test(text);
        this.cutShort = last && (row.unclosed === true || (short && unended && this.even && this.row > ENOUGH_RECORDS));
        this.even &&= !short;
        const findings = this.cutShort ? [CUT_ROW] : isTotals(row) ? [TOTALS_ROW] : undefined;
        cuts.push({ start: at, end: row.end, findings, line: format === "xlsx" ? this.row : undefined });
      }
      at = row.end;
    }
    return Math.min(at, text.length);
  }

  /** As in files joined end to end. */
  private repeatsHeader({ cells }: Row): boolean {
    return (
      cells.length === this.context.header.length && cells.join("\n").replace(/^\xef\xbb\xbf/, "") === this.headerCells
    );
  }
}
