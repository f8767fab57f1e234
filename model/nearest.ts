import { distance } from "fastest-levenshtein";

/** The known name most like a mistyped one. */
export function nearest(typed: string, known: Iterable<string>): string | undefined {
  const wanted = typed.toLowerCase();
  let best: string | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const name of known) {
    const lower = name.toLowerCase();
    const cost = distance(wanted, lower) / Math.max(wanted.length, lower.length);
    if (cost < least) [best, least] = [name, cost];
  }
  return best;
}
