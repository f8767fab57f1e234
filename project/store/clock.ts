// A member's history is ordered by time, and times never go back. So one run with a clock far ahead would date every
// later change in the future, and would forget the whole history as too old. This file notices a wrong clock.
import { randomUUID } from "node:crypto";
import type { Database } from "../sqlite.ts";
import { readMeta, writeMeta } from "./database.ts";
import type { StoreSummary } from "./types.ts";

const DAY = 86_400_000;
/** A clock that shows an earlier time than this is wrong, since there was no Schedario yet. */
const EARLIEST_TRUE_TIME = Date.UTC(2025, 0, 1);
/** After a longer pause than this, history is forgotten only once a second harvest agrees on the date. */
const LONG_PAUSE = 45 * DAY;
const UNLIKELY_PAUSE = 360 * DAY;

const TIMES = {
  catalogue: ["first_seen", "since"],
  history: ["first_seen", "since", "until"],
  harvests: ["started"],
  sources: ["succeeded"],
};
const META_TIMES = ["changed", "earliest", "succeeded"];

export interface ClockCheck {
  /** The time to give this harvest. */
  now: number;
  /** Whether `now` is sure enough to forget old versions by. */
  isSure: boolean;
  /** Dates were corrected, so those in checkpoints may be wrong too. */
  redated?: boolean;
  warning?: string;
}

const dayOf = (time: number): string => new Date(time).toISOString().slice(0, 10);

/** Compares the clock with the file's dates, and corrects those that an earlier, wrong clock left in the future. */
export function checkClock(db: Database, now: number): ClockCheck {
  const logged = db.prepare("SELECT max(started) FROM harvests").pluck().get() ?? 0;
  const latest = Math.max(logged, readMeta<number>(db, "changed") ?? 0);
  if (latest === 0) return { now, isSure: false };
  if (latest <= now + DAY) {
    const warning =
      `by this machine's clock it is ${dayOf(now)}, and the last harvest was on ${dayOf(latest)}. ` +
      "If the clock is wrong, set it: the next harvest then corrects the dates.";
    return { now, isSure: now - latest < LONG_PAUSE, warning: now - latest > UNLIKELY_PAUSE ? warning : undefined };
  }
  const times = allTimes(db);
  const future = times.filter((time) => time > now);
  const lastTrue = times.findLast((time) => time <= now);
  // A clock that was ahead leaves a few dates after a leap. A clock that is behind falls among or before the dates.
  const leap = future[0] - now;
  const wasAhead =
    now >= EARLIEST_TRUE_TIME && leap > Math.max(latest - future[0], lastTrue ? DAY : 3 * UNLIKELY_PAUSE);
  if (!wasAhead) {
    const warning = `this machine's clock says ${dayOf(now)}, but the last harvest was on ${dayOf(latest)}. This harvest takes that date. Set the clock.`;
    return { now: latest, isSure: false, warning };
  }
  redate(db, future, lastTrue ?? now - DAY, now);
  const warning = `an earlier harvest ran with a clock that said ${dayOf(future[0])}. Its dates have been corrected.`;
  return { now, isSure: false, redated: true, warning };
}

function allTimes(db: Database): number[] {
  const columns = Object.entries(TIMES).flatMap(([table, names]) =>
    names.map((name) => `SELECT ${name} FROM ${table}`),
  );
  const stored: (number | null)[] = db.prepare(columns.join(" UNION ")).pluck().all();
  const times = [...stored, ...META_TIMES.map((name) => readMeta<number>(db, name))];
  return [...new Set(times)].filter((time) => typeof time === "number").sort((a, b) => a - b);
}

/** The true times are unknown, but lie between `after` and `before`. They go half-way, in their order. */
function redate(db: Database, wrong: readonly number[], after: number, before: number): void {
  const start = Math.max(after + 1, Math.floor((after + before - wrong.length) / 2));
  const right = new Map(wrong.map((time, index) => [time, start + index]));
  db.function("redated", (time: unknown) => right.get(time as number) ?? (time as number));
  db.transaction(() => {
    for (const [table, names] of Object.entries(TIMES)) {
      for (const name of names) db.exec(`UPDATE ${table} SET ${name} = redated(${name}) WHERE ${name} > ${before}`);
    }
    for (const name of META_TIMES) {
      const time = right.get(readMeta<number>(db, name) ?? 0);
      if (time) writeMeta(db, name, time);
    }
    const summary = readMeta<StoreSummary>(db, "summary");
    if (summary) writeMeta(db, "summary", { ...summary, revision: randomUUID() });
  })();
}
