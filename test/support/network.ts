import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { buildIndex } from "../../build/index/build-index.ts";
import { merge } from "../../build/merge/merge.ts";
import { openUnionTable } from "../../build/merge/open-union.ts";
import { normalize } from "../../build/normalize/normalize.ts";
import { withBuildContext } from "../../build/with-context.ts";
import { silentReporter } from "../../model/progress.ts";
import { openEngine } from "../../search/engine.ts";
import { folder } from "./folder.ts";
import { consortium } from "./harvest.ts";
import { marcxml } from "./marc.ts";

export const sourcesOf = (record) => record.sources.map(({ member, id }) => `${member}:${id}`).sort();

/**
 * Gives the function that takes one consortium through its next night, as far as the union records or the index.
 * Each member is a list of MARC records, the text of a file, or `{ records, …settings }`.
 */
export function network({ indexed = false } = {}) {
  const site = consortium({ members: [] });
  return async function night(given, overrides = "") {
    const members = Object.entries(given).map(([id, value]) => {
      const { records, ...settings } = value.records ? value : { records: value };
      const file = `${id}.${typeof records !== "string" ? "xml" : records.startsWith("=") ? "mrk" : "csv"}`;
      site.write({ [file]: typeof records === "string" ? records : marcxml(records) });
      return { id, ...settings, sources: [{ file }] };
    });
    site.configure({ members, overrides: "overrides.yaml" });
    site.write({ "overrides.yaml": overrides });
    await site.harvestAll({ full: true, acceptRemovals: true });
    const warnings = [];
    const reporter = { ...silentReporter, warn: (message) => warnings.push(message) };
    const staging = indexed ? folder() : undefined;
    return withBuildContext(await site.project(), { reporter, workers: 0, staging }, async (context) => {
      const { union, members: summaries, saveLedger } = await merge(context, (await normalize(context)).corpus);
      if (indexed) await buildIndex(context, union);
      saveLedger();
      const table = openUnionTable(union);
      const records = Array.from({ length: table.size }, (_, n) => table.record(n));
      table.close();
      return {
        site,
        records,
        summaries,
        warnings,
        retired: [...table.retired()],
        engine: indexed && (await openEngine((path) => readFile(join(staging, path)))),
        clusters: records.map((record) => sourcesOf(record).join(" ")).sort(),
        holding: (source) => records.find((record) => sourcesOf(record).includes(source)),
        async findings(member, code) {
          const { kinds } = JSON.parse(await readFile(`${site.store}-reports/quality/${member}.json`, "utf8"));
          return kinds.find((kind) => kind.code === code)?.examples ?? [];
        },
      };
    });
  };
}
