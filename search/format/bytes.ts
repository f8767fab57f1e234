/** Bytes written one after another, into a buffer that grows. */
export class ByteWriter {
  #bytes: Uint8Array;
  length = 0;

  constructor(capacity = 1 << 12) {
    this.#bytes = new Uint8Array(capacity);
  }

  #reserve(count: number): void {
    if (this.length + count <= this.#bytes.length) return;
    const larger = new Uint8Array(Math.max(this.#bytes.length * 2, this.length + count));
    larger.set(this.#bytes);
    this.#bytes = larger;
  }

  /** Seven bits a byte, the lowest first. */
  varint(value: number): void {
    if (this.length + 5 > this.#bytes.length) this.#reserve(5);
    let rest = value;
    for (; rest > 127; rest >>>= 7) this.#bytes[this.length++] = rest | 128;
    this.#bytes[this.length++] = rest;
  }

  bytes(bytes: Uint8Array): void {
    this.#reserve(bytes.length);
    this.#bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  text(text: string): void {
    this.#reserve(text.length * 3);
    this.length += encoder.encodeInto(text, this.#bytes.subarray(this.length)).written;
  }

  /** No line may hold a line feed. */
  lines(lines: readonly string[]): void {
    const bytes = encoder.encode(lines.join("\n"));
    this.varint(bytes.length);
    this.bytes(bytes);
  }

  /** Ascending numbers, as their count and their differences. */
  ascending(values: ArrayLike<number>): void {
    this.varint(values.length);
    for (let i = 0; i < values.length; i++) this.varint(values[i] - (i ? values[i - 1] : 0));
  }

  finish(): Uint8Array {
    return this.#bytes.subarray(0, this.length);
  }
}

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export const textOf = (bytes: Uint8Array): string => decoder.decode(bytes);

export class ByteReader {
  readonly #bytes: Uint8Array;
  at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  varint(): number {
    let byte = this.#bytes[this.at++];
    let value = byte & 127;
    for (let shift = 7; byte > 127; shift += 7) {
      byte = this.#bytes[this.at++];
      value |= (byte & 127) << shift;
    }
    return value;
  }

  bytes(count: number): Uint8Array {
    this.at += count;
    return this.#bytes.subarray(this.at - count, this.at);
  }

  lines(): string[] {
    return textOf(this.bytes(this.varint())).split("\n");
  }

  ascending(): number[] {
    const values: number[] = [];
    for (let left = this.varint(), value = 0; left > 0; left--) {
      value += this.varint();
      values.push(value);
    }
    return values;
  }
}

/** In a sorted list, the index of the first entry that is not below `value`. */
export function lowerBound<T>(sorted: ArrayLike<T>, value: T, from = 0, to = sorted.length): number {
  let [low, high] = [from, to];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Among ranges given by their ascending starts, the index of the one that holds `value`. */
export function rangeOf<T>(starts: ArrayLike<T>, value: T): number {
  const index = lowerBound(starts, value);
  return starts[index] === value ? index : Math.max(0, index - 1);
}
