import { pathToFileURL } from "node:url";
import { packagePath } from "../../build/shared/package.ts";
import { CHEAP_FACETS } from "../../search/api.ts";
import type { BenchQuery } from "./queries.ts";

/** Milliseconds for each query, with its first page and facet counts, on its second asking. */
export async function measureWarm(site: string, queries: readonly BenchQuery[]): Promise<number[]> {
  const { openSite }: typeof import("../../serve/site.ts") = await import(
    pathToFileURL(packagePath("lib/serve/site.js")).href
  );
  const engine = await openSite(site);
  const pass = async (): Promise<number[]> => {
    const times: number[] = [];
    for (const { text } of queries) {
      const started = performance.now();
      const { total } = await engine.search({ ask: { box: text }, facets: CHEAP_FACETS });
      times.push(performance.now() - started);
      if (total === 0) throw new Error(`${text} comes from the records, but finds nothing.`);
    }
    return times;
  };
  await pass();
  return pass();
}
