// What the indexing of one batch leaves in the cache: its spilled postings, and its blocks as they were published.
import { gunzipSync } from "node:zlib";
import { type Codes, decodeAttributes, type Holders } from "../../search/format/attributes.ts";
import { type Brief, type Contents, decodeBriefs, decodeContents } from "../../search/format/blocks.ts";
import { textOf } from "../../search/format/bytes.ts";
import { HEADER_LENGTH } from "../../search/format/container.ts";
import type { DictionaryName } from "../../search/format/manifest.ts";
import { readCacheFile, writeCacheFile } from "../shared/cache-file.ts";
import type { DataFile } from "./data-files.ts";
import type { Pages } from "./runs.ts";

export const BLOCK_KINDS = ["records", "briefs", "contents", "attributes"] as const;
export type BlockKind = (typeof BLOCK_KINDS)[number];

/** `size` is its number of documents. */
export type Block = DataFile & { size: number };

export interface BatchFile {
  runs: [DictionaryName, Pages][];
  blocks: Record<BlockKind, Block[]>;
  /** How many records each library holds, and how many it only sent, by its number. */
  held: number[];
  sent: number[];
}

const holdersOfBytes = ({ runs, blocks }: BatchFile): { bytes: Uint8Array }[] => [
  ...runs.map(([, pages]) => pages),
  ...BLOCK_KINDS.flatMap((kind) => blocks[kind]),
];

function parse([head, ...sections]: Uint8Array[]): BatchFile {
  const file: BatchFile = JSON.parse(textOf(head));
  for (const [index, holder] of holdersOfBytes(file).entries()) holder.bytes = sections[index];
  return file;
}

/** In what this and `readBatchFile` return, the `byteOffset` of any bytes is their place in the file. */
export function writeBatchFile(path: string, file: BatchFile): BatchFile {
  const bare = ({ bytes: _, ...rest }: { bytes: Uint8Array }): object => rest;
  const head = JSON.stringify({
    ...file,
    runs: file.runs.map(([name, pages]) => [name, bare(pages)]),
    blocks: Object.fromEntries(BLOCK_KINDS.map((kind) => [kind, file.blocks[kind].map(bare)])),
  });
  return parse(writeCacheFile(path, [Buffer.from(head), ...holdersOfBytes(file).map(({ bytes }) => bytes)]));
}

export function readBatchFile(path: string, warn: (message: string) => void): BatchFile | undefined {
  const sections = readCacheFile(path, warn);
  return sections && parse(sections);
}

/** What the blocks hold of one document. `line` is its record, as JSON. */
export interface Entry {
  line: string | Uint8Array;
  brief: Brief;
  contents: Contents;
  codes: Codes;
  holders: Holders;
}

const LINE_FEED = 10;

export const contentOf = ({ bytes }: Block): Buffer =>
  gunzipSync(bytes, { chunkSize: 12 * bytes.length }).subarray(HEADER_LENGTH);

/** The attributes of each document of a block. */
export function attributesIn(content: Uint8Array): Pick<Entry, "codes" | "holders">[] {
  const { codes, holders, codesOf, holdersOf } = decodeAttributes(content);
  return Array.from(codesOf, (kind, doc) => ({ codes: codes[kind], holders: holders[holdersOf[doc]] }));
}

/** Reads the entries of a batch's documents, which must be asked for in ascending order. */
export function entriesOf({ blocks }: BatchFile): (doc: number) => Entry {
  function reader<Item>(kind: BlockKind, decode: (bytes: Buffer) => Item[]): (doc: number) => Item {
    let [next, end] = [0, 0];
    let items: Item[] = [];
    return (doc) => {
      if (doc >= end) {
        while (doc >= end) end += blocks[kind][next++].size;
        items = decode(contentOf(blocks[kind][next - 1]));
      }
      return items[doc - end + items.length];
    };
  }
  const line = reader("records", (bytes) => {
    const lines: Uint8Array[] = [];
    for (let from = 0, to = 0; to >= 0; from = to + 1) {
      to = bytes.indexOf(LINE_FEED, from);
      lines.push(bytes.subarray(from, to < 0 ? undefined : to));
    }
    return lines;
  });
  const brief = reader("briefs", decodeBriefs);
  const contents = reader("contents", decodeContents);
  const attributes = reader("attributes", attributesIn);
  return (doc) => {
    const { codes, holders } = attributes(doc);
    return { line: line(doc), brief: brief(doc), contents: contents(doc), codes, holders };
  };
}
