import type { Form, Level, MaterialType } from "../model/record/document.ts";
import type { UnionRecord } from "../model/record/union-record.ts";
import type { HeadingIndex, Query, WordIndex } from "./query/tree.ts";

/**
 * What the browser, the `search` command and the servers ask of a built site. Arguments and answers are plain data,
 * so they cross to a worker as they are. A method that cannot answer rejects with a `SearchError`.
 */
export interface Engine {
  about(): Promise<About>;
  search(request: SearchRequest): Promise<SearchResult>;
  /** Facets alone. Ask here for `author` and `subject`, which load much more than the others. */
  facets(selection: Selection, names: FacetName[]): Promise<Facets>;
  /** The full records of one page of a search. */
  fetch(request: SearchRequest): Promise<Fetched>;
  record(id: string): Promise<RecordLookup>;
  /** Reads a CCL command without running it, to learn whether it is a `find` or a `scan`. */
  command(text: string, sets?: Sets): Promise<Command>;
  scan(request: ScanRequest): Promise<ScanResult>;
  /** The next level of the Dewey tree or of a subject's subdivisions. */
  branches(request: BranchRequest): Promise<Branch[]>;
  /** Completions of what has been typed in the box. Each has hits within the scope. */
  suggest(text: string, scope?: Scope): Promise<Suggestion[]>;
  /** Searches close to one that found nothing, the likeliest first. Each has hits. */
  waysOut(selection: Selection): Promise<WayOut[]>;
  libraries(): Promise<{ libraries: Library[]; groups: LibraryGroup[]; formerIds: [former: string, id: string][] }>;
  /** Every record, the newest first. The one method that cannot cross to a worker. */
  records(): AsyncIterable<UnionRecord>;
}

/** Gives a file by its path from the site's root, gzipped or not. It rejects if it cannot. */
export type Load = (path: string) => Promise<Uint8Array>;

export interface About {
  /** Changes whenever any data file does. */
  build: string;
  records: number;
}

/** Earlier searches by number or name. A set is the `set` of its result. */
export type Sets = Record<string, Query>;

/** The three ways to ask. An empty box finds everything. */
export type Ask = { box: string } | { ccl: string; sets?: Sets } | { tree: Query };

export type Command = { verb: "find"; query: Query } | { verb: "scan"; list: ListName; from: string };

/** A logical database. `library` holds a copy; `member` holds a copy or sent the record, as do a group's members. */
export type Scope = { library: string } | { member: string } | { group: string } | { region: string };

export const CHEAP_FACETS = ["library", "group", "type", "language", "year", "online"] as const;
export const FACETS = [...CHEAP_FACETS, "region", "country", "level", "author", "subject"] as const;
export type FacetName = (typeof FACETS)[number];

/** Any of `values`, or with `exclude` none of them. A year is `1990`, `1990-1999`, `1990-` or `-1999`. */
export interface Filter {
  facet: FacetName;
  values: string[];
  exclude?: boolean;
}

/** All that decides which records are found. */
export interface Selection {
  ask: Ask;
  scope?: Scope;
  filters?: Filter[];
  /** Also match other forms of each word, by the rules of each record's language. */
  forms?: boolean;
  /** Read the box forgivingly, and rank as a catalogue does. A command or a tree is always matched exactly. */
  best?: boolean;
  /** One hit for each work: the edition that fits best. */
  works?: boolean;
  /** Of all that is found, only the editions of the work of the record with this id. */
  work?: string;
}

/** Records that lack the year or the author come last, whichever the direction. */
export const SORTS = ["relevance", "newest", "oldest", "title", "title-desc", "author", "author-desc"] as const;
export type Sort = (typeof SORTS)[number];

export interface SearchRequest extends Selection {
  sort?: Sort;
  /** From 0. */
  offset?: number;
  /** 20 unless given. With 0, only the total and the facets are worked out. */
  limit?: number;
  facets?: readonly FacetName[];
  /** "My library": when sorting by relevance, what it holds comes first. */
  prefer?: string;
}

export interface SearchResult {
  /** How many hits there are: works, if `works` was asked for. */
  total: number;
  /** How many records were found. Facets count these. */
  records: number;
  loosened?: Loosened;
  hits: Hit[];
  facets: Facets;
  /** What was asked, as a tree. */
  query: Query;
  /** The same with its scope and filters: what to keep as a numbered or named set. */
  set: Query;
  /** For `highlight` in `highlight.ts`. */
  marks: string[];
}

export interface Fetched {
  total: number;
  records: UnionRecord[];
  /** For each record, how many editions of its work were found, if `works` was asked for. */
  editions?: number[];
  /** For each record of a forgiving search, why it matched, if its title and authors do not show that. */
  matched?: (Matched | null)[];
  loosened?: Loosened;
}

