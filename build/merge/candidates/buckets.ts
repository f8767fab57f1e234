import { DisjointSets } from "../../shared/disjoint-sets.ts";
import { IntList } from "../../shared/int-list.ts";
import { countOf, type Lists, listAt, listsByLabel } from "../../shared/lists.ts";

/** A larger bucket shares its records with too many others to be kept beside them all. */
const NEIGHBOURLY = 64;

/** Cuts a bucket wherever no record's span of years bridges the gap, since none on one side can match one on the other. */
function cutByYears(bucket: number[], spans: Uint16Array): number[][] {
  const [first] = bucket;
  if (bucket.every((n) => spans[2 * n] === spans[2 * first])) return [bucket];
  const parts: number[][] = [];
  let end = -1;
  for (const n of bucket.sort((a, b) => spans[2 * a] - spans[2 * b])) {
    if (spans[2 * n] > end) parts.push([]);
    parts[parts.length - 1].push(n);
    end = Math.max(end, spans[2 * n + 1]);
  }
  return parts.filter(({ length }) => length > 1).map((part) => part.sort((a, b) => a - b));
}

function listBuckets(keys: Uint32Array, spans: Uint16Array): Lists {
  // Little-endian, each pair is one 64-bit number with the key in its high half.
  new BigUint64Array(keys.buffer, keys.byteOffset, keys.length / 2).sort();
  const [starts, items] = [new IntList(), new IntList()];
  starts.push(0);
  for (let start = 0, end = 2; start < keys.length; start = end, end += 2) {
    while (end < keys.length && keys[end + 1] === keys[start + 1]) end += 2;
    if (keys[end - 2] === keys[start]) continue;
    const bucket = [keys[start]];
    for (let at = start + 2; at < end; at += 2) if (keys[at] !== keys[at - 2]) bucket.push(keys[at]);
    for (const part of cutByYears(bucket, spans)) {
      for (const n of part) items.push(n);
      starts.push(items.length);
    }
  }
  return { starts: starts.finish(), items: items.finish() };
}

/**
 * The records that share each key, in ascending order, where there are two or more. Buckets that overlap come together,
 * so that a worker reads their records once. `keys` holds pairs of a record and a key, and is sorted in place.
 */
export function* bucketsOf(keys: Uint32Array, spans: Uint16Array): Generator<Int32Array> {
  const buckets = listBuckets(keys, spans);
  const { starts, items } = buckets;
  const size = spans.length / 2;
  const neighbours = new DisjointSets(size);
  for (let bucket = 0; bucket < countOf(buckets); bucket++) {
    if (starts[bucket + 1] - starts[bucket] > NEIGHBOURLY) continue;
    for (let at = starts[bucket] + 1; at < starts[bucket + 1]; at++) neighbours.join(items[at - 1], items[at]);
  }
  const neighbourhoods = starts.subarray(0, -1).map((start) => neighbours.find(items[start]));
  for (const bucket of listsByLabel(neighbourhoods, size).items) yield listAt(buckets, bucket);
}
