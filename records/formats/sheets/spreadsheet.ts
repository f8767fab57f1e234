import type { ReadingSettings } from "../../../model/config/reading.ts";
import { SchedarioError } from "../../../model/errors.ts";
import type { FileContext, Finding } from "../../../model/record/record.ts";
import { bytesOf } from "../../charsets/code-pages.ts";
import { decodePlainText } from "../../charsets/plain-text.ts";
import { excerpt, rejected, warning } from "../../findings.ts";
import type { Cut, Splitter } from "../syntax.ts";
import { columnIndex, columnMeanings, configuredColumns } from "./column-headers.ts";
import { firstRows, isBlank, type Row, rowAt } from "./csv.ts";
import { findHeading, listOf } from "./heading.ts";

export interface SheetContext extends FileContext {
  delimiter: string;
  /** Empty if no row names the columns. */
  header: string[];
  /** The file up to its first record, as a byte string. */
  preamble: string;
}

const CUT_ROW = rejected("truncated", "The file stops within this row.");
const TOTALS_ROW = rejected("totals-row", "The row adds up the others, and is no record.");

const BANNER_ROW = rejected("banner-row", "The row is a heading over the next rows, and no record.");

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
  private readonly headerCells: string[];
  /** The first column holds neither a title nor a number, so a row with nothing else describes no book. */
  private readonly hasBanners: boolean;
  private row: number;
  /** How many cells the header has, or else the first row. */
  private width: number;
  /** How many rows have had all their cells, or -1 once one has not. After such rows, a shorter last one was cut. */
  private wholeRows = 0;

  /** `head` is the start of the file. A workbook's sheet comes as CSV too. */
  constructor(head: string, format: "csv" | "xlsx", settings: ReadingSettings) {
    const { text } = decodePlainText(bytesOf(head), settings.encoding);
    const { delimiter, row, header } = findHeading(text, settings);
    const last = firstRows(head, delimiter, row + 1)[row];
    this.context = { format, delimiter, header, preamble: head.slice(0, last?.end ?? 0) };
    this.headerCells = header.length > 0 ? (last?.cells ?? []) : [];
    this.width = header.length;
    this.row = row + 1;
    for (const [meaning, name] of configuredColumns(settings)) {
      if (columnIndex(name, header) >= 0) continue;
      throw new SchedarioError(
        `columns.${meaning} names "${name}", but the file has no such column. It has ${listOf(header)}.`,
      );
    }
    const meanings = columnMeanings(header, settings);
    this.hasBanners = header.length > 2 && !["id", "title", "isbn", "issn"].includes(meanings[0] ?? "");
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
        this.width ||= row.cells.length;
        const short = row.cells.length < this.width;
        const unended = row.end === text.length && !/[\r\n]$/.test(text);
        this.cutShort = last && (row.unclosed === true || (short && unended && this.wholeRows > 1));
        this.wholeRows = short || this.wholeRows < 0 ? -1 : this.wholeRows + 1;
        const refusal = this.cutShort ? CUT_ROW : isTotals(row) ? TOTALS_ROW : this.isBanner(row) && BANNER_ROW;
        const findings = refusal ? [refusal] : undefined;
        cuts.push({ start: at, end: row.end, findings, line: format === "xlsx" ? this.row : undefined });
      }
      at = row.end;
    }
    return Math.min(at, text.length);
  }

  private isBanner({ cells }: Row): boolean {
    return this.hasBanners && /[^\d\s]/.test(cells[0]) && cells.slice(1).every((cell) => !cell.trim());
  }

  /** As in files joined end to end, or in the second row of a header whose cells are merged. */
  private repeatsHeader({ cells }: Row): boolean {
    const names = this.headerCells;
    const same = names.filter((name, at) => name && name === (at ? cells[at] : cells[0].replace(/^\xef\xbb\xbf/, "")));
    return same.length > 0 && same.length >= Math.min(3, names.filter(Boolean).length);
  }
}
