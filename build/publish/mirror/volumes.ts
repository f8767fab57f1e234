import { hash } from "node:crypto";
import { gzipSync } from "node:zlib";
import type { Flavour } from "../../../model/record/marc.ts";
import type { Origin } from "../../../model/record/origin.ts";
import {
  MIRROR_FOLDER,
  type MirrorEntry,
  type MirrorFile,
  type Volume,
  type VolumeIndex,
} from "../../../model/site/mirror.ts";
import { MARCXML_HEAD, MARCXML_TAIL } from "../../../records/formats/write/marcxml.ts";
import type { SectionContext } from "../section.ts";

/** Well under the 25 MiB that some hosts allow a file. */
export const MOST_FILE_BYTES = 16 * 2 ** 20;

type Write = SectionContext["write"];

export function writeMirrorFile(write: Write, name: string, bytes: Uint8Array): MirrorFile {
  write(MIRROR_FOLDER + name, bytes);
  return { name, size: bytes.length, sha256: hash("sha256", bytes) };
}

export const numbered = (stem: string, index: number): string => `${stem}-${String(index + 1).padStart(3, "0")}`;

interface OpenVolume extends VolumeIndex {
  chunks: Uint8Array[];
  size: number;
}

/** Gathers a member's blocks into volumes, each of one flavour and one origin. */
export class VolumeWriter {
  readonly #write: Write;
  readonly #member: string;
  readonly #volumes: Volume[] = [];
  readonly #open = new Map<Flavour, OpenVolume>();
  #origin?: Origin;

  constructor(write: Write, member: string) {
    this.#write = write;
    this.#member = member;
  }

  add(flavour: Flavour, origin: Origin | undefined, bytes: Uint8Array, entries: MirrorEntry[]): void {
    if (JSON.stringify(origin) !== JSON.stringify(this.#origin)) this.finish();
    this.#origin = origin;
    if ((this.#open.get(flavour)?.size ?? 0) + bytes.length > MOST_FILE_BYTES) this.#close(flavour);
    let volume = this.#open.get(flavour);
    if (!volume) {
      const head = gzipSync(MARCXML_HEAD);
      volume = { chunks: [head], size: head.length, blocks: [] };
      this.#open.set(flavour, volume);
    }
    volume.blocks.push({ offset: volume.size, size: bytes.length, entries });
    volume.chunks.push(bytes);
    volume.size += bytes.length;
  }

  /** Writes the volumes that are open, and gives all so far. */
  finish(): Volume[] {
    for (const flavour of this.#open.keys()) this.#close(flavour);
    return this.#volumes;
  }

  #close(flavour: Flavour): void {
    const volume = this.#open.get(flavour);
    if (!volume) return;
    this.#open.delete(flavour);
    const { chunks, blocks } = volume;
    const stem = numbered(this.#member, this.#volumes.length);
    this.#volumes.push({
      flavour,
      records: blocks.reduce((sum, { entries }) => sum + entries.length, 0),
      origin: this.#origin,
      file: writeMirrorFile(this.#write, `${stem}.xml.gz`, Buffer.concat([...chunks, gzipSync(MARCXML_TAIL)])),
      index: writeMirrorFile(
        this.#write,
        `${stem}.index.json.gz`,
        gzipSync(JSON.stringify({ blocks } satisfies VolumeIndex)),
      ),
    });
  }
}
