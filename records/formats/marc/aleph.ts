// Aleph sequential: `000000002 24510 L $$aTitle`, with the system number on every line.
import type { Field } from "../../../model/record/marc.ts";
import { excerpt, noteOnce, warning } from "../../findings.ts";
import { LINE_END, type LineFormat } from "../lines.ts";
import { isControlTag, type MarcParser, parseField, wholeLeader } from "../syntax.ts";

/** Text that has been through a web page or a mail has no-break spaces, seen here both as bytes and as decoded. */
const GAP = String.raw`(?: |\xc2?\xa0)`;
const INDICATOR = String.raw`(?:\xc2?\xa0|(.))?`;
const HEAD = String.raw`^(\d{9})${GAP}(?<tag>\w{3})${INDICATOR}${INDICATOR}${GAP}[A-Z\d]`;
const FIELD = new RegExp(`${HEAD}(?:${GAP}(.*))?$`, "s");
const WHOLE_HEAD = new RegExp(String.raw`^\d{9}${GAP}\w{3}(?:${GAP}|.){2}${GAP}[A-Z]${GAP}`, "m");
const HYPHENS_IN_LEADER = new RegExp(String.raw`^\S*${GAP}LDR${GAP}+\w${GAP}[^\r\n]*--`, "m");

export const looksLikeAleph = (head: string): boolean => WHOLE_HEAD.test(head.slice(0, 4000));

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
  const blank = HYPHENS_IN_LEADER.test(text) ? /[\^-]|\xc2?\xa0/g : /\^|\xc2?\xa0/g;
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
