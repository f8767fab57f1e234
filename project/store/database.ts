import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { codeOf, messageOf, SchedarioError } from "../../model/errors.ts";
import { type Database, openSqlite } from "../sqlite.ts";
import { MIGRATIONS } from "./schema.ts";

const ENDING = ".sqlite";
/** "SCHD" */
const APPLICATION_ID = 0x53434844;
/** A harvest holds a file for a few seconds at a time. */
const BUSY_MS = 120_000;

export function storeFile(store: string, member: string): string {
  return join(store, member + ENDING);
}

/** The ids of the members that have a file in the store. */
export function storedMembers(store: string): string[] {
  const names = existsSync(store) ? readdirSync(store) : [];
  return names
    .filter((name) => name.endsWith(ENDING) && !name.startsWith("."))
    .map((name) => name.slice(0, -ENDING.length))
    .sort();
}

/**
 * Opens a member's file, creating or migrating it as needed. It uses a rollback journal, so that at rest it is one
 * file. Readers open it for writing too: only so can SQLite roll back what a killed run left.
 */
export function openDatabase(file: string, migrations: readonly string[] = MIGRATIONS): Database {
  mkdirSync(dirname(file), { recursive: true });
  const db = openSqlite(file, BUSY_MS);
  try {
    migrate(db, migrations);
    return db;
  } catch (error) {
    db.close();
    throw explained(error, file);
  }
}

function migrate(db: Database, migrations: readonly string[]): void {
  const format = (): number => db.pragma("user_version", { simple: true }) as number;
  const isEmpty = db.pragma("schema_version", { simple: true }) === 0;
  if (!isEmpty && db.pragma("application_id", { simple: true }) !== APPLICATION_ID) {
    throw new SchedarioError(`${db.location()} is not a Schedario store file. Move it out of the store.`);
  }
  if (format() > migrations.length) {
    throw new SchedarioError(
      `${db.location()} has store format ${format()}, and this Schedario knows formats up to ${migrations.length}. Upgrade Schedario.`,
    );
  }
  if (format() === migrations.length) return;
  // Records average 2 kB, and would leave much of a smaller page empty.
  if (isEmpty) db.pragma("page_size = 16384");
  db.transaction(() => {
    for (const step of migrations.slice(format())) db.exec(step);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  }).immediate();
}

/** Gives an SQLite error its place and mend. */
export function explained(error: unknown, file: string): unknown {
  if (codeOf(error) === "SQLITE_BUSY") {
    return new SchedarioError(`${file} is held by another program, such as an export. Try again when that has ended.`);
  }
  if (/^SQLITE_(FULL|IOERR)/.test(codeOf(error) ?? "")) {
    const mend =
      "Check that the disk has free space, then run again. The last good data and the site are as they were.";
    return new SchedarioError(`${file} cannot be written (${messageOf(error)}). ${mend}`);
  }
  if (!/^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error) ?? "")) return error;
  return new SchedarioError(
    `${file} is damaged (${messageOf(error)}). Move it away, then restore it from a backup or harvest again.`,
  );
}

export function readMeta<Value>(db: Database, name: string): Value | undefined {
  return fromJson(db.prepare("SELECT value FROM meta WHERE name = ?").pluck().get(name));
}

export function writeMeta(db: Database, name: string, value: unknown): void {
  db.prepare("INSERT OR REPLACE INTO meta VALUES (?, ?)").run(name, JSON.stringify(value));
}

export function fromJson<Value>(column: unknown): Value | undefined {
  return typeof column === "string" ? JSON.parse(column) : undefined;
}

export function toJson(value: unknown): string | null {
  return value === undefined ? null : JSON.stringify(value);
}

/** For downloads and other large temporary files, which a system's own folder may keep in memory. */
export function scratchFolder(store: string): string {
  return join(store, ".tmp");
}
