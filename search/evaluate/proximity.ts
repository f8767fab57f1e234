import { lowerBound } from "../format/bytes.ts";
import { PLACE_BITS, POSITION_BITS } from "../format/positions.ts";
import { DocSet } from "./doc-set.ts";
import type { Pattern } from "./plan.ts";
import type { Terms, Word } from "./terms.ts";

/** A stretch of words to be found: a pattern in some zones, or two stretches near each other. */
export type Stretch =
  { pattern: Pattern; mask: number } | { left: Stretch; right: Stretch; distance: number; ordered: boolean };

/**
 * Documents are taken a window at a time. A span is then one number that sorts in reading order: its document within
 * the window, its first place, and its length in words.
 */
const WINDOW = 2 ** 12;
const PLACE = 2 ** 16;
const DOC = PLACE * 2 ** PLACE_BITS;

/** Ascending, once `ordered` has been called. */
class Spans {
  values = new Float64Array(64);
  length = 0;

  push(span: number): void {
    if (this.length === this.values.length) {
      const larger = new Float64Array(this.length * 4);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = span;
  }

  ordered(): this {
    const { values, length } = this;
    let at = 1;
    while (at < length && values[at - 1] < values[at]) at++;
    if (at >= length) return this;
    values.subarray(0, length).sort();
    this.length = 1;
    for (at = 1; at < length; at++) if (values[at] !== values[this.length - 1]) values[this.length++] = values[at];
    return this;
  }

  /** Adds the spans that run from one of `firsts` to one of `seconds` which starts at most `distance` words after it. */
  follow(firsts: Spans, seconds: Spans, distance: number): this {
    const { values, length } = seconds;
    for (let i = 0, from = 0; i < firsts.length; i++) {
      const start = Math.floor(firsts.values[i] / PLACE) * PLACE;
      const end = start + (firsts.values[i] - start) * PLACE;
      while (from < length && values[from] < start) from++;
      for (let j = from; j < length && values[j] < end + distance * PLACE; j++) {
        if (values[j] < end) continue;
        const next = Math.floor(values[j] / PLACE) * PLACE;
        this.push(start + (next - start) / PLACE + (values[j] - next));
      }
    }
    return this;
  }
}

class Window {
  readonly #terms: Terms;
  readonly #candidates: DocSet;
  readonly #firstDoc: number;

  constructor(terms: Terms, candidates: DocSet, firstDoc: number) {
    this.#terms = terms;
    this.#candidates = candidates;
    this.#firstDoc = firstDoc;
  }

  spans(stretch: Stretch): Spans {
    if ("pattern" in stretch) return this.#add(stretch.pattern, stretch.mask, new Spans()).ordered();
    const [left, right] = [this.spans(stretch.left), this.spans(stretch.right)];
    const found = new Spans().follow(left, right, stretch.distance);
    return (stretch.ordered ? found : found.follow(right, left, stretch.distance)).ordered();
  }

  #add(pattern: Pattern, mask: number, found: Spans): Spans {
    if (typeof pattern === "string") for (const word of this.#terms.words(pattern)) this.#addWord(word, mask, found);
    else if ("any" in pattern) for (const part of pattern.any) this.#add(part, mask, found);
    else {
      const [first, ...rest] = "all" in pattern ? pattern.all : pattern.sequence;
      let spans = this.spans({ pattern: first, mask });
      for (let at = 0; at < rest.length && spans.length > 0; at++) {
        const into = at === rest.length - 1 ? found : new Spans();
        spans = into.follow(spans, this.spans({ pattern: rest[at], mask }), 1).ordered();
      }
    }
    return found;
  }

  #addWord(word: Word, mask: number, found: Spans): void {
    const { docs, masks, unwanted } = word;
    const positions = this.#terms.positions(word);
    const firstDoc = this.#firstDoc;
    for (let p = lowerBound(docs, firstDoc); p < docs.length && docs[p] < firstDoc + WINDOW; p++) {
      if (!(masks[p] & mask) || !this.#candidates.has(docs[p])) continue;
      const base = (docs[p] - firstDoc) * DOC;
      for (positions.open(word.first + p); positions.next(); ) {
        const { place, span } = positions;
        if (mask & (1 << (place >> POSITION_BITS)) && (span === 1 || !unwanted))
          found.push(base + place * PLACE + span);
      }
    }
  }
}

/** Those of the candidates that hold the stretch. Its terms must have been loaded with their positions. */
export function withStretch(terms: Terms, stretch: Stretch, candidates: DocSet): DocSet {
  const found = new DocSet(candidates.size);
  const docs = candidates.list();
  for (let at = 0; at < docs.length; at = lowerBound(docs, docs[at] + WINDOW, at)) {
    const spans = new Window(terms, candidates, docs[at]).spans(stretch);
    for (let i = 0; i < spans.length; i++) found.add(docs[at] + Math.floor(spans.values[i] / DOC));
  }
  return found;
}
