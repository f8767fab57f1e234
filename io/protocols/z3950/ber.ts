export const UNIVERSAL = 0;
export const CONTEXT = 2;

/** One BER value: bytes if it is primitive, further values if it is constructed. */
export interface BerNode {
  tagClass: number;
  tag: number;
  content: Uint8Array | BerNode[];
}

export class BerError extends Error {
  override name = "BerError";
}

/** Far above any real message, and far below what would overflow the stack. */
const MAX_DEPTH = 400;
const INDEFINITE = -1;

interface Header {
  tagClass: number;
  tag: number;
  constructed: boolean;
  length: number;
  /** Where the content begins. */
  start: number;
}

/** `undefined` when the bytes end inside the header. */
function readHeader(bytes: Uint8Array, offset: number, end: number): Header | undefined {
  let at = offset;
  if (at >= end) return undefined;
  const first = bytes[at++];
  let tag = first & 0x1f;
  if (tag === 0x1f) {
    tag = 0;
    do {
      if (at >= end) return undefined;
      if (at - offset > 4) throw new BerError("a tag is too long");
      tag = tag * 128 + (bytes[at] & 0x7f);
    } while (bytes[at++] & 0x80);
  }
  if (at >= end) return undefined;
  const constructed = (first & 0x20) !== 0;
  let length = bytes[at++];
  if (length === 0x80) {
    if (!constructed) throw new BerError("a primitive value has no length");
    length = INDEFINITE;
  } else if (length > 0x80) {
    const size = length & 0x7f;
    if (size > 8) throw new BerError("a length is too long");
    if (at + size > end) return undefined;
    length = 0;
    for (let count = 0; count < size; count++) length = length * 256 + bytes[at++];
  }
  return { tagClass: first >> 6, tag, constructed, length, start: at };
}

const endsContents = (header: Header): boolean => header.tagClass === UNIVERSAL && header.tag === 0;

export function decodeBer(bytes: Uint8Array): BerNode {
  let at = 0;
  const next = (end: number): Header => {
    const header = readHeader(bytes, at, end);
    if (!header || header.start + header.length > end) throw new BerError("a value is cut short");
    at = header.start;
    return header;
  };
  const value = ({ tagClass, tag, constructed, length }: Header, outerEnd: number, depth: number): BerNode => {
    if (depth > MAX_DEPTH) throw new BerError("values are nested too deeply");
    const end = length === INDEFINITE ? outerEnd : at + length;
    if (!constructed) {
      at = end;
      return { tagClass, tag, content: bytes.subarray(end - length, end) };
    }
    const content: BerNode[] = [];
    while (length === INDEFINITE || at < end) {
      const header = next(end);
      if (length === INDEFINITE && endsContents(header)) break;
      content.push(value(header, end, depth + 1));
    }
    return { tagClass, tag, content };
  };
  const node = value(next(bytes.length), bytes.length, 0);
  if (at !== bytes.length) throw new BerError("bytes follow the message");
  return node;
}

export function base128(value: number): number[] {
  const digits = [value % 128];
  for (let rest = Math.floor(value / 128); rest > 0; rest = Math.floor(rest / 128)) digits.unshift(0x80 | (rest % 128));
  return digits;
}

export function encodeBer({ tagClass, tag, content }: BerNode): Uint8Array {
  const constructed = Array.isArray(content);
  const parts = constructed ? content.map(encodeBer) : [content];
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  const first = (tagClass << 6) | (constructed ? 0x20 : 0);
  const head = tag < 0x1f ? [first | tag] : [first | 0x1f, ...base128(tag)];
  const length: number[] = [];
  for (let rest = size; rest > 0; rest >>>= 8) length.unshift(rest & 0xff);
  head.push(...(size < 0x80 ? [size] : [0x80 | length.length, ...length]));
  return Buffer.concat([Buffer.from(head), ...parts]);
}

/** Cuts a TCP stream into whole messages. Z39.50 has no framing but the BER lengths themselves. */
export class MessageFramer {
  #limit: number;
  #buffer = new Uint8Array(0);
  #filled = 0;
  /** The next header to read, and how many values of indefinite length are open there. */
  #at = 0;
  #open = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  push(chunk: Uint8Array): Uint8Array[] {
    if (this.#filled + chunk.length > this.#buffer.length) {
      const larger = new Uint8Array(Math.max(this.#filled + chunk.length, 2 * this.#buffer.length));
      larger.set(this.#buffer.subarray(0, this.#filled));
      this.#buffer = larger;
    }
    this.#buffer.set(chunk, this.#filled);
    this.#filled += chunk.length;
    const messages: Uint8Array[] = [];
    while (this.#scan()) {
      messages.push(this.#buffer.subarray(0, this.#at));
      this.#buffer = this.#buffer.subarray(this.#at);
      this.#filled -= this.#at;
      this.#at = 0;
    }
    return messages;
  }

  #scan(): boolean {
    while (this.#at === 0 || this.#open > 0) {
      // Without this check, an HTTP reply would look like the start of a message that never ends.
      if (this.#filled > 0 && this.#buffer[0] >> 5 !== 0b101) throw new BerError("these bytes are not Z39.50");
      const header = readHeader(this.#buffer, this.#at, this.#filled);
      if (!header) return false;
      if (header.length === INDEFINITE) this.#open++;
      else if (endsContents(header)) this.#open--;
      this.#at = header.start + Math.max(header.length, 0);
      if (this.#at > this.#limit) throw new BerError(`a message is larger than ${this.#limit} bytes`);
    }
    return this.#at <= this.#filled;
  }
}
