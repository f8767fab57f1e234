import { readFileSync } from "node:fs";
import type { Member } from "../../model/config/member.ts";
import type { RetiredId } from "../../model/union-record.ts";
import { type CorpusFiles, openCorpus } from "../normalize/open-corpus.ts";
import type { AssignedIds } from "./ledger/assign.ts";
import { idText } from "./ledger/ledger.ts";
import { countOf, type Lists, listAt } from "./tables/lists.ts";
import { unionRecord } from "./union-record.ts";
import type { UnionTable } from "./union-table.ts";

/** What merging found. Its arrays are shared memory, so it is cheap to send to a worker. */
export interface UnionFiles {
  corpus: CorpusFiles;
  /** The members that have records, for their OPAC links. */
  members: Member[];
  /** The sources of each union record, the best description first. */
  sources: Lists;
  ids: AssignedIds;
  /** A file that holds this build's ledger. */
  ledger: string;
}

export function openUnionTable(files: UnionFiles): UnionTable {
  const corpus = openCorpus(files.corpus);
  const members = new Map(files.members.map((member) => [member.id, member]));
  const id = (n: number): string => idText(files.ids.values[n]);
  const documents = (n: number): Int32Array => listAt(files.sources, n);
  return {
    size: countOf(files.sources),
    id,
    documents,
    record(n) {
      const sources = Array.from(documents(n), (source) => ({
        member: members.get(corpus.member(source)) as Member,
        document: corpus.document(source),
      }));
      return unionRecord(id(n), sources);
    },
    summary(n) {
      const { starts, items } = files.sources;
      let { year, language, type } = corpus.summary(items[starts[n]]);
      for (let at = starts[n] + 1; at < starts[n + 1]; at++) {
        const next = corpus.summary(items[at]);
        year ??= next.year;
        language ??= next.language;
      }
      return { year, language, type, library: corpus.member(items[starts[n]]) };
    },
    *retired(): Generator<RetiredId> {
      const { values, successors } = files.ids.retired;
      for (let at = 0; at < values.length; at++) {
        const retired = idText(values[at]);
        yield successors[at] < 0 ? { id: retired } : { id: retired, successor: id(successors[at]) };
      }
    },
    ledger: () => readFileSync(files.ledger),
    close: () => corpus.close(),
  };
}
