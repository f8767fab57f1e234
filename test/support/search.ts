import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { buildIndex } from "../../build/index/build-index.ts";
import { merge } from "../../build/merge/merge.ts";
import { openUnionTable } from "../../build/merge/open-union.ts";
import { normalize } from "../../build/normalize/normalize.ts";
import { withBuildContext } from "../../build/with-context.ts";
import { harvestMembers } from "../../harvest/harvest.ts";
import { silentReporter } from "../../model/progress.ts";
import { loadProject } from "../../project/project.ts";
import { openEngine } from "../../search/engine.ts";
import { folder, writeFiles } from "./folder.ts";
import { marcxml } from "./marc.ts";

/** Cuts a few hundred records into as many batches, partitions, shards and blocks as a large catalogue has. */
export const tinySizes = () => ({
  batch: 60,
  briefs: 16,
  records: 24,
  ranks: 70,
  facets: 50,
  works: 40,
  contents: 500,
  attributes: 30,
  joinedAttributes: 600,
  words: 900,
  lists: 900,
  vocabulary: 200,
  page: 300,
  partition: 9000,
});

/** Harvests, merges and indexes `members`: MARC records by member id, or `{ records, ...settings }`. */
export async function indexed(
  members,
  { config = {}, files = {}, root = folder(), workers = 0, sizes, warn = () => {} } = {},
) {
  const entries = Object.entries(members).map(([id, member]) => [
    id,
    Array.isArray(member) ? { records: member } : member,
  ]);
  const settings = entries.map(([id, { records, ...rest }]) => {
    return { id, name: `Library ${id}`, sources: records ? [{ file: `${id}.xml` }] : [], ...rest };
  });
  writeFiles(root, {
    "schedario.yaml": JSON.stringify({ members: settings, ...config }),
    ...Object.fromEntries(entries.map(([id, { records = [] }]) => [`${id}.xml`, marcxml(records)])),
    ...files,
  });
  const project = await loadProject({ config: join(root, "schedario.yaml") });
  await harvestMembers(project, { full: true, acceptRemovals: true, reporter: silentReporter });
  const site = folder();
  const records = await withBuildContext(
    project,
    { reporter: { ...silentReporter, warn }, staging: site, workers },
    async (context) => {
      const { union, saveLedger } = await merge(context, (await normalize(context)).corpus);
      await buildIndex(context, union, sizes);
      saveLedger();
      const table = openUnionTable(union);
      const all = Array.from({ length: table.size }, (_, n) => table.record(n));
      table.close();
      return all;
    },
  );
  const load = async (path) => {
    const bytes = readFileSync(join(site, path));
    return path.endsWith(".gz") ? gunzipSync(bytes) : bytes;
  };
  const engine = await openEngine(load);
  /** The members' own ids of what is found, in order. A string is the text of the box. */
  const ranked = async (ask, more = {}) => {
    const page = await engine.fetch({ ask: typeof ask === "string" ? { box: ask } : ask, limit: 1000, ...more });
    return page.records.map(({ sources }) => sources[0].id);
  };
  const found = async (ask, more) => (await ranked(ask, more)).sort();
  return { engine, load, site, root, records, ranked, found };
}

/** Every file of a site, by its path. */
export function filesOf(site) {
  const entries = readdirSync(site, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath, entry.name)).sort();
  return Object.fromEntries(paths.map((path) => [path.slice(site.length + 1), readFileSync(path, "base64")]));
}
