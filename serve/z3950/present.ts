import {
  type Diagnostic,
  type NamePlusRecord,
  PRESENT_STATUS,
  type Records,
  SYNTAXES,
} from "../../io/protocols/z3950/apdu.ts";
import { text } from "../../io/protocols/z3950/asn1.ts";
import { BIB1_DIAGNOSTICS } from "../../io/protocols/z3950/diagnostics.ts";
import type { UnionRecord } from "../../model/record/union-record.ts";
import { toIso2709 } from "../../records/formats/write/iso2709.ts";
import type { Query } from "../../search/query/tree.ts";
import type { Database } from "../databases.ts";
import { findSchema, marcRecord, SCHEMAS, textRecord, xmlRecord } from "../record-forms.ts";
import { Refusal } from "../refusal.ts";
import type { Build } from "../site.ts";

/** A result set is kept as its query, so it costs no memory however many records it has. */
export interface ResultSet {
  query: Query;
  databases: Database[];
  total: number;
  /** The build that it was counted on. */
  build: string;
  presented: boolean;
}

/** What Init settled. */
export interface Agreement {
  version3: boolean;
  messageSize: number;
  recordSize: number;
}

export interface Wanted {
  start: number;
  count: number;
  syntax?: string;
  elements?: { kind: "generic"; value: string } | { kind: "other" };
}

export interface Page {
  returned: number;
  nextPosition: number;
  presentStatus: number;
  records?: Records;
}

type External = Extract<NamePlusRecord["record"], { kind: "record" }>["value"];

/** Room for a record's wrapping, and for the reply's own. */
const OVERHEAD = 96;

export function toDiagnostic({ condition, details }: Refusal, { version3 }: Agreement): Diagnostic {
  const addinfo = version3
    ? { kind: "v3" as const, value: details }
    : { kind: "v2" as const, value: details.replace(/[^ -~]/g, "?") };
  return { set: BIB1_DIAGNOSTICS, condition, addinfo };
}

function encoder(build: Build, databases: Database[], { syntax = SYNTAXES.marc21, elements }: Wanted) {
  if (elements?.kind === "other") throw new Refusal(26, "");
  const name = elements?.value ?? "F";
  const schema = findSchema(name);
  const brief = /^b$/i.test(name);
  // Evergreen asks for FI, a full record with its copies.
  if (!schema && !brief && !/^(fi?)?$/i.test(name)) throw new Refusal(25, name);
  if (syntax === SYNTAXES.opac || !Object.values<string>(SYNTAXES).includes(syntax)) throw new Refusal(239, syntax);
  return async (record: UnionRecord): Promise<{ external: External; size: number }> => {
    if (syntax === SYNTAXES.sutrs) {
      const lines = textRecord(record, brief);
      return {
        external: { syntax, encoding: { kind: "single", value: text.write(lines) } },
        size: Buffer.byteLength(lines),
      };
    }
    const bytes =
      syntax === SYNTAXES.xml
        ? Buffer.from(await xmlRecord(build, record, schema ?? SCHEMAS[0], databases))
        : toIso2709(await marcRecord(build, record, syntax === SYNTAXES.unimarc ? "unimarc" : "marc21", databases));
    return { external: { syntax, encoding: { kind: "octets", value: bytes } }, size: bytes.length };
  };
}

/** As many of the wanted records as fit the agreed size of message. */
export async function present(
  build: Build,
  set: ResultSet,
  wanted: Wanted,
  agreement: Agreement,
  most: number,
): Promise<Page> {
  const { start } = wanted;
  if (start < 1 || wanted.count < 0 || (start > set.total && wanted.count > 0)) throw new Refusal(13, start);
  const encode = encoder(build, set.databases, wanted);
  const count = Math.max(0, Math.min(wanted.count, set.total - start + 1));
  const found = await build.engine.fetch({ ask: { tree: set.query }, offset: start - 1, limit: Math.min(count, most) });
  const current = (await build.engine.about()).build;
  // After a rebuild, positions may have moved: going on could skip a record or send one twice.
  if (current !== set.build && (set.presented || found.total !== set.total))
    throw new Refusal(27, "the catalogue was rebuilt");

  const records: NamePlusRecord[] = [];
  let room = agreement.messageSize - OVERHEAD;
  for (const record of found.records) {
    const database = set.databases[0].name;
    const { external, size } = await encode(record);
    // The standard lets a record pass the message size only when it is asked for alone.
    const tooLarge = size > agreement.recordSize ? 17 : size > agreement.messageSize && wanted.count > 1 ? 16 : 0;
    room -= OVERHEAD + (tooLarge ? 0 : size);
    if (room < 0 && records.length > 0) break;
    const surrogate = { kind: "standard", value: toDiagnostic(new Refusal(tooLarge, size), agreement) } as const;
    records.push({
      database,
      record: tooLarge ? { kind: "surrogate", value: surrogate } : { kind: "record", value: external },
    });
  }
  Object.assign(set, { build: current, presented: true });
  const next = start + records.length;
  return {
    returned: records.length,
    nextPosition: next > set.total ? 0 : next,
    presentStatus: records.length < count ? PRESENT_STATUS.messageFull : PRESENT_STATUS.success,
    records: records.length > 0 ? { kind: "records", value: records } : undefined,
  };
}
