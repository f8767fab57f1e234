import { type Target, termQuery } from "../../../search/query/semantics.ts";
import { and, not, or, type Query } from "../../../search/query/tree.ts";
import { type Changes, oneOf, type Place } from "../address.ts";
import { INDEXES, type Index } from "../search/box-index.ts";

export const OPERATORS = ["and", "or", "not"] as const;
const MATCHES = ["all", "any", "phrase", "start"] as const;
export const LIMITERS = ["language", "type", "level", "country", "online"] as const;
export type Limiter = (typeof LIMITERS)[number];

export interface Row {
  operator: (typeof OPERATORS)[number];
  index: Index;
  match: (typeof MATCHES)[number];
  text: string;
}

interface Form {
  /** A short form's fields: the key of the label, the index, and how it is matched. */
  fields?: [label: string, index: Index, match?: Row["match"]][];
  limiters: readonly Limiter[];
  /** What the form is for. */
  fixed?: Query;
}

const ofType = (...values: string[]): Query => ({ op: "code", index: "type", values });

/** The general form, then ISAAC's templates. */
// biome-ignore format: one form a line
export const FORMS = {
  general: { limiters: LIMITERS },
  books: { fields: [["title", "title"], ["author", "author"], ["publisher", "publisher"], ["series", "series"], ["isbn", "isbn"]], limiters: ["language"], fixed: ofType("book") },
  serials: { fields: [["title", "title"], ["body", "author"], ["subject", "subject"], ["issn", "isbn"]], limiters: ["language", "country"], fixed: ofType("serial") },
  theses: { fields: [["title", "title"], ["author", "author"], ["subject", "subject"], ["university", "all"]], limiters: ["language"], fixed: ofType("thesis") },
  music: { fields: [["title", "title"], ["musician", "author"], ["label", "publisher"], ["instrument", "all"]], limiters: [], fixed: ofType("score", "sound") },
  subjects: { fields: [["subjectWords", "subject"], ["subjectStart", "subject", "start"], ["dewey", "dewey"]], limiters: ["language", "type"] },
} satisfies Record<string, Form> as Record<string, Form>;

export interface Filled {
  name: string;
  rows: Row[];
  /** The years `from` and `to`, the scope `in`, and the limiters. */
  limits: Record<string, string>;
}

export const blankRow = (index: Index = "all"): Row => ({ operator: "and", index, match: "all", text: "" });

const LIMIT_PARAMETERS = ["from", "to", "in", ...LIMITERS];

export function filledFrom(place: Place): Filled {
  const name = oneOf(Object.keys(FORMS), place.get("form"));
  const terms = place.getAll("term");
  const given = terms.map((text, n) => ({
    operator: oneOf(OPERATORS, place.getAll("operator")[n]),
    index: oneOf(INDEXES, place.getAll("index")[n]),
    match: oneOf(MATCHES, place.getAll("match")[n]),
    text,
  }));
  const fixed = FORMS[name].fields?.map(([, index, match = "all"], n) => ({
    ...blankRow(index),
    match,
    text: terms[n] ?? "",
  }));
  return {
    name,
    rows: fixed ?? (given.length > 0 ? given : (["title", "author", "all"] as const).map(blankRow)),
    limits: Object.fromEntries(LIMIT_PARAMETERS.map((key) => [key, place.get(key) ?? ""])),
  };
}

export function addressOf({ name, rows, limits }: Filled): Changes {
  const column = (key: keyof Row): string[] => rows.map((row) => row[key]);
  return {
    view: "form",
    form: name,
    term: column("text"),
    ...(!FORMS[name].fields && { operator: column("operator"), index: column("index"), match: column("match") }),
    ...Object.fromEntries(Object.entries(limits).filter(([, value]) => value)),
  };
}

/** What has been typed, moved to another form. Each text takes the field of its own index, or else a free one. */
export function movedTo(name: string, { rows, limits }: Filled): Filled {
  const typed = rows.filter(({ text }) => text.trim());
  const { fields, limiters } = FORMS[name];
  const kept = Object.fromEntries(["from", "to", "in", ...limiters].map((key) => [key, limits[key]]));
  if (!fields) return { name, rows: typed.length > 0 ? [...typed, blankRow()] : [], limits: kept };
  const moved = fields.map(([, index]) => blankRow(index));
  const hasField = (row: Row): number => Number(moved.some(({ index }) => index === row.index));
  for (const { index, text } of typed.sort((a, b) => hasField(b) - hasField(a))) {
    const free = moved.filter((row) => !row.text);
    const field = free.find((row) => row.index === index) ?? free[0] ?? moved[0];
    field.text = `${field.text} ${text}`.trim();
  }
  return { name, rows: moved, limits: kept };
}

const hasHeadings = (index: Index) =>
  index === "title" || index === "author" || index === "subject" || index === "series";
const isCoded = (index: Index) => index === "year" || index === "isbn" || index === "dewey";

export function matchesOf(index: Index): readonly Row["match"][] {
  return isCoded(index) ? ["all"] : hasHeadings(index) ? MATCHES : MATCHES.slice(0, -1);
}

function targetOf({ index, match }: Row): Target {
  if (index === "year") return { year: true };
  if (index === "isbn" || index === "dewey") return { code: index };
  return match === "start" && hasHeadings(index) ? { headings: index } : { words: index };
}

/** There is none for a text that the index cannot take, such as a year that is no year. */
export function rowQuery(row: Row): Query | undefined {
  const target = targetOf(row);
  // In a form a question mark ends a pasted title, and only an asterisk truncates.
  const text = row.text.replaceAll("?", " ").trim();
  const apart = "words" in target && row.match !== "phrase";
  // "Starts with" may stop within a word.
  const whole = "headings" in target ? text.replace(/\*?$/, "*") : text;
  const pieces = apart ? text.split(/\s+/).filter((word) => /[\p{L}\p{N}]/u.test(word)) : [whole];
  const terms = pieces.map((piece) => termQuery(target, piece, { masked: true, phrase: row.match === "phrase" }));
  if (terms.length === 0 || !terms.every((term) => term !== undefined)) return undefined;
  return row.match === "any" ? or(...terms) : and(...terms);
}

/** Rows are joined from the top down. The limiters then apply to the whole. */
export function formQuery({ name, rows, limits }: Filled): Query {
  let asked: Query | undefined;
  for (const row of rows) {
    const term = row.text.trim() ? rowQuery(row) : undefined;
    if (!term) continue;
    const wanted = row.operator === "not" ? not(term) : term;
    asked = asked ? (row.operator === "or" ? or : and)(asked, wanted) : wanted;
  }
  const { fixed, limiters } = FORMS[name];
  const years = termQuery({ year: true }, `${limits.from}-${limits.to}`);
  const codes = limiters.map((code) => (limits[code] ? termQuery({ code }, limits[code]) : undefined));
  return and(...[asked, fixed, years, ...codes].filter((query) => query !== undefined));
}
