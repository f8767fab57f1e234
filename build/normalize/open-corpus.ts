import { closeSync, openSync } from "node:fs";
import type { VirtualDocument } from "../../model/document.ts";
import { Attachments } from "./attachments.ts";
import type { Corpus } from "./corpus.ts";
import { HashTable, hashText } from "./hash-table.ts";
import { type Extras, Rows } from "./rows.ts";

/** Paths and shared memory, so that it is cheap to send with every job. */
export interface CorpusFiles {
  /** In order of id. A member's first `published` rows are its documents. */
  members: { id: string; pack: string; rows: Uint8Array; published: number; hasHoldingsRecords: boolean }[];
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
  function read(n: number, section: "key" | "profile" | "document"): string {
    const member = memberOf(n);
    return rows[member].read(packOf(member), n - starts[member], section);
  }

  const table = new HashTable(files.attachments);
  const attachments = new Attachments((key): Extras[] =>
    table.find(hashText(key)).map((value) => {
      const member = value % members.length;
      return rows[member].extras(packOf(member), Math.floor(value / members.length));
    }),
  );

  // The records of one harvest share their time.
  let seen = { time: -1, text: "" };

  return {
    size: starts[members.length],
    member: (n) => members[memberOf(n)].id,
    key: (n) => read(n, "key"),
    profile: (n) => JSON.parse(read(n, "profile")),
    document(n) {
      const document: VirtualDocument = JSON.parse(read(n, "document"));
      const member = members[memberOf(n)];
      if (files.hasAuthorities) attachments.addNameVariants(document);
      if (files.hasAuthorityFiles) attachments.addSubjectVariants(document);
      if (member.hasHoldingsRecords) attachments.addHoldings(document, member.id);
      return document;
    },
    summary(n) {
      const member = memberOf(n);
      return rows[member].summary(n - starts[member]);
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
