import { existsSync } from "node:fs";
import type { Database } from "../sqlite.ts";
import { readMeta, storeFile, withDatabase, writeMeta } from "./database.ts";
import { countGrowth } from "./growth.ts";
import type { HarvestOutcome } from "./outcome.ts";
import type { StoreCounts, StoreSummary } from "./types.ts";

const LOG_LENGTH = 400;

export interface LoggedHarvest extends HarvestOutcome {
  started: number;
  /** The same for the members that one command harvested. */
  run?: string;
}

/** What a member's file says of its harvests. */
export interface HarvestLog {
  /** When the last harvest began in which every source was complete. */
  succeeded?: number;
  counts?: StoreCounts;
  /** The newest first. */
  harvests: LoggedHarvest[];
}

export function logHarvest(db: Database, started: number, outcome: Omit<LoggedHarvest, "started">): void {
  countGrowth(db, started, outcome);
  const { lastInsertRowid } = db
    .prepare("INSERT INTO harvests VALUES (NULL, ?, ?)")
    .run(started, JSON.stringify(outcome));
  db.prepare("DELETE FROM harvests WHERE id <= ?").run(Number(lastInsertRowid) - LOG_LENGTH);
  if (outcome.failures.length === 0) writeMeta(db, "succeeded", started);
}

export function logOf(db: Database, length: number = LOG_LENGTH): HarvestLog {
  // A damaged line of the log is not worth the file.
  const rows = db.prepare(
    "SELECT * FROM harvests WHERE iif(json_valid(outcome), json_type(outcome, '$.failures'), '') = 'array' ORDER BY id DESC LIMIT ?",
  );
  return {
    succeeded: readMeta(db, "succeeded"),
    counts: readMeta<StoreSummary>(db, "summary")?.counts,
    harvests: rows.all(length).map(({ started, outcome }) => ({ ...JSON.parse(outcome), started })),
  };
}

export function readLog(store: string, member: string, length?: number): HarvestLog {
  const file = storeFile(store, member);
  return existsSync(file) ? withDatabase(file, (db) => logOf(db, length)) : { harvests: [] };
}
