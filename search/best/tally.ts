// What the postings alone tell of each record: which of the query's words it holds, and how much of its title they are.
import type { DocSet } from "../evaluate/doc-set.ts";
import { NORM, TITLE_BIT, type Zone, zoneBits, zoneWeighting } from "../format/zones.ts";
import { CLOSENESS } from "./keywords.ts";
import type { Sought } from "./look-up.ts";

/** BM25F. Notes weigh more than in the exact search, because a topic is often stated only in a summary. */
const WEIGHTS: Record<Zone, number> = {
  title: 1.8,
  author: 1.8,
  otherTitle: 1.2,
  subject: 1.2,
  series: 0.6,
  publisher: 0.6,
  classification: 0.5,
  notes: 1,
};
const weightOf = zoneWeighting(WEIGHTS, 1, 0.6);

export const AUTHOR_BIT = zoneBits("author");
export const SUBJECT_BIT = zoneBits("subject");
const OTHER_TITLE_BIT = zoneBits("otherTitle");
/** The zones by which a reader names a book. */
export const NAMING = TITLE_BIT | AUTHOR_BIT | OTHER_TITLE_BIT;
/** How far a word is accounted for when it stands in any other zone. */
export const ELSEWHERE = 0.6;

/** The most that is added, as a multiple, when the query is a record's title, and when it names the author as well. */
const TITLE_BONUS = 3;
const AUTHOR_BONUS = 0.3;
/** A book by the author who is asked for counts as if the query were this much of its title. */
export const BY_THE_NAME = 0.8;

/** The counts that are kept for each document. */
const [TYPED, REQUIRED, CONTENT, GUESSED, NAMED, AUTHORED, IN_NAMES, IN_TITLE, TITLE, IN_PROPER, PROPER, COUNTS] =
  Array.from({ length: 12 }, (_, at) => at);

export class Tally {
  readonly keywords: Sought[];
  /** The records that hold any word but a small one, in no order. */
  readonly docs: number[] = [];
  /** How many keywords are not small. */
  readonly content: number;
  readonly weight: number;
  /** The query is an author's name in a good part of the records that have it. */
  readonly #isName: boolean;
  readonly #spoken: number;
  readonly #required: number;
  readonly #counts: Uint8Array;
  readonly #relevance: Float32Array;
  readonly #held: Float32Array;
  readonly #explained: Float32Array;

