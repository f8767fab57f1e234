import type { ReadingSettings } from "../model/config/reading.ts";
import type { ControlField, Field, MarcRecord } from "../model/record/marc.ts";
import type { DecodedRecord, FileContext, Finding } from "../model/record/record.ts";
import { restoreBareMarks } from "./charsets/non-sort.ts";
import { readText } from "./charsets/read-text.ts";
import { noteOnce, repaired, warning } from "./findings.ts";
import { rowValues } from "./formats/sheets/cells.ts";
import { type ColumnRule, columnRules } from "./formats/sheets/column-headers.ts";
import type { SheetContext } from "./formats/sheets/spreadsheet.ts";
import { mapValues } from "./formats/syntax.ts";
import { labelled } from "./formats/xml/dublin-core.ts";
import { kindByLeader, kindOf } from "./identify.ts";
import { joinPieces } from "./join.ts";
import { flavourOf, NOT_MARC, parserFor } from "./parsers.ts";

const rulesByHeader = new WeakMap<string[], [ReadingSettings["columns"], ColumnRule[]]>();

function rulesOf(header: string[], settings: ReadingSettings): ColumnRule[] {
  let known = rulesByHeader.get(header);
  if (!known || known[0] !== settings.columns) {
    known = [settings.columns, columnRules(header, settings)];
    rulesByHeader.set(header, known);
  }
  return known[1];
}

function restoreMarks(marc: MarcRecord, findings: Finding[]): void {
  for (const field of marc.fields) {
    // Identifiers and shelfmarks have no articles.
    if (field.tag < "200" || (field.tag >= "800" && !/^9[0-2]/.test(field.tag))) continue;
    mapValues(field, (value) => {
      const marked = restoreBareMarks(value);
      if (marked !== value)
        noteOnce(findings, repaired("non-sort-marks", "Non-sort marks had lost their ESC, and stood as H and I."));
      return marked;
    });
  }
}

const isId = ({ tag }: Field): boolean => tag === "001";

function decodePiece(bytes: Uint8Array, context: FileContext, settings: ReadingSettings): DecodedRecord {
  const { marc, flavour, findings, ...read } = readText({
    bytes,
    context,
    settings,
    parse: parserFor(context, settings.flavour),
    flavourOf: (record) => flavourOf(record, context, settings.flavour),
  });
  const encoding = String(context.transcoded ?? read.encoding);
  if (flavour) {
    if (context.bareNonSortMarks) restoreMarks(marc, findings);
    const kind = kindOf(marc, flavour);
    const claimed = kindByLeader(marc, flavour);
    if (kind !== claimed && marc.leader[6] !== " ") {
      findings.push(
        repaired("leader-type", `By its leader the record is ${claimed}, but by its fields it is ${kind}.`),
      );
    }
    if (marc.fields.findLastIndex(isId) !== marc.fields.findIndex(isId)) {
      findings.push(warning("repeated-001", "The record has more than one 001. The first is its id."));
    }
    return { schema: flavour, kind, marc, encoding, findings };
  }
  const fields = marc.fields as ControlField[];
  if (marc.leader === NOT_MARC.dc) {
    return { schema: "dc", values: fields.map(({ tag, value }) => labelled(tag, value)), encoding, findings };
  }
  if (marc.leader === NOT_MARC.named) {
    return { schema: "row", values: fields.map(({ tag, value }) => ({ name: tag, value })), encoding, findings };
  }
  if (marc.leader !== NOT_MARC.row) return { schema: "isis", marc, encoding, findings };
  const { header } = context as SheetContext;
  const cells = fields.map(({ value }) => value);
  return {
    schema: "row",
    values: rowValues(cells, rulesOf(header, settings), header, findings),
    encoding,
    findings,
  };
}

/**
 * Decodes a stored record, joining its pieces. Bad data never throws: it gives findings, and one of level `rejected`
 * means that the record must not be published.
 */
export function decodeRecord(pieces: Uint8Array[], context: FileContext, settings: ReadingSettings): DecodedRecord {
  if (pieces.length === 1) return decodePiece(pieces[0], context, settings);
  return joinPieces(pieces.map((bytes) => decodePiece(bytes, context, settings)));
}
