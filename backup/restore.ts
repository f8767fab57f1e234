import { createReadStream, existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { NotPublished, PublishedSite } from "../harvest/mirror/published-site.ts";
import { FAILURE_NAMES, SourceFailure } from "../io/failure.ts";
import { SchedarioError, UsageError } from "../model/errors.ts";
import type { Reporter } from "../model/progress.ts";
import type { Project } from "../model/project.ts";
import { MIRROR_FOLDER, MIRROR_MANIFEST } from "../model/site/mirror.ts";
import { publicAddress } from "../project/source-identity.ts";
import { hideSecrets, resolveSecrets } from "../project/source-secrets.ts";
import { scratchFolder, storedMembers, storeFile } from "../project/store/database.ts";
import { readLog } from "../project/store/log.ts";
import { unpackBackup } from "./archive.ts";
import { storeFromSite } from "./from-site.ts";

export interface RestoreOptions {
  /** Only these members, and the ledger if the store lacks it. */
  members?: readonly string[];
  /** Replace what the store already has. */
  force?: boolean;
  /** A site that has not been published is no fault. */
  ifPublished?: boolean;
  /** `check` throws unless the bytes are a whole ledger. */
  ledger: { path: string; check(bytes: Uint8Array, place: string): unknown };
  reporter: Reporter;
}

export interface Restored {
  /** `kept`: the store had its own, which stays. */
  members: { member: string; records: number; kept: boolean }[];
  ledger?: { kept: boolean };
}

/**
 * Fills the store from a backup archive, or from a site at an address or in a folder. Nothing is moved into the store
 * until all of it has been fetched and checked. The caller holds the store's lock.
 */
export async function restoreStore(project: Project, from: string, options: RestoreOptions): Promise<Restored> {
  const { store } = project;
  const folder = join(scratchFolder(store), "restore");
  const ledgerName = basename(options.ledger.path);
  const restored: Restored = { members: [] };
  const wants = (member: string): boolean => {
    if (options.members && !options.members.includes(member)) return false;
    const records = options.force ? undefined : readLog(store, member, 0).counts?.live;
    if (records !== undefined) restored.members.push({ member, records, kept: true });
    return records === undefined;
  };
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  try {
    let members: string[];
    if (from.includes("://") || isFolder(from)) {
      await fromSite(project, from, options, { folder, ledger: ledgerName, wants, reporter: options.reporter });
      members = storedMembers(folder);
    } else {
      await unpackBackup(createReadStream(from), from, folder);
      members = storedMembers(folder).filter(wants);
    }
    for (const member of members) {
      restored.members.push({ member, records: readLog(folder, member, 0).counts?.live ?? 0, kept: false });
    }
    const ledger = join(folder, ledgerName);
    if (existsSync(ledger)) {
      options.ledger.check(readFileSync(ledger), publicAddress(from));
      // The ledger is every member's, so replacing one member must not take it back in time.
      restored.ledger = { kept: !(options.force && !options.members) && hasWholeLedger(options) };
      // It goes first: with the records but not the ledger, the next build would give out ids afresh.
      if (!restored.ledger.kept) renameSync(ledger, options.ledger.path);
    }
    for (const member of members) {
      // SQLite would apply the old file's journal to the new one.
      for (const ending of ["", "-journal"]) rmSync(storeFile(store, member) + ending, { force: true });
      renameSync(storeFile(folder, member), storeFile(store, member));
    }
    return restored;
  } finally {
    rmSync(scratchFolder(store), { recursive: true, force: true });
  }
}

/** One that cannot be read is moved aside. */
function hasWholeLedger({ ledger: { path, check }, reporter }: RestoreOptions): boolean {
  if (!existsSync(path)) return false;
  const bytes = readFileSync(path);
  try {
    check(bytes, path);
    return true;
  } catch {
    renameSync(path, `${path}.unreadable`);
    reporter.warn(`${path} could not be read, and is now ${basename(path)}.unreadable.`);
    return false;
  }
}

function isFolder(path: string): boolean {
  if (existsSync(path)) return statSync(path).isDirectory();
  throw new UsageError(`${path} does not exist. Give a backup archive, or a site's address or folder.`);
}

async function fromSite(
  project: Project,
  from: string,
  options: RestoreOptions,
  into: Parameters<typeof storeFromSite>[1],
) {
  const { timeout, retries, proxy, ca } = project.config.harvest;
  const address = from.includes("://") ? from : resolve(from);
  const resolved = resolveSecrets({ site: address, timeout, retries, proxy, ca }, process.env, "restore");
  const { source } = resolved;
  const hide = (text: string): string => hideSecrets(text, resolved);
  const warn = (message: string): void => options.reporter.warn(hide(message));
  try {
    await storeFromSite(new PublishedSite(project, source.site as string, { ...source, warn }), into);
  } catch (error) {
    if (!(error instanceof SourceFailure)) throw error;
    const isUnpublished = error instanceof NotPublished && error.message.startsWith(MIRROR_FOLDER + MIRROR_MANIFEST);
    if (options.ifPublished && isUnpublished) return;
    throw new SchedarioError(
      `${FAILURE_NAMES[error.kind]}: ${publicAddress(from)}: ${hide(error.message)} The store was not changed.`,
    );
  }
}
