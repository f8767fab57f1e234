import type { ListName } from "../api.ts";
import { countRange, dateRange } from "./ranges.ts";
import { type CodeIndex, type HeadingIndex, or, type Query, type WordIndex } from "./tree.ts";

export type Target = { words: WordIndex } | { headings: HeadingIndex } | { code: CodeIndex } | { year: true };

interface Semantics {
  target: Target;
  /** Names in the command language: AMICUS's first, then the Italian alias, then any others. */
  ccl: string[];
  /** Prefixes in the box: `title:` for words, `title=` for a heading. English first, then Italian and French. */
  box: string[];
  /** Bib-1 use attributes. Position, structure and completeness choose between words and headings. */
  bib1: number[];
  /** CQL indexes. The relation chooses between words and headings. */
  cql: string[];
}

function row(target: Target, ccl: string, box: string, bib1: number[], cql: string): Semantics {
  const names = (list: string): string[] => list.split(" ").filter(Boolean);
  return { target, ccl: names(ccl), box: names(box), bib1, cql: names(cql) };
}

const AUTHOR_USES = [1003, 1, 2, 3, 1002, 1004, 1005, 1006];
const AUTHOR_CQL = "dc.creator dc.author dc.contributor bath.name bath.author";

/** AMICUS's semantics table: every name by which an index can be asked for. What is not here is not supported. */
// biome-ignore format: one index a line
export const SEMANTICS: readonly Semantics[] = [
  row({ words: "all" }, "KW PL ANY", "all tutto tout", [1016, 1017, 1035], "cql.serverChoice cql.anywhere cql.allIndexes cql.keywords"),
  row({ words: "title" }, "TW PT", "title titolo titre", [4], "dc.title bath.title"),
  row({ words: "author" }, "AW PA", "author autore auteur", AUTHOR_USES, AUTHOR_CQL),
  row({ words: "subject" }, "SW PS", "subject soggetto sujet", [21], "dc.subject bath.subject"),
  row({ words: "publisher" }, "PW ED PU", "publisher editore editeur", [1018], "dc.publisher bath.publisher"),
  row({ words: "series" }, "SEW PC", "series collana collection", [5], "bath.seriesTitle"),
  row({ words: "classification" }, "CW PCL", "classification classificazione", [20], "local.classification"),
  row({ words: "notes" }, "NW PN", "notes note", [63], "dc.description bath.notes"),
  row({ headings: "title" }, "TI TIT", "title titolo titre", [4], "dc.title bath.title"),
  row({ headings: "author" }, "AU AUT", "author autore auteur", AUTHOR_USES, AUTHOR_CQL),
  row({ headings: "subject" }, "SU SOG", "subject soggetto sujet", [21], "dc.subject bath.subject"),
  row({ headings: "series" }, "SE COL", "series collana collection", [5], "bath.seriesTitle"),
  row({ code: "dewey" }, "DC CDD DDC DEWEY", "dewey cdd", [13], "bath.deweyClassification local.dewey"),
  row({ headings: "dewey" }, "DN NCD", "dewey cdd", [13], "bath.deweyClassification local.dewey"),
  row({ year: true }, "DA ANNO YR", "year anno annee date data", [31, 30], "dc.date"),
  row({ code: "isbn" }, "ISBN NS ISSN", "isbn issn", [7, 8], "bath.isbn bath.issn"),
  row({ code: "number" }, "NU NUM", "number numero", [1007, 9, 48], "dc.identifier bath.standardIdentifier bath.lccn"),
  row({ code: "id" }, "ID IDR", "id", [12, 1032], "rec.id rec.identifier"),
  row({ code: "work" }, "WKID OPID", "work", [], "local.work"),
  row({ code: "shelfmark" }, "SH COLL", "shelfmark collocazione cote", [53], "local.shelfmark"),
  row({ code: "language" }, "LA LIN", "language lingua langue lang", [54], "dc.language"),
  row({ code: "country" }, "CP PAE", "country paese pays", [], "local.country"),
  row({ code: "type" }, "MT TIPO", "type tipo", [1031, 1001], "dc.type dc.format"),
  row({ code: "level" }, "BL LIV", "level livello niveau", [1021], "local.level"),
  row({ code: "online" }, "OL RETE", "online", [], "local.online"),
  row({ code: "library" }, "LI BIB", "library biblioteca bibliotheque", [1044, 56], "bath.possessingInstitution local.library"),
  row({ code: "member" }, "MB ADE", "member aderente membre", [1019], "local.member"),
  row({ code: "group" }, "GR GRU", "group gruppo groupe", [], "local.group"),
  row({ code: "region" }, "RG REG", "region regione", [], "local.region"),
  row({ code: "holders" }, "NHLD NPOS", "holders possessori detenteurs", [], "local.holders"),
  row({ code: "added" }, "DADD DARR", "added aggiunto ajoute", [], "local.added"),
];

