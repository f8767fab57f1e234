// Aleph sequential: `000000002 24510 L $$aTitle`, with the system number on every line.
import type { Field } from "../../model/marc.ts";
import { excerpt, noteOnce, warning } from "../findings.ts";
import { LINE_END, type LineFormat } from "./lines.ts";
import { isControlTag, type MarcParser, parseField, wholeLeader } from "./syntax.ts";

const FIELD = /^(\d{9}) (?<tag>\w{3})(.?)(.?) [A-Z\d](?: (.*))?$/s;

export const ALEPH: LineFormat = {
  format: "aleph",
  field: FIELD,
  startsRecord: (line, first) => !line.startsWith(first.slice(0, 9)),
};

/** The system number is the record's id where it has no 001. */
export const alephSystemNumber = (text: string): string | undefined => /\d{9}/.exec(text)?.[0];

export const parseAleph: MarcParser = ({ text }, findings) => {
  const fields: Field[] = [];
  let leader: string | undefined;
  // Blanks in fixed fields are carets, or hyphens in the Czech libraries' exports.
  const blank = /^\S* LDR +\w [^\r\n]*--/m.test(text) ? /[\^-]/g : /\^/g;
  for (const line of text.split(LINE_END)) {
    const [, , tag, ind1, ind2, content = ""] = FIELD.exec(line.replace(/^(\ufeff|\xef\xbb\xbf|\s)+/, "")) ?? [];
    if (tag === "LDR") leader ??= content.replace(blank, " ");
    else if (tag && !content.includes("$$") && (isControlTag(tag) || tag > "999")) {
      fields.push({ tag, value: /^00[678]/.test(tag) ? content.replace(blank, " ") : content });
    } else if (tag) addField(fields, parseField(tag, (ind1 || " ") + (ind2 || " ") + content, "$$", findings));
    else if (/[^\s\x1a]/.test(line))
      noteOnce(findings, warning("lost-fields", `A line is not a field, and is left out: ${excerpt(line)}.`));
  }
  return { leader: wholeLeader(leader, findings), fields };
};

/** Aleph breaks a field of more than 2,000 bytes, and starts the rest with `$$9^` (a new subfield) or `$$9^^` (the same). */
function addField(fields: Field[], field: Field): void {
  const previous = fields.at(-1);
  if ("subfields" in field) {
    const [mark, ...rest] = field.subfields;
    if (mark?.code === "9" && /^\^\^?$/.test(mark.value) && previous?.tag === field.tag && "subfields" in previous) {
      const open = previous.subfields.at(-1);
      if (mark.value === "^^" && open) open.value = `${open.value.replace(/\^$/, " ")}${rest.shift()?.value ?? ""}`;
      previous.subfields = previous.subfields.concat(rest);
      return;
    }
    // UNIMARC's coded fields have carets for blanks too.
    if (/^1[0-4]\d$/.test(field.tag) && mark?.value.includes("^")) mark.value = mark.value.replaceAll("^", " ");
  }
  fields.push(field);
}
