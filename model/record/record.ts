import type { Flavour, MarcRecord } from "./marc.ts";

export const FORMATS = [
  "iso2709",
  "isis",
  "marcxml",
  "aleph",
  "mrk",
  "json",
  "dc",
  "mods",
  "ris",
  "bibtex",
  "csv",
  "xlsx",
] as const;
export type Format = (typeof FORMATS)[number];

/** Where a record stands in its file or response. */
export interface Position {
  /** Counted from 1. */
  record: number;
  byte?: number;
  line?: number;
}

/** Something wrong with a member's data, for its quality report. */
export interface Finding {
  /** `repaired`: mended and kept. `warning`: kept as it is. `rejected`: the record is not published. */
  level: "repaired" | "warning" | "rejected";
  /** A stable name to count by, such as `leader-length` or `bad-isbn`. */
  code: string;
  message: string;
}

/**
 * What a record's bytes do not say but its file does: a declared encoding, a header row, a pattern that holds
 * throughout. It is JSON, and the store keeps it with the file's records.
 */
export interface FileContext {
  format: Format;
  [fact: string]: unknown;
}

/** One record as it was sent. */
export interface RawRecord {
  /** Unique within its file and stable from one export to the next: the id, or one made for a record without it. */
  key: string;
  /** Above 0, these bytes continue the record that came earlier in the file with the same key. */
  piece: number;
  /** The member's own id, if the record has one. */
  id?: string;
  /** The identifier in its OAI-PMH header. It is then the key too, since a deletion names nothing else. */
  oaiIdentifier?: string;
  /** Leader/05 `d`, or an OAI header that says so. */
  deleted: boolean;
  bytes: Uint8Array;
  position: Position;
  /** What only reading the file shows. Decoding the bytes finds the rest. */
  findings?: Finding[];
}

/** Bytes that stood for a record but could not be read as one. */
export interface RejectedRecord {
  id?: string;
  oaiIdentifier?: string;
  bytes?: Uint8Array;
  position: Position;
  finding: Finding;
}

/** What reading an export gives, in order. An archive has a `start` and an `end` for each entry that holds records. */
export type ReadEvent =
  /** An archive entry's name is `archive.zip/entry.mrc`. It is text to show, never a path. */
  | { type: "start"; name: string }
  | { type: "records"; records: RawRecord[]; rejected: RejectedRecord[] }
  /** `cutShort`: the file stops in mid-record, or before its closing tag or checksum, so records may be missing. */
  | { type: "end"; name: string; context: FileContext; cutShort: boolean; findings: Finding[] }
  | { type: "skipped"; name: string; reason: string };

/** A value of a record that is not MARC: a Dublin Core element, a spreadsheet cell. */
export interface NamedValue {
  name: string;
  value: string;
  /** DSpace's refinement of an element, such as `issued`. */
  qualifier?: string;
  /** As `xml:lang` gives it. */
  language?: string;
}

export type DecodedRecord = { encoding: string; findings: Finding[] } & (
  | { schema: Flavour; kind: "bibliographic" | "authority" | "holdings"; marc: MarcRecord }
  /** Tags are the database owner's own. Text before the first `^` has the empty subfield code. */
  | { schema: "isis"; marc: MarcRecord }
  /** Names are local element names for `dc`, and the meanings of `model/columns.ts` for a spreadsheet `row`. */
  | { schema: "dc" | "row"; values: NamedValue[] }
);
