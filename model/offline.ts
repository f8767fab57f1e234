import { crc32 } from "./crc32.ts";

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

/** `offline.json`: all that a device needs to know of one build in order to copy it. */
export interface SiteBuild {
  version: number;
  /** The folders of the languages other than the default, such as `fr/`. */
  homes: string[];
  /** The files that hold every page, so that a directory of thousands comes in a few requests. */
  packs: string[];
  /** What every visitor keeps: the packs, the app, and the data of the directory. */
  shell: ListedFile[];
  /** The file that lists all the others: the index and the records. */
  catalogue: ListedFile;
  /** The size of a whole copy. */
  bytes: number;
  /** An update of more bytes than this waits for the reader's consent. */
  largeUpdate: number;
}

/** A pack: the text of each page, by its path from the site's root. */
export type Pack = Record<string, string>;

/** `file` is a path within a language's folder: a page's translations share a pack, where they zip to little. */
export function packNumber(file: string, packs: number): number {
  return crc32(new TextEncoder().encode(file)) % packs;
}
