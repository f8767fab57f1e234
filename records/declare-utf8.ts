import { type Field, type Flavour, isDataField, type MarcRecord } from "../model/record/marc.ts";

/** Where UNIMARC's 100 $a names its character sets, and "50" for Unicode with no other. */
const SETS_AT = { bibliographic: 26, other: 13 };
const UNICODE = "50      ";

/** A decoded record that says it is in UTF-8, as it will be once written. Otherwise a reader would trust the old word. */
export function declaringUtf8({ leader, fields }: MarcRecord, flavour: Flavour): MarcRecord {
  if (flavour === "marc21") return { leader: `${leader.padEnd(9).slice(0, 9)}a${leader.slice(10)}`, fields };
  const at = "xyz".includes(leader[6]) ? SETS_AT.other : SETS_AT.bibliographic;
  const declare = (field: Field): Field => {
    if (field.tag !== "100" || !isDataField(field)) return field;
    const subfields = field.subfields.map(({ code, value }) => {
      if (code !== "a" || value.length < at + 2 || value.startsWith("50", at)) return { code, value };
      return { code, value: (value.slice(0, at) + UNICODE + value.slice(at + UNICODE.length)).slice(0, value.length) };
    });
    return { ...field, subfields };
  };
  return { leader, fields: fields.map(declare) };
}
