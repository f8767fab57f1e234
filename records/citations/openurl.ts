import type { Description } from "../../model/record/document.ts";
import { creators } from "./creators.ts";
import { host, pageRange } from "./host.ts";
import { citedTitle, identifier, pageCount } from "./parts.ts";

type Pairs = [key: string, value: string | number | undefined][];

function referent(record: Description): [format: string, pairs: Pairs] {
  const [title, type, within] = [citedTitle(record), record.type, host(record)];
  const [isbn, issn] = [record.isbn?.[0] ?? within?.isbn, record.issn?.[0] ?? within?.issn];
  const publisher = record.publishers?.[0];
  // Zotero takes anything in the journal format for an article, and finds its title only in atitle.
  if (type === "serial") return ["journal", Object.entries({ genre: "journal", atitle: title, jtitle: title, issn })];
  if (type === "thesis") return ["dissertation", Object.entries({ title, inst: publisher, isbn })];
  if (type === "article") {
    const { volume, issue, firstPage: spage, lastPage: epage } = within ?? {};
    const part = { atitle: title, spage, epage, pages: pageRange(within) };
    return within?.isBook
      ? ["book", Object.entries({ genre: "bookitem", ...part, btitle: within.title, pub: publisher, isbn })]
      : ["journal", Object.entries({ genre: "article", ...part, jtitle: within?.title, volume, issue, issn })];
  }
  const book = {
    genre: type === "book" ? "book" : "document",
    btitle: title,
    // Zotero reads btitle only of a book.
    title: type === "book" ? undefined : title,
    edition: record.edition,
    place: record.places?.[0],
    pub: publisher,
    series: record.series?.[0]?.title,
    tpages: pageCount(record),
    isbn,
  };
  return ["book", Object.entries(book)];
}

/** An OpenURL 1.0 context object: the query of a request to a link resolver, and the `title` of a COinS span. */
export function toContextObject(record: Description): string {
  const [format, pairs] = referent(record);
  const doi = identifier(record, "doi");
  const described: Pairs = [
    ...pairs,
    ["date", record.year],
    ...creators(record).authors.map(({ kind, text }): Pairs[number] => [kind === "person" ? "au" : "aucorp", text]),
  ];
  const query = new URLSearchParams({
    url_ver: "Z39.88-2004",
    ctx_ver: "Z39.88-2004",
    rft_val_fmt: `info:ofi/fmt:kev:mtx:${format}`,
    ...(doi && { rft_id: `info:doi/${doi}` }),
  });
  for (const [key, value] of described) if (value !== undefined) query.append(`rft.${key}`, String(value));
  return query.toString().replaceAll("+", "%20");
}