  constructor(keywords: Sought[], size: number, within?: DocSet) {
    this.keywords = keywords;
    const spoken = keywords.filter(({ silent }) => !silent);
    this.#spoken = spoken.length;
    this.content = spoken.filter(({ small }) => !small).length;
    this.#required = spoken.filter(({ small, required }) => required && !small).length;
    this.weight = spoken.reduce((sum, { weight }) => sum + weight, 0);
    this.#counts = new Uint8Array(size * COUNTS);
    [this.#relevance, this.#held, this.#explained] = [0, 0, 0].map(() => new Float32Array(size));
    const scratch = { scores: new Float32Array(size), closest: new Float32Array(size), marks: new Uint16Array(size) };
    // A silent word is taken to stand in a title where the word before it does, or else the first that is spoken.
    const widths = spoken.map(({ sign }) => Number(!sign));
    let last = -1;
    for (const { silent } of keywords) {
      if (silent) widths[Math.max(0, last)]++;
      else last++;
    }
    for (const small of [false, true]) {
      spoken.forEach((keyword, at) => {
        if (keyword.small === small) this.#add(keyword, widths[at], scratch, within);
      });
    }
    const complete = this.docs.filter(this.hasContent);
    this.#isName = complete.filter((doc) => this.#count(doc, IN_NAMES) === this.content).length * 3 >= complete.length;
  }

  #add(
    keyword: Sought,
    width: number,
    { scores, closest, marks }: { scores: Float32Array; closest: Float32Array; marks: Uint16Array },
    within?: DocSet,
  ): void {
    const { small, mask, weight } = keyword;
    const counts = this.#counts;
    const touched: number[] = [];
    for (const { docs, masks, norms, reading } of keyword.found) {
      const closeness = CLOSENESS[reading.kind];
      const factor = closeness * (reading.weight ?? 1);
      for (let p = 0; p < docs.length; p++) {
        const doc = docs[p];
        const zones = masks[p] & mask;
        if (!zones || (small ? this.#held[doc] === 0 : within && !within.has(doc))) continue;
        const norm = norms[p] & NORM;
        if (scores[doc] === 0) touched.push(doc);
        scores[doc] = Math.max(scores[doc], factor * weightOf(masks[p], mask, norm));
        closest[doc] = Math.max(closest[doc], closeness);
        // The zones, and above them the norm in the title.
        marks[doc] |= zones & TITLE_BIT && !(marks[doc] & TITLE_BIT) ? zones | (norm << 8) : zones;
      }
    }
    for (const doc of touched) {
      const [at, zones, norm] = [doc * COUNTS, marks[doc] & 255, marks[doc] >> 8];
      if (this.#held[doc] === 0) this.docs.push(doc);
      this.#relevance[doc] += weight * scores[doc];
      this.#held[doc] += weight;
      this.#explained[doc] += weight * closest[doc] * (zones & NAMING ? 1 : ELSEWHERE);
      if (closest[doc] > CLOSENESS.form + 0.01) counts[at + TYPED]++;
      if (!small) {
        counts[at + CONTENT]++;
        if (closest[doc] < CLOSENESS.guess + 0.01) counts[at + GUESSED]++;
        if (keyword.required) counts[at + REQUIRED]++;
        if (zones & NAMING) counts[at + NAMED]++;
        if (zones & AUTHOR_BIT && !(zones & SUBJECT_BIT)) counts[at + IN_NAMES]++;
        if (zones & AUTHOR_BIT && !(zones & TITLE_BIT)) counts[at + AUTHORED]++;
      }
      if (zones & TITLE_BIT) {
        counts[at + IN_TITLE] += width;
        if (norm & 1) counts[at + IN_PROPER] += width;
        counts[at + (norm & 1 ? PROPER : TITLE)] = norm >> 1;
      }
      scores[doc] = closest[doc] = marks[doc] = 0;
    }
  }

  #count(doc: number, which: number): number {
    return this.#counts[doc * COUNTS + which];
  }

  /** It has every word as typed, if perhaps in another script. */
  hasEveryWord = (doc: number): boolean => this.#count(doc, TYPED) === this.#spoken;
  /** It has every word but the small ones, in some form or likely spelling. */
  hasContent = (doc: number): boolean => this.words(doc) === this.content && this.#count(doc, GUESSED) === 0;
  hasRequired = (doc: number): boolean => this.#count(doc, REQUIRED) === this.#required;
  /** Every word but the small ones is in its titles or names. */
  isNamed = (doc: number): boolean => this.#count(doc, NAMED) === this.content;
  isAuthored = (doc: number): boolean => this.#count(doc, AUTHORED) > 0;
  /** The query is a name, and the record is by that author, not merely about them. */
  isBy = (doc: number): boolean => this.#isName && this.#count(doc, IN_NAMES) === this.content;
  /** How many words it has, less the small ones. */
  words = (doc: number): number => this.#count(doc, CONTENT);
  /** The share of the query that it holds, by weight. */
  share = (doc: number): number => this.#held[doc] / this.weight;
  relevance = (doc: number): number => this.#relevance[doc];

  /** How much of its title, or of its title proper, the query holds. The first word missing may be only an article. */
  coverage(doc: number): number {
    const share = (words: number, length: number): number =>
      length === 0 ? 0 : words >= length ? 1 : (words + 0.5) / length;
    return Math.max(
      share(this.#count(doc, IN_TITLE), this.#count(doc, TITLE)),
      0.97 * share(this.#count(doc, IN_PROPER), this.#count(doc, PROPER)),
    );
  }

  score(doc: number): number {
    const [own, explained] = [this.coverage(doc), this.#explained[doc] / this.weight];
    // A book by the author gains nothing by having the name in its title too.
    const coverage = this.isBy(doc) && own < BY_THE_NAME ? BY_THE_NAME * (own > 0 ? 0.75 : 1) : own;
    const bonus = TITLE_BONUS * (coverage * explained) ** 2 * (this.isAuthored(doc) ? 1 + AUTHOR_BONUS : 1);
    return this.#relevance[doc] * (1 + bonus);
  }
}
