import { closeSync, openSync } from "node:fs";
import { HashTable } from "../shared/hash-table.ts";
import { type AttachmentIndex, filedUnder } from "./attachments.ts";
import { type Extras, type NumberSection, Rows, type TextSection } from "./rows.ts";

/** What normalizing left in the cache for one member. Its first `published` rows are its documents. */
export interface PackFiles {
  id: string;
  /** A hash of the release and the member's settings. */
  cacheKey: number;
  pack: string;
  rows: Uint8Array;
  published: number;
  hasHoldingsRecords: boolean;
}

/** Where a record is: its member's place in the corpus, and its row. */
export type Place = [member: number, row: number];

/** Far below any system's limit on open files, with every worker counted. */
const MOST_OPEN = 24;

/** Reads the entries of all the members' packs. */
export class Packs {
  readonly rows: Rows[];
  readonly size: number;
  readonly #members: PackFiles[];
  readonly #starts = [0];
  readonly #open = new Map<number, number>();
  readonly #keys: HashTable;
  readonly #links: Int32Array;

  constructor(members: PackFiles[], { table, links }: AttachmentIndex) {
    this.#members = members;
    this.rows = members.map(({ rows }) => new Rows(rows));
    for (const { published } of members) this.#starts.push(this.#starts[this.#starts.length - 1] + published);
    this.size = this.#starts[members.length];
    this.#keys = new HashTable(table);
    this.#links = links;
  }

  placeOf(n: number): Place {
    let low = 0;
    for (let high = this.#members.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (this.#starts[middle] <= n) low = middle;
      else high = middle - 1;
    }
    return [low, n - this.#starts[low]];
  }

  text([member, row]: Place, section: TextSection): string {
    return this.rows[member].read(this.#pack(member), row, section);
  }

  /** Good until the next read. */
  numbers([member, row]: Place, section: NumberSection): Float64Array {
    return this.rows[member].numbers(this.#pack(member), row, section);
  }

  /** Whether any record is filed under a key with this hash. */
  isFiled(keyHash: number): boolean {
    return this.#keys.get(keyHash) >= 0;
  }

  /** What the records that are filed under an attachment key give. */
  filed(key: string): (Extras & { member: string; embedded: boolean })[] {
    const found = [];
    for (let at = this.#keys.get(filedUnder(key)); at >= 0; at = this.#links[at + 2]) {
      const [member, row] = [this.#links[at], this.#links[at + 1]];
      const { id, published } = this.#members[member];
      found.push({ ...this.rows[member].extras(this.#pack(member), row), member: id, embedded: row < published });
    }
    return found;
  }

  close(): void {
    for (const pack of this.#open.values()) closeSync(pack);
    this.#open.clear();
  }

  #pack(member: number): number {
    if (!this.#open.has(member)) {
      if (this.#open.size >= MOST_OPEN) this.close();
      this.#open.set(member, openSync(this.#members[member].pack, "r"));
    }
    return this.#open.get(member) as number;
  }
}
