// One MARCXML or MarcXchange record. Not through an XML parser: a record need not be well-formed to be read, and
// SAX events would take most of the time of a build.
import { type DataField, type Field, isDataField } from "../../../model/record/marc.ts";
import type { Finding } from "../../../model/record/record.ts";
import { noteOnce, rejected, repaired, warning } from "../../findings.ts";
import { LIMITS } from "../../limits.ts";
import { type MarcParser, sharedTag, wholeLeader } from "../syntax.ts";
import { attribute, type Tag, tagAt, textContent, unescapeXml } from "../xml/text.ts";
import { type PlainPatterns, plainPatterns } from "./marcxml-patterns.ts";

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

/** MarcXchange's and unimarcslim's. */
const EMBEDDING = new Set(["embeddeddata", "s1"]);

const firstAttribute = (tag: string, ...names: string[]): string | undefined =>
  names.reduce<string | undefined>((found, name) => found ?? attribute(tag, name), undefined);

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
  private host: { field: DataField; fieldsBefore: number } | undefined;
  /** A comment or CDATA section opens and never closes, so it is only text. */
  private unclosedSection = false;

  constructor(xml: string, findings: Finding[]) {
    this.xml = xml;
    this.findings = findings;
  }

  /** With `only`, stops once no field that is wanted can follow. */
  parse(only: ReadonlySet<string> | undefined): void {
    const { xml } = this;
    const patterns = plainPatterns(xml);
    let wanted = only && wantedTags(only);
    let depth = 0;
    let at = 0;
    for (;;) {
      if (wanted && !this.host && this.current && this.current.tag > wanted.highest) {
        wanted.pattern.lastIndex = at;
        if (!wanted.pattern.test(xml)) return;
        // The fields are out of order, so all are read.
        wanted = undefined;
      }
      const end = this.plainPart(at, patterns);
      if (end > at) {
        at = end;
        continue;
      }
      const start = xml.indexOf("<", at);
      const tag = start < 0 ? undefined : tagAt(xml, start);
      if (!tag) {
        // The record is cut short within this field.
        if (this.current?.subfields.length === 0 && this.fields.at(-1) === this.current) this.fields.pop();
        return;
      }
      const part = MARC_ELEMENTS.get(tag.local.toLowerCase());
      at = tag.end;
      if (EMBEDDING.has(tag.local)) this.embedding(tag);
      else if (part && tag.kind !== "close") at = this.element(part, tag);
      else if (part === "data") this.current = undefined;
      else if (tag.kind === "close") depth--;
      else if (tag.kind === "open" && ++depth > LIMITS.depth) {
        this.tooDeep();
        return;
      }
    }
  }

  /** Reads plain subfields and then the start of a plain field. Returns where it stopped. */
  private plainPart(from: number, { subfield, datafield, controlfield, closer }: PlainPatterns): number {
    const { xml, current } = this;
    let at = from;
    subfield.lastIndex = at;
    while (current && subfield.test(xml)) {
      const start = xml.indexOf(">", at) + 1;
      at = subfield.lastIndex;
      current.subfields.push({
        code: xml[start - 3],
        value: unescapeXml(xml.slice(start, at - closer), this.findings),
      });
    }
    datafield.lastIndex = at;
    if (datafield.test(xml)) {
      at = datafield.lastIndex;
      this.current = { tag: sharedTag(xml, at - 23), ind1: xml[at - 12], ind2: xml[at - 3], subfields: [] };
      this.fields.push(this.current);
      return at;
    }
    controlfield.lastIndex = at;
    const control = current ? null : controlfield.exec(xml);
    if (control) this.fields.push({ tag: sharedTag(control[1], 0), value: control[2] });
    return control ? controlfield.lastIndex : at;
  }

  /** Turns fields within a linking field back into UNIMARC's `$1`. */
  private embedding({ kind }: Tag): void {
    if (kind === "open" && this.current && !this.host) {
      this.host = { field: this.current, fieldsBefore: this.fields.length };
      this.current = undefined;
    } else if (kind === "close" && this.host) {
      this.current = this.host.field;
      for (const field of this.fields.splice(this.host.fieldsBefore)) {
        const [head, rest] = isDataField(field) ? [field.ind1 + field.ind2, field.subfields] : [field.value, []];
        for (const subfield of [{ code: "1", value: field.tag + head }, ...rest]) this.current.subfields.push(subfield);
      }
      this.host = undefined;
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
      const skipped = this.unclosedSection ? undefined : tagAt(xml, next.index);
      if (skipped) ANY_PART.lastIndex = skipped.end;
      else this.unclosedSection = true;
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

type Wanted = { highest: string; pattern: RegExp };
const wantedByTags = new WeakMap<ReadonlySet<string>, Wanted>();

function wantedTags(tags: ReadonlySet<string>): Wanted {
  let wanted = wantedByTags.get(tags);
  if (!wanted) {
    const numeric = [...tags].sort().filter((tag) => tag <= "999");
    wanted = { highest: numeric.at(-1) ?? "999", pattern: new RegExp(`= ?["'](?:${numeric.join("|")})["']`, "g") };
    wantedByTags.set(tags, wanted);
  }
  return wanted;
}

export const parseMarcxml: MarcParser = ({ text }, findings, only) => {
  const parser = new RecordParser(text, findings);
  parser.parse(only);
  return { leader: wholeLeader(parser.leader, findings), fields: parser.fields };
};
