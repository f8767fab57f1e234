import { DatabaseSync, type DatabaseSyncInstance, type EnhancedDatabaseSync, enhance } from "@photostructure/sqlite";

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

/** `timeout` is how many milliseconds to wait for another process's lock. */
export function openSqlite(file: string, timeout = 5000): Database {
  return enhance(new Connection(file, { timeout }));
}
