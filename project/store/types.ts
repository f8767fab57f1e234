import type { SourceSettings } from "../../model/config/source.ts";
import type { Origin } from "../../model/record/origin.ts";
import type { FileContext, Finding, Position } from "../../model/record/record.ts";

/** `read = live + replaced + deleted + rejected`, exactly, over the files and responses now in use. */
export interface StoreCounts {
  read: number;
  live: number;
  /** Overridden by a later record or deletion with the same key, or joined to an earlier piece. */
  replaced: number;
  /** Deletions that stand. */
  deleted: number;
  rejected: number;
}

/** What the last harvest that changed anything left. */
export interface StoreSummary {
  revision: string;
  counts: StoreCounts;
  /** See `LibraryMarks`. */
  sketch: string[];
}

/** A file, an entry of an archive, or a run of responses. */
export interface Part {
  id: number;
  name: string;
  /** The identity of its source. */
  source: string;
  settings: SourceSettings;
  context: FileContext;
  /** About the file as a whole. */
  findings: Finding[];
  /** Set if the records came from a site's mirror. */
  origin?: Origin;
}

/** One version of a record: where its bytes are, their checksum, and the part that says how to read them. */
export interface StoredVersion {
  key: string;
  version: number;
  hash: string;
  part: Part;
}

export interface RecordHeader extends StoredVersion {
  /** The member's own id. */
  id?: string;
  position: Position;
  findings?: Finding[];
  /** Milliseconds since 1970. */
  firstSeen: number;
}

export interface StoredReject {
  part: Part;
  id?: string;
  position: Position;
  finding: Finding;
}

export interface SourceState {
  identity: string;
  label: string;
  /** When its last complete harvest began. */
  succeeded?: number;
  checkpoint?: unknown;
  progress?: Progress;
  /** Its live parts, in order. */
  parts: number[];
  /** The earlier member that it came from, by `formerly`. */
  formerMember?: string;
  /** It is no longer configured, and is in use only until something takes its place. */
  isStandIn?: boolean;
}

/** Where an unfinished harvest may resume. The pending parts that it lists are kept. */
export interface Progress {
  parts: number[];
}

/** From `from`, and before `to`. */
export interface KeyRange {
  from: string;
  to?: string;
}
