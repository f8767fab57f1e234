// Reads a row's cells, and undoes what a spreadsheet does to anything that looks like a number.
import { normalIsbn, normalIssn } from "../../../model/record/identifiers.ts";
import type { Finding, NamedValue } from "../../../model/record/record.ts";
import { excerpt, rejected, repaired, warning } from "../../findings.ts";
import type { ColumnRule } from "./column-headers.ts";
import type { Meaning } from "./usual-headers.ts";

const NO_VALUE = /^(null|nan|none|n\/a|#n\/[ad]|#(div\/0|ref|rif|value|valore|num|name|nome)[!?]|\\N|[-–—/?]+)$/i;
const NUMERIC = new Set<Meaning>(["id", "year", "isbn", "issn", "volume", "seriesNumber", "extent", "edition"]);

/** The pages "7-17" or the ISSN "0012-1975", once a spreadsheet has taken them for a date. */
const AS_DATE =
  /^(\d{1,2}-)?(jan|gen|ene|f[eé][bv]r?|m[aä]rs?|mrz|a[pbv]r|ma[yig]|jun|giu|jul|lug|aug|ago|se[pt]t?|o[ctk]t|nov|d[eéi][cz])\.?(-\d{2,4}|(?<=\d-.*))$/i;
const NEVER_DATES = new Set<Meaning>(["issn", "volume", "seriesNumber", "extent", "hostIssue", "hostPages", "dewey"]);
const RETYPE = "Format the column as text and enter it again.";
/** A cell's hyperlink follows its text. */
const LINKED = /^(.*?) ?<(https?:\/\/[^\s<>]+)>$/s;

export const withoutLink = (cell: string): string => LINKED.exec(cell)?.[1] ?? cell;

function standardNumber(kind: "isbn" | "issn", cell: string, findings: Finding[]): string {
  const [, mantissa, exponent] = /^(\d(?:[.,]\d+)?)e\+?(\d{1,2})$/i.exec(cell) ?? [];
  const number =
    mantissa?.replace(/\D/, "") ?? (/^\d{1,3}([.,'\s]\d{3}){2,}$/.test(cell) ? cell.replace(/\D/g, "") : cell);
  if (mantissa ? number.length !== Number(exponent) + 1 : /^97[89]\d{3}0{7}$/.test(number)) {
    findings.push(
      warning(
        "ruined-isbn",
        `A spreadsheet has rounded the ${kind.toUpperCase()} to ${cell}, so its last digits are lost. ${RETYPE}`,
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
  if ((NEVER_DATES.has(meaning) && AS_DATE.test(text)) || (meaning === "id" && /^\d[.,]\d+e\+\d+$/i.test(text))) {
    findings.push(warning("ruined-number", `A spreadsheet has turned the ${meaning} into ${text}. ${RETYPE}`));
    return "";
  }
  if (meaning === "year" && /^[1-4]\d{4}$/.test(text)) {
    const year = new Date(Date.UTC(1899, 11, 30 + Number(text))).getUTCFullYear();
    findings.push(repaired("day-number", `The date ${text} is a spreadsheet's number for a day in ${year}.`));
    return String(year);
  }
  // In French, a "note" is also a rating.
  if (meaning === "note" && /^\d+([.,]\d+)?(\/\d+)?$/.test(text)) return "";
  if ((meaning === "author" || meaning === "subject") && /^(<[^<>]+>)+$/.test(text))
    return text.slice(1, -1).replaceAll("><", "; ");
  if (meaning === "isbn" || meaning === "issn") return standardNumber(meaning, text, findings);
  const dewey = meaning === "dewey" && /^(\d{1,3})(?:[.,](\d+))?$/.exec(text);
  if (dewey) return dewey[1].padStart(3, "0") + (Number(dewey[2]) ? `.${dewey[2]}` : "");
  return text.replace(/\r\n?/g, "\n");
}

function picked({ pick }: ColumnRule, cell: string, cells: string[], header: string[]): string[] {
  if (!pick) return [cell];
  if (pick instanceof RegExp) {
    return (pick.global ? [...cell.matchAll(pick)] : [pick.exec(cell)]).flatMap((match) => match?.[1] ?? []);
  }
  return [pick(cell.trim(), (name) => cells[header.findIndex((each) => each.toLowerCase() === name)]?.trim() ?? "")];
}

/** `header` is empty if no row names the columns. */
export function rowValues(cells: string[], rules: ColumnRule[], header: string[], findings: Finding[]): NamedValue[] {
  const values: NamedValue[] = [];
  const forename = cells[rules.find(({ meaning }) => meaning === "forename")?.index ?? -1]?.trim();
  for (const rule of rules) {
    const { meaning } = rule;
    const cell = cells[rule.index] ?? "";
    const [, text = cell, link] = (cell.endsWith(">") && LINKED.exec(cell)) || [];
    if (link && (meaning === "url" || meaning === "title")) values.push({ name: "url", value: link });
    if (meaning === "forename" || (link && meaning === "url")) continue;
    for (const each of picked(rule, text, cells, header)) {
      const value = mendCell(meaning, each, findings);
      if (meaning === "withdrawn") {
        if (value && !/^(0|no|false)$/i.test(value))
          findings.push(rejected("not-held", "The copy is lost or withdrawn."));
      } else if (meaning === "surname" && (value || forename)) {
        values.push({ name: "author", value: [value, forename].filter(Boolean).join(", ") });
      } else if (value) values.push({ name: meaning, value });
    }
  }
  const surplus = header.length > 0 ? cells.slice(header.length).find((cell) => cell.trim()) : undefined;
  if (surplus) {
    const message = `The row has more cells than the header has columns (${excerpt(surplus)}), so some may be in the wrong column.`;
    findings.push(warning("extra-cells", `${message} Put quotation marks around a cell that holds the separator.`));
  }
  return values;
}
