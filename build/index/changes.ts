// Finds which of today's documents the base has as they are.
import { lowerBound } from "../../search/format/bytes.ts";
import { Renumbering } from "../../search/format/renumbering.ts";
import { cacheKeyWith } from "../shared/cache-key.ts";
import { HashTable } from "../shared/hash-table.ts";
import type { Base } from "./base.ts";
import { digestJob } from "./batch-job.ts";
import type { Today } from "./segment.ts";

/** The day of arrival is indexed too, though it is no part of the record. `values` belong to `docs`. */
export const withDays = (values: Float64Array, docs: ArrayLike<number>, { days }: Today): Float64Array =>
  values.map((value, at) => cacheKeyWith(value, days[docs[at]]));

export const cacheKeysOf = ({ union, order, days }: Today): Float64Array =>
  Float64Array.from(order, (n, doc) => cacheKeyWith(union.files.cacheKeys[n], days[doc]));

/** Sets to -1 as few of `olds` as will leave the others ascending. Unchanged records seldom change their order. */
function keepAscending(olds: Int32Array): void {
  // For each length, the lowest value that ends an ascending sequence of that length, and where it stands.
  const [ends, places, before] = [0, 0, 0].map(() => new Int32Array(olds.length));
  let longest = 0;
  olds.forEach((old, at) => {
    if (old < 0) return;
    const length = longest > 0 && old < ends[longest - 1] ? lowerBound(ends, old, 0, longest) : longest++;
    [ends[length], places[length], before[at]] = [old, at, length > 0 ? places[length - 1] : -1];
  });
  for (let at = olds.length - 1, kept = longest > 0 ? places[longest - 1] : -1; at >= 0; at--) {
    if (at === kept) kept = before[at];
    else olds[at] = -1;
  }
}

/**
 * A record is unchanged if its content is. A new release changes every cache key, so the base takes the new keys of the
 * records that prove the same. `fingerprint` tells these changes from any others.
 */
export async function changesSince(
  base: Base,
  today: Today,
): Promise<{ renumbering: Renumbering; fingerprint: number }> {
  const { context, union, order } = today;
  const byId = new HashTable(base.ids.length);
  base.ids.forEach((id, old) => {
    byId.set(id, old);
  });
  const olds = Int32Array.from(order, (n) => byId.get(union.files.ids.values[n]));
  const cacheKeys = cacheKeysOf(today);
  const all = olds.map((_, doc) => doc);
  const unsure = all.filter((doc) => olds[doc] >= 0 && base.cacheKeys[olds[doc]] !== cacheKeys[doc]);
  const { batch } = base.sizes;
  const batches = Array.from({ length: Math.ceil(unsure.length / batch) }, (_, at) =>
    unsure.subarray(at * batch, (at + 1) * batch),
  );
  const inputs = batches.map((docs) => ({ union: union.files, records: Uint32Array.from(docs, (doc) => order[doc]) }));
  for await (const digests of context.pool.map(digestJob, inputs)) {
    const docs = batches.shift() as Int32Array;
    withDays(digests, docs, today).forEach((digest, at) => {
      const doc = docs[at];
      if (digest === base.digests[olds[doc]]) base.cacheKeys[olds[doc]] = cacheKeys[doc];
      else olds[doc] = -1;
    });
  }
  keepAscending(olds);
  const isKept = new Uint8Array(base.ids.length);
  for (const old of olds) if (old >= 0) isKept[old] = 1;
  const dead = Int32Array.from(isKept, (_, old) => old).filter((old) => !isKept[old]);
  const places = all.filter((doc) => olds[doc] < 0);
  const fingerprint = places.reduce((sum, doc) => cacheKeyWith(sum, cacheKeys[doc]), dead.reduce(cacheKeyWith, 0));
  return { renumbering: new Renumbering(base.ids.length, dead, places), fingerprint };
}
