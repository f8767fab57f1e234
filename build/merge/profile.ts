import type { VirtualDocument } from "../../model/document.ts";
import { hash } from "./tables/hash.ts";

/** The few numbers of a record that merging needs. Its text is read only if it shares a key with another. */
export interface MatchProfile {
  /** Records that share one of these are compared. */
  keys: number[];
  /** Records that share one of these are editions of one work. */
  works: number[];
  /** What another record may call this one. The first is its id, which means something only within its member. */
  names: number[];
  /** The records that this one names: for each, a place in `LINK_KINDS`, 1 if the name is an id, and the name. */
  links: number[];
  /** What the ledger recognises it by. */
  marks: number[];
  /** How full its description is. */
  fullness: number;
}

export function identifierKey(scheme: string, value: string): number {
  return hash(`${scheme}:${value}`);
}

export function matchProfile(document: VirtualDocument): MatchProfile {
  return {
    keys: (document.identifiers ?? []).map(({ scheme, value }) => identifierKey(scheme, value) >>> 0),
    works: [],
    names: [hash(document.id)],
    links: [],
    marks: [0, 0, 0],
    fullness: Object.keys(document).length,
  };
}
