import { Allowance } from "../../io/files/content.ts";
import { isZip, openZip } from "../../io/files/zip.ts";
import type { DirectoryFile } from "../../model/config/directory.ts";
import { SchedarioError, UsageError } from "../../model/errors.ts";
import { decodePlainText } from "../../records/charsets/plain-text.ts";
import { firstRows, likeliestDelimiter } from "../../records/formats/sheets/csv.ts";
import { isWorkbook, sheetsOf } from "../../records/formats/sheets/xlsx.ts";

export interface Row {
  /** As a spreadsheet program numbers it. */
  line: number;
  cells: string[];
}

const SAVE_AS = "Save it as .xlsx or as CSV.";
/** What databases and statistics programs write in an empty cell. "NA" alone is Naples. */
const NO_VALUE = /^(null|nan|n\/a|#n\/[ad]|\\N|[-–—]+)$/i;

/** The rows of a CSV, TSV or xlsx file that hold anything. */
export async function readRows(bytes: Buffer, source: DirectoryFile): Promise<Row[]> {
  try {
    const rows = isZip(bytes) ? await workbookRows(bytes, source) : textRows(bytes, source);
    return rows.map(({ line, cells }) => ({ line, cells: cells.map(tidy) })).filter(({ cells }) => cells.some(Boolean));
  } catch (error) {
    throw error instanceof SchedarioError ? new UsageError(`${source.file}: ${error.message}`) : error;
  }
}

function tidy(cell: string): string {
  const text = cell
    .normalize("NFC")
    .replace(/\r\n?/g, "\n")
    .replace(/[^\P{Cc}\n]|[\u00a0\u202f]/gu, " ")
    .replace(/[\u200b\ufeff]/g, "")
    .trim()
    // `="0123"` is how an export makes a spreadsheet keep text as it is.
    .replace(/^="(.*)"$/, "$1");
  return NO_VALUE.test(text) ? "" : text;
}

function textRows(bytes: Buffer, source: DirectoryFile): Row[] {
  const { text, encoding, doubt } = decodePlainText(bytes, source.encoding);
  if (/\0.*\0/s.test(text.replace(/\0+$/, "")))
    throw new SchedarioError(`this is not text or an xlsx workbook. ${SAVE_AS}`);
  // Western Europe's page is what Excel most often saves, so only a less likely guess needs to be sure.
  if (doubt && encoding !== "windows-1252") {
    throw new SchedarioError(
      `its character set may be ${encoding}, but that is not certain. Save it as UTF-8, ` +
        `or say which it is: directory: { file: ${source.file}, encoding: ${encoding} }.`,
    );
  }
  const rows = firstRows(text, likeliestDelimiter(text), Number.POSITIVE_INFINITY);
  const damaged = rows.findIndex(({ cells }) => cells.some((cell) => cell.includes("\ufffd")));
  if (damaged >= 0)
    throw new SchedarioError(`row ${damaged + 1} has a character that is not ${encoding}. Type it again.`);
  if (rows.at(-1)?.unclosed) throw new SchedarioError(`row ${rows.length} opens a quotation mark and never closes it.`);
  return rows.map(({ cells }, n) => ({ line: n + 1, cells }));
}

async function workbookRows(bytes: Buffer, { sheet: name }: DirectoryFile): Promise<Row[]> {
  const zip = await openZip({ bytes }, new Allowance(bytes.length));
  try {
    if (!isWorkbook(zip.members)) throw new SchedarioError(`this is not an xlsx workbook. ${SAVE_AS}`);
    const sheet = (await sheetsOf(zip.members, name)).find(({ hidden }) => !hidden);
    const rows: Row[] = [];
    for await (const batch of sheet?.rows() ?? [])
      for (const { number, cells } of batch) rows.push({ line: number, cells });
    return rows;
  } finally {
    zip.close();
  }
}
