import type { WordIndex } from "../query/tree.ts";

/** DUO's segments, the most telling first. A posting's mask has one bit for each that holds the word. */
export const SEGMENTS = [
  "title",
  "author",
  "otherTitle",
  "subject",
  "series",
  "publisher",
  "classification",
  "notes",
] as const;
export type Segment = (typeof SEGMENTS)[number];

const bits = (...segments: Segment[]): number =>
  segments.reduce((mask, segment) => mask | (1 << SEGMENTS.indexOf(segment)), 0);

export const TITLE_BIT = bits("title");

export const INDEX_MASKS: Record<WordIndex, number> = {
  all: bits(...SEGMENTS),
  title: bits("title", "otherTitle", "series"),
  author: bits("author"),
  subject: bits("subject"),
  publisher: bits("publisher"),
  series: bits("series"),
  classification: bits("classification"),
  notes: bits("notes"),
};

/**
 * A posting's "fit" is the part of its score that is worked out at build time, for the first segment of its mask.
 * In a title it is `titleFit`; elsewhere it is `frequencyFit`. It rests on constants and not on the catalogue's
 * averages, so that one changed record does not change every posting.
 */
export const FIT = 127;
/** The term occurs only as words run together ("dellarte"), so truncation and the dictionaries pass over it. */
export const JOINED = 128;

export const LONGEST_TITLE = 63;

/** The number of words of the title proper, or of the whole title if the word comes later; and whether more follows. */
export const titleFit = (words: number, continues: boolean): number =>
  Math.min(words, LONGEST_TITLE) * 2 + Number(continues);

const USUAL_LENGTHS: Record<Segment, number> = {
  title: 8,
  author: 8,
  otherTitle: 10,
  subject: 16,
  series: 6,
  publisher: 5,
  classification: 10,
  notes: 40,
};
const LENGTH_WEIGHT = 0.6;
const NEUTRAL_FIT = 3;

/** BM25's term frequency, normalised by the length of the segment. */
export const normalisedFrequency = (segment: Segment, frequency: number, length: number): number =>
  frequency / (1 - LENGTH_WEIGHT + (LENGTH_WEIGHT * length) / USUAL_LENGTHS[segment]);

/** In steps of a factor of two: few values compress well. */
export const frequencyFit = (normalised: number): number =>
  Math.max(0, Math.min(NEUTRAL_FIT + 2, Math.round(Math.log2(normalised)) + NEUTRAL_FIT));

export const frequencyOfFit = (fit: number): number => 2 ** (fit - NEUTRAL_FIT);
