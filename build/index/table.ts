import type { Shard } from "../../search/format/shard.ts";
import type { IntList } from "../shared/int-list.ts";

/** A shard in the making. The places of key `k` are the bytes from `placeStarts[k]` up to `placeStarts[k + 1]`. */
export interface Table extends Shard {
  placeStarts: Uint32Array;
  places: Uint8Array;
}

/** A table with no keys yet, and room for so many. */
export function blankTable(keys: number, postings: number, placeBytes: number): Table {
  return {
    keys: [],
    texts: [],
    starts: new Uint32Array(keys + 1),
    placeStarts: new Uint32Array(keys + 1),
    docs: new Uint32Array(postings),
    masks: new Uint8Array(postings),
    norms: new Uint8Array(postings),
    places: new Uint8Array(placeBytes),
  };
}

/** Postings as they were met: each is a key's number, a document, a mask with the norm above it, and its end in `places`. */
export const LOGGED = 4;

/** Sorts a log of postings by key, then text. `used` lists the numbers of the keys that are to be in the table. */
export function tableOf(
  { keys, texts }: { keys: string[]; texts?: string[] },
  used: number[],
  log: IntList,
  logged: Uint8Array = new Uint8Array(),
): Table {
  used.sort((a, b) => (keys[a] < keys[b] || (texts && keys[a] === keys[b] && texts[a] < texts[b]) ? -1 : 1));
  // For each key, side by side: first how many postings and bytes it has, then where the next ones go.
  const next = new Uint32Array(keys.length * 2);
  const { values, length } = log;
  for (let at = 0, end = 0; at < length; end = values[at + 3], at += LOGGED) {
    next[values[at] * 2]++;
    next[values[at] * 2 + 1] += values[at + 3] - end;
  }
  const table = blankTable(used.length, length / LOGGED, logged.length);
  const { starts, placeStarts } = table;
  used.forEach((key, k) => {
    table.keys.push(keys[key]);
    table.texts.push(texts ? texts[key] : "");
    starts[k + 1] = starts[k] + next[key * 2];
    placeStarts[k + 1] = placeStarts[k] + next[key * 2 + 1];
    next[key * 2] = starts[k];
    next[key * 2 + 1] = placeStarts[k];
  });
  scatter(values, length, logged, next, table);
  return table;
}

function scatter(values: Int32Array, length: number, logged: Uint8Array, next: Uint32Array, table: Table): void {
  const { docs, masks, norms, places } = table;
  for (let at = 0, from = 0; at < length; at += LOGGED) {
    const key = values[at] * 2;
    const to = next[key]++;
    docs[to] = values[at + 1];
    masks[to] = values[at + 2];
    norms[to] = values[at + 2] >> 8;
    let place = next[key + 1];
    for (const end = values[at + 3]; from < end; from++) places[place++] = logged[from];
    next[key + 1] = place;
  }
}

/** A table of keys that have no postings, each with its text. */
export function bareTable(entries: [key: string, text: string][]): Table {
  entries.sort((a, b) => (a[0] < b[0] ? -1 : 1));
  return {
    ...blankTable(entries.length, 0, 0),
    keys: entries.map(([key]) => key),
    texts: entries.map(([, text]) => text),
  };
}
