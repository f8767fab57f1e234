// A field as one line, `10‡aTitle‡cAuthor`, so that a table can describe its shape with a regular expression.
import { type DataField, type Field, isDataField } from "../../../model/record/marc.ts";

export function lineOf(field: Field): string {
  if (!isDataField(field)) return field.value.trim();
  let line = field.ind1 + field.ind2;
  for (const { code, value } of field.subfields) line += `‡${code}${value.trim()}`;
  return line;
}

/** Matches a line that has, in any order, a subfield that starts with each of these patterns. */
export const has = (...subfields: string[]): RegExp =>
  new RegExp(`^${subfields.map((start) => `(?=.*‡(?:${start}))`).join("")}`, "s");

/** A field from pairs of a code and a value. Empty values are left out. */
export const madeField = (tag: string, indicators: string, ...pairs: [string, string | undefined][]): DataField => ({
  tag,
  ind1: indicators[0],
  ind2: indicators[1],
  subfields: pairs.flatMap(([code, value]) => (value ? { code, value } : [])),
});