/** How a forgiving search went beyond the exact one, as shown by its best near match. */
export interface Loosened {
  /** How many records the exact search finds, filters aside. A long query in a large catalogue may not learn it. */
  exact?: number;
  /** Words that were taken in another form or spelling. */
  changed: { from: string; to: string }[];
  /** Words that were not required. */
  without: string[];
}

/** Where a record has the words that its brief does not show: a quotation from it, or only the words and their zone. */
export type Matched =
  | { kind: "title" | "contents"; text: string }
  | { kind: "subject" | "series" | "otherTitle" | "classification" | "publisher" | "notes"; words: string[] };

/** The brief record. */
export interface Hit {
  id: string;
  title: string;
  /** The title in its original script. */
  scriptTitle?: string;
  /** The first three names, those responsible for the work first. */
  authors: string[];
  edition?: string;
  place?: string;
  publisher?: string;
  year?: number;
  /** The date as written, if it gives no year. */
  date?: string;
  forms?: Form[];
  /** Given only if the site has covers. */
  cover?: string;
  /** Given only if the site takes covers from a provider. */
  firstIsbn?: string;
  /** The set or host of a volume or an article. */
  parent?: string;
  languages: string[];
  type: MaterialType;
  level: Level;
  online: boolean;
  /** The ids of the libraries that hold it. */
  libraries: string[];
  /** How many editions of the work were found, if there are several and the hit stands for them all. */
  editions?: number;
  matched?: Matched;
}

/**
 * Exact counts, the largest first; years run upwards, one value a year. `author` and `subject` give the leading 20,
 * the others every value. A facet is counted without its own including filter, so that more values can be chosen.
 */
export type Facets = Partial<Record<FacetName, FacetValue[]>>;

export interface FacetValue {
  /** What a `Filter` takes: an id, a code, a year, a heading, or `yes` and `no` for `online`. */
  value: string;
  count: number;
}

export type RecordLookup =
  /** The record's id differs from the one asked for if that was retired. */
  { status: "found"; record: UnionRecord } | { status: "withdrawn" } | { status: "unknown" };

/** A list of whole headings, or a dictionary of words. */
export type ListName = { headings: HeadingIndex } | { words: WordIndex };

export interface ScanRequest {
  list: ListName;
  /** Where to open the list, as typed. */
  from?: string;
  /** In place of `from`: the `previous` or `next` of an earlier page. */
  cursor?: string;
  /** 20 unless given. */
  limit?: number;
  /** How many of the entries come before `from`. */
  before?: number;
  /** Opens a dictionary at the stem of `from` in this language (`it` or `ita`). */
  stem?: string;
  /** Lists only main subject headings, each counted with its subdivisions: the top of the subject tree. */
  top?: boolean;
  scope?: Scope;
}

export interface ScanResult {
  entries: Entry[];
  /** Which entry is the first at or after `from`. */
  position: number;
  /** Whether `from` itself is in the list. */
  found: boolean;
  previous?: string;
  next?: string;
  /** If `from` is not in this dictionary, the others that have it. */
  elsewhere: { words: WordIndex; count: number }[];
}

export interface Entry {
  /** A heading in full, with its diacritics, or a word in its searchable form. */
  text: string;
  count: number;
  /** For a see-reference, the heading in use. */
  see?: string;
  /** Finds the entry's records. `toBox` writes it as text for the box. */
  query: Query;
}

export interface BranchRequest {
  tree: "dewey" | "subject";
  /** The `value` of a branch, or a main subject heading. The top of the Dewey tree is the empty string. */
  parent: string;
  scope?: Scope;
}

export interface Branch {
  /** `8`, `85`, `853`, `853.9`; or a subject with its subdivisions. */
  value: string;
  /** `800`, `850`, `853`, `853.9`; or the last subdivision. */
  label: string;
  /** What the records say that a Dewey number means. */
  caption?: string;
  /** With all that is under it. */
  count: number;
  leaf: boolean;
  query: Query;
}

export interface Suggestion {
  kind: "words" | "title" | "author" | "subject";
  text: string;
  count: number;
  /** What to search for. */
  box: string;
}

export type WayOut = {
  total: number;
  /** The whole new search. It is asked in the same way as the old one. */
  selection: Selection;
} & (
  | { kind: "spelling"; text: string }
  | { kind: "forms" }
  /** The same words in another index, or in all of them. */
  | { kind: "index"; index: WordIndex | "number" | "shelfmark" }
  /** The words of a phrase or a heading in any order. */
  | { kind: "any-order" }
  | { kind: "without-word"; text: string }
  | { kind: "without-filter"; filter: Filter }
  | { kind: "without-filters" }
  | { kind: "without-scope" }
);

export interface Library {
  id: string;
  name: string;
  isil?: string;
  region?: string;
  city?: string;
  /** How many records it holds. */
  records: number;
}

export interface LibraryGroup {
  id: string;
  name: string;
  /** Through any groups that it holds. */
  members: string[];
}
