// Undoes what a spreadsheet does to anything that looks like a number.
import { normalIsbn, normalIssn } from "../../../model/record/identifiers.ts";
import type { Finding, NamedValue } from "../../../model/record/record.ts";
import { excerpt, repaired, warning } from "../../findings.ts";
import type { Meaning } from "./column-headers.ts";

const NO_VALUE = /^(null|nan|none|n\/a|#n\/[ad]|#(div\/0|ref|rif|value|valore|num|name|nome)[!?]|\\N|[-–—/?]+)$/i;
const NUMERIC = new Set<Meaning>(["id", "year", "isbn", "issn", "volume", "seriesNumber", "extent", "edition"]);

function standardNumber(kind: "isbn" | "issn", cell: string, findings: Finding[]): string {
  const [, mantissa, exponent] = /^(\d(?:[.,]\d+)?)e\+?(\d{1,2})$/i.exec(cell) ?? [];
  const number =
    mantissa?.replace(/\D/, "") ?? (/^\d{1,3}([.,']\d{3}){2,}$/.test(cell) ? cell.replace(/\D/g, "") : cell);
  if (mantissa ? number.length !== Number(exponent) + 1 : /^97[89]\d{3}0{7}$/.test(number)) {
    const mend = "Format the column as text and enter it again.";
    findings.push(
      warning(
        "ruined-isbn",
        `A spreadsheet has rounded the ${kind.toUpperCase()} to ${cell}, so its last digits are lost. ${mend}`,
      ),
    );
    return "";
  }
  const [length, normal] = kind === "isbn" ? [10, normalIsbn] : [8, normalIssn];
  const padded = number.padStart(length, "0");
  if (padded === number || !/^\d{5,}X?$/i.test(number) || number.length < length - 4 || !normal(padded)) return number;
  findings.push(repaired("leading-zero", `The ${kind.toUpperCase()} ${padded} had lost its leading zero.`));
  return padded;
}

function mendCell(meaning: Meaning, cell: string, findings: Finding[]): string {
  // `="0123"` and `'0123` are two ways to make a spreadsheet keep text as it is.
  let text = cell.trim().replace(/^="(.*)"$|^'(?=[\d=+@-][^']*$)(?=[=+@-]|[\d-]{8})/, "$1");
  if (meaning !== "title" && NO_VALUE.test(text)) return "";
  if (NUMERIC.has(meaning) && meaning !== "id" && /[\uff10-\uff19]/.test(text)) text = text.normalize("NFKC");
  if (meaning === "year" && /^\d[.,]\d{3}0*e\+0*3$/i.test(text)) text = text.replace(/\D/, "").slice(0, 4);
  if (meaning === "year") text = text.replace(/^([12])[.,'\s](\d{3})(?=$|[.,]0+$)/, "$1$2");
  if (NUMERIC.has(meaning)) text = text.replace(/^(-?\d+)[.,]0+$/, "$1");
  if (meaning === "isbn" || meaning === "issn") return standardNumber(meaning, text, findings);
  const dewey = meaning === "dewey" && /^(\d{1,3})(?:[.,](\d+))?$/.exec(text);
  if (dewey) return dewey[1].padStart(3, "0") + (Number(dewey[2]) ? `.${dewey[2]}` : "");
  return text.replace(/\r\n?/g, "\n");
}

/** `width` is the number of columns that the header names, if there is one. */
export function rowValues(
  cells: string[],
  meanings: (Meaning | undefined)[],
  width: number,
  findings: Finding[],
): NamedValue[] {
  const values: NamedValue[] = [];
  const forename = meanings.includes("forename") ? cells[meanings.indexOf("forename")]?.trim() : undefined;
  for (const [index, meaning] of meanings.entries()) {
    if (!meaning || meaning === "forename") continue;
    const value = mendCell(meaning, cells[index] ?? "", findings);
    if (meaning === "surname" && (value || forename)) {
      values.push({ name: "author", value: [value, forename].filter(Boolean).join(", ") });
    } else if (value) values.push({ name: meaning, value });
  }
  const surplus = width > 0 ? cells.slice(width).find((cell) => cell.trim()) : undefined;
  if (surplus) {
    const message = `The row has more cells than the header has columns (${excerpt(surplus)}), so some may be in the wrong column.`;
    findings.push(warning("extra-cells", `${message} Put quotation marks around a cell that holds the separator.`));
  }
  return values;
}
