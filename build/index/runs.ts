import { closeSync, openSync, readSync, writeFileSync } from "node:fs";
import { ByteReader, ByteWriter, lowerBound, rangeOf } from "../../search/format/bytes.ts";
import type { Table } from "./table.ts";

/** One batch's part of a dictionary, on disk in sorted pages. Page `i` ends at byte `ends[i]`. */
export interface Run {
  path: string;
  firstKeys: string[];
  ends: number[];
  /** Its documents count from this one of their segment. */
  firstDoc: number;
}

/** The pages of one run that may hold a partition's keys. */
export interface RunSlice {
  path: string;
  start: number;
  end: number;
  firstDoc: number;
}

/** The keys from `from` up to `to`, which one job merges. */
export interface Partition {
  from: string;
  to?: string;
  slices: RunSlice[];
}

/** About how many bytes a key takes in a shard. */
export function weightOf({ keys, texts, starts }: Table, k: number): number {
  return (texts[k].length || keys[k].length) + 3 * (starts[k + 1] - starts[k] + 1);
}

const bytesOf = (array: Uint32Array): Uint8Array => new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
/** Arrays of whole numbers are read where they lie, so they and the pages start at multiples of 4. */
const paddingAt = (at: number): number => -at & 3;

/** A page is the table's own arrays, cut but not encoded: disk is cheaper than time. */
export function writeRun(path: string, table: Table, pageSize: number, firstDoc = 0): Run {
  const run: Run = { path, firstKeys: [], ends: [], firstDoc };
  const { keys, starts, placeStarts } = table;
  const writer = new ByteWriter(table.docs.length * 6 + table.places.length + keys.length * 32);
  const pad = (): void => writer.bytes(new Uint8Array(paddingAt(writer.length)));
  for (let from = 0, to = 0; from < keys.length; from = to) {
    for (let weight = 0; to < keys.length && (weight < pageSize || keys[to] === keys[to - 1]); to++)
      weight += weightOf(table, to);
    writer.lines(keys.slice(from, to));
    writer.lines(table.texts.slice(from, to));
    pad();
    for (const offsets of [starts, placeStarts]) writer.bytes(bytesOf(offsets.subarray(from, to + 1)));
    writer.bytes(bytesOf(table.docs.subarray(starts[from], starts[to])));
    for (const bytes of [table.masks, table.norms]) writer.bytes(bytes.subarray(starts[from], starts[to]));
    writer.bytes(table.places.subarray(placeStarts[from], placeStarts[to]));
    pad();
    run.firstKeys.push(keys[from]);
    run.ends.push(writer.length);
  }
  writeFileSync(path, writer.finish());
  return run;
}

export function readSlice({ path, start, end }: RunSlice): Table[] {
  const bytes = new Uint8Array(end - start);
  const file = openSync(path, "r");
  try {
    readSync(file, bytes, 0, bytes.length, start);
  } finally {
    closeSync(file);
  }
  return readPages(bytes);
}

function readPages(bytes: Uint8Array): Table[] {
  const reader = new ByteReader(bytes);
  const numbers = (count: number): Uint32Array =>
    new Uint32Array(bytes.buffer, reader.bytes(count * 4).byteOffset, count);
  const offsets = (count: number): Uint32Array => {
    const array = numbers(count + 1);
    for (let k = count; k >= 0; k--) array[k] -= array[0];
    return array;
  };
  const pages: Table[] = [];
  while (reader.at < bytes.length) {
    const [keys, texts] = [reader.lines(), reader.lines()];
    reader.at += paddingAt(reader.at);
    const [starts, placeStarts] = [offsets(keys.length), offsets(keys.length)];
    const docs = numbers(starts[keys.length]);
    const [masks, norms] = [reader.bytes(docs.length), reader.bytes(docs.length)];
    pages.push({
      keys,
      texts,
      starts,
      placeStarts,
      docs,
      masks,
      norms,
      places: reader.bytes(placeStarts[keys.length]),
    });
    reader.at += paddingAt(reader.at);
  }
  return pages;
}

/** Divides a dictionary into ranges of keys of about `size` bytes. It depends on the runs alone, not on the workers. */
export function partitionsOf(runs: Run[], size: number): Partition[] {
  const pages = runs.flatMap(({ firstKeys, ends }) =>
    firstKeys.map((key, page) => ({ key, bytes: ends[page] - (ends[page - 1] ?? 0) })),
  );
  pages.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0));
  const bounds = pages.length ? [""] : [];
  let bytes = 0;
  for (const page of pages) {
    // Headings that share their first word stay together, so that a name is never parted from its namesakes.
    const [bound] = /^[!-\uffff]*/.exec(page.key) as string[];
    if (bytes >= size && bound > (bounds.at(-1) as string)) {
      bounds.push(bound);
      bytes = 0;
    }
    bytes += page.bytes;
  }
  return bounds.map((from, index) => partitionOf(runs, from, bounds.at(index + 1)));
}

export function partitionOf(runs: Run[], from: string, to: string | undefined): Partition {
  const slices = runs.map(({ path, firstDoc, firstKeys, ends }) => {
    const last = to === undefined ? firstKeys.length : lowerBound(firstKeys, to);
    const [start, end] = [rangeOf(firstKeys, from), last].map((page) => ends[page - 1] ?? 0);
    return { path, start, end, firstDoc };
  });
  return { from, to, slices: slices.filter(({ start, end }) => start < end) };
}
