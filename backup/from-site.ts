import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import type { PublishedSite } from "../harvest/mirror/published-site.ts";
import { copyVolume, type Destination } from "../harvest/mirror/volumes.ts";
import { SourceFailure } from "../io/failure.ts";
import type { Reporter } from "../model/progress.ts";
import type { MirroredMember } from "../model/site/mirror.ts";
import { FRESHNESS } from "../model/site/offline.ts";
import { applyHarvest } from "../project/store/apply.ts";
import { readMeta, storeFile, writeMeta } from "../project/store/database.ts";
import { StoreWriter } from "../project/store/store-writer.ts";
import type { StoreSummary } from "../project/store/types.ts";

/** No configuration has this source, so its records stand in until the member's own sources have been harvested. */
const RESTORED = { identity: "restored", label: "restored from the site" };

const freshnessSchema = z.object({
  members: z.record(z.string(), z.object({ harvested: z.iso.datetime().optional() })),
});

/** Makes, in an empty folder, the ledger and a file for each wanted member that the site mirrors. */
export async function storeFromSite(
  site: PublishedSite,
  into: { folder: string; ledger: string; wants(member: string): boolean; reporter: Reporter },
): Promise<void> {
  const manifest = await site.manifest();
  const pieces: Buffer[] = [];
  for (const file of manifest.ledger) pieces.push(await site.file(file));
  writeFileSync(join(into.folder, into.ledger), Buffer.concat(pieces), { flush: true });
  // The records are worth having without their dates.
  const freshness = await site.json(FRESHNESS, freshnessSchema.parse).catch((error) => {
    if (!(error instanceof SourceFailure)) throw error;
  });
  for (const member of manifest.members.filter(({ id }) => into.wants(id))) {
    const harvested = Date.parse(freshness?.members[member.id]?.harvested ?? "") || undefined;
    const writer = new StoreWriter(storeFile(into.folder, member.id));
    try {
      await restoreMember(site, member, writer, harvested, into.reporter);
    } finally {
      writer.db.close();
    }
  }
}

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
