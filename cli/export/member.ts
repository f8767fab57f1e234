import { MemberMapper } from "../../build/normalize/member-mapper.ts";
import { memberSchema } from "../../model/config/member.ts";
import { SchedarioError, UsageError } from "../../model/errors.ts";
import type { Reporter } from "../../model/progress.ts";
import type { Project } from "../../model/project.ts";
import type { VirtualDocument } from "../../model/record/document.ts";
import type { Flavour, MarcRecord } from "../../model/record/marc.ts";
import type { Format } from "../../model/record/record.ts";
import type { UnionRecord } from "../../model/record/union-record.ts";
import { unknownMember } from "../../model/unknown-member.ts";
import { storedMembers } from "../../project/store/database.ts";
import { type MemberStore, openStore, type SentRecord } from "../../project/store/member-store.ts";
import { openMember } from "../../project/store/open-member.ts";
import { CSV_HEADER, toCsvRow } from "../../records/citations/csv.ts";
import { declaringUtf8 } from "../../records/declare-utf8.ts";
import { decodeRecord } from "../../records/decode.ts";
import { toIso2709 } from "../../records/formats/write/iso2709.ts";
import { MARCXML_HEAD, MARCXML_TAIL, toMarcxml } from "../../records/formats/write/marcxml.ts";
import { originalEnvelope } from "../../records/formats/xml/envelope.ts";
import { toMarc } from "../../records/mappings/back/to-marc.ts";
import { LibraryCodes } from "../../records/mappings/copies/library-codes.ts";

/** Excel reads a file without the byte-order mark in the computer's old code page. */
export const CSV_HEAD = `\ufeff${CSV_HEADER}`;

export const MARC_WRITERS = {
  marcxml: { head: MARCXML_HEAD, record: toMarcxml, tail: MARCXML_TAIL },
  iso2709: { head: "", record: toIso2709, tail: "" },
};

const END_THEMSELVES: Partial<Record<Format, RegExp>> = { csv: /[\r\n]$/, xlsx: /\n$/, aleph: /\n$/, mrk: /\n\r?\n$/ };

export type MemberExport = { format: "csv" | "marcxml" | "iso2709" | "original"; asOf?: number; flavour?: Flavour };
type Chunk = string | Uint8Array;

/** A member's own catalogue, as the store has it now or had it at `asOf`. */
export function* memberChunks(
  project: Project,
  id: string,
  options: MemberExport,
  reporter: Reporter,
): Generator<Chunk> {
  const known = [...project.config.members.map((member) => member.id), ...storedMembers(project.store)];
  if (!known.includes(id)) throw unknownMember(id, known, project.config.groups);
  const store = openMember(project, id) ?? openStore(project.store, id);
  if (!store && project.config.members.some((member) => member.id === id && member.sources.length === 0)) {
    throw new UsageError(
      `${id} has no sources, so it has sent no records. For the union records that list its copies, ` +
        "use --format marcxml, iso2709, csv or jsonl, without --as-of.",
    );
  }
  if (!store)
    throw new SchedarioError(`${project.store} has no records of ${id}. Run "schedario harvest ${id}" first.`);
  try {
    const { earliest } = store.span();
    if (options.asOf !== undefined && options.asOf < earliest) {
      throw new SchedarioError(
        `The store's history of ${id} begins at ${new Date(earliest).toISOString()}. Give a later date, or restore an older backup.`,
      );
    }
    const records = store.asSent(options.asOf);
    if (options.format === "original") yield* original(store, records, reporter);
    else yield* converted(project, id, store, records, { ...options, format: options.format }, reporter);
  } finally {
    store.close();
  }
}

/** Each record's bytes, within whatever its format puts around them. */
function* original(store: MemberStore, records: Iterable<SentRecord>, reporter: Reporter): Generator<Chunk> {
  const formats = new Set<string>();
  let open: { part: number; envelope: ReturnType<typeof originalEnvelope> } | undefined;
  let needsSeparator = false;
  for (const record of records) {
    const { part } = record;
    if (open?.part !== part.id) {
      const envelope = originalEnvelope(part.context);
      if (!open || Buffer.compare(envelope.head, open.envelope.head) !== 0) {
        yield* [open?.envelope.tail ?? "", envelope.head];
        needsSeparator = false;
      }
      open = { part: part.id, envelope };
      formats.add(part.context.format);
    }
    for (const piece of store.pieces(record)) {
      yield* needsSeparator ? [open.envelope.separator, piece] : [piece];
      // A record of a text format brings its own line end, unless it was the last of its file.
      needsSeparator = !END_THEMSELVES[part.context.format]?.test(Buffer.from(piece.subarray(-4)).toString("latin1"));
    }
  }
  yield open?.envelope.tail ?? "";
  if (formats.size > 1) {
    reporter.warn(
      `The records came as ${[...formats].join(" and ")}, and so does this file. For one format, use --format marcxml.`,
    );
  }
}

function* converted(
  { config }: Project,
  id: string,
  store: MemberStore,
  records: Iterable<SentRecord>,
  { format, flavour = "marc21" }: MemberExport & { format: "csv" | "marcxml" | "iso2709" },
  reporter: Reporter,
): Generator<Chunk> {
  const member = config.members.find((each) => each.id === id) ?? memberSchema.parse({ id, name: id });
  const mapper = new MemberMapper(member, new LibraryCodes(config.members), config.site.languages[0]);
  const documentOf = (record: SentRecord): VirtualDocument | undefined => {
    const mapped = mapper.map(record, store.pieces(record), store.published(record));
    return mapped.kind === "bibliographic" ? mapped.document : undefined;
  };
  const marcOf = (record: SentRecord): MarcRecord | undefined => {
    const decoded = decodeRecord(store.pieces(record), record.part.context, record.part.settings);
    if ("kind" in decoded) return declaringUtf8(decoded.marc, decoded.schema);
    const document = documentOf(record);
    return document && toMarc(asUnionRecord(id, document), flavour);
  };
  const chunkOf = (record: SentRecord): Chunk | undefined => {
    if (format === "csv") {
      const document = documentOf(record);
      return document && toCsvRow(asUnionRecord(id, document));
    }
    const marc = marcOf(record);
    return marc && MARC_WRITERS[format].record(marc);
  };
  const omitted: string[] = [];
  yield format === "csv" ? CSV_HEAD : MARC_WRITERS[format].head;
  for (const record of records) {
    const chunk = chunkOf(record);
    if (chunk) yield chunk;
    else omitted.push(record.key);
  }
  yield format === "csv" ? "" : MARC_WRITERS[format].tail;
  if (omitted.length > 0) {
    reporter.warn(
      `${omitted.length} records, such as ${omitted[0]}, describe no publication that can be written as ${format}. --format original has them.`,
    );
  }
}

function asUnionRecord(member: string, document: VirtualDocument): UnionRecord {
  return { ...document, sources: [{ member, id: document.id }] };
}
