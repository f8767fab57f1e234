// BibTeX and BibLaTeX. Entries are found here, so that each keeps its bytes and a broken one costs no other, and
// Citation.js parses them.
import { plugins } from "@citation-js/core";
import "@citation-js/plugin-bibtex";
import { messageOf } from "../../../model/errors.ts";
import type { FileContext, Finding, NamedValue } from "../../../model/record/record.ts";
import { bytesOf } from "../../charsets/code-pages.ts";
import { decodePlainText } from "../../charsets/plain-text.ts";
import { rejected } from "../../findings.ts";
import { inMib, LIMITS, PastLimit } from "../../limits.ts";
import type { Cut, Splitter } from "../syntax.ts";
import { namedValues, wordsByCode } from "./values.ts";

// Otherwise an entry without a publisher or a year would be refused.
plugins.config.get("@bibtex").parse.strict = false;

const ENTRY = /^[ \t]*@[ \t]*([a-z]+)\s*[{(]/gim;
const TYPES = wordsByCode({
  article: "article-journal article-magazine article-newspaper chapter paper-conference entry review",
  book: "book report pamphlet",
  serial: "periodical",
  thesis: "thesis",
  sound: "song",
  video: "motion_picture",
  image: "graphic",
  software: "software dataset",
});

export const looksLikeBibtex = (head: string): boolean =>
  /^[ \t]*@[ \t]*[a-z]+\s*[{(]\s*([^\s,=]*\s*,\s*)?[\w-]+\s*=/im.test(head);

/** Just after the bracket that closes the entry, or -1. */
function endOf(entry: string): number {
  const closer = /[{(]/.exec(entry)?.[0] === "(" ? ")" : "}";
  let depth = closer === ")" ? 1 : 0;
  for (const { 0: sign, index } of entry.matchAll(/\\.|[{}]|\)(?=\s*$)/gm)) {
    if (sign === "{" && ++depth > LIMITS.depth) return -1;
    if (sign === closer && depth === 1) return index + 1;
    if (sign === "}") depth--;
  }
  return -1;
}

export class BibtexSplitter implements Splitter {
  /** The `preamble` is the file's abbreviations, as a byte string. */
  readonly context: FileContext = { format: "bibtex", preamble: "" };
  readonly findings: Finding[] = [];
  cutShort = false;

  split(text: string, _offset: number, last: boolean, cuts: Cut[]): number {
    const heads = [...text.matchAll(ENTRY)];
    for (const [at, { index: start, 1: type }] of heads.entries()) {
      const next = heads[at + 1]?.index;
      if (next === undefined && !last) return start;
      const entry = text.slice(start, next);
      const length = endOf(entry);
      this.cutShort = length < 0 && next === undefined;
      if (/^string$/i.test(type)) this.abbreviate(entry.slice(0, Math.max(0, length)));
      else if (/^(comment|preamble)$/i.test(type)) continue;
      else if (length >= 0) cuts.push({ start, end: start + length });
      else cuts.push({ start, end: start + entry.length, findings: [this.cutShort ? CUT : UNCLOSED] });
    }
    return last ? text.length : text.lastIndexOf("\n") + 1;
  }

  private abbreviate(definition: string): void {
    this.context.preamble += `${definition}\n`;
    if (String(this.context.preamble).length <= LIMITS.recordBytes) return;
    throw new PastLimit(`its @string entries are larger than the limit of ${inMib(LIMITS.recordBytes)}.`);
  }
}

const CUT = rejected("truncated", "The file stops within this entry.");
const UNCLOSED = rejected(
  "malformed-bibtex",
  `The entry's braces do not close, or are nested deeper than the limit of ${LIMITS.depth} levels.`,
);

const abbreviations = new WeakMap<FileContext, { preamble: unknown; byName: Map<string | undefined, string> }>();

/** The definitions that an entry needs. A file may have thousands, and parsing them all for each entry is slow. */
function definitionsFor(entry: string, context: FileContext): string {
  let known = abbreviations.get(context);
  if (!known || known.preamble !== context.preamble) {
    const { text } = decodePlainText(bytesOf(String(context.preamble ?? "")), undefined);
    const named = text
      .split(/^(?=[ \t]*@)/m)
      .map((each) => [/[{(]\s*([^\s=]+)/.exec(each)?.[1].toLowerCase(), each] as const);
    known = { preamble: context.preamble, byName: new Map(named) };
    abbreviations.set(context, known);
  }
  const { byName } = known;
  const usedIn = (text: string): string =>
    [...new Set(text.toLowerCase().match(/(?<=[=#]\s*)[a-z][\w:.+-]*/g))]
      .map((name) => byName.get(name) ?? "")
      .join("");
  return usedIn(usedIn(entry)) + usedIn(entry);
}

type CslName = Partial<Record<"family" | "given" | "suffix" | "literal" | `${"non-" | ""}dropping-particle`, string>>;
type CslDate = { literal?: string; "date-parts"?: number[][] };

/** What is left of LaTeX commands that the parser does not know. */
const withoutCommands = (value: unknown): string =>
  String(value ?? "")
    .replace(/\\(La|Bib)?TeX\b/g, "$1TeX")
    .replace(/\\(?=[\s_&%#$])|\\[a-zA-Z]+\s?/g, "");

function nameOf({ family, given, suffix, literal, ...particles }: CslName): string {
  const surname = [particles["non-dropping-particle"], family ?? literal].filter(Boolean).join(" ");
  const forenames = [given, particles["dropping-particle"]].filter(Boolean).join(" ");
  return surname === "others" ? "" : withoutCommands([surname, forenames, suffix].filter(Boolean).join(", "));
}

/** The entry as CSL-JSON. One with LaTeX that the parser does not know is tried again without its commands. */
function itemOf(entry: string): Record<string, unknown> {
  const parse = (text: string) => plugins.input.chain(text, { forceType: "@biblatex/text", generateGraph: false })[0];
  try {
    return parse(entry) ?? {};
  } catch {
    return parse(entry.replace(/\\[a-zA-Z]{2,}\*? ?|(?<!\\)[$^]/g, "")) ?? {};
  }
}

export function parseBibtex(text: string, context: FileContext, findings: Finding[]): NamedValue[] {
  // The parser is stricter about keys, field names and comments than BibTeX is.
  const [head = "", type, key] = /^\s*@\s*(\w+\s*[{(])\s*(?:([^,=]*),)?/.exec(text) ?? [];
  const fields = text
    .slice(head.length)
    .replace(/^(\s*)[^\s=%{}"]*[^\w\s=:+{}"-][^\s={}"]*(?=\s*=\s*[{"])/gm, "$1unused");
  let item: Record<string, unknown>;
  try {
    item = itemOf(`${definitionsFor(text, context)}@${type}key,${fields}`);
  } catch (error) {
    findings.push(
      rejected("malformed-bibtex", `The entry is no valid BibTeX: ${messageOf(error).split(/ at line|\n/)[0]}.`),
    );
    return namedValues({ id: key });
  }
  const texts = (name: string): string[] => [item[name] ?? []].flat().map(withoutCommands);
  const names = (role: string): string[] => ((item[role] ?? []) as CslName[]).map(nameOf);
  const issued = item.issued as CslDate | undefined;
  const isPart = TYPES.get(String(item.type)) === "article";
  return namedValues({
    id: key,
    type: TYPES.get(String(item.type)),
    title: texts("title"),
    originalTitle: texts("original-title"),
    author: names("author"),
    editor: names("editor"),
    translator: names("translator"),
    edition: texts("edition"),
    place: texts("publisher-place"),
    publisher: texts("publisher"),
    year: issued?.literal ?? issued?.["date-parts"]?.map(([year]) => year).join("-"),
    volume: texts("volume"),
    series: texts("collection-title"),
    seriesNumber: texts("collection-number"),
    ...(isPart
      ? { host: texts("container-title"), hostIssue: texts("issue"), hostPages: texts("page") }
      : { extent: [...texts("number-of-pages"), ...texts("page")][0]?.replace(/^\d+$/, "$& p.") }),
    isbn: texts("ISBN"),
    issn: texts("ISSN"),
    doi: texts("DOI"),
    subject: texts("keyword").flatMap((list) => list.split(",")),
    language: texts("language"),
    note: texts("note"),
    summary: texts("abstract"),
    url: texts("URL"),
    shelfmark: texts("call-number"),
  });
}
