// Finds records in XML by what they hold, not by what they are called or where they stand, so that any prefix, any
// envelope and no root at all are read alike.
import type { FileContext, Finding } from "../../../model/record/record.ts";
import { byteString } from "../../charsets/code-pages.ts";
import { repaired } from "../../findings.ts";
import { LIMITS, PastLimit } from "../../limits.ts";
import { MARC_ELEMENTS } from "../marc/marcxml.ts";
import type { Cut, Splitter } from "../syntax.ts";
import { DC_ELEMENTS } from "./dublin-core.ts";
import { isPmbPart } from "./pmb.ts";
import { attribute, type Tag, tagAt, textContent } from "./text.ts";
import { asText, closeRecordless, type Element, enterHeader, isCatalogueRoot } from "./xml-envelopes.ts";

/** An element that began further back than this without showing a field is no record, and need not be kept. */
const RECORD_PREAMBLE = 65_536;

/** A comment or CDATA section that takes in the start of the next record was never meant as one. */
const RUNAWAY = /<\/(?:\w+:)?record>.{0,2000}?<(?:\w+:)?leader>/s;

export class XmlSplitter implements Splitter {
  readonly context: FileContext = { format: "marcxml" };
  readonly findings: Finding[] = [];
  cutShort = false;
  recognised = false;
  private readonly open: Element[] = [];
  private readonly namespaces: Record<string, string> = {};
  private readonly stoppers = new Map<string, RegExp>();
  private found = 0;
  private foundMarc = false;
  private dublinCoreIsDefault = false;
  private scanned = 0;
  private text = "";
  private offset = 0;
  private cuts: Cut[] = [];

  split(text: string, offset: number, last: boolean, cuts: Cut[]): number {
    this.text = text;
    this.offset = offset;
    this.cuts = cuts;
    let at = Math.max(0, this.scanned - offset);
    while (true) {
      const top = this.open.at(-1);
      const start = top?.holds === "marc" ? this.nextStop(top, at) : text.indexOf("<", at);
      const tag = start < 0 ? undefined : tagAt(text, start);
      if (top?.holds === "marc" && text[start + 1] === "!" && start >= 0 && RUNAWAY.test(text.slice(start, tag?.end))) {
        at = start + 2;
        continue;
      }
      if (!tag) {
        at = start < 0 ? Math.max(at, text.lastIndexOf("<")) : start;
        if (start < 0 && top?.holds !== "marc") at = text.length;
        break;
      }
      if (tag.kind === "close") this.closeTag(tag);
      else if (tag.kind !== "other") this.openTag(tag);
      else if (text.startsWith("<?xml", start)) this.declaration(text.slice(start, tag.end));
      at = tag.end;
    }
    this.scanned = offset + at;
    if (last) return this.finish(at);
    const kept = this.open.find(
      ({ holds, local, start }) => holds || local === "recordData" || this.scanned - start < RECORD_PREAMBLE,
    );
    return kept ? Math.max(0, kept.start - offset) : at;
  }

  private finish(at: number): number {
    this.cutShort = this.open.length > 0 || this.text.startsWith("<", at);
    const record = this.open.findLastIndex(({ holds }) => holds);
    if (record >= 0) {
      const [element] = this.open.splice(record);
      this.emit(element, { start: element.start - this.offset, end: this.text.length, partial: true });
    }
    return this.text.length;
  }

  private declaration(markup: string): void {
    const encoding = attribute(markup, "encoding");
    if (encoding && this.found === 0) this.context.declared ??= encoding;
  }

  /** Within a MARC record, skips to what may end it. */
  private nextStop({ name, local }: Element, from: number): number {
    // Usually the next tag of its name is its end tag, and finding that is much quicker than a pattern.
    const { text } = this;
    let mention = text.indexOf(local, from);
    while (mention >= 0 && !"</:".includes(text[mention - 1])) mention = text.indexOf(local, mention + 1);
    const start = mention + local.length - name.length - 2;
    if (mention >= 0 && text.startsWith(`</${name}>`, start)) {
      const content = text.slice(from, start);
      if (!content.includes("!") || !content.includes("<!")) return start;
    }
    let stopper = this.stoppers.get(name);
    if (!stopper) {
      const own = name.replaceAll(".", "\\.");
      stopper = new RegExp(`<(?:!|/?${own}[\\s>]|/(?:[\\w.-]+:)?(?:metadata|recordData|collection|record)[\\s>])`, "g");
      if (this.stoppers.size < 100) this.stoppers.set(name, stopper);
    }
    stopper.lastIndex = from;
    return stopper.exec(this.text)?.index ?? -1;
  }

