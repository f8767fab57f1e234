/** The one query tree. The box, the guided forms, CCL, CQL and Z39.50 all come down to it. It is plain JSON. */
export type Query =
  | { op: "everything" }
  | WordsQuery
  | NearQuery
  | HeadingQuery
  | CodeQuery
  | YearQuery
  /** Records that share a name, subject, series, class or title word with this one, the most alike first. */
  | { op: "like"; id: string }
  | { op: "and" | "or"; of: Query[] }
  | { op: "not"; of: Query };

export const WORD_INDEXES = [
  "all",
  "title",
  "author",
  "subject",
  "publisher",
  "series",
  "classification",
  "notes",
] as const;
export type WordIndex = (typeof WORD_INDEXES)[number];

export const HEADING_INDEXES = ["author", "title", "subject", "series", "dewey"] as const;
export type HeadingIndex = (typeof HEADING_INDEXES)[number];

export type CodeIndex =
  /** ISBN and ISSN, however they are written. */
  | "isbn"
  /** Control numbers, and the members' own record ids. */
  | "number"
  /** The union record's id. */
  | "id"
  /** All the editions of a work, by the id of any of them. */
  | "work"
  /** A class and all that is under it: `85`, `853.9`. */
  | "dewey"
  | "shelfmark"
  | "language"
  | "country"
  | "type"
  | "level"
  /** `yes` or `no`. */
  | "online"
  /** Holds a copy. By id, ISIL or name. */
  | "library"
  /** Holds a copy or sent the record. By id. */
  | "member"
  /** How many libraries hold a copy: `1`, `<=2`, `2-5`. */
  | "holders"
  /** When it entered the catalogue: `2026-12`, `>2026-11-30`. */
  | "added"
  | "group"
  | "region";

/** Codes that are looked up in a dictionary. The others are tested on each record that the rest of a query finds. */
export const LOOKED_UP: readonly CodeIndex[] = ["isbn", "number", "id", "work", "dewey", "shelfmark", "added"];

/** Every word of `text`, as typed: the engine analyses it. Text without a word matches nothing. */
export interface WordsQuery {
  op: "words";
  index: WordIndex;
  text: string;
  /** Side by side, in this order, within one heading or note. */
  phrase?: boolean;
  /** In `text`, `*` stands for any letters and `?` for exactly one. Otherwise both are punctuation. */
  masked?: boolean;
  /** Also other forms of each word, by the rules of each record's language. */
  forms?: boolean;
}

/** Two words or phrases within one heading or note. Each side keeps to its own index. */
interface NearQuery {
  op: "near";
  left: Proximate;
  right: Proximate;
  /** In words, at most. Neighbours are 1 apart. */
  distance: number;
  /** `left` comes first. */
  ordered: boolean;
}

/** What can stand beside a proximity operator. Several words are taken as a phrase. */
export type Proximate = WordsQuery | NearQuery;

export interface HeadingQuery {
  op: "heading";
  index: HeadingIndex;
  /** Subdivisions, and the dates of a name, follow ` -- `. */
  text: string;
  /**
   * `start`: the heading begins with these whole words. `prefix`: the last of them may be unfinished.
   * `whole`: it has these words and no more. `exact`: it is this very entry of the list, subdivided the same way.
   * `under`: it is this entry or a subdivision of it; for a name with dates, it is this person and no namesake.
   */
  match: "start" | "prefix" | "whole" | "exact" | "under";
}

/** Any of the values. An `isbn`, `number` or `shelfmark` that ends in `*` is truncated. */
export interface CodeQuery {
  op: "code";
  index: CodeIndex;
  values: string[];
}

/** Both ends count. A record without a year matches only a range that overlaps the period of its uncertain date. */
export interface YearQuery {
  op: "year";
  from?: number;
  to?: number;
}

export const EVERYTHING: Query = { op: "everything" };

function joined(op: "and" | "or", queries: Query[]): Query {
  const of = queries.flatMap((query) => (query.op === op ? query.of : [query]));
  return of.length === 1 ? of[0] : { op, of };
}

/** Of no queries at all, everything. */
export const and = (...queries: Query[]): Query => (queries.length ? joined("and", queries) : EVERYTHING);
/** Of no queries at all, nothing. */
export const or = (...queries: Query[]): Query => joined("or", queries);
export const not = (query: Query): Query => ({ op: "not", of: query });

export function childrenOf(query: Query): Query[] {
  if (query.op === "and" || query.op === "or") return query.of;
  if (query.op === "near") return [query.left, query.right];
  return query.op === "not" ? [query.of] : [];
}

/** A copy with each leaf rewritten. Negated parts stay as they are unless `negated` is set. */
export function mapLeaves(query: Query, rewrite: (leaf: Query) => Query, negated = false): Query {
  const map = (child: Query): Query => mapLeaves(child, rewrite, negated);
  if (query.op === "and" || query.op === "or") return { op: query.op, of: query.of.map(map) };
  if (query.op === "near")
    return { ...query, left: map(query.left) as Proximate, right: map(query.right) as Proximate };
  if (query.op === "not") return negated ? not(map(query.of)) : query;
  return rewrite(query);
}

/** The leaves that a record is asked to match: not those that it must not. */
export function positiveLeaves(query: Query): Query[] {
  if (query.op === "not") return [];
  return "of" in query || query.op === "near" ? childrenOf(query).flatMap(positiveLeaves) : [query];
}
