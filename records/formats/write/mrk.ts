import { type Field, isDataField, type MarcRecord } from "../../../model/record/marc.ts";

const MNEMONICS: Record<string, string> = {
  $: "{dollar}",
  "\\": "{bsol}",
  "{": "{lcub}",
  "}": "{rcub}",
  "\n": "{U+000A}",
  "\r": "{U+000D}",
};

const escaped = (text: string): string => text.replace(/[$\\{}\n\r]/g, (found) => MNEMONICS[found]);
const blanks = (text: string): string => text.replaceAll(" ", "\\");

function content(field: Field): string {
  if (!isDataField(field)) return /^00[13]/.test(field.tag) ? escaped(field.value) : blanks(escaped(field.value));
  return (
    blanks(field.ind1 + field.ind2) +
    field.subfields.map(({ code, value }) => `$${code || "a"}${escaped(value)}`).join("")
  );
}

/** MarcEdit's text form, with the blank line that ends a record. */
export function toMrk({ leader, fields }: MarcRecord): string {
  return `=LDR  ${leader}\n${fields.map((field) => `=${field.tag}  ${content(field)}\n`).join("")}\n`;
}
