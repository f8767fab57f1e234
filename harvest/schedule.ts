const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

const NAMED: Record<string, number> = { hourly: HOUR, daily: DAY, weekly: 7 * DAY, monthly: 30 * DAY };
const UNITS: Record<string, number> = { h: HOUR, d: DAY, w: 7 * DAY };

/** A scheduled job starts a little earlier on some nights than on others, and must not miss its turn for that. */
export function dueAfter(time: number, interval: number): number {
  return time + interval - Math.min(interval / 4, 6 * HOUR);
}

/** When a member whose last complete harvest began at `succeeded` is next harvested. */
export function nextDue(schedule: string, succeeded: number): number {
  const interval = NAMED[schedule] ?? Number.parseInt(schedule, 10) * UNITS[schedule.replace(/[\d ]/g, "")[0]];
  return dueAfter(succeeded, interval);
}
