import { existsSync } from "node:fs";
import { messageOf, SchedarioError } from "../../model/errors.ts";
import { type Database, sqliteCodeOf } from "../sqlite.ts";
import { DamagedStore, readMeta, storeFile, withDatabase } from "./database.ts";
import { readLog } from "./log.ts";
import { refuseIfLost } from "./register.ts";
import type { StoreSummary } from "./types.ts";
import { recordHash } from "./versions.ts";

const JSON_COLUMNS = {
  meta: ["value"],
  sources: ["checkpoint", "progress"],
  parts: ["settings", "origin", "context", "findings"],
  versions: ["pieces"],
  entries: ["findings"],
  rejects: ["position", "finding"],
};

export interface Damage {
  /** Why the file cannot be used at all. */
  fault?: SchedarioError;
  /** The versions whose bytes are not as they were received. The rest of the file is sound. */
  altered: { key: string; version: number }[];
}

/** Every record's bytes are read and checked against their checksum. */
export function findDamage(file: string): Damage {
  const { result = [], fault } = attempt(file, () =>
    withDatabase(file, (db) => {
      const broken = structureFault(db);
      if (broken) throw new DamagedStore(file, broken);
      return alteredVersions(db);
    }),
  );
  return { fault, altered: result };
}

/** What is wrong with a member's file, if anything. */
export function verifyStoreFile(file: string): string[] {
  const { fault, altered } = findDamage(file);
  if (fault) return [fault.message];
  if (altered.length === 0) return [];
  return [new DamagedStore(file, `the bytes of record ${someKeys(altered)} are not as they were received`).message];
}

/** Whether only the bytes of some records are wrong, so that a full harvest mends the file and keeps its history. */
export function isMendable(file: string): boolean {
  return findDamage(file).altered.length > 0;
}

/** Why a member's file is lost or cannot be opened. Its records are not read. */
export function openingFault(store: string, member: string): SchedarioError | undefined {
  return attempt(storeFile(store, member), () => {
    if (!readLog(store, member, 1).counts) refuseIfLost(store, member);
  }).fault;
}

/** Nothing, for a member that is sound or was never harvested. `deep` checks every record too. */
export function memberProblems(store: string, member: string, { deep = false } = {}): string[] {
  const fault = openingFault(store, member);
  if (fault) return [fault.message];
  const file = storeFile(store, member);
  return deep && existsSync(file) ? verifyStoreFile(file) : [];
}

export function someKeys(records: readonly { key: string }[]): string {
  const keys = [...new Set(records.map(({ key }) => key))];
  return `${keys.slice(0, 3).join(", ")}${keys.length > 3 ? ` and ${keys.length - 3} more` : ""}`;
}

function attempt<Result>(file: string, read: () => Result): { result?: Result; fault?: SchedarioError } {
  try {
    return { result: read() };
  } catch (error) {
    if (error instanceof SchedarioError) return { fault: error };
    // Damage to a table's definition shows as an error in a statement.
    if (sqliteCodeOf(error) !== "SQLITE_ERROR") throw error;
    return { fault: new DamagedStore(file, messageOf(error)) };
  }
}

function structureFault(db: Database): string | undefined {
  const [integrity] = db.prepare("PRAGMA integrity_check(1)").pluck().all();
  if (integrity !== "ok") return String(integrity).replace(/\s+/g, " ");
  for (const [table, columns] of Object.entries(JSON_COLUMNS)) {
    const isBroken = columns.map((column) => `NOT json_valid(${column})`).join(" OR ");
    if (db.prepare(`SELECT 1 FROM ${table} WHERE ${isBroken}`).get()) return `its table of ${table} cannot be read`;
  }
  const adrift = db
    .prepare(`
    SELECT key FROM catalogue c WHERE NOT EXISTS (
      SELECT 1 FROM entries e JOIN parts p ON p.id = e.part
      WHERE e.part = c.part AND e.key = c.key AND e.version = c.version AND e.hash = c.hash AND state = 'live'
    )`)
    .all();
  if (adrift.length > 0) return `record ${someKeys(adrift)} belongs to no file in use`;
  const counted = readMeta<StoreSummary>(db, "summary")?.counts.live ?? 0;
  const found = db.prepare("SELECT count(*) FROM catalogue").pluck().get();
  return counted === found ? undefined : `it has ${found} records and should have ${counted}`;
}

export function alteredVersions(db: Database): Damage["altered"] {
  db.function("hash_of", (bytes: unknown, published: unknown) =>
    bytes instanceof Uint8Array ? recordHash(bytes, published as string | null) : "",
  );
  return db
    .prepare(`
    SELECT key, version FROM (SELECT version, hash, key FROM entries UNION SELECT version, hash, key FROM history)
    LEFT JOIN versions ON id = version WHERE hash <> hash_of(bytes, published)`)
    .all();
}
