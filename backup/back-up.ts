import { createWriteStream, existsSync, mkdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { messageOf, SchedarioError } from "../model/errors.ts";
import type { Reporter } from "../model/progress.ts";
import type { Project } from "../model/project.ts";
import { idsOf, isMuchFewer, logOfMember } from "../project/last-site.ts";
import { ledgerPath } from "../project/ledger/file.ts";
import { scratchFolder, storedMembers } from "../project/store/database.ts";
import { type Contents, memberCounts, packMembers } from "./archive.ts";
import { encrypted, WrongPassphrase } from "./encryption.ts";
import { type Generations, isUnreadable } from "./generations.ts";
import { expectedMembers, refuseDamage } from "./store-archive.ts";

export interface BackupOptions {
  /** The members whose loss of records is meant. */
  accepted: readonly string[];
  /** The members whose files were found whole tonight, and need no second reading. */
  verified: readonly string[];
  reporter: Reporter;
}

export interface BackedUp {
  name: string;
  bytes: number;
  /** How many backups the destination now has. */
  kept: number;
}

/**
 * Adds a backup, reads it back, and only then removes those beyond `keep`. It throws, and removes nothing, if the
 * store is damaged or has lost what the last backup had. The caller holds the store's lock.
 */
export async function backUp(project: Project, generations: Generations, options: BackupOptions): Promise<BackedUp> {
  const { store } = project;
  const { passphrase, keep } = generations.settings;
  const members = storedMembers(store);
  refuseDamage(
    store,
    expectedMembers(project).filter((member) => !options.verified.includes(member)),
  );
  const names = await generations.list();
  const last = await lastReadable(generations, names, options.reporter);
  const hasShrunk = last !== undefined && checkLosses(project, last, options);
  if (!passphrase && (await generations.isPublic())) {
    throw new SchedarioError(
      `Anyone could read a backup in ${generations.label}, and it has staff notes. Set "backup.passphrase". No backup was made.`,
    );
  }

  const name = generations.nameAfter(names[0]);
  const draft = join(scratchFolder(store), name);
  const task = options.reporter.task("Backing up");
  let bytes: number;
  try {
    mkdirSync(scratchFolder(store), { recursive: true });
    await pipeline(encrypted(packMembers(store, members), passphrase), createWriteStream(draft));
    bytes = statSync(draft).size;
    await generations.upload(name, draft);
  } finally {
    rmSync(scratchFolder(store), { recursive: true, force: true });
    task.done();
  }
  await generations.unpack(name).catch(async (error) => {
    if (isUnreadable(error)) await generations.remove(name);
    throw new SchedarioError(`The new backup could not be read back: ${messageOf(error)} The older ones were kept.`);
  });

  let kept = names.length + 1;
  // After a loss that was meant, the fuller backups stay for one more night, whatever `keep` says.
  for (const old of hasShrunk ? [] : names.slice(keep - 1)) {
    // Under another passphrase, it could not be compared, and may be the only copy of something.
    const fault = await generations.contents(old).catch((error) => error);
    if (fault instanceof WrongPassphrase) {
      options.reporter.warn(`The old backup ${old} has another passphrase, so it was kept. Delete it when you can.`);
      continue;
    }
    await generations.remove(old);
    kept--;
  }
  return { name, bytes, kept };
}

async function lastReadable(generations: Generations, names: string[], reporter: Reporter) {
  for (const name of names) {
    try {
      return { name, ...(await generations.contents(name)) };
    } catch (error) {
      if (!isUnreadable(error)) throw error;
      if (name === names[0]) reporter.warn(messageOf(error));
    }
  }
}

/** Whether the store has lost a member, or much of one, since that backup. It throws unless the loss was meant. */
function checkLosses(
  project: Project,
  last: Contents & { name: string },
  { accepted, reporter }: BackupOptions,
): boolean {
  const { store, config } = project;
  const refusal = (loss: string, mend: string): SchedarioError =>
    new SchedarioError(`No backup was made: the store ${loss} that ${last.name} has. ${mend}`);
  if (last.files.some(({ name }) => name === ledgerPath("")) && !existsSync(ledgerPath(store))) {
    throw refusal("lacks the ledger of record ids", 'Run "schedario restore".');
  }
  const now = memberCounts(store, storedMembers(store));
  let hasShrunk = false;
  for (const [id, then] of Object.entries(last.members ?? {})) {
    const member = config.members.find((each) => each.sources.length > 0 && idsOf(each).includes(id));
    const records = (member ? idsOf(member) : [id]).reduce((sum, each) => sum + (now[each]?.records ?? 0), 0);
    // A file that goes on from the backup's has had each removal past the guard, and keeps it in its history.
    const goesOn = !member || logOfMember(store, member).harvests.some(({ started }) => started === then.attempted);
    if (!isMuchFewer(project, member, records, then.records)) {
      if (goesOn || then.attempted === undefined) continue;
      reporter.warn(
        `${last.name} has history of ${id} that the store lacks. Copy it elsewhere if you want to keep that.`,
      );
      continue;
    }
    hasShrunk = true;
    if (!member || goesOn || accepted.includes(member.id)) continue;
    throw refusal(
      `has ${records} of the ${then.records} records of ${id}`,
      `Run "schedario restore --member ${id} --force" or, if the loss is meant, "schedario nightly --accept-removals ${member.id}".`,
    );
  }
  return hasShrunk;
}
