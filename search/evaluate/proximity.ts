import { lowerBound } from "../format/bytes.ts";
import { PLACE_BITS } from "../format/positions.ts";
import { DocSet } from "./doc-set.ts";
import type { Pattern } from "./plan.ts";
import type { Terms } from "./terms.ts";

/** A stretch of words to be found: a pattern in some segments, or two stretches near each other. */
export type Stretch =
  { pattern: Pattern; mask: number } | { left: Stretch; right: Stretch; distance: number; ordered: boolean };

/**
 * Documents are taken a window at a time. A span is then one number that sorts in reading order: its document within
 * the window, its first place, and its length in words.
 */
const WINDOW = 2 ** 12;
const PLACE = 2 ** 16;
const DOC = PLACE * 2 ** PLACE_BITS;

type Spans = ArrayLike<number>;

const startOf = (span: number): number => Math.floor(span / PLACE);

function ordered(spans: number[]): Spans {
  if (spans.every((span, at) => at === 0 || spans[at - 1] < span)) return spans;
  const sorted = Float64Array.from(spans).sort();
  return sorted.filter((span, at) => at === 0 || sorted[at - 1] !== span);
}

/** Adds the spans that run from one of `firsts` to one of `seconds` which starts at most `distance` words after it. */
function follow(firsts: Spans, seconds: Spans, distance: number, found: number[]): number[] {
  for (let i = 0, from = 0; i < firsts.length; i++) {
    const start = startOf(firsts[i]);
    const end = start + (firsts[i] - start * PLACE);
    while (from < seconds.length && seconds[from] < start * PLACE) from++;
    for (let j = from; j < seconds.length && seconds[j] < (end + distance) * PLACE; j++) {
      const next = startOf(seconds[j]);
      if (next >= end) found.push(start * PLACE + (next - start) + (seconds[j] - next * PLACE));
    }
  }
  return found;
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
    if ("pattern" in stretch) return this.#patternSpans(stretch.pattern, stretch.mask);
    const [left, right] = [this.spans(stretch.left), this.spans(stretch.right)];
    const found = follow(left, right, stretch.distance, []);
    return ordered(stretch.ordered ? found : follow(right, left, stretch.distance, found));
  }

  #patternSpans(pattern: Pattern, mask: number): Spans {
    if (typeof pattern === "string") return this.#termSpans(pattern, mask);
    if ("any" in pattern) return ordered(pattern.any.flatMap((part) => Array.from(this.#patternSpans(part, mask))));
    const [first, ...rest] = "all" in pattern ? pattern.all : pattern.sequence;
    let spans = this.#patternSpans(first, mask);
    for (const part of rest) if (spans.length) spans = ordered(follow(spans, this.#patternSpans(part, mask), 1, []));
    return spans;
  }

  #termSpans(term: string, mask: number): Spans {
    const spans: number[] = [];
    let base = 0;
    for (const word of this.#terms.words(term)) {
      const { docs, masks, unwanted } = word;
      const positions = this.#terms.positions(word);
      const visit = (place: number, span: number): void => {
        if (span === 1 || !unwanted) spans.push(base + place * PLACE + span);
      };
      for (let p = lowerBound(docs, this.#firstDoc); p < docs.length && docs[p] < this.#firstDoc + WINDOW; p++) {
        if (!(masks[p] & mask) || !this.#candidates.has(docs[p])) continue;
        base = (docs[p] - this.#firstDoc) * DOC;
        positions.each(word.first + p, mask, visit);
      }
    }
    return ordered(spans);
  }
}

/** Those of the candidates that hold the stretch. Its terms must have been loaded with their positions. */
export function withStretch(terms: Terms, stretch: Stretch, candidates: DocSet): DocSet {
  const found = new DocSet(candidates.size);
  const docs = candidates.list();
  for (let at = 0; at < docs.length; at = lowerBound(docs, docs[at] + WINDOW, at)) {
    const spans = new Window(terms, candidates, docs[at]).spans(stretch);
    for (let i = 0; i < spans.length; i++) found.add(docs[at] + Math.floor(spans[i] / DOC));
  }
  return found;
}
