import { once } from "node:events";
import { isAbsolute, relative } from "node:path";

/** Writes a result, waiting for a slow reader so that a large one is never held in memory. */
export async function write(content: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(content)) await once(process.stdout, "drain");
}

export function print(line = ""): Promise<void> {
  return write(`${line}\n`);
}

/** Catalogue text and servers' words may hold escape sequences, which a terminal would obey. */
export function plain(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, " ");
}

export function count(value: number): string {
  return String(Math.round(value)).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A path as short as the user would type it. */
export function shortPath(path: string): string {
  const near = relative(process.cwd(), path);
  return near.startsWith("..") || isAbsolute(near) ? path : near || ".";
}

/** Lines of aligned columns, with numbers to the right. */
export function table(head: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  const cells = [head, ...rows].map((row) => row.map((cell) => (typeof cell === "number" ? count(cell) : plain(cell))));
  const widths = head.map((_, column) => cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
  const numeric = head.map((_, column) => rows.some((row) => typeof row[column] === "number"));
  const pad = (cell: string, column: number): string => cell[numeric[column] ? "padStart" : "padEnd"](widths[column]);
  return cells.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}
