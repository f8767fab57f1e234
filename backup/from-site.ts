import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { z } from "zod";
import { BehindSignIn, NotPublished, PublishedSite } from "../harvest/mirror/published-site.ts";
import { copyVolume, type Destination } from "../harvest/mirror/volumes.ts";
import { FAILURE_NAMES, SourceFailure } from "../io/failure.ts";
import type { Reporter } from "../model/progress.ts";
import type { Project } from "../model/project.ts";
import { MIRROR_FOLDER, MIRROR_MANIFEST, type MirroredMember } from "../model/site/mirror.ts";
import { FRESHNESS } from "../model/site/offline.ts";
import type { LastSite } from "../project/last-site.ts";
import { publicAddress } from "../project/source-identity.ts";
import { hideSecrets, resolveSecrets } from "../project/source-secrets.ts";
import { applyHarvest } from "../project/store/apply.ts";
import { readMeta, storeFile, withDatabase, writeMeta } from "../project/store/database.ts";
import { StoreWriter } from "../project/store/store-writer.ts";
import type { StoreSummary } from "../project/store/types.ts";

/** No configuration has this source, so its records stand in until the member's own sources have been harvested. */
const RESTORED = { identity: "restored", label: "restored from the site" };

/** Whether the member's file still has only what a site published: no private field and no history. */
export function isStandIn(store: string, member: string): boolean {
  const file = storeFile(store, member);
  const select = "SELECT 1 FROM sources WHERE identity = ?";
  return existsSync(file) && withDatabase(file, (db) => db.prepare(select).get(RESTORED.identity) !== undefined);
}

const freshnessSchema = z.object({
  members: z.record(z.string(), z.object({ harvested: z.iso.datetime().optional() })),
});

/** A published site, as the source of a lost store. Its methods throw `SourceFailure`s, which `explain` words. */
export class SiteCopy {
  readonly place: string;
  readonly #site: PublishedSite;
  readonly #hide: (text: string) => string;
  readonly #reporter: Reporter;
  #last?: LastSite;

  /** `from` is an address or a folder. */
  constructor(project: Project, from: string, reporter: Reporter) {
    const { timeout, retries, proxy, ca } = project.config.harvest;
    const address = from.includes("://") ? from : resolve(from);
    const resolved = resolveSecrets({ site: address, timeout, retries, proxy, ca }, process.env, "The site's address");
    const warn = (message: string): void => reporter.warn(this.#hide(message));
    this.place = from.includes("://") ? publicAddress(from) : from;
    this.#hide = (text) => hideSecrets(text, resolved);
    this.#site = new PublishedSite(project, resolved.source.site as string, { ...resolved.source, warn });
    this.#reporter = reporter;
  }

  explain(failure: SourceFailure): string {
    return `${FAILURE_NAMES[failure.kind]}: ${this.place}: ${this.#hide(failure.message)}`;
  }

  async describe(): Promise<LastSite> {
    this.#last ??= {
      place: this.place,
      manifest: await this.#site.manifest(),
      // The records are worth having without their dates.
      freshness: await this.#site.json(FRESHNESS, freshnessSchema.parse).catch((error) => {
        if (!(error instanceof SourceFailure)) throw error;
        return undefined;
      }),
    };
    return this.#last;
  }

  async ledger(): Promise<Buffer> {
    const pieces: Buffer[] = [];
    for (const file of (await this.describe()).manifest.ledger) pieces.push(await this.#site.file(file));
    return Buffer.concat(pieces);
  }

  /** Makes, in an empty folder, a store file for each wanted member that the site mirrors. */
  async copyMembers(folder: string, wants: (member: string) => boolean): Promise<void> {
    const { manifest, freshness } = await this.describe();
    for (const member of manifest.members.filter(({ id }) => wants(id))) {
      const harvested = Date.parse(freshness?.members[member.id]?.harvested ?? "") || undefined;
      const writer = new StoreWriter(storeFile(folder, member.id));
      try {
        await restoreMember(this.#site, member, writer, harvested, this.#reporter);
      } finally {
        writer.db.close();
      }
    }
  }
}

/** Whether the failure is that of a site which has never been deployed, as far as a stranger can tell. */
export const isUnpublished = (failure: SourceFailure): boolean =>
  failure instanceof BehindSignIn ||
  (failure instanceof NotPublished && failure.message.startsWith(MIRROR_FOLDER + MIRROR_MANIFEST));

async function restoreMember(
  site: PublishedSite,
  { id, volumes, sketch }: MirroredMember,
  writer: StoreWriter,
  harvested: number | undefined,
  reporter: Reporter,
): Promise<void> {
  const task = reporter.task(`Restoring ${id}`, { total: volumes.reduce((sum, { records }) => sum + records, 0) });
  const arrivals = new Map<string, number>();
  const parts: number[] = [];
  try {
    for (const volume of volumes) {
      const keyOf: Destination["keyOf"] = ({ key, arrived }) => {
        if (arrived) arrivals.set(key, Date.parse(arrived));
        return key;
      };
      parts.push(
        await copyVolume(site, volume, { writer, source: RESTORED.identity, origin: volume.origin, keyOf, task }),
      );
    }
  } finally {
    task.done();
  }
  const { db } = writer;
  const succeeded = harvested ?? Date.now();
  applyHarvest(db, [{ ...RESTORED, succeeded, parts }], () => {});
  db.transaction(() => {
    // The first harvest's records must still be older than every arrival.
    let founded = succeeded;
    for (const time of arrivals.values()) founded = Math.min(founded, time - 1);
    db.prepare("UPDATE catalogue SET first_seen = ?").run(founded);
    const setArrival = db.prepare("UPDATE catalogue SET first_seen = ? WHERE key = ?");
    for (const [key, time] of arrivals) setArrival.run(time, key);
    writeMeta(db, "summary", { ...readMeta<StoreSummary>(db, "summary"), sketch });
    if (harvested) writeMeta(db, "succeeded", harvested);
  })();
}
