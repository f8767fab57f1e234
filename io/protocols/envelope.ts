import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { textContent } from "../../records/formats/xml/text.ts";
import { SourceFailure, serverWords } from "../failure.ts";
import { refuseWebPage } from "../net/body.ts";

/** An element of a response, by local name. */
export interface Element {
  name: string;
  attributes: string;
  children: Element[];
  /** Its content as sent, a character for each byte. */
  content: string;
}

const TOKEN = /<(?:!--[\s\S]*?(?:-->|$)|!\[CDATA\[[\s\S]*?(?:\]\]>|$)|(\/?)((?:[\w.-]+:)?([\w.-]+))([^<>]*)>)/g;
const DEEPEST = 64;

/**
 * The outline of an OAI-PMH or SRU response. It does not look inside `payloads`, so a record that is not well-formed
 * costs neither its neighbours nor the token after it. A response that does not close is a failure, never an end.
 */
export function readEnvelope(bytes: Buffer, roots: readonly string[], payloads: readonly string[]): Element {
  refuseWebPage(bytes);
  const text = bytes.toString("latin1");
  const open: { element: Element; from: number }[] = [];
  const tokens = new RegExp(TOKEN);
  for (let token = tokens.exec(text); token && open.length < DEEPEST; token = tokens.exec(text)) {
    const [, closing, qualified, name, attributes] = token;
    if (!name || (open.length === 0 && !roots.includes(name))) continue;
    if (closing) {
      const depth = open.findLastIndex(({ element }) => element.name === name);
      if (depth < 0) continue;
      const [{ element, from }] = open.splice(depth);
      element.content = text.slice(from, token.index);
      if (depth === 0) return element;
      continue;
    }
    const element: Element = { name, attributes, children: [], content: "" };
    open.at(-1)?.element.children.push(element);
    if (attributes.endsWith("/")) continue;
    open.push({ element, from: tokens.lastIndex });
    if (payloads.includes(name))
      tokens.lastIndex = Math.max(tokens.lastIndex, text.indexOf(`</${qualified}`, tokens.lastIndex));
  }
  if (open.length > 0) throw new SourceFailure("protocol", "the response is cut short.", {});
  const words = serverWords(bytes.toString("utf8", 0, 4096));
  throw new SourceFailure(
    "protocol",
    `the server sent ${words ? `"${words}"` : "nothing"} in place of a ${roots[0]}.`,
    {},
  );
}

export function children(element: Element | undefined, name: string): Element[] {
  return element?.children.filter((each) => each.name === name) ?? [];
}

export function child(element: Element | undefined, name: string): Element | undefined {
  return element?.children.find((each) => each.name === name);
}

export function textOf(element: Element | undefined): string {
  return textContent(Buffer.from(element?.content ?? "", "latin1").toString()).trim();
}

export function attribute(element: Element | undefined, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`, "s").exec(element?.attributes ?? "")?.[2];
}

/** A response in another character set, as UTF-8. */
export function inUtf8(bytes: Buffer): Buffer {
  const mark = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  const declared = mark ?? /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString("latin1", 0, 200))?.[1];
  if (!declared || isUtf8(bytes) || !iconv.encodingExists(declared) || /^utf-?8$/i.test(declared)) return bytes;
  return Buffer.from(iconv.decode(bytes, declared).replace(/^\s*<\?xml[^>]*>/, ""));
}
