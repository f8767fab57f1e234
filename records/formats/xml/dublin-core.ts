import type { Finding, NamedValue } from "../../../model/record/record.ts";
import { LIMITS } from "../../limits.ts";
import { attribute, type Tag, tagAt, textContent } from "./text.ts";

/** The elements that say enough to take their parent for a record. */
export const DC_ELEMENTS = new Set(["title", "creator", "identifier", "subject", "publisher", "contributor"]);

/** DSpace writes `<dcvalue element="contributor" qualifier="author">`. These qualifiers change the element's meaning. */
const QUALIFIED: Record<string, string | undefined> = {
  author: "creator",
  alternative: "alternative",
  abstract: "abstract",
  extent: "extent",
  accessioned: "dateSubmitted",
  available: "available",
  provenance: "provenance",
};

function nameOf(tag: Tag, markup: string): string {
  const element = attribute(markup, "element");
  if (!element) return tag.local[0].toLowerCase() + tag.local.slice(1);
  const qualifier = attribute(markup, "qualifier") ?? "";
  return (Object.hasOwn(QUALIFIED, qualifier) && QUALIFIED[qualifier]) || element;
}

/** A value's name, with its qualifier and language on further lines, since a field has only a tag to carry them. */
function labelOf(tag: Tag, markup: string): string {
  const [qualifier = "", language = ""] = ["qualifier", "lang"].map((name) => attribute(markup, name));
  return nameOf(tag, markup) + (qualifier || language ? `\n${qualifier}\n${language}` : "");
}

/** Undoes `labelOf`, once the value's text has been decoded. */
export function labelled(label: string, value: string): NamedValue {
  const [name, qualifier, language] = label.split("\n");
  return { name, value, ...(qualifier && { qualifier }), ...(language && { language }) };
}

/** The children of the record's element, by their local names. */
export function parseDublinCore(xml: string, findings: Finding[]): NamedValue[] {
  const values: NamedValue[] = [];
  let unclosed = 0;
  let at = tagAt(xml, 0)?.end ?? xml.length;
  for (let start = xml.indexOf("<", at); start >= 0; start = xml.indexOf("<", at)) {
    const tag = tagAt(xml, start);
    if (!tag) break;
    at = tag.end;
    if (tag.kind !== "open" && tag.kind !== "empty") continue;
    const markup = xml.slice(start, tag.end);
    const close = tag.kind === "empty" ? tag.end : xml.indexOf(`</${tag.name}`, tag.end);
    if (close < 0 && ++unclosed > LIMITS.depth) break;
    const end = close < 0 ? xml.indexOf("<", at) : close;
    if (end < 0) break;
    const value =
      textContent(xml.slice(tag.end, end), findings).replace(/\s+/g, " ").trim() || attribute(markup, "resource");
    if (value) values.push({ name: labelOf(tag, markup), value });
    at = end;
  }
  return values;
}
