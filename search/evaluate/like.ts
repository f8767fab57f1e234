import type { UnionRecord } from "../../model/record/union-record.ts";
import { namesInOrder } from "../format/blocks.ts";
import { deweyQuery, nameQuery, seriesQuery, subjectQuery } from "../query/links.ts";
import { or, type Query } from "../query/tree.ts";
import { isUnspaced, wordsOf } from "../text/analyse.ts";

const MOST_OF_A_KIND = 4;
const SHORTEST_WORD = 4;

/** What other records may have in common with this one. Rare things weigh most when the matches are ranked. */
export function likenessOf(record: UnionRecord): Query {
  const some = <T>(items: T[] = []): T[] => items.slice(0, MOST_OF_A_KIND);
  const proper = record.title.slice(record.nonSort ?? 0, record.properLength);
  const words = [...new Set(wordsOf(proper))].filter(
    (word) => isUnspaced(word) || (word.length >= SHORTEST_WORD && !/\d/.test(word)),
  );
  // The longest words of a title tend to be the most telling.
  words.sort((a, b) => b.length - a.length);
  return or(
    ...some(record.subjects).map(({ text }) => subjectQuery(text)),
    ...some(namesInOrder(record)).map(nameQuery),
    ...some(record.series).map(seriesQuery),
    ...some(record.classifications?.filter(({ scheme }) => scheme === "dewey")).map(({ number }) => deweyQuery(number)),
    ...some(words).map((text): Query => ({ op: "words", index: "title", text })),
  );
}
