import { numberKeys } from "../../search/format/keys.ts";
import type { UnionTable } from "../merge/union-table.ts";
import { openCorpus } from "../normalize/open-corpus.ts";
import { Postings } from "./postings.ts";
import type { Table } from "./table.ts";

/** The postings of `added:`. A record was added on the day when the store first saw any of its sources. */
export function arrivalDates(union: UnionTable, order: Uint32Array): Table {
  const corpus = openCorpus(union.files.corpus);
  const postings = new Postings();
  order.forEach((n, doc) => {
    const [first] = Array.from(union.documents(n), corpus.firstSeen).sort();
    postings.add(postings.key(numberKeys.added(first.slice(0, 10))), doc, 0);
  });
  corpus.close();
  return postings.table();
}
