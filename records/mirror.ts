import type { Flavour, MarcRecord } from "../model/record/marc.ts";
import {
  checkMirrorVersion,
  MIRROR_FOLDER,
  MIRROR_MANIFEST,
  type MirrorManifest,
  recordsOfBlock,
  type Volume,
  type VolumeIndex,
} from "../model/site/mirror.ts";
import { decodeRecord } from "./decode.ts";

/** Gives a site's file, or the range of it that is one gzip member, unzipped. */
export type LoadRange = (path: string, range?: { offset: number; size: number }) => Promise<Uint8Array>;

export interface Mirror {
  /** The record as its member sent it, less the private fields. Undefined unless exactly one has that id. */
  record(member: string, id: string): Promise<{ marc: MarcRecord; flavour: Flavour } | undefined>;
}

interface Block {
  volume: Volume;
  offset: number;
  size: number;
}

/** A place is a block's number times this, plus the record's number in the block. */
const PLACES_PER_BLOCK = 1024;
const AMBIGUOUS = -1;

/** Fetches single records from one build's mirror. A member's index is loaded when it is first asked for. */
export async function openMirror(load: LoadRange): Promise<Mirror> {
  const text = async (...[name, range]: Parameters<LoadRange>): Promise<string> =>
    new TextDecoder().decode(await load(MIRROR_FOLDER + name, range));
  const manifest: MirrorManifest = JSON.parse(await text(MIRROR_MANIFEST));
  checkMirrorVersion(manifest.version);

  async function indexOf(volumes: readonly Volume[]): Promise<{ blocks: Block[]; places: Map<string, number> }> {
    const blocks: Block[] = [];
    const places = new Map<string, number>();
    for (const volume of volumes) {
      const index: VolumeIndex = JSON.parse(await text(volume.index.name));
      for (const { offset, size, entries } of index.blocks) {
        entries.forEach(({ key, id = key }, at) => {
          places.set(id, places.has(id) ? AMBIGUOUS : blocks.length * PLACES_PER_BLOCK + at);
        });
        blocks.push({ volume, offset, size });
      }
    }
    return { blocks, places };
  }

  const indexes = new Map<string, ReturnType<typeof indexOf>>();
  return {
    async record(member, id) {
      const volumes = manifest.members.find((each) => each.id === member)?.volumes;
      if (!volumes) return undefined;
      const index = indexes.get(member) ?? indexOf(volumes);
      indexes.set(member, index);
      const { blocks, places } = await index;
      const place = places.get(id) ?? AMBIGUOUS;
      if (place === AMBIGUOUS) return undefined;
      const block = blocks[Math.floor(place / PLACES_PER_BLOCK)];
      const { flavour, file } = block.volume;
      const xml = recordsOfBlock(await text(file.name, block))[place % PLACES_PER_BLOCK];
      const decoded = decodeRecord(
        [new TextEncoder().encode(xml)],
        { format: "marcxml" },
        { encoding: "utf-8", flavour },
      );
      return "marc" in decoded ? { marc: decoded.marc, flavour } : undefined;
    },
  };
}
