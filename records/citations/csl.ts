import type { Name } from "../../model/record/document.ts";
import { creators, splitName } from "./creators.ts";
import { host, pageRange } from "./host.ts";
import { address, type Citable, citationType, citedTitle, identifier, pageCount, summary } from "./parts.ts";

function names(list: Name[]): object[] | undefined {
  if (list.length === 0) return undefined;
  return list.map(splitName).map((name) => (name.given ? name : { literal: name.family }));
}

/** One item of CSL-JSON. What the record lacks is `undefined`, which JSON leaves out. */
export function toCslItem(record: Citable): Record<string, unknown> {
  const { authors, editors, translators } = creators(record);
  const within = host(record);
  const years = [record.year, record.endYear].filter((year) => year !== undefined);
  return {
    id: record.id,
    type: citationType(record).csl,
    title: citedTitle(record),
    author: names(authors),
    editor: names(editors),
    translator: names(translators),
    "container-title": within?.title,
    volume: within?.volume,
    issue: within?.issue,
    page: pageRange(within),
    "collection-title": record.series?.[0]?.title,
    "collection-number": record.series?.[0]?.number,
    edition: record.edition,
    publisher: record.publishers?.[0],
    "publisher-place": record.places?.[0],
    issued: years.length > 0 ? { "date-parts": years.map((year) => [year]) } : undefined,
    "number-of-pages": within ? undefined : pageCount(record),
    ISBN: record.isbn?.[0] ?? within?.isbn,
    ISSN: record.issn?.[0] ?? within?.issn,
    DOI: identifier(record, "doi"),
    language: record.languages?.[0],
    abstract: summary(record),
    URL: address(record),
  };
}
