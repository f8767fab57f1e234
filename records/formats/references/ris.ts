// RIS, as reference managers and databases write it. The packages that parse it give no byte ranges, and drop the
// tags that their own type table does not expect.
import type { FileContext, Finding, NamedValue } from "../../../model/record/record.ts";
import { repaired } from "../../findings.ts";
import { LINE_END } from "../lines.ts";
import type { Cut, Splitter } from "../syntax.ts";
import { namedValues, wordsByCode } from "./values.ts";

/** A word processor may have changed the spaces and the hyphen. */
const FIELD = /^\ufeff?([A-Z][A-Z\d])\s{1,2}[-–](?:\s+(.*)|)$/s;
const TYPES = wordsByCode({
  article: "JOUR EJOUR MGZN NEWS CHAP ECHAP CPAPER ABST INPR",
  book: "BOOK EDBOOK RPRT PAMP CLSWK",
  ebook: "EBOOK",
  serial: "JFULL",
  thesis: "THES",
  manuscript: "MANSCPT",
  map: "MAP",
  score: "MUSIC",
  sound: "SOUND",
  video: "VIDEO MPCT",
  image: "ART FIGURE SLIDE",
  software: "COMP DATA",
});

export const looksLikeRis = (head: string): boolean =>
  /^TY {1,2}- +\w+\s*^[A-Z][A-Z\d] {1,2}- /m.test(head.slice(0, 4000));

/** A record runs from its TY to its ER. What stands between records, such as their numbers, is passed over. */
export class RisSplitter implements Splitter {
  readonly context: FileContext = { format: "ris" };
  readonly findings: Finding[] = [];
  cutShort = false;

  split(text: string, _offset: number, last: boolean, cuts: Cut[]): number {
    const whole = last ? text.length : Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r", text.length - 2)) + 1;
    let start = -1;
    for (const { 0: line, 1: tag, index } of text
      .slice(0, whole)
      .matchAll(/^(?:\xef\xbb\xbf)?(TY|ER) {1,2}-.*\r?\n?/gm)) {
      if (start >= 0 && tag === "ER") cuts.push({ start, end: index + line.length });
      else if (start >= 0)
        cuts.push({ start, end: index, findings: [repaired("missing-end", "The record has no ER line.")] });
      start = tag === "TY" ? index + line.indexOf("TY") : -1;
    }
    if (start < 0 || !last) return start < 0 ? whole : start;
    this.cutShort = true;
    cuts.push({ start, end: text.length, partial: true });
    return text.length;
  }
}

function fieldsOf(text: string): Map<string, string[]> {
  const fields = new Map<string, string[]>();
  let [tag, values] = ["", [""]];
  for (const line of text.split(LINE_END)) {
    const field = FIELD.exec(line.trimEnd());
    if (field) {
      tag = field[1];
      values = fields.get(tag) ?? [];
      fields.set(tag, values);
      values.push(field[2] ?? "");
      // EndNote puts further keywords and addresses on lines of their own.
    } else if (tag === "KW" || tag === "UR") values.push(line);
    else values[values.length - 1] += ` ${line.trim()}`;
  }
  return fields;
}

/** Notes (N1) are left out: a reference manager writes its owner's own there. */
export function parseRis(text: string): NamedValue[] {
  const fields = fieldsOf(text);
  const all = (tags: string): string[] => tags.split(" ").flatMap((tag) => fields.get(tag) ?? []);
  const first = (tags: string): string | undefined => all(tags).find((value) => value.trim());
  const code = first("TY")?.trim().toUpperCase() ?? "";
  // CONF is written both for a volume of proceedings and for a paper in one.
  const isPart = TYPES.get(code) === "article" || (code === "CONF" && first("T2 BT JF JO") !== undefined);
  const pages = all("SP EP").filter(Boolean).join("-");
  return namedValues({
    id: first("ID"),
    type: isPart ? "article" : TYPES.get(code),
    title: first(isPart ? "TI T1 CT" : "TI T1 BT CT"),
    parallelTitle: all("TT"),
    author: all("AU A1"),
    editor: all(isPart ? "A2 ED" : "ED A2 A3"),
    translator: all(TYPES.get(code) === "book" || code === "CHAP" ? "A4" : ""),
    place: first("CY PP"),
    publisher: first("PB"),
    year: first("PY Y1 DA")?.replace(/\/.*/, ""),
    volume: first("VL"),
    ...(isPart
      ? { host: first("T2 JF BT JO JA J2"), hostIssue: first("IS"), hostPages: pages, series: first("T3") }
      : { edition: first("ET"), extent: pages.replace(/^\d+$/, "$& p."), series: first("T2 T3") }),
    isbn: all("SN"),
    doi: first("DO"),
    subject: all("KW"),
    language: all("LA"),
    summary: first("AB N2"),
    url: all("UR").filter((url) => /^\s*https?:/.test(url)),
    shelfmark: all("CN"),
  });
}
