import { resolve } from "node:path";
import { type CatalogueRecord, toCatalogueRecord } from "../model/catalogue-record.ts";
import type { Sort } from "../search/api.ts";
import { LiveSite } from "./site.ts";

export interface SearchOptions {
  /** Read the query as a command (`find TW rosa`), not as the text of the search box. */
  ccl?: boolean;
  /** 20 unless given. */
  limit?: number;
  /** How many hits to pass over. */
  offset?: number;
  sort?: Sort;
}

export interface SearchResult {
  total: number;
  hits: CatalogueRecord[];
}

/** A built site, for programs. It follows the folder from one build to the next, and needs no closing. */
export interface Catalogue {
  search(query: string, options?: SearchOptions): Promise<SearchResult>;
  /** A retired id gives its successor. A withdrawn or unknown one gives nothing. */
  record(id: string): Promise<CatalogueRecord | undefined>;
  records(): AsyncIterable<CatalogueRecord>;
}

export async function openCatalogue(folder = "dist"): Promise<Catalogue> {
  const site = new LiveSite(resolve(folder));
  await site.use(({ engine }) => engine.about());
  return {
    async search(query, { ccl, limit, offset, sort } = {}) {
      const ask = ccl ? { ccl: query } : { box: query };
      const { total, records } = await site.use(({ engine }) => engine.fetch({ ask, limit, offset, sort }));
      return { total, hits: records.map(toCatalogueRecord) };
    },
    async record(id) {
      const lookup = await site.use(({ engine }) => engine.record(id));
      return lookup.status === "found" ? toCatalogueRecord(lookup.record) : undefined;
    },
    async *records() {
      const { engine } = await site.use(async (build) => build);
      for await (const record of engine.records()) yield toCatalogueRecord(record);
    },
  };
}
