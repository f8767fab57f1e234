import { hash } from "../../model/hash.ts";
import { normalBid } from "../../model/record/identifiers.ts";
import { idName, sourceHash } from "../normalize/packed-profile.ts";
import type { Columns } from "./scan.ts";

/** A member's record, as people write it: MEMBER:ID. */
export interface Reference {
  member: string;
  id: string;
}

export function parseReference(text: string): Reference | undefined {
  const [, member, id] = /^\s*([^:\s]+)\s*:\s*(.*\S)\s*$/s.exec(text) ?? [];
  return id === undefined ? undefined : { member, id };
}

export function referenceText({ member, id }: Reference): string {
  return `${member}:${id}`;
}

/** The id as written, and then SBN's two spellings of it if it is a BID: LO10363088 and IT\ICCU\LO1\0363088. */
function spellingsOf(id: string): string[] {
  const bid = normalBid(id);
  if (!bid) return [id];
  // The BID of an early book has a letter after its pole.
  const pole = /\d/.test(bid[3]) ? 3 : 4;
  return [id, bid, `IT\\ICCU\\${bid.slice(0, pole)}\\${bid.slice(pole)}`];
}

/** The number in the corpus of each record that is there. It may be named by its id or by its key in the store. */
export function locate(references: Reference[], columns: Columns): (number | undefined)[] {
  const hashes = references.map(({ member, id }) =>
    spellingsOf(id).flatMap((spelling) => [sourceHash(member, spelling), idName(member, hash(spelling))]),
  );
  const wanted = new Set(hashes.flat());
  const found = new Map<number, number>();
  if (wanted.size === 0) return [];
  columns.hash.forEach((key, n) => {
    if (wanted.has(key)) found.set(key, n);
  });
  for (let at = 0; at < columns.names.length; at += 2) {
    const name = columns.names[at + 1];
    if (wanted.has(name) && !found.has(name)) found.set(name, columns.names[at]);
  }
  return hashes.map((names) => names.map((name) => found.get(name)).find((n) => n !== undefined));
}
