import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Reporter } from "../../model/progress.ts";

const HOUR = 3_600_000;
const YEAR = 366 * 24 * HOUR;
/** The least and the most of a time budget that is kept for building and backing up. */
const RESERVE = { least: 0.2, most: 0.75 };

interface Note {
  /** Set while a night runs, so that the next one can tell that it was killed. */
  running?: string;
  /** The longest that building and backing up have taken, in milliseconds. */
  publishing?: number;
}

/** What one night tells the next, in a small file in the store. Losing the file does no harm. */
export class NightNote {
  readonly #path: string;
  #publishing: number;
  #publishingSince?: number;

  constructor(store: string, reporter: Reporter) {
    this.#path = join(store, ".nightly.json");
    let last: Note = {};
    try {
      last = JSON.parse(readFileSync(this.#path, "utf8")) ?? {};
    } catch {
      // No night has run on this store.
    }
    if (last.running)
      reporter.warn(`The run that began at ${last.running} never ended: it was killed, or ran out of time.`);
    this.#publishing = Number(last.publishing) || 0;
    this.#write({ running: new Date().toISOString(), publishing: this.#publishing });
  }

  /** When harvesting must stop. A job that also publishes keeps twice the time that this has ever taken. */
  harvestDeadline(budget: number | undefined, publishes: boolean): number | undefined {
    if (budget === undefined) return undefined;
    const wanted = Math.max(RESERVE.least * budget, 2 * this.#publishing);
    const reserve = publishes ? Math.min(wanted, RESERVE.most * budget) : 0.05 * budget;
    return Date.now() - performance.now() + budget - reserve;
  }

  beginPublishing(): void {
    this.#publishingSince = performance.now();
  }

  end(): void {
    const took = this.#publishingSince === undefined ? 0 : performance.now() - this.#publishingSince;
    this.#write({ publishing: Math.ceil(Math.max(took, this.#publishing)) });
  }

  #write(note: Note): void {
    try {
      writeFileSync(this.#path, JSON.stringify(note));
    } catch {
      // A full disk is reported by the step that it stops.
    }
  }
}

/** A sentence if the clock disagrees with the times at which the members were last harvested. */
export function clockDoubt(harvested: readonly number[], now: number = Date.now()): string | undefined {
  if (harvested.length === 0) return undefined;
  const last = harvested.reduce((a, b) => Math.max(a, b));
  if (now > last - HOUR && now < last + YEAR) return undefined;
  const [today, then] = [now, last].map((time) => new Date(time).toISOString().slice(0, 16).replace("T", " "));
  const cause =
    now < last ? "It is wrong now, or was then." : "If the job has run since, it is wrong now, or was then.";
  return `The clock says ${today}, and the last harvest is dated ${then}. ${cause}`;
}
