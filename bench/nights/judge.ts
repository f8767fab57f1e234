// Checks, after each night, the promises made to readers and members.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { restoreStore } from "../../backup/restore.ts";
import { build, type CatalogueRecord, harvest, openCatalogue } from "../../index.ts";
import { silentReporter } from "../../model/progress.ts";
import { type LastSite, ledgerOfSite, readLastSite } from "../../project/last-site.ts";
import { decodeLedger, readLedger } from "../../project/ledger/file.ts";
import { idText } from "../../project/ledger/ledger.ts";
import { loadProject } from "../../project/project.ts";
import { storeFile } from "../../project/store/database.ts";
import { verifyStoreFile } from "../../project/store/verify.ts";
import { type Libraries, MEMBERS } from "./libraries.ts";

export const configOf = (sourceOf: (member: string) => object, more: object = {}): string =>
  JSON.stringify({
    site: { languages: ["en"], recordPages: 0 },
    harvest: { retries: 0 },
    members: MEMBERS.map((id) => ({ id, name: id, mirror: id === "north", sources: [sourceOf(id)] })),
    ...more,
  });

async function recordsOf(site: string): Promise<CatalogueRecord[]> {
  const records: CatalogueRecord[] = [];
  for await (const record of (await openCatalogue(site)).records()) records.push(record);
  return records;
}

const sourcesOf = (record: CatalogueRecord): string[] => record.sources.map(({ member, id }) => `${member}:${id}`);

/** A clean build has no past, so its ids and dates of arrival are its own. */
const contentOf = (records: CatalogueRecord[]): string =>
  records
    .map((record) => JSON.stringify({ ...record, id: undefined, work: undefined, added: undefined }))
    .sort()
    .join("\n");

export class Judge {
  /** Each id that was ever published, with the sources that it last had. */
  readonly ids = new Map<string, string[]>();
  /** The number of each member's export that the site has. */
  readonly #shown = new Map<string, number>();
  readonly #folder: string;
  readonly #libraries: Libraries;

  constructor(folder: string, libraries: Libraries) {
    this.#folder = folder;
    this.#libraries = libraries;
  }

  #fresh(): string {
    rmSync(this.#folder, { recursive: true, force: true });
    mkdirSync(this.#folder, { recursive: true });
    return join(this.#folder, "schedario.yaml");
  }

  /** `allowed` has, for each member, the numbers of the exports that count as the last that it sent whole. */
  async checkSite(site: string, allowed: (member: string) => number[]): Promise<string[]> {
    const records = await recordsOf(site);
    const config = this.#fresh();
    const faults: string[] = [];
    for (const member of MEMBERS) {
      const number = Number(records.find(({ title }) => title.startsWith(`Export ${member} `))?.title.split(" ")[2]);
      if (!allowed(member).includes(number))
        return [`the site has export ${number} of ${member}, not ${allowed(member)}`];
      this.#shown.set(member, number);
      writeFileSync(
        join(this.#folder, `${member}.mrc`),
        Buffer.concat(this.#libraries.exports.get(member)?.[number] ?? []),
      );
    }
    writeFileSync(
      config,
      configOf((member) => ({ file: `${member}.mrc` })),
    );
    await harvest({ config });
    const { out } = await build({ config });
    if (contentOf(records) !== contentOf(await recordsOf(out))) faults.push("the site differs from a clean build");
    faults.push(...(await this.#checkIds(site, records)));
    for (const record of records) this.ids.set(record.id, sourcesOf(record));
    return faults;
  }

  shown(member: string): number | undefined {
    return this.#shown.get(member);
  }

  /** An id leads to its book while any library has that, and stays in the ledger for good. */
  async #checkIds(site: string, records: CatalogueRecord[]): Promise<string[]> {
    const catalogue = await openCatalogue(site);
    const held = new Set(records.flatMap(sourcesOf));
    const ledger = decodeLedger(ledgerOfSite(readLastSite(site) as LastSite, this.#folder) as Uint8Array, site);
    const known = new Set([...ledger.ids.value].map(idText));
    const faults: string[] = [];
    for (const [id, sources] of this.ids) {
      const record = await catalogue.record(id);
      const isRight =
        !sources.some((source) => held.has(source)) ||
        (record && sourcesOf(record).some((source) => sources.includes(source)));
      if (!isRight || !known.has(id)) faults.push(`the id ${id} of ${sources} no longer resolves`);
    }
    return faults;
  }

  async checkBackup(configFile: string): Promise<string[]> {
    const config = this.#fresh();
    writeFileSync(config, readFileSync(configFile));
    const project = await loadProject({ config });
    try {
      const { members } = await restoreStore(project, undefined, { reporter: silentReporter });
      const whole = members.filter(({ records }) => records > 50).map(({ member }) => member);
      return [
        ...MEMBERS.flatMap((id) =>
          whole.includes(id) ? verifyStoreFile(storeFile(project.store, id)) : `it lacks ${id}`,
        ),
        ...(readLedger(project.store) ? [] : ["it has no ledger"]),
      ].map((fault) => `the newest backup: ${fault}`);
    } catch (error) {
      return [`the newest backup does not restore: ${error}`];
    }
  }
}
