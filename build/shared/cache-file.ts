import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { crc32 } from "node:zlib";
import { rename } from "../../io/files/rename.ts";
import { codeOf } from "../../model/errors.ts";

/** Sections start at multiples of 8, so that arrays of numbers are read where they lie. */
const aligned = (length: number): number => Math.ceil(length / 8) * 8;

/** The `byteOffset` of each is its place in the file. */
function sectionsOf(bytes: Uint8Array): Uint8Array[] {
  const [count] = new Float64Array(bytes.buffer, 8, 1);
  let end = 8 * (2 + count);
  return Array.from(new Float64Array(bytes.buffer, 16, count), (length) => {
    const start = end;
    end += aligned(length);
    return bytes.subarray(start, start + length);
  });
}

/**
 * Writes sections of bytes after a checksum and their lengths, and returns them as `readCacheFile` would. The
 * file is replaced whole or not at all.
 */
export function writeCacheFile(path: string, sections: ArrayBufferView[]): Uint8Array[] {
  const starts: number[] = [];
  let end = 8 * (2 + sections.length);
  for (const { byteLength } of sections) {
    starts.push(end);
    end += aligned(byteLength);
  }
  const bytes = new Uint8Array(end);
  const head = new Float64Array(bytes.buffer, 0, 2 + sections.length);
  head[1] = sections.length;
  sections.forEach(({ buffer, byteOffset, byteLength }, index) => {
    head[2 + index] = byteLength;
    bytes.set(new Uint8Array(buffer, byteOffset, byteLength), starts[index]);
  });
  head[0] = crc32(bytes.subarray(8));
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.new`, bytes);
  rename(`${path}.new`, path);
  return sectionsOf(bytes);
}

export const damagedCache = (path: string): string =>
  `${path} was damaged, and is made again from the store. Nothing is lost. If this recurs, check the disk.`;

/** Nothing, if the file is missing or damaged: what the cache holds can always be made again. Damage goes to `warn`. */
export function readCacheFile(path: string, warn?: (message: string) => void): Uint8Array[] | undefined {
  try {
    const file = readFileSync(path);
    const bytes = file.byteOffset === 0 ? new Uint8Array(file.buffer, 0, file.length) : new Uint8Array(file);
    if (new Float64Array(bytes.buffer, 0, 1)[0] === crc32(bytes.subarray(8))) return sectionsOf(bytes);
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
  }
  warn?.(damagedCache(path));
  rmSync(path, { recursive: true, force: true });
  return undefined;
}

export const doublesOf = (section: Uint8Array): Float64Array =>
  new Float64Array(section.buffer, section.byteOffset, section.length / 8);

export const integersOf = (section: Uint8Array): Int32Array =>
  new Int32Array(section.buffer, section.byteOffset, section.length / 4);