  private openTag(tag: Tag): void {
    const markup = this.text.slice(tag.start, tag.end);
    if (this.open.at(-1)?.holds === "marc") this.closeElements(this.open.length - 1, tag.start, tag.start, false);
    const parent = this.open.at(-1);
    if (!parent && this.found === 0) this.recognised = isCatalogueRoot(tag.local) || this.recognised;
    if (markup.includes("purl.org/dc/")) this.dublinCoreIsDefault ||= /xmlns=.http:\/\/purl\.org\/dc\//.test(markup);
    if (markup.includes("xmlns:")) this.declarePrefixes(markup);
    if (parent) parent.firstChild ??= tag.local;
    if (!this.open.some(({ holds }) => holds)) {
      const part = MARC_ELEMENTS.get(tag.local.toLowerCase());
      if ((part && part !== "subfield") || isPmbPart(tag.local, parent?.local)) {
        this.recordAround(tag, parent).holds = "marc";
        return;
      }
      if (parent && this.isDublinCore(tag, parent)) parent.holds = "dc";
    }
    const isMods = tag.local === "mods" && !this.open.some(({ holds }) => holds);
    const element = this.push(tag);
    if (isMods) element.holds = "mods";
    if (tag.local === "header") element.header = enterHeader(markup, parent);
    if (tag.kind === "empty") this.closeElements(this.open.length - 1, tag.end, tag.end, true);
  }

  private push({ name, local, start, end }: Tag): Element {
    const { offset, found } = this;
    const element = { name, local, start: offset + start, contentStart: offset + end, recordsBefore: found };
    if (this.open.push(element) <= LIMITS.depth) return element;
    throw new PastLimit(`its XML is nested deeper than the limit of ${LIMITS.depth} levels, at byte ${element.start}.`);
  }

  /** The record that a first field belongs to: its parent, unless the record's start tag is missing. */
  private recordAround(field: Tag, parent: Element | undefined): Element {
    if (parent && parent.local !== "collection" && parent.recordsBefore === this.found) return parent;
    return this.push({ ...field, name: field.name.replace(/[^:]+$/, "record"), local: "record" });
  }

  /** The store keeps each record alone, so the prefixes that its file declared are kept with the file. */
  private declarePrefixes(markup: string): void {
    for (const [, prefix, , uri] of markup.matchAll(/xmlns:([\w.-]+)\s*=\s*(["'])(.*?)\2/g)) {
      if (Object.hasOwn(this.namespaces, prefix) || Object.keys(this.namespaces).length >= 50) continue;
      this.namespaces[prefix] = uri;
      this.context.namespaces = this.namespaces;
    }
  }

  private isDublinCore({ name, local }: Tag, parent: Element): boolean {
    if (local === "dcvalue" || name === "dim:field" || parent.local === "dc") return true;
    if (!DC_ELEMENTS.has(local.toLowerCase()) || this.open.some((element) => element.local === "about")) return false;
    const prefix = name.slice(0, Math.max(0, name.indexOf(":")));
    if (prefix) return /^(dc|dcterms|dct)$/.test(prefix) || /purl\.org\/dc\//.test(String(this.namespaces[prefix]));
    return this.dublinCoreIsDefault || (local === "title" && parent.local === "record" && !parent.header);
  }

  private closeTag(tag: Tag): void {
    const index = this.open.findLastIndex(({ name }) => name === tag.name);
    if (index >= 0) this.closeElements(index, tag.start, tag.end, true);
    else if (this.open.at(-1)?.holds === "marc" && this.open.at(-1)?.local === tag.local) {
      this.closeElements(this.open.length - 1, tag.start, tag.end, false);
    }
  }

  /** Closes the element at `index`, and any that were left open within it. */
  private closeElements(index: number, contentEnd: number, end: number, proper: boolean): void {
    while (this.open.length > index) {
      const element = this.open.pop() as Element;
      const own = this.open.length === index;
      const cut: Cut = { start: element.start - this.offset, end: own ? end : contentEnd };
      if (element.holds) {
        if (!own || !proper) cut.findings = [repaired("malformed-xml", "The record's end tag is missing or wrong.")];
        this.emit(element, cut);
      } else if (this.found === element.recordsBefore) {
        const content = (): string => this.text.slice(Math.max(0, element.contentStart - this.offset), contentEnd);
        if (element.local === "recordData" && !element.firstChild && this.unpack(content(), cut)) continue;
        const verdict = closeRecordless(element, this.open, content);
        if (verdict) this.emit(element, { ...cut, ...verdict });
      }
    }
  }

  /** SRU's `recordPacking=string`. */
  private unpack(content: string, place: Cut): boolean {
    const xml = content.includes("&#") ? byteString(new TextEncoder().encode(asText(content))) : textContent(content);
    const inner = new XmlSplitter();
    const cuts: Cut[] = [];
    if (this.open.length > 0 && !xml.includes("recordData")) inner.split(xml, 0, true, cuts);
    for (const [index, cut] of cuts.entries()) {
      this.cuts.push({ ...cut, ...place, unpacked: xml.slice(cut.start, cut.end), continues: index > 0 });
    }
    this.found += cuts.length;
    if (cuts.length > 0 && !this.foundMarc) this.context.format = inner.context.format;
    return cuts.length > 0;
  }

  private emit(element: Element, cut: Cut): void {
    const wrapper = element.header
      ? element
      : this.open.findLast(({ header, local }) => header || local === "recordData");
    if (wrapper) {
      cut.oaiIdentifier = wrapper.header?.identifier;
      cut.deleted ||= wrapper.header?.deleted;
      cut.continues = this.found > wrapper.recordsBefore;
    }
    this.foundMarc ||= element.holds === "marc";
    if (element.holds) this.context.format = this.foundMarc ? "marcxml" : element.holds === "mods" ? "mods" : "dc";
    this.found++;
    this.cuts.push(cut);
  }
}
