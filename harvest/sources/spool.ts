import { hash } from "node:crypto";
import { closeSync, ftruncateSync, openSync, writeFileSync } from "node:fs";

const LESS_THAN = 0x3c;
const XML = { head: '<?xml version="1.0" encoding="UTF-8"?>\n<collection>\n', tail: "</collection>\n" };

/** A 52-bit hash of a record or an identifier, small enough to keep millions in a set. */
export function fingerprint(value: string | Uint8Array): number {
  return Number.parseInt(hash("sha256", value).slice(0, 13), 16);
}

/** Gathers the records of several queries in one file, each record once. */
export class Spool {
  readonly #file: number;
  readonly #ofEarlierQueries = new Set<number>();
  /** Where each record of the query being read first stood. */
  readonly #positions = new Map<number, number>();
  #size = 0;
  #keptSize = 0;
  #isXml = false;

  constructor(path: string) {
    this.#file = openSync(path, "a");
  }

  get isEmpty(): boolean {
    return this.#size === 0;
  }

  /** How many different records the present query has given. */
  get seen(): number {
    return this.#positions.size;
  }

  /** `earlier` is the position at which the present query has already given these bytes. */
  add(bytes: Uint8Array, position: number): { print: number; earlier?: number } {
    const print = fingerprint(bytes);
    const earlier = this.#positions.get(print);
    if (earlier) return { print, earlier };
    this.#positions.set(print, position);
    if (this.#ofEarlierQueries.has(print)) return { print };
    if (this.isEmpty) {
      this.#isXml = bytes[0] === LESS_THAN;
      if (this.#isXml) this.#write(Buffer.from(XML.head));
    }
    this.#write(bytes);
    return { print };
  }

  /** Ends a query that was read whole. */
  keep(): void {
    for (const print of this.#positions.keys()) this.#ofEarlierQueries.add(print);
    this.#positions.clear();
    this.#keptSize = this.#size;
  }

  /** Forgets what the present query has given. */
  undo(): void {
    ftruncateSync(this.#file, this.#keptSize);
    this.#positions.clear();
    this.#size = this.#keptSize;
  }

  close(): void {
    try {
      if (this.#isXml && !this.isEmpty) this.#write(Buffer.from(XML.tail));
    } finally {
      closeSync(this.#file);
    }
  }

  #write(bytes: Uint8Array): void {
    writeFileSync(this.#file, bytes);
    this.#size += bytes.length;
  }
}
