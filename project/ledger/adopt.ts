import { decodeLedger, packLedger, readLedger, writeLedger } from "./file.ts";
import { grownSources, type Ledger, MARKS } from "./ledger.ts";

/** The places in `values` of those that `others` lacks. */
function missingFrom(others: Float64Array, values: Float64Array): number[] {
  const sorted = others.toSorted();
  const has = (value: number): boolean => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sorted[middle] < value) low = middle + 1;
      else high = middle;
    }
    return sorted[low] === value;
  };
  const missing: number[] = [];
  for (let at = 0; at < values.length; at++) if (!has(values[at])) missing.push(at);
  return missing;
}

/** `own`, with the ids that only `other` has. Each follows its source record again, or is withdrawn without it. */
function joined(own: Ledger, other: Ledger, missing: number[]): Ledger {
  const rowOf = new Map(missing.map((id) => [other.sources.hash[other.ids.anchor[id]], -1]));
  own.sources.hash.forEach((hash, row) => {
    if (rowOf.has(hash)) rowOf.set(hash, row);
  });
  let rows = own.sources.hash.length;
  const sources = grownSources(own.sources, rows + [...rowOf.values()].filter((row) => row < 0).length);
  const anchors = missing.map((id, at) => {
    const from = other.ids.anchor[id];
    const hash = other.sources.hash[from];
    if (rowOf.get(hash) === -1) {
      for (const column of ["hash", "member", "looseMark"] as const)
        sources[column][rows] = other.sources[column][from];
      sources.marks.set(other.sources.marks.subarray(from * MARKS, (from + 1) * MARKS), rows * MARKS);
      sources.id[rows] = own.ids.value.length + at;
      rowOf.set(hash, rows++);
    }
    return rowOf.get(hash) as number;
  });
  const value = Float64Array.from([...own.ids.value, ...missing.map((id) => other.ids.value[id])]);
  return { sources, ids: { value, anchor: Int32Array.from([...own.ids.anchor, ...anchors]) }, pins: own.pins };
}

/**
 * Makes the store's ledger know all that another copy does, such as the last site's, and says whether it changed.
 * `place` names that copy in an error. Throws if either is damaged.
 */
export function adoptLedger(store: string, bytes: Uint8Array, place: string): boolean {
  const [own, other] = [readLedger(store), decodeLedger(bytes, place)];
  const missing = own ? missingFrom(own.ids.value, other.ids.value) : [];
  if (own && missingFrom(other.ids.value, own.ids.value).length > 0) {
    if (missing.length > 0) writeLedger(store, packLedger(joined(own, other, missing)));
    return missing.length > 0;
  }
  const isBehind =
    !own ||
    missing.length > 0 ||
    other.sources.hash.length > own.sources.hash.length ||
    (other.sources.hash.length === own.sources.hash.length && missingFrom(own.pins.hash, other.pins.hash).length > 0);
  if (isBehind) writeLedger(store, bytes);
  return isBehind;
}
