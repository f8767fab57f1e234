import { lowerBound } from "../../search/format/bytes.ts";
import { type Partition, type RunSlice, readSlice } from "./runs.ts";
import { blankTable, type Table } from "./table.ts";

/** Key `k` of a page, whose documents count from `firstDoc`. */
interface Entry {
  key: string;
  page: Table;
  k: number;
  firstDoc: number;
}

/**
 * Of the ways to write a heading, one with diacritics beats one without, any beats one in capitals, and then the
 * commonest wins. The order of the batches must not decide a tie, since a delta's come last.
 */
function bestText(entries: Entry[]): string {
  const counts = new Map<string, number>();
  for (const { page, k } of entries)
    counts.set(page.texts[k], (counts.get(page.texts[k]) ?? 0) + page.starts[k + 1] - page.starts[k]);
  counts.delete("");
  const merit = (text: string): number => Number(text !== text.toUpperCase()) * 2 + Number(/[^\t -~]/.test(text));
  return [...counts].sort(([a, ofA], [b, ofB]) => merit(b) - merit(a) || ofB - ofA || (a < b ? -1 : 1))[0][0];
}

/** Up to this many, a loop copies faster than making a view to copy from. */
const SHORT = 64;

function append(target: Uint8Array, at: number, source: Uint8Array, from: number, to: number): number {
  if (to - from > SHORT) target.set(source.subarray(from, to), at);
  else for (let p = from; p < to; p++) target[at + p - from] = source[p];
  return at + to - from;
}

/**
 * A batch has a heading once for each way of writing it, and a delta's documents lie among the base's, so postings may
 * overlap those before them. This sorts those from `from` up to `to`, joins any of one document, and returns their
 * new end. Headings have no norms or places.
 */
function putInOrder({ docs, masks }: Table, from: number, to: number): number {
  const postings = Float64Array.from(docs.subarray(from, to), (doc, p) => doc * 256 + masks[from + p]).sort();
  let end = from;
  for (const posting of postings) {
    const doc = Math.floor(posting / 256);
    if (end === from || docs[end - 1] !== doc) masks[end++] = 0;
    docs[end - 1] = doc;
    masks[end - 1] |= posting % 256;
  }
  return end;
}

/** Gives the new numbers of a slice's documents, with -1 for any to leave out. Only for dictionaries without places. */
type NumbersFor = (slice: RunSlice) => Int32Array | undefined;

/** Rewrites a page in place. A key that loses all its postings goes too. */
function renumber(page: Table, firstDoc: number, numbers: Int32Array): void {
  const { keys, texts, starts, docs, masks } = page;
  let [kept, at] = [0, 0];
  for (let k = 0, p = 0; k < keys.length; k++) {
    const start = at;
    for (; p < starts[k + 1]; p++) {
      const doc = numbers[firstDoc + docs[p]];
      if (doc < 0) continue;
      docs[at] = doc;
      masks[at++] = masks[p];
    }
    if (at === start) continue;
    keys[kept] = keys[k];
    texts[kept++] = texts[k];
    starts[kept] = at;
  }
  keys.length = kept;
}

function entriesOf({ from, to, slices }: Partition, numbersFor?: NumbersFor): { entries: Entry[]; table: Table } {
  const entries: Entry[] = [];
  let [postings, placeBytes] = [0, 0];
  for (const slice of slices) {
    const numbers = numbersFor?.(slice);
    const firstDoc = numbers ? 0 : slice.firstDoc;
    for (const page of readSlice(slice)) {
      if (numbers) renumber(page, slice.firstDoc, numbers);
      const first = lowerBound(page.keys, from);
      const last = to === undefined ? page.keys.length : lowerBound(page.keys, to);
      for (let k = first; k < last; k++) entries.push({ key: page.keys[k], page, k, firstDoc });
      postings += page.starts[last] - page.starts[first];
      placeBytes += page.placeStarts[last] - page.placeStarts[first];
    }
  }
  // The sort is stable, and quick on runs that are sorted already.
  entries.sort((a, b) => (a.key < b.key ? -1 : a.key === b.key ? 0 : 1));
  return { entries, table: blankTable(entries.length, postings, placeBytes) };
}

/** Runs come in the order of their documents, so a key's postings are merged by putting them end to end. */
export function mergePartition(partition: Partition, numbersFor?: NumbersFor): Table {
  const { entries, table } = entriesOf(partition, numbersFor);
  const { keys, texts, starts, docs, masks, norms, placeStarts, places } = table;
  for (let first = 0, next = 0, at = 0, placeAt = 0; first < entries.length; first = next) {
    const { key } = entries[first];
    const text = entries[first].page.texts[entries[first].k];
    const start = at;
    let varies = false;
    for (; next < entries.length && entries[next].key === key; next++) {
      const { page, k, firstDoc } = entries[next];
      const from = page.starts[k];
      const to = page.starts[k + 1];
      const before = at;
      varies ||= page.texts[k] !== text;
      for (let p = from; p < to; p++) docs[at + p - from] = page.docs[p] + firstDoc;
      append(masks, at, page.masks, from, to);
      at = append(norms, at, page.norms, from, to);
      placeAt = append(places, placeAt, page.places, page.placeStarts[k], page.placeStarts[k + 1]);
      if (start < before && before < at && docs[before - 1] >= docs[before])
        at = putInOrder(table, lowerBound(docs, docs[before], start, before), at);
    }
    keys.push(key);
    texts.push(varies ? bestText(entries.slice(first, next)) : text);
    starts[keys.length] = at;
    placeStarts[keys.length] = placeAt;
  }
  return { ...table, masks: masks.subarray(0, starts[keys.length]) };
}
