import { lowerBound, rangeOf } from "../format/bytes.ts";
import type { FileKind } from "../format/container.ts";
import type { BlockTable } from "../format/manifest.ts";
import { nameAt } from "./dictionary.ts";
import type { Files } from "./files.ts";

/** Where each of some runs starts, and one more entry for the end of the last. */
export function startsOf(sizes: readonly number[]): Uint32Array {
  const starts = new Uint32Array(sizes.length + 1);
  for (let i = 0; i < sizes.length; i++) starts[i + 1] = starts[i] + sizes[i];
  return starts;
}

/** Files that each hold something for a run of documents. */
export class Blocks<T> {
  readonly block: (index: number) => Promise<T>;
  readonly #starts: Uint32Array;

  constructor(sizes: readonly number[], block: (index: number) => Promise<T>) {
    this.block = block;
    this.#starts = startsOf(sizes);
  }

  static stored<T>(files: Files, kind: FileKind, table: BlockTable, decode: (bytes: Uint8Array) => T): Blocks<T> {
    return new Blocks(table.sizes, (index) => files.read(kind, nameAt(table.files, index), decode));
  }

  /** A document's block, and its row there. */
  async at(doc: number): Promise<[T, number]> {
    const index = rangeOf(this.#starts, doc);
    return [await this.block(index), doc - this.#starts[index]];
  }

  /** Visits, in any order, only the blocks that hold some of the ascending `docs`: those from `from` up to `to`. */
  async each(docs: Uint32Array, visit: (block: T, firstDoc: number, from: number, to: number) => void): Promise<void> {
    const visits: Promise<void>[] = [];
    for (let next = 0; next < docs.length; ) {
      const from = next;
      const index = rangeOf(this.#starts, docs[from]);
      const to = lowerBound(docs, this.#starts[index + 1], from);
      visits.push(this.block(index).then((block) => visit(block, this.#starts[index], from, to)));
      next = to;
    }
    await Promise.all(visits);
  }
}
