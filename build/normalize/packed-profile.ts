import { matchProfile, WORK_KEYS } from "../../matching/profile/profile.ts";
import { hash, shortHash } from "../../model/hash.ts";
import type { VirtualDocument } from "../../model/record/document.ts";
import { MARKS } from "../../project/ledger/ledger.ts";
import { comparable } from "../../records/mappings/text.ts";

export function sourceHash(member: string, key: string): number {
  return hash(key, hash(member));
}

/** A record's id names it only within its member. */
export function idName(member: string, idHash: number): number {
  return hash(member, idHash);
}

/** A hash of as much of a description as outlasts a move to another library system. The ledger keeps it. */
export function looseMarkOf({ title, part, names, year, type }: VirtualDocument): number {
  const surname = names?.[0].text.split(",")[0] ?? "";
  return shortHash(comparable(`${title} ${part ?? ""} ${surname} ${year} ${type}`));
}

/** Where the parts of a packed profile start. Its keys are followed by its names, and those by its links. */
export const AT = {
  hash: 0,
  fullness: 1,
  span: 2,
  keyCount: 4,
  nameCount: 5,
  works: 6,
  marks: 6 + WORK_KEYS,
  keys: 6 + WORK_KEYS + MARKS,
};

/** A record's profile as one list of numbers, which is kept with its document. */
export function packedProfile(member: string, key: string, document: VirtualDocument): number[] {
  const { fullness, works, span, marks, keys, names, links } = matchProfile(document);
  const packed = [sourceHash(member, key), fullness, span[0], span[1], keys.length, names.length, ...works];
  // Only the first mark is sure enough to hold from one member to another.
  for (let at = 0; at < MARKS; at++)
    packed.push(at === 0 || marks[at] === 0 ? marks[at] : hash(member, marks[at]) >>> 0);
  for (const each of keys) packed.push(each);
  for (let at = 0; at < names.length; at++) packed.push(at === 0 ? idName(member, names[at]) : names[at]);
  for (let at = 0; at < links.length; at += 3)
    packed.push(links[at], links[at + 1] ? idName(member, links[at + 2]) : links[at + 2]);
  return packed;
}
