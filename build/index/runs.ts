import { closeSync, openSync, readSync, writeFileSync } from "node:fs";
import { ByteReader, ByteWriter, lowerBound, rangeOf } from "../../search/format/bytes.ts";
import { betterText, type Table } from "./table.ts";

/** One batch's part of a dictionary, spilled to disk in sorted pages. Page `i` ends at byte `ends[i]`. */
export interface Run {
  path: string;
  firstKeys: string[];
  ends: number[];
}

/** The pages of one run that may hold a partition's keys. */
interface RunSlice {
  path: string;
  start: number;
  end: number;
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

/** A page is the table's own arrays, cut but not encoded: it lives for seconds, and disk is cheaper than time. */
export function writeRun(path: string, table: Table, pageSize: number): Run {
  const run: Run = { path, firstKeys: [], ends: [] };
  const { keys, starts, placeStarts } = table;
  const writer = new ByteWriter(table.docs.length * 6 + table.places.length + keys.length * 32);
  const pad = (): void => writer.bytes(new Uint8Array(paddingAt(writer.length)));
  for (let from = 0, to = 0; from < keys.length; from = to) {
    for (let weight = 0; to < keys.length && weight < pageSize; to++) weight += weightOf(table, to);
    writer.lines(keys.slice(from, to));
    writer.lines(table.texts.slice(from, to));
    pad();
    for (const offsets of [starts, placeStarts]) writer.bytes(bytesOf(offsets.subarray(from, to + 1)));
    writer.bytes(bytesOf(table.docs.subarray(starts[from], starts[to])));
    for (const bytes of [table.masks, table.fits]) writer.bytes(bytes.subarray(starts[from], starts[to]));
    writer.bytes(table.places.subarray(placeStarts[from], placeStarts[to]));
    pad();
    run.firstKeys.push(keys[from]);
    run.ends.push(writer.length);
  }
  if (keys.length) writeFileSync(path, writer.finish());
  return run;
}

function readPages({ path, start, end }: RunSlice): Table[] {
  const bytes = new Uint8Array(end - start);
  const file = openSync(path, "r");
  try {
    readSync(file, bytes, 0, bytes.length, start);
  } finally {
    closeSync(file);
  }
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
    const [masks, fits] = [reader.bytes(docs.length), reader.bytes(docs.length)];
    pages.push({ keys, texts, starts, placeStarts, docs, masks, fits, places: reader.bytes(placeStarts[keys.length]) });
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
  return bounds.map((from, index) => {
    const to = bounds.at(index + 1);
    const slices = runs.map(({ path, firstKeys, ends }) => {
      const last = to === undefined ? firstKeys.length : lowerBound(firstKeys, to);
      return { path, start: ends[rangeOf(firstKeys, from) - 1] ?? 0, end: ends[last - 1] ?? 0 };
    });
    return { from, to, slices: slices.filter(({ start, end }) => start < end) };
  });
}

/** Up to this many, a loop copies faster than making a view to copy from. */
const SHORT = 64;

function append(target: Uint8Array, at: number, source: Uint8Array, from: number, to: number): number {
  if (to - from > SHORT) target.set(source.subarray(from, to), at);
  else for (let p = from; p < to; p++) target[at + p - from] = source[p];
  return at + to - from;
}

/** Runs come in the order of their documents, so a key's postings are merged by putting them end to end. */
export function mergePartition({ from, to, slices }: Partition): Table {
  const entries: { key: string; page: Table; k: number }[] = [];
  let [postings, placeBytes] = [0, 0];
  for (const slice of slices) {
    for (const page of readPages(slice)) {
      const first = lowerBound(page.keys, from);
      const last = to === undefined ? page.keys.length : lowerBound(page.keys, to);
      for (let k = first; k < last; k++) entries.push({ key: page.keys[k], page, k });
      postings += page.starts[last] - page.starts[first];
      placeBytes += page.placeStarts[last] - page.placeStarts[first];
    }
  }
  // The sort is stable, and quick on runs that are sorted already.
  entries.sort((a, b) => (a.key < b.key ? -1 : a.key === b.key ? 0 : 1));

  const keys: string[] = [];
  const texts: string[] = [];
  const [starts, placeStarts] = [new Uint32Array(entries.length + 1), new Uint32Array(entries.length + 1)];
  const [docs, masks, fits] = [new Uint32Array(postings), new Uint8Array(postings), new Uint8Array(postings)];
  const places = new Uint8Array(placeBytes);
  let [at, placeAt] = [0, 0];
  for (const { key, page, k } of entries) {
    if (key === keys[keys.length - 1]) texts[texts.length - 1] = betterText(texts[texts.length - 1], page.texts[k]);
    else {
      keys.push(key);
      texts.push(page.texts[k]);
    }
    const first = page.starts[k];
    const last = page.starts[k + 1];
    if (last - first > SHORT) docs.set(page.docs.subarray(first, last), at);
    else for (let p = first; p < last; p++) docs[at + p - first] = page.docs[p];
    append(masks, at, page.masks, first, last);
    at = append(fits, at, page.fits, first, last);
    placeAt = append(places, placeAt, page.places, page.placeStarts[k], page.placeStarts[k + 1]);
    starts[keys.length] = at;
    placeStarts[keys.length] = placeAt;
  }
  return { keys, texts, starts, docs, masks, fits, placeStarts, places };
}
