import { ByteWriter } from "../../search/format/bytes.ts";
import { POSITION_BITS, writePlace } from "../../search/format/positions.ts";
import { JOINED } from "../../search/format/zones.ts";
import { IntList } from "../shared/int-list.ts";
import { LOGGED, type Table, tableOf } from "./table.ts";

/** The fields of a posting of the current document, and of one of its occurrences. */
const [TERM, MASK, NORM, FREQUENCY, FIRST, LAST, POSTING] = [0, 1, 2, 3, 4, 5, 6];
const [PLACE, SPAN, NEXT, OCCURRENCE] = [0, 1, 2, 3];
const LAST_POSITION = (1 << POSITION_BITS) - 1;

/** Gathers the postings of words. Those of one document are put together while they are at hand, and then logged. */
export class WordPostings {
  readonly #log = new IntList();
  readonly #places = new ByteWriter();
  readonly #used: number[] = [];
  /** By term number: 0 if the batch has not met it, and otherwise 1 more than the number of its last posting. */
  readonly #latest = new IntList();
  readonly #postings = new IntList();
  readonly #occurrences = new IntList();
  /** The postings before this one have their norm. */
  #settled = 0;

  /** Empties it for another batch, keeping its arrays. */
  clear(): void {
    this.#log.length = this.#places.length = this.#used.length = 0;
    this.#latest.values.fill(0);
  }

  /** Adds the tokens from `from` up to `to` of a text that starts at `position`. Each counts `weight` times. */
  add(tokens: Int32Array, from: number, to: number, zone: number, position: number, weight: number): void {
    const postings = this.#postings.reserve(((to - from) / 3) * POSTING);
    const occurrences = this.#occurrences.reserve(to - from);
    const earlier = this.#log.length / LOGGED;
    for (let at = from; at < to; at += 3) {
      const term = tokens[at];
      const latest = term < this.#latest.values.length ? this.#latest.values : this.#latest.reserve(term + 1);
      const occurrence = this.#occurrences.length;
      this.#occurrences.length += OCCURRENCE;
      occurrences[occurrence + PLACE] = (zone << POSITION_BITS) | Math.min(position + tokens[at + 1], LAST_POSITION);
      occurrences[occurrence + SPAN] = tokens[at + 2];
      occurrences[occurrence + NEXT] = 0;
      let posting = (latest[term] - 1 - earlier) * POSTING;
      if (posting < 0) {
        if (latest[term] === 0) this.#used.push(term);
        posting = this.#postings.length;
        this.#postings.length += POSTING;
        latest[term] = earlier + this.#postings.length / POSTING;
        postings[posting + TERM] = term;
        postings[posting + MASK] = postings[posting + FREQUENCY] = 0;
        postings[posting + NORM] = JOINED;
        postings[posting + FIRST] = occurrence;
      } else occurrences[postings[posting + LAST] + NEXT] = occurrence;
      postings[posting + LAST] = occurrence;
      postings[posting + MASK] |= 1 << zone;
      postings[posting + FREQUENCY] += weight;
      if (tokens[at + 2] === 1) postings[posting + NORM] &= ~JOINED;
    }
  }

  /** Gives a norm to the postings that were first met since the last call. */
  settle(normFor: (frequency: number) => number): void {
    const { values, length } = this.#postings;
    const usual = this.#settled < length ? normFor(1) : 0;
    for (let posting = this.#settled; posting < length; posting += POSTING) {
      const frequency = values[posting + FREQUENCY];
      values[posting + NORM] |= frequency > 1 ? normFor(frequency) : usual;
    }
    this.#settled = length;
  }

  endDocument(doc: number): void {
    const { values: postings, length } = this.#postings;
    const occurrences = this.#occurrences.values;
    const log = this.#log.reserve((length / POSTING) * LOGGED);
    let at = this.#log.length;
    for (let posting = 0; posting < length; posting += POSTING) {
      let occurrence = postings[posting + FIRST];
      do {
        const next = occurrences[occurrence + NEXT];
        writePlace(this.#places, occurrences[occurrence + PLACE], occurrences[occurrence + SPAN], next !== 0);
        occurrence = next;
      } while (occurrence !== 0);
      log[at++] = postings[posting + TERM];
      log[at++] = doc;
      log[at++] = postings[posting + MASK] | (postings[posting + NORM] << 8);
      log[at++] = this.#places.length;
    }
    this.#log.length = at;
    this.#postings.length = this.#occurrences.length = this.#settled = 0;
  }

  /** `terms` are the keys by term number. */
  table(terms: string[]): Table {
    return tableOf({ keys: terms }, this.#used, this.#log, this.#places.finish());
  }
}
