import type { Engine, Entry, ScanRequest } from "../search/api.ts";

/**
 * A scan as both protocols ask for it. `position` is where the starting term is wanted among the `count` entries:
 * 1 is first, 0 just before them and `count + 1` just after. The answer says where it is.
 */
export async function scanTerms(
  engine: Engine,
  request: Pick<ScanRequest, "list" | "from" | "scope">,
  count: number,
  position: number,
): Promise<{ entries: Entry[]; position: number }> {
  const result = await engine.scan({ ...request, limit: count + 1, before: Math.max(0, position - 1) });
  const skipped = position === 0 && result.found ? 1 : 0;
  return { entries: result.entries.slice(skipped, skipped + count), position: result.position + 1 - skipped };
}
