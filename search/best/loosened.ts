// What the reader is told about a forgiving search.
import type { Loosened } from "../api.ts";
import type { DocSet } from "../evaluate/doc-set.ts";
import { termsOf } from "../evaluate/plan.ts";
import { ALIAS } from "../text/aliases.ts";
import { holding } from "./look-up.ts";
import type { Shortcut } from "./shortcut.ts";
import type { Tally } from "./tally.ts";

export interface Outcome {
  /** Ranks the records, where the query is made of whole words. */
  tally?: Tally;
  /** The records that have every word. */
  full: DocSet;
  /** How many records the exact search finds, unless a shortcut was taken. */
  exact?: number;
  unseen?: Shortcut["unseen"];
}

/** The words to highlight in these records. */
export function marksOf({ keywords }: Tally, docs: number[]): string[] {
  return keywords.flatMap(({ word, found, shapes }) => {
    const readings = found.filter((postings) => docs.some((doc) => holding({ found: [postings], mask: 255 }, doc)));
    return [
      ...(shapes.length ? shapes.slice(1) : [word]),
      ...readings.flatMap(({ reading }) => termsOf(reading.pattern)),
    ];
  });
}

/** What was loosened, as shown by `doc`, the first near match. There is nothing to say if the exact search finds the same. */
export function loosenedFor({ tally, full, exact, unseen }: Outcome, doc: number | undefined): Loosened | undefined {
  if (doc === undefined) return (exact ?? Infinity) < full.count() ? { exact, changed: [], without: [] } : undefined;
  const changed = new Map<string, string>();
  const without = new Set<string>();
  for (const keyword of tally?.keywords ?? []) {
    const { word, silent, sign } = keyword;
    const reading = holding(keyword, doc)?.reading;
    const other = reading && termsOf(reading.pattern).join(" ");
    if (silent ? unseen?.get(doc)?.includes(word) : !sign && !other) without.add(word);
    else if (other && !sign && reading.kind !== "typed" && !other.endsWith(ALIAS) && !changed.has(other))
      changed.set(other, word);
  }
  return { exact, changed: Array.from(changed, ([to, from]) => ({ from, to })), without: [...without] };
}
