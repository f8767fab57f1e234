import { LIMITS } from "../limits.ts";
import type { ByteWriter } from "./bytes.ts";

/**
 * A word's place in a record is its segment, then its position there. Each heading or note starts at a multiple of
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

/** The places of all the postings of a shard of words. */
export class Positions {
  readonly #bytes: Uint8Array;
  readonly #starts: Uint32Array;
  #at = 0;

  constructor(bytes: Uint8Array, postings: number) {
    this.#bytes = bytes;
    this.#starts = new Uint32Array(postings);
    for (let posting = 0; posting < postings; posting++) {
      this.#starts[posting] = this.#at;
      for (let head = MORE; head & MORE; ) {
        head = this.#varint();
        this.#varint();
        if (head & SPANS) this.#varint();
      }
    }
  }

  #varint(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.#bytes[this.#at++];
      value |= (byte & 127) << shift;
      if (!(byte > 127)) return value;
    }
  }

  /** Visits a posting's places that lie in the segments of `mask`, in order. */
  each(posting: number, mask: number, visit: (place: number, span: number) => void): void {
    this.#at = this.#starts[posting];
    for (let head = MORE; head & MORE; ) {
      head = this.#varint();
      const segment = (head >> 2) & 7;
      const place = (segment << POSITION_BITS) | ((head >> 5) << 8) | this.#varint();
      const span = head & SPANS ? this.#varint() : 1;
      if (mask & (1 << segment)) visit(place, span);
    }
  }
}
