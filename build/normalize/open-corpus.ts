import { closeSync, openSync } from "node:fs";
import { hash } from "../../model/hash.ts";
import type { VirtualDocument } from "../../model/record/document.ts";
import { documentLine, packedIn, readDocumentLine } from "../../model/record/packed-records.ts";
import { cacheKeyWith } from "../shared/cache-key.ts";
import { HashTable } from "../shared/hash-table.ts";
import type { Abridged } from "./abridged.ts";
import { Attachments, filedUnder } from "./attachments.ts";
import type { Corpus } from "./corpus.ts";
import { type Extras, type NumberSection, Rows, type TextSection } from "./rows.ts";

/** Paths and shared memory, so that it is cheap to send with every job. */
export interface CorpusFiles {
  /** In order of id. A member's first `published` rows are its documents. */
  members: {
    id: string;
    /** A hash of the release and the member's settings. */
    cacheKey: number;
    pack: string;
    rows: Uint8Array;
    published: number;
    hasHoldingsRecords: boolean;
  }[];
  /** A `HashTable` from the keys of `attachments.ts` to `row * members.length + member`. */
  attachments: SharedArrayBuffer;
  /** From authority files or from inside other records. */
  hasAuthorities: boolean;
  hasAuthorityFiles: boolean;
}

/** Far below any system's limit on open files, with every worker counted. */
const MOST_OPEN_PACKS = 24;

export function openCorpus(files: CorpusFiles): Corpus {
  const { members } = files;
  const rows = members.map((member) => new Rows(member.rows));
  const starts = [0];
  for (const { published } of members) starts.push(starts[starts.length - 1] + published);

  const open = new Map<number, number>();
  function close(): void {
    for (const pack of open.values()) closeSync(pack);
    open.clear();
  }
  function packOf(member: number): number {
    let pack = open.get(member);
    if (pack === undefined) {
      if (open.size >= MOST_OPEN_PACKS) close();
      pack = openSync(members[member].pack, "r");
      open.set(member, pack);
    }
    return pack;
  }

  function memberOf(n: number): number {
    let low = 0;
    for (let high = members.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= n) low = middle;
      else high = middle - 1;
    }
    return low;
  }
  function read(n: number, section: TextSection): string {
    const member = memberOf(n);
    return rows[member].read(packOf(member), n - starts[member], section);
  }
  function numbers(n: number, section: NumberSection): Float64Array {
    const member = memberOf(n);
    return rows[member].numbers(packOf(member), n - starts[member], section);
  }
  const rowCacheKey = (member: number, row: number): number =>
    cacheKeyWith(members[member].cacheKey, rows[member].number(row, "cacheKey"));

  const table = new HashTable(files.attachments);
  const attachments = new Attachments((key): Extras[] =>
    table.find(filedUnder(key)).map((value) => {
      const member = value % members.length;
      return rows[member].extras(packOf(member), Math.floor(value / members.length));
    }),
  );

  function packedDocument(n: number): ReturnType<Corpus["packedDocument"]> {
    const line = read(n, "document");
    const document = readDocumentLine(line);
    const member = members[memberOf(n)];
    const namesVary = files.hasAuthorities && attachments.addNameVariants(document);
    const subjectsVary = files.hasAuthorityFiles && attachments.addSubjectVariants(document);
    if (member.hasHoldingsRecords) attachments.addHoldings(document, member.id);
    return { document, packed: namesVary || subjectsVary ? undefined : packedIn(line) };
  }
  const document = (n: number): VirtualDocument => packedDocument(n).document;

  function cacheKey(n: number): number {
    const member = memberOf(n);
    let cacheKey = rowCacheKey(member, n - starts[member]);
    // Authority files and holdings records are rare enough to cost a read of the whole document.
    if (files.hasAuthorityFiles || members[member].hasHoldingsRecords)
      return cacheKeyWith(cacheKey, hash(documentLine(document(n))));
    if (!files.hasAuthorities) return cacheKey;
    for (const lookup of numbers(n, "lookups")) {
      for (const value of table.find(lookup))
        cacheKey = cacheKeyWith(cacheKey, rowCacheKey(value % members.length, Math.floor(value / members.length)));
    }
    return cacheKey;
  }

  // The records of one harvest share their time.
  let seen = { time: -1, text: "" };

  return {
    size: starts[members.length],
    member: (n) => members[memberOf(n)].id,
    key: (n) => read(n, "key"),
    profile: (n) => numbers(n, "profile"),
    cacheKey,
    document,
    packedDocument,
    abridged(n) {
      const abridged: Abridged = JSON.parse(read(n, "abridged"));
      const member = members[memberOf(n)];
      if (member.hasHoldingsRecords) attachments.addHoldings(abridged, member.id);
      return abridged;
    },
    summary(n) {
      const member = memberOf(n);
      return rows[member].summary(n - starts[member]);
    },
    likeness(n, of) {
      const member = memberOf(n);
      return rows[member].likeness(n - starts[member], of);
    },
    firstSeen(n) {
      const member = memberOf(n);
      const time = rows[member].number(n - starts[member], "firstSeen");
      if (time !== seen.time) seen = { time, text: new Date(time).toISOString() };
      return seen.text;
    },
    close,
  };
}
