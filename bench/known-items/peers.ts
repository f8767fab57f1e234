import { join } from "node:path";
import { pathToFileURL } from "node:url";
import MiniSearch from "minisearch";
import { close, createIndex } from "pagefind";
import type { CatalogueRecord } from "../../model/record/catalogue-record.ts";
import { serveSite } from "../../test/support/site.ts";
import { plain } from "./queries.ts";

/** The ids of the first ten hits. */
export type TopTen = (text: string) => Promise<string[]>;

function documentOf(record: CatalogueRecord): Record<"id" | "title" | "authors" | "subjects" | "rest", string> {
  const { id, title, authors, subjects, otherTitles, series, publisher, notes } = record;
  const rest = [...otherTitles, ...series, publisher ?? "", ...notes].join(". ");
  return { id, title, authors: authors.join(". "), subjects: subjects.join(". "), rest };
}

/** Blind to accents, with all words required and titles and names boosted. Unknown words are fuzzy; failing that, all. */
export function miniSearch(records: CatalogueRecord[]): TopTen {
  const known = new Set<string>();
  const index = new MiniSearch({
    fields: ["title", "authors", "subjects", "rest"],
    processTerm(term) {
      known.add(plain(term));
      return plain(term);
    },
    searchOptions: { processTerm: plain, combineWith: "AND", boost: { title: 5, authors: 3 } },
  });
  index.addAll(records.map(documentOf));
  return async (text) => {
    // Its distance counts two swapped letters as two errors.
    let hits = index.search(text, { fuzzy: (term) => (known.has(term) ? false : 2) });
    if (hits.length === 0) hits = index.search(text, { fuzzy: (term) => (term.length >= 3 ? 2 : false) });
    return hits.slice(0, 10).map(({ id }) => id);
  };
}

interface PagefindClient {
  options(options: { basePath: string; baseUrl: string }): Promise<void>;
  search(text: string): Promise<{ results: { data(): Promise<{ raw_url: string }> }[] }>;
}

/** With its default ranking, which boosts the title. It has no spelling suggestions. */
export async function pagefind(
  records: CatalogueRecord[],
  folder: string,
): Promise<{ topTen: TopTen; close(): unknown }> {
  const { index, errors } = await createIndex();
  if (!index) throw new Error(errors.join("\n"));
  for (let from = 0; from < records.length; from += 200) {
    const added = records.slice(from, from + 200).map((record) => {
      const { id, title, authors, subjects, rest } = documentOf(record);
      const content = [title, authors, subjects, rest].join(". ");
      return index.addCustomRecord({ url: `/${id}`, content, language: "en", meta: { title, authors } });
    });
    await Promise.all(added);
  }
  await index.writeFiles({ outputPath: join(folder, "pagefind") });
  await close();

  // A long search blocks this thread, and a connection kept open would time out under the next request.
  const host = await serveSite(folder, { headers: { connection: "close" } });
  const client: PagefindClient = await import(pathToFileURL(join(folder, "pagefind/pagefind.js")).href);
  await client.options({ basePath: `${host.url}pagefind/`, baseUrl: "/" });
  return {
    async topTen(text) {
      const { results } = await client.search(text);
      return Promise.all(results.slice(0, 10).map(async (result) => (await result.data()).raw_url.slice(1)));
    },
    close: () => host.close(),
  };
}
