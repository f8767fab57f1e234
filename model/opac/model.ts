import type { IndexKey } from "./query.ts";

export const SHAPES = ["repeated", "numbered", "parameters", "expression", "single"] as const;
export const PROTOCOLS = ["web", "sru", "z3950"] as const;
export type Protocol = (typeof PROTOCOLS)[number];

export type Indexes = Partial<Record<IndexKey, string>>;

/** One way in which an OPAC takes a search. */
export interface SearchForm {
  /** The address, with `{clauses}` where the fields go, or else with a hole for each field: `{title}`, `{query}`… */
  search?: string;
  /** One field: `{index}`, `{value}`, `{phrase}` (the value, quoted if it has spaces) and the row number `{n}`. */
  clause?: string;
  /** The clause for any-field words, where they need no index name. */
  keywords?: string;
  /** A name that ends in `?` is unconfirmed. */
  indexes?: Indexes;
}

/**
 * MAI's URL model: how a product spells a record's address and a search. In an address, `{url}` is the OPAC's own,
 * any other `{name}` is a constant of the site, and a part in `<…>` vanishes when its constant is not set.
 */
export interface UrlModel extends SearchForm {
  /** The product's name, as readers and statistics see it. */
  label: string;
  protocol?: Protocol;
  /** Where the product has one well-known site. */
  url?: string;
  /** What to cut from a pasted address to leave the base. Named groups become constants. */
  trim?: RegExp;
  constants?: Record<string, string>;
  /** Constants without which links are unlikely to work. */
  expects?: string[];

  record?: string;
  /** An id that does not match is of no use to the OPAC. */
  id?: { match?: string; replace?: string; pad?: number };
  /** A record's own id is taken for the OPAC's only if it has this shape, and is no OCLC number. */
  ownId?: RegExp;
  /** The address of a record of another kind, whose id is the first group of `match`. */
  otherRecord?: { match: RegExp; record: string };
  /** The scheme of a control number that the OPAC also knows records by. */
  controlNumber?: string;

  /** `expression` clauses are plain text, encoded as a whole; the others are written as they stand in the address. */
  shape?: (typeof SHAPES)[number];
  /** What stands between two clauses. */
  join?: string;
  firstRow?: number;
  /** A simpler form that is used when there is only one clause. */
  one?: SearchForm;
  /** Parameters for a year, or a span of years, that the product keeps outside its clauses. */
  year?: string;
  years?: string;
  /** The clause for a span of years. */
  range?: string;
  /** A clause added to every search, such as a limit to one library. */
  limit?: string;
  /** Parts of the grammar that no source confirms. `several` is the joining of clauses. */
  unconfirmed?: ("several" | "year")[];
  /** What becomes of a field that the OPAC has no index for. */
  missing?: "drop" | "keywords";

  /** Characters that the grammar reserves and cannot escape. Each becomes a space. */
  reserved?: string;
  /** Characters that take a backslash. */
  escaped?: string;
  /** Words that are operators in any case, and so are quoted. */
  operators?: string[];
  /** Words that are operators in capitals only, and so go in lower case. */
  capitalOperators?: string[];
  encoding?: "utf-8" | "latin-1";
}
