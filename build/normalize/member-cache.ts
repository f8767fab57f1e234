import { createHash } from "node:crypto";
import { closeSync, mkdirSync, openSync, readdirSync, readSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import type { Project } from "../../model/project.ts";
import { textOf } from "../../search/format/bytes.ts";
import { damagedCache, doublesOf, readCacheFile, writeCacheFile } from "../shared/cache-file.ts";
import type { BuildContext } from "../shared/context.ts";
import type { MemberSummary } from "./corpus.ts";
import { ROW_BYTES, type Rows, sharedRows } from "./rows.ts";

/**
 * What one build leaves the next for a member: a pack of entries that only ever grows, and an index of the entries
 * in use. The index is replaced last, so a build that is killed leaves the old one good.
 */
export interface MemberIndex {
  /** A digest of the release and the member's settings. Entries made under another digest are of no use. */
  settings: string;
  /** A digest of the state of the member's store. While it holds, no record needs to be looked at. */
  revision: string;
  packLength: number;
  /** The CRC-32 of the pack, up to `packLength`. */
  packChecksum: number;
  summary: MemberSummary;
  /** The published documents in key order, then the other records. */
  rows: Rows;
  documents: number;
  /** Pairs of numbers: the hash of an attachment key, and a row. */
  links: Float64Array;
  hasAuthorities: boolean;
  /** The labels of the settings that match no record. */
  unmatched: string[];
  /** The libraries' `codes` that its copies bear. */
  codes: string[];
}

type Header = Omit<MemberIndex, "rows" | "links">;

const folderOf = (project: Project): string => join(project.cache, "documents");
const indexPath = (project: Project, member: string): string => join(folderOf(project), `${member}.index`);
export const packPath = (project: Project, member: string): string => join(folderOf(project), `${member}.pack`);

export const digestOf = (content: string): string => createHash("sha1").update(content).digest("hex");

/** The CRC-32 of a file's first `length` bytes, unless they cannot all be read. */
function checksumOf(path: string, length: number): number | undefined {
  const chunk = Buffer.allocUnsafe(Math.min(length, 2 ** 22));
  let [file, checksum] = [-1, 0];
  try {
    file = openSync(path, "r");
    for (let left = length; left > 0; ) {
      const read = readSync(file, chunk, 0, Math.min(left, chunk.length), null);
      if (read === 0) return undefined;
      checksum = crc32(chunk.subarray(0, read), checksum);
      left -= read;
    }
    return checksum;
  } catch {
    return undefined;
  } finally {
    if (file >= 0) closeSync(file);
  }
}

/** Nothing, if the cache is missing, damaged or for other settings: it can always be made again. */
export function readIndex(
  { project, reporter }: BuildContext,
  member: string,
  settings: string,
): MemberIndex | undefined {
  const sections = readCacheFile(indexPath(project, member), (message) => reporter.warn(message));
  if (!sections) return undefined;
  const [head, rowBytes, links] = sections;
  const header: Header = JSON.parse(textOf(head));
  if (header.settings !== settings) return undefined;
  if (checksumOf(packPath(project, member), header.packLength) !== header.packChecksum) {
    reporter.warn(damagedCache(packPath(project, member)));
    return undefined;
  }
  const rows = sharedRows(rowBytes.length / ROW_BYTES);
  rows.bytes.set(rowBytes);
  // A view would keep the whole file in memory.
  return { ...header, rows, links: doublesOf(links).slice() };
}

export function writeIndex(project: Project, member: string, { rows, links, ...header }: MemberIndex): void {
  writeCacheFile(indexPath(project, member), [Buffer.from(JSON.stringify(header)), rows.bytes, links]);
}

/** Entries that are no longer used have come to fill most of the pack. */
export function isWasteful({ rows, packLength }: MemberIndex): boolean {
  let used = 0;
  for (let row = 0; row < rows.size; row++) used += rows.entryLength(row);
  return packLength > 2 * used;
}

export function emptyCache(project: Project, member: string): void {
  for (const path of [indexPath, packPath]) rmSync(path(project, member), { recursive: true, force: true });
  writeFileSync(packPath(project, member), "");
}

/** Makes the cache's folder, and clears it of members that have left. */
export function prepareCache(project: Project, members: string[]): void {
  const folder = folderOf(project);
  mkdirSync(folder, { recursive: true });
  const wanted = new Set(members.flatMap((member) => [`${member}.index`, `${member}.pack`]));
  for (const name of readdirSync(folder)) if (!wanted.has(name)) rmSync(join(folder, name), { force: true });
}
