// What a first search downloads, and in how many rounds of requests.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { gunzipSync, gzipSync } from "node:zlib";
import { CHEAP_FACETS, type Load, type SearchRequest } from "../../search/api.ts";
import { openEngine } from "../../search/engine.ts";

export interface Cost {
  bytes: number;
  /** Not counting the manifest's. */
  rounds: number;
}

/** A round ends when the engine can do nothing more without the files that it has asked for. */
export async function firstSearch(site: string, request: SearchRequest, open = openEngine): Promise<Cost> {
  const cost: Cost = { bytes: 0, rounds: -1 };
  let round: Promise<unknown> | undefined;
  const load: Load = async (path) => {
    const bytes = readFileSync(join(site, path));
    cost.bytes += (path.endsWith(".gz") ? bytes : gzipSync(bytes)).length;
    round ??= setTimeout().then(() => {
      cost.rounds++;
      round = undefined;
    });
    await round;
    return path.endsWith(".gz") ? gunzipSync(bytes) : bytes;
  };
  await (await open(load)).search({ ...request, facets: CHEAP_FACETS });
  return cost;
}
