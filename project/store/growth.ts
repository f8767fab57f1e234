// A member's growth by month. It is kept for good, while the log and the history of records are not.

import { existsSync } from "node:fs";
import type { Database } from "../sqlite.ts";
import { readMeta, storeFile, withDatabase, writeMeta } from "./database.ts";
import type { HarvestOutcome } from "./outcome.ts";

export interface MonthOfGrowth {
  /** `2026-12`, in UTC. */
  month: string;
  /** Not counting what the member held when it joined. */
  added: number;
  removed: number;
  /** After the month's last change. */
  records: number;
}

type Counts = Pick<HarvestOutcome, "added" | "removed" | "records">;

function withHarvest(months: MonthOfGrowth[], started: number, { added, removed, records }: Counts): MonthOfGrowth[] {
  if (added + removed === 0) return months;
  const last = months.at(-1);
  const month = new Date(started).toISOString().slice(0, 7);
  // A month that lies ahead was written under a wrong clock.
  const since = months.filter((each) => each.month >= month);
  const total = (name: "added" | "removed"): number => since.reduce((sum, each) => sum + each[name], 0);
  const isJoining = !last && added === records;
  const counts = { added: total("added") + (isJoining ? 0 : added), removed: total("removed") + removed, records };
  return [...months.filter((each) => each.month < month), { month, ...counts }];
}

/** The oldest month first. A month with no change is left out. A store that has no counts yet has its log. */
function growthOf(db: Database): MonthOfGrowth[] {
  const logged = (): { started: number; outcome: string }[] => db.prepare("SELECT * FROM harvests ORDER BY id").all();
  return (
    readMeta<MonthOfGrowth[]>(db, "growth") ??
    logged().reduce<MonthOfGrowth[]>(
      (months, { started, outcome }) => withHarvest(months, started, JSON.parse(outcome)),
      [],
    )
  );
}

/** To be called before the harvest is logged. */
export function countGrowth(db: Database, started: number, counts: Counts): void {
  writeMeta(db, "growth", withHarvest(growthOf(db), started, counts));
}

export function readGrowth(store: string, member: string): MonthOfGrowth[] {
  const file = storeFile(store, member);
  return existsSync(file) ? withDatabase(file, growthOf) : [];
}
