import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { SchedarioError } from "../model/errors.ts";
import { openSqlite, sqliteCodeOf } from "./sqlite.ts";

/**
 * Keeps other runs out of a store until the returned function is called. It is the system's lock on an empty file,
 * taken through SQLite, so it ends with its process however that ends, and a copy of the store does not carry it.
 */
export function lockStore(store: string): () => void {
  mkdirSync(store, { recursive: true });
  // The short wait settles two runs that start together, each of which would otherwise turn the other away.
  const lock = openSqlite(join(store, ".lock"), 200);
  try {
    lock.pragma("journal_mode = MEMORY");
    lock.exec("BEGIN EXCLUSIVE");
  } catch (error) {
    lock.close();
    if (!sqliteCodeOf(error).startsWith("SQLITE_BUSY")) throw error;
    throw new SchedarioError(`${store} is locked: another run is using it. Wait for that run to end, then try again.`);
  }
  return () => void lock.close();
}
