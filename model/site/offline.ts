import { crc32 } from "../crc32.ts";

/**
 * The version of the published description of a build, and of the state that a reader's device keeps. A kept copy
 * runs its own old pages, so a release that raises this must have its service worker convert the state on installing.
 */
export const OFFLINE_FORMAT = 1;

export const OFFLINE_DESCRIPTION = "offline.json";
export const SERVICE_WORKER = "service-worker.js";
export const FRESHNESS = "freshness.json";

/** The checksum is the CRC-32 of the unzipped contents, which is the same whatever a host does with gzip. */
export type ListedFile = [path: string, bytes: number, checksum: number];

export const sizeOf = (files: ListedFile[]): number => files.reduce((sum, [, bytes]) => sum + bytes, 0);

/** `offline.json`: all that a device needs to know of one build in order to copy it. */
export interface SiteBuild {
  version: number;
  /** By language folder, the archives of its pages, so that a directory of thousands comes in a few requests. */
  packs: Record<string, ListedFile[]>;
  /** What every visitor keeps besides the archives of their own language: the app, and the data of the directory. */
  shell: ListedFile[];
  /** The file that lists all the others: the index and the records. */
  catalogue: ListedFile;
  /** The size of a whole copy. */
  bytes: number;
  /** An update of more bytes than this waits for the reader's consent. */
  largeUpdate: number;
}

/** An archive of pages: the text of each page, by its path from the site's root. */
export type PageArchive = Record<string, string>;

/** `file` is a path within a language's folder. */
export function archiveNumber(file: string, archives: number): number {
  return crc32(new TextEncoder().encode(file)) % archives;
}

/** Which of the language folders `homes` holds `path`. The default language's is the site's root. */
export const homeOf = (path: string, homes: string[]): string =>
  homes.find((home) => home && path.startsWith(home)) ?? "";

/** What a visitor keeps who reads the languages of `homes`. */
export function shellOf(build: SiteBuild, homes: string[]): ListedFile[] {
  const files = [...build.shell, ...homes.flatMap((home) => build.packs[home] ?? [])];
  return [...new Map(files.map((file) => [file[0], file])).values()];
}
