import type { Member } from "../../../model/config/member.ts";
import { shortHash } from "../../../model/hash.ts";
import type { Corpus } from "../../normalize/corpus.ts";
import { sourceHash } from "../../normalize/packed-profile.ts";

export const NONE = -1;

/** The source records of this build as they were sent, by their numbers in the corpus. See `Ledger` for the columns. */
export interface Sources {
  hash: Float64Array;
  member: Uint32Array;
  marks: Uint32Array;
  looseMark: Uint32Array;
  /** From the hash of each former id of a member to that of its present id. */
  renamed: Map<number, number>;
  /** The hashes that a record would have had under its member's former ids. */
  formerHashes(n: number): number[];
}

export function sourcesOf(corpus: Corpus, columns: Pick<Sources, "hash" | "marks">, members: Member[]): Sources {
  const formerIds = new Map(members.map(({ id, formerly = [] }) => [id, formerly]));
  const hashes = new Map(members.map(({ id }) => [id, shortHash(id)]));
  const each = (read: (n: number) => number): Uint32Array => new Uint32Array(corpus.size).map((_, n) => read(n));
  return {
    hash: columns.hash,
    marks: columns.marks,
    member: each((n) => hashes.get(corpus.member(n)) ?? 0),
    looseMark: each(corpus.looseMark),
    renamed: new Map(
      members.flatMap(({ id, formerly = [] }) => formerly.map((old) => [shortHash(old), shortHash(id)])),
    ),
    formerHashes: (n) =>
      (formerIds.get(corpus.member(n)) ?? []).map((former) => {
        const key = corpus.key(n);
        // When two members are joined, the store adds the former id to a key that both have.
        return sourceHash(former, key.endsWith(`#${former}`) ? key.slice(0, -former.length - 1) : key);
      }),
  };
}
