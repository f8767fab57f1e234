import { resolve } from "node:path";
import { UsageError } from "../model/errors.ts";
import { type CatalogueRecord, toCatalogueRecord } from "../model/record/catalogue-record.ts";
import { type Loosened, type Matched, SORTS, type Sort } from "../search/api.ts";
import { blamingQuery, lastCommand } from "./commands.ts";
import { LiveSite } from "./site.ts";

export interface SearchOptions {
  /** Read the query as commands (`find TW rosa`, with `;` between them), not as the text of the search box. */
  ccl?: boolean;
  /** Search as the site's box does: forgiving, with one hit for each work. Otherwise matching is exact. */
  best?: boolean;
  /** 20 unless given. */
  limit?: number;
  /** How many hits to pass over. */
  offset?: number;
  sort?: Sort;
}

export interface SearchResult {
  total: number;
  hits: CatalogueRecord[];
  /** With `best`: for each hit, how many editions of its work were found. */
  editions?: number[];
  /** With `best`: for each hit, why it matched, if its title and authors do not show that. */
  matched?: (Matched | null)[];
  /** With `best`, if it found more than the exact search: what was loosened. */
  loosened?: Loosened;
}

/** A built site, for programs. It follows the folder from one build to the next, and needs no closing. */
export interface Catalogue {
  search(query: string, options?: SearchOptions): Promise<SearchResult>;
  /** A retired id gives its successor. A withdrawn or unknown one gives nothing. */
  record(id: string): Promise<CatalogueRecord | undefined>;
  records(): AsyncIterable<CatalogueRecord>;
}

function checkSearch(query: string, { ccl, best, limit, offset, sort }: SearchOptions): void {
  if (typeof query !== "string") throw new UsageError('The query must be text. "" finds everything.');
  if (ccl && best) throw new UsageError("Commands are always matched exactly. Give ccl or best, not both.");
  for (const [name, value = 0] of Object.entries({ limit, offset })) {
    if (value >= 0 && value === Math.floor(value)) continue;
    throw new UsageError(`${name} must be a whole number, not ${JSON.stringify(value)}.`);
  }
  if (sort !== undefined && !SORTS.includes(sort)) throw new UsageError(`sort must be one of: ${SORTS.join(", ")}.`);
}

export async function openCatalogue(folder = "dist"): Promise<Catalogue> {
  if (typeof folder !== "string") throw new UsageError('Give openCatalogue the path of a built site, such as "dist".');
  const site = new LiveSite(resolve(folder));
  await site.use(({ engine }) => engine.about());
  return {
    async search(query, { ccl, best, limit, offset, sort } = {}) {
      checkSearch(query, { ccl, best, limit, offset, sort });
      const { records, ...counts } = await site.use(async ({ engine }) => {
        const ask = ccl ? await lastCommand(engine, query) : { box: query };
        return blamingQuery("ccl" in ask ? ask.ccl : query, () =>
          engine.fetch({ ask, limit, offset, sort, best, works: best }),
        );
      });
      return { ...counts, hits: records.map(toCatalogueRecord) };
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