export function semanticsOf(target: Target): Semantics {
  const wanted = JSON.stringify(target);
  return SEMANTICS.find((each) => JSON.stringify(each.target) === wanted) as Semantics;
}

/** The list that scanning an index opens, if it has one. */
export function listOf(target: Target): ListName | undefined {
  if ("words" in target || "headings" in target) return target;
  return "code" in target && target.code === "dewey" ? { headings: "dewey" } : undefined;
}

/** `1993`, `>1993`, `<=1993`, `1990-1999`, `1990-`, `-1999`, `199*`, or several of them with commas. */
export function yearQuery(text: string): Query | undefined {
  const ranges = text.split(",").map((each) => yearRange(each.replace(/\s+/g, "")));
  return ranges.every((range) => range !== undefined) ? or(...ranges) : undefined;
}

function yearRange(text: string): Query | undefined {
  const [, relation, digits] = /^([<>]?=?|<>)(\d{1,4})$/.exec(text) ?? [];
  if (digits) {
    const year = Number(digits);
    const before: Query = { op: "year", to: relation === "<=" ? year : year - 1 };
    const after: Query = { op: "year", from: relation === ">=" ? year : year + 1 };
    if (relation === "<>") return or(before, after);
    return relation[0] === "<" ? before : relation[0] === ">" ? after : { op: "year", from: year, to: year };
  }
  const [, stem] = /^=?(\d{1,4})[*?]+$/.exec(text) ?? [];
  if (stem) return { op: "year", from: Number(stem.padEnd(4, "0")), to: Number(stem.padEnd(4, "9")) };
  const [, from, to] = /^=?(\d{1,4})?(?:[-–—]|\.\.)(\d{1,4})?$/.exec(text) ?? [];
  if (from && to) return { op: "year", from: Math.min(+from, +to), to: Math.max(+from, +to) };
  return from ? { op: "year", from: +from } : to ? { op: "year", to: +to } : undefined;
}

interface TermOptions {
  /** Words side by side, as opposed to anywhere in the index. */
  phrase?: boolean;
  /** `*` stands for any letters, and `?` for exactly one. */
  masked?: boolean;
  /** A heading is matched whole, as opposed to from its start. */
  whole?: boolean;
}

/** The query for one term in one index. There is none for a bad year, or a mask that the index cannot match. */
export function termQuery(target: Target, text: string, options: TermOptions = {}): Query | undefined {
  const masked = options.masked && /[*?]/.test(text);
  if ("year" in target) return yearQuery(text);
  if ("words" in target) {
    return {
      op: "words",
      index: target.words,
      text,
      ...(options.phrase && { phrase: true }),
      ...(masked && { masked }),
    };
  }
  if ("headings" in target) {
    if (masked && !/^[^*?]*\*$/.test(text)) return undefined;
    const match = masked ? "prefix" : options.whole ? "whole" : "start";
    return { op: "heading", index: target.headings, text: masked ? text.slice(0, -1) : text, match };
  }
  // A comma is part of a shelfmark, and parts the values of any other code.
  const values = (target.code === "shelfmark" ? [text] : text.split(",")).map((value) => value.trim()).filter(Boolean);
  const rangeOf = target.code === "holders" ? countRange : target.code === "added" ? dateRange : undefined;
  if (rangeOf && !values.every(rangeOf)) return undefined;
  const mask = ["isbn", "number", "shelfmark", "dewey"].includes(target.code) ? /\?|\*./ : /[*?]/;
  if (masked && values.some((value) => mask.test(value))) return undefined;
  return { op: "code", index: target.code, values };
}
