// What is left to mend once a record is Unicode: escape sequences, double encoding, control characters.
import { type Flavour, isDataField, type MarcRecord } from "../../model/record/marc.ts";
import type { Finding } from "../../model/record/record.ts";
import { excerpt, noteOnce, repaired, warning } from "../findings.ts";
import { mapValues } from "../formats/syntax.ts";
import { recode } from "./code-pages.ts";
import { declaredSets } from "./declarations.ts";
import { Iso2022Decoder, type Iso2022Name } from "./iso2022.ts";
import { BAD_ESCAPE, DESIGNATION, rejoinSubfields } from "./legacy.ts";
import { mayBeDoublyEncoded, undoDoubleEncoding } from "./mojibake.ts";
import { unifyNonSortMarks } from "./non-sort.ts";

const SBN_ESCAPE = /\x1bW[01].[01]|\x1bo0\x0f|\x0e[!-~]{1,4}\x0f/;
const OTHER_ESCAPE = /\x1b[bgp][^\x1b]{1,40}(\x1b|$)|\x1bH[^\x1b]{0,200}\x1bI|\x1b[no~}|][^\x1b\x0f]{1,2000}[\x0f\x1b]/;
const CONTROL = /[\0-\x08\v\f\x0e-\x1f\x7f\ufffe\uffff]/g;
const UNUSUAL = /[\0-\x08\v\f\x0e-\x1f\x7f-\x9fˆ˜‰\ufffd-\uffff]/;

const UNUSUAL_IN_RECORD = /[\0-\x08\v\f\x0e-\x1c\x7f-\x9fˆ˜‰\ufffd-\uffff]/;

/** Whether an ISO 2709 record has anything to mend. Few have. */
export function isUnusual(record: string, ascii: boolean): boolean {
  return UNUSUAL_IN_RECORD.test(record) || (!ascii && mayBeDoublyEncoded(record));
}

export function hasUnusualValue({ fields }: MarcRecord): boolean {
  const unusual = ({ value }: { value: string }): boolean =>
    /[^ -~]/.test(value) && (UNUSUAL.test(value) || mayBeDoublyEncoded(value));
  return fields.some((field) => (isDataField(field) ? field.subfields.some(unusual) : unusual(field)));
}

/** Obeys the escape sequences in text that is otherwise decoded. Returns their character set, if there were any. */
export function obeyEscapes(
  marc: MarcRecord,
  flavour: Flavour | undefined,
  findings: Finding[],
): Iso2022Name | undefined {
  let found: Iso2022Name | undefined;
  for (const field of marc.fields) {
    const values = isDataField(field) ? field.subfields : [field];
    if (!values.some(({ value }) => /[\x1b\x0e]/.test(value))) continue;
    const text = values.map(({ value }) => value).join("\x1f");
    const sbn = SBN_ESCAPE.test(text) && (flavour === "unimarc" || text.includes("\x1b"));
    if (!sbn && !DESIGNATION.test(text) && !OTHER_ESCAPE.test(text)) continue;
    const name = sbn || flavour === "unimarc" ? "iso-5426" : "marc-8";
    const decoder = new Iso2022Decoder({
      name,
      decoded: true,
      declaredSets: flavour === "unimarc" ? declaredSets(marc) : "",
    });
    rejoinSubfields(field);
    mapValues(field, (value) => decoder.decode(value).normalize());
    if (decoder.badEscape) noteOnce(findings, BAD_ESCAPE);
    // Non-sort marks alone say nothing about the character set.
    if (/\x1b[^HI]|\x0e/.test(text)) found = name;
  }
  return found;
}

/** Windows' quotation marks and dashes turn into control codes when its text is converted as if it were Latin-1. */
function withoutC1(text: string): string {
  const lone = text.includes("\x98") ? text : text.replace(/(?<=\p{L})\x9c(?=[ui])/gu, "œ");
  return lone.replace(/[\x80-\x97\x99-\x9b\x9d-\x9f]/g, (code) => recode(code, "windows-1252").replace("\ufffd", ""));
}

/** A dash (U+2012 to U+2014) or an apostrophe (U+2019) that has kept only its low byte. */
function withPunctuation(text: string): string {
  return text
    .replace(/(?<=[\d"])[\x12-\x14](?=[\dA-Z])|(?<=[a-z])[\x12-\x14](?=[A-Z])/g, (code) =>
      code === "\x14" ? "—" : "–",
    )
    .replace(/(?<=[A-Za-z])\x19(?=[st]\b)|(?<=\b[DdLl])\x19/g, "’");
}

export function cleanValues(marc: MarcRecord, mendDoubleEncoding: boolean, findings: Finding[]): void {
  for (const field of marc.fields) {
    mapValues(field, (value) => {
      let text = mendDoubleEncoding && mayBeDoublyEncoded(value) ? undoDoubleEncoding(value) : value;
      if (text !== value)
        noteOnce(findings, repaired("double-encoding", `UTF-8 was encoded twice in ${excerpt(text)}.`));
      if (!UNUSUAL.test(text)) return text;
      const marked = unifyNonSortMarks(text);
      // In fixed-length data, a blank keeps the later positions in place.
      const blank = /^00[678]/.test(field.tag);
      text = withPunctuation(withoutC1(marked)).replace(CONTROL, (code) =>
        blank || code === "\v" || code === "\f" ? " " : "",
      );
      if (text !== marked)
        noteOnce(findings, repaired("control-character", `Control characters stood in ${excerpt(text)}.`));
      if (text.includes("\ufffd"))
        noteOnce(findings, warning("lost-characters", `Characters cannot be read in ${excerpt(text)}.`));
      return text;
    });
  }
}
