import { ByteWriter } from "../../search/format/bytes.ts";
import { writePlace } from "../../search/format/positions.ts";
import type { Shard } from "../../search/format/shard.ts";

/** A shard in the making. The places of key `k` are the bytes from `placeStarts[k]` up to `placeStarts[k + 1]`. */
export interface Table extends Shard {
  placeStarts: Uint32Array;
  places: Uint8Array;
}

/** Of two ways to write a heading, one with diacritics beats one without, and any beats one in capitals. */
export function betterText(current: string, candidate: string): string {
  if (current === candidate || !candidate) return current;
  const merit = (text: string): number =>
    text ? 1 + Number(text !== text.toUpperCase()) * 2 + Number(/[^\t -~]/.test(text)) : 0;
  return merit(candidate) > merit(current) ? candidate : current;
}

function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}

/** Where each group would start if items were sorted by group, and one more entry for the end. */
function groupStarts(groups: number, items: number, groupOf: (item: number) => number): Uint32Array {
  const starts = new Uint32Array(groups + 1);
  for (let item = 0; item < items; item++) starts[groupOf(item) + 1]++;
  for (let group = 0; group < groups; group++) starts[group + 1] += starts[group];
  return starts;
}

/** Gathers the postings of one dictionary, for documents in ascending order, in flat arrays. */
export class Postings {
  readonly #numbers = new Map<string, number>();
  readonly #texts: string[] = [];
  /** By key number: its last posting, plus one. */
  #last: Int32Array = new Int32Array(1024);

  count = 0;
  #keyOf: Int32Array = new Int32Array(1024);
  #docOf: Int32Array = new Int32Array(1024);
  #maskOf: Int32Array = new Int32Array(1024);
  fitOf: Int32Array = new Int32Array(1024);

  /** Three numbers for each occurrence: its posting, its place and its span. */
  #occurrences: Int32Array = new Int32Array(3 * 1024);
  #filled = 0;

  /** The number by which postings name a key. */
  key(key: string, text = ""): number {
    const known = this.#numbers.get(key);
    if (known !== undefined) {
      if (text) this.#texts[known] = betterText(this.#texts[known], text);
      return known;
    }
    const number = this.#texts.push(text) - 1;
    this.#numbers.set(key, number);
    if (number === this.#last.length) this.#last = doubled(this.#last);
    return number;
  }

  /** Returns the posting, which is new if it is not below the earlier `count`. */
  add(key: number, doc: number, mask: number): number {
    const last = this.#last[key] - 1;
    if (last >= 0 && this.#docOf[last] === doc) {
      this.#maskOf[last] |= mask;
      return last;
    }
    if (this.count === this.#keyOf.length) {
      this.#keyOf = doubled(this.#keyOf);
      this.#docOf = doubled(this.#docOf);
      this.#maskOf = doubled(this.#maskOf);
      this.fitOf = doubled(this.fitOf);
    }
    this.#keyOf[this.count] = key;
    this.#docOf[this.count] = doc;
    this.#maskOf[this.count] = mask;
    this.#last[key] = ++this.count;
    return this.count - 1;
  }

  occurs(posting: number, place: number, span: number): void {
    if (this.#filled === this.#occurrences.length) this.#occurrences = doubled(this.#occurrences);
    this.#occurrences[this.#filled++] = posting;
    this.#occurrences[this.#filled++] = place;
    this.#occurrences[this.#filled++] = span;
  }

  /** Everything, in the order of the keys. */
  table(): Table {
    const keys = [...this.#numbers.keys()].sort();
    const ranks = new Uint32Array(keys.length);
    const texts = keys.map((key, rank) => {
      const number = this.#numbers.get(key) as number;
      ranks[number] = rank;
      return this.#texts[number];
    });
    const { count } = this;
    const starts = groupStarts(keys.length, count, (posting) => ranks[this.#keyOf[posting]]);
    const [docs, masks, fits] = [new Uint32Array(count), new Uint8Array(count), new Uint8Array(count)];
    const next = starts.slice();
    const sortedAt = new Uint32Array(count);
    for (let posting = 0; posting < count; posting++) {
      const at = next[ranks[this.#keyOf[posting]]]++;
      sortedAt[posting] = at;
      docs[at] = this.#docOf[posting];
      masks[at] = this.#maskOf[posting];
      fits[at] = this.fitOf[posting];
    }
    return { keys, texts, starts, docs, masks, fits, ...this.#places(starts, sortedAt) };
  }

  #places(starts: Uint32Array, sortedAt: Uint32Array): Pick<Table, "places" | "placeStarts"> {
    const occurrences = this.#occurrences;
    const total = this.#filled / 3;
    const firsts = groupStarts(this.count, total, (occurrence) => sortedAt[occurrences[occurrence * 3]]);
    const [places, spans] = [new Uint32Array(total), new Uint8Array(total)];
    const next = firsts.slice();
    for (let at = 0; at < this.#filled; at += 3) {
      const to = next[sortedAt[occurrences[at]]]++;
      places[to] = occurrences[at + 1];
      spans[to] = occurrences[at + 2];
    }
    const writer = new ByteWriter();
    const placeStarts = new Uint32Array(starts.length);
    for (let key = 1; key < starts.length; key++) {
      for (let posting = starts[key - 1]; posting < starts[key]; posting++) {
        const end = firsts[posting + 1];
        for (let at = firsts[posting]; at < end; at++) writePlace(writer, places[at], spans[at], at + 1 < end);
      }
      placeStarts[key] = writer.length;
    }
    return { places: writer.finish(), placeStarts };
  }
}
