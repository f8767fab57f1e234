import { parse } from "csv-parse/sync";
import type { DirectoryFile } from "../../model/config/directory.ts";

export interface Row {
  line: number;
  cells: string[];
}

export async function readRows(bytes: Uint8Array, _source: DirectoryFile): Promise<Row[]> {
  const text = new TextDecoder().decode(bytes);
  const delimiter = /[;,\t]/.exec(text)?.[0] ?? ",";
  const rows = parse(text, { delimiter, relax_column_count: true, relax_quotes: true });
  return rows.map((cells, n) => ({ line: n + 1, cells: cells.map((cell) => cell.trim()) }));
}
