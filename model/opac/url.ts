import type { Opac } from "./opac.ts";

const HOLE = /\{([\w.-]+)\}/g;

export const holesIn = (template: string): string[] => Array.from(template.matchAll(HOLE), (match) => match[1]);

/** Fills each `{name}` in one pass, so that braces and dollar signs in a value stay as they are. */
export function fill(template: string, values: Readonly<Record<string, string | number | undefined>>): string {
  return template.replace(HOLE, (_, name: string) => (Object.hasOwn(values, name) ? String(values[name] ?? "") : ""));
}

/** Percent-encodes a value for any part of an address. */
export function encode(text: string, encoding: Opac["encoding"]): string {
  if (encoding !== "latin-1") return encodeURIComponent(text).replace(/'/g, "%27");
  return text
    .replace(/[^\0-\xff]/gu, nearestLatin1)
    .replace(/[^\w.!~*()-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);
}

const NO_DECOMPOSITION: Readonly<Record<string, string>> = {
  œ: "oe",
  Œ: "OE",
  ł: "l",
  Ł: "L",
  đ: "d",
  Đ: "D",
  ı: "i",
  "’": "'",
  "‘": "'",
};

function nearestLatin1(character: string): string {
  return NO_DECOMPOSITION[character] ?? (character.normalize("NFKD").replace(/[^\0-\xff]/g, "") || " ");
}

/** Makes a reader's words safe in the OPAC's query language: nothing in them may act as syntax. */
export function asData(value: string, opac: Opac): string {
  const { reserved = "", escaped = "", operators = [], capitalOperators = [] } = opac;
  const spelt = opac.encoding === "latin-1" ? value.replace(/[^\0-\xff]/gu, nearestLatin1) : value;
  const characters = Array.from(spelt, (character, at) => {
    if (reserved.includes(character)) return " ";
    // In CQL an asterisk at the end of a word truncates it, as the reader meant.
    if (
      opac.protocol === "sru" &&
      character === "*" &&
      /^[\p{L}\p{N}]\*( |$)/u.test([...spelt].slice(Math.max(at - 1, 0)).join(""))
    )
      return "*";
    return escaped.includes(character) ? `\\${character}` : character;
  });
  let quoted = false;
  const words = characters.join("").split(" ").filter(Boolean);
  const safe = words.map((word) => {
    const inPhrase = quoted;
    if (word.split('"').length % 2 === 0) quoted = !quoted;
    if (inPhrase) return word;
    if (operators.some((operator) => operator.toLowerCase() === word.toLowerCase())) return `"${word.toLowerCase()}"`;
    if (capitalOperators.includes(word)) return word.toLowerCase();
    // The engines that take operators in capitals also take them as signs: -word, +word, && and ||.
    return capitalOperators.length > 0 ? word.replace(/^[-+!]+|^(&&|\|\|)$/, "") : word;
  });
  // Dots alone would climb the path of an OPAC that takes its search there.
  return safe.filter(Boolean).join(" ").replace(/^\.+$/, "");
}

/** Fills an address. `values` are already encoded. Returns nothing when a constant that it needs is not set. */
export function address(template: string, opac: Opac, values: Readonly<Record<string, string>>): string | undefined {
  const known: Record<string, string> = { ...encodedConstants(opac), url: opac.url, ...values };
  const isFilled = (part: string) => holesIn(part).every((name) => Object.hasOwn(known, name));
  const kept = template.replace(/<([^<>]*)>/g, (_, part: string) => (isFilled(part) ? part : ""));
  if (!isFilled(kept)) return undefined;
  const url = fill(kept.startsWith("/") ? `{url}${kept}` : kept, known);
  return /^https?:\/\//i.test(url) ? url.replaceAll("[", bracket).replaceAll("]", bracket) : undefined;
}

/** Brackets belong only around an IPv6 host; a strict server refuses them in a query. */
function bracket(character: string, offset: number, url: string): string {
  return url.lastIndexOf("?", offset) < 0 ? character : encodeURIComponent(character);
}

export function encodedConstants(opac: Opac): Record<string, string> {
  const entries = Object.entries(opac.constants);
  return Object.fromEntries(entries.map(([name, value]) => [name, encode(value, opac.encoding).replace(/%3A/g, ":")]));
}

/** Adds parameters to an address, before any fragment. */
export function withParameters(url: string, parameters: readonly string[]): string {
  if (parameters.length === 0) return url;
  const [before, ...fragment] = url.split("#");
  const added = parameters.join("&").replace(/[[\]]/g, encodeURIComponent);
  return [`${before}${before.includes("?") ? "&" : "?"}${added}`, ...fragment].join("#");
}
