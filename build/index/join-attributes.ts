import { shortHash } from "../../model/hash.ts";
import { encodeAttributes } from "../../search/format/attributes.ts";
import type { BlockTable } from "../../search/format/manifest.ts";
import { attributesIn, type Block, contentOf } from "./batch-file.ts";
import type { JobContext } from "./batch-job.ts";
import { stageDataFile, writeDataFile } from "./data-files.ts";
import { cutRanges } from "./sizes.ts";

/** Counting the facets of a common word takes every file of attributes, so the batches' small blocks are joined. */
export function joinAttributes({ sites, sizes }: JobContext, blocks: Block[]): BlockTable {
  const table: BlockTable = { sizes: [], files: "" };
  const hashAt = (index: number): number => shortHash(blocks[index].name);
  for (const [from, to] of cutRanges(blocks.length, sizes.joinedAttributes, hashAt, (at) => blocks[at].bytes.length)) {
    const joined = blocks.slice(from, to);
    table.sizes.push(joined.reduce((sum, { size }) => sum + size, 0));
    if (joined.length === 1) {
      table.files += stageDataFile(sites, "attributes", joined[0]);
      continue;
    }
    const attributes = joined.flatMap((block) => attributesIn(contentOf(block)));
    const [codes, holders] = [attributes.map(({ codes }) => codes), attributes.map(({ holders }) => holders)];
    table.files += writeDataFile(sites, "attributes", encodeAttributes(codes, holders));
  }
  return table;
}
