// Reads a list of deleted records: ids in a text file, rows of a sheet, or records in any format that has ids.
import { SourceFailure } from "../../io/failure.ts";
import { readExport } from "../../io/files/read-export.ts";
import type { ReadingSettings } from "../../model/config/reading.ts";
import type { FileContext, RawRecord } from "../../model/record/record.ts";
import { decodePlainText } from "../../records/charsets/plain-text.ts";
import { columnIndex, columnMeanings } from "../../records/formats/sheets/column-headers.ts";
import { rowAt } from "../../records/formats/sheets/csv.ts";
import type { KnownFile } from "./export-file.ts";
import type { Visit } from "./visit.ts";

/** A header may follow a title, a date and the like. */
const HEADER_ROWS = 10;

/** Writes the list as a part that holds only deletions. */
export async function readDeletions({ writer, state, settings }: Visit, file: KnownFile, path: string): Promise<void> {
  const keys = new Set(file.size > 0 ? await listedKeys(file.name, path, settings) : []);
  if (keys.size === 0) return;
  const part = writer.newPart(state.identity, file.name, settings);
  part.describe({ format: "csv", delimiter: ",", header: [], preamble: "" }, []);
  const deletions = [...keys].map((key, index) => ({
    key,
    id: key,
    piece: 0,
    deleted: true,
    bytes: Buffer.from(key),
    position: { record: index + 1 },
  }));
  part.add(deletions, []);
  file.parts.push(part.id);
}

async function listedKeys(name: string, path: string, settings: ReadingSettings): Promise<string[]> {
  const { encoding, flavour, idField } = settings;
  // With these settings any text is a sheet and any line a row, so a bare list of ids is read too, packed or not.
  const files = await readAll(name, path, { encoding, flavour, idField, header: false, columns: { title: 1 } });
  const lists = files.map(({ context, records, rejectedIds }) =>
    context.format === "csv" || context.format === "xlsx"
      ? idsInRows(
          records.map((record) => cellsOf(record, context, encoding)),
          settings,
        )
      : [...records.map(({ key, id, oaiIdentifier }) => (oaiIdentifier && id) || key), ...rejectedIds],
  );
  if (lists.every((list) => list !== undefined)) return lists.flat();
  // Rows without ids name their books as the export does, and get the same keys.
  return (await readAll(name, path, settings)).flatMap(({ records }) => records.map(({ key }) => key));
}

type ReadFile = { context: FileContext; records: RawRecord[]; rejectedIds: string[] };

async function readAll(name: string, path: string, settings: ReadingSettings): Promise<ReadFile[]> {
  const files: ReadFile[] = [];
  let file: Omit<ReadFile, "context"> = { records: [], rejectedIds: [] };
  for await (const event of readExport({ name, path }, settings)) {
    if (event.type === "records") {
      for (const record of event.records) file.records.push(record);
      for (const { id } of event.rejected) if (id) file.rejectedIds.push(id);
    } else if (event.type === "end") {
      if (event.cutShort) throw new SourceFailure("data", `${event.name} is cut short. Ask for the whole list.`);
      files.push({ ...file, context: event.context });
      file = { records: [], rejectedIds: [] };
    }
  }
  return files;
}

/** A spreadsheet may write the id 12 as 12.0. */
function cellsOf({ bytes }: RawRecord, context: FileContext, encoding: string | undefined): string[] {
  const { text } = decodePlainText(bytes, context.transcoded || context.format === "xlsx" ? "utf-8" : encoding);
  return (
    rowAt(text, 0, context.delimiter as string, true)?.cells.map((cell) => cell.trim().replace(/^(\d+)\.0+$/, "$1")) ??
    []
  );
}

/** Nothing, if the rows describe books and have no column of ids. */
function idsInRows(all: string[][], { columns = {} }: ReadingSettings): string[] | undefined {
  const rows = all.filter(([first]) => !first?.startsWith("#"));
  const column = (index: number, from = 0): string[] =>
    rows
      .slice(from)
      .map((cells) => cells[index])
      .filter(Boolean);
  const [configured] = [columns.id ?? []].flat();
  for (const [row, cells] of rows.slice(0, HEADER_ROWS).entries()) {
    const meanings = columnMeanings(cells, {});
    const isNamed = configured !== undefined && columnIndex(configured, []) < 0 && columnIndex(configured, cells) >= 0;
    const index = isNamed ? columnIndex(configured, cells) : meanings.indexOf("id");
    if (index >= 0) return column(index, row + 1);
    if (meanings.includes("title") && cells.length > 1) return undefined;
  }
  const [titleColumn] = [columns.title ?? []].flat().map((name) => columnIndex(name, []));
  const words = rows
    .flat()
    .flatMap((cell) => cell.split(/[\s,;]+/))
    .filter(Boolean);
  // Ids may stand several to a line, but a date or a title beside one is no id.
  const shape = (word: string): string => word.replace(/\d+/g, "0");
  const isOnlyIds = words.every((word) => shape(word) === shape(words[0]));
  const isTable = rows.length > 1 && rows.every((cells) => cells.length > 1 && cells.length === rows[0].length);
  if (isOnlyIds && !isTable) return words;
  if (titleColumn >= 0 && rows.every((cells) => cells.length > Math.max(1, titleColumn))) return undefined;
  const cells = column(0);
  return cells.every((cell) => /^\S*\d\S*\s/.test(cell)) ? cells.map((cell) => cell.split(/\s/)[0]) : cells;
}
