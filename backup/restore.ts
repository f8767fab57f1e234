import {
  createReadStream,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { SourceFailure } from "../io/failure.ts";
import { rename } from "../io/files/rename.ts";
import { messageOf, SchedarioError, UsageError } from "../model/errors.ts";
import type { Reporter } from "../model/progress.ts";
import type { Project } from "../model/project.ts";
import { logIfReadable } from "../project/last-site.ts";
import { decodeLedger, ledgerPath, readLedger } from "../project/ledger/file.ts";
import { publicAddress } from "../project/source-identity.ts";
import { moveDatabase, scratchFolder, storedMembers, storeFile } from "../project/store/database.ts";
import { readLog } from "../project/store/log.ts";
import { DamagedBackup, unpackBackup } from "./archive.ts";
import { isUnpublished, SiteCopy } from "./from-site.ts";
import { Generations, newestFirst } from "./generations.ts";
import { passphraseOf } from "./settings.ts";

export interface RestoreOptions {
  /** Only these members, and the ledger if the store lacks it. */
  members?: readonly string[];
  /** Replace what the store already has. */
  force?: boolean;
  /** A site that has not been published is no fault. */
  ifPublished?: boolean;
  reporter: Reporter;
}

export interface Restored {
  /** `kept`: the store had its own, which stays. */
  members: { member: string; records: number; kept: boolean }[];
  ledger?: { kept: boolean };
}

/** Gives `work` an empty folder on the store's disk, and removes the folder afterwards. */
export async function withStaging<T>(store: string, work: (folder: string) => Promise<T>): Promise<T> {
  const folder = join(scratchFolder(store), "restore");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  try {
    return await work(folder);
  } finally {
    rmSync(scratchFolder(store), { recursive: true, force: true });
  }
}

/**
 * Fills the store from a backup, by default the newest, or from a site at an address or in a folder. Nothing is moved
 * into the store until all of it has been fetched and checked. The caller holds the store's lock.
 */
export function restoreStore(project: Project, from: string | undefined, options: RestoreOptions): Promise<Restored> {
  const { store } = project;
  const restored: Restored = { members: [] };
  const wants = (member: string): boolean => {
    if (options.members && !options.members.includes(member)) return false;
    const records = options.force ? undefined : logIfReadable(store, member).counts?.live;
    if (records !== undefined) restored.members.push({ member, records, kept: true });
    return records === undefined;
  };
  return withStaging(store, async (folder) => {
    const isSite = from !== undefined && (from.includes("://") || (isFolder(from) && !newestIn(from)));
    if (isSite) await fromSite(new SiteCopy(project, from, options.reporter), folder, wants, options);
    else await fromBackup(project, from, folder, options.reporter);
    const members = storedMembers(folder).filter((member) => isSite || wants(member));
    for (const member of members) {
      restored.members.push({ member, records: readLog(folder, member, 0).counts?.live ?? 0, kept: false });
    }
    if (existsSync(ledgerPath(folder))) {
      decodeLedger(readFileSync(ledgerPath(folder)), publicAddress(from ?? "The backup"));
      // The ledger is every member's, so replacing one member must not take it back in time.
      const replaces = (options.force && !options.members) || setAsideDamagedLedger(store, options.reporter);
      restored.ledger = { kept: !replaces && existsSync(ledgerPath(store)) };
      // It goes first: with the records but not the ledger, the next build would give out ids afresh.
      if (!restored.ledger.kept) rename(ledgerPath(folder), ledgerPath(store));
    }
    for (const member of members) moveDatabase(storeFile(folder, member), storeFile(store, member));
    return restored;
  });
}

/** Moves the store's ledger aside if it is damaged, and says whether it did. */
export function setAsideDamagedLedger(store: string, reporter: Reporter): boolean {
  const path = ledgerPath(store);
  try {
    readLedger(store);
    return false;
  } catch (error) {
    if (!messageOf(error).includes("is damaged")) throw error;
    rename(path, `${path}.unreadable`);
    reporter.warn(`${path}, the ledger of record ids, is damaged. It is now ${basename(path)}.unreadable.`);
    return true;
  }
}

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
const newestIn = (folder: string): string | undefined => newestFirst(readdirSync(folder))[0];

export async function configuredBackups(project: Project, reporter: Reporter): Promise<Generations> {
  const generations = await Generations.open(project, reporter);
  if (generations) return generations;
  throw new UsageError('The configuration has no "backup:". Give a backup archive, or a site\'s address or folder.');
}

async function fromBackup(project: Project, from: string | undefined, folder: string, reporter: Reporter) {
  try {
    if (from !== undefined && existsSync(from)) {
      const place = isFolder(from) ? join(from, newestIn(from) as string) : from;
      return await unpackBackup(createReadStream(place), { place, folder, passphrase: passphraseOf(project) });
    }
    const isName = from === undefined || (newestFirst([from]).length > 0 && project.config.backup);
    if (!isName) throw new UsageError(`${from} does not exist. Give a backup archive, or a site's address or folder.`);
    const generations = await configuredBackups(project, reporter);
    const name = (await generations.list()).find((each) => each === (from ?? each));
    if (!name) throw new SchedarioError(`${generations.label} has no backup${from ? ` called ${from}` : ""}.`);
    return await generations.unpack(name, folder);
  } catch (error) {
    if (!(error instanceof DamagedBackup)) throw error;
    throw new SchedarioError(`${messageOf(error)} The store was not changed. Try another copy.`);
  }
}

async function fromSite(site: SiteCopy, folder: string, wants: (member: string) => boolean, options: RestoreOptions) {
  try {
    writeFileSync(ledgerPath(folder), await site.ledger(), { flush: true });
    await site.copyMembers(folder, wants);
  } catch (error) {
    if (!(error instanceof SourceFailure)) throw error;
    if (options.ifPublished && isUnpublished(error)) return;
    throw new SchedarioError(`${site.explain(error)} The store was not changed.`);
  }
}
