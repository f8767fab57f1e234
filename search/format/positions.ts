import { LIMITS } from "../limits.ts";
import { ByteReader, type ByteWriter } from "./bytes.ts";

/**
 * A word's place in a record is its zone, then its position there. Each heading or note starts at a multiple of
 * 256, further from the last than any proximity reaches: so no phrase runs from one into the next.
 */
export const POSITION_BITS = 22;
export const PLACE_BITS = POSITION_BITS + 3;

export const nextValueAt = (position: number): number => ((position + LIMITS.distance + 256) >> 8) << 8;

const MORE = 1;
const SPANS = 2;

/** A posting's places follow one another. Each takes two bytes as a rule, and says whether another follows. */
export function writePlace(writer: ByteWriter, place: number, span: number, more: boolean): void {
  const page = (place & ((1 << POSITION_BITS) - 1)) >> 8;
  writer.varint((page << 5) | ((place >> POSITION_BITS) << 2) | (span > 1 ? SPANS : 0) | (more ? MORE : 0));
  writer.varint(place & 255);
  if (span > 1) writer.varint(span);
}

/** The places of all the postings of a shard of words, and a cursor over those of one. */
export class Positions {
  place = 0;
  span = 0;
  readonly #reader: ByteReader;
  readonly #starts: Uint32Array;
  #more = false;

  /** In a joined shard, `origins` says which of the stored postings each posting is. */
  constructor(bytes: Uint8Array, postings: number, origins?: Uint32Array) {
    this.#reader = new ByteReader(bytes);
    const starts = new Uint32Array(postings);
    for (let posting = 0; posting < postings; posting++) {
      starts[posting] = this.#reader.at;
      for (this.#more = true; this.next(); );
    }
    this.#starts = origins ? origins.map((posting) => starts[posting]) : starts;
  }

  open(posting: number): void {
    this.#reader.at = this.#starts[posting];
    this.#more = true;
  }

  /** Moves to the posting's next place, if it has another. */
  next(): boolean {
    if (!this.#more) return false;
    const head = this.#reader.varint();
    this.place = (((head >> 2) & 7) << POSITION_BITS) | ((head >> 5) << 8) | this.#reader.varint();
    this.span = head & SPANS ? this.#reader.varint() : 1;
    this.#more = (head & MORE) !== 0;
    return true;
  }
}
