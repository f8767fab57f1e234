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

/** A file, an archive's member, or a run of responses. */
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

export interface RecordHeader {
  key: string;
  /** The member's own id. */
  id?: string;
  /** Of the bytes. */
  hash: string;
  /** What `pieces` takes. */
  version: number;
  part: Part;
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

/** From `from`, and before `to`. */
export interface KeyRange {
  from: string;
  to?: string;
}
