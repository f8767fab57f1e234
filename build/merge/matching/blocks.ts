import { DisjointSets } from "../tables/disjoint-sets.ts";
import { listsByLabel } from "../tables/lists.ts";

/**
 * The records that share each key, where there are two or more. Blocks that overlap come together, so that a worker
 * reads their records once. `keys` holds pairs of a record and a key, and is sorted in place.
 */
export function* blocksOf(keys: Uint32Array, size: number): Generator<number[]> {
  // Little-endian, each pair is one 64-bit number with the key in its high half.
  new BigUint64Array(keys.buffer, keys.byteOffset, keys.length / 2).sort();
  const neighbours = new DisjointSets(size);
  const starts: number[] = [];
  for (let start = 0, end = 2; start < keys.length; start = end, end += 2) {
    for (; end < keys.length && keys[end + 1] === keys[start + 1]; end += 2) neighbours.join(keys[start], keys[end]);
    if (keys[end - 2] !== keys[start]) starts.push(start);
  }
  const neighbourhoods = starts.map((start) => neighbours.find(keys[start]));
  for (const index of listsByLabel(neighbourhoods, size).items) {
    const start = starts[index];
    const block = [keys[start]];
    for (let at = start + 2; at < keys.length && keys[at + 1] === keys[start + 1]; at += 2) {
      if (keys[at] !== keys[at - 2]) block.push(keys[at]);
    }
    yield block;
  }
}
