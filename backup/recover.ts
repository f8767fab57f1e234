// Before a night's harvest: finds what the store has lost, and takes it from the backup or else from the last site.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { isLocalFault, SourceFailure } from "../io/failure.ts";
import { rename } from "../io/files/rename.ts";
import type { Member } from "../model/config/member.ts";
import { SchedarioError } from "../model/errors.ts";
import type { Reporter } from "../model/progress.ts";
import type { Project } from "../model/project.ts";
import { idsOf, isBehind, isDamage, type LastSite, logOfMember, publishedRecords } from "../project/last-site.ts";
import { adoptLedger } from "../project/ledger/adopt.ts";
import { ledgerPath, readLedger } from "../project/ledger/file.ts";
import { moveDatabase, storedMembers, storeFile } from "../project/store/database.ts";
import { damagedFile } from "../project/store/mending.ts";
import { isMendable, memberProblems, openingFault } from "../project/store/verify.ts";
import { isStandIn, isUnpublished, SiteCopy } from "./from-site.ts";
import type { Generations } from "./generations.ts";
import { fromBackup } from "./recover-from-backup.ts";
import { setAsideDamagedLedger, withStaging } from "./restore.ts";

export interface RecoveryOptions {
  /** Those to look at. */
  members: readonly Member[];
  /** False for a job that only harvests. */
  needsLedger: boolean;
  generations?: Generations;
  /** The last site's address or folder. */
  site?: string;
  /** False for `site.url`, which may be set long before anything answers there. */
  isSiteCertain: boolean;
  /** Each loss and each repair is told as a warning. */
  reporter: Reporter;
}

export interface Recovery {
  lastSite?: LastSite;
  /** The members whose files are still damaged, and need a full harvest. */
  damaged: string[];
  /** The members that may have older records than the last site, until they are harvested. */
  behind: string[];
}

/** Throws only if going on could give out record ids afresh, or gut the site. The caller holds the store's lock. */
export async function recoverStore(project: Project, options: RecoveryOptions): Promise<Recovery> {
  const { store } = project;
  const { members, needsLedger, generations, reporter } = options;
  const damaged = new Set(members.filter((member) => isDamaged(store, member, reporter)));
  const hadDamagedLedger = needsLedger && setAsideDamagedLedger(store, reporter);
  const lacksLedger = (): boolean => needsLedger && !existsSync(ledgerPath(store));
  const isLost = (member: Member): boolean => damaged.has(member) || !logOfMember(store, member).counts;

  const site = options.site === undefined ? undefined : new SiteCopy(project, options.site, reporter);
  let siteFault: SourceFailure | undefined;
  const fromSite = <T>(work: (site: SiteCopy) => Promise<T>): Promise<T | undefined> | undefined =>
    site &&
    work(site).catch((error) => {
      if (!(error instanceof SourceFailure)) throw error;
      siteFault = error;
      return undefined;
    });
  const lastSite = await fromSite((site) => site.describe());
  const isOld = (member: Member): boolean => !!lastSite && isBehind(lastSite, member, logOfMember(store, member));

  let isFirstNight = false;
  const wanted = members.filter((member) => isLost(member) || isOld(member) || isStandIn(store, member.id));
  if (generations && (wanted.length > 0 || lacksLedger())) {
    try {
      const names = await generations.list();
      isFirstNight = names.length === 0 && !options.isSiteCertain;
      const lost = new Set(wanted.filter(isLost));
      const restored = await fromBackup(project, generations, names, { wanted, lost, needsLedger, reporter });
      for (const member of restored) damaged.delete(member);
    } catch (error) {
      if (!(error instanceof SchedarioError) || isLocalFault(error)) throw error;
      reporter.warn(`Nothing could be recovered from the backup: ${error.message}`);
    }
  }

  if (lastSite) {
    await fromSite(async (site) => {
      if (needsLedger && !hasLedgerOf(store, lastSite) && adoptLedger(store, await site.ledger(), site.place)) {
        reporter.warn(
          `The store's ledger of record ids was missing or out of date. It was recovered from ${site.place}.`,
        );
      }
      // A full harvest mends altered records and keeps the history, which a mirror lacks.
      const gone = members.filter(
        (each) => isLost(each) && !(damaged.has(each) && isMendable(storeFile(store, each.id))),
      );
      for (const member of await copyMirrored(project, site, gone, reporter)) damaged.delete(member);
    });
    for (const member of members.filter((each) => !damaged.has(each) && isLost(each))) {
      if (publishedRecords(lastSite, member) > 0)
        reporter.warn(`The store has lost ${member.id}, and no copy was found.`);
    }
  }

  if (site && siteFault) {
    const fault = site.explain(siteFault);
    // With no ledger anywhere, only the site can tell a first night from a lost store.
    const isNew = isUnpublished(siteFault) || isFirstNight;
    if (lacksLedger() && !isNew) {
      throw new SchedarioError(
        `The store has no ledger of record ids, and the last site cannot be read (${fault}) Nothing was built, since ` +
          'its links would break. Try again later, or run "schedario restore". If no site exists yet, add --no-site.',
      );
    }
    if (siteFault.kind !== "bad-address" || !isUnpublished(siteFault)) {
      reporter.warn(`The last site could not be compared with the store: ${fault}`);
    }
  }
  if (lacksLedger() && hadDamagedLedger) {
    rename(`${ledgerPath(store)}.unreadable`, ledgerPath(store));
    readLedger(store);
  }
  const behind = members.filter((member) => !isLost(member) && isOld(member));
  for (const { id } of behind) reporter.warn(`The store has an older harvest of ${id} than the last site has.`);
  return { lastSite, damaged: [...damaged].map(({ id }) => id), behind: behind.map(({ id }) => id) };
}

