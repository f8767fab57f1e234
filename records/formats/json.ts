// MARC-in-JSON, and the dialects that came before it or beside it.
import type { Field, Subfield } from "../../model/record/marc.ts";
import type { Finding } from "../../model/record/record.ts";
import { noteOnce, rejected, repaired, warning } from "../findings.ts";
import { type MarcParser, wholeLeader } from "./syntax.ts";

type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : value === undefined ? [] : [value]);
const textOf = (value: unknown): string =>
  typeof value === "string" || typeof value === "number" ? String(value) : "";
const indicator = (value: unknown): string => textOf(value).replace("\\", " ")[0] ?? " ";

function attempt(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Rewrites JavaScript-like text as JSON: bare keys, commas missing or to spare, raw control characters, a lost end. */
function asStrictJson(text: string): string {
  const output: string[] = [];
  const closers: string[] = [];
  /** The length of `output` and `closers` after the last whole member of the record's own lists. */
  let whole = { tokens: 0, closers: "" };
  let afterValue = false;
  for (const [token] of text.matchAll(/"(?:[^"\\]|\\.){0,100000}"?|[{}[\]:]|[\w.+-]+/gs)) {
    const closes = token === "}" || token === "]";
    if (afterValue && !closes && token !== ":") output.push(",");
    if (token === "{" || token === "[") closers.push(token === "{" ? "}" : "]");
    if (token[0] === '"') output.push(token.replace(/\\[^"\\/bfnrtu]|[\0-\x1f]|\\./gs, mendEscape));
    else output.push(closes ? (closers.pop() ?? "") : /^[{[:]/.test(token) ? token : `"${token}"`);
    afterValue = !/^[{[:]/.test(token);
    if (closes && closers.length <= 2) whole = { tokens: output.length, closers: closers.toReversed().join("") };
  }
  return output.slice(0, whole.tokens).join("") + whole.closers;
}

function mendEscape(found: string): string {
  return /^\\["\\/bfnrtu]/.test(found) ? found : JSON.stringify(found).slice(1, -1);
}

function subfieldsOf(entries: unknown[]): Subfield[] {
  const subfields: Subfield[] = [];
  const add = (code: unknown, value: unknown): number => subfields.push({ code: textOf(code), value: textOf(value) });
  for (const entry of entries) {
    if (Array.isArray(entry)) add(entry[0], entry[1]);
    else if (!isObject(entry)) continue;
    else if ("code" in entry) add(entry.code, entry.data ?? entry.value ?? entry.content);
    else for (const code in entry) for (const value of list(entry[code])) add(code, value);
  }
  return subfields;
}

function fieldOf(tag: string, content: unknown): Field {
  if (!isObject(content)) return { tag, value: textOf(content) };
  const subfields = content.subfields ?? content.subfield;
  if (subfields === undefined) return { tag, value: textOf(content.data ?? content.value ?? content.content) };
  const both = textOf(content.ind);
  const [ind1, ind2] = [indicator(content.ind1 ?? both[0]), indicator(content.ind2 ?? both[1])];
  return { tag, ind1, ind2, subfields: subfieldsOf(list(subfields)) };
}

/** `["245", "1", "0", [["a", "Title"]]]` is MARC-HASH, and `["245", "10", "a", "Title"]` is marcjs's. */
function fieldOfArray([tag, ...rest]: unknown[]): Field {
  if (rest.length === 1) return fieldOf(textOf(tag), rest[0]);
  if (Array.isArray(rest[2])) return fieldOf(textOf(tag), { ind1: rest[0], ind2: rest[1], subfields: rest[2] });
  const subfields = rest.flatMap((code, index) => (index % 2 === 1 ? [[code, rest[index + 1]]] : []));
  return fieldOf(textOf(tag), { ind: rest[0], subfields });
}

function fieldsOf(entry: unknown, findings: Finding[]): Field[] {
  if (Array.isArray(entry)) return [fieldOfArray(entry)];
  if (!isObject(entry)) {
    noteOnce(findings, warning("lost-fields", "A field is neither an object nor a list, and is left out."));
    return [];
  }
  if ("tag" in entry) return [fieldOf(textOf(entry.tag).padStart(3, "0"), entry)];
  return Object.entries(entry).map(([tag, content]) => fieldOf(tag, content));
}

export const parseJson: MarcParser = ({ text }, findings) => {
  let record = attempt(text);
  if (record === undefined) {
    record = attempt(asStrictJson(text));
    findings.push((record ? repaired : rejected)("malformed-json", "The record is not valid JSON."));
  }
  if (!isObject(record)) return { leader: wholeLeader(undefined, []), fields: [] };
  const entries = [record.fields, record.controlfield, record.datafield].flatMap(list);
  return {
    leader: wholeLeader(textOf(record.leader), findings),
    fields: entries.flatMap((entry) => fieldsOf(entry, findings)),
  };
};
