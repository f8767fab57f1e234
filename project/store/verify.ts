import { codeOf, messageOf, SchedarioError } from "../../model/errors.ts";
import type { Database } from "../sqlite.ts";
import { explained, openDatabase, readMeta } from "./database.ts";
import { recordHash } from "./part-writer.ts";
import type { StoreSummary } from "./types.ts";

/** What is wrong with a member's file, if anything. Every record's bytes are read and checked against their hash. */
export function verifyStoreFile(file: string): string[] {
  let db: Database | undefined;
  try {
    db = openDatabase(file);
    const faults = (db.prepare("PRAGMA integrity_check(3)").pluck().all() as string[]).filter((line) => line !== "ok");
    return (faults.length > 0 ? faults : recordFaults(db)).map((fault) => `${file} is damaged: ${fault}.`);
  } catch (error) {
    const known = explained(error, file);
    if (known instanceof SchedarioError) return [known.message];
    if (error instanceof SyntaxError || codeOf(error) === "SQLITE_ERROR")
      return [`${file} is damaged: ${messageOf(error)}.`];
    throw error;
  } finally {
    db?.close();
  }
}

function recordFaults(db: Database): string[] {
  db.function("hash_of", (bytes: unknown, published: unknown) =>
    bytes ? recordHash(bytes as Uint8Array, published as string | null) : "",
  );
  const keys = (sql: string): string[] => db.prepare(sql).pluck().all() as string[];
  const altered = keys(`
    SELECT key FROM (SELECT version, hash, key FROM entries UNION SELECT version, hash, key FROM history) AS used
    LEFT JOIN versions ON id = version WHERE hash <> hash_of(bytes, published)`);
  const adrift = keys(`
    SELECT key FROM catalogue c WHERE NOT EXISTS (
      SELECT 1 FROM entries e JOIN parts p ON p.id = e.part
      WHERE e.part = c.part AND e.key = c.key AND e.version = c.version AND e.hash = c.hash AND state = 'live'
    )`);
  const counted = readMeta<StoreSummary>(db, "summary")?.counts.live ?? 0;
  const found = db.prepare("SELECT count(*) FROM catalogue").pluck().get();
  const some = (list: string[]): string =>
    `${list.slice(0, 3).join(", ")}${list.length > 3 ? ` and ${list.length - 3} more` : ""}`;
  return [
    altered.length > 0 && `the bytes of record ${some(altered)} are not as they were received`,
    adrift.length > 0 && `record ${some(adrift)} belongs to no file in use`,
    counted !== found && `it has ${found} records and should have ${counted}`,
  ].filter((fault) => typeof fault === "string");
}
