import { closeSync, openSync, readSync, writeFileSync } from "node:fs";
import { ByteReader, ByteWriter, lowerBound, rangeOf } from "../../search/format/bytes.ts";
import { decodeShard, encodeShard } from "../../search/format/shard.ts";
import { betterText, type Table } from "./postings.ts";

/** One batch's part of a dictionary, spilled to disk in sorted pages. Page `i` ends at byte `ends[i]`. */
export interface Run {
  path: string;
  firstKeys: string[];
  ends: number[];
}

/** The pages of one run that may hold a partition's keys. */
export interface RunSlice {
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
  return keys[k].length + texts[k].length + 3 * (starts[k + 1] - starts[k] + 1);
}

export function writeRun(path: string, table: Table, pageSize: number): Run {
  const run: Run = { path, firstKeys: [], ends: [] };
  const { keys, placeStarts } = table;
  const writer = new ByteWriter();
  for (let from = 0, to = 0; from < keys.length; from = to) {
    for (let weight = 0; to < keys.length && weight < pageSize; to++) weight += weightOf(table, to);
    const shard = encodeShard(table, from, to);
    writer.varint(shard.length);
    writer.bytes(shard);
    for (let k = from; k < to; k++) writer.varint(placeStarts[k + 1] - placeStarts[k]);
    writer.bytes(table.places.subarray(placeStarts[from], placeStarts[to]));
    run.firstKeys.push(keys[from]);
    run.ends.push(writer.length);
  }
  if (keys.length) writeFileSync(path, writer.finish());
  return run;
}

function* readPages({ path, start, end }: RunSlice): Generator<Table> {
  const bytes = new Uint8Array(end - start);
  const file = openSync(path, "r");
  try {
    readSync(file, bytes, 0, bytes.length, start);
  } finally {
    closeSync(file);
  }
  const reader = new ByteReader(bytes);
  while (reader.at < bytes.length) {
    const shard = decodeShard(reader.bytes(reader.varint()));
    const placeStarts = new Uint32Array(shard.keys.length + 1);
    for (let k = 1; k < placeStarts.length; k++) placeStarts[k] = placeStarts[k - 1] + reader.varint();
    yield { ...shard, placeStarts, places: reader.bytes(placeStarts[shard.keys.length]) };
  }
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
    for (let p = page.starts[k]; p < page.starts[k + 1]; p++, at++) {
      docs[at] = page.docs[p];
      masks[at] = page.masks[p];
      fits[at] = page.fits[p];
    }
    for (let p = page.placeStarts[k]; p < page.placeStarts[k + 1]; p++) places[placeAt++] = page.places[p];
    starts[keys.length] = at;
    placeStarts[keys.length] = placeAt;
  }
  return { keys, texts, starts, docs, masks, fits, placeStarts, places };
}
