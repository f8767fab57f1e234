import type { UnionRecord } from "../model/record/union-record.ts";
import type { Engine, Load } from "./api.ts";
import { loosenedFor } from "./best/best.ts";
import { hitsOf } from "./results/listing.ts";
import { Searcher } from "./searcher.ts";
import { Site } from "./site/site.ts";

interface EngineOptions {
  /** About how many bytes of decoded files to keep. The default suits a phone; a server does well with more. */
  memory?: number;
}

/** Opens a built site. What a first search does not need is imported when it is first used. */
export async function openEngine(load: Load, { memory = 80 * 2 ** 20 }: EngineOptions = {}): Promise<Engine> {
  const site = await Site.open(load, memory);
  const searcher = new Searcher(site);
  return {
    about: async () => ({ build: site.manifest.build, records: site.size }),
    search: (request) => searcher.search(request),
    facets: async (selection, names) => searcher.facets(await searcher.find(selection), names),
    async fetch(request) {
      const found = await searcher.find(request);
      const listing = await searcher.list(found, found.docs.list(), request);
      const { total, page, editions, nearest } = listing;
      const loosened = found.best && loosenedFor(found.best, nearest);
      return {
        total,
        records: await Promise.all(page.map((doc) => site.record(doc))),
        ...(request.works && { editions: page.map((doc) => editions.get(doc)?.length ?? 1) }),
        ...(found.best && { matched: (await hitsOf(found, listing)).map(({ matched }) => matched ?? null) }),
        ...(loosened && { loosened }),
      };
    },
    async record(id) {
      const [doc] = await Promise.all([site.documentOf(id), site.columns()]);
      return typeof doc === "number" ? { status: "found", record: await site.record(doc) } : { status: doc };
    },
    command: async (text, sets) => (await import("./query/ccl.ts")).parseCommand(text, sets),
    scan: async (request) => (await import("./lists/scan.ts")).scan(searcher, request),
    branches: async (request) => (await import("./lists/branches.ts")).branches(searcher, request),
    suggest: async (text, scope) => (await import("./help/suggest.ts")).suggest(searcher, text, scope),
    waysOut: async (selection) => (await import("./help/ways-out.ts")).waysOut(searcher, selection),
    libraries: async () => ({ ...(await site.directory()), formerIds: (await site.layout()).formerIds }),
    async *records(): AsyncGenerator<UnionRecord> {
      for (let doc = 0; doc < site.size; doc++) yield site.record(doc);
    },
  };
}
