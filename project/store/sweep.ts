import { type Database, sqliteCodeOf } from "../sqlite.ts";
import { writeMeta } from "./database.ts";

/** Takes parts out of use. Their rows stay for as long as history refers to them. */
export function dropParts(db: Database, parts: readonly number[]): void {
  const listed = `(${parts.join()})`;
  db.exec(`
    INSERT OR IGNORE INTO loose SELECT version FROM entries e WHERE part IN ${listed}
      AND NOT EXISTS (SELECT 1 FROM catalogue c WHERE c.key = e.key AND c.version = e.version);
    DELETE FROM entries WHERE part IN ${listed};
    DELETE FROM rejects WHERE part IN ${listed};
    UPDATE parts SET state = 'past', rank = NULL, findings = NULL WHERE id IN ${listed};
  `);
}

/** Forgets the versions that were replaced or deleted at or before `time`. */
export function forgetHistory(db: Database, time: number): void {
  const last = db.prepare("SELECT max(until) FROM history WHERE until <= ?").pluck().get(time);
  if (last === null) return;
  db.prepare("INSERT OR IGNORE INTO loose SELECT version FROM history WHERE until <= ?").run(time);
  db.prepare("DELETE FROM history WHERE until <= ?").run(time);
  writeMeta(db, "earliest", last);
  sweepVersions(db);
}

/** Gives the disk back what a file no longer uses, once that is over a third of it and over a megabyte. */
export function shrink(db: Database): void {
  const [free, all, size] = ["freelist_count", "page_count", "page_size"].map(
    (name) => db.pragma(name, { simple: true }) as number,
  );
  if (3 * free < all || free * size < 2 ** 20) return;
  try {
    db.exec("VACUUM");
  } catch (error) {
    // It needs room for a second copy. The file is as sound without it.
    if (!/^SQLITE_(FULL|IOERR|CANTOPEN)/.test(sqliteCodeOf(error))) throw error;
  }
}

/** Deletes the bytes and the past parts that nothing refers to any more. */
export function sweepVersions(db: Database): void {
  db.exec("DELETE FROM parts WHERE state = 'past' AND id NOT IN (SELECT part FROM history)");
  if (!db.prepare("SELECT 1 FROM loose").get()) return;
  db.exec(`
    DELETE FROM versions WHERE id IN (
      SELECT version FROM loose EXCEPT SELECT version FROM history EXCEPT SELECT version FROM entries
    );
    DELETE FROM loose;
  `);
}
