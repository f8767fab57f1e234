import type { DirectoryFile } from "../../model/config/directory.ts";
import { COLUMN_HEADINGS, COLUMN_KEYS, type ColumnKey } from "../../model/directory/columns.ts";
import { plainWords } from "../../model/directory/names.ts";
import { UsageError } from "../../model/errors.ts";
import { nearest } from "../../model/nearest.ts";
import type { Row } from "./table.ts";

export interface Headings {
  row: Row;
  /** The position of each value's column. */
  columns: Map<ColumnKey, number>;
}

/** A title and notes may stand above the headings. */
const ROWS_SEARCHED = 20;

const bare = (heading: string): string => plainWords(heading).replaceAll(" ", "");

const USUAL = new Map(COLUMN_KEYS.map((key) => [key, [...COLUMN_HEADINGS[key].split("|"), key].map(bare)]));

function columnsOf({ cells }: Row, chosen: DirectoryFile["columns"] = {}): Headings["columns"] {
  const headings = cells.map(bare);
  const columns: Headings["columns"] = new Map();
  const take = (key: ColumnKey, names: string[]) => {
    const taken = [...columns.values()];
    const positions = names.map((name) => headings.findIndex((each, n) => each === name && !taken.includes(n)));
    const position = positions.find((each) => each >= 0);
    if (position !== undefined) columns.set(key, position);
  };
  for (const key of COLUMN_KEYS) {
    const position = chosen[key] === undefined ? -1 : headings.indexOf(bare(chosen[key]));
    if (position >= 0) columns.set(key, position);
  }
  for (const key of COLUMN_KEYS) if (!chosen[key]) take(key, USUAL.get(key) ?? []);
  // In a registry that says nothing of OPACs, such as ICCU's, "url" is the library's home page.
  const url = columns.get("url");
  const namesSoftware = (["product", "protocol", "software"] as const).some((key) => columns.has(key));
  if (url !== undefined && headings[url] === "url" && !chosen.url && !namesSoftware && !columns.has("website")) {
    columns.delete("url");
    columns.set("website", url);
  }
  return columns;
}

export function findHeadings(rows: readonly Row[], { file, columns: chosen = {} }: DirectoryFile): Headings {
  const candidates = rows.slice(0, ROWS_SEARCHED).map((row) => ({ row, columns: columnsOf(row, chosen) }));
  if (candidates.length === 0)
    throw new UsageError(`${file} is empty. Give it a row of headings, such as id, name, city.`);
  const best = candidates.reduce((most, next) => (next.columns.size > most.columns.size ? next : most));
  const headings = best.row.cells.filter(Boolean);
  const place = `${file}, row ${best.row.line}`;
  for (const key of COLUMN_KEYS) {
    const heading = chosen[key];
    if (heading === undefined || best.columns.has(key)) continue;
    throw new UsageError(
      `${place}: there is no column "${heading}", which "columns" gives for ${key}. ` +
        `The nearest heading is "${nearest(heading, headings)}".`,
    );
  }
  if (!best.columns.has("name")) {
    throw new UsageError(
      `${place}: no column holds the libraries' names (the headings are ${headings.slice(0, 12).join(", ").slice(0, 200)}). ` +
        `Head one "name", or say which it is: directory: { file: ${file}, columns: { name: HEADING } }.`,
    );
  }
  return best;
}
