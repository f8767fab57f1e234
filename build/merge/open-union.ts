import { readFileSync } from "node:fs";
import type { Member } from "../../model/config/member.ts";
import { recordLine } from "../../model/record/packed-records.ts";
import type { RetiredId, UnionRecord } from "../../model/record/union-record.ts";
import { idText } from "../../project/ledger/ledger.ts";
import { openCorpus } from "../normalize/open-corpus.ts";
import { countOf, listAt } from "../shared/lists.ts";
import { openRelated } from "./related/listing.ts";
import { unionRecord } from "./union-record.ts";
import type { UnionFiles, UnionTable } from "./union-table.ts";

export type { UnionFiles };

export function openUnionTable(files: UnionFiles): UnionTable {
  const corpus = openCorpus(files.corpus);
  const members = new Map(files.members.map((member) => [member.id, member]));
  const { starts, items } = files.sources;
  const id = (n: number): string => idText(files.ids.values[n]);
  const documents = (n: number): Int32Array => listAt(files.sources, n);
  const summary: UnionTable["summary"] = (n) => {
    let { year, language, type } = corpus.summary(items[starts[n]]);
    for (let at = starts[n] + 1; at < starts[n + 1]; at++) {
      const next = corpus.summary(items[at]);
      year ??= next.year;
      language ??= next.language;
    }
    return { year, language, type };
  };
  const { relate, work } = openRelated(files.links, {
    id,
    summary,
    document: (n) => corpus.document(items[starts[n]]),
  });
  function packedRecord(n: number): { record: UnionRecord; packed?: string } {
    const sources = [];
    for (let at = starts[n]; at < starts[n + 1]; at++) {
      const { document, packed } = corpus.packedDocument(items[at]);
      sources.push({ member: members.get(corpus.member(items[at])) as Member, document, packed });
    }
    const record = unionRecord(id(n), sources);
    const retitled = relate(n, record);
    return { record, packed: sources.length === 1 && !retitled ? sources[0].packed : undefined };
  }
  return {
    files,
    size: countOf(files.sources),
    id,
    work,
    documents,
    summary,
    likeness(n) {
      const best = items[starts[n]];
      const senders =
        starts[n + 1] - starts[n] === 1
          ? corpus.member(best)
          : [...new Set(Array.from(documents(n), corpus.member))].sort().join(" ");
      return `${corpus.likeness(best, "codes")} ${senders}  ${corpus.likeness(best, "others")}`;
    },
    record: (n) => packedRecord(n).record,
    recordAndLine(n) {
      const { record, packed } = packedRecord(n);
      return { record, line: recordLine(record, packed) };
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
