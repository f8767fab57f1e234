import type { HeadingIndex } from "../query/tree.ts";

/** Goes up with any change to the files or to the analysis of text. A site is rebuilt whole, so only one is read. */
export const FORMAT_VERSION = 4;
export const MANIFEST_PATH = "data/manifest.json";

/** Dictionaries whose tables are loaded when first needed. `vocabulary` and `backwards` hold words without postings. */
export type ListDictionary = HeadingIndex | "numbers" | "vocabulary" | "backwards";
export type DictionaryName = "words" | ListDictionary;

/** Where a dictionary's keys are. Shard `i` holds those from `from[i]` up to `from[i + 1]`. */
export interface ShardTable {
  from: string[];
  /** File names, all of one length, run together. */
  files: string;
  /** How many keys each shard holds. Only for the lists that give a facet. A delta counts for the base's shards. */
  sizes?: number[];
}

/** Files that each cover a run of document numbers, from 0 on. */
export interface BlockTable {
  sizes: number[];
  files: string;
}

/** Holds just what a first search needs to ask for its words. Any other string in it is the name of a file. */
export interface Manifest {
  version: number;
  build: string;
  records: number;
  words: ShardTable;
  synonyms: string[][];
  layout: string;
  blocks: string;
  columns: string;
  libraries: string;
  /** Only if the catalogue has Han characters: the sets of shapes of one character, for those that it has. */
  variants?: string;
  lists: Record<ListDictionary, string>;
  /** Only if records have changed since the base, which `words`, `blocks`, `columns` and `lists` describe. */
  delta?: Delta;
}

/** The records that are new or changed since the base, as a segment of their own, numbered from 0. */
export interface Delta extends Pick<Manifest, "words" | "blocks" | "columns" | "lists"> {
  renumbering: string;
}

/** The text of a delta's key that has no postings and has left its dictionary. */
export const GONE = "\0";

/** A segment's blocks for a page of hits. */
export interface HitBlocks {
  briefs: BlockTable;
  contents: BlockTable;
}

/** What every page of results needs, in today's numbers: every build writes it whole. It is loaded beside the first words. */
export interface Layout {
  /** Documents are numbered from the newest year down: each year with its count. Those without a year come last. */
  years: [year: number, count: number][];
  /** The main languages of the records, the commonest first. */
  languages: string[];
  attributes: BlockTable;
  /** For each later edition of a work, how many documents back its first one is. */
  works: BlockTable;
  /** Ids by library number. One that no record mentions is left empty. */
  libraries: string[];
  formerIds: [former: string, id: string][];
  /** Library numbers by group id. */
  groups: [id: string, libraries: number[]][];
}

export type RankColumn = "title" | "author";
export type HeadingColumn = "author" | "subject";

/** Something for each of the columns that give a document its ranks in the sorts, and its headings for the facets. */
export interface NumberColumns<T> {
  ranks: Record<RankColumn, T>;
  headings: Record<HeadingColumn, T>;
}

/** What only some requests need. */
export interface Columns extends NumberColumns<BlockTable> {
  records: BlockTable;
  /** Only in a delta, whose own columns hold today's values: the files of the `Shift` of each of the base's columns. */
  shifts?: NumberColumns<string>;
}

/** Makes something for each column. `of` picks that column's part of anything. */
export function eachColumn<T>(
  make: (kind: "ranks" | "facets", of: <Part>(columns: NumberColumns<Part>) => Part) => T,
): NumberColumns<T> {
  return {
    ranks: { title: make("ranks", ({ ranks }) => ranks.title), author: make("ranks", ({ ranks }) => ranks.author) },
    headings: {
      author: make("facets", ({ headings }) => headings.author),
      subject: make("facets", ({ headings }) => headings.subject),
    },
  };
}
