// The other engines, each set up to forgive: any of the words will do, and titles and names count most.
import MiniSearch from "minisearch";
import type { CatalogueRecord } from "../../model/record/catalogue-record.ts";
import { openSqlite } from "../../project/sqlite.ts";
import type { TopTen } from "../known-items/peers.ts";
import { plain } from "../known-items/queries.ts";

function columnsOf(record: CatalogueRecord): Record<"id" | "title" | "authors" | "rest", string> {
  const { id, title, authors, subjects, otherTitles, series, publisher, place, year, notes } = record;
  const rest = [...otherTitles, ...subjects, ...series, publisher, place, year, ...notes].join(". ");
  return { id, title, authors: authors.join(". "), rest };
}

/** BM25 over Porter's stems. `weight` is that of titles and names. */
export function fts5(records: CatalogueRecord[], weight: number): TopTen {
  const db = openSqlite(":memory:");
  db.exec(
    "CREATE VIRTUAL TABLE docs USING fts5(id UNINDEXED, title, authors, rest, tokenize='porter unicode61 remove_diacritics 2')",
  );
  const insert = db.prepare("INSERT INTO docs VALUES (:id, :title, :authors, :rest)");
  db.exec("BEGIN");
  for (const record of records) insert.run(columnsOf(record));
  db.exec("COMMIT");
  const select = db.prepare(
    `SELECT id FROM docs WHERE docs MATCH ? ORDER BY bm25(docs, 0, ${weight}, ${weight}, 1) LIMIT 10`,
  );
  return async (text) => {
    const words = text.match(/[\p{L}\p{N}]+/gu) ?? [];
    return words.length ? select.all(words.map((word) => `"${word}"`).join(" OR ")).map(({ id }) => id as string) : [];
  };
}

export function fuzzyMiniSearch(records: CatalogueRecord[], weight: number): TopTen {
  const index = new MiniSearch({
    fields: ["title", "authors", "rest"],
    processTerm: plain,
    searchOptions: { fuzzy: 0.2, boost: { title: weight, authors: weight } },
  });
  index.addAll(records.map(columnsOf));
  return async (text) =>
    index
      .search(text)
      .slice(0, 10)
      .map(({ id }) => id);
}
