// A dictionary of the base and the delta as one. It keeps the base's cuts, and each shard takes in the delta's keys of
// its range. A key that the delta has takes its text from there, and one whose documents are all dead is left out.
import { lowerBound } from "../format/bytes.ts";
import { type DictionaryName, GONE, type ShardTable } from "../format/manifest.ts";
import { Positions } from "../format/positions.ts";
import type { Renumbering } from "../format/renumbering.ts";
import type { Shard } from "../format/shard.ts";
import { decoderOf, nameAt, type Shards, shardsBetween, storedShards } from "./dictionary.ts";
import type { Files } from "./files.ts";

interface JoinedShard extends Shard {
  /** How many postings the base's shard and then the delta's have, and which of those each posting is. */
  stored: number;
  origins: Uint32Array;
}

/** Key `k` of a stored shard, whose postings count from `offset` among all that are joined. */
interface Part {
  shard: Shard;
  k: number;
  offset: number;
}

const EMPTY: Shard = {
  keys: [],
  texts: [],
  starts: new Uint32Array(1),
  docs: new Uint32Array(),
  masks: new Uint8Array(),
  norms: new Uint8Array(),
};

/** Where the joined shards start. The first also takes the keys that come before all of the base's. */
export const joinedStarts = (base: Pick<ShardTable, "from">): string[] => ["", ...base.from.slice(1)];

function join(base: Shard, deltas: Shard[], from: string, to: string | undefined, numbers: Renumbering): JoinedShard {
  const parts: Part[] = [];
  let [stored, most] = [base.docs.length, base.docs.length];
  for (const shard of deltas) {
    const [first, end] = [
      lowerBound(shard.keys, from),
      to === undefined ? shard.keys.length : lowerBound(shard.keys, to),
    ];
    for (let k = first; k < end; k++) parts.push({ shard, k, offset: stored });
    stored += shard.docs.length;
    most += shard.starts[end] - shard.starts[first];
  }
  const { ofBase, ofDelta } = numbers;
  const [keys, texts]: string[][] = [[], []];
  const starts = new Uint32Array(base.keys.length + parts.length + 1);
  const [docs, origins] = [new Uint32Array(most), new Uint32Array(most)];
  const [masks, norms] = [new Uint8Array(most), new Uint8Array(most)];
  let at = 0;
  const put = (doc: number, shard: Shard, p: number, offset: number): void => {
    docs[at] = doc;
    masks[at] = shard.masks[p];
    norms[at] = shard.norms[p];
    origins[at++] = offset + p;
  };
  for (let k = 0, next = 0; k < base.keys.length || next < parts.length; ) {
    const newKey = parts[next]?.shard.keys[parts[next].k];
    const inBase = k < base.keys.length && (newKey === undefined || base.keys[k] <= newKey);
    const part = !inBase || base.keys[k] === newKey ? parts[next++] : undefined;
    const { shard = EMPTY, offset = 0 } = part ?? {};
    const [first, end] = inBase ? [base.starts[k], base.starts[k + 1]] : [0, 0];
    let q = part ? shard.starts[part.k] : 0;
    const last = part ? shard.starts[part.k + 1] : 0;
    for (let p = first; p < end; p++) {
      const doc = ofBase[base.docs[p]];
      if (doc < 0) continue;
      for (; q < last && ofDelta[shard.docs[q]] < doc; q++) put(ofDelta[shard.docs[q]], shard, q, offset);
      put(doc, base, p, 0);
    }
    for (; q < last; q++) put(ofDelta[shard.docs[q]], shard, q, offset);
    const text = part ? shard.texts[part.k] : base.texts[k];
    if (part ? text !== GONE : at > starts[keys.length] || first === end) {
      keys.push(part ? newKey : base.keys[k]);
      texts.push(text);
      starts[keys.length] = at;
    }
    if (inBase) k++;
  }
  return {
    keys,
    texts,
    starts: starts.subarray(0, keys.length + 1),
    docs: docs.subarray(0, at),
    masks: masks.subarray(0, at),
    norms: norms.subarray(0, at),
    origins: origins.subarray(0, at),
    stored,
  };
}

function concatenated(pieces: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

/** All the files of a shard are asked for at once, so a delta costs no further round trip. */
export function joinedShards(
  files: Files,
  name: DictionaryName,
  base: ShardTable,
  delta: ShardTable,
  renumbering: () => Promise<Renumbering>,
): Shards {
  const from = joinedStarts(base);
  const changes = storedShards(files, name, delta);
  const within = (index: number): number[] => shardsBetween(delta.from, from[index], from.at(index + 1));
  const shard = (index: number): Promise<JoinedShard> =>
    files.keep(`${name} ${index}`, async (load) => {
      const [numbers, old, ...added] = await Promise.all([
        renumbering(),
        base.files ? load(name, nameAt(base.files, index)).then(decoderOf(name)) : EMPTY,
        ...within(index).map(changes.shard),
      ]);
      return join(old, added, from[index], from.at(index + 1), numbers);
    });
  const positions = (index: number): Promise<Positions> =>
    files.keep(`positions ${index}`, async (load) => {
      const [{ stored, origins }, ...pieces] = await Promise.all([
        shard(index),
        base.files ? load("positions", nameAt(base.files, index)) : new Uint8Array(),
        ...within(index).map((each) => files.read("positions", nameAt(delta.files, each), (bytes) => bytes)),
      ]);
      return new Positions(concatenated(pieces), stored, origins);
    });
  return { table: { from, sizes: delta.sizes }, shard, positions };
}
