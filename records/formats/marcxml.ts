// One MARCXML or MarcXchange record. Not through an XML parser: a record need not be well-formed to be read, and
// SAX events would take most of the time of a build.
import type { DataField, Field } from "../../model/marc.ts";
import type { Finding } from "../../model/record.ts";
import { noteOnce, rejected, repaired, warning } from "../findings.ts";
import { LIMITS } from "../limits.ts";
import { type MarcParser, wholeLeader } from "./syntax.ts";
import { attribute, type Tag, tagAt, textContent, unescapeXml } from "./xml-text.ts";

type Part = "leader" | "control" | "data" | "subfield";

/** Element names, with those of the Florence national library's unimarcslim and of Aleph's oai_marc. */
export const MARC_ELEMENTS = new Map<string, Part>([
  ["leader", "leader"],
  ["controlfield", "control"],
  ["datafield", "data"],
  ["subfield", "subfield"],
  ["lab", "leader"],
  ["cf", "control"],
  ["df", "data"],
  ["sf", "subfield"],
  ["fixfield", "control"],
  ["varfield", "data"],
]);

const firstAttribute = (tag: string, ...names: string[]): string | undefined =>
  names.reduce<string | undefined>((found, name) => found ?? attribute(tag, name), undefined);

/** Nearly every subfield and data field is written in just this way, and one match reads it whole. */
const PLAIN_SUBFIELD = /\s*<(?:\w+:)?subfield code="([^"&<])">([^<]*)<\/(?:\w+:)?subfield>/y;
const PLAIN_DATAFIELD =
  /\s*(?:<\/(?:\w+:)?datafield>\s*)?<(?:\w+:)?datafield tag="(\w{3})" ind1="([^"&<])" ind2="([^"&<])">/y;
const ANY_PART =
  /<!\[CDATA\[|<!--|<\/?(?:[\w.-]+:)?(?:leader|controlfield|datafield|subfield|lab|[cds]f|fixfield|varfield|record|rec)[\s/>]/gi;

/** XML reads every kind of line end as a line feed. */
const lineFeeds = (text: string): string => (text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text);

class RecordParser {
  leader: string | undefined;
  readonly fields: Field[] = [];
  private readonly xml: string;
  private readonly findings: Finding[];
  private current: DataField | undefined;

  constructor(xml: string, findings: Finding[]) {
    this.xml = xml;
    this.findings = findings;
  }

  /** Reads from `from` on, or with `single`, only the field that starts there. */
  parse(from: number, single: boolean): void {
    const { xml } = this;
    const before = this.fields.length;
    let depth = 0;
    let at = from;
    while (true) {
      if (this.current) {
        PLAIN_SUBFIELD.lastIndex = at;
        for (let plain = PLAIN_SUBFIELD.exec(xml); plain; plain = PLAIN_SUBFIELD.exec(xml)) {
          this.current.subfields.push({ code: plain[1], value: unescapeXml(lineFeeds(plain[2]), this.findings) });
          at = PLAIN_SUBFIELD.lastIndex;
        }
      }
      if (single && this.fields.length > before && !this.current) return;
      PLAIN_DATAFIELD.lastIndex = at;
      const plain = PLAIN_DATAFIELD.exec(xml);
      if (plain) {
        if (single && this.fields.length > before) return;
        this.current = { tag: plain[1], ind1: plain[2], ind2: plain[3], subfields: [] };
        this.fields.push(this.current);
        at = PLAIN_DATAFIELD.lastIndex;
        continue;
      }
      const start = xml.indexOf("<", at);
      const tag = start < 0 ? undefined : tagAt(xml, start);
      if (!tag) return;
      const part = MARC_ELEMENTS.get(tag.local.toLowerCase());
      at = tag.end;
      if (part && tag.kind !== "close") at = this.element(part, tag);
      else if (part === "data") this.current = undefined;
      else if (tag.kind === "close") depth--;
      else if (tag.kind === "open" && ++depth > LIMITS.depth) {
        this.tooDeep();
        return;
      }
    }
  }

  private tooDeep(): void {
    noteOnce(
      this.findings,
      rejected("too-deep", `The record's XML is nested deeper than the limit of ${LIMITS.depth} levels.`),
    );
  }

  /** Returns where to go on. */
  private element(part: Part, tag: Tag): number {
    const markup = this.xml.slice(tag.start, tag.end);
    const fieldTag = part === "control" || part === "data" ? this.fieldTag(markup) : "";
    if (part === "data") {
      const indicator = (number: number): string => firstAttribute(markup, `ind${number}`, `i${number}`)?.[0] ?? " ";
      this.current = { tag: fieldTag, ind1: indicator(1), ind2: indicator(2), subfields: [] };
      if (fieldTag) this.fields.push(this.current);
      // Some exporters put the text straight into the field.
      const text = tag.kind === "open" ? this.xml.slice(tag.end, this.xml.indexOf("<", tag.end)).trim() : "";
      if (text) this.subfield(undefined, unescapeXml(text, this.findings));
      return tag.end;
    }
    const [value, end] = tag.kind === "empty" ? ["", tag.end] : this.content(tag);
    if (value === undefined) return end;
    if (part === "subfield") this.subfield(firstAttribute(markup, "code", "c", "label"), value);
    else {
      this.current = undefined;
      if (part === "leader" || fieldTag === "LDR" || fieldTag === "000") this.leader ??= value;
      else if (fieldTag) this.fields.push({ tag: fieldTag, value });
    }
    return end;
  }

  private fieldTag(markup: string): string {
    const tag = firstAttribute(markup, "tag", "t", "id")?.trim() ?? "";
    if (!tag) noteOnce(this.findings, warning("lost-fields", "A field has no tag, and is left out."));
    return /^\d\d?$/.test(tag) ? tag.padStart(3, "0") : tag;
  }

  private subfield(code: string | undefined, value: string): void {
    if (!this.current)
      noteOnce(this.findings, warning("lost-fields", "A subfield stands outside any field, and is left out."));
    else if (!code) {
      const message = `Field ${this.current.tag} has text without a subfield code. It is read as $a.`;
      noteOnce(this.findings, repaired("missing-subfield-code", message));
    }
    this.current?.subfields.push({ code: code || "a", value });
  }

  /** An element's text runs to the next piece of MARCXML, which should be its own end tag. */
  private content(open: Tag): [value: string | undefined, end: number] {
    const { xml } = this;
    ANY_PART.lastIndex = open.end;
    let next = ANY_PART.exec(xml);
    while (next?.[0][1] === "!") {
      const skipped = tagAt(xml, next.index);
      ANY_PART.lastIndex = skipped?.end ?? xml.length;
      next = ANY_PART.exec(xml);
    }
    if (!next) return [undefined, xml.length];
    const inner = lineFeeds(xml.slice(open.end, next.index));
    const closed = xml.startsWith(`</${open.name}`, next.index);
    if (!closed) noteOnce(this.findings, repaired("malformed-xml", `A <${open.local}> element is not closed.`));
    if (inner.length > LIMITS.depth * 3 && nestsTooDeep(inner)) this.tooDeep();
    const value = inner.includes("<") ? textContent(inner, this.findings) : unescapeXml(inner, this.findings);
    return [closed ? value : value.trimEnd(), next.index];
  }
}

function nestsTooDeep(xml: string): boolean {
  let depth = 0;
  for (const [tag] of xml.matchAll(/<\/?[A-Za-z][^<>]{0,200}>/g)) {
    if (!tag.endsWith("/>")) depth += tag[1] === "/" ? -1 : 1;
    if (depth > LIMITS.depth) return !xml.includes("<![CDATA[");
  }
  return false;
}

const selectors = new WeakMap<ReadonlySet<string>, RegExp>();

export const parseMarcxml: MarcParser = ({ text }, findings, only) => {
  const parser = new RecordParser(text, findings);
  // Finding a few fields by their tags is several times faster than reading all. Comments could mislead it.
  if (only && !text.includes("<!") && / tag="001"/.test(text)) {
    if (!selectors.has(only)) selectors.set(only, new RegExp(`\\stag="(?:${[...only].join("|")})"`, "g"));
    parser.parse(0, true);
    const first = parser.fields.length;
    for (const { index } of text.matchAll(selectors.get(only) as RegExp))
      parser.parse(text.lastIndexOf("<", index), true);
    parser.fields.splice(0, first);
  } else parser.parse(0, false);
  return { leader: wholeLeader(parser.leader, findings), fields: parser.fields };
};
