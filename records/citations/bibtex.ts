import type { Name } from "../../model/record/document.ts";
import { creators, splitName } from "./creators.ts";
import { host, pageRange } from "./host.ts";
import { address, type Citable, citationType, citedTitle, identifier, oneLine, pageCount } from "./parts.ts";

/** BibTeX counts braces even after a backslash, so they are spelled out. */
const COMMANDS: Record<string, string> = {
  "\\": "textbackslash",
  "{": "textbraceleft",
  "}": "textbraceright",
  "~": "textasciitilde",
  "^": "textasciicircum",
  "<": "textless",
  ">": "textgreater",
};

function escaped(text: string | number | undefined): string {
  return oneLine(text ?? "").replace(/[\\{}~^<>&%$#_]/g, (sign) =>
    COMMANDS[sign] ? `\\${COMMANDS[sign]}{}` : `\\${sign}`,
  );
}

/** Addresses are read verbatim. */
function verbatim(text: string | undefined): string {
  return oneLine(text ?? "").replace(/[\\{} ]/g, encodeURIComponent);
}

/** Braces keep whole a name in which BibTeX would take "and" or a second comma as a separator. */
function nameOf(name: Name): string {
  const whole = (part: string): string => (/,|\band\b/i.test(part) ? `{${escaped(part)}}` : escaped(part));
  const { family, given } = splitName(name);
  return given ? `${whole(family)}, ${whole(given)}` : `{${escaped(family)}}`;
}

export function toBibtex(record: Citable): string {
  const { authors, editors, translators } = creators(record);
  const names = (list: Name[]): string => list.map(nameOf).join(" and ");
  const within = host(record);
  const fields: Record<string, string> = {
    author: names(authors),
    editor: names(editors),
    translator: names(translators),
    // The inner braces stop a style from changing the title's capitals.
    title: `{${escaped(citedTitle(record))}}`,
    [within?.isBook ? "booktitle" : "journal"]: escaped(within?.title),
    volume: escaped(within?.volume),
    edition: escaped(record.edition),
    series: escaped(record.series?.[0]?.title),
    number: escaped(within?.issue ?? record.series?.[0]?.number),
    pages: escaped(pageRange(within, "--")),
    address: escaped(record.places?.[0]),
    [record.type === "thesis" ? "school" : "publisher"]: escaped(record.publishers?.[0]),
    year: escaped(record.year),
    pagetotal: escaped(within ? undefined : pageCount(record)),
    isbn: escaped(record.isbn?.[0] ?? within?.isbn),
    issn: escaped(record.issn?.[0] ?? within?.issn),
    doi: verbatim(identifier(record, "doi")),
    language: escaped(record.languages?.[0]),
    url: verbatim(address(record)),
  };
  const lines = Object.entries(fields).flatMap(([name, value]) => (value ? `  ${name} = {${value}}` : []));
  const first = authors[0] ?? editors[0];
  const surname = first
    ? splitName(first)
        .family.normalize("NFD")
        .replace(/[^a-z]/gi, "")
        .slice(0, 20)
    : "";
  // The record's id keeps apart the keys of one author's books of one year.
  const key = [`${surname.toLowerCase()}${record.year ?? ""}`, record.id].filter(Boolean).join("-");
  return `@${citationType(record).bibtex}{${key},\n${lines.join(",\n")}\n}\n\n`;
}
