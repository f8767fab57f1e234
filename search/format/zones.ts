import type { WordIndex } from "../query/tree.ts";

/** The parts of a record whose words are told apart, the most telling first. A posting's mask has one bit for each that holds the word. */
export const ZONES = [
  "title",
  "author",
  "otherTitle",
  "subject",
  "series",
  "publisher",
  "classification",
  "notes",
] as const;
export type Zone = (typeof ZONES)[number];

export const zoneBits = (...zones: Zone[]): number =>
  zones.reduce((mask, zone) => mask | (1 << ZONES.indexOf(zone)), 0);

export const TITLE_BIT = zoneBits("title");

export const INDEX_MASKS: Record<WordIndex, number> = {
  all: zoneBits(...ZONES),
  title: zoneBits("title", "otherTitle", "series"),
  author: zoneBits("author"),
  subject: zoneBits("subject"),
  publisher: zoneBits("publisher"),
  series: zoneBits("series"),
  classification: zoneBits("classification"),
  notes: zoneBits("notes"),
};

/**
 * A posting's "norm" is the part of its score that is worked out at build time, for the first zone of its mask.
 * In a title it is `titleNorm`; elsewhere it is `frequencyNorm`. It rests on constants and not on the catalogue's
 * averages, so that one changed record does not change every posting.
 */
export const NORM = 127;
/** The term occurs only as words run together ("dellarte"), so truncation and the dictionaries pass over it. */
export const JOINED = 128;

export const LONGEST_TITLE = 63;

/** The number of words of the title proper, or of the whole title if the word comes later; and whether more follows. */
export const titleNorm = (words: number, continues: boolean): number =>
  Math.min(words, LONGEST_TITLE) * 2 + Number(continues);

const USUAL_LENGTHS: Record<Zone, number> = {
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
const NEUTRAL_NORM = 3;

/** BM25's term frequency, normalised by the length of the zone. */
export const normalisedFrequency = (zone: Zone, frequency: number, length: number): number =>
  frequency / (1 - LENGTH_WEIGHT + (LENGTH_WEIGHT * length) / USUAL_LENGTHS[zone]);

/** In steps of a factor of two: few values compress well. */
export const frequencyNorm = (normalised: number): number =>
  Math.max(0, Math.min(NEUTRAL_NORM + 2, Math.round(Math.log2(normalised)) + NEUTRAL_NORM));

/** BM25F for one posting. The norm describes only the first zone of the mask; any other has the `usual` frequency. */
export function zoneWeighting(weights: Record<Zone, number>, saturation: number, usual: number) {
  const tables: Float32Array[] = [];
  return (mask: number, searched: number, norm: number): number => {
    tables[searched] ??= new Float32Array(256 * (NORM + 1));
    const kind = mask * (NORM + 1) + norm;
    if (tables[searched][kind] === 0) {
      const own = mask & TITLE_BIT ? normalisedFrequency("title", 1, norm >> 1) : 2 ** (norm - NEUTRAL_NORM);
      const frequencyIn = (bit: number): number => (mask & searched & bit ? ((mask & -mask) === bit ? own : usual) : 0);
      const frequency = ZONES.reduce((sum, zone, at) => sum + weights[zone] * frequencyIn(1 << at), 0);
      tables[searched][kind] = frequency / (saturation + frequency);
    }
    return tables[searched][kind];
  };
}
