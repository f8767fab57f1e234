// What one record gives to others, authorities and separate holdings, is filed under keys that those others look up.
import { hash } from "../../model/hash.ts";
import type { VirtualDocument } from "../../model/record/document.ts";
import { withoutRepeats } from "../../records/mappings/copies/holdings.ts";
import { HashTable } from "../shared/hash-table.ts";
import { sharedIntegers } from "../shared/lists.ts";
import { authorityKeys } from "./headings/authorities.ts";
import { formOf } from "./headings/forms.ts";
import type { Extras } from "./rows.ts";

/** In shared memory: a `HashTable` from each key to the first of a chain of links. */
export interface AttachmentIndex {
  table: SharedArrayBuffer;
  /** Triples of a member's place in the corpus, a row of that member, and the place of the next triple or -1. */
  links: Int32Array;
}

const holdingsKey = (member: string, id: string): string => `holdings ${member} ${id}`;

/** The keys under which other records look for what this one gives them. */
export function attachmentKeys(member: string, { authorities = [], holdings }: Extras): string[] {
  if (!holdings) return [...new Set(authorities.flatMap(authorityKeys))];
  return [holdings.of, ...(holdings.parts ?? [])].map((id) => holdingsKey(member, id));
}

/** A key is filed without its first word, so that one look finds a name as a heading and as a variant. */
export const filedUnder = (key: string): number => hash(key.slice(key.indexOf(" ") + 1));

/** Where all that could give variants to a document's names is filed. */
export function nameLookups({ names = [] }: VirtualDocument): number[] {
  return names.flatMap(({ text, authority }) =>
    authority ? [hash(formOf(text)), hash(authority)] : hash(formOf(text)),
  );
}

/** `members` has each member's pairs of a key's hash and a row. */
export function indexAttachments(members: Float64Array[]): AttachmentIndex {
  const count = members.reduce((sum, pairs) => sum + pairs.length / 2, 0);
  const index = { table: HashTable.bufferFor(count), links: sharedIntegers(3 * count) };
  const table = new HashTable(index.table);
  let free = 0;
  for (let member = members.length - 1; member >= 0; member--) {
    const pairs = members[member];
    for (let at = pairs.length - 2; at >= 0; at -= 2, free += 3) {
      index.links.set([member, pairs[at + 1], table.get(pairs[at])], free);
      table.set(pairs[at], free);
    }
  }
  return index;
}

/** Adds the copies of the holdings records that belong to a document, or to a volume that it is bound in. */
export function addHoldings(document: VirtualDocument, member: string, find: (key: string) => Extras[]): void {
  const hosts = (document.relations ?? []).flatMap(({ label, id }) => (label === "bound-with" && id ? id : []));
  const copies = [document.id, ...hosts].flatMap((id) =>
    find(holdingsKey(member, id)).flatMap(({ holdings }) => holdings?.copies ?? []),
  );
  if (copies.length === 0) return;
  const [first] = document.holdings;
  const listsNone =
    document.holdings.length === 1 && first.library === member && Object.values(first).filter(Boolean).length === 1;
  document.holdings = withoutRepeats(listsNone ? copies : [...document.holdings, ...copies]);
}
