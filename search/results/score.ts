import type { DocSet } from "../evaluate/doc-set.ts";
import type { Evaluation, Evidence } from "../evaluate/match.ts";
import type { Slot } from "../evaluate/plan.ts";
import { narrowed, type Terms } from "../evaluate/terms.ts";
import {
  frequencyOfNorm,
  LONGEST_TITLE,
  NORM,
  normalisedFrequency,
  TITLE_BIT,
  ZONES,
  type Zone,
} from "../format/zones.ts";
import type { Site } from "../site/site.ts";

/** BM25F: a word's frequency in each zone is weighted, and the sum saturates. */
const WEIGHTS: Record<Zone, number> = {
  title: 5,
  author: 4,
  otherTitle: 2,
  subject: 1.5,
  series: 1,
  publisher: 0.8,
  classification: 0.6,
  notes: 0.5,
};
const SATURATION = 4;
/** A synonym, another spelling or another form counts less than what was typed. */
const NOT_AS_TYPED = 0.75;
/** A whole heading in common says more than a word. */
const HEADING_WEIGHT = 1.5;

/** What a score is multiplied by when the query is a record's whole title, or its title proper. */
const WHOLE_TITLE = 4;
const TITLE_PROPER = 2;
/** The most that is added, as a share, when the query has most of a title's words among others. */
const NEAR_TITLE = 0.5;

/** By the zones that are searched: the weight of each mask and norm, filled in as they are met. */
const weightTables = new Map<number, Float32Array>();

function weightOf(mask: number, searched: number, norm: number): number {
  let frequency = 0;
  ZONES.forEach((zone, bit) => {
    if (!(mask & searched & (1 << bit))) return;
    // The norm describes only the first zone of the mask.
    const first = (mask & -mask) === 1 << bit;
    const own = bit === 0 ? normalisedFrequency("title", 1, norm >> 1) : first ? frequencyOfNorm(norm) : 1;
    frequency += WEIGHTS[zone] * own;
  });
  return frequency / (SATURATION + frequency);
}

export const rarity = (count: number, size: number): number =>
  Math.log(1 + (Math.max(0, size - count) + 0.5) / (count + 0.5));

/** Scores the documents of one result. Its arrays are indexed by document, and are kept from one search to the next. */
class Scorer {
  readonly #scores: Float32Array;
  /** While a slot is read: the best of its terms so far, negative if none of them is in the title. */
  readonly #best: Float32Array;
  /** How many of the query's words the title holds, and the longest `titleNorm` among them. */
  readonly #covered: Uint16Array;
  readonly #titleNorms: Uint8Array;

  constructor(size: number) {
    this.#scores = new Float32Array(size);
    this.#best = new Float32Array(size);
    this.#covered = new Uint16Array(size);
    this.#titleNorms = new Uint8Array(size);
  }

  /** The score of each document. `found` and `docs` are the same documents, as a set and as a list. */
  score(found: DocSet, docs: Uint32Array, evidence: Evidence[], terms: Terms): Float32Array {
    let words = 0;
    for (const each of evidence) {
      if ("terms" in each) {
        this.#addSlot(found, docs, each, each.mask, terms);
        if (each.mask & TITLE_BIT) words += each.width;
        continue;
      }
      const score = HEADING_WEIGHT * rarity(each.docs.count(), found.size);
      for (const doc of docs) if (each.docs.has(doc)) this.#scores[doc] += score;
    }
    const scores = new Float32Array(docs.length);
    for (let at = 0; at < docs.length; at++) {
      const doc = docs[at];
      scores[at] = this.#scores[doc] * titleFactor(this.#covered[doc], this.#titleNorms[doc], words);
      this.#scores[doc] = this.#covered[doc] = this.#titleNorms[doc] = 0;
    }
    return scores;
  }

  #addSlot(found: DocSet, listed: Uint32Array, slot: Slot, searched: number, terms: Terms): void {
    const [best, titleNorms] = [this.#best, this.#titleNorms];
    const weights = weightTables.get(searched) ?? new Float32Array(256 * (NORM + 1));
    weightTables.set(searched, weights);
    const idf = rarity(terms.weight({ any: slot.terms }), found.size);
    const touched: Uint32Array[] = [];
    slot.terms.forEach((term, index) => {
      const factor = idf * (index === 0 && slot.width > 0 ? 1 : NOT_AS_TYPED);
      for (const word of terms.words(term)) {
        const { docs, masks, norms, unwanted } = narrowed(word, listed);
        touched.push(docs);
        for (let p = 0; p < docs.length; p++) {
          const doc = docs[p];
          const mask = masks[p];
          const norm = norms[p] & NORM;
          if (!(mask & searched) || norms[p] & unwanted || !found.has(doc)) continue;
          const kind = mask * (NORM + 1) + norm;
          weights[kind] ||= weightOf(mask, searched, norm);
          const inTitle = mask & searched & TITLE_BIT;
          const score = Math.max(Math.abs(best[doc]), factor * weights[kind]);
          best[doc] = inTitle || best[doc] > 0 ? score : -score;
          if (inTitle && norm > titleNorms[doc]) titleNorms[doc] = norm;
        }
      }
    });
    for (const docs of touched) this.#settle(docs, slot.width);
  }

  #settle(docs: Uint32Array, width: number): void {
    const best = this.#best;
    for (let p = 0; p < docs.length; p++) {
      const doc = docs[p];
      if (best[doc] === 0) continue;
      this.#scores[doc] += Math.abs(best[doc]);
      if (best[doc] > 0) this.#covered[doc] += width;
      best[doc] = 0;
    }
  }
}

const scorers = new WeakMap<Site, Scorer>();

export function scoresOf(
  { site, terms }: Evaluation,
  found: DocSet,
  docs: Uint32Array,
  evidence: Evidence[],
): Float32Array {
  const scorer = scorers.get(site) ?? new Scorer(site.size);
  scorers.set(site, scorer);
  return scorer.score(found, docs, evidence, terms);
}

/** Tells an exact title by counting: the query has as many words as the title, and all of them are in it. */
function titleFactor(covered: number, norm: number, words: number): number {
  if (covered === 0) return 1;
  const length = norm >> 1;
  const counted = Math.min(covered, LONGEST_TITLE);
  if (covered === words && counted === length) return norm & 1 ? TITLE_PROPER : WHOLE_TITLE;
  const share = Math.min(counted, length) / Math.max(counted, length);
  return 1 + (NEAR_TITLE * share * share * covered) / words;
}
