import { normalBid } from "../../model/record/identifiers.ts";
import {
  controlValue,
  type DataField,
  type Field,
  isDataField,
  type MarcRecord,
  subfieldValue,
} from "../../model/record/marc.ts";

/** A bare BID could be anyone's number, so the record must also have one of SBN's fields. */
export function isFromSbn(record: MarcRecord): boolean {
  const id = controlValue(record, "001") ?? "";
  if (/^IT.?ICCU/.test(id)) return true;
  if (id.length !== 10 || !normalBid(id)) return false;
  const isItalian = (field: Field): boolean => isDataField(field) && /^IT/i.test(subfieldValue(field, "a") ?? "");
  return record.fields.some((field) => /^(899|9[56]0)$/.test(field.tag) || (field.tag === "801" && isItalian(field)));
}

/** Where an exclamation mark is never meant, so that one is a bracket even if its partner was lost. */
const NEVER_EXCLAIMED = /^(200[fg]|205.|210[adeh]|215.)$/;
/** A bracket that lost its opening can still be placed around the end of a run: "Tomo 1. -68.!". */
const END_OF_RUN = /(?<= )(-[\d.]+)[!\]]/;

/** SBN's mainframe code page turned `[`, `]` and `!` into `\`, `!` and `|`: "\a cura di! Carlo Zapelloni". */
function withBrackets({ tag, subfields }: DataField, fromSbn: boolean): DataField["subfields"] {
  const signs = subfields.flatMap(({ code, value }) => (code < "a" ? [] : (value.match(/[[\]\\!]/g) ?? [])));
  let seen = 0;
  let open = false;
  return subfields.map(({ code, value }) => {
    if (code < "a") return { code, value };
    const number = /^\u0098?[\d.]+(?=!)/.exec(value)?.[0].length;
    const mended = value.replace(/[[\]\\!]/g, (sign, at: number) => {
      const next = signs[++seen];
      if (sign === "[" || sign === "\\") {
        open = sign === "[" || fromSbn || next === "!";
        return open ? "[" : sign;
      }
      const lostOpening = fromSbn && (NEVER_EXCLAIMED.test(tag + code) || at === number);
      const closes = sign === "]" || (open ? next !== "]" : lostOpening);
      if (closes) open = false;
      return closes ? "]" : sign;
    });
    if (!fromSbn) return { code, value: mended };
    const placed = mended.includes("[") ? mended : mended.replace(END_OF_RUN, "[$1]");
    return { code, value: placed.replace(/(?<=[\p{L}.!?])\|(?!\p{L})/gu, "!") };
  });
}

/**
 * BnF marks the first filing word with a bar, wherever it is, a superscript with backslashes ("\1e\ suite"), and how
 * a numeral files ("IV :IV:+04+").
 */
function withoutBnfSigns(value: string): string {
  const bar = value.search(/\|(?=[\p{L}\d["«])/u);
  const marked = bar < 0 ? value : `\u0098${value.slice(0, bar)}\u009c${value.slice(bar + 1)}`;
  return marked.replace(/\\([^\\ ]{1,8})\\| ?:[IVXL]+:\+\d+\+/g, "$1");
}

/** The fields of a record without the signs that the Italian and French national systems use in place of others. */
export function withoutNationalSigns(record: MarcRecord, fromSbn: boolean): Field[] {
  const fromBnf = controlValue(record, "001")?.startsWith("FRBNF");
  return record.fields.map((field) => {
    if (field.tag < "200" || field.tag >= "800" || !isDataField(field)) return field;
    if (!field.subfields.some(({ code, value }) => code >= "a" && /[!\\|]|\d\.?\]|:\+/.test(value))) return field;
    const subfields = fromBnf
      ? field.subfields.map(({ code, value }) => ({ code, value: withoutBnfSigns(value) }))
      : withBrackets(field, fromSbn);
    return { ...field, subfields };
  });
}
