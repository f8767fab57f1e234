// What the last site says of the store that it was built from. The site outlives a lost store, so it is the witness
// that keeps a build from publishing a gutted catalogue, or from giving out record ids afresh.
import { hash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Member } from "../model/config/member.ts";
import { messageOf, SchedarioError } from "../model/errors.ts";
import type { Project } from "../model/project.ts";
import { MIRROR_FOLDER, MIRROR_MANIFEST, type MirrorManifest } from "../model/site/mirror.ts";
import { FRESHNESS } from "../model/site/offline.ts";
import { ledgerPath } from "./ledger/file.ts";
import { DamagedStore, readMeta, storeFile, withDatabase, writeMeta } from "./store/database.ts";
import { type HarvestLog, readLog } from "./store/log.ts";

export interface LastSite {
  /** Its folder or address. */
  place: string;
  manifest: MirrorManifest;
  /** When each member's last complete harvest began. */
  freshness?: { members: Record<string, { harvested?: string }> };
}

/** Undefined unless the folder has a site that can be read. */
export function readLastSite(out: string): LastSite | undefined {
  const json = (path: string) => {
    try {
      return JSON.parse(readFileSync(join(out, path), "utf8"));
    } catch {
      return undefined;
    }
  };
  const manifest = json(MIRROR_FOLDER + MIRROR_MANIFEST);
  const isWhole = Array.isArray(manifest?.ledger) && Array.isArray(manifest.members);
  return isWhole ? { place: out, manifest, freshness: json(FRESHNESS) } : undefined;
}

/** The ledger of a site in a folder. A damaged one is passed over if the store has its own. */
export function ledgerOfSite({ place, manifest }: LastSite, store: string): Uint8Array | undefined {
  const pieces = manifest.ledger.map(({ name, sha256 }) => {
    const path = join(place, MIRROR_FOLDER, name);
    const bytes = existsSync(path) ? readFileSync(path) : undefined;
    return bytes && hash("sha256", bytes) === sha256 ? bytes : undefined;
  });
  if (pieces.every((piece) => piece !== undefined)) return Buffer.concat(pieces);
  if (existsSync(ledgerPath(store))) return undefined;
  throw new SchedarioError(
    `The store has no ledger of record ids, and the copy in ${place} is damaged. Run "schedario restore" with a backup ` +
      `or the site's address. To give out ids afresh, which breaks links, remove ${place}.`,
  );
}

/** A member's id, then those that it had before. */
export const idsOf = (member: Member): string[] => [member.id, ...(member.formerly ?? [])];

/** How many of the member's records the site has. Early sites count only mirrored members, and 1 stands for "some". */
export function publishedRecords({ manifest, freshness }: LastSite, member: Member): number {
  const countOf = (id: string): number => {
    if (manifest.published) return Object.hasOwn(manifest.published, id) ? manifest.published[id] : 0;
    const volumes = manifest.members.find((each) => each.id === id)?.volumes;
    return volumes?.reduce((sum, { records }) => sum + records, 0) ?? (freshness?.members?.[id]?.harvested ? 1 : 0);
  };
  return Math.max(...idsOf(member).map(countOf));
}

export function isMuchFewer({ config }: Project, member: Member | undefined, now: number, before: number): boolean {
  return 100 * (before - now) > (member?.maxRemoval ?? config.harvest.maxRemoval) * before;
}

/** Not so a file that is in use, of a newer format or on a full disk: no backup may take the place of those. */
export const isDamage = (error: unknown): boolean =>
  error instanceof DamagedStore || messageOf(error).includes("not a Schedario store file");

export function logIfReadable(store: string, id: string): HarvestLog {
  try {
    return readLog(store, id);
  } catch (error) {
    if (!isDamage(error)) throw error;
    return { harvests: [] };
  }
}

/** The log of the member's file, under its id or an earlier one. */
export function logOfMember(store: string, member: Member): HarvestLog {
  const logs = idsOf(member).map((id) => logIfReadable(store, id));
  return logs.find(({ counts }) => counts) ?? logs[0];
}

/** Whether the store never saw the harvest that the site was built from, and so may have older records. */
export function isBehind({ freshness }: LastSite, member: Member, log: HarvestLog): boolean {
  const time = Date.parse(freshness?.members?.[member.id]?.harvested ?? "");
  return !Number.isNaN(time) && log.succeeded !== time && !log.harvests.some(({ started }) => started === time);
}

/** Notes that the member is meant to have far fewer records than this site, for the builds that follow. */
export function acceptLoss(store: string, site: LastSite, member: Member): void {
  withDatabase(storeFile(store, member.id), (db) => writeMeta(db, "acceptedLossOf", publishedRecords(site, member)));
}

/** A sentence for each member that the last site has, and that the store has lost, or lost much of. */
export function lostMembers(project: Project, site = readLastSite(project.out)): string[] {
  const { store, config } = project;
  if (!site) return [];
  return config.members.flatMap((member) => {
    const { id } = member;
    const published = member.sources.length > 0 ? publishedRecords(site, member) : 0;
    if (published === 0) return [];
    const log = logOfMember(store, member);
    if (!log.counts) {
      return (
        `The last site (${site.place}) has records of ${id}, but its file in the store is missing, empty or damaged. ` +
        `Harvest it, or run "schedario restore". To publish without ${id}, remove its sources.`
      );
    }
    // Where the store goes on from the site, each harvest's own guard has been at work.
    const isSuspect = published >= config.harvest.maxRemovalFrom && isBehind(site, member, log);
    if (!isSuspect || !isMuchFewer(project, member, log.counts.live, published)) return [];
    const file = storeFile(store, id);
    if (existsSync(file) && withDatabase(file, (db) => readMeta(db, "acceptedLossOf")) === published) return [];
    return (
      `The last site (${site.place}) has ${published} records of ${id}, and the store only ${log.counts.live}. ` +
      `If the removal is meant, run: schedario harvest ${id} --accept-removals`
    );
  });
}
