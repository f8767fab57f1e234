// Every format is parsed to fields, so that one piece of code can settle the character set for all of them.
import type { Flavour, MarcRecord } from "../model/record/marc.ts";
import type { FileContext, Format } from "../model/record/record.ts";
import { holdsMarc, isisAsMarc, parseIsis } from "./formats/isis.ts";
import { parseJson } from "./formats/json.ts";
import { parseAleph } from "./formats/marc/aleph.ts";
import { parseIso2709 } from "./formats/marc/iso2709.ts";
import { parseMarcxml } from "./formats/marc/marcxml.ts";
import { parseMrk } from "./formats/marc/mrk.ts";
import { rowAt } from "./formats/sheets/csv.ts";
import type { MarcParser } from "./formats/syntax.ts";
import { parseDublinCore } from "./formats/xml/dublin-core.ts";
import { fromPmb } from "./formats/xml/pmb.ts";
import { flavourByFields } from "./identify.ts";
import { LIMITS } from "./limits.ts";

/** These stand where the leader would, in a record that is not MARC. */
export const NOT_MARC = { dc: "dc", row: "row" } as const;

const MARC_FIELD = /<(?:[\w.-]+:)?(?:leader|controlfield|datafield|lab|[cd]f|fixfield|varfield)[\s/>]/i;

/** One OAI-PMH or SRU file may hold both. */
const parseXml: MarcParser = (source, findings, only) => {
  const text = fromPmb(source.text);
  if (MARC_FIELD.test(text)) return parseMarcxml(text === source.text ? source : { ...source, text }, findings, only);
  const fields = parseDublinCore(text, findings).map(({ name, value }) => ({ tag: name, value }));
  return { leader: NOT_MARC.dc, fields };
};

const PARSERS: Record<Exclude<Format, "csv" | "xlsx">, MarcParser> = {
  iso2709: parseIso2709,
  isis: parseIsis,
  marcxml: parseXml,
  dc: parseXml,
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
