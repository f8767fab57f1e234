// Turns the values of a record that is not MARC into the fields that mapping rules select by name. What goes with a
// value, such as an article's place in its host, becomes further subfields of its field.
import { findIsbns, findIssns } from "../../../model/record/identifiers.ts";
import type { DataField, Subfield } from "../../../model/record/marc.ts";
import type { NamedValue } from "../../../model/record/record.ts";
import { withoutHtml } from "./html.ts";
import { fromRepository, type LinkedValue } from "./repositories.ts";

const PROSE = /^(.*[tT]itle|alternative|description|abstract|summary|note|contents|tableOfContents|host|publisher)$/;
/** The words for a part of a book that mapping's own table of types would take for a book. */
const BOOK_PART =
  /book.?(section|item|part)|chapter|conference|proceedings? ?(paper|article)|contribut|capitolo|chapitre|saggio|atti di/i;
const WHOLE = /^(e?book|libro|livre|monogra|report|thesis|tesi)/i;

const subfields = (pairs: [code: string, value: string | undefined][]): Subfield[] =>
  pairs.flatMap(([code, value]) => (value ? { code, value } : []));

export function plainFields(schema: "dc" | "row", sent: NamedValue[]): DataField[] {
  const texts = sent.map((each) => (PROSE.test(each.name) ? { ...each, value: withoutHtml(each.value) } : each));
  const values: LinkedValue[] = schema === "dc" ? fromRepository(texts) : texts;
  const all = (name: string): string[] => values.flatMap((each) => (each.name === name ? each.value : []));
  const [types, [doi]] = [all("type"), all("doi")];
  // In a list of both books and chapters, a book has only the host's title.
  const isTitled = all("title").length > 0;
  const isPart = isTitled && all("host").length > 0 && !types.some((type) => WHOLE.test(type) && !BOOK_PART.test(type));
  const pages =
    all("hostPages")
      .join("-")
      .replace(/^(.+)-\1$/, "$1") || all("extent").find((extent) => /^(pp?\. ?)?\d+ ?[-–] ?\d+$/.test(extent));
  const numbers = [...all("isbn"), ...all("issn")];
  const place = [
    all("volume")[0]?.replace(/^\d/, "vol. $&"),
    all("hostIssue")[0]?.replace(/^\d/, "no. $&"),
    pages?.replace(/^\d/, "p. $&"),
  ];

  const fields = values.flatMap(({ name, value, isAbout }): DataField[] => {
    const field = (tag: string, text = value, more: Subfield[] = []): DataField[] => [
      { tag, ind1: " ", ind2: isAbout ? "2" : " ", subfields: [{ code: "", value: text }, ...more] },
    ];
    if (name === "url") return field(name, value, subfields([["z", all("run").join("; ")]]));
    if (name === "run" && all("url").length > 0) return [];
    if (name === "type" && BOOK_PART.test(value) && (isPart || !/proceedings$|contribut/i.test(value)))
      return field(name, "article");
    if (name === "hostPages" && !isPart) return field("extent", pages);
    // Beside a journal or a series, a volume number is not the record's own.
    if (name === "volume" && !isPart && isTitled && all("host").length > 0) return field("seriesNumber");
    if (name === "volume" && !isPart && types.some((type) => /article/i.test(type))) return [];
    if (name === "host" && !isPart) return field(isTitled ? (schema === "dc" ? name : "series") : "title");
    if (!isPart) return field(name);
    // The volume and the ISBN are the host's. With the ISBN as their own, a book's chapters would merge.
    if (name === "volume" || (name === "extent" && value === pages)) return [];
    if (name === "isbn")
      return findIssns(value).flatMap((issn) => (findIsbns(value).length > 0 ? [] : field("issn", issn)));
    if (name !== "host") return field(name);
    return field(
      name,
      value,
      subfields([["v", place.filter(Boolean).join(", ")], ...numbers.map((each): [string, string] => ["x", each])]),
    );
  });
  const plain = (tag: string, value: string): number =>
    fields.push({ tag, ind1: " ", ind2: " ", subfields: [{ code: "", value }] });
  if (isPart && (types.length === 0 || (schema === "row" && types.every((type) => /^text/i.test(type)))))
    plain("type", "article");
  if (doi && all("url").length === 0 && /^10\.\d+\/\S+$/.test(doi))
    plain("url", `https://doi.org/${encodeURI(doi).replaceAll("#", "%23")}`);
  return fields;
}
