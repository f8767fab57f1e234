import type { Description, Identifier } from "../../../model/record/document.ts";
import {
  findIsbns,
  findIssns,
  identifier,
  normalBid,
  normalIsbn,
  qualifiedIdentifier,
} from "../../../model/record/identifiers.ts";
import { controlValue, type DataField, subfieldValue } from "../../../model/record/marc.ts";
import { distinct, type Reading, sentValues, warn } from "../reading.ts";
import { rawValues } from "../select.ts";
import { clean } from "../text.ts";

/** The scheme of a field's number, by flavour and tag. Any other field's number must say whose it is. */
const SCHEMES: Record<string, (field: DataField, source: string) => string | undefined> = {
  marc21010: () => "lccn",
  marc21015: (_, source) => source && `nbn:${source}`,
  marc21016: (_, source) => ({ "de-101": "dnb", "de-600": "zdb" })[source] ?? `nbn:${source || "caoonl"}`,
  marc21024: ({ ind1 }, source) => ({ 1: "ean", 2: "ismn", 3: "ean" })[ind1] ?? (source === "doi" ? "doi" : undefined),
  unimarc013: () => "ismn",
  unimarc017: (_, source) => (source === "doi" ? "doi" : undefined),
  unimarc020: (field) =>
    subfieldValue(field, "a")
      ?.trim()
      .toLowerCase()
      .replace(/^(?=.)/, "nbn:"),
  unimarc072: () => "ean",
  unimarc073: () => "ean",
};

function controlNumber(reading: Reading, text: string): Identifier | undefined {
  const agency = reading.schema === "marc21" && controlValue(reading.record, "003")?.trim();
  // A library that renumbers the records it copies seldom changes 003, so only a number of the right shape counts.
  // The Library of Congress's own 001 is not the LCCN.
  const isPlausible = agency !== "DLC" && (agency !== "OCoLC" || /^[1-9]/.test(text));
  const byAgency = agency && isPlausible && qualifiedIdentifier(`(${agency})${text}`);
  return qualifiedIdentifier(text) ?? (byAgency || (reading.fromSbn ? identifier("bid", text) : undefined));
}

function identifierIn(reading: Reading, field: DataField, text: string): Identifier | undefined {
  if (field.tag === "001" && reading.isMarc) return controlNumber(reading, text);
  if (field.tag === "035" && reading.isMarc) return qualifiedIdentifier(text);
  const source = subfieldValue(field, "2")?.trim().toLowerCase() ?? "";
  const scheme =
    SCHEMES[reading.schema + field.tag]?.(field, source) ??
    (reading.fromSbn && reading.schema + field.tag === "unimarc020" && "nbn:it");
  if (scheme) return identifier(scheme, text);
  return /^(doi:|info:doi\/|https?:\/\/(dx\.)?doi\.org\/|10\.\d{4})/i.test(text)
    ? identifier("doi", text)
    : qualifiedIdentifier(text);
}

/** The digits that were meant as a standard number. Never the rest of the subfield, which may hold a price. */
const attempt = (text: string, least: number): string | undefined =>
  new RegExp(`(?:\\d[- ]?){${least},}[\\dXx]`).exec(text)?.[0];

type Numbers = Required<Pick<Description, "isbn" | "issn" | "identifiers" | "keywords">> &
  Pick<Description, "shortIsbn">;

export function readNumbers(reading: Reading, id?: string): Numbers {
  const numbers: Numbers = { isbn: [], issn: [], identifiers: [], keywords: [] };
  const refuse = (kind: "ISBN" | "ISSN", written: string | undefined): void => {
    if (!written) return;
    warn(
      reading,
      `bad-${kind.toLowerCase()}`,
      `${written} is no valid ${kind}: its length or its check digit is wrong.`,
    );
    // The wrong number is often the one printed in the book, and so the one that a reader types.
    numbers.keywords.push(written.replace(/[- ]/g, ""));
  };

  for (const text of sentValues(reading, "isbn")) {
    // Before 1974, British and American books had nine digits.
    const found = findIsbns(text.replace(/^\s*(?=(?:\d-?){8}[\dX](?![-\dX]))/, "0"));
    const isbns = found.length > 0 ? found : findIsbns(text);
    const issns =
      isbns.length > 0 || (reading.isMarc && !/^\s*\d{4}-\d{3}[\dX]\s*$/i.test(text)) ? [] : findIssns(text);
    if (numbers.isbn.length === 0 && isbns.length > 0 && !text.replace(/\D/g, "").includes(isbns[0]))
      numbers.shortIsbn = true;
    numbers.isbn.push(...isbns);
    numbers.issn.push(...issns);
    if (isbns.length + issns.length === 0) refuse("ISBN", attempt(text, 4));
  }
  for (const text of sentValues(reading, "issn")) {
    const issns = findIssns(text);
    numbers.issn.push(...issns);
    if (issns.length === 0) refuse("ISSN", attempt(text, 4));
  }
  for (const hit of reading.hits("identifier")) {
    for (const text of rawValues(hit).map(clean)) {
      const found = identifierIn(reading, hit.field, text);
      const mayBeIsbn = found
        ? found.scheme === "ean"
        : !reading.isMarc && /^(urn:)?isbn|^97[89]|^\d+-\d+-\d+-[\dX]$/i.test(text);
      const isbn = mayBeIsbn ? (found ? normalIsbn(found.value) : findIsbns(text)[0]) : undefined;
      if (isbn) numbers.isbn.push(isbn);
      else if (found) numbers.identifiers.push(found);
      else if (!reading.isMarc && /^(urn:)?e?issn|^\d{4}-\d{3}[\dX]$/i.test(text))
        numbers.issn.push(...findIssns(text));
    }
  }
  const bid = !reading.isMarc && id && /^IT.?ICCU/.test(id) && normalBid(id);
  if (bid) numbers.identifiers.push({ scheme: "bid", value: bid });

  numbers.isbn = distinct(numbers.isbn);
  numbers.issn = distinct(numbers.issn);
  numbers.identifiers = distinct(numbers.identifiers, ({ scheme, value }) => scheme + value);
  return numbers;
}
