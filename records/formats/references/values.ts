import type { Column } from "../../../model/columns.ts";
import type { NamedValue } from "../../../model/record/record.ts";

export type Values = Partial<Record<Column, string | (string | undefined)[]>>;

/** Leaves out what is missing or empty. */
export function namedValues(values: Values): NamedValue[] {
  return Object.entries(values).flatMap(([name, texts]) =>
    [texts].flat().flatMap((text) => (text?.trim() ? { name, value: text.trim() } : [])),
  );
}

/** Turns a table of words and the codes that mean each into a lookup by code. */
export const wordsByCode = (table: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(table).flatMap(([word, codes]) => codes.split(" ").map((code) => [code, word])));
