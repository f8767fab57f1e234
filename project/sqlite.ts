import { DatabaseSync, type DatabaseSyncInstance, type EnhancedDatabaseSync, enhance } from "@photostructure/sqlite";
import { codeOf, messageOf } from "../model/errors.ts";

export type Database = EnhancedDatabaseSync<DatabaseSyncInstance>;
export type Statement = ReturnType<Database["prepare"]>;

/**
 * The binding lets go of a closed file only when its statements have been garbage-collected. So closing first gives
 * up what must not wait for that: an open transaction with its lock, and the page cache.
 */
class Connection extends DatabaseSync {
  override close(): void {
    if (!this.isOpen) return;
    try {
      if (this.isTransaction) this.exec("ROLLBACK");
      this.exec("PRAGMA shrink_memory");
    } catch {
      // A damaged file answers no statement, and the error that showed the damage must not be replaced.
    }
    super.close();
  }
}

const CODES_BY_MESSAGE: [RegExp, string][] = [
  [/malformed/, "SQLITE_CORRUPT"],
  [/not a database|unsupported file format/, "SQLITE_NOTADB"],
  [/is locked/, "SQLITE_BUSY"],
  [/disk is full/, "SQLITE_FULL"],
  [/disk I\/O error/, "SQLITE_IOERR"],
];

/** SQLite's name for an error, or "". The binding leaves the name out of some errors, but their messages are fixed. */
export function sqliteCodeOf(error: unknown): string {
  const code = codeOf(error) ?? "";
  if (code !== "ERR_SQLITE_ERROR") return code.startsWith("SQLITE_") ? code : "";
  return CODES_BY_MESSAGE.find(([words]) => words.test(messageOf(error)))?.[1] ?? "SQLITE_ERROR";
}

/** `timeout` is how many milliseconds to wait for another process's lock. */
export function openSqlite(file: string, timeout = 5000): Database {
  return enhance(new Connection(file, { timeout }));
}
