// The index is a frozen base, one delta of all that has changed since, and a few small files that every build writes.
import { mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { membersOfGroup } from "../../model/config/group.ts";
import type { Config } from "../../model/config/schema.ts";
import type { Library, LibraryGroup } from "../../search/api.ts";
import { numberKeys } from "../../search/format/keys.ts";
import { FORMAT_VERSION, type Layout, MANIFEST_PATH, type Manifest } from "../../search/format/manifest.ts";
import { Renumbering } from "../../search/format/renumbering.ts";
import { openUnionTable, type UnionFiles } from "../merge/open-union.ts";
import type { BuildContext } from "../shared/context.ts";
import { listFiles } from "../shared/site-folder.ts";
import { arrivalDays } from "./arrival-dates.ts";
import { writeAttributes } from "./attributes.ts";
import { type Base, BaseFolder } from "./base.ts";
import { changesSince } from "./changes.ts";
import { writeWorks } from "./columns.ts";
import { makeDataFolders, nameOf, writeJson } from "./data-files.ts";
import { numberDocuments } from "./numbering.ts";
import type { Today } from "./segment.ts";
import { type Sizes, sizesFor } from "./sizes.ts";
import { readSynonyms } from "./synonyms.ts";
import { variantSets } from "./variants.ts";
import { holdsWithheld } from "./withheld.ts";
import { retiredHash, writeBase } from "./write-base.ts";
import { writeDelta } from "./write-delta.ts";

interface Kept {
  base: Base;
  renumbering: Renumbering;
  fingerprint: number;
}

/** Puts the last base in the site, unless it is time for a new one. */
async function keepBase(today: Today, folder: BaseFolder): Promise<Kept | undefined> {
  const { project, staging } = today.context;
  const base = folder.read();
  if (!base || holdsWithheld(base, project, today.union.files.corpus)) return undefined;
  const { renumbering, fingerprint } = await changesSince(base, today);
  if (renumbering.dead.length + renumbering.ofDelta.length > base.ids.length * base.sizes.largestDelta)
    return undefined;
  // By now the deltas have cost readers and hosts as much as a new base will.
  if (base.spent >= base.bytes && fingerprint !== base.last) return undefined;
  makeDataFolders(staging);
  return folder.stage(base, staging) ? { base, renumbering, fingerprint } : undefined;
}

function bytesBesides(base: Base, staging: string): number {
  const added = listFiles(join(staging, "data"), "data/").filter((file) => !(file in base.files));
  return added.reduce((sum, file) => sum + statSync(join(staging, file)).size, 0);
}

/** Writes the search index under `data/` in the staging folder. Returns how many records each library holds. */
export async function buildIndex(
  context: BuildContext,
  unionFiles: UnionFiles,
  sizesOf: (records: number) => Sizes = sizesFor,
): Promise<{ holdings: Map<string, number> }> {
  const { project, staging } = context;
  const synonyms = readSynonyms(project);
  const scratch = join(context.scratch, "index");
  mkdirSync(scratch, { recursive: true });
  const union = openUnionTable(unionFiles);
  try {
    const { order, years, languages } = numberDocuments(union);
    const days = arrivalDays(union);
    const libraries = project.config.members.map(({ id }) => id).sort();
    const today: Today = {
      context,
      union,
      order,
      days: Int32Array.from(order, (n) => days[n]),
      libraries,
      retired: Array.from(union.retired(), ({ id, successor = "" }) => [numberKeys.id(id), successor]),
    };
    const folder = new BaseFolder(project.cache, (message) => context.reporter.warn(message));
    const kept = await keepBase(today, folder);
    const job = { staging, scratch, sizes: kept?.base.sizes ?? sizesOf(order.length) };
    const base = kept?.base ?? (await writeBase(today, job, folder));
    const renumbering = kept?.renumbering ?? new Renumbering(order.length, new Int32Array(), new Int32Array());
    const differs = renumbering.dead.length + renumbering.ofDelta.length > 0 || base.retiredHash !== retiredHash(today);
    const changes = differs ? await writeDelta(today, job, base, renumbering) : undefined;
    if (kept && kept.fingerprint !== base.last) {
      base.spent += bytesBesides(base, staging);
      base.last = kept.fingerprint;
    }
    if (base.ids.length >= base.sizes.smallestBase) folder.write(base);
    else folder.remove();

    const { table, held, sent } = writeAttributes(staging, libraries, base, renumbering, changes?.attributes ?? []);
    const holdings = new Map(libraries.map((id, number) => [id, held[number]]));
    const directory = directoryOf(project.config, holdings);
    const numbers = new Map(libraries.map((id, number) => [id, number]));
    const layout: Layout = {
      years,
      languages,
      works: writeWorks(
        job,
        order.map((n) => union.work(n)),
      ),
      attributes: table,
      libraries: libraries.map((id, number) => (held[number] || sent[number] ? id : "")),
      formerIds: project.config.members.flatMap(({ id, formerly = [] }) =>
        formerly.map((former): [string, string] => [former, id]),
      ),
      groups: directory.groups.map(({ id, members }) => [id, members.flatMap((member) => numbers.get(member) ?? [])]),
    };
    const variants = variantSets((changes ?? base).han);
    const content: Omit<Manifest, "version" | "build"> = {
      records: order.length,
      layout: writeJson(staging, layout),
      libraries: writeJson(staging, directory),
      variants: variants.length > 0 ? writeJson(staging, variants) : undefined,
      synonyms,
      ...base.manifest,
      delta: changes?.delta,
    };
    const manifest: Manifest = { version: FORMAT_VERSION, build: nameOf(JSON.stringify(content)), ...content };
    writeFileSync(join(staging, MANIFEST_PATH), JSON.stringify(manifest));
    rmSync(scratch, { recursive: true });
    return { holdings: new Map([...holdings].filter(([, count]) => count > 0)) };
  } finally {
    union.close();
  }
}

function directoryOf(config: Config, holdings: Map<string, number>): { libraries: Library[]; groups: LibraryGroup[] } {
  return {
    libraries: config.members.map(({ id, name, isil, region, city }) => {
      return { id, name, isil, region, city, records: holdings.get(id) ?? 0 };
    }),
    groups: config.groups.map(({ id, name }) => ({ id, name, members: membersOfGroup(config.groups, id) })),
  };
}
