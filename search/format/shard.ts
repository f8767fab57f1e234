import { ByteReader, ByteWriter } from "./bytes.ts";

/** A sorted run of a dictionary's keys. The postings of key `k` are those from `starts[k]` up to `starts[k + 1]`. */
export interface Shard {
  keys: string[];
  /** What goes with a key: a heading as it is written, a word's count, a retired id's successor. */
  texts: string[];
  starts: Uint32Array;
  docs: Uint32Array;
  masks: Uint8Array;
  norms: Uint8Array;
}

/** How many characters two keys begin with in common, never ending within a surrogate pair. */
export function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return (a.charCodeAt(length - 1) & 0xfc00) === 0xd800 ? length - 1 : length;
}

/**
 * The keys from `from` up to `to`. Like is kept with like, which is what lets gzip do its work.
 * With `derived`, a key that has a text is left out: a heading's key follows from the heading.
 */
export function encodeShard(shard: Shard, from: number, to: number, derived = false): Uint8Array {
  const { keys, texts, starts, docs, masks, norms } = shard;
  const writer = new ByteWriter((starts[to] - starts[from]) * 4 + (to - from) * 32);
  const lines: string[] = [];
  writer.varint(to - from);
  for (let k = from; k < to; k++) {
    const key = derived && texts[k] ? "" : keys[k];
    const shared = k > from ? sharedLength(key, keys[k - 1]) : 0;
    writer.varint(shared);
    lines.push(key.slice(shared));
  }
  writer.lines(lines);
  writer.lines(texts.slice(from, to));
  for (let k = from; k < to; k++) writer.varint(starts[k + 1] - starts[k]);
  for (let k = from; k < to; k++) {
    for (let p = starts[k], previous = 0; p < starts[k + 1]; p++) {
      writer.varint(docs[p] - previous);
      previous = docs[p];
    }
  }
  writer.bytes(masks.subarray(starts[from], starts[to]));
  writer.bytes(norms.subarray(starts[from], starts[to]));
  return writer.finish();
}

export function decodeShard(bytes: Uint8Array, keyOf?: (text: string) => string): Shard {
  const reader = new ByteReader(bytes);
  const count = reader.varint();
  const shared = new Uint32Array(count);
  for (let k = 0; k < count; k++) shared[k] = reader.varint();
  const keys = reader.lines();
  const texts = reader.lines();
  for (let k = 0; k < count; k++) {
    if (keyOf && texts[k]) keys[k] = keyOf(texts[k]);
    else if (shared[k]) keys[k] = keys[k - 1].slice(0, shared[k]) + keys[k];
  }
  const starts = new Uint32Array(count + 1);
  for (let k = 0; k < count; k++) starts[k + 1] = starts[k] + reader.varint();
  const docs = new Uint32Array(starts[count]);
  for (let k = 0; k < count; k++) {
    for (let p = starts[k], doc = 0; p < starts[k + 1]; p++) {
      doc += reader.varint();
      docs[p] = doc;
    }
  }
  return { keys, texts, starts, docs, masks: reader.bytes(docs.length), norms: reader.bytes(docs.length) };
}
