import { type Field, isDataField, type MarcRecord } from "../../../model/record/marc.ts";

const NAMESPACE = "http://www.loc.gov/MARC21/slim";
export const MARCXML_HEAD = `<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="${NAMESPACE}">\n`;
export const MARCXML_TAIL = "</collection>\n";

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\r": "&#13;" };

/** For text or a double-quoted attribute. Characters that XML forbids are left out. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"\r]|[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, (found) => ESCAPES[found] ?? "");
}

function fieldXml(field: Field): string {
  const tag = escapeXml(field.tag);
  if (!isDataField(field)) return `  <controlfield tag="${tag}">${escapeXml(field.value)}</controlfield>\n`;
  const subfields = field.subfields.map(
    ({ code, value }) => `    <subfield code="${escapeXml(code || "a")}">${escapeXml(value)}</subfield>\n`,
  );
  const indicators = `ind1="${escapeXml(field.ind1) || " "}" ind2="${escapeXml(field.ind2) || " "}"`;
  return `  <datafield tag="${tag}" ${indicators}>\n${subfields.join("")}  </datafield>\n`;
}

/** One `<record>`. It declares its namespace, so it can stand alone, in a collection or in an SRU response. */
export function toMarcxml({ leader, fields }: MarcRecord): string {
  return `<record xmlns="${NAMESPACE}">\n  <leader>${escapeXml(leader)}</leader>\n${fields.map(fieldXml).join("")}</record>\n`;
}
