import type { MaterialType, VirtualDocument } from "../../model/record/document.ts";
import type { Abridged } from "./abridged.ts";
import type { Change } from "./corrections.ts";

/** Every member's virtual documents, numbered from 0 in order of member id and key, and read from disk on demand. */
export interface Corpus {
  readonly size: number;
  member(n: number): string;
  /** The record's key in its member's store. */
  key(n: number): string;
  /** As its member sent it, with the copies of its holdings records. */
  sent(n: number): VirtualDocument;
  /** What the corrections change in it. */
  changes(n: number): Change[];
  /** What `nameForms` returned for it. It is good until the next read. */
  nameForms(n: number): Float64Array;
  /** Corrected, and with the forms of its headings that authorities prefer. */
  document(n: number): VirtualDocument;
  /** The same, with its packed description unless other records have added to that. */
  packedDocument(n: number): { document: VirtualDocument; packed?: string };
  abridged(n: number): Abridged;
  /** What `packedProfile` returned for it. It is good until the next read. */
  profile(n: number): Float64Array;
  /** A hash of its member, its key, `document(n)` and the release that made them. */
  cacheKey(n: number): number;
  /** Costs no read. */
  summary(n: number): { year?: number; language?: string; type: MaterialType };
  /** A short hash of its facet values, or of the libraries besides its member that hold it. Costs no read. */
  likeness(n: number, of: "codes" | "others"): number;
  /** See `looseMarkOf`. Costs no read. */
  looseMark(n: number): number;
  /** When the store first saw the record, as an ISO date and time. */
  firstSeen(n: number): string;
  close(): void;
}

/** Where each of a member's records went: `read = published + replaced + deleted + reported`, exactly. */
export interface MemberSummary {
  member: string;
  read: number;
  published: number;
  replaced: number;
  deleted: number;
  reported: number;
  /** Faults that were mended, in records that are counted above. */
  repairs: number;
  /** Of those published, the records that complete others and are no documents themselves. */
  authorityRecords?: number;
  holdingsRecords?: number;
  /** Of those reported, the records that the overrides file hides. */
  hidden?: number;
  /** The library systems that were recognised in its records, the commonest first. */
  systems?: string[];
}
