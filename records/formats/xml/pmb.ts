// PMB's own XML for UNIMARC, which it exports and offers over OAI-PMH as pmb_xml_unimarc:
// <notice><rs>n</rs><dt>a</dt><f c="001">7</f><f c="200" ind="1 "><s c="a">Title</s></f></notice>
import { attribute } from "./text.ts";

/** The elements that stand for positions 5 to 8, 17 and 18 of the leader. */
const LEADER_PARTS = ["rs", "dt", "bl", "hl", "el", "ru"];

/** Whether an element within `parent` shows it to be such a record. */
export const isPmbPart = (local: string, parent: string | undefined): boolean =>
  parent === "notice" && (local === "f" || LEADER_PARTS.includes(local));

/** Such a record as MARCXML. Any other text comes back as it is. */
export function fromPmb(xml: string): string {
  if (!/^\s*<notice[\s>]/.test(xml)) return xml;
  // PMB writes * for a value that it does not know.
  const [status = "n", type = "a", level = "m", hierarchy = " ", encoding = " ", form = " "] = LEADER_PARTS.map(
    (name) => new RegExp(`<${name}>([^<*])<`).exec(xml)?.[1],
  );
  const leader = `00000${status}${type}${level}${hierarchy} 2200000${encoding}${form} 450 `;
  const fields = xml.split(/(?=<f\s)/).flatMap((field) => {
    const [, start, content] = /^(<f\s[^>]*>)(.*)<\/f>/s.exec(field) ?? [];
    if (!start) return [];
    const tag = attribute(start, "c") ?? "";
    if (!/<s\s/.test(content)) return tag < "010" ? `<controlfield tag="${tag}">${content}</controlfield>` : [];
    const [ind1 = " ", ind2 = " "] = attribute(start, "ind") ?? "";
    const subfields = content.replace(/<s\s+c=/g, "<subfield code=").replaceAll("</s>", "</subfield>");
    return `<datafield tag="${tag}" ind1="${ind1}" ind2="${ind2}">${subfields}</datafield>`;
  });
  return `<record><leader>${leader}</leader>${fields.join("")}</record>`;
}
