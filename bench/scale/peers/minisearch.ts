// Builds one MiniSearch index, times warm queries on it, and prints JSON: minisearch.ts DOCUMENTS QUERIES
import { readFileSync } from "node:fs";
import MiniSearch from "minisearch";
import type { PeerDocument } from "../corpus.ts";
import { type BenchQuery, documentsOf } from "../queries.ts";

const [documents, queriesFile] = process.argv.slice(2);
const queries: BenchQuery[] = JSON.parse(readFileSync(queriesFile, "utf8"));
const FACETS = ["library", "language", "year"];
const index = new MiniSearch<PeerDocument>({
  fields: ["title", "authors", "subjects", "rest"],
  storeFields: ["title", ...FACETS],
});
for await (const document of documentsOf(documents)) index.add(document);
const seconds = performance.now() / 1000;

/** It has no phrases, so a phrase is the cheaper search for both of its words. */
function search({ kind, text }: BenchQuery): number {
  const started = performance.now();
  const hits = index.search(text, { combineWith: "AND", prefix: kind === "truncation", boost: { title: 2 } });
  for (const facet of FACETS) {
    const counts = new Map<string, number>();
    for (const hit of hits) counts.set(hit[facet], (counts.get(hit[facet]) ?? 0) + 1);
  }
  return performance.now() - started;
}

queries.forEach(search);
console.log(JSON.stringify({ seconds, times: queries.map(search) }));
