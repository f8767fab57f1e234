import { type Columns, idName, sourceHash } from "./scan.ts";
import { hash } from "./tables/hash.ts";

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

/** The number in the corpus of each record that is there. It may be named by its id or by its key in the store. */
export function locate(references: Reference[], columns: Columns): (number | undefined)[] {
  const hashes = references.map(({ member, id }) => [sourceHash(member, id), idName(member, hash(id))]);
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
  return hashes.map(([key, id]) => found.get(key) ?? found.get(id));
}
