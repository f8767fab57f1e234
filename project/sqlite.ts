import { DatabaseSync, type DatabaseSyncInstance, type EnhancedDatabaseSync, enhance } from "@photostructure/sqlite";

export type Database = EnhancedDatabaseSync<DatabaseSyncInstance>;
export type Statement = ReturnType<Database["prepare"]>;

/** `timeout` is how many milliseconds to wait for another process's lock. */
export function openSqlite(file: string, timeout = 5000): Database {
  return enhance(new DatabaseSync(file, { timeout }));
}
