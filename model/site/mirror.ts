import { SchedarioError } from "../errors.ts";
import type { Holding } from "../record/document.ts";
import type { Flavour } from "../record/marc.ts";
import type { LibraryMarks, Origin, SiteMarks } from "../record/origin.ts";

/** Other sites read these files, whatever their release: keys may be added, and anything else needs a new version. */
export const MIRROR_VERSION = 1;
export const MIRROR_FOLDER = "mirror/";
export const MIRROR_MANIFEST = "mirror.json";

export interface MirrorManifest {
  version: number;
  site: SiteMarks;
  /** The ledger of record ids, in pieces to be joined. */
  ledger: MirrorFile[];
  members: MirroredMember[];
  /** How many records of each member the site has, mirrored or not. Early sites lack it. */
  published?: Record<string, number>;
}

export interface MirrorFile {
  /** In the mirror's folder. */
  name: string;
  size: number;
  sha256: string;
}

export interface MirroredMember extends LibraryMarks {
  volumes: Volume[];
}

export interface Volume {
  flavour: Flavour;
  records: number;
  /** Set if the member had these records from another site. */
  origin?: Origin;
  /** Gzipped MARCXML. It is a series of gzip members, so a block of records can be unzipped alone. */
  file: MirrorFile;
  /** The gzipped JSON of a `VolumeIndex`. */
  index: MirrorFile;
}

export interface VolumeIndex {
  blocks: { offset: number; size: number; entries: MirrorEntry[] }[];
}

export interface MirrorEntry extends Published {
  key: string;
  /** The member's own id, if the record has one. */
  id?: string;
  /** The day on which it was first seen, unless it came with the first harvest. */
  arrived?: string;
}

/** What a site shows with a record, and may have taken from fields that the mirror leaves out. */
export interface Published {
  holdings: MirroredHolding[];
  /** The record in its OPAC. */
  url?: string;
}

/** An id means nothing on another site, so the library's name and ISIL go with it. */
export interface MirroredHolding extends Holding {
  name: string;
  isil?: string;
}

export function checkMirrorVersion(version: number): void {
  if (version <= MIRROR_VERSION) return;
  throw new SchedarioError(
    `the mirror has format ${version}, and this Schedario knows formats up to ${MIRROR_VERSION}. Upgrade Schedario.`,
  );
}

/** The `<record>` elements of an unzipped block. */
export function recordsOfBlock(xml: string): string[] {
  return xml.match(/<record[ >].*?<\/record>/gs) ?? [];
}
