import type { HeadingIndex } from "../query/tree.ts";

/** Goes up with any change to the files or to the analysis of text. A site is rebuilt whole, so only one is read. */
export const FORMAT_VERSION = 3;
export const MANIFEST_PATH = "data/manifest.json";

/** Dictionaries whose tables are loaded when first needed. `vocabulary` and `backwards` hold words without postings. */
export type ListDictionary = HeadingIndex | "numbers" | "vocabulary" | "backwards";
export type DictionaryName = "words" | ListDictionary;

/** Where a dictionary's keys are. Shard `i` holds those from `from[i]` up to `from[i + 1]`. */
export interface ShardTable {
  from: string[];
  /** File names, all of one length, run together. */
  files: string;
  /** How many keys each shard holds. Only for the lists that give a facet. */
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
  columns: string;
  libraries: string;
  /** Only if the catalogue has Han characters: the sets of shapes of one character, for those that it has. */
  variants?: string;
  lists: Record<ListDictionary, string>;
}

/** What every page of results needs. It is loaded beside the first words. */
export interface Layout {
  /** Documents are numbered from the newest year down: each year with its count. Those without a year come last. */
  years: [year: number, count: number][];
  /** The main languages of the records, the commonest first. */
  languages: string[];
  briefs: BlockTable;
  attributes: BlockTable;
  contents: BlockTable;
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

/** What only some requests need. */
export interface Columns {
  records: BlockTable;
  ranks: Record<RankColumn, BlockTable>;
  headings: Record<HeadingColumn, BlockTable>;
}
