import { shortHash } from "../../model/hash.ts";
import type { BlockTable } from "../../search/format/manifest.ts";
import { encodeProfiles } from "../../search/format/profiles.ts";
import { type Block, contentOf, profilesIn } from "./batch-file.ts";
import type { Workplace } from "./batch-job.ts";
import { stageDataFile, writeDataFile } from "./data-files.ts";
import { cutRanges } from "./sizes.ts";

/** Counting the facets of a common word takes every file of profiles, so the batches' small blocks are joined. */
export function joinProfiles({ sites, sizes }: Workplace, blocks: Block[]): BlockTable {
  const table: BlockTable = { sizes: [], files: "" };
  const hashAt = (index: number): number => shortHash(blocks[index].name);
  for (const [from, to] of cutRanges(blocks.length, sizes.joinedProfiles, hashAt, (at) => blocks[at].bytes.length)) {
    const joined = blocks.slice(from, to);
    table.sizes.push(joined.reduce((sum, { size }) => sum + size, 0));
    if (joined.length === 1) {
      table.files += stageDataFile(sites, "profiles", joined[0]);
      continue;
    }
    const profiles = joined.flatMap((block) => profilesIn(contentOf(block)));
    const [traits, holders] = [profiles.map(({ traits }) => traits), profiles.map(({ holders }) => holders)];
    table.files += writeDataFile(sites, "profiles", encodeProfiles(traits, holders));
  }
  return table;
}
