import type { Description } from "../../model/document.ts";
import { compact, STANDARD_NUMBER } from "../../search/format/keys.ts";
import { nextValueAt, POSITION_BITS } from "../../search/format/positions.ts";
import {
  frequencyFit,
  INDEX_MASKS,
  JOINED,
  normalisedFrequency,
  SEGMENTS,
  type Segment,
  titleFit,
} from "../../search/format/segments.ts";
import { compoundsOf, partsOf, tokensOf } from "../../search/text/analyse.ts";
import { Postings } from "./postings.ts";
import { SEGMENT_TEXTS } from "./segment-texts.ts";

/** A text as the inverter needs it: its length in words, then the key number, offset and span of each token. */
type Analysed = number[];

/** While a segment is being read, a posting's fit holds its frequency above the `JOINED` bit. */
const ONCE = JOINED * 2;
const LAST_POSITION = (1 << POSITION_BITS) - 1;

/** Turns records into the postings of their words. Compounds and whole headings recur, so each is analysed once. */
export class WordInverter {
  readonly postings = new Postings();
  readonly #compounds = new Map<string, Analysed>();
  readonly #texts = new Map<string, Analysed>();

  #doc = 0;
  #segment = 0;
  #position = 0;
  #length = 0;
  /** Postings from this one on were first met in the current segment. */
  #firstPosting = 0;
  #seen: unknown[] = [];

  add(doc: number, descriptions: Description[]): void {
    this.#doc = doc;
    this.#startSegment(0);
    for (const description of descriptions) this.#addTitle(description);
    for (let segment = 1; segment < SEGMENTS.length; segment++) {
      const name = SEGMENTS[segment] as Exclude<Segment, "title">;
      this.#startSegment(segment);
      for (const description of descriptions) SEGMENT_TEXTS[name](description, this.#addText);
      this.#settleFits(this.#firstPosting, (frequency) =>
        frequencyFit(normalisedFrequency(name, frequency, this.#length)),
      );
    }
    for (const { isbn = [], issn = [] } of descriptions) {
      for (const number of [...isbn, ...issn]) this.#addStandardNumber(number);
    }
  }

  #startSegment(segment: number): void {
    this.#segment = segment;
    this.#position = 0;
    this.#length = 0;
    this.#firstPosting = this.postings.count;
    this.#seen.length = 0;
  }

  #settleFits(from: number, fitFor: (frequency: number) => number): void {
    const { fitOf, count } = this.postings;
    const usual = from < count ? fitFor(1) : 0;
    for (let posting = from; posting < count; posting++) {
      const frequency = Math.floor(fitOf[posting] / ONCE);
      fitOf[posting] = (fitOf[posting] & JOINED) | (frequency > 1 ? fitFor(frequency) : usual);
    }
  }

  #addTitle({ title, properLength = title.length }: Description): void {
    if (this.#seen.includes(title)) return;
    this.#seen.push(title);
    const whole = this.#analyse(title);
    const proper = properLength < title.length ? this.#analyse(title.slice(0, properLength))[0] : whole[0];
    let cut = 1;
    while (cut < whole.length && whole[cut + 1] < proper) cut += 3;
    for (const [from, to, words] of [
      [1, cut, proper],
      [cut, whole.length, whole[0]],
    ]) {
      this.#firstPosting = this.postings.count;
      this.#post(whole, from, to, 1);
      this.#settleFits(this.#firstPosting, () => titleFit(words, words < whole[0]));
    }
    this.#position = nextValueAt(this.#position + whole[0]);
  }

  readonly #addText = (text: string | undefined, weight = 1): void => {
    if (!text) return;
    let analysed = this.#texts.get(text);
    if (!analysed) {
      analysed = this.#analyse(text);
      this.#texts.set(text, analysed);
    }
    // What several sources say alike counts once.
    if (this.#seen.includes(analysed)) return;
    this.#seen.push(analysed);
    this.#post(analysed, 1, analysed.length, weight);
    this.#length += analysed[0];
    this.#position = nextValueAt(this.#position + analysed[0]);
  };

  #post(analysed: Analysed, from: number, to: number, weight: number): void {
    const { postings } = this;
    const segment = this.#segment;
    for (let at = from; at < to; at += 3) {
      const span = analysed[at + 2];
      const count = postings.count;
      const posting = postings.add(analysed[at], this.#doc, 1 << segment);
      if (span === 1) postings.fitOf[posting] &= ~JOINED;
      else if (posting === count) postings.fitOf[posting] = JOINED;
      if (posting >= this.#firstPosting) postings.fitOf[posting] += weight * ONCE;
      const position = Math.min(this.#position + analysed[at + 1], LAST_POSITION);
      postings.occurs(posting, (segment << POSITION_BITS) | position, span);
    }
  }

  #addStandardNumber(number: string): void {
    const { postings } = this;
    const count = postings.count;
    const posting = postings.add(postings.key(STANDARD_NUMBER + compact(number)), this.#doc, INDEX_MASKS.notes);
    // Every posting has a place, though no phrase ever asks for this one.
    if (posting === count) postings.occurs(posting, 0, 1);
  }

  #analyse(text: string): Analysed {
    const analysed = [0];
    for (const compound of compoundsOf(text)) {
      const known = this.#compounds.get(compound) ?? this.#analyseCompound(compound);
      for (let at = 1; at < known.length; at += 3) analysed.push(known[at], analysed[0] + known[at + 1], known[at + 2]);
      analysed[0] += known[0];
    }
    return analysed;
  }

  #analyseCompound(compound: string): Analysed {
    let analysed: Analysed;
    if (/^[a-z0-9]+$/.test(compound)) analysed = [1, this.postings.key(compound), 0, 1];
    else {
      analysed = [partsOf(compound).length];
      for (const { term, offset, span } of tokensOf(compound)) analysed.push(this.postings.key(term), offset, span);
    }
    this.#compounds.set(compound, analysed);
    return analysed;
  }
}
