import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Project } from "../../model/project.ts";
import { textOf } from "../../search/format/bytes.ts";
import { doublesOf, readCacheFile, writeCacheFile } from "../shared/cache-file.ts";
import type { MemberSummary } from "./corpus.ts";
import { ROW_BYTES, type Rows, sharedRows } from "./rows.ts";

/**
 * What one build leaves the next for a member: a pack of entries that only ever grows, and an index of the entries
 * in use. The index is replaced last, so a build that is killed leaves the old one good.
 */
export interface MemberIndex {
  /** Stands for the release and the settings. Entries made under others are of no use. */
  settings: string;
  /** Stands for the store's content too. */
  revision: string;
  packLength: number;
  summary: MemberSummary;
  /** The published documents in key order, then the other records. */
  rows: Rows;
  documents: number;
  /** Pairs of numbers: the hash of an attachment key, and a row. */
  links: Float64Array;
  hasAuthorities: boolean;
}

type Header = Omit<MemberIndex, "rows" | "links">;

const folderOf = (project: Project): string => join(project.cache, "documents");
const indexPath = (project: Project, member: string): string => join(folderOf(project), `${member}.index`);
export const packPath = (project: Project, member: string): string => join(folderOf(project), `${member}.pack`);

export const digestOf = (content: string): string => createHash("sha1").update(content).digest("hex");

/** Nothing, if the cache is missing, damaged or for other settings: it can always be made again. */
export function readIndex(project: Project, member: string, settings: string): MemberIndex | undefined {
  const sections = readCacheFile(indexPath(project, member));
  if (!sections) return undefined;
  const [head, rowBytes, links] = sections;
  const header: Header = JSON.parse(textOf(head));
  const pack = statSync(packPath(project, member), { throwIfNoEntry: false });
  if (header.settings !== settings || !pack || pack.size < header.packLength) return undefined;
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
  rmSync(indexPath(project, member), { force: true });
  writeFileSync(packPath(project, member), "");
}

/** Makes the cache's folder, and clears it of members that have left. */
export function prepareCache(project: Project, members: string[]): void {
  const folder = folderOf(project);
  mkdirSync(folder, { recursive: true });
  const wanted = new Set(members.flatMap((member) => [`${member}.index`, `${member}.pack`]));
  for (const name of readdirSync(folder)) if (!wanted.has(name)) rmSync(join(folder, name), { force: true });
}
