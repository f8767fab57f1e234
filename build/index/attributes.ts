// The attributes take about a bit for each document, so every build writes them whole, in today's numbers.
import { shortHash } from "../../model/hash.ts";
import { type Codes, decodeAttributes, encodeAttributes, type Holders } from "../../search/format/attributes.ts";
import type { BlockTable } from "../../search/format/manifest.ts";
import type { Renumbering } from "../../search/format/renumbering.ts";
import type { Base } from "./base.ts";
import type { BatchOutput } from "./batch-job.ts";
import { nameOf, writeDataFile } from "./data-files.ts";
import { cutRanges, type Sizes } from "./sizes.ts";

/**
 * How many documents each file is to have. Counting the facets of a common word takes every file of attributes, so the
 * batches' small blocks are joined.
 */
export function attributeFiles(blocks: BatchOutput["attributes"], sizes: Sizes): number[] {
  const hashAt = (at: number): number => shortHash(nameOf(blocks[at].content));
  return cutRanges(blocks.length, sizes.joinedAttributes, hashAt, (at) => blocks[at].zipped).map(([from, to]) =>
    blocks.slice(from, to).reduce((sum, { size }) => sum + size, 0),
  );
}

/** Reads the attributes of a segment's documents, which must be asked for in ascending order. */
function readerOf(blocks: Uint8Array[], renumber?: number[]): (doc: number) => [Codes, Holders] {
  let [next, first] = [0, 0];
  let block = decodeAttributes(encodeAttributes([], []));
  return (doc) => {
    while (doc >= first + block.codesOf.length) {
      first += block.codesOf.length;
      block = decodeAttributes(blocks[next++]);
      if (!renumber) continue;
      block.holders = block.holders.map(({ libraries, senders }) => ({
        libraries: libraries.map((number) => renumber[number]),
        senders: senders.map((number) => renumber[number]),
      }));
    }
    return [block.codes[block.codesOf[doc - first]], block.holders[block.holdersOf[doc - first]]];
  };
}

/** Also counts, by library number, the records that each library holds and those that it only sent. */
export function writeAttributes(
  staging: string,
  libraries: string[],
  base: Base,
  renumbering: Renumbering,
  delta: Uint8Array[],
): { table: BlockTable; held: number[]; sent: number[] } {
  const numbers = new Map(libraries.map((id, number) => [id, number]));
  const ofBase = readerOf(
    base.attributes,
    base.libraries.map((id) => numbers.get(id) ?? -1),
  );
  const ofDelta = readerOf(delta);
  const table: BlockTable = { sizes: [], files: "" };
  const [held, sent] = [libraries.map(() => 0), libraries.map(() => 0)];
  for (const { from, to } of renumbering.ranges(base.attributeFiles)) {
    const rows = Array.from(renumbering.stored.subarray(from, to), (doc) => (doc < 0 ? ofDelta(~doc) : ofBase(doc)));
    const [codes, holders] = [rows.map((row) => row[0]), rows.map((row) => row[1])];
    for (const { libraries, senders } of holders) {
      for (const library of libraries) held[library]++;
      for (const sender of senders) sent[sender]++;
    }
    table.sizes.push(to - from);
    table.files += writeDataFile(staging, "attributes", encodeAttributes(codes, holders));
  }
  return { table, held, sent };
}
