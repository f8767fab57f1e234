import type { Finding } from "../../../model/record/record.ts";
import { noteOnce, repaired, warning } from "../../findings.ts";

/** XML's own five, and those of HTML that find their way into exports. A DTD's entities are never expanded. */
const ENTITIES = new Map(
  Object.entries({
    ...{ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0", copy: "©", reg: "®", deg: "°", euro: "€" },
    ...{ laquo: "«", raquo: "»", lsquo: "‘", rsquo: "’", ldquo: "“", rdquo: "”", ndash: "–", mdash: "—", hellip: "…" },
    ...{ szlig: "ß", aelig: "æ", AElig: "Æ", oelig: "œ", OElig: "Œ", oslash: "ø", Oslash: "Ø", iquest: "¿" },
  }),
);
const ACCENTS = new Map(
  Object.entries({
    grave: 0x300,
    acute: 0x301,
    circ: 0x302,
    tilde: 0x303,
    uml: 0x308,
    ring: 0x30a,
    caron: 0x30c,
    cedil: 0x327,
  }),
);
const REFERENCE = /&(?:#(\d{1,7})|#[xX]([\da-fA-F]{1,6})|([A-Za-z_][\w.-]{0,40}));/g;

/** The character of a numeric reference. A half of a surrogate pair is let through, to meet its other half. */
function referenced(decimal: string | undefined, hex: string | undefined): string {
  const code = decimal ? Number(decimal) : Number.parseInt(hex ?? "", 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : "\ufffd";
}

export function unescapeXml(text: string, findings: Finding[] = []): string {
  if (!text.includes("&")) return text;
  return text.replace(REFERENCE, (whole, decimal?: string, hex?: string, name?: string) => {
    if (!name) return referenced(decimal, hex);
    const accent = ACCENTS.get(name.slice(1));
    const known = ENTITIES.get(name) ?? (accent ? (name[0] + String.fromCharCode(accent)).normalize() : undefined);
    if (!known)
      noteOnce(findings, warning("xml-entity", `The entity ${whole} is left as it stands: entities are not expanded.`));
    else if (!"&<>\"'".includes(known))
      noteOnce(findings, repaired("html-entity", `${whole} belongs to HTML, not XML.`));
    return known ?? whole;
  });
}

/** The text within an element that holds CDATA sections, comments or other elements. */
export function textContent(xml: string, findings: Finding[] = []): string {
  let text = "";
  let at = 0;
  const markup = /<!\[CDATA\[|<!--|<\/?[A-Za-z][\w:.-]*(?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*')){0,50}\s*\/?>/g;
  for (let found = markup.exec(xml); found; found = markup.exec(xml)) {
    text += unescapeXml(xml.slice(at, found.index), findings);
    at = markup.lastIndex;
    if (found[0][1] === "!") {
      const cdata = found[0][2] === "[";
      const close = xml.indexOf(cdata ? "]]>" : "-->", at);
      if (close < 0) return text + unescapeXml(xml.slice(cdata ? at : found.index), findings);
      if (cdata) text += xml.slice(at, close);
      at = close + 3;
      markup.lastIndex = at;
    } else if (!isElement(found[0], xml)) text += found[0];
  }
  return text + unescapeXml(xml.slice(at), findings);
}

/** "Rossi <editore>" from an exporter that does not escape is text: nothing closes it. */
function isElement(tag: string, xml: string): boolean {
  if (tag[1] === "/" || tag.endsWith("/>") || tag.includes("=") || xml.length > 10_000) return true;
  return xml.includes(`</${tag.slice(1, -1).trim()}`);
}

export function attribute(tag: string, name: string): string | undefined {
  for (let at = tag.indexOf(name); at > 0; at = tag.indexOf(name, at + 1)) {
    if (tag[at - 1] > " " && tag[at - 1] !== ":") continue;
    const after = at + name.length;
    const quote = tag[after + 1];
    if (tag[after] === "=" && (quote === '"' || quote === "'")) {
      const close = tag.indexOf(quote, after + 2);
      return unescapeXml(tag.slice(after + 2, close < 0 ? -1 : close));
    }
    const loose = /^\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>/]*))/.exec(tag.slice(after));
    if (loose) return unescapeXml(loose[1] ?? loose[2] ?? loose[3]);
  }
  return undefined;
}

export interface Tag {
  kind: "open" | "close" | "empty" | "other";
  /** With its prefix. */
  name: string;
  local: string;
  start: number;
  end: number;
}

const NAME = /[A-Za-z_][\w:.-]{0,200}(?=[\s/>])/y;
const TAG_END = /(?:[^<>"']|"[^"<]{0,4000}"|'[^'<]{0,4000}'){0,4000}>/y;
const DOCTYPE_END = /\[|>/g;

function otherEnd(text: string, start: number): number {
  const closer = text.startsWith("<!--", start)
    ? "-->"
    : text.startsWith("<![", start)
      ? "]]>"
      : text[start + 1] === "?"
        ? ">"
        : "";
  if (closer) {
    const close = text.indexOf(closer, start + 2);
    return close < 0 ? -1 : close + closer.length;
  }
  // A DOCTYPE's internal subset is walked as a row of declarations, and none of them is obeyed.
  if (text.startsWith("<!DOCTYPE", start)) {
    DOCTYPE_END.lastIndex = start;
    return DOCTYPE_END.test(text) ? DOCTYPE_END.lastIndex : -1;
  }
  const declaration = /(?:[^<>"']|"[^"]*"|'[^']*'){0,400}>/y;
  declaration.lastIndex = start + 1;
  return declaration.test(text) ? declaration.lastIndex : text.length - start > 100_000 ? start + 2 : -1;
}

/** The markup that starts with the `<` at `start`. Nothing, if the text stops within it. A stray `<` is `other`. */
export function tagAt(text: string, start: number): Tag | undefined {
  const second = text[start + 1];
  const other = (end: number): Tag => ({ kind: "other", name: "", local: "", start, end });
  if (second === "?" || (second === "!" && /^(--|\[CDATA\[|[A-Z]{6})/.test(text.slice(start + 2, start + 9)))) {
    const end = otherEnd(text, start);
    return end < 0 ? undefined : other(end);
  }
  const nameStart = start + (second === "/" ? 2 : 1);
  NAME.lastIndex = nameStart;
  if (NAME.test(text)) {
    TAG_END.lastIndex = NAME.lastIndex;
    if (TAG_END.test(text)) {
      const name = text.slice(nameStart, NAME.lastIndex);
      const end = TAG_END.lastIndex;
      const kind = second === "/" ? "close" : text[end - 2] === "/" ? "empty" : "open";
      return { kind, name, local: name.slice(name.indexOf(":") + 1), start, end };
    }
  }
  return text.includes("<", start + 1) ? other(start + 1) : undefined;
}
