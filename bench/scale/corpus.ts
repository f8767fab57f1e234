import { closeSync, existsSync, mkdirSync, openSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { deweyNumbers } from "../../model/record/catalogue-record.ts";
import { isDataField, type MarcRecord } from "../../model/record/marc.ts";
import { toIso2709 } from "../../records/formats/write/iso2709.ts";
import { createMapper } from "../../records/mappings/mapper.ts";
import { generate, MEMBERS } from "./generate.ts";
import { realRecords } from "./real-records.ts";

export const REAL_RECORDS = 100_000;
const SEED = 2709;

/** What Pagefind and MiniSearch are given for a record: the text that Schedario indexes, already mapped. */
export interface PeerDocument {
  id: number;
  title: string;
  authors: string;
  subjects: string;
  rest: string;
  library: string;
  language: string;
  year: string;
}

/** One size of the benchmark on disk: ten members' exports, the same with 1% changed, and the peers' documents. */
export interface Corpus {
  size: number;
  folder: string;
  /** The configuration reads `exports/`, which is a link to one of these two. */
  first: string;
  changed: string;
  documents: string;
}

async function* recordsOf(size: number): AsyncGenerator<[member: number, MarcRecord]> {
  const real: MarcRecord[] = [];
  for await (const record of realRecords(Math.min(size, REAL_RECORDS))) real.push(record);
  if (size > REAL_RECORDS) return yield* generate(real, size, SEED);
  // The real sets overlap. With ids of their own, all their records count, and the overlap is left to the merge.
  for (const [n, { leader, fields }] of real.entries()) {
    const numbered = [{ tag: "001", value: `r${n}` }, ...fields.filter(({ tag }) => tag !== "001")];
    yield [Math.floor((n * MEMBERS) / size), { leader, fields: numbered }];
  }
}

/** A correction to the title, which the index, the merge and the record's own block all have to notice. */
function corrected({ leader, fields }: MarcRecord): MarcRecord {
  const added = { code: "b", value: "revised" };
  return {
    leader,
    fields: fields.map((each) =>
      each.tag === "245" && isDataField(each) ? { ...each, subfields: [...each.subfields, added] } : each,
    ),
  };
}

export async function prepareCorpus(work: string, size: number): Promise<Corpus> {
  const folder = join(work, String(size));
  const [first, changed, documents] = ["first", "changed", "documents.jsonl"].map((name) => join(folder, name));
  const corpus = { size, folder, first, changed, documents };
  const config = join(folder, "schedario.yaml");
  if (existsSync(config)) return corpus;

  const members = Array.from({ length: MEMBERS }, (_, n) => `m${n}`);
  const [firstFiles, changedFiles] = [first, changed].map((path) => {
    mkdirSync(path, { recursive: true });
    return members.map((member) => openSync(join(path, `${member}.mrc`), "w"));
  });
  const lines = openSync(documents, "w");
  const map = createMapper();
  let id = 0;
  for await (const [member, marc] of recordsOf(size)) {
    const bytes = toIso2709(marc);
    writeSync(firstFiles[member], bytes);
    writeSync(changedFiles[member], ++id % 100 === 0 ? toIso2709(corrected(marc)) : bytes);
    const mapped = map(
      { schema: "marc21", kind: "bibliographic", marc, encoding: "utf-8", findings: [] },
      { key: `${id}` },
    );
    if (mapped.kind !== "bibliographic") continue;
    const { document } = mapped;
    const texts = (values: { text: string }[] = []): string[] => values.map(({ text }) => text);
    const rest = [
      texts(document.titles),
      document.series?.map(({ title }) => title),
      document.publishers,
      texts(document.notes),
      deweyNumbers(document),
      document.isbn,
      document.issn,
    ];
    const peer: PeerDocument = {
      id,
      title: document.title,
      authors: texts(document.names).join("; "),
      subjects: texts(document.subjects).join("; "),
      rest: rest.flat().filter(Boolean).join("; "),
      library: members[member],
      language: document.languages?.[0] ?? "und",
      year: String(document.year ?? "none"),
    };
    writeSync(lines, `${JSON.stringify(peer)}\n`);
  }
  for (const file of [...firstFiles, ...changedFiles, lines]) closeSync(file);
  const entries = members.map(
    (id) =>
      `  - { id: ${id}, name: Library ${id}, opac: { product: koha, url: "https://${id}.example.org" }, sources: [{ file: exports/${id}.mrc }] }`,
  );
  writeFileSync(config, `site: { title: Benchmark }\nmembers:\n${entries.join("\n")}\n`);
  return corpus;
}
