// CDS/ISIS's ISO 2709: lines of 80 bytes, `#` for both terminators, `^` for subfields, and the owner's own tags.
import type { DataField, Field, MarcRecord } from "../../model/record/marc.ts";
import type { FileContext, Finding } from "../../model/record/record.ts";
import { byteString, bytesOf } from "../charsets/code-pages.ts";
import { parseIso2709 } from "./marc/iso2709.ts";
import { layOut } from "./marc/iso2709-directory.ts";
import { type Cut, type MarcParser, parseField, type Splitter, wholeLeader } from "./syntax.ts";

const LINE = 80;
const HEAD = "\\d{5}[ -~]{7}\\d{5}[ -~]{3}45[ -~]{2}\\d{12}";
const BOUNDARY = new RegExp(`[#\\x1d][ \\r\\n\\0\\x1a]{0,99}(?=${HEAD})`, "g");

/** Also MARC proper that CDS/ISIS has written, which is wrapped in the same way. */
export function looksLikeIsis(text: string): boolean {
  const start = text.trimStart();
  if (!new RegExp(`^${HEAD}`).test(start)) return false;
  if (/^[^\r\n\x1d]{80} *\r?\n/.test(start) || /^.{24}\d+#/.test(start)) return true;
  return start.slice(10, 12) === "00" && !start.includes("\x1f");
}

export class IsisSplitter implements Splitter {
  readonly context: FileContext = { format: "isis" };
  readonly findings: Finding[] = [];
  cutShort = false;

  split(text: string, _offset: number, last: boolean, cuts: Cut[]): number {
    let start = Math.max(0, text.search(/\S/));
    for (const boundary of text.matchAll(BOUNDARY)) {
      const end = boundary.index + boundary[0].length;
      // `#` is data too. A record ends in two terminators, which a line break may part.
      if (!/[#\x1e][\r\n]*[#\x1d]$/.test(text.slice(Math.max(0, boundary.index - 3), boundary.index + 1))) continue;
      cuts.push({ start, end });
      start = end;
    }
    if (!last) return start;
    const rest = text.slice(start).replace(/[\r\n\0\x1a]/g, "");
    if (rest.trim()) {
      this.cutShort = !/[#\x1e][#\x1d] *$/.test(rest) && rest.length < Number(rest.slice(0, 5).padEnd(5, "9"));
      cuts.push({ start, end: text.length, partial: this.cutShort });
    }
    return text.length;
  }
}

/** Breaks are removed by position, since a field may hold a line break of its own. */
function unwrap(wrapped: string): string {
  const record = wrapped.slice(
    0,
    wrapped.length - (/[ \r\n\0\x1a]{0,200}$/.exec(wrapped.slice(-200))?.[0].length ?? 0),
  );
  const lineBreak = /\r\n?|\n/.exec(record.slice(0, 2 * LINE))?.[0];
  const length = Number(record.slice(0, 5));
  const unwrapped = record.length === length && (length <= LINE || /^[^\r\n]{83}/m.test(record));
  if (!lineBreak || unwrapped) return record;
  const lines: string[] = [];
  for (let at = 0; at < record.length; at += LINE + lineBreak.length) {
    if (at > 0 && !record.startsWith(lineBreak, at - lineBreak.length)) return withoutBreaks(record, length);
    lines.push(record.slice(at, at + LINE));
  }
  return lines.join("");
}

/** An editor has trimmed or padded the lines, or a change of character set has made some longer. */
function withoutBreaks(record: string, length: number): string {
  const lines = record.split(/\r\n?|\n/);
  const evened = lines
    .map((line) => line.padEnd(LINE).slice(0, LINE))
    .join("")
    .trimEnd();
  const nothingCut = lines.every((line) => !/[^ ]/.test(line.slice(LINE)));
  return nothingCut && evened.length === length ? evened : lines.join("");
}

/** Every field is a data field, and text before the first `^` has the empty code. */
export const parseIsis: MarcParser = ({ bytes: wrapped, decode }, findings, only) => {
  const record = unwrap(byteString(wrapped));
  const terminator = /^.{24}\w*#/s.test(record) ? 0x23 : 0x1e;
  const bytes = bytesOf(record.replace(/##$/, "#\x1d"));
  if (record.includes("\x1f") && terminator === 0x1e)
    return parseIso2709({ bytes, text: decode(bytes), decode }, findings, only);
  const { tags, bounds } = layOut(bytes, terminator, findings);
  const fields = tags.map((tag, index): DataField => {
    const [first, ...rest] = decode(bytes.subarray(bounds[2 * index], bounds[2 * index + 1])).split(
      /[\^\x1f](?=[a-z\d*])/i,
    );
    const subfields = rest.map((text) => ({
      code: text[0] === "*" ? "" : text[0].toLowerCase(),
      value: text.slice(1),
    }));
    return { tag, ind1: " ", ind2: " ", subfields: first ? [{ code: "", value: first }, ...subfields] : subfields };
  });
  return { leader: wholeLeader(record.slice(0, 24), findings), fields };
};

/** Many libraries keep MARC 21 or UNIMARC in CDS/ISIS, with the indicators before the first `^`. */
export function holdsMarc({ fields }: MarcRecord): boolean {
  const has = (tag: RegExp, code: string): boolean =>
    fields.some(
      (field) => tag.test(field.tag) && "subfields" in field && field.subfields.some((each) => each.code === code),
    );
  return (has(/245/, "a") && has(/100|26[04]|300/, "a")) || (has(/200/, "a") && has(/101|210|215|700/, "a"));
}

export function isisAsMarc({ leader, fields }: MarcRecord, findings: Finding[]): MarcRecord {
  const asMarc = (field: Field): Field => {
    if (!("subfields" in field) || !["", undefined].includes(field.subfields[0]?.code)) return field;
    const body = field.subfields.map(({ code, value }) => (code ? `\x1f${code}${value}` : value)).join("");
    return parseField(
      field.tag,
      body.replace(/^[\d #]{2}(?=\x1f)/, (head) => head.replaceAll("#", " ")),
      "\x1f",
      findings,
    );
  };
  return { leader, fields: fields.map(asMarc) };
}