function isDamaged(store: string, { id }: Member, reporter: Reporter): boolean {
  const fault = openingFault(store, id);
  if (fault && !isDamage(fault)) throw fault;
  const problems = memberProblems(store, id, { deep: true });
  for (const problem of problems) reporter.warn(problem);
  return problems.length > 0;
}

/** Spares a download on most nights. */
function hasLedgerOf(store: string, { manifest }: LastSite): boolean {
  if (!existsSync(ledgerPath(store))) return false;
  let rest = readFileSync(ledgerPath(store));
  return manifest.ledger.every(({ size, sha256 }) => {
    const piece = rest.subarray(0, size);
    rest = rest.subarray(size);
    return createHash("sha256").update(piece).digest("hex") === sha256;
  });
}

/** Puts the mirror's records in the place of those members' files, and gives the members that the site mirrors. */
async function copyMirrored(project: Project, site: SiteCopy, members: readonly Member[], reporter: Reporter) {
  const { store } = project;
  if (members.length === 0) return [];
  return withStaging(store, async (folder) => {
    await site.copyMembers(folder, (id) => members.some((member) => idsOf(member).includes(id)));
    const ids = storedMembers(folder);
    for (const id of ids) {
      // A damaged file may still have history that can be dug out by hand.
      if (existsSync(storeFile(store, id))) rename(storeFile(store, id), damagedFile(store, id));
      moveDatabase(storeFile(folder, id), storeFile(store, id));
      reporter.warn(`The store had lost ${id}. Its published records were recovered from ${site.place}.`);
    }
    return members.filter((member) => idsOf(member).some((id) => ids.includes(id)));
  });
}

/** Recovers those members from the mirror in the output folder. If that fails, the build's guard still stands. */
export async function recoverMirrored(project: Project, members: readonly Member[], reporter: Reporter): Promise<void> {
  const site = new SiteCopy(project, project.out, reporter);
  await copyMirrored(project, site, members, reporter).catch((error) => {
    if (!(error instanceof SourceFailure)) throw error;
    reporter.warn(`Nothing could be recovered from the last site: ${site.explain(error)}`);
  });
}
