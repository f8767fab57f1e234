import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { constants, crc32, gunzipSync, gzipSync, type ZlibOptions } from "node:zlib";
import { type FileKind, HEADER_LENGTH, NAME_LENGTH, pathOf } from "../../search/format/container.ts";

/** On real records, the next level costs a third more time for 2% of the bytes. */
const TEXT: ZlibOptions = { level: 5 };
/** Short deflate blocks give each stream of numbers its own Huffman codes. */
const NUMBERS: ZlibOptions = { level: 4, memLevel: 6 };
const COMPRESSION: Record<FileKind, ZlibOptions> = {
  layout: { level: 9 },
  briefs: { level: 6 },
  records: TEXT,
  contents: TEXT,
  works: { level: 9, memLevel: 4 },
  title: TEXT,
  author: TEXT,
  subject: TEXT,
  series: TEXT,
  // Postings repeat only in runs, and looking for other repeats makes them larger as well as slower.
  words: { strategy: constants.Z_RLE, memLevel: 5 },
  positions: NUMBERS,
  attributes: { level: 9, memLevel: 4 },
  ranks: NUMBERS,
  facets: NUMBERS,
  dewey: NUMBERS,
  numbers: NUMBERS,
  vocabulary: NUMBERS,
  backwards: NUMBERS,
};
/** Where a gzip header names the system that wrote it. */
const SYSTEM_BYTE = 9;
const UNKNOWN_SYSTEM = 255;

export function nameOf(...contents: (Uint8Array | string)[]): string {
  const hash = createHash("sha1");
  for (const content of contents) hash.update(content);
  return hash.digest().readUIntBE(0, 6).toString(36).padStart(NAME_LENGTH, "0").slice(-NAME_LENGTH);
}

export const zippedLength = (kind: FileKind, content: Uint8Array): number =>
  gzipSync(content, COMPRESSION[kind]).length;

/** Writes an immutable file, named after its content unless `name` is given, and returns its name. */
export function writeDataFile(
  staging: string,
  kind: FileKind,
  content: Uint8Array | string,
  name: string = nameOf(content),
): string {
  const length = Buffer.byteLength(content);
  const plain = Buffer.allocUnsafe(HEADER_LENGTH + length);
  if (typeof content === "string") plain.write(content, HEADER_LENGTH);
  else plain.set(content, HEADER_LENGTH);
  plain.write(name, "latin1");
  plain.writeUInt32BE(crc32(plain.subarray(HEADER_LENGTH)), NAME_LENGTH);
  const bytes = gzipSync(plain, { ...COMPRESSION[kind], chunkSize: (length >> 2) + 1024 });
  bytes[SYSTEM_BYTE] = UNKNOWN_SYSTEM;
  writeFileSync(join(staging, pathOf(kind, name)), bytes);
  return name;
}

export const writeJson = (staging: string, value: unknown): string =>
  writeDataFile(staging, "layout", JSON.stringify(value));

export const readDataFile = (staging: string, kind: FileKind, name: string): Uint8Array =>
  gunzipSync(readFileSync(join(staging, pathOf(kind, name)))).subarray(HEADER_LENGTH);

/** Starts the index in the staging folder afresh. */
export function makeDataFolders(staging: string): void {
  rmSync(join(staging, "data"), { recursive: true, force: true });
  for (const kind of Object.keys(COMPRESSION) as FileKind[]) {
    mkdirSync(dirname(join(staging, pathOf(kind, "file"))), { recursive: true });
  }
}
