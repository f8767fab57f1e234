// Every format is parsed to fields, so that one piece of code can settle the character set for all of them.
import type { Flavour, MarcRecord } from "../model/record/marc.ts";
import type { FileContext, Finding, Format, NamedValue } from "../model/record/record.ts";
import { rejected } from "./findings.ts";
import { holdsMarc, isisAsMarc, parseIsis } from "./formats/isis.ts";
import { parseJson } from "./formats/json.ts";
import { parseAleph } from "./formats/marc/aleph.ts";
import { parseIso2709 } from "./formats/marc/iso2709.ts";
import { parseMarcxml } from "./formats/marc/marcxml.ts";
import { parseMrk } from "./formats/marc/mrk.ts";
import { parseBibtex } from "./formats/references/bibtex.ts";
import { parseRis } from "./formats/references/ris.ts";
import { rowAt } from "./formats/sheets/csv.ts";
import type { MarcParser } from "./formats/syntax.ts";
import { parseDublinCore } from "./formats/xml/dublin-core.ts";
import { isMods, parseMods } from "./formats/xml/mods.ts";
import { fromPmb } from "./formats/xml/pmb.ts";
import { flavourByFields } from "./identify.ts";
import { LIMITS } from "./limits.ts";

/** These stand where the leader would, in a record that is not MARC. A `named` one has columns as its tags. */
export const NOT_MARC = { dc: "dc", row: "row", named: "named" } as const;

const MARC_FIELD = /<(?:[\w.-]+:)?(?:leader|controlfield|datafield|lab|[cd]f|fixfield|varfield)[\s/>]/i;

const named =
  (leader: string, parse: (text: string, findings: Finding[]) => NamedValue[]): MarcParser =>
  ({ text }, findings) => {
    const fields = parse(text, findings).map(({ name, value }) => ({ tag: name, value }));
    if (leader === NOT_MARC.named && fields.every(({ tag }) => tag === "type"))
      findings.push(rejected("not-a-record", "No field of the record can be read."));
    return { leader, fields };
  };

/** One OAI-PMH or SRU file may hold several schemas. */
const parseXml: MarcParser = (source, findings, only) => {
  if (isMods(source.text)) return named(NOT_MARC.named, parseMods)(source, findings);
  const text = fromPmb(source.text);
  if (MARC_FIELD.test(text)) return parseMarcxml(text === source.text ? source : { ...source, text }, findings, only);
  return named(NOT_MARC.dc, parseDublinCore)(source, findings);
};

const PARSERS: Record<Exclude<Format, "csv" | "xlsx" | "bibtex">, MarcParser> = {
  iso2709: parseIso2709,
  isis: parseIsis,
  marcxml: parseXml,
  dc: parseXml,
  mods: parseXml,
  ris: named(NOT_MARC.named, parseRis),
  aleph: parseAleph,
  mrk: parseMrk,
  json: parseJson,
};

export function parserFor(context: FileContext, flavour: Flavour | undefined): MarcParser {
  const { format } = context;
  if (format === "csv" || format === "xlsx") {
    return ({ text }) => {
      const cells = rowAt(text, 0, String(context.delimiter), true)?.cells ?? [];
      return { leader: NOT_MARC.row, fields: cells.slice(0, LIMITS.columns).map((value) => ({ tag: "", value })) };
    };
  }
  if (format === "bibtex") return named(NOT_MARC.named, (text, findings) => parseBibtex(text, context, findings));
  if (format !== "isis") return PARSERS[format];
  return (source, findings) => {
    const record = parseIsis(source, findings);
    return flavour || context.flavour || holdsMarc(record) ? isisAsMarc(record, findings) : record;
  };
}

/** Nothing, for a record that is not MARC. `given` is the setting. */
export function flavourOf(marc: MarcRecord, context: FileContext, given: Flavour | undefined): Flavour | undefined {
  if (marc.leader.length < 24) return undefined;
  if (given) return given;
  if (context.format === "isis" && !context.flavour && !holdsMarc(marc)) return undefined;
  return (
    flavourByFields(marc) ??
    (context.flavour as Flavour | undefined) ??
    (marc.leader.endsWith("450 ") ? "unimarc" : "marc21")
  );
}
