import type { DocSet } from "../evaluate/doc-set.ts";
import type { Evidence } from "../evaluate/match.ts";
import type { Slot } from "../evaluate/plan.ts";
import { narrowed, type Terms } from "../evaluate/terms.ts";
import { LONGEST_TITLE, NORM, TITLE_BIT, type Zone, zoneWeighting } from "../format/zones.ts";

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

const weightOf = zoneWeighting(WEIGHTS, SATURATION, 1);

export const rarity = (count: number, size: number): number =>
  Math.log(1 + (Math.max(0, size - count) + 0.5) / (count + 0.5));

/** Indexed by document. */
interface Sums {
  scores: Float32Array;
  /** While a slot is read: the best of its terms so far, negative if none of them is in the title. */
  best: Float32Array;
  /** How many of the query's words the title holds, and the longest `titleNorm` among them. */
  covered: Uint16Array;
  titleNorms: Uint8Array;
}

function addSlot(sums: Sums, found: DocSet, listed: Uint32Array, slot: Slot & { mask: number }, terms: Terms): void {
  const { scores, best, covered, titleNorms } = sums;
  const idf = rarity(terms.weight({ any: slot.terms }), found.size);
  const touched: number[] = [];
  slot.terms.forEach((term, index) => {
    const factor = idf * (index === 0 && slot.width > 0 ? 1 : NOT_AS_TYPED);
    for (const word of terms.words(term)) {
      const { docs, masks, norms, unwanted } = narrowed(word, listed);
      for (let p = 0; p < docs.length; p++) {
        const [doc, mask, norm] = [docs[p], masks[p], norms[p] & NORM];
        if (!(mask & slot.mask) || norms[p] & unwanted || !found.has(doc)) continue;
        if (best[doc] === 0) touched.push(doc);
        const inTitle = mask & slot.mask & TITLE_BIT;
        const score = Math.max(Math.abs(best[doc]), factor * weightOf(mask, slot.mask, norm));
        best[doc] = inTitle || best[doc] > 0 ? score : -score;
        if (inTitle && norm > titleNorms[doc]) titleNorms[doc] = norm;
      }
    }
  });
  for (const doc of touched) {
    scores[doc] += Math.abs(best[doc]);
    if (best[doc] > 0) covered[doc] += slot.width;
    best[doc] = 0;
  }
}

/** The score of each document. `found` and `docs` are the same documents, as a set and as a list. */
export function scoresOf(terms: Terms, found: DocSet, docs: Uint32Array, evidence: Evidence[]): Float32Array {
  const { size } = found;
  const [scores, best] = [new Float32Array(size), new Float32Array(size)];
  const sums = { scores, best, covered: new Uint16Array(size), titleNorms: new Uint8Array(size) };
  let words = 0;
  for (const each of evidence) {
    if ("terms" in each) {
      addSlot(sums, found, docs, each, terms);
      if (each.mask & TITLE_BIT) words += each.width;
      continue;
    }
    const score = HEADING_WEIGHT * rarity(each.docs.count(), size);
    for (const doc of docs) if (each.docs.has(doc)) scores[doc] += score;
  }
  const result = new Float32Array(docs.length);
  docs.forEach((doc, at) => {
    result[at] = scores[doc] * titleFactor(sums.covered[doc], sums.titleNorms[doc], words);
  });
  return result;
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
