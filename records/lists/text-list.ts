// The entries of a list that is text: a table whose header names a title or a number, or else one entry a line.
import type { ListEntry } from "../../model/list-entry.ts";
import { findIsbns, normalIssn, qualifiedIdentifier } from "../../model/record/identifiers.ts";
import { columnMeanings } from "../formats/sheets/column-headers.ts";
import { DELIMITERS, firstRows, isBlank } from "../formats/sheets/csv.ts";

/** How far down the header is looked for. */
const HEADER_ROWS = 10;
const NUMBER_HEADER = /^(e-?|print |p-?)?(is[bs]n|ean|doi|oclc|lccn|bid)\b/i;
/** What tells the scheme of a bare number in a column of that name. */
const AGENCIES: Record<string, string> = { oclc: "(OCoLC)", lccn: "(DLC)" };
const DOI = /\b10\.\d{4,9}\/[^\s"<>]*[^\s"<>.,;)]/g;

export function describedEntry(fields: Omit<ListEntry, "given">): ListEntry {
  const { numbers, title, authors, publisher, year } = fields;
  const words = [title, authors, [publisher, year].filter(Boolean).join(", ")];
  return { ...fields, given: [...words, numbers[0]].filter(Boolean).join(" · ") };
}

function lineEntry(given: string): ListEntry {
  const bare = given
    .replace(/^["'=\s]+|["',;\s]+$/g, "")
    .replace(/^oclc\W*(?=\d)/i, AGENCIES.oclc)
    .replace(/^lccn\W*/i, AGENCIES.lccn);
  const isNumber = normalIssn(bare) || /^(is[bs]n\S*\s*)?[\d\p{Pd}\s.,xe+]+$|^\S*\d\S*$/iu.test(bare);
  const dois = bare.match(DOI) ?? [];
  const numbers = [...findIsbns(bare.replace(DOI, "")), ...dois];
  if (numbers.length === 0 && (isNumber || (bare.length < 30 && qualifiedIdentifier(bare))))
    return { given, numbers: [bare] };
  // What is left of "88-452-0705-6 (pbk.)" is no citation.
  const words = bare.replace(DOI, "").replace(/\bisbn\b|(?:\d\p{Pd}?){9,}[\dx]/giu, " ");
  const isCitation = numbers.length === 0 || /\p{L}{2}/u.test(words.replace(/\(.*?\)|\S*:\/\/\S*|doi:?/gi, ""));
  return { given, numbers, citation: isCitation ? words : undefined };
}

function tableEntries(text: string, delimiter: string, headerRow: number): ListEntry[] {
  const [header, ...rows] = firstRows(text, delimiter, Number.POSITIVE_INFINITY).slice(headerRow);
  const names = header.cells.map((cell) => cell.trim());
  const meanings = columnMeanings(names, {});
  return rows
    .filter((row) => !isBlank(row))
    .map((row) => {
      // Goodreads writes ="0123456789", to keep a spreadsheet from dropping the zero.
      const cells = row.cells.map((cell) =>
        cell
          .replace(/^="?|"$/g, "")
          .replace(/\s+/g, " ")
          .trim(),
      );
      const under = (...wanted: string[]): string | undefined =>
        wanted.flatMap((meaning) => cells.filter((cell, at) => cell && meanings[at] === meaning)).join(" : ") ||
        undefined;
      const numbers = cells.flatMap((cell, at) => {
        const scheme = NUMBER_HEADER.exec(names[at] ?? "")?.[2].toLowerCase();
        if (!cell || !(scheme || meanings[at] === "isbn" || meanings[at] === "issn")) return [];
        return /^\d/.test(cell) ? (AGENCIES[scheme ?? ""] ?? "") + cell : cell;
      });
      const [title, authors] = [under("title", "subtitle", "volume"), under("author", "surname", "forename", "editor")];
      const entry = describedEntry({ numbers, title, authors, publisher: under("publisher"), year: under("year") });
      return { ...entry, given: entry.given || cells.filter(Boolean).join(" · ") };
    });
}

function isHeader(cells: string[]): boolean {
  const names = cells.map((cell) => cell.trim());
  if (names.some((name) => /\d{4}/.test(name))) return false;
  const meanings = columnMeanings(names, {});
  const hasKey =
    meanings.includes("title") || meanings.includes("isbn") || names.some((name) => NUMBER_HEADER.test(name));
  // A lone word may be a header, and "Title deeds of Kent" is none.
  return hasKey && (meanings.filter(Boolean).length > 1 || names.every((name) => name.split(" ").length < 3));
}

export function textEntries(whole: string): ListEntry[] {
  const text = whole.replace(/^\ufeff?("?sep=."?\r?\n)?/i, "");
  const headers = DELIMITERS.flatMap((delimiter) =>
    firstRows(text, delimiter, HEADER_ROWS).flatMap(({ cells }, row) =>
      isHeader(cells) && (row === 0 || cells.length > 1) ? { delimiter, row, width: cells.length } : [],
    ),
  );
  const [header] = headers.sort((a, b) => b.width - a.width);
  if (header) return tableEntries(text, header.delimiter, header.row);
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  const entries = lines.map(lineEntry);
  // Numbers pasted in a single line are a list too.
  const [{ numbers = [], citation = "" } = {}] = entries;
  return entries.length === 1 && numbers.length > 1 && !citation ? numbers.map(lineEntry) : entries;
}
