import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { rename } from "../../io/files/rename.ts";
import { messageOf, SchedarioError } from "../../model/errors.ts";
import { type Database, openSqlite, sqliteCodeOf } from "../sqlite.ts";
import { MIGRATIONS } from "./schema.ts";

const ENDING = ".sqlite";
/** "SCHD" */
const APPLICATION_ID = 0x53434844;
/** A harvest holds a file for a few seconds at a time. */
const BUSY_MS = 120_000;

/** The size of SQLite's smallest page. It takes a shorter file for a new one. */
const LEAST_BYTES = 512;

/** A member's file is lost or cannot be trusted. Nothing good may be replaced with what it holds. */
export class DamagedStore extends SchedarioError {
  readonly member: string;
  /** Nothing is left of its records, so a new file in its place loses no more. */
  readonly isLost: boolean;

  constructor(file: string, fault: string, isLost = false) {
    const member = basename(file, ENDING);
    super(
      `${file} is damaged: ${fault}. Put it back with "schedario restore", ` +
        `or mend it with "schedario harvest ${member} --full".`,
    );
    this.member = member;
    this.isLost = isLost;
  }
}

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
  if (!existsSync(file)) create(file, migrations);
  if (isEmptied(file)) throw new DamagedStore(file, "it is empty", true);
  const db = openSqlite(file, BUSY_MS);
  try {
    migrate(db, migrations);
    return db;
  } catch (error) {
    db.close();
    throw explained(error, file);
  }
}

export function isEmptied(file: string): boolean {
  return (statSync(file, { throwIfNoEntry: false })?.size ?? LEAST_BYTES) < LEAST_BYTES;
}

/** The file appears whole, so an empty one always means damage, and never a run that was killed early. */
function create(file: string, migrations: readonly string[]): void {
  mkdirSync(dirname(file), { recursive: true });
  const draft = join(dirname(file), `.${basename(file)}.new`);
  removeDatabase(draft);
  const db = openSqlite(draft);
  try {
    migrate(db, migrations);
  } catch (error) {
    throw explained(error, file);
  } finally {
    db.close();
  }
  moveDatabase(draft, file);
}

export function removeDatabase(file: string): void {
  for (const ending of ["", "-journal"]) rmSync(file + ending, { force: true });
}

/** A journal left at the destination belongs to another file, and SQLite would play it into this one. */
export function moveDatabase(from: string, to: string): void {
  rmSync(`${to}-journal`, { force: true });
  rename(from, to);
  rmSync(`${from}-journal`, { force: true });
}

/** Runs `work` on a member's file, and gives its errors their place and mend. */
export function withDatabase<Result>(file: string, work: (db: Database) => Result): Result {
  const db = openDatabase(file);
  try {
    return work(db);
  } catch (error) {
    throw explained(error, file);
  } finally {
    db.close();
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
  const code = sqliteCodeOf(error);
  if (code.startsWith("SQLITE_BUSY")) {
    return new SchedarioError(`${file} is held by another program, such as an export. Try again when that has ended.`);
  }
  if (/^SQLITE_(FULL|IOERR)/.test(code)) {
    const mend =
      "Check that the disk has free space, then run again. The last good data and the site are as they were.";
    return new SchedarioError(`${file} cannot be written (${messageOf(error)}). ${mend}`);
  }
  // A SyntaxError comes from a column of JSON.
  return /^SQLITE_(CORRUPT|NOTADB)/.test(code) || error instanceof SyntaxError
    ? new DamagedStore(file, messageOf(error))
    : error;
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
